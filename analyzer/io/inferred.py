"""Reads a file that no declaration describes, in whichever format it has."""

from __future__ import annotations

import codecs
from pathlib import Path

from analyzer.datalog import core
from analyzer.datalog.source import decode_text
from analyzer.errors import AnalyzerError
from analyzer.io.columns import Grid
from analyzer.io.delimited.inferring import read_delimited
from analyzer.io.json.inferring import looks_like_json, read_json
from analyzer.io.streams import read_whole


def read_grid(path: Path, delimiter: str | None, header: bool | None, skip: int, encoding: str | None) -> Grid:
    text = _text(path, encoding)
    if delimiter is None and looks_like_json(path, text):
        grid = read_json(text, str(path), header, skip)
    else:
        grid = read_delimited(text, path, delimiter, header, skip)
    if len(grid.names) > core.MAX_ARITY:
        raise AnalyzerError(f"{path} has {len(grid.names):,} columns, and a relation can have {core.MAX_ARITY}")
    return grid


def _text(path: Path, encoding: str | None) -> str:
    data = read_whole(path)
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
