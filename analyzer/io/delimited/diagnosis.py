"""Says what is wrong with a row that the reader refused, and what probably caused it."""

from __future__ import annotations

import re
from itertools import islice
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.engine.delimited import Problem
from analyzer.io.channels import Channel
from analyzer.io.columns import is_missing
from analyzer.io.delimited.first_lines import column_fields, is_number, leading_rows, names_the_columns, split_fields
from analyzer.io.faults import field_headline
from analyzer.io.messages import NUL_CAUSE, NUL_HEADLINE, located, quoted
from analyzer.text import counted

_SEPARATORS = {
    "\t": "tabs",
    ", ": "a comma and a space",
    ";": "semicolons",
    ",": "commas",
    "|": "bars",
    " ": "spaces",
}
_NUMBER_CAUSES = (
    (
        r"(?i)|null|none|nil|n/?a|nan|#n/a|\\N|-",
        "the value is missing; Datalog has no null, so fill it in or drop the row",
    ),
    (
        r"[-+]?\d{1,3}([,' _\xa0\u202f]\d{3})+(\.\d+)?",
        "write the number without separators, and any decimals after a point",
    ),
    (r"[-+]?[\d.]*\d,\d+", "this looks like a decimal comma; write a point, in a `float` column"),
    (r"(?i)[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", "write a whole number in digits, or declare the column as `float`"),
)
_EXCERPT_BYTES = 100
_LINES_AHEAD = 5


class _BadRow(NamedTuple):
    """`line` is the one with the fault, `part` what is wrong in it, and `later` the rows that follow, split."""

    channel: Channel
    problem: Problem
    line: str
    part: str
    is_first: bool
    is_unfinished: bool
    follows_names: bool
    later: list[list[str]]

    @property
    def fields(self) -> list[str]:
        return split_fields(self.line, self.channel.layout)

    @property
    def needed(self) -> int:
        return len(self.channel.layout.columns(len(self.channel.relation.columns)))

    @property
    def column(self) -> core.Column:
        columns = self.channel.relation.columns
        return columns[self.channel.layout.columns(len(columns))[self.problem.field]]


def describe(
    channel: Channel, text: bytes, problem: Problem, row_line: int, rows_before: int, follows_names: bool
) -> str:
    """The bad row starts on `row_line`. It `follows_names` if a header that names the columns has been skipped."""
    at = max(problem.start, problem.end - problem.unread) if problem.fault == "record" else problem.start
    start = text.rfind(b"\n", 0, at) + 1
    end = text.find(b"\n", at) + 1 or len(text)
    number = row_line + text.count(b"\n", problem.row_start, start)
    later = [row.fields for row in islice(leading_rows(text[end:], channel.layout, 0), _LINES_AHEAD)]
    line, part = _readable(text[start:end].rstrip(b"\r\n")), _readable(text[problem.start : problem.end])
    row = _BadRow(channel, problem, line, part, not rows_before, not text.endswith(b"\n", 0, end), follows_names, later)
    headline, cause = (
        _encoding_fault(text[at])
        if problem.fault == "not text"
        else (_headline(row), _cause_in_file(row) or _cause_in_row(row))
    )
    excerpt = _excerpt(number, text[start:at], text[at:end].rstrip(b"\r\n"))
    return located(headline, f"{channel.place}:{number}", *([f"help: {cause}"] if cause else []), excerpt=excerpt)


def _readable(text: bytes) -> str:
    return text.decode(errors="replace")


