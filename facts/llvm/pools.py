"""Finds the code with which an allocator hands out memory that it already has."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from analyzer.facts.llvm.instructions import Instruction
from analyzer.facts.llvm.operands import integer
from analyzer.facts.llvm.usage import Usage

MAX_PLACE_DEPTH = 8


class Pools:
    """Both kinds of pool load a cursor from some place, return what it leads to, and store it back advanced."""

    def __init__(self, instructions: list[Instruction], usage: Usage) -> None:
        self._usage = usage
        returns = [each.operands[0] for each in instructions if each.opcode == "ret"]
        results = [each.value for each in returns if each.type.kind == "pointer"]
        self._results = results
        self._returned = usage.computed_from(results)
        self._stores = [each for each in instructions if each.opcode == "store" and each.type.size >= 4 and results]

    def free_lists(self) -> Iterator[str]:
        """The address of each list whose first item is unlinked and returned, and has nothing in it but its link."""
        for store in self._stores:
            link = self._usage.source(store.operands[0].value)
            if not link or link.opcode != "load" or link.type.kind != "pointer":
                continue
            item = self._usage.source(link.operands[0].value)
            if item and item.opcode == "getelementptr":
                if len(item.type.parts) > 1 and sum(member.has_pointer for member in item.type.members) > 1:
                    continue
                item = self._usage.source(item.operands[0].value)
            if item and any(self._is_cursor(each, store) for each in self._usage.merged_in(item.name)):
                yield store.operands[1].value

    def is_arena(self, sizes: Collection[str]) -> bool:
        """Whether a cursor moves by one of these parameters, and so past the bytes that are returned."""
        steps = (self._usage.definitions.get(each) for each in self._returned)
        if any(each and each.opcode == "getelementptr" and each.type.size > 1 and _indexes(each) for each in steps):
            return False
        if any(self._usage.struct_at(each) for result in self._results for each in self._usage.merged_in(result)):
            return False
        for store in self._stores:
            if not (inputs := self._usage.computed_from([store.operands[0].value])).isdisjoint(sizes):
                cursors = (each for each in inputs if self._is_cursor(each, store))
                if any(cursors) and self._advances(store):
                    return True
        return False

    def _advances(self, store: Instruction) -> bool:
        """A cursor that moves back gives up bytes that are in use, as a stack's does."""
        moved = self._usage.source(store.operands[0].value)
        if moved and moved.opcode == "getelementptr":
            return moved.type.text == "i8" and not self._usage.is_negated(moved.operands[-1].value)
        return moved is not None and moved.opcode in ("add", "and")

    def _is_cursor(self, value: str, store: Instruction) -> bool:
        load = self._usage.definitions.get(value)
        if not load or load.opcode != "load":
            return False
        place = self._place(store.operands[1].value)
        return self._place(load.operands[0].value) == place and any(
            each.opcode == "load" and self._place(each.operands[0].value) == place
            for each in map(self._usage.definitions.get, self._returned)
            if each
        )

    def _place(self, value: str, depth: int = 0) -> str:
        """Unoptimised code computes an address anew for each use, so addresses are compared by their spelling."""
        found = self._usage.definitions.get(value)
        if not found or depth == MAX_PLACE_DEPTH or found.opcode in ("call", "alloca", "phi"):
            return value
        operands = ",".join(self._place(each.value, depth + 1) for each in found.operands)
        return operands if found.opcode in ("copy", "bitcast") else f"{found.opcode} {found.type.text}({operands})"


def _indexes(step: Instruction) -> bool:
    """Whether it picks an element that is more than a byte, as code that appends to a typed array does."""
    return len(step.operands) > 1 and integer(step.operands[1].value) is None
