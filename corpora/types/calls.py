"""Each `fails_` function raises on the line of its finding, and each `works_` function runs clean."""

import collections
import functools
import math
from dataclasses import dataclass, field
from typing import Callable, NamedTuple


def area(width, height=1, *, unit="m"):
    return width * height


class Shape:
    def __init__(self, sides):
        self.sides = sides

    @property
    def corners(self):
        return 4

    @classmethod
    def square(cls):
        return cls(4)

    @staticmethod
    def describe(name):
        return name

    def forgot_self():
        pass


class Square(Shape):
    def __init__(self):
        super().__init__(4, 4)  # finding: wrong-arguments


@dataclass
class Point:
    x: int
    y: int = 0
    tags: list = field(default_factory=list)
    cache: dict = field(init=False)


@dataclass(kw_only=True)
class Named:
    name: str


@dataclass
class Place(Named):
    height: int


class Pair(NamedTuple):
    left: int
    right: int


def fails_with_a_missing_argument():
    area()  # finding: wrong-arguments


def fails_with_a_surplus_argument():
    area(1, 2, "cm")  # finding: wrong-arguments


def fails_with_an_unknown_keyword():
    area(1, heigth=2)  # finding: wrong-arguments


def fails_with_a_repeated_argument():
    area(1, width=2)  # finding: wrong-arguments


def fails_in_a_constructor():
    Shape()  # finding: wrong-arguments


def fails_in_super():
    Square()


def fails_in_a_class_method():
    Shape.square(1)  # finding: wrong-arguments


def fails_without_self():
    Shape(1).forgot_self()  # finding: wrong-arguments


def fails_in_a_data_class():
    Point(y=1)  # finding: wrong-arguments


def fails_with_a_field_that_is_no_parameter():
    Point(1, cache={})  # finding: wrong-arguments


def fails_with_a_keyword_only_field():
    Named("a")  # finding: wrong-arguments


def fails_in_a_named_tuple():
    Pair(1)  # finding: wrong-arguments


def fails_in_the_library():
    "a".startswith()  # finding: wrong-arguments


def fails_in_every_overload():
    range(1, 2, 3, 4)  # finding: wrong-arguments


def apply(callback):
    return callback(1, 2)  # finding: wrong-arguments


def fails_through_a_callback():
    apply(area)
    apply(lambda only: only)


def visit(callback: Callable[[int], None]):
    callback(1)


def fails_through_a_declared_callback():
    visit(lambda: None)  # finding: wrong-arguments


class Button:
    def __init__(self, on_click):
        self.on_click = on_click

    def click(self):
        self.on_click(self)  # finding: wrong-arguments


def fails_through_a_stored_callback():
    Button(lambda: None).click()


def fails_through_the_library():
    sorted([1, 2], key=lambda one, other: one)  # finding: wrong-arguments


def logged(function):
    @functools.wraps(function)
    def wrapper(*arguments, **options):
        return function(*arguments, **options)

    return wrapper


@logged
def double(number):
    return 2 * number


def fails_through_a_wrapper():
    double()  # finding: wrong-arguments


def fails_on_a_property():
    Shape(1).corners()  # finding: not-callable


def fails_on_a_hidden_function():
    max = 3
    max([1, 2])  # finding: not-callable


def fails_on_a_module():
    math()  # finding: not-callable


def fails_on_an_instance():
    Shape(1)()  # finding: not-callable


def run(task):
    task()  # finding: not-callable


def fails_on_a_result_passed_for_its_function():
    run(Shape.square)
    run(Shape.square())


def with_unit(function):
    def wrapper(number):
        return function(number, "m")

    return wrapper


@with_unit
def show(number, unit):
    return f"{number}{unit}"


class Counter:
    def __call__(self, step=1):
        return step


def resolve(value):
    return value() if callable(value) else value


def works_with_every_way_to_call():
    area(*[1, 2]), area(**{"width": 1}), area(1, unit="cm"), functools.partial(area, 1)()
    Shape.describe("a"), Shape(1).describe("a"), Shape.square(), Shape(1).square(), Shape.__init__(Shape(1), 2)
    Point(1), Point(1, 2, []), Place(1, name="a"), Pair(1, right=2)
    collections.namedtuple("Size", "width height", defaults=[0])(1)
    show(1), double(1), Counter()(), Counter()(2), resolve(1), resolve(Counter())
    sorted(["a"], key=str.lower), list(map(area, [1], [2])), functools.reduce(area, [1, 2])


def works_with_a_table_of_different_arities():
    table = {"one": lambda a: a, "two": lambda a, b: a}
    table["one"](1), table["two"](1, 2)


def works_with_a_method_that_is_added_later():
    def reset(self):
        return 0

    Counter.reset = reset
    Counter().reset()


def works_when_caught():
    try:
        area()
    except TypeError:
        pass
