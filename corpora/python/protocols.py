"""Methods that built-in operations and libraries call on the program's own objects."""

import bisect
import datetime
import functools
import re


class Item:
    def __hash__(self):
        return 0

    def __str__(self):
        return "item"


class Shelf:
    def keys(self):
        return ["item"]

    def __getitem__(self, key):
        return Item()


def take(item):
    return item


copied = {**Shelf()}["item"]  # copied: Item; calls: Shelf.keys, Shelf.__getitem__
taken = take(**Shelf())  # taken: Item
unique = {Item()}  # calls: Item.__hash__

by_position, by_name = "%s %s", "%(item)s"
text = by_position % (Item(), 1)  # calls: Item.__str__
text = by_name % {"item": Item()}  # calls: Item.__str__


@functools.total_ordering
class Rank:
    def __lt__(self, other):
        return False


is_higher = Rank() >= Rank()  # calls: Rank.__lt__
ranks = []
bisect.insort(ranks, Rank())
first = ranks[0]  # first: Rank


def shout(match):  # match: external re.*
    return "A"


class Censor:
    def blank(self, match):
        return ""

    def apply(self, pattern):
        return pattern.sub(self.blank, "a")  # calls: Censor.blank


re.sub("a", shout, "a")  # calls: shout
Censor().apply(re.compile("a"))


class Noted:
    def __init__(self, *values): ...


class Day(Noted, datetime.date):
    def __new__(cls, *values):
        return datetime.date.__new__(cls, *values)


class Word(str, Noted): ...


Day(2020, 1, 2)  # calls: Day.__new__, Noted.__init__
Word("a")  # calls: Noted.__init__
