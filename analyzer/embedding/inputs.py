"""Turns what a caller gives as a relation's facts into the engine's words, a column at a time."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import is_dataclass
from importlib.util import find_spec
from os import PathLike
from typing import Any, NamedTuple

from analyzer.datalog import core
from analyzer.embedding.frames import DTYPES, first_unfit
from analyzer.embedding.tables import Table
from analyzer.engine.values import Codec, UnfitValueError
from analyzer.errors import AnalyzerError, a_type_of
from analyzer.text import counted

_PLAIN_COLLECTIONS = (list, tuple, set)
_WIDE = ("long", "double")


class Gathered(NamedTuple):
    """Facts, with a sequence or a NumPy array for each column of their relation."""

    relation: core.Relation
    columns: Sequence[Any]
    rows: int


class Labelled(NamedTuple):
    """Columns with the names that their source gave them. Each is a sequence or a NumPy array."""

    names: Sequence[str]
    columns: Sequence[Any]


def _is_a(value: object, module: str, name: str) -> bool:
    """A value cannot be of a library that has not been imported."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def plain(value: Any) -> Any:
    """A NumPy scalar as the Python value that it stands for, also inside a record."""
    if type(value) in (int, str, float):
        return value
    if type(value) is list:
        return tuple(map(plain, value))
    return value.item() if _is_a(value, "numpy", "generic") and value.dtype.kind in "biufU" else value


def gather(facts: Any, relation: core.Relation) -> Gathered:
    return Gathered(relation, *_columns(facts, relation))


def encode(facts: Gathered, codec: Codec) -> array[int]:
    """The rows, end to end."""
    relation, columns, count = facts
    arity = len(relation.columns)
    words = array("i", bytes(4 * arity * count))
    for place, (values, column) in enumerate(zip(columns, relation.columns, strict=True)):
        try:
            words[place::arity] = _encode_column(values, column.type, codec)
        except UnfitValueError as error:
            raise _bad_row(relation.name, error.position, f"{error}, in column `{column.name}`") from None
    return words


def _bad_row(relation: str, position: int, problem: str) -> AnalyzerError:
    return AnalyzerError(f"row {position + 1} of `{relation}`: {problem}")


def _encode_column(values: Any, kind: str, codec: Codec) -> array[int]:
    if type(values) is not list and _is_a(values, "numpy", "ndarray"):
        if kind in DTYPES and values.dtype.kind in "biuf":
            return _encode_numbers(values, kind, codec)
        # As a list, times would pass for integers.
        values = list(values) if values.dtype.kind in "mM" else values.tolist()
    try:
        return codec.encode_column(values, kind)
    except UnfitValueError:
        return codec.encode_column([plain(value) for value in values], kind)


def _encode_numbers(values: Any, kind: str, codec: Codec) -> array[int]:
    if (position := first_unfit(values, kind)) is not None:
        error = UnfitValueError(f"{values[position].item()!r} is not a value of type {kind}")
        error.position = position
        raise error
    converted = values.astype(DTYPES[kind])
    return codec.encode_wide(converted, kind) if kind in _WIDE else array("i", converted.tobytes())


def _columns(facts: Any, relation: core.Relation) -> tuple[Sequence[Any], int]:
    if not isinstance(facts, _PLAIN_COLLECTIONS):
        if (named := labelled(facts, relation.name, dict(relation.columns).keys())) is not None:
            # By position, an adjacency list would pass for columns.
            columns = _matched(named, relation, only_by_name=isinstance(facts, Mapping))
            return columns, len(named.columns[0]) if named.columns else len(facts)
        if _is_a(facts, "numpy", "ndarray"):
            return _array_columns(facts, relation), len(facts)
        if isinstance(facts, str | bytes | PathLike) or not isinstance(facts, Iterable):
            advice = "\n  = help: `read_table` reads a file" if isinstance(facts, str | PathLike) else ""
            raise AnalyzerError(f"the facts of `{relation.name}` must be rows, not {a_type_of(facts)}{advice}")
    rows = list(facts)
    if not {tuple, list}.issuperset(map(type, rows)) or not {len(relation.columns)}.issuperset(map(len, rows)):
        rows = [_row(row, position, relation) for position, row in enumerate(rows)]
    return [[row[place] for row in rows] for place in range(len(relation.columns))], len(rows)


