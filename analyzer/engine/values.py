"""Translates between Python values and the engine's 32-bit words."""

from __future__ import annotations

import struct
from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set, Sized
from contextlib import suppress
from operator import index
from typing import Any, NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import Branch, Datum
from analyzer.engine.native import ffi, lib
from analyzer.errors import a_type_of

_FLOAT = struct.Struct("f")
_WORD = struct.Struct("i")
_NIL = 0
_WIDE_CODES = {"long": "q", "double": "d", "unsigned long": "Q"}


class UnfitValueError(ValueError):
    """A value that its column cannot hold. Of several values or rows, `position` tells which."""

    position = 0


class _Shape(NamedTuple):
    id: int
    branch: str | None
    fields: tuple[str, ...]


def _unfit(value: object, type_name: str) -> UnfitValueError:
    shown = repr(value) if isinstance(value, int | float | str | None) else a_type_of(value)
    return UnfitValueError(f"{shown[:80]} is not a value of type {type_name}")


def _number_word(value: Any) -> int:
    with suppress(TypeError):
        if -(1 << 31) <= (number := index(value)) < 1 << 31:
            return number
    raise _unfit(value, "number")


def _unsigned_word(value: Any) -> int:
    with suppress(TypeError):
        if 0 <= (number := index(value)) < 1 << 32:
            return number - (number >> 31 << 32)
    raise _unfit(value, "unsigned")


def _float_word(value: Any) -> int:
    try:
        word: int = _WORD.unpack(struct.pack("=f", value))[0]
    except (struct.error, OverflowError):
        raise _unfit(value, "float") from None
    return word


_SCALAR_ENCODERS = {"number": _number_word, "unsigned": _unsigned_word, "float": _float_word}


def self_contained_word(value: object, type_name: str) -> int | None:
    """The word of a constant that every engine writes in the same way, and otherwise None."""
    if type_name in _SCALAR_ENCODERS:
        return _SCALAR_ENCODERS[type_name](value)
    return _NIL if value is None else None


def shapes_of(
    types: Mapping[str, core.RecordType | core.SumType],
) -> Iterator[tuple[str, str | None, Sequence[core.Column]]]:
    """Each record type and each branch, with its fields, in the order in which the engine numbers them."""
    for name, declared in types.items():
        if isinstance(declared, core.RecordType):
            yield name, None, declared.fields
        else:
            yield from ((name, branch, fields) for branch, fields in declared.branches.items())