def _excerpt(number: int, before: bytes, after: bytes) -> str:
    def shown(text: bytes) -> str:
        return "".join(
            each if each.isprintable() else ascii(each)[1:-1] for each in _readable(text).replace("\t", " ⇥ ")
        )

    left = ("..." if len(before) > _EXCERPT_BYTES // 2 else "") + shown(before[-_EXCERPT_BYTES // 2 :])
    right = shown(after[:_EXCERPT_BYTES]) + ("..." if len(after) > _EXCERPT_BYTES else "")
    gutter = f"{number:>2}"
    return f"{gutter} | {left}{right}\n{' ' * len(gutter)} | {' ' * len(left)}^"


def _encoding_fault(byte: int) -> tuple[str, str]:
    if not byte:
        return NUL_HEADLINE, NUL_CAUSE
    return (
        f"byte 0x{byte:02X} is not valid UTF-8",
        "the file's encoding is probably a legacy code page such as Windows-1252; save it as UTF-8",
    )


def _headline(row: _BadRow) -> str:
    name, fault = row.channel.relation.name, row.problem.fault
    if fault == "open quote":
        return "this quote is never closed"
    if fault == "text after quote":
        return f"a quoted field must end at its closing quote, but {quoted(row.part)} goes on"
    if fault not in ("too few fields", "too many fields"):
        return field_headline(name, row.column, row.problem, row.part)
    rest = split_fields(row.part, row.channel.layout)
    found = row.problem.field if fault == "too few fields" else row.needed + len(rest) - bool(row.needed)
    if row.channel.layout.fields and not row.channel.layout.is_exact:
        return f"`columns` of `{name}` needs {counted(row.needed, 'field')}, but the line has {found}"
    return f"`{name}` has {counted(row.needed, 'column')}, but the line has {counted(found, 'field')}"


def _cause_in_file(row: _BadRow) -> str | None:
    """A line that is no row at all, or a file of another layout."""
    channel, line = row.channel, row.line.strip()
    directive = f"`.input {channel.relation.name}`"
    if marked := re.fullmatch(r'"?sep=(.)"?', row.line):
        return f"a spreadsheet added this line; delete it, and give {directive} `delimiter={quoted(marked[1])}`"
    if line.startswith(("#", "//")) and not names_the_columns(channel, row.fields):
        return "this looks like a comment or a title, and a fact file can have none; delete the line"
    if line.startswith(f"{channel.relation.name}(") and line.endswith("."):
        return "facts in Datalog syntax belong in the program; use `.include` for this file"
    if row.is_first and (line == "[" or line.startswith(("[[", "[{", "{"))) and row.problem.fault != "record":
        return f"this looks like JSON; add `IO=jsonfile` to {directive}"
    if row.is_first and _is_title(row):
        return "this looks like a title row; delete it" + (
            "" if channel.headers else ", or skip it with `headers=true`"
        )
    if separator := _other_separator(row):
        if re.search(" {2}", line) and separator == " ":
            return "the fields are probably aligned with spaces; use one tab as the separator"
        return f"the separator is probably {_SEPARATORS[separator]}; give {directive} `delimiter={quoted(separator)}`"
    if _is_header(row):
        if not row.is_first:
            return "this looks like a repeated header; delete the line"
        if channel.headers:
            return "this looks like a header, but `headers=true` has skipped a line already; delete the title above"
        return f"this looks like a header; add `headers=true` to {directive}"
    return None


def _is_title(row: _BadRow) -> bool:
    filled = [field for field in row.fields if field.strip()]
    if row.needed < 2 or len(filled) != 1 or not _later_rows_fit(row):
        return False
    return not is_number(filled[0]) and filled[0].count('"') % 2 == 0 and not _has_numbers(row)


def _later_rows_fit(row: _BadRow) -> bool:
    return any(len(fields) >= row.needed for fields in row.later)


def _has_numbers(row: _BadRow) -> bool:
    """Whether the line would be a row with numbers, if only it had the right separator."""
    separator = _other_separator(row)
    return separator is not None and all(map(is_number, row.line.split(separator)))


def _other_separator(row: _BadRow) -> str | None:
    layout, line = row.channel.layout, row.line.strip()
    if row.needed < 2 or len(row.fields) >= row.needed:
        return None
    counts = {
        separator: len(
            line.split() if separator == " " else split_fields(line, layout._replace(delimiter=separator, rfc4180=True))
        )
        for separator in _SEPARATORS
        if separator != layout.delimiter
    }
    # Symbols often hold spaces, so one short line among good ones says little.
    if " " in counts and (_later_rows_fit(row) or not row.is_first) and not any(map(is_number, line.split())):
        del counts[" "]
    fitting = (separator for separator, count in counts.items() if count == row.needed)
    present = (separator for separator, count in counts.items() if count > 1 and separator != " ")
    return next(fitting, None) or (next(present, None) if len(row.fields) == 1 and row.is_first else None)


def _is_header(row: _BadRow) -> bool:
    fields = column_fields(row.channel, row.fields)
    if names_the_columns(row.channel, fields):
        return True
    if row.follows_names or is_missing(row.part):
        return False
    typed = [
        field for field, column in zip(fields, row.channel.relation.columns, strict=False) if column.type != "symbol"
    ]
    fits = row.channel.layout.fields is not None or len(row.fields) == row.needed
    is_words = fits and bool(typed) and all(re.match(r'"?[^\W\d]', field.strip()) for field in typed)
    # Words all the way down a column of numbers are no header.
    below = [field for fields in row.later for field in fields[row.problem.field :][:1]]
    return row.is_first and is_words and not (below and all(re.match(r"[^\W\d]", field) for field in below))


def _cause_in_row(row: _BadRow) -> str | None:
    layout, fault = row.channel.layout, row.problem.fault
    has_quoted_field = any(field.startswith('"') for field in row.fields)
    if has_quoted_field and not layout.rfc4180 and fault != "range":
        return f"if quotes enclose fields, add `rfc4180=true, delimiter={quoted(layout.delimiter)}`"
    if fault in ("open quote", "text after quote"):
        return 'a quote inside a quoted field is written twice, as in "a ""b"" c"'
    if fault == "too few fields":
        if row.is_unfinished and not row.is_first:
            return "this is the last line and has no line break, so the file may have been cut short"
        return "a value is missing, or a symbol holds a line break"
    if fault == "too many fields":
        chosen = ":".join(map(str, range(row.needed)))
        advice = f'; to read only some fields, add `columns="{chosen}"`' if chosen else ""
        return f"a value may hold the separator {quoted(layout.delimiter)}{advice}"
    if fault == "range":
        return "declare the column as `symbol` to keep such values as they are written"
    if fault == "record":
        return None
    causes = (cause for pattern, cause in _NUMBER_CAUSES if re.fullmatch(pattern, row.part.strip()[:_EXCERPT_BYTES]))
    otherwise = (
        "write plain digits, as in -1200; or if the columns are in the right order, declare this one as `symbol`"
    )
    return next(causes, otherwise)
