"""LLVM's types, with the sizes and offsets that the module's data layout gives them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from analyzer.facts.llvm.text import NAME, closing, split_list

# Offsets must stay within the engine's 32 bits when a few of them are added.
MAX_BYTES = 2**28
# In a register, the elements of a longer array share the parts of the first.
MAX_ELEMENTS_APART = 64
_SIMPLE = re.compile(rf"ptr addrspace\(\d+\)|%{NAME}|\w+")
_FLOAT_BITS = {"half": 16, "bfloat": 16, "float": 32, "double": 64, "x86_fp80": 80, "fp128": 128, "ppc_fp128": 128}
_DEFAULT_LAYOUT = "p:64:64-i1:8-i8:8-i16:16-i32:32-i64:32-f16:16-f32:32-f64:64-f128:128"

Kind = Literal["pointer", "integer", "other", "struct", "array", "vector"]


@dataclass(eq=False)
class Type:
    """`is_word` if it is a scalar as wide as a pointer, and so may hold one."""

    text: str
    kind: Kind
    size: int = 0
    alignment: int = 1
    is_word: bool = False
    members: list[Type] = field(default_factory=list)
    offsets: list[int] = field(default_factory=list)
    count: int = 0

    @property
    def element(self) -> Type:
        return self.members[0]

    @cached_property
    def is_aggregate(self) -> bool:
        return self.kind in ("struct", "array", "vector")

    @cached_property
    def is_bytes(self) -> bool:
        return self.kind == "array" and self.element.text == "i8"

    @cached_property
    def parts(self) -> tuple[int, ...]:
        """The offsets of the words in a register of this type."""
        if self.kind == "struct":
            return tuple(
                at + part for member, at in zip(self.members, self.offsets, strict=True) for part in member.parts
            )
        if self.is_aggregate:
            apart = self.count if self.count * len(self.element.parts) <= MAX_ELEMENTS_APART else 1
            return tuple(self.element.size * index + part for part in self.element.parts for index in range(apart))
        return (0,) if self.is_word else ()

    @cached_property
    def has_pointer(self) -> bool:
        return self.kind == "pointer" or any(member.has_pointer for member in self.members)

    def member(self, index: int) -> tuple[Type, int]:
        """The type and offset of a member or element in a register."""
        if self.kind == "struct":
            return self.members[index], self.offsets[index]
        is_apart = self.count * len(self.element.parts) <= MAX_ELEMENTS_APART
        return self.element, index * self.element.size if is_apart else 0

    def arrays(self, start: int = 0) -> Iterator[tuple[int, int, int]]:
        """The start, end and element size of each array in it."""
        if self.kind == "struct":
            for member, at in zip(self.members, self.offsets, strict=True):
                yield from member.arrays(start + at)
        elif self.kind == "array" and self.size and start < MAX_BYTES:
            yield start, min(start + self.size, MAX_BYTES), min(self.element.size, MAX_BYTES)
            yield from self.element.arrays(start)


class Types:
    def __init__(self, data_layout: str, definitions: dict[str, str], rename: Callable[[str, str], str]) -> None:
        """`rename` gives a struct the name by which all modules know it, from its name here and its members."""
        self._rename = rename
        self._definitions = definitions
        self._known: dict[str, Type] = {}
        self._alignments: dict[str, int] = {}
        self.pointer_size = self._pointer_alignment = 8
        for entry in f"{_DEFAULT_LAYOUT}-{data_layout}".split("-"):
            name, *bits = entry.split(":")
            if name in ("p", "p0"):
                self.pointer_size, self._pointer_alignment = int(bits[0]) // 8, int(bits[1]) // 8
            elif re.fullmatch(r"[ifv]\d+", name):
                self._alignments[name] = int(bits[0]) // 8

    def __getitem__(self, text: str) -> Type:
        if (known := self._known.get(text)) is None:
            known = self._known[text] = self._parse(text)
        return known

    def split(self, text: str) -> tuple[Type, str]:
        """The type that the text starts with, and the rest."""
        if text[0] in "[{<" or text.startswith("target("):
            end = closing(text, 0)
        else:
            simple = _SIMPLE.match(text)
            end = simple.end() if simple else len(text)
        return self[text[:end]], text[end + 1 :]

    def _parse(self, text: str) -> Type:
        if text[0] == "%":
            named = self._parse(self._definitions.get(text, "opaque"))
            named.text = self._rename(text, named.text)
            named = self._known.setdefault(named.text, named)
            return named
        if text.startswith("ptr"):
            return Type(text, "pointer", self.pointer_size, self._pointer_alignment, is_word=True)
        if text[0] == "{" or text.startswith("<{"):
            is_packed = text[0] == "<"
            return self._struct(text, split_list(text[1 + is_packed : -1 - is_packed].strip()), is_packed)
        if text[0] in "[<":
            return self._sequence(text)
        if text[0] == "i" and text[1:].isdigit():
            return self._integer(text, int(text[1:]))
        if bits := _FLOAT_BITS.get(text):
            alignment = self._alignments.get(f"f{bits}", 16)
            return Type(text, "other", _rounded_up(bits // 8, alignment), alignment)
        return Type(text, "other")

    def _integer(self, text: str, bits: int) -> Type:
        widths = sorted(int(name[1:]) for name in self._alignments if name[0] == "i")
        alignment = self._alignments[f"i{next((width for width in widths if width >= bits), widths[-1])}"]
        size = _rounded_up((bits + 7) // 8, alignment)
        return Type(text, "integer", size, alignment, is_word=bits == 8 * self.pointer_size)

    def _struct(self, text: str, member_texts: list[str], is_packed: bool) -> Type:
        struct = Type(text, "struct", members=[self[each] for each in member_texts])
        struct.text = text.replace(", ".join(member_texts), ", ".join(each.text for each in struct.members))
        for member in struct.members:
            alignment = 1 if is_packed else member.alignment
            struct.offsets.append(_rounded_up(struct.size, alignment))
            struct.size = struct.offsets[-1] + member.size
            struct.alignment = max(struct.alignment, alignment)
        struct.size = _rounded_up(struct.size, struct.alignment)
        return struct

    def _sequence(self, text: str) -> Type:
        count_text, _, element_text = text[1:-1].removeprefix("vscale x ").partition(" x ")
        count, element = int(count_text), self[element_text]
        text, size = text.replace(element_text, element.text), count * element.size
        if text[0] == "[":
            return Type(text, "array", size, element.alignment, members=[element], count=count)
        alignment = self._alignments.get(f"v{8 * size}") or 1 << max(size - 1, 0).bit_length()
        return Type(text, "vector", _rounded_up(size, alignment), alignment, members=[element], count=count)


def _rounded_up(size: int, alignment: int) -> int:
    return -(-size // max(alignment, 1)) * max(alignment, 1)
