"""Translates between Python values and the engine's 32-bit words."""

from __future__ import annotations

import struct
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import Branch, Datum
from analyzer.engine.native import ffi, lib

_FLOAT = struct.Struct("f")
_WORD = struct.Struct("i")
_NIL = 0


class UnfitValueError(ValueError):
    """A value that its column cannot hold."""


class _Shape(NamedTuple):
    id: int
    branch: str | None
    fields: tuple[str, ...]


def _unfit(value: object, type_name: str) -> UnfitValueError:
    shown = repr(value) if isinstance(value, int | float | str | None) else f"a {type(value).__name__}"
    return UnfitValueError(f"{shown[:80]} is not a value of type {type_name}")


def _number_word(value: Any) -> int:
    if not isinstance(value, int) or not -(1 << 31) <= value < 1 << 31:
        raise _unfit(value, "number")
    return value


def _unsigned_word(value: Any) -> int:
    if not isinstance(value, int) or not 0 <= value < 1 << 32:
        raise _unfit(value, "unsigned")
    return value - (value >> 31 << 32)


def _float_word(value: Any) -> int:
    try:
        word: int = _WORD.unpack(struct.pack("=f", value))[0]
    except (struct.error, OverflowError):
        raise _unfit(value, "float") from None
    return word


class Codec:
    """Declares a program's types to an engine, and then converts values of those types in both directions."""

    def __init__(self, handle: Any, program: core.Program, check: Callable[[int], None]) -> None:
        self._handle = handle
        self._check = check
        self._types = program.types
        self.type_ids = {name: number for number, name in enumerate((*core.KINDS, *program.types))}
        self._shapes: list[_Shape] = []
        self._shape_of: dict[tuple[str, str | None], _Shape] = {}
        self._symbol_words: dict[str, int] = {}
        self._symbols: dict[int, str] = {}
        self._records: dict[int, Datum] = {_NIL: None}
        # By identity, because hashing a deep value would recurse. `_records` keeps these objects alive.
        self._record_words: dict[int, int] = {}
        self._word = ffi.new("dl_value *")
        self._length = ffi.new("uint32_t *")
        self._scalar_encoders: dict[str, Callable[[Any], int]] = {
            "number": _number_word,
            "unsigned": _unsigned_word,
            "float": _float_word,
        }
        self._declare_types()

    def _declare_types(self) -> None:
        for name, declared in self._types.items():
            is_record = isinstance(declared, core.RecordType)
            self._check(lib.dl_add_type(self._handle, lib.DL_RECORD if is_record else lib.DL_SUM))
            branches = [(None, declared.fields)] if isinstance(declared, core.RecordType) else declared.branches.items()
            for branch, columns in branches:
                shape = _Shape(len(self._shapes), branch, tuple(column.type for column in columns))
                self._shapes.append(shape)
                self._shape_of[name, branch] = shape
                fields = [self.type_ids[field] for field in shape.fields]
                label = (branch or name).encode()
                self._check(lib.dl_add_shape(self._handle, self.type_ids[name], label, fields, len(fields)))

    def shape_id(self, type_name: str, branch: str | None) -> int:
        return self._shape_of[type_name, branch].id

    def encode(self, value: Any, type_name: str) -> int:
        if type_name == "symbol":
            return self._symbol_word(value)
        scalar = self._scalar_encoders.get(type_name)
        return scalar(value) if scalar else self._record_word(value, type_name)

    def _symbol_word(self, text: Any) -> int:
        if not isinstance(text, str):
            raise _unfit(text, "symbol")
        word = self._symbol_words.get(text)
        if word is None:
            try:
                data = text.encode("utf-8", "surrogateescape")
            except UnicodeEncodeError:
                raise _unfit(text, "symbol") from None
            self._check(lib.dl_symbols(self._handle, data, [len(data)], 1, self._word))
            word = self._symbol_words[text] = self._word[0]
        return word

    def _parts(self, value: Any, type_name: str) -> tuple[_Shape, Sequence[Datum]]:
        branch, fields = (value.name, value.fields) if isinstance(value, Branch) else (None, value)
        shape = self._shape_of.get((type_name, branch))
        if shape is None or not isinstance(fields, tuple | list) or len(fields) != len(shape.fields):
            raise _unfit(value, type_name)
        return shape, fields

    def _known_word(self, value: Any, type_name: str) -> int | None:
        if type_name not in self._types:
            return self.encode(value, type_name)
        if value is None and (type_name, None) in self._shape_of:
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
                self._check(lib.dl_record(self._handle, words, self._word))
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
        return [self._record(word) for word in words]

    def _record(self, root: int) -> Datum:
        records, stack = self._records, [root]
        while stack:
            if stack[-1] in records:
                stack.pop()
                continue
            words = lib.dl_record_words(self._handle, stack[-1])
            shape = self._shapes[words[0]]
            fields = list(zip(words[1 : 1 + len(shape.fields)], shape.fields, strict=True))
            missing = [word for word, type_name in fields if type_name in self._types and word not in records]
            if missing:
                stack += missing
                continue
            values = tuple(self.decode(word, type_name) for word, type_name in fields)
            record = records[stack[-1]] = values if shape.branch is None else Branch(shape.branch, values)
            self._record_words[id(record)] = stack.pop()
        return records[root]
