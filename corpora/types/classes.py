"""Each `fails_` function raises on the line of its finding, and each `works_` function runs clean."""

import abc
import datetime
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, replace
from typing import NamedTuple


class Shape(abc.ABC):
    @abc.abstractmethod
    def area(self): ...


class Square(Shape):
    def aera(self):
        return 1


class Circle(Shape):
    def area(self):
        return 3


class Table(Mapping):
    def __getitem__(self, key):
        return key


class Unenforced:
    @abc.abstractmethod
    def area(self): ...


def fails_on_an_abstract_method():
    Square()  # finding: abstract-class


def fails_on_half_a_mapping():
    Table()  # finding: abstract-class


def works_with_whole_classes():
    Circle(), Unenforced()


@dataclass(frozen=True)
class Point:
    x: int
    _: KW_ONLY
    y: int = 0


class Pair(NamedTuple):
    left: int
    right: int


class Gauge:
    __slots__ = ("stored",)

    @property
    def level(self):
        return 1

    @property
    def limit(self):
        return self.stored

    @limit.setter
    def limit(self, value):
        self.stored = value

    def reset(self):
        self.sotred = 0  # finding: read-only


def fails_on_a_frozen_field():
    Point(1).x = 2  # finding: read-only


def fails_on_a_keyword_field():
    Point(1, 2)  # finding: wrong-arguments


def fails_on_a_named_tuple():
    Pair(1, 2).left = 3  # finding: read-only


def fails_on_a_property():
    Gauge().level = 2  # finding: read-only


def fails_on_a_slot():
    Gauge().reset()


def works_with_a_setter():
    Gauge().limit = Point(1, y=2).y


class Account:
    def __init__(self):
        self.balance = 0

    def deposit(amount):
        pass


class Savings(Account):
    def __init__(self):
        self.rate = 1

    def interest(self):
        return self.balance * self.rate  # finding: missing-attribute


def fails_without_the_base_initialiser():
    Savings().interest()


def fails_without_self():
    Account().deposit(1)  # finding: wrong-arguments


def fails_on_the_module_for_its_class():
    datetime.now()  # finding: missing-attribute


def fails_on_raising_an_object():
    raise Account()  # finding: unsupported-operand


def bounds():
    return 1, 2


def fails_on_unpacking():
    low, middle, high = bounds()  # finding: unsupported-operand


def fails_past_the_end():
    bounds()[2]  # finding: unsupported-operand


def fails_without_items():
    for name, size in {"wide": 1}:  # finding: unsupported-operand
        pass


def fails_on_a_list_as_a_key():
    set().add([1])  # finding: unsupported-operand


def fails_on_joining_numbers():
    ", ".join([1, 2])  # finding: argument-type


total = 0


def fails_without_global():
    total += 1  # finding: name-not-defined


def fails_on_one_branch(size=0):
    if size > 0:
        label = "some"
    return label.upper()  # finding: name-not-defined


def fails_on_replacing_no_field():
    replace(Point(1), z=2)  # finding: wrong-arguments


def fails_on_a_search_without_a_hit():
    names = ["a"]
    return next((name for name in names if name == "b"), None).upper()  # finding: none-use


class Ring(Circle):
    def area(self):
        return super().arae()  # finding: missing-attribute


def fails_on_super():
    Ring().area()