def _row(row: Any, position: int, relation: core.Relation) -> Sequence[Any]:
    columns = relation.columns
    if [kind for _, kind in columns] == [core.PYTHON] and type(row) not in (tuple, list, dict):
        return (row,)
    if isinstance(row, Mapping) or (is_dataclass(row) and not isinstance(row, core.Branch)):
        try:
            return [row[name] if isinstance(row, Mapping) else getattr(row, name) for name, _ in columns]
        except (KeyError, AttributeError):
            raise _bad_row(relation.name, position, f"expected the fields {', '.join(dict(columns))}") from None
    if isinstance(row, str | bytes | Set) or not isinstance(row, Iterable):
        if len(columns) == 1:
            return (row,)
        found = a_type_of(row)
    else:
        row = tuple(row)
        if len(row) == len(columns):
            return tuple(row)
        found = str(len(row))
    raise _bad_row(relation.name, position, f"expected {counted(len(columns), 'value')}, found {found}")


def _array_columns(rows: Any, relation: core.Relation) -> Sequence[Any]:
    arity = len(relation.columns)
    if rows.ndim == 1 and (arity == 1 or not len(rows)):
        return [_unmasked(rows, relation.name, name) for name, _ in relation.columns]
    if rows.ndim != 2 or rows.shape[1] != arity:
        raise AnalyzerError(f"`{relation.name}` needs an array of shape (rows, {arity}), not {rows.shape}")
    return [_unmasked(rows[:, place], relation.name, name) for place, (name, _) in enumerate(relation.columns)]


def _matched(given: Labelled, relation: core.Relation, only_by_name: bool) -> Sequence[Any]:
    """By name if every column is there. Otherwise by position, unless a name suggests another order."""
    wanted = [column.name for column in relation.columns]
    if all(given.names.count(name) == 1 for name in wanted):
        return [given.columns[given.names.index(name)] for name in wanted]
    if not given.names:
        return [() for _ in wanted]
    fits = len(given.names) == len(wanted) and not only_by_name
    if fits and all(name == own or name not in wanted for name, own in zip(given.names, wanted, strict=True)):
        return given.columns
    raise AnalyzerError(
        f"`{relation.name}` has the columns ({', '.join(wanted)}), but is given ({', '.join(given.names)})\n"
        "  = help: select or rename the columns"
    )


def labelled(facts: Any, relation: str, wanted: Set[str] = frozenset()) -> Labelled | None:
    """None if these facts are not stored in named columns. If all `wanted` ones are there, no other is looked at."""
    if isinstance(facts, Table):
        return Labelled(list(facts.columns), [list(values) for values in facts._by_column()])
    if _is_a(facts, "polars", "LazyFrame"):
        facts = facts.collect()
    if _is_a(facts, "polars", "DataFrame"):
        pairs = [(series.name, series) for series in facts]
    elif _is_a(facts, "pandas", "DataFrame") or isinstance(facts, Mapping):
        pairs = [(str(name), values) for name, values in facts.items()]
    elif _is_a(facts, "pandas", "Series") or _is_a(facts, "polars", "Series"):
        pairs = [(str(facts.name or ""), facts)]
    elif _is_a(facts, "numpy", "ndarray") and facts.dtype.names and facts.ndim == 1:
        pairs = [(name, facts[name]) for name in facts.dtype.names]
    else:
        return None
    if wanted and wanted <= {name for name, _ in pairs}:
        pairs = [(name, values) for name, values in pairs if name in wanted]
    columns = [_series(values, relation, name) for name, values in pairs]
    if len(set(map(len, columns))) > 1:
        raise AnalyzerError(f"the columns given for `{relation}` differ in length")
    return Labelled([name for name, _ in pairs], columns)


def _series(values: Any, relation: str, name: str) -> Any:
    if _is_a(values, "polars", "Series"):
        if values.null_count():
            raise _missing(relation, values.is_null().arg_max(), name)
        is_numeric = values.dtype.is_numeric() and "128" not in str(values.dtype)
        return values.to_numpy() if is_numeric and find_spec("numpy") else values.to_list()
    if _is_a(values, "pandas", "Series"):
        # In a plain column of floats NaN is a value, and None in a column of objects may be `nil`.
        if not (_is_a(values.dtype, "numpy", "dtype") and values.dtype.kind in "fO") and values.hasnans:
            raise _missing(relation, int(values.isna().argmax()), name)
        return values.to_numpy()
    if _is_a(values, "numpy", "ndarray") and values.ndim == 1:
        return _unmasked(values, relation, name)
    if isinstance(values, str | bytes | Set) or not isinstance(values, Iterable):
        raise AnalyzerError(f"a mapping given for `{relation}` must hold columns; for pairs, give its `.items()`")
    return list(values)


def _unmasked(values: Any, relation: str, name: str) -> Any:
    if _is_a(values, "numpy.ma", "MaskedArray") and values.mask.any():
        raise _missing(relation, int(values.mask.argmax()), name)
    return sys.modules["numpy"].asarray(values).reshape(-1)


def _missing(relation: str, position: int, column: str) -> AnalyzerError:
    return _bad_row(relation, position, f"`{column}` is missing; Datalog has no null, so fill it in or drop the row")
