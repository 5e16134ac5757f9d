"""What a function shows about the integers that may be the size of an allocation or of a copy."""

from __future__ import annotations

from analyzer.facts.llvm.instructions import CASTS
from analyzer.facts.llvm.operands import integer
from analyzer.facts.llvm.tables import Tables
from analyzer.facts.llvm.type_layout import MAX_BYTES
from analyzer.facts.llvm.usage import Usage

UNKNOWN = "?"
TEXT = "text"
# It depends on a parameter in some way, as when a header is added to it or it is rounded.
DERIVED = "derived"
MAX_DEPTH = 8
# What is added to a length for a terminator or a separator, and what stands in for a size of zero.
SMALL = range(4)
_LENGTHS = ("@strlen", "@strnlen")


class Sizes:
    """Each method gives the id of a size."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._known: set[str] = set()
        tables.add("size_literal", UNKNOWN, 1, "multiple")
        tables.add("size_literal", DERIVED, 1, "multiple")
        tables.add("size_literal", TEXT, 1, "text")

    def exact(self, count: int) -> str:
        return self._size("size_literal", str(count), count, "exact") if 0 <= count < MAX_BYTES else UNKNOWN

    def parameter(self, position: int) -> str:
        return self._size("size_parameter", f"p{position}", position)

    def product(self, left: str, right: str) -> str:
        return self._size("size_product", f"({left}*{right})", left, right)

    def of_value(self, value: str, usage: Usage, parameters: dict[str, int]) -> str:
        size = self._measured(value, usage, parameters, 0)
        return DERIVED if size == UNKNOWN and not usage.computed_from([value]).isdisjoint(parameters) else size

    def _measured(self, value: str, usage: Usage, parameters: dict[str, int], depth: int) -> str:
        if (number := integer(value)) is not None:
            return self.exact(number)
        if value in parameters:
            return self.parameter(parameters[value])
        found = usage.definitions.get(value)
        if not found or depth == MAX_DEPTH:
            return UNKNOWN
        if found.callee in _LENGTHS:
            return TEXT
        operands = [each.value for each in (found.operands[1:] if found.opcode == "select" else found.operands)]
        if found.opcode == "extractvalue" and found.indices == (0,):
            return self._measured(operands[0], usage, parameters, depth + 1)
        is_product = found.opcode == "mul" or found.callee.startswith("@llvm.umul.with.overflow")
        if len(operands) > 2 or not (is_product or found.opcode in (*CASTS, "copy", "phi", "select", "add", "shl")):
            return UNKNOWN
        sizes = [self._measured(each, usage, parameters, depth + 1) for each in operands if each != "-1"]
        if is_product:
            return self.product(*sizes) if len(sizes) == 2 else UNKNOWN
        if found.opcode == "shl":
            shift = integer(operands[1]) or 0
            return self.product(sizes[0], self.exact(1 << shift)) if 0 < shift < 28 and len(sizes) == 2 else UNKNOWN
        large = {size for size in sizes if integer(size) not in SMALL} or set(sizes)
        if found.opcode == "add":
            return TEXT if large == {TEXT} else UNKNOWN
        return large.pop() if len(large) == 1 else UNKNOWN

    def _size(self, relation: str, size: str, *fields: str | int) -> str:
        if size not in self._known:
            self._known.add(size)
            self._tables.add(relation, size, *fields)
        return size
