"""The layouts of objects, and the views that code takes of them through struct types."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from zlib import crc32

from analyzer.facts.llvm.tables import Tables
from analyzer.facts.llvm.text import Strings
from analyzer.facts.llvm.type_layout import MAX_BYTES, Type

# Nearly all structs agree on their first member or two.
LEAST_SCALARS_IN_VIEW = 4
# Smaller blocks, and those whose size is a power of two, have the size of some struct by chance.
LEAST_TELLING_SIZE = 72


class Layouts:
    """A view is the sequence of scalars that a struct starts with. Structs that agree that far share the view."""

    def __init__(self, tables: Tables, strings: Strings, pointer_size: int, is_rust: bool) -> None:
        self._tables = tables
        self._strings = strings
        self._pointer_size = pointer_size
        self._is_rust = is_rust
        self._typed: dict[str, Type | None] = {}
        self._structs: defaultdict[int, set[Type]] = defaultdict(set)
        self._prefixes = cache(self._views_of)

    def of(self, type_: Type, *, is_repeated: bool = False, keeps_elements_apart: bool = False) -> str:
        """rustc makes every variable an array of bytes. A packed literal is how compilers spell odd initialisers."""
        size = 0 if is_repeated or type_.size >= MAX_BYTES else type_.size
        is_shapeless = (type_.is_bytes and self._is_rust) or type_.text == "i8" or type_.text.startswith("<{")
        is_typed = not (is_shapeless or keeps_elements_apart) and 0 < type_.size < MAX_BYTES
        layout = self._strings.quoted(type_.text) + "..." * is_repeated if is_typed else f"{size} bytes"
        if layout not in self._typed:
            self._typed[layout] = type_ if is_typed else None
            self._tables.add("layout", layout, size)
            if is_typed:
                self._tables.add("typed", layout)
                for array in [(0, MAX_BYTES, type_.size)] * is_repeated + list(type_.arrays()):
                    self._tables.add("layout_array", layout, *array)
        return layout

    def view(self, struct: Type, offset: int) -> int:
        """The view that reaches the member at this offset."""
        prefixes = self._prefixes(struct)
        reaching = sum(at <= offset for at, _ in prefixes)
        view = prefixes[: max(reaching, LEAST_SCALARS_IN_VIEW)][-1][1] if prefixes else 0
        self._structs[struct.size].add(struct)
        return view

    def finish(self) -> None:
        """Once all code is lowered: where in each layout the views that it takes are right."""
        for size, structs in self._structs.items():
            if len(structs) == 1 and LEAST_TELLING_SIZE <= size < MAX_BYTES and size.bit_count() > 1:
                self._tables.add("only_struct_of_size", size, self.of(*structs))
        for layout, type_ in self._typed.items():
            for start, part in _parts(type_, 0) if type_ else ():
                if (
                    _is_union(part)
                    or part.text[0] == "{"
                    or (part.is_bytes and part is not type_ and part.size >= self._pointer_size)
                ):
                    self._tables.add("layout_storage", layout, start, min(start + part.size, MAX_BYTES))
                for offset in part.offsets:
                    if (start + offset) % self._pointer_size and start + offset < MAX_BYTES:
                        self._tables.add("layout_member", layout, start + offset)
                for view in [0, *(view for _, view in self._prefixes(part))]:
                    self._tables.add("layout_view", layout, start, view)

    def _views_of(self, type_: Type) -> list[tuple[int, int]]:
        prefixes, view = [], 0
        for offset, scalar in _scalars(type_, 0):
            view = crc32(f"{view} {offset} {scalar}".encode()) >> 5 or 1
            prefixes.append((offset, view))
        return prefixes


def _is_union(type_: Type) -> bool:
    return type_.text.startswith("%union.")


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
