"""The operands of one function as terms. An aggregate is a term for each scalar in it."""

from __future__ import annotations

import re
import struct
from functools import cache

from analyzer.facts.llvm.operands import Operand, integer
from analyzer.facts.llvm.paths.routine import ZERO, Routine, Term, number
from analyzer.facts.llvm.program import Program
from analyzer.facts.llvm.text import split_list
from analyzer.facts.llvm.type_layout import Type

MAX_WORDS = 16
_REAL = re.compile(r"-?\d+\.\d+e[-+]\d+|0x[0-9A-F]{16}")
_WORDS = {"null": 0, "zeroinitializer": 0, "false": 0, "true": 1, "undef": 0, "poison": 0}


@cache
def scalars(type_: Type) -> tuple[tuple[int, Type], ...]:
    """The first scalars of a type, with their offsets."""
    if not type_.is_aggregate:
        return ((0, type_),) if type_.size else ()
    return tuple(
        (at + offset, scalar) for at, member in members(type_, MAX_WORDS) for offset, scalar in scalars(member)
    )[:MAX_WORDS]


def members(type_: Type, most: int) -> list[tuple[int, Type]]:
    if type_.kind == "struct":
        return list(zip(type_.offsets, type_.members, strict=True))
    return [(index * type_.element.size, type_.element) for index in range(min(type_.count, most))]


def items(constant: Operand) -> list[str]:
    """Those of a struct, array or vector that is written out."""
    brackets = 2 if constant.value.startswith("<{") and constant.type.kind == "struct" else 1
    return split_list(constant.value[brackets:-brackets].strip())


def bits_of(type_: Type) -> int:
    return min(int(type_.text[1:]), 64) if type_.kind == "integer" else 64


def literal(value: str) -> int | None:
    """A real number of any width is kept as the bits of a `float`."""
    if _REAL.fullmatch(value):
        real = struct.unpack(">d", bytes.fromhex(value[2:]))[0] if value[1] == "x" else float(value)
        return int(struct.unpack("i", struct.pack("f", real))[0]) if abs(real) < 1e38 else None
    if value.startswith("inttoptr ("):
        return integer(value.split()[2])
    return _WORDS.get(value, integer(value))


class Terms:
    def __init__(self, program: Program, routine: Routine) -> None:
        self._program = program
        self._routine = routine
        # The stack slots that stay in memory, by register, and how the source spells registers.
        self.locals: dict[str, str] = {}
        self.spellings: dict[str, str] = {}
        # The registers that hold the address of a member, with its size.
        self.member_sizes: dict[str, int] = {}

    def of(self, operand: Operand, *, is_only_read: bool = False) -> Term:
        routine, value = self._routine, operand.value
        if value in self.locals:
            return routine.address("local", self.locals[value])
        if value[:1] == "%":
            term = routine.read(value)
            if term.register and value in self.spellings:
                routine.block.spellings.setdefault(term.register, self.spellings[value])
            return term
        if (known := literal(value)) is not None:
            return number(known)
        addresses = list(self._program.module.operands.addresses(operand))
        if len(addresses) != 1:
            return routine.compute("unknown")
        id = self._program.id(addresses[0].symbol)
        if not is_only_read:
            self._program.add_once("image_may_change", id)
        return routine.address("global", id).moved(addresses[0].offset)

    def words(self, operand: Operand) -> list[Term]:
        """A null that is kept or passed on is marked, so that its origin can be told."""
        type_, value = operand
        if not type_.is_aggregate:
            return [self._routine.act("null") if value == "null" else self.of(operand)] if type_.size else []
        if value[:1] == "%":
            return [self._routine.read(f"{value}+{offset}") for offset, _ in scalars(type_)]
        if value[:1] in "[{<":
            read = self._program.module.operands.read
            return [word for item in items(operand) for word in self.words(read(item))][:MAX_WORDS]
        return [ZERO if value in _WORDS else self._routine.compute("unknown") for _ in scalars(type_)]

    def define(self, name: str, type_: Type, words: list[Term]) -> None:
        for (offset, _), word in zip(scalars(type_), words, strict=False):
            self._routine.assign(f"{name}+{offset}" if type_.is_aggregate else name, word)
