"""Names and types for the columns of a data frame, an array or Python's own rows."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from analyzer.datalog.core import PYTHON, Column
from analyzer.datalog.python_values import type_for
from analyzer.embedding.frames import DTYPES
from analyzer.embedding.inputs import Labelled, labelled, plain
from analyzer.embedding.tables import Table
from analyzer.errors import AnalyzerError, a_type_of
from analyzer.io.columns import column_names, narrowest


def described(data: Any, relation: str) -> tuple[list[Column], dict[str, Any]]:
    """The columns that the data has, and its values under their names."""
    given = labelled(data, relation) or _by_column(data, relation)
    if not given.names:
        raise AnalyzerError(f"the data for `{relation}` has no columns; declare the relation first")
    names = column_names(given.names)
    if isinstance(data, Table):
        types = list(data.columns.values())
    else:
        types = [_type(values, name, relation) for name, values in zip(names, given.columns, strict=True)]
    return list(map(Column, names, types)), dict(zip(names, given.columns, strict=True))


def _by_column(data: Any, relation: str) -> Labelled:
    if getattr(data, "ndim", None) == 2:
        return Labelled([""] * data.shape[1], list(data.T))
    if not isinstance(data, Iterable):
        raise AnalyzerError(f"the facts of `{relation}` must be rows, not {a_type_of(data)}")
    rows = [_fields(row) for row in data]
    if not rows:
        raise AnalyzerError(f"there are no rows to infer the columns of `{relation}` from; declare it first")
    for number, row in enumerate(rows, 1):
        if row.keys() != rows[0].keys():
            raise AnalyzerError(f"row {number} of `{relation}`: its fields differ from those of row 1")
    names = [key if isinstance(key, str) else "" for key in rows[0]]
    return Labelled(names, [[row[key] for row in rows] for key in rows[0]])


def _fields(row: Any) -> Mapping[Any, Any]:
    if isinstance(row, Mapping):
        return row
    if is_dataclass(row):
        return {field.name: getattr(row, field.name) for field in fields(row)}
    if isinstance(row, tuple | list):
        return dict(zip(getattr(row, "_fields", range(len(row))), row, strict=True))
    return {0: row}


def _type(values: Any, name: str, relation: str) -> str:
    dtype = getattr(values, "dtype", None)
    if dtype is not None and dtype.kind == "f":
        return "float" if dtype.name == DTYPES["float"] else "double"
    if dtype is not None and dtype.kind in "biu":
        values = [values.min(), values.max()] if len(values) else [0]
    values = list(map(plain, values))
    if not values or isinstance(values[0], str):
        return "symbol"
    if isinstance(values[0], int | float):
        # The rows that hold anything else get their own error.
        return narrowest([each for each in values if isinstance(each, int | float)]) or "long"
    if type_for(type(values[0])) == PYTHON:
        return PYTHON
    found = "no value" if values[0] is None else a_type_of(values[0])
    raise AnalyzerError(f"row 1 of `{relation}`: column `{name}` has {found}; make it text or a number, or declare it")
