"""Facts from JSON: an array of rows, each an array of values or an object with the columns' names."""

from __future__ import annotations

import json
import re
import struct
from collections.abc import Mapping, Sequence
from typing import Any

from analyzer.datalog import core
from analyzer.datalog.source import decode_text
from analyzer.engine.database import Database
from analyzer.io.channels import Channel
from analyzer.io.json.reading import JsonReader, UnfitError
from analyzer.io.messages import quoted
from analyzer.io.streams import read_whole
from analyzer.io.styles import BRANCH_KEY
from analyzer.text import counted

DEEPEST_RECORD = 200
_Types = Mapping[str, core.RecordType | core.SumType]
_REALS = ("float", "double")
_NOT_FINITE = ("inf", "-inf", "nan", "-nan")
# Those from DC80 stand for the bytes of a symbol that is not UTF-8.
_LONE_SURROGATE = re.compile("[\ud800-\udc7f\udd00-\udfff]")


def load_json(database: Database, channel: Channel) -> None:
    reader = JsonReader(decode_text(read_whole(channel.path), channel.place), channel.place)
    relation, types = channel.relation, database.program.types

    def fact(row: Any) -> tuple[core.Datum, ...]:
        return () if row is None and not relation.columns else _fields(row, relation.name, relation.columns, types, 0)

    with reader.locating_errors(too_deep=f"more than {DEEPEST_RECORD} deep"):
        facts = list(map(fact, reader.items()))
    database.insert(relation.name, facts)


def _fields(
    value: Any, owner: str, columns: Sequence[core.Column], types: _Types, depth: int
) -> tuple[core.Datum, ...]:
    if depth > DEEPEST_RECORD:
        raise RecursionError
    if isinstance(value, dict):
        names = [column.name for column in columns]
        if value.keys() != set(names):
            raise UnfitError(f"`{owner}` needs the keys {', '.join(names)}, but has {quoted(', '.join(value))}")
        value = [value[name] for name in names]
    if not isinstance(value, list):
        raise UnfitError(f"`{owner}` needs an array or an object, but has {_shown(value)}")
    if len(value) != len(columns):
        raise UnfitError(f"`{owner}` needs {counted(len(columns), 'value')}, but has {len(value)}")
    return tuple([_datum(field, owner, column, types, depth) for field, column in zip(value, columns, strict=True)])


def _datum(value: Any, owner: str, column: core.Column, types: _Types, depth: int) -> core.Datum:
    declared = types.get(column.type)
    if isinstance(declared, core.RecordType):
        return None if value is None else _fields(value, column.type, declared.fields, types, depth + 1)
    if declared is not None:
        name, fields = _branch_parts(value)
        if name in declared.branches:
            return core.Branch(name, _fields(fields, f"${name}", declared.branches[name], types, depth + 1))
    elif column.type == "symbol":
        if isinstance(value, str) and (value.isascii() or not _LONE_SURROGATE.search(value)):
            return value
    elif value in _NOT_FINITE and column.type in _REALS:
        return float(value)
    elif type(value) in (int, float) and (column.type in _REALS or value % 1 == 0):
        if not _is_in_range(value, column.type):
            kind = f"{64 if column.type in core.WIDE_KINDS else 32}-bit {column.type}"
            raise UnfitError(f"{_shown(value)} is out of range for `{column.name}` of `{owner}`, a {kind}")
        return float(value) if column.type in _REALS else int(value)
    raise UnfitError(f"`{column.name}` of `{owner}` needs a value of type `{column.type}`, but has {_shown(value)}")


def _branch_parts(value: Any) -> tuple[str, Any]:
    """The name is empty if the value has neither form of a branch."""
    if isinstance(value, dict) and isinstance(value.get(BRANCH_KEY), str):
        return value.pop(BRANCH_KEY), value
    if isinstance(value, list) and value and isinstance(value[0], str) and value[0].startswith(BRANCH_KEY):
        return value[0].removeprefix(BRANCH_KEY), value[1:]
    return "", None


def _is_in_range(number: float, kind: str) -> bool:
    if kind in core.INTEGER_RANGES:
        return int(number) in core.INTEGER_RANGES[kind]
    try:
        (rounded,) = struct.unpack("=f", struct.pack("=f", float(number))) if kind == "float" else (float(number),)
    except OverflowError:
        return False
    return bool(rounded) == bool(number)


def _shown(value: Any) -> str:
    if isinstance(value, list | dict):
        return "an array" if isinstance(value, list) else "an object"
    return quoted(value) if isinstance(value, str) else quoted(json.dumps(value))[1:-1]
