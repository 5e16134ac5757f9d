"""Writes the values and operations of one function."""

from __future__ import annotations

from collections.abc import Sequence

from analyzer.facts.llvm.program import Program


class Emitter:
    """Arguments and results are the ids of values. New values are placed at `position`."""

    def __init__(self, program: Program, symbol: str) -> None:
        self.program = program
        self.function = program.id(symbol)
        self.position = (program.places[symbol][1], 0)
        self.add = program.tables.add
        self._values = program.tables.rows["value"]
        self._prefix = f"{self.function[1:]}:"
        self._helpers = 0
        self._addresses: dict[tuple[str, int], str] = {}

    def id(self, name: str) -> str:
        return self._prefix + self.program.module.strings.quoted(name)

    def declare(self, value: str, text: str) -> str:
        self._values.append(f"{value}\t{self.function}\t{self.position[0]}\t{self.position[1]}\t{text}")
        return value

    def helper(self, text: str) -> str:
        """A value that the IR has no register for."""
        self._helpers += 1
        return self.declare(f"{self._prefix}~{self._helpers}", text)

    def address(self, symbol_id: str, offset: int, text: str) -> str:
        if (symbol_id, offset) not in self._addresses:
            value = self._addresses[symbol_id, offset] = self.helper(text)
            self.add("address", value, symbol_id, offset)
        return self._addresses[symbol_id, offset]

    def library_memory(self, name: str) -> str:
        return self.address(self.program.library_memory(name), 0, f"the library's {name}")

    def move(self, target: str, base: str, steps: Sequence[str], text: str = "an address") -> None:
        if steps:
            self.add("offset_address", target, self.moved(base, steps[:-1], text), steps[-1])
        else:
            self.add("assignment", target, base)

    def moved(self, base: str, steps: Sequence[str], text: str = "an address") -> str:
        for step in steps:
            self.add("offset_address", target := self.helper(text), base, step)
            base = target
        return base

    def part_of(self, address: str, part: int, text: str) -> str:
        return self.moved(address, self.program.steps.by_bytes(part, is_final=True), text) if part else address

    def loaded(self, address: str, text: str) -> str:
        self.add("memory_load", value := self.helper(text), address)
        return value
