"""Looks at the start of a file for what the reader would accept, but its author probably did not mean.

Any text is a symbol, so a header, quotes or padding raise no error in a relation of symbols. What is all but certain
is refused, and what is only likely gets a warning.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice, takewhile

from analyzer.datalog.check.intrinsics import NUMERIC
from analyzer.engine.delimited import Layout
from analyzer.errors import AnalyzerError
from analyzer.io.channels import Channel
from analyzer.io.delimited.reading import Dialect, Row, read_rows, split_line
from analyzer.io.messages import Warn, located, quoted

_SAMPLE_ROWS = 20
_USUAL_HEADINGS = frozenset(
    {"from", "to", "src", "dst", "dest", "source", "target", "destination", "parent", "child", "caller", "callee"}
    | {"id", "name", "key", "value", "type", "kind", "label", "subject", "predicate", "object"}
)


def leading_rows(text: bytes, layout: Layout, lines_before: int) -> Iterator[Row]:
    return read_rows(text.decode(errors="replace"), Dialect(layout.delimiter, layout.rfc4180), lines_before)


def split_fields(line: str, layout: Layout) -> list[str]:
    return split_line(line, Dialect(layout.delimiter, layout.rfc4180))


def after_lines(text: bytes, lines: int) -> bytes:
    return b"".join(text.split(b"\n", lines)[lines:])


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


def check_header(channel: Channel, header: Row, warn: Warn) -> Channel:
    """The line that `headers=true` skips may be a fact. If it names the columns, they are read by name."""
    fields, place = column_fields(channel, header.fields), f"{channel.place}:{header.line}"
    names, wanted = list(map(_folded, fields)), _column_names(channel)
    numeric = [field for field, column in zip(fields, channel.relation.columns, strict=False) if column.type in NUMERIC]
    if len(marker := channel.layout.delimiter.join(header.fields)) == len("sep=;") and marker.startswith("sep="):
        advice = f"help: delete it, and give `.input {channel.relation.name}` `delimiter={quoted(marker[-1])}`"
        raise AnalyzerError(located("this line is a spreadsheet's note of the separator, not a header", place, advice))
    if numeric and all(map(is_number, numeric)):
        headline = f"the line that was skipped as a header looks like a fact of `{channel.relation.name}`"
        warn(located(headline, place, "help: remove `headers=true` if the file has no header"))
    elif names != wanted and channel.layout.fields is None and names_the_columns(channel, fields):
        order = tuple(map(names.index, wanted))
        if len({*order}) == len(order):
            return channel._replace(layout=channel.layout._replace(fields=order, is_exact=True))
    return channel


def check_first_rows(channel: Channel, head: bytes, lines_before: int, warn: Warn) -> None:
    """For text that the reader has accepted."""
    columns = channel.relation.columns
    if not any(column.type == "symbol" for column in columns):
        return
    sample = islice(leading_rows(head, channel.layout, lines_before), _SAMPLE_ROWS)
    rows = [row._replace(fields=fields) for row in sample if (fields := column_fields(channel, row.fields))]
    if rows and channel.headers is not False and all(column.type == "symbol" for column in columns):
        _check_for_header(channel, head, lines_before, rows, warn)
    if rows and not channel.layout.rfc4180:
        _check_for_quotes(channel, rows, warn)
    _check_for_padding(channel, rows, warn)


def _is_title(row: Row) -> bool:
    """A spreadsheet pads a title with empty cells."""
    return len(row.fields) > 1 and not any(row.fields[1:])


def _check_for_header(channel: Channel, head: bytes, lines_before: int, rows: Sequence[Row], warn: Warn) -> None:
    name = channel.relation.name
    titles = list(takewhile(_is_title, rows))
    if len(titles) == len(rows):
        return
    first, *others = rows[len(titles) :]
    is_named = names_the_columns(channel, first.fields)
    is_usual = len(first.fields) > 1 and _USUAL_HEADINGS.issuperset(map(_folded, first.fields))
    place = f"{channel.place}:{first.line}"
    if channel.headers or titles:
        advice = "help: `headers=true` skips just one line; delete any title above the header"
    else:
        advice = f"help: add `headers=true` to `.input {name}` to skip it, or `headers=false` if it is a fact"
    if (is_named or is_usual) and not _is_example(rows):
        if is_named and not _recurs(first, after_lines(head, first.last_line - lines_before), channel.layout):
            headline = f"this line names the columns of `{name}`, so it is probably a header"
            raise AnalyzerError(located(headline, place, advice))
        warn(located(f"this line looks like a header, but was read as a fact of `{name}`", place, advice))
    elif titles and others and all(all(row.fields) for row in (first, *others)):
        headline = f"this line looks like a title, but was read as a fact of `{name}`"
        advice = f"help: delete it, or add `headers=false` to `.input {name}` if it is a fact"
        warn(located(headline, f"{channel.place}:{titles[0].line}", advice))


def _is_example(rows: Sequence[Row]) -> bool:
    """Examples are full of facts such as edge("a", "b") for a relation edge(a, b)."""
    first, *others = rows
    letters = [len(field) == 1 and field.isalpha() for row in others for field in row.fields]
    return all(len(field) == 1 for field in first.fields) and 2 * sum(letters) >= len(letters)


def _recurs(row: Row, below: bytes, layout: Layout) -> bool:
    later = below.decode(errors="replace").replace(layout.delimiter, "\n").splitlines()
    return not set(row.fields).isdisjoint(later)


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
        padded = [row for row in rows if row.fields[place] != row.fields[place].strip(" ")]
        if column.type == "symbol" and len(padded) > max(len(rows) / 2, 1):
            field = quoted(padded[0].fields[place])
            headline = f"the spaces in {field} were read as part of the symbol, in column `{column.name}`"
            advice = "help: remove them, or make them part of the `delimiter`"
            warn(located(headline, f"{channel.place}:{padded[0].line}", advice))
            return
