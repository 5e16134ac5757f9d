"""What the standard library asks of values, beyond its stubs."""

import collections
import dataclasses
import enum
import functools
import itertools
import json
import math
import re
import sqlite3
import sys
import threading
import tokenize
from contextlib import closing
from xml.etree import ElementTree


@dataclasses.dataclass
class Point:
    x: int


@dataclasses.dataclass(frozen=True)
class Fixed:
    x: int


class Complaint:
    pass


@functools.cache
def total(numbers):
    return sum(numbers)


def _rate(code):
    if code.startswith("VIP"):
        return 0.2


def discounted(code):
    return 1 - _rate(code)  # finding: none-use


def fails_past_the_end_of_a_private_function():
    discounted("guest")


def fails_with_a_set_in_json():
    json.dumps({"ids": {1, 2}})  # finding: argument-type


def fails_with_an_object_in_json():
    json.dumps([Point(1)])  # finding: argument-type


def fails_with_bytes_for_a_pattern():
    re.findall("a+", b"aa")  # finding: argument-type


def fails_without_a_hash():
    return {Point(1)}  # finding: unsupported-operand


def fails_in_a_cache():
    total([1, 2])  # finding: unsupported-operand


def fails_to_slice_a_deque():
    collections.deque([1])[:1]  # finding: unsupported-operand


def fails_to_delete_from_text():
    name = "ann"
    del name[0]  # finding: unsupported-operand


def fails_to_raise_a_constant():
    raise NotImplemented  # noqa: F901  # finding: unsupported-operand


def fails_to_catch_a_plain_class():
    try:
        int("a")
    except Complaint:  # finding: unsupported-operand
        pass


def fails_without_the_element():
    return ElementTree.fromstring("<a/>").find("title").text  # finding: none-use


def fails_without_the_row():
    with closing(sqlite3.connect(":memory:")) as database:
        row = database.execute("select name from sqlite_master where name = ?", ("a",)).fetchone()
        return row[0]  # finding: none-use


def works_with_what_the_library_takes():
    (
        json.dumps({"ids": [1, (2, None)]}),
        json.dumps({1}, default=list),
        re.findall(b"a+", b"aa"),
        {Fixed(1)},
        total((1,)),
    )
    threading.Thread(target=discounted, args=("VIP",))
    with closing(sqlite3.connect(":memory:")) as database:
        return database.execute("select count(*) from sqlite_master where name = ?", ("a",)).fetchone()[0]


class Level(enum.Enum):
    LOW = 1


def fails_with_the_value_of_a_member():
    return "level " + Level.LOW.value  # finding: unsupported-operand


class Tally:
    def __init__(self):
        self.length = 0

    def add(self):
        self.lenght += 1  # finding: missing-attribute


def fails_to_update_what_is_not_there():
    Tally().add()


def logged(function):
    def wrapper():
        return function()

    return wrapper


@logged
def square(number):
    return number * number


def fails_in_the_wrapper():
    square(2)  # finding: wrong-arguments


def fails_with_what_the_factory_makes():
    days = collections.defaultdict(list)
    days["monday"].add(1)  # finding: missing-attribute


def works_with_another_value_stored():
    days = collections.defaultdict(list)
    days["monday"] = set()
    days["monday"].add(1)


def fails_with_a_function_that_is_not_there():
    math.squareroot(4)  # finding: missing-attribute


class Counting(Tally):
    def add(self):
        super.add()  # finding: missing-attribute


def fails_without_calling_super():
    Counting().add()


def forget(table: dict[str, int] | None) -> None:
    if table is not None:
        del table["a"]


IS_PYTHON_2 = sys.version_info[0] == 2


def works_with_a_named_version():
    if IS_PYTHON_2:
        return itertools.imap(str, [1])


def works_with_a_named_tuple_of_the_library():
    return tokenize.TokenInfo(1, "x", (1, 0), (1, 1), "x")
