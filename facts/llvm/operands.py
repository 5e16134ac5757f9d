"""Reads operands, and works out the addresses in constants."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from analyzer.facts.llvm.text import opening, split_list
from analyzer.facts.llvm.type_layout import MAX_BYTES, Type, Types

_EXPRESSION = re.compile(
    r"(getelementptr|bitcast|addrspacecast|ptrtoint|ptrtoaddr|inttoptr|trunc|add|sub|xor|splat|ptrauth|blockaddress"
    r"|extractelement|insertelement|shufflevector)(?: (?:inbounds|nuw|nusw|nsw|inrange\([^)]*\)))* ?\Z"
)
_INTEGER = re.compile(r"-?\d+")


class Operand(NamedTuple):
    type: Type
    value: str


class Address(NamedTuple):
    """A symbol's address plus an offset, found at some offset in a constant."""

    at: int
    symbol: str
    offset: int


def integer(value: str) -> int | None:
    return int(value) if _INTEGER.fullmatch(value) else None


class Operands:
    def __init__(self, types: Types, aliases: dict[str, str]) -> None:
        self._types = types
        self._aliases = aliases
        self._known: dict[str, Operand] = {}

    def read(self, text: str) -> Operand:
        """From a type, any attributes, and a value."""
        if (known := self._known.get(text)) is None:
            type_, rest = self._types.split(text)
            known = self._known[text] = Operand(type_, last_value(rest))
        return known

    def addresses(self, constant: Operand, at: int = 0) -> Iterator[Address]:
        type_, value = constant
        if "@" not in value:
            return
        if value in self._aliases:
            yield from self.addresses(Operand(type_, self._aliases[value]), at)
        elif value[0] == "@":
            yield Address(at, value, 0)
        elif value[0] in "[{<":
            brackets = 2 if value.startswith("<{") else 1
            for index, item in enumerate(split_list(value[brackets:-brackets].strip())):
                if "@" in item:
                    yield from self.addresses(self.read(item), at + _offset_in(type_, index))
        else:
            yield from self._expression(constant, at)

    def _expression(self, constant: Operand, at: int) -> Iterator[Address]:
        operator = constant.value.partition(" ")[0].partition("(")[0]
        items = split_list(constant.value[opening(constant.value) + 1 : -1])
        if operator == "blockaddress":
            return
        if operator == "getelementptr":
            yield from self._moved(self.read(items[1]), at, self._distance(self._types[items[0]], items[2:]))
        elif operator == "splat":
            for part in constant.type.parts:
                yield from self.addresses(self.read(items[0]), at + part)
        elif operator in ("add", "sub"):
            left, right = map(self.read, items)
            distance = integer(right.value) or 0
            yield from self._moved(left, at, distance if operator == "add" else -distance)
            if operator == "add":
                yield from self._moved(right, at, integer(left.value) or 0)
        else:
            for item in items[:1] if operator == "ptrauth" else items:
                yield from self.addresses(
                    self.read(item.rpartition(" to ")[0] if len(items) == 1 and " to " in item else item), at
                )

    def _moved(self, base: Operand, at: int, distance: int) -> Iterator[Address]:
        for address in self.addresses(base, at):
            offset = address.offset + distance
            yield address._replace(offset=offset if 0 <= offset < MAX_BYTES else address.offset)

    def _distance(self, source: Type, indices: list[str]) -> int:
        numbers = [integer(self.read(index).value) or 0 for index in indices]
        distance = numbers[0] * source.size if numbers else 0
        for number in numbers[1:]:
            if source.kind == "struct":
                source, offset = source.member(number)
            else:
                # An index past the end still means an element of this array.
                source, offset = source.element, (number if 0 <= number < source.count else 0) * source.element.size
            distance += offset
        return distance


def _offset_in(aggregate: Type, index: int) -> int:
    """Callers that want only the symbols of a constant read it as a pointer."""
    if aggregate.kind == "struct":
        return aggregate.offsets[index]
    return index * aggregate.element.size if aggregate.is_aggregate else 0


def last_value(text: str) -> str:
    """The value at the end of a text that may start with attributes."""
    if not text or text[-1] not in ")]}>":
        return text.rpartition(" ")[2]
    start = opening(text)
    expression = _EXPRESSION.search(text, 0, start) if text[-1] == ")" else None
    return text[expression.start() if expression else start :]
