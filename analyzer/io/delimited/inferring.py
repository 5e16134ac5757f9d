"""Finds the separator and the header of delimited text."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.io.columns import Grid, is_missing, looks_numeric
from analyzer.io.delimited.reading import Dialect, Row, read_rows
from analyzer.io.messages import located, quoted
from analyzer.text import counted

# The first wins a tie: commas are the likeliest to be part of a value.
_DELIMITERS = ("\t", ";", "|", ",")
_SAMPLE_ROWS = 200
_QUOTE_FAULTS = {
    "open quote": "a quote is never closed",
    "text after quote": "a quoted value goes on after its closing quote",
}
_TOTAL = re.compile(r"(?i)(grand )?totals?:?")
_SEPARATOR_NOTE = re.compile(r'"?sep=(.)"?[,;\t]*\r?\n')


def read_delimited(text: str, path: Path, delimiter: str | None, header: bool | None, skip: int) -> Grid:
    text = "".join(text.split("\n", skip)[skip:])
    if note := _SEPARATOR_NOTE.match(text):
        text, skip, delimiter = text[note.end() :], skip + 1, delimiter or note[1]
    # Fact files have neither quotes nor a header.
    is_facts = ".facts" in path.suffixes
    delimiter = delimiter or ("\t" if is_facts else _delimiter(text, path))
    rows = list(_rows(text, path, delimiter, skip, has_quotes=not is_facts))
    if not rows:
        raise AnalyzerError(f"{path} has no rows, so it has no columns to infer")
    _check_for_title(rows, path, header)
    width = _width(rows, path, delimiter)
    doubts = []
    if header is None:
        header = not is_facts and _starts_with_header(rows, width)
        if not header and not is_facts:
            headline = "this line has numbers, so it was read as a row and not as the names of the columns"
            doubts.append(located(headline, f"{path}:{rows[0].line}", "help: say which it is with `header`"))
    names = rows[0].fields[:width] if header else [""] * width
    body = rows[header:]
    columns = [[row.fields[place] for row in body] for place in range(width)]
    if header:
        _check_for_repeated_header(names, body, path)
    if len(body) > 2 and _TOTAL.fullmatch(body[-1].fields[0].strip()):
        doubts.append(located("this line looks like a total, but was read as a row", f"{path}:{body[-1].line}"))
    doubts += _padding(columns, body, path)
    return Grid(names, columns, lambda index: f"{path}:{body[index].line}", True, doubts, delimiter == ";")


def _rows(text: str, path: Path, delimiter: str, lines_before: int, *, has_quotes: bool = True) -> Iterator[Row]:
    """Those that are not blank."""
    first = text.lstrip("\r\n").partition("\n")[0]
    is_spaced = delimiter != " " and 0 < first.count(delimiter) == first.count(f"{delimiter} ")
    for row in read_rows(
        text, Dialect(delimiter, has_quotes, has_quotes and is_spaced, ends_at_return=True), lines_before
    ):
        if row.fault:
            advice = 'help: a quote inside a quoted value is written twice, as in "a ""b"" c"'
            raise AnalyzerError(located(_QUOTE_FAULTS[row.fault], f"{path}:{row.line}", advice))
        yield row


def _delimiter(text: str, path: Path) -> str:
    """The one that gives most rows the same number of cells, the first row among them if possible."""

    def agreement(delimiter: str) -> tuple[bool, float]:
        widths: list[int] = []
        with suppress(AnalyzerError):
            for row in islice(_rows(text, path, delimiter, 0), _SAMPLE_ROWS):
                widths.append(len(row.fields))
        split = Counter(width for width in widths if width > 1)
        if not split or (widths[0] == 1 and 2 * split.total() < len(widths)):
            return False, 0
        return widths[0] > 1, max(split.values()) / len(widths)

    text = text[: 1 << 20]
    best = max(_DELIMITERS, key=agreement)
    is_tsv = ".tsv" in path.suffixes
    return best if any(agreement(best)) and not (is_tsv and not agreement(best)[0] and "\t" not in text) else "\t"


def _filled(row: Row) -> int:
    return sum(1 for cell in row.fields if cell.strip())


def _check_for_title(rows: Sequence[Row], path: Path, header: bool | None) -> None:
    """A title has one cell, perhaps padded with empty ones; a header that lacks a name lacks the first."""
    usual = Counter(map(_filled, rows[:_SAMPLE_ROWS])).most_common(1)[0][0]
    first = rows[0]
    is_comment = first.fields[0].startswith(("# ", "//")) and len(rows) > 1 and len(first.fields) != len(rows[1].fields)
    if is_comment or (header is not False and usual > 1 and _filled(first) == 1 and first.fields[0].strip()):
        start = next((row for row in rows[1:] if _filled(row) >= usual), rows[-1])
        advice = f"help: `skip={start.line - 1}` starts at line {start.line}"
        raise AnalyzerError(located("this looks like a title or a comment, not a row", f"{path}:{first.line}", advice))


def _check_for_repeated_header(names: list[str], body: Sequence[Row], path: Path) -> None:
    """As when files are joined. Among rows of text alone, such a line may be a fact."""
    if repeat := next((row for row in body if row.fields[: len(names)] == names), None):
        others = [row.fields for row in body[:_SAMPLE_ROWS] if row.fields[: len(names)] != names]
        if any(map(_is_numeric_column, zip(*others, strict=False))):
            raise AnalyzerError(located("this line repeats the header", f"{path}:{repeat.line}", "help: delete it"))


def _width(rows: Sequence[Row], path: Path, delimiter: str) -> int:
    """Empty cells after the last column do not count."""
    width = len(rows[0].fields)
    while not any(len(row.fields) >= width and row.fields[width - 1].strip() for row in rows):
        width -= 1
    for line, cells, *_ in rows:
        if len(cells) < width or (len(cells) > width and any(map(str.strip, cells[width:]))):
            headline = f"this line has {counted(len(cells), 'value')}, but line {rows[0].line} has {width}"
            cause = f"a value that holds {quoted(delimiter)} needs quotes" if len(cells) > width else "it is incomplete"
            advice = f"help: perhaps {cause}, or the line is a note; `skip` passes over lines above the table"
            raise AnalyzerError(located(headline, f"{path}:{line}", advice))
    return width


def _is_numeric_column(cells: Sequence[str]) -> bool:
    present = (cell for cell in cells[:_SAMPLE_ROWS] if not is_missing(cell))
    return set(map(looks_numeric, present)) == {True}


def _starts_with_header(rows: Sequence[Row], width: int) -> bool:
    """It does, unless it has a number, and no word above a column of numbers."""
    first, *others = (row.fields for row in rows[:_SAMPLE_ROWS])
    words = [place for place in range(width) if not looks_numeric(first[place]) and not is_missing(first[place])]
    if any(_is_numeric_column([cells[place] for cells in others]) for place in words):
        return True
    return not any(map(looks_numeric, first))


def _padding(columns: Sequence[Sequence[str]], body: Sequence[Row], path: Path) -> list[str]:
    for cells in columns:
        padded = [place for place, cell in enumerate(cells[:_SAMPLE_ROWS]) if cell != cell.strip()]
        if padded and not _is_numeric_column(cells):
            headline = f"the spaces in {quoted(cells[padded[0]])} were read as part of the value"
            return [located(headline, f"{path}:{body[padded[0]].line}")]
    return []
