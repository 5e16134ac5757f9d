"""Names and types for the columns of a file. What could be read in two ways is refused, with the option to give."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple

from analyzer.datalog.core import INTEGER_RANGES, Column, single_precision
from analyzer.datalog.read.lexer import RESERVED_WORDS
from analyzer.errors import AnalyzerError
from analyzer.io.messages import located, quoted
from analyzer.text import counted

RANGES = {kind: INTEGER_RANGES[kind] for kind in ("number", "unsigned", "long")}
TYPES = (*RANGES, "float", "double", "symbol")
_MISSING = re.compile(r"(?i)|null|none|nil|n/?a|nan|#n/a|\\N|-")
_INTEGER = re.compile(r"[-+]?[0-9]{1,400}")
_DECIMAL = re.compile(r"(?i)[-+]?(([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?|inf)")
# Postcodes and the like, whose zeros a number would lose.
_CODE = re.compile(r"0[0-9]+")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(\.[0-9]{3})?|0")
_DRESSED = re.compile(
    r"""[-+(\u2212]? [$€£¥]? \s? [-\u2212]?
    ( \d{1,3} (?P<mark>[,.'\u2019 \xa0\u202f]) \d{3} ((?P=mark)\d{3})* ((?!(?P=mark))[.,]\d+)?
    | \d+ ([.,]\d+)? ([eE][-+]?\d+)? )
    \s? [%$€£¥]? [-)]?""",
    re.VERBOSE,
)


class Grid(NamedTuple):
    """A file's cells, by column. In JSON a cell is a str, an int, a float or None; elsewhere, text to be read.

    `place` gives the file and line of a row. `doubts` are warnings.
    """

    names: Sequence[str]
    columns: Sequence[Sequence[Any]]
    place: Callable[[int], str]
    is_text: bool
    doubts: list[str]
    # As in the places where spreadsheets separate with semicolons.
    may_group_with_points: bool = False


class Declared(dict[str, str]):
    """The types of a declaration: for the columns of those names if the file has them all, and else by position."""


class _CellError(ValueError):
    """The cell, what is wrong with it, and advice."""


def column_names(headings: Iterable[str]) -> list[str]:
    """As names of the language: `Unit price (€)` is `Unit_price`, `count` is `count_`, and none is `c1`."""
    names: list[str] = []
    for place, heading in enumerate(headings, 1):
        letters = "".join(each for each in unicodedata.normalize("NFKD", heading) if not unicodedata.combining(each))
        name = "_".join(re.findall(r"[A-Za-z0-9_]+", letters))
        name = name if name.strip("_") else f"c{place}"
        name = "c" * name[0].isdigit() + name + "_" * (name in RESERVED_WORDS)
        numbered = (f"{name}_{number}" if number > 1 else name for number in count(1))
        names.append(next(each for each in numbered if each not in names))
    return names


def number_in(cell: str, decimal: str) -> int | float | None:
    text = cell.strip()
    if _INTEGER.fullmatch(text):
        return int(text)
    if decimal == ",":
        text = "" if "." in text else text.replace(",", ".")
    return float(text) if _DECIMAL.fullmatch(text) else None


def is_missing(cell: str) -> bool:
    return bool(_MISSING.fullmatch(cell.strip()))


def looks_numeric(cell: str) -> bool:
    return number_in(cell, ".") is not None or bool(_DRESSED.fullmatch(cell.strip()))


def narrowest(numbers: Sequence[int | float]) -> str | None:
    """None for integers that no type holds exactly."""
    if not all(isinstance(each, int) for each in numbers):
        return "double"
    ends = min(numbers, default=0), max(numbers, default=0)
    return next((kind for kind in ("number", "long") if all(end in RANGES[kind] for end in ends)), None)


def typed_rows(
    grid: Grid, types: Mapping[str, str] | Sequence[str], decimal: str, drop_missing: bool
) -> tuple[list[Column], Iterable[tuple[Any, ...]]]:
    names = column_names(grid.names)
    if isinstance(types, Declared):
        if set(types) <= set(names):
            grid = grid._replace(names=list(types), columns=[grid.columns[names.index(name)] for name in types])
            names = list(types)
        types = list(types.values())
    columns, values = [], []
    for name, given, cells in zip(names, _given_types(types, grid, names), grid.columns, strict=True):
        try:
            kind, read = (_read_text if grid.is_text else _read_values)(
                name, list(dict.fromkeys(cells)), given, decimal
            )
            if not (drop_missing or grid.is_text) and None in read and (filled := _with_nan(read, given, kind)):
                kind, read = given or "double", filled
                headline = f"column `{name}` has no value in {counted(cells.count(None), 'row')}, so it holds NaN there"
                advice = f"help: `{name} <= {name}` in a rule leaves them out, and so does `drop_missing=True`"
                grid.doubts.append(located(headline, grid.place(cells.index(None)), advice))
            if not drop_missing:
                _check_complete(name, read)
        except _CellError as error:
            cell, headline, advice = error.args
            raise AnalyzerError(located(headline, grid.place(cells.index(cell)), f"help: {advice}")) from None
        if grid.is_text and not given and kind == "symbol" and (odd := _odd_one_out(cells)) is not None:
            headline = f"column `{name}` is mostly numbers, but was read as text because of {quoted(cells[odd])}"
            grid.doubts.append(
                located(headline, grid.place(odd), f"help: correct it, or confirm with {_symbols(name)}")
            )
        if grid.may_group_with_points and not given and kind == "double" and (first := _grouped(cells)) is not None:
            headline = f"{quoted(cells[first])} in column `{name}` was read as a fraction, but may be thousands"
            advice = f'help: remove points that group digits, or confirm with `types={{"{name}": "double"}}`'
            grid.doubts.append(located(headline, grid.place(first), advice))
        columns.append(Column(name, kind))
        values.append(map(read.__getitem__, cells))
    rows = zip(*values, strict=True)
    return columns, (row for row in rows if None not in row) if drop_missing else rows


def _given_types(types: Mapping[str, str] | Sequence[str], grid: Grid, names: Sequence[str]) -> list[str | None]:
    if not isinstance(types, Mapping):
        if len(types) != len(names):
            raise AnalyzerError(f"{len(types)} columns are expected, but the file has ({', '.join(names)})")
        types = dict(zip(names, types, strict=True))
    for name, kind in types.items():
        if name not in names and name not in grid.names:
            raise AnalyzerError(f"a type is given for `{name}`, but the columns are ({', '.join(names)})")
        if kind not in TYPES:
            raise AnalyzerError(f"column `{name}` cannot be read as {kind!r}; the types are {', '.join(TYPES)}")
    return [types.get(name, types.get(heading)) for name, heading in zip(names, grid.names, strict=True)]


def _odd_one_out(cells: Sequence[str]) -> int | None:
    is_word = {cell: number_in(cell, ".") is None and not is_missing(cell) for cell in set(cells)}
    words = sum(map(is_word.__getitem__, cells))
    numbers = sum(1 for cell in cells if not is_word[cell] and not is_missing(cell)) if 2 * words < len(cells) else 0
    return next(place for place, cell in enumerate(cells) if is_word[cell]) if 0 < words < numbers else None


def _grouped(cells: Sequence[str]) -> int | None:
    """The first cell with a point, if every one could be a whole number in which a point marks the thousands."""
    if all(_GROUPED.fullmatch(cell.strip()) or is_missing(cell) for cell in set(cells)):
        return next((place for place, cell in enumerate(cells) if "." in cell), None)
    return None


def _symbols(name: str) -> str:
    return f'`types={{"{name}": "symbol"}}`'


def _as_symbols(name: str) -> str:
    return f"{_symbols(name)} keeps the column as text"


def _with_nan(read: Mapping[Any, Any], given: str | None, kind: str) -> dict[Any, float] | None:
    """None unless the column is numeric, and its numbers can be floats without loss."""
    if kind == "symbol" or given in RANGES or any(each is not None and float(each) != each for each in read.values()):
        return None
    return {cell: math.nan if value is None else float(value) for cell, value in read.items()}


def _check_complete(name: str, read: Mapping[Any, Any]) -> None:
    for cell, value in read.items():
        if value is None:
            found = f", only {quoted(cell)}" if cell and cell.strip() else ""
            advice = "Datalog has no null: `drop_missing=True` leaves such rows out"
            raise _CellError(cell, f"column `{name}` has no value here{found}", f"{advice}, and {_as_symbols(name)}")


def _read_text(name: str, cells: Sequence[str], kind: str | None, decimal: str) -> tuple[str, dict[Any, Any]]:
    """The column's type, and the value of each distinct cell, which is None if it is missing."""
    if kind is None:
        present = [cell for cell in cells if not is_missing(cell)]
        if not present or not all(map(looks_numeric, present)) or any(_CODE.fullmatch(c.strip()) for c in present):
            kind = "symbol"
    if kind == "symbol":
        return kind, {cell: cell for cell in cells}
    read = {cell: None if is_missing(cell) else _number(name, cell, decimal) for cell in cells}
    kind = kind or narrowest([value for value in read.values() if value is not None])
    return (kind, _fitted(name, read, kind)) if kind else ("symbol", {cell: cell.strip() for cell in cells})


def _number(name: str, cell: str, decimal: str) -> int | float:
    number = number_in(cell, decimal)
    if number is None:
        other = "," if decimal == "." else "."
        advice = "write numbers in plain digits, without units or grouping"
        if number_in(cell, other) is not None:
            advice = f'if `{other}` is the decimal mark, give `decimal="{other}"`; if it groups digits, remove it'
        raise _CellError(
            cell, f"column `{name}` needs a number, but has {quoted(cell)}", f"{advice}; {_as_symbols(name)}"
        )
    if isinstance(number, float) and math.isinf(number) and "inf" not in cell.lower():
        raise _CellError(cell, f"{quoted(cell)} is out of range for column `{name}`", _as_symbols(name))
    return number


def _read_values(name: str, cells: Sequence[Any], kind: str | None, _decimal: str) -> tuple[str, dict[Any, Any]]:
    present = [cell for cell in cells if cell is not None]
    texts = [cell for cell in present if isinstance(cell, str)]
    if kind != "symbol" and texts and (kind or len(texts) < len(present)):
        raise _CellError(texts[0], f"column `{name}` needs a number, but has {quoted(texts[0])}", _as_symbols(name))
    if kind == "symbol":
        return kind, {cell: "" if cell is None else str(cell) for cell in cells}
    kind = kind or (narrowest(present) if present and not texts else None)
    if kind is None:
        return "symbol", {cell: None if cell is None else str(cell) for cell in cells}
    return kind, _fitted(name, {cell: cell for cell in cells}, kind)


def _fitted(name: str, read: Mapping[Any, Any], kind: str) -> dict[Any, Any]:
    fitted = {cell: None if number is None else _fit(number, kind) for cell, number in read.items()}
    for cell in (cell for cell, number in read.items() if number is not None and fitted[cell] is None):
        raise _CellError(cell, f"{quoted(str(cell))} does not fit column `{name}`, a `{kind}`", _as_symbols(name))
    return fitted


def _fit(number: int | float, kind: str) -> int | float | None:
    if kind in RANGES:
        is_whole = isinstance(number, int) or number.is_integer()
        return int(number) if is_whole and int(number) in RANGES[kind] else None
    try:
        value = single_precision(number) if kind == "float" else float(number)
    except OverflowError:
        return None
    return value if math.isfinite(value) or not math.isfinite(number) else None
