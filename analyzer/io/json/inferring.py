"""The shapes in which JSON holds a table."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from analyzer.errors import AnalyzerError
from analyzer.io.columns import Grid
from analyzer.io.json.reading import JsonReader, UnfitError
from analyzer.io.messages import located, quoted
from analyzer.text import counted

_SUFFIXES = {".json", ".jsonl", ".ndjson"}
_DELIMITED_SUFFIXES = {".csv", ".tsv", ".facts"}
_START = re.compile(r'\s*(\{\s*"|\[\s*[\[{])')
_SURROGATE = re.compile("[\ud800-\udfff]")


def looks_like_json(path: Path, text: str) -> bool:
    suffixes = {suffix.lower() for suffix in path.suffixes}
    return bool(suffixes & _SUFFIXES) or (not suffixes & _DELIMITED_SUFFIXES and bool(_START.match(text)))


def read_json(text: str, name: str, header: bool | None, skip: int) -> Grid:
    """A nested object gives a column for each of its members. A nested array is kept as text."""
    reader = JsonReader(text, name, len(text) - len("".join(text.split("\n", skip)[skip:])), nan=None)
    with reader.locating_errors():
        values = list(reader.values())
        is_lines = len(values) != 1 or not {".jsonl", ".ndjson"}.isdisjoint(Path(name).suffixes)
        try:
            names, rows = _cells(values if is_lines else _rows_in(values[0]), header)
        except UnfitError as error:
            # A fault of the whole table has no one place.
            raise AnalyzerError(located(str(error), name)) from None
    columns = [[row[place] for row in rows] for place in range(len(names))]
    return Grid(names, columns, lambda index: f"{name}, row {index + 1}", False, [])


def _rows_in(value: Any) -> Sequence[Any]:
    """An array of rows, an object of columns, an object around one array of rows, or one row."""
    if not isinstance(value, dict):
        return value if isinstance(value, list) else [value]
    arrays = {key: member for key, member in value.items() if isinstance(member, list)}
    tables = [key for key, member in arrays.items() if member and isinstance(member[0], dict | list)]
    if len(tables) > 1:
        raise UnfitError(f"the file holds several tables ({', '.join(map(quoted, tables))}); save each in its own")
    if tables:
        return arrays[tables[0]]
    if arrays and len(arrays) == len(value):
        if len(set(map(len, arrays.values()))) > 1:
            raise UnfitError("the object's arrays differ in length, so they are not the columns of a table")
        return [dict(zip(arrays, row, strict=True)) for row in zip(*arrays.values(), strict=True)]
    return [value]


def _cells(rows: Sequence[Any], header: bool | None) -> tuple[list[str], Sequence[Sequence[Any]]]:
    if not rows or rows[0] in ({}, []):
        raise UnfitError("the file has no first row with values, so it has no columns to infer")
    for number, row in enumerate(rows, 1):
        if _form(row) != _form(rows[0]):
            raise UnfitError(f"row {number} is {_form(row)}, but row 1 is {_form(rows[0])}")
    if isinstance(rows[0], dict):
        flat = [dict(_flattened(row, ())) for row in rows]
        paths = list(dict.fromkeys(path for row in flat for path in row))
        # A null in the place of a nested object is no column of its own.
        inner = {path[:length] for path in paths for length in range(1, len(path))}
        paths = [path for path in paths if path not in inner or any(row.get(path) is not None for row in flat)]
        return ["_".join(path) for path in paths], [[row.get(path) for path in paths] for row in flat]
    cells = [list(map(_cell, row)) if isinstance(row, list) else [_cell(row)] for row in rows]
    return (list(map(str, cells[0])), cells[1:]) if header else ([""] * len(cells[0]), cells)


def _form(row: Any) -> str:
    if isinstance(row, list):
        return f"an array of {counted(len(row), 'value')}"
    return "an object" if isinstance(row, dict) else "a single value"


def _flattened(row: dict[str, Any], path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any]]:
    for key, value in row.items():
        if isinstance(value, dict):
            yield from _flattened(value, (*path, key))
        else:
            yield (*path, key), _cell(value)


def _cell(value: Any) -> Any:
    if isinstance(value, bool | list | dict):
        value = json.dumps(value, ensure_ascii=False)
    if isinstance(value, str) and not value.isascii() and _SURROGATE.search(value):
        raise UnfitError(f"the string {value[:40]!a} has half of a surrogate pair")
    return value
