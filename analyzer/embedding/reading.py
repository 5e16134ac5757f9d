"""Tables from CSV, TSV and JSON files, whose columns and types are inferred."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

from analyzer.embedding.tables import ListedTable, Table
from analyzer.errors import AnalyzerError
from analyzer.io.columns import typed_rows
from analyzer.io.inferred import read_grid


def read_table(
    path: str | PathLike[str],
    *,
    types: Mapping[str, str] | Sequence[str] | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: str = ".",
    skip: int = 0,
    encoding: str | None = None,
    drop_missing: bool = False,
) -> Table:
    """The distinct rows of a CSV, TSV, JSON or JSON Lines file, in their order, with inferred columns and types.

    `types` sets those of some columns by name, or of all by position. `header` says whether the first row names the
    columns, `decimal` is the decimal mark, and `skip` counts lines above the table. `encoding` names a legacy code
    page. With `drop_missing`, a row that lacks a value is left out instead of being an error.
    """
    if decimal not in (".", ","):
        raise AnalyzerError(f'`decimal` must be "." or ",", not {decimal!r}')
    if delimiter is not None and (len(delimiter) != 1 or delimiter in '"\r\n'):
        raise AnalyzerError(f"`delimiter` must be one character, and no quote or line break, not {delimiter!r}")
    if not isinstance(skip, int) or skip < 0:
        raise AnalyzerError(f"`skip` must be a number of lines, not {skip!r}")
    grid = read_grid(Path(path), delimiter, header, skip, encoding)
    columns, rows = typed_rows(grid, types or {}, decimal, drop_missing)
    for doubt in grid.doubts:
        warnings.warn(doubt, stacklevel=2)
    return ListedTable(columns, list(dict.fromkeys(rows)))
