"""Splits delimited text into rows and fields, wherever Python needs to see them.

The engine loads a declared relation without Python touching its rows. It follows the same grammar, and a test holds
the two together: a quote counts only at the start of a field, and inside such a field it is written twice.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

QuoteFault: TypeAlias = Literal["open quote", "text after quote"]

_QUOTED = re.compile(r'"((?:[^"]++|"")*+)("?)')
_SPACES = re.compile(" *")
_LINE_FEED = re.compile(r"\n")
_ANY_LINE_END = re.compile(r"\r\n?|\n")


class Dialect(NamedTuple):
    """`skips_spaces` at the start of each field. With `ends_at_return`, a lone carriage return ends a line too."""

    delimiter: str
    has_quotes: bool
    skips_spaces: bool = False
    ends_at_return: bool = False


class Row(NamedTuple):
    """It spans the lines from `line` to `last_line`. After a `fault`, the fields are a guess."""

    line: int
    fields: list[str]
    last_line: int
    fault: QuoteFault | None = None


def read_rows(text: str, dialect: Dialect, lines_before: int = 0) -> Iterator[Row]:
    """Those that are not blank."""
    return (row for row in _all_rows(text, dialect, lines_before) if row.fault or "".join(row.fields).strip())


def split_line(line: str, dialect: Dialect) -> list[str]:
    return next((row.fields for row in _all_rows(line, dialect, 0)), [""])


def _all_rows(text: str, dialect: Dialect, line: int) -> Iterator[Row]:
    line_end = _ANY_LINE_END if dialect.ends_at_return else _LINE_FEED
    start = 0
    while start < len(text):
        line += 1
        end, following = _ends_of_line(text, start, line_end)
        if dialect.skips_spaces or (dialect.has_quotes and text.find('"', start, end) >= 0):
            fields, end, fault = _scan(text, start, end, dialect, line_end)
            first, line = line, line + len(line_end.findall(text, start, end))
            following = _ends_of_line(text, end, line_end)[1]
            yield Row(first, fields, line, fault)
        else:
            yield Row(line, text[start:end].split(dialect.delimiter), line)
        start = following


def _ends_of_line(text: str, start: int, line_end: re.Pattern[str]) -> tuple[int, int]:
    """Where its content ends, and where the next line starts."""
    end, following = found.span() if (found := line_end.search(text, start)) else (len(text), len(text))
    while end > start and text[end - 1] == "\r":
        end -= 1
    return end, following


def _scan(
    text: str, at: int, end: int, dialect: Dialect, line_end: re.Pattern[str]
) -> tuple[list[str], int, QuoteFault | None]:
    """One row, field by field. Also gives its end, which a quoted line break moves to a later line."""
    fields: list[str] = []
    fault: QuoteFault | None = None
    while True:
        if dialect.skips_spaces and (spaces := _SPACES.match(text, at, end)):
            at = spaces.end()
        field = ""
        if quoted := dialect.has_quotes and _QUOTED.match(text, at):
            field, at = quoted[1].replace('""', '"'), quoted.end()
            if at > end:
                end = _ends_of_line(text, at, line_end)[0]
            if not quoted[2]:
                fault = fault or "open quote"
        stop = text.find(dialect.delimiter, at, end)
        rest = text[at : end if stop < 0 else stop]
        if quoted and rest:
            fault = fault or "text after quote"
        fields.append(field + rest)
        if stop < 0:
            return fields, end, fault
        at = stop + len(dialect.delimiter)
