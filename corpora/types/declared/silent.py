"""Mistakes that raise nothing where they are made, and optional attributes that their author knows to be set."""

import logging
import queue
import threading
from collections.abc import AsyncIterator


class Log:
    def __init__(self):
        self.lines = []

    def add(self, line):
        self.lines = [].append(line)  # finding: assignment-type


def complains():
    logging.getLogger().info("%s has %d", "ann")  # finding: wrong-format


def starts():
    threading.Thread(target=complains, args=(1,))  # finding: wrong-arguments


def compares(number: int, text: str, numbers: list[int]) -> None:
    print(number == text)  # finding: pointless-test
    print(text in numbers)  # finding: pointless-test
    print(number in numbers, text == text.lower())


def searches(text: str, pair: tuple[str, int]) -> bool:
    return text in pair


def doubled(numbers: list[int]) -> list[int]:
    return (2 * number for number in numbers)  # finding: return-type


def loops(numbers: AsyncIterator[int]) -> None:
    for _ in numbers:  # finding: unsupported-operand
        pass


class Pattern:
    def __init__(self, name: str | None = None) -> None:
        self.name: str | None = name

    def title(self) -> str:
        return self.name.title()  # finding: none-use

    def _lower(self) -> str:
        return self.name.lower()  # finding: unchecked-none


class Named(Pattern):
    def upper(self) -> str:
        return self.name.upper()  # finding: unchecked-none


def stops(numbers: queue.Queue[int]) -> None:
    numbers.put("stop")  # finding: assignment-type


class Cursor:
    def __init__(self, rows: list[str]) -> None:
        self.rows = rows
        self.prefix: str | None = None

    def _last(self) -> str | None:
        return self.rows[-1] if self.rows else None

    def run(self) -> str:
        self.prefix = self._last().lower()  # finding: unchecked-none
        return self.render()

    def render(self) -> str:
        return self.prefix.upper()  # finding: unchecked-none
