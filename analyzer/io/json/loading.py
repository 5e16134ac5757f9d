"""Facts from JSON: an array of rows, each an array of values or an object with the columns' names."""

from __future__ import annotations

import json
import re
import struct
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from analyzer.datalog import core
from analyzer.datalog.check.constants import RANGES
from analyzer.datalog.source import decode_text
from analyzer.engine.database import Database
from analyzer.errors import AnalyzerError
from analyzer.io.channels import Channel
from analyzer.io.messages import located, quoted
from analyzer.io.streams import open_text
from analyzer.io.styles import BRANCH_KEY
from analyzer.text import counted

DEEPEST_RECORD = 200
_Types = Mapping[str, core.RecordType | core.SumType]
_REALS = ("float", "double")
_NOT_FINITE = ("inf", "-inf", "nan", "-nan")
_SPACE = re.compile(r"[ \t\r\n]*")
# Those from DC80 stand for the bytes of a symbol that is not UTF-8.
_LONE_SURROGATE = re.compile("[\ud800-\udc7f\udd00-\udfff]")


class _UnfitError(ValueError):
    """A row that is JSON, but no fact of the relation."""


class _Rows:
    """Decodes one row at a time, so that it knows where each is, and no tree of the whole file is built."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._decoder = json.JSONDecoder(object_pairs_hook=_unique_keys, parse_float=_finite_float)
        self.position = 0

    def _accept(self, mark: str) -> bool:
        space = _SPACE.match(self._text, self.position)
        assert space
        is_there = self._text.startswith(mark, space.end())
        self.position = space.end() + len(mark) * is_there
        return is_there

    def __iter__(self) -> Iterator[Any]:
        if not self._accept("["):
            raise _UnfitError("expected one JSON array that holds all the rows")
        is_closed = self._accept("]")
        while not is_closed:
            self._accept("")
            row, end = self._decoder.raw_decode(self._text, self.position)
            yield row
            self.position = end
            is_closed = not self._accept(",")
            if is_closed and not self._accept("]"):
                raise _UnfitError("not valid JSON: expected `,` or `]` after a row")
        self._accept("")
        if self.position < len(self._text):
            raise _UnfitError("there is more after the array of rows; one array must hold them all")


def load_json(database: Database, channel: Channel) -> None:
    with open_text(channel) as (head, rest):
        text = decode_text(b"".join((head, *rest)), channel.place)
    rows = _Rows(text)

    def facts() -> Iterator[tuple[core.Datum, ...]]:
        relation, types = channel.relation, database.program.types
        try:
            for row in rows:
                yield (
                    ()
                    if row is None and not relation.columns
                    else _fields(row, relation.name, relation.columns, types, 0)
                )
            return
        except json.JSONDecodeError as error:
            headline, position = f"not valid JSON: {error.msg.removesuffix(' at').lower()}", error.pos
        except _UnfitError as error:
            headline, position = str(error), rows.position
        except RecursionError:
            headline, position = f"a value is nested more than {DEEPEST_RECORD} deep", rows.position
        except ValueError:
            headline, position = "a number has too many digits", rows.position
        line, column = text.count("\n", 0, position) + 1, position - text.rfind("\n", 0, position)
        raise AnalyzerError(located(headline, f"{channel.place}:{line}:{column}"))

    database.insert(channel.relation.name, facts())


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        raise _UnfitError("an object has the same key twice")
    return members


def _finite_float(text: str) -> float:
    number = float(text)
    if abs(number) == float("inf"):
        raise _UnfitError(f"{quoted(text)} is out of range")
    return number


def _fields(
    value: Any, owner: str, columns: Sequence[core.Column], types: _Types, depth: int
) -> tuple[core.Datum, ...]:
    if depth > DEEPEST_RECORD:
        raise RecursionError
    if isinstance(value, dict):
        names = [column.name for column in columns]
        if value.keys() != set(names):
            raise _UnfitError(f"`{owner}` needs the keys {', '.join(names)}, but has {quoted(', '.join(value))}")
        value = [value[name] for name in names]
    if not isinstance(value, list):
        raise _UnfitError(f"`{owner}` needs an array or an object, but has {_shown(value)}")
    if len(value) != len(columns):
        raise _UnfitError(f"`{owner}` needs {counted(len(columns), 'value')}, but has {len(value)}")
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
            raise _UnfitError(f"{_shown(value)} is out of range for `{column.name}` of `{owner}`, a {kind}")
        return float(value) if column.type in _REALS else int(value)
    raise _UnfitError(f"`{column.name}` of `{owner}` needs a value of type `{column.type}`, but has {_shown(value)}")


def _branch_parts(value: Any) -> tuple[str, Any]:
    """The name is empty if the value has neither form of a branch."""
    if isinstance(value, dict) and isinstance(value.get(BRANCH_KEY), str):
        return value.pop(BRANCH_KEY), value
    if isinstance(value, list) and value and isinstance(value[0], str) and value[0].startswith(BRANCH_KEY):
        return value[0].removeprefix(BRANCH_KEY), value[1:]
    return "", None


def _is_in_range(number: float, kind: str) -> bool:
    if kind in RANGES:
        return int(number) in RANGES[kind]
    try:
        (rounded,) = struct.unpack("=f", struct.pack("=f", float(number))) if kind == "float" else (float(number),)
    except OverflowError:
        return False
    return bool(rounded) == bool(number)


def _shown(value: Any) -> str:
    if isinstance(value, list | dict):
        return "an array" if isinstance(value, list) else "an object"
    return quoted(value) if isinstance(value, str) else quoted(json.dumps(value))[1:-1]
