"""Spells the registers of one function as places, so that two loads of `s->buffer` are seen to be one thing."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from analyzer.facts.flow.graph import Graph, Place, variable
from analyzer.facts.llvm.instructions import Body, Instruction
from analyzer.facts.llvm.operands import Operand, integer
from analyzer.facts.llvm.program import Program
from analyzer.facts.llvm.slots import promotable

MAX_ID_LENGTH = 400
_RECORD_NAME = re.compile(r"%(?:struct|class)\.(?:.*::)?(.*?)(?:\.base)?(?:\.\d+)?\Z")


class _Spelling(NamedTuple):
    place: Place
    reads_memory: bool


class Places:
    """A register is spelled by the place that it was read from, until that may change. Then it gets a copy."""

    def __init__(self, program: Program, graph: Graph, prefix: str, body: Body, uses: Counter[str]) -> None:
        self._program = program
        self._graph = graph
        self._prefix = prefix
        self._uses = uses
        self._spellings: dict[str, _Spelling] = {}
        self.slots = set(promotable(body))
        self._names = {each.value: program.module.debug.declaration(each.variable).name for each in body.records}

    def register(self, name: str) -> Place:
        place = variable(self._prefix + self._program.module.strings.quoted(name))
        if self._names.get(name) and self._graph.is_new(place.id):
            self._graph.emit("step_name", place.id, self._names[name])
        return place

    def stack_address(self, name: str) -> Place:
        place = variable(self._prefix + self._program.module.strings.quoted(name))
        self._graph.is_new(place.id)
        self._graph.emit("step_name", place.id, f"&{self._names.get(name) or self._program.module.strings.plain(name)}")
        return place

    def of(self, operand: Operand) -> Place | None:
        """Takes one use of the operand. A constant has no place, unless it is an address."""
        name = operand.value
        if name[:1] != "%":
            return self._global(operand) if "@" in name else None
        self._uses[name] -= 1
        if spelling := self._spellings.get(name):
            if self._uses[name] <= 0:
                del self._spellings[name]
            return spelling.place
        return self.register(name)

    def reads_memory(self, operand: Operand) -> bool:
        return operand.value in self._spellings and self._spellings[operand.value].reads_memory

    def spell(self, name: str, place: Place | None, reads_memory: bool) -> None:
        if self._uses[name] <= 0:
            return
        if place and len(place.id) <= MAX_ID_LENGTH:
            self._spellings[name] = _Spelling(place, reads_memory)
        else:
            self._graph.assign(self.register(name), place)

    def save(self, changed: Place | None = None, *, memory: bool = False, everything: bool = False) -> None:
        """Gives a copy to each register that is still needed and that the coming step may make stale."""
        for name, (place, reads_memory) in list(self._spellings.items()):
            if everything or (memory and reads_memory) or (changed and changed.id in place.reads):
                del self._spellings[name]
                self._graph.assign(self.register(name), place)

    def address(self, instruction: Instruction) -> Place | None:
        """Where a `getelementptr` leads."""
        base, *indices = instruction.operands
        place, current = self.of(base), instruction.type
        for position, index in enumerate(indices):
            constant, held = integer(index.value), self.of(index)
            if position and current.kind == "struct":
                record = current.text
                current, offset = current.member(constant or 0)
                place = place and self._graph.member(place, self._field(record, offset))
                continue
            current = current.element if position else current
            if place and constant != 0:
                place = self._graph.item(place, held or Place(f"={constant}", frozenset()))
        return place

    def _field(self, record: str, offset: int) -> str:
        module = self._program.module
        field = f".{module.strings.quoted(record) if record[0] == '%' else ''}+{offset}"
        if self._graph.is_new(field):
            known = _RECORD_NAME.match(module.strings.plain(record))
            self._graph.emit("step_name", field, (known and module.debug.member_of(known[1], offset)) or f"<{offset}>")
        return field

    def _global(self, operand: Operand) -> Place | None:
        addresses = list(self._program.module.operands.addresses(operand))
        if len(addresses) != 1 or addresses[0].symbol in self._program.module.functions:
            return None
        symbol, offset = addresses[0].symbol, addresses[0].offset
        place = Place(self._program.id(symbol), frozenset())
        if self._graph.is_new(place.id):
            self._graph.emit("step_shared", place.id, "")
            self._graph.emit("step_name", place.id, f"&{self._program.names.get(symbol, symbol).removeprefix('@')}")
        return self._graph.member(place, self._field("{}", offset)) if offset else place
