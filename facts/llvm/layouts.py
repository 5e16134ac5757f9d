"""The layouts of objects, and the views that code takes of them through struct types."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from zlib import crc32

from analyzer.facts.llvm.tables import Tables
from analyzer.facts.llvm.text import Strings
from analyzer.facts.llvm.type_layout import MAX_BYTES, Type

# As a base, a C++ class has a type of its own, without its padding and its virtual bases.
_DECORATION = re.compile(r"\A%\w+\.|(?:\.base)?(?:\.[0-9a-f]+)*\Z")


class Layouts:
    """A view is the sequence of scalars that a struct starts with, and an outline that of its pointers alone.

    Both are hashes, so that modules agree on them. A collision lets a struct fit one more object, which loses nothing.
    """

    def __init__(self, tables: Tables, strings: Strings, pointer_size: int, is_rust: bool) -> None:
        self._tables = tables
        self._strings = strings
        self._pointer_size = pointer_size
        self.is_rust = is_rust
        self._known: set[str] = set()
        self._views = cache(lambda type_: _prefixes(_scalars(type_, 0)))
        self._outlines = cache(lambda type_: _prefixes(each for each in _scalars(type_, 0) if each[1] == "ptr"))

    def of(self, type_: Type, *, is_repeated: bool = False, keeps_elements_apart: bool = False) -> str:
        """rustc makes every variable an array of bytes. A packed literal is how compilers spell odd initialisers."""
        size = 0 if is_repeated or type_.size >= MAX_BYTES else type_.size
        is_shapeless = (type_.is_bytes and self.is_rust) or type_.text == "i8" or type_.text.startswith("<{")
        is_typed = not (is_shapeless or keeps_elements_apart) and 0 < type_.size < MAX_BYTES
        layout = self._strings.quoted(type_.text) + "..." * is_repeated if is_typed else f"{size} bytes"
        if layout not in self._known:
            self._known.add(layout)
            self._tables.add("layout", layout, size)
            if is_typed:
                self._describe(layout, type_, is_repeated)
        return layout

    def view(self, struct: Type) -> int:
        return _last(self._views(struct))

    def outline(self, struct: Type, end: int) -> int:
        """Of the pointers that lie before an offset."""
        return _last([each for each in self._outlines(struct) if each[0] < end])

    def _describe(self, layout: str, type_: Type, is_repeated: bool) -> None:
        add = self._tables.add
        add("typed", layout)
        for array in [(0, MAX_BYTES, type_.size)] * is_repeated + list(type_.arrays()):
            add("layout_array", layout, *array)
        if is_repeated and is_record(type_):
            add("struct_type", layout, type_.size, self.outline(type_, type_.size))
            add("struct_view", layout, self.view(type_))
            add("struct_name", layout, _DECORATION.sub("", self._strings.plain(type_.text)))
        if type_.is_word:
            add(f"layout_{type_.kind}", layout, 0)
        for start, part in _parts(type_, 0):
            is_buffer = _is_buffer(part) and not (part is type_ and part.is_bytes) and part.size >= self._pointer_size
            if _is_union(part) or part.text[0] == "{" or is_buffer:
                add("layout_storage", layout, start, min(start + part.size, MAX_BYTES))
            if is_buffer:
                add("layout_buffer", layout, start, min(start + part.size, MAX_BYTES))
            for member, offset in zip(part.members, part.offsets or [0], strict=False):
                if (start + offset) % self._pointer_size and start + offset < MAX_BYTES:
                    add("layout_member", layout, start + offset)
                if member.is_word and (member.has_pointer or part.kind != "array") and start + offset < MAX_BYTES:
                    add(f"layout_{member.kind}", layout, start + offset)
            for _, view in [(0, 0), *self._views(part)]:
                add("layout_view", layout, start, view)
            if is_record(part):
                add("layout_struct", layout, start, self.of(part, is_repeated=True))
                for _, outline in self._outlines(part):
                    add("layout_outline", layout, start, outline)


def is_record(type_: Type) -> bool:
    """A literal struct is how a calling convention splits another, so it says nothing about the object."""
    return type_.kind == "struct" and type_.text[0] == "%" and not _is_union(type_) and 0 < type_.size < MAX_BYTES


def struct_within(type_: Type, offset: int, size: int) -> Type | None:
    """The struct of this size at an offset of a type."""
    return next((part for start, part in _parts(type_, 0) if (start, part.size) == (offset, size)), None)


def _is_union(type_: Type) -> bool:
    return type_.text.startswith("%union.")


def _is_buffer(type_: Type) -> bool:
    """An array of bytes, or a union of arrays of numbers."""
    is_numbers = _is_union(type_) and not type_.has_pointer and any(each.kind == "array" for each in type_.members[:1])
    return type_.is_bytes or is_numbers


def _last(prefixes: list[tuple[int, int]]) -> int:
    return prefixes[-1][1] if prefixes else 0


def _prefixes(scalars: Iterable[tuple[int, str]]) -> list[tuple[int, int]]:
    """For each scalar, its offset and a positive hash of the sequence up to it."""
    prefixes, digest = [], 0
    for offset, scalar in scalars:
        digest = crc32(f"{offset} {scalar},".encode(), digest)
        prefixes.append((offset, digest >> 1 or 1))
    return prefixes


def _scalars(type_: Type, start: int) -> Iterator[tuple[int, str]]:
    """Arrays of bytes are left out, since they may be padding that a derived class fills."""
    if _is_union(type_):
        yield start, "union"
    elif type_.kind == "struct":
        for member, offset in zip(type_.members, type_.offsets, strict=True):
            yield from _scalars(member, start + offset)
    elif not type_.is_bytes:
        yield start, f"[{type_.element.size}]" if type_.is_aggregate else type_.text


def _parts(type_: Type, start: int) -> Iterator[tuple[int, Type]]:
    """The aggregates in a type, within the first element of each array."""
    if type_.is_aggregate and start < MAX_BYTES:
        yield start, type_
        for member, offset in zip(type_.members, type_.offsets or [0], strict=False):
            yield from _parts(member, start + offset)
