"""The fields of a string, were it used as a format for `%` or for `str.format`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import count
from string import Formatter

_PERCENT = re.compile(r"%(?:\(([^()]*)\))?([-+ #0]*(?:\*|\d*)(?:\.(?:\*|\d*))?[hlL]?)(.?)", re.DOTALL)
_ARGUMENT = re.compile(r"[^.\[]*")
_MALFORMED = ("", "malformed")


def fields(text: str) -> Iterator[tuple[str, str, str]]:
    """Each field's style, its position or name, and what it needs."""
    if "%" in text:
        yield from (("%", *field) for field in _percent_fields(text))
    if "{" in text or "}" in text:
        try:
            found = list(_brace_fields(text, count()))
        except (ValueError, RecursionError):
            found = [_MALFORMED]
        yield from (("{}", *field) for field in found)


def need_of(specification: str) -> str:
    """What a value must be to be formatted as in `{:.2f}`."""
    if "%" in specification[:-1]:  # a format of dates
        return "anything"
    if specification.endswith(tuple("bdoxX")):
        return "integer"
    return "number" if specification.endswith(tuple("eEfFgGn%,")) else "anything"


def _percent_fields(text: str) -> Iterator[tuple[str, str]]:
    positions = count()
    for field in _PERCENT.finditer(text):
        name, options, conversion = field.groups()
        if field[0] == "%%":
            continue
        if not conversion or conversion not in "diuoxXeEfFgGcrsa":
            # A name may hold brackets, which is left undecided.
            yield ("", "unknown") if conversion == "(" else _MALFORMED
            return
        for _ in range(options.count("*")):
            yield str(next(positions)), "integer"
        need = "anything" if conversion in "crsa" else "integer" if conversion in "oxX" else "number"
        yield str(next(positions)) if name is None else f".{name}", need


def _brace_fields(text: str, positions: Iterator[int]) -> Iterator[tuple[str, str]]:
    for _, path, specification, conversion in Formatter().parse(text):
        if path is None:
            continue
        name = found[0] if (found := _ARGUMENT.match(path)) else ""
        key = str(int(name)) if name.isdecimal() else f".{name}" if name else str(next(positions))
        yield key, need_of(specification or "") if name == path and not conversion else "anything"
        yield from _brace_fields(specification or "", positions)
