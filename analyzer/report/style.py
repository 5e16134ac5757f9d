"""Plain or coloured text, in which names from the analysed code cannot act on the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import click

from analyzer.text import printable

MAX_ALIGNED_WIDTH = 56


@dataclass(frozen=True, slots=True)
class Style:
    has_colour: bool = False

    def strong(self, text: str) -> str:
        return click.style(inert(text), bold=True) if self.has_colour else inert(text)

    def faint(self, text: str) -> str:
        return click.style(inert(text), dim=True) if self.has_colour and text else inert(text)

    def name(self, text: str) -> str:
        return click.style(inert(text), fg="cyan") if self.has_colour else inert(text)


def inert(text: str) -> str:
    return printable(text, full=True)


def place(file: str, line: int) -> str:
    return f"{file}:{line}" if file and line else file


def two_columns(rows: Sequence[tuple[str, str]], style: Style, indent: str = "  ") -> Iterator[str]:
    """The second column is faint. One very long name does not push it aside for all the others."""
    width = max((len(left) for left, _ in rows if len(left) <= MAX_ALIGNED_WIDTH), default=0)
    for left, right in rows:
        yield f"{indent}{inert(left).ljust(width)}  {style.faint(right)}".rstrip()


def as_lines(lines: Iterable[str]) -> Iterator[str]:
    return (f"{line}\n" for line in lines)
