"""Tables from CSV, TSV and JSON files, whose columns and types are inferred."""

from __future__ import annotations

import codecs
import warnings
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

from analyzer.datalog import core
from analyzer.datalog.source import decode_text
from analyzer.embedding.tables import ListedTable, Table
from analyzer.engine.delimited import Layout
from analyzer.errors import AnalyzerError
from analyzer.io.channels import Channel
from analyzer.io.columns import typed_rows
from analyzer.io.delimited.inferring import read_delimited
from analyzer.io.json.inferring import looks_like_json, read_json
from analyzer.io.streams import open_text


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
    path = Path(path)
    text = _text(path, encoding)
    if delimiter is None and looks_like_json(path, text):
        grid = read_json(text, str(path), header, skip)
    else:
        grid = read_delimited(text, path, delimiter, header, skip)
    if len(grid.names) > core.MAX_ARITY:
        raise AnalyzerError(f"{path} has {len(grid.names):,} columns, and a relation can have {core.MAX_ARITY}")
    columns, rows = typed_rows(grid, types or {}, decimal, drop_missing)
    for doubt in grid.doubts:
        warnings.warn(doubt, stacklevel=2)
    return ListedTable(columns, list(dict.fromkeys(rows)))


def _text(path: Path, encoding: str | None) -> str:
    span = core.Span(str(path), 1, 1, 1)
    channel = Channel(core.Relation(path.stem, (), span), span, "delimited", path, "", Layout(), None, "", False, False)
    with open_text(channel) as (head, rest):
        data = b"".join((head, *rest))
    try:
        # The file has been turned into UTF-8 if it was UTF-16 or UTF-32.
        if encoding is None or codecs.lookup(encoding).name.startswith("utf-"):
            return decode_text(data, str(path)).removeprefix("\ufeff")
        return data.decode(encoding)
    except AnalyzerError as error:
        advice = ', or name its encoding, as in `encoding="cp1252"`' if "code page" in str(error) else ""
        raise AnalyzerError(f"{error}{advice}") from None
    except LookupError:
        raise AnalyzerError(f"{encoding!r} is not the name of a text encoding") from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise AnalyzerError(f"{path}:{line}: byte 0x{data[error.start]:02X} is not valid {encoding}") from None
