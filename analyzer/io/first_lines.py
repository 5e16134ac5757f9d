"""Looks at the start of a file for what the reader would accept, but its author probably did not mean.

Any text is a symbol, so a header, quotes or padding raise no error in a relation of symbols. What is all but certain
is refused, and what is only likely gets a warning.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from analyzer.engine.delimited import Layout
from analyzer.errors import AnalyzerError
from analyzer.io.channels import Channel
from analyzer.io.messages import Warn, located, quoted

_SAMPLE_ROWS = 20
_USUAL_HEADINGS = frozenset(
    {"from", "to", "src", "dst", "dest", "source", "target", "destination", "parent", "child", "caller", "callee"}
    | {"id", "name", "key", "value", "type", "kind", "label", "subject", "predicate", "object"}
)


class Row(NamedTuple):
    """A row, split roughly. `end` is the offset of the line after it."""

    line: int
    fields: list[str]
    end: int


def leading_rows(text: bytes, layout: Layout, lines_before: int) -> Iterator[Row]:
    """The rows that are not blank."""
    start, line = 0, lines_before + 1
    while start < len(text):
        end = text.find(b"\n", start) + 1 or len(text)
        is_open = layout.rfc4180 and text.count(b'"', start, end) % 2
        while is_open and end < len(text):
            line_start, end = end, text.find(b"\n", end) + 1 or len(text)
            is_open ^= text.count(b'"', line_start, end) % 2
        fields = split_fields(text[start:end].decode(errors="replace").rstrip("\r\n"), layout)
        if "".join(fields).strip():
            yield Row(line, fields, end)
        start, line = end, line + text.count(b"\n", start, end)


def split_fields(row: str, layout: Layout) -> list[str]:
    if not layout.rfc4180:
        return row.split(layout.delimiter)
    fields = [""]
    for index, part in enumerate(row.split('"')):
        first, *others = [part] if index % 2 else part.split(layout.delimiter)
        fields[-1] += first
        fields += others
    return fields


def column_fields(channel: Channel, fields: Sequence[str]) -> list[str]:
    """The field that fills each column, or nothing if there are too few."""
    places = channel.layout.fields or range(len(channel.relation.columns))
    return [fields[place] for place in places] if len(fields) > max(places, default=0) else []


def names_the_columns(channel: Channel, fields: Sequence[str]) -> bool:
    """In any order, and without regard to case or punctuation."""
    return bool(fields) and sorted(map(_folded, fields)) == sorted(_column_names(channel))


def _folded(name: str) -> str:
    return "".join(filter(str.isalnum, name)).casefold() or name


def _column_names(channel: Channel) -> list[str]:
    return [_folded(column.name) for column in channel.relation.columns]


def is_number(field: str) -> bool:
    return field.strip().lstrip("+-").replace(".", "", 1).isdecimal()


def check_header(channel: Channel, header: Row, warn: Warn) -> None:
    """The line that `headers=true` skips may be a fact, or name the columns in another order."""
    fields, place = column_fields(channel, header.fields), f"{channel.place}:{header.line}"
    names, wanted = list(map(_folded, fields)), _column_names(channel)
    numeric = [
        field
        for field, column in zip(fields, channel.relation.columns, strict=False)
        if column.type in ("number", "unsigned", "float")
    ]
    if numeric and all(map(is_number, numeric)):
        headline = f"the line that was skipped as a header looks like a fact of `{channel.relation.name}`"
        warn(located(headline, place, "help: remove `headers=true` if the file has no header"))
    elif names != wanted and channel.layout.fields is None and names_the_columns(channel, fields):
        order = ":".join(str(names.index(name)) for name in wanted)
        headline = (
            f"the header has the columns of `{channel.relation.name}` in another order; they are read by position"
        )
        warn(located(headline, place, f'help: add `columns="{order}"` to read them by name'))


def check_first_rows(channel: Channel, head: bytes, lines_before: int, warn: Warn) -> None:
    """For text that the reader has accepted."""
    columns = channel.relation.columns
    if not any(column.type == "symbol" for column in columns):
        return
    sample = islice(leading_rows(head, channel.layout, lines_before), _SAMPLE_ROWS)
    rows = [row._replace(fields=fields) for row in sample if (fields := column_fields(channel, row.fields))]
    if rows and channel.headers is not False and all(column.type == "symbol" for column in columns):
        _check_for_header(channel, head, rows, warn)
    if rows and not channel.layout.rfc4180:
        _check_for_quotes(channel, rows, warn)
    _check_for_padding(channel, rows, warn)


def _check_for_header(channel: Channel, head: bytes, rows: Sequence[Row], warn: Warn) -> None:
    first, name = rows[0], channel.relation.name
    is_named = names_the_columns(channel, first.fields)
    if not is_named and not (len(first.fields) > 1 and _USUAL_HEADINGS.issuperset(map(_folded, first.fields))):
        return
    later = head[first.end :].decode(errors="replace").replace(channel.layout.delimiter, "\n").splitlines()
    recurs = not set(first.fields).isdisjoint(later)
    # Examples are full of facts such as edge("a", "b") for a relation edge(a, b).
    is_letters = all(len(field) == 1 for field in first.fields)
    if is_letters and (recurs or all(len(field) == 1 for row in rows for field in row.fields)):
        return
    place = f"{channel.place}:{first.line}"
    if channel.headers:
        advice = "help: `headers=true` skips one line; delete the title above the header"
    else:
        advice = f"help: add `headers=true` to `.input {name}` to skip it, or `headers=false` if it is a fact"
    if is_named and not recurs:
        raise AnalyzerError(
            located(f"this line names the columns of `{name}`, so it is probably a header", place, advice)
        )
    warn(located(f"this line looks like a header, but was read as a fact of `{name}`", place, advice))


def _check_for_quotes(channel: Channel, rows: Sequence[Row], warn: Warn) -> None:
    def is_quoted(field: str) -> bool:
        return len(field) >= 2 and field[0] == field[-1] == '"'

    is_symbol = [column.type == "symbol" for column in channel.relation.columns]
    symbols = [(row, field) for row in rows for field, wanted in zip(row.fields, is_symbol, strict=True) if wanted]
    doubled = [(row, field) for row, field in symbols if is_quoted(field) and '""' in field[1:-1]]
    suspects = symbols if all(is_quoted(field) for _, field in symbols) else doubled
    for row, field in suspects[:1]:
        headline = f"the quotes around {quoted(field[1:-1])} were read as part of the symbol"
        advice = f"help: if they only enclose it, add `rfc4180=true, delimiter={quoted(channel.layout.delimiter)}`"
        warn(located(headline, f"{channel.place}:{row.line}", advice))


def _check_for_padding(channel: Channel, rows: Sequence[Row], warn: Warn) -> None:
    for place, column in enumerate(channel.relation.columns):
        fields = [row.fields[place] for row in rows]
        if column.type == "symbol" and len(fields) > 1 and all(field != field.strip(" ") for field in fields):
            headline = f"the spaces in {quoted(fields[0])} were read as part of the symbol, in column `{column.name}`"
            advice = "help: remove them, or make them part of the `delimiter`"
            warn(located(headline, f"{channel.place}:{rows[0].line}", advice))
            return