class Codec:
    """Declares a program's types to an engine, and then converts values of those types in both directions."""

    def __init__(self, handle: Any, check: Callable[[int], None]) -> None:
        self._handle = handle
        self._check = check
        self.worker = 0
        self._types: Mapping[str, core.RecordType | core.SumType] = {}
        self._type_count = len(core.KINDS)
        self.type_ids: dict[str, int] = {name: number for number, name in enumerate(core.KINDS)}
        self._shapes: list[_Shape] = []
        self.shape_ids: dict[tuple[str, str | None], int] = {}
        self._symbol_words: dict[str, int] = {}
        self._symbols: dict[int, str] = {}
        self._records: dict[int, Datum] = {_NIL: None}
        # By identity, because hashing a deep value would recurse. `_records` keeps these objects alive.
        self._record_words: dict[int, int] = {}
        # With its type, since 1, 1.0 and True are equal.
        self._object_numbers: dict[tuple[type, object], int] = {}
        self._objects: list[Any] = []
        self._word = ffi.new("dl_value *")
        self._length = ffi.new("uint32_t *")

    def declare(self, types: Mapping[str, core.RecordType | core.SumType], renewed: Iterable[str]) -> None:
        """Takes these as the program's types. Those that are not `renewed` were declared before."""
        self._types = types
        fresh = {name: declared for name, declared in types.items() if name in renewed}
        self.type_ids |= {name: number for number, name in enumerate(fresh, self._type_count)}
        self._type_count += len(fresh)
        for key in [key for key in self.shape_ids if key[0] in fresh]:
            del self.shape_ids[key]
        for declared in fresh.values():
            is_record = isinstance(declared, core.RecordType)
            self._check(lib.dl_add_type(self._handle, lib.DL_RECORD if is_record else lib.DL_SUM))
        for name, branch, columns in shapes_of(fresh):
            shape = _Shape(len(self._shapes), branch, tuple(column.type for column in columns))
            self._shapes.append(shape)
            self.shape_ids[name, branch] = shape.id
            fields = [self.type_ids[field] for field in shape.fields]
            label = (branch or name).encode()
            self._check(lib.dl_add_shape(self._handle, self.type_ids[name], label, fields, len(fields)))

    def rewind(self) -> None:
        """Forgets which words stand for which values, when the engine has."""
        self._symbol_words, self._symbols, self._records, self._record_words = {}, {}, {_NIL: None}, {}
        self._object_numbers, self._objects = {}, []

    def has_nil(self, type_name: str) -> bool:
        return (type_name, None) in self.shape_ids

    def encode(self, value: Any, type_name: str) -> int:
        if type_name == "symbol":
            return self._symbol_word(value)
        if scalar := _SCALAR_ENCODERS.get(type_name):
            return scalar(value)
        if type_name == core.PYTHON:
            return self._object_word(value)
        if type_name not in _WIDE_CODES:
            return self._record_word(value, type_name)
        try:
            return self.encode_wide(array(_WIDE_CODES[type_name], [value]), type_name)[0]
        except (TypeError, OverflowError):
            raise _unfit(value, type_name) from None

    def encode_wide(self, numbers: Any, type_name: str) -> array[int]:
        """`numbers` is a buffer of 64-bit integers or floats."""
        bits = ffi.from_buffer("uint64_t[]", numbers)
        words = array("i", bytes(4 * len(bits)))
        kind, out = self.type_ids[type_name], ffi.from_buffer("dl_value[]", words)
        self._check(lib.dl_wides(self._handle, self.worker, kind, bits, len(bits), out))
        return words

    def encode_column(self, values: Sequence[Any], type_name: str) -> array[int]:
        # If the quick way fails, the slow one finds the value to blame.
        try:
            if type_name == "number":
                return array("i", values)
            if type_name == "symbol":
                return self._symbol_column(values)
            if type_name in _WIDE_CODES:
                return self.encode_wide(array(_WIDE_CODES[type_name], values), type_name)
            if type_name == "unsigned":
                return array("i", array("I", values).tobytes())
        except (TypeError, OverflowError, UnicodeEncodeError):
            pass
        words = array("i")
        try:
            for value in values:
                words.append(self.encode(value, type_name))
        except UnfitValueError as error:
            error.position = len(words)
            raise
        return words

    def encode_rows(self, given: Iterable[Sequence[Any]], relation: core.Relation) -> array[int]:
        """The rows end to end."""
        rows, arity = list(given), len(relation.columns)
        if not all(kind is tuple or kind is list for kind in set(map(type, rows))) or set(map(len, rows)) - {arity}:
            for position, row in enumerate(rows):
                if isinstance(row, str | bytes | Mapping | Set) or not isinstance(row, Sized) or len(row) != arity:
                    error = UnfitValueError(f"expected {arity} value{'s' * (arity != 1)} in a tuple")
                    error.position = position
                    raise error
        words = array("i", bytes(4 * arity * len(rows)))
        for place, (values, column) in enumerate(zip(zip(*rows, strict=True), relation.columns, strict=False)):
            words[place::arity] = self.encode_column(values, column.type)
        return words

    def _symbol_column(self, texts: Sequence[Any]) -> array[int]:
        known = self._symbol_words
        fresh = [text for text in dict.fromkeys(texts) if text not in known]
        data = [str.encode(text, "utf-8", "surrogateescape") for text in fresh]
        ids = ffi.new("dl_value[]", len(fresh))
        self._check(lib.dl_symbols(self._handle, self.worker, b"".join(data), list(map(len, data)), len(data), ids))
        known.update(zip(fresh, ffi.unpack(ids, len(fresh)), strict=True))
        return array("i", map(known.__getitem__, texts))

    def _symbol_word(self, text: Any) -> int:
        if not isinstance(text, str):
            raise _unfit(text, "symbol")
        word = self._symbol_words.get(text)
        if word is None:
            try:
                data = text.encode("utf-8", "surrogateescape")
            except UnicodeEncodeError:
                raise _unfit(text, "symbol") from None
            self._check(lib.dl_symbols(self._handle, self.worker, data, [len(data)], 1, self._word))
            word = self._symbol_words[text] = self._word[0]
        return word

    def _object_word(self, value: object) -> int:
        try:
            number = self._object_numbers.setdefault((type(value), value), len(self._objects))
        except TypeError:
            raise UnfitValueError(
                f"{a_type_of(value)} that cannot be hashed is not a value of type {core.PYTHON}"
            ) from None
        if number == len(self._objects):
            self._objects.append(value)
        words = [self.shape_ids[core.PYTHON, core.PYTHON_BRANCH], number]
        self._check(lib.dl_record(self._handle, self.worker, words, self._word))
        return int(self._word[0])

    def _parts(self, value: Any, type_name: str) -> tuple[_Shape, Sequence[Datum]]:
        branch, fields = (value.name, value.fields) if isinstance(value, Branch) else (None, value)
        number = self.shape_ids.get((type_name, branch))
        shape = None if number is None else self._shapes[number]
        if shape is None or not isinstance(fields, tuple | list) or len(fields) != len(shape.fields):
            raise _unfit(value, type_name)
        return shape, fields

    def _known_word(self, value: Any, type_name: str) -> int | None:
        if type_name not in self._types or type_name == core.PYTHON:
            return self.encode(value, type_name)
        if value is None and self.has_nil(type_name):
            return _NIL
        word = self._record_words.get(id(value))
        if word is not None and self._parts(value, type_name)[0].id == lib.dl_record_words(self._handle, word)[0]:
            return word
        return None

    def _record_word(self, value: Any, type_name: str) -> int:
        word = self._known_word(value, type_name)
        if word is not None:
            return word
        shape, fields = self._parts(value, type_name)
        stack = [(shape, fields, [shape.id])]
        while True:
            shape, fields, words = stack[-1]
            if len(words) > len(fields):
                self._check(lib.dl_record(self._handle, self.worker, words, self._word))
                stack.pop()
                if not stack:
                    return int(self._word[0])
                stack[-1][2].append(self._word[0])
                continue
            field, field_type = fields[len(words) - 1], shape.fields[len(words) - 1]
            word = self._known_word(field, field_type)
            if word is None:
                shape, fields = self._parts(field, field_type)
                stack.append((shape, fields, [shape.id]))
            else:
                words.append(word)

    def decode(self, word: int, type_name: str) -> Datum:
        return self.decode_column([word], type_name)[0]

    def decode_column(self, words: Sequence[int], type_name: str) -> Sequence[Datum]:
        if type_name == "number":
            return words
        if type_name == "symbol":
            symbols = self._symbols
            for word in set(words).difference(symbols) if len(words) > len(symbols) else words:
                if word not in symbols:
                    text = lib.dl_symbol_text(self._handle, word, self._length)
                    symbols[word] = ffi.unpack(text, self._length[0]).decode("utf-8", "surrogateescape")
            return list(map(symbols.__getitem__, words))
        if type_name == "unsigned":
            return [word & 0xFFFFFFFF for word in words]
        if type_name == "float":
            return [_FLOAT.unpack(_WORD.pack(word))[0] for word in words]
        if type_name in _WIDE_CODES:
            return self.decode_wide(array("i", words), type_name).tolist()
        return [self._record(word) for word in words]

    def decode_wide(self, words: Any, type_name: str) -> array[Any]:
        """`words` is a buffer of 32-bit integers."""
        ids = ffi.from_buffer("dl_value[]", words)
        numbers = array(_WIDE_CODES[type_name], bytes(8 * len(ids)))
        lib.dl_wide_bits(self._handle, self.type_ids[type_name], ids, len(ids), ffi.from_buffer("uint64_t[]", numbers))
        return numbers

    def decode_rows(self, start: Any, count: int, types: Sequence[str]) -> list[tuple[Datum, ...]]:
        if not types or not count:
            return [()] * int(count)
        words = ffi.unpack(start, count * len(types))
        columns = [self.decode_column(words[place :: len(types)], name) for place, name in enumerate(types)]
        return list(zip(*columns, strict=True))

    def collected_words(self, symbol: int) -> Sequence[int]:
        """The values that `DL_COLLECT` put in a symbol."""
        text = lib.dl_symbol_text(self._handle, symbol, self._length)
        return array("i", ffi.unpack(text, self._length[0])).tolist()

    def _record(self, root: int) -> Datum:
        records, stack = self._records, [root]
        while stack:
            if stack[-1] in records:
                stack.pop()
                continue
            words = lib.dl_record_words(self._handle, stack[-1])
            shape = self._shapes[words[0]]
            if shape.branch == core.PYTHON_BRANCH:
                records[stack.pop()] = self._objects[words[1]]
                continue
            fields = list(zip(words[1 : 1 + len(shape.fields)], shape.fields, strict=True))
            missing = [word for word, type_name in fields if type_name not in core.KINDS and word not in records]
            if missing:
                stack += missing
                continue
            values = tuple(self.decode(word, type_name) for word, type_name in fields)
            record = records[stack[-1]] = values if shape.branch is None else Branch(shape.branch, values)
            self._record_words[id(record)] = stack.pop()
        return records[root]
