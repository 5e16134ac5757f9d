"""Each `fails_` function raises on the line of its finding, and each `works_` function runs clean."""

import datetime
import decimal
import fractions
import functools
from dataclasses import dataclass
from pathlib import Path


class Money:
    def __init__(self, cents):
        self.cents = cents

    def __add__(self, other):
        return Money(self.cents + other.cents)

    def __rmul__(self, times):
        return Money(self.cents * times)


def fails_on_text_and_a_number():
    return "total: " + len([])  # finding: unsupported-operand


def greet(name):
    return "Hello, " + name  # finding: unsupported-operand


def fails_for_one_caller():
    greet("Ann")
    greet(3)


def fails_in_place():
    count = 0
    count += "1"  # finding: unsupported-operand


def fails_on_a_list_and_a_tuple():
    return [1] + (2,)  # finding: unsupported-operand


def fails_on_bytes_and_text():
    return "a".encode() + "b"  # finding: unsupported-operand


def fails_on_a_class_without_the_method():
    return Money(1) - Money(2)  # finding: unsupported-operand


def fails_in_a_comparison():
    return "3".strip() < 4  # finding: unsupported-operand


def fails_on_dates():
    return datetime.date.today() + 1  # finding: unsupported-operand


def fails_on_a_decimal():
    return decimal.Decimal(1) * 0.5  # finding: unsupported-operand


def fails_on_a_subscript():
    return set("ab")[0]  # finding: unsupported-operand


def fails_on_an_index():
    return [1, 2][len("ab") / 2]  # finding: unsupported-operand


def fails_on_a_function():
    return greet[0]  # finding: unsupported-operand


def fails_on_a_tuple():
    pair = (1, 2)
    pair[0] = 3  # finding: unsupported-operand


def fails_in_a_loop():
    for _ in len("ab"):  # finding: unsupported-operand
        pass


def fails_in_a_search():
    return len("") in "abc"  # finding: unsupported-operand


def fails_in_with():
    with Money(1):  # finding: unsupported-operand
        pass


def fails_when_negated():
    return -"a".upper()  # finding: unsupported-operand


@dataclass(order=True)
class Version:
    number: int


@functools.total_ordering
class Rank:
    def __lt__(self, other):
        return True


class Squares:
    def __getitem__(self, index):
        return [0, 1, 4][index]


def add(one, other):
    return one + other


def works_with_what_python_allows():
    Money(1) + Money(2), 2 * Money(1), Version(1) < Version(2), Rank() >= Rank()
    1 + 0.5, True + 1, 2 * "a", [0] * 3, "%d" % 1, b"a" + bytearray(1), 1 < 1.5, {1} | {2}, {}.keys() - {1}
    Path("a") / "b", "a" / Path("b"), datetime.date.today() + datetime.timedelta(1), 1 + fractions.Fraction(1, 2)
    add(1, 2), add("a", "b"), int | None, list[int]
    numbers = [1]
    numbers += (2,)
    numbers[True], numbers[0:1], [each for each in Squares()], 1 in Squares()


def scaled(value):
    if isinstance(value, str):
        value = float(value)
    return value / 2


def works_after_a_conversion():
    scaled("1"), scaled(1)
