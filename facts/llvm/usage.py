"""What one function shows about its values: which integers are addresses, and how its addresses are used."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from analyzer.facts.llvm.instructions import ARITHMETIC, CASTS, Instruction
from analyzer.facts.llvm.operands import integer
from analyzer.facts.llvm.type_layout import Type
from analyzer.graphs import reachable

COPIES = frozenset({"copy", "phi", "select", "freeze", "bitcast", "addrspacecast"})
_ON_INTEGERS = COPIES | CASTS | ARITHMETIC
_COMPUTING = _ON_INTEGERS | {"getelementptr", "call"}


class Usage:
    def __init__(self, instructions: list[Instruction]) -> None:
        self._instructions = instructions
        self.definitions = {each.name: each for each in instructions}

    @cached_property
    def users(self) -> dict[str, list[Instruction]]:
        users: defaultdict[str, list[Instruction]] = defaultdict(list)
        for each in self._instructions:
            for operand in each.operands:
                users[operand.value].append(each)
        return users

    @cached_property
    def from_pointers(self) -> set[str]:
        """The integers that are computed from a pointer. The distance between two is not."""
        seeds = [each.name for each in self._instructions if each.opcode in ("ptrtoint", "ptrtoaddr")]
        seeds += [value for value in self.users if value.startswith("ptrtoint")]
        derived = reachable(seeds, self._integer_results)
        distances = {
            each.name for each in self._instructions if each.opcode == "sub" and each.operands[1].value in derived
        }
        return reachable(seeds, lambda value: set(self._integer_results(value)) - distances)

    @cached_property
    def addresses(self) -> set[str]:
        """The integers that come from a pointer or become one."""
        seeds = [each.operands[0].value for each in self._instructions if each.opcode == "inttoptr"]
        return self.from_pointers | reachable(seeds, self._integer_sources)

    def source(self, value: str) -> Instruction | None:
        """The instruction that computes a value, past plain copies and changes of width."""
        found = self.definitions.get(value)
        # Bounded, since code that cannot be reached may define a value by itself.
        for _ in range(16):
            if not found or (found.opcode not in CASTS and found.opcode != "copy"):
                break
            found = self.definitions.get(found.operands[0].value)
        return found

    def merged_in(self, value: str) -> set[str]:
        """The values of which this one may be a copy, and itself."""
        return reachable([value], lambda each: self._operands(each, COPIES))

    def computed_from(self, values: Iterable[str]) -> set[str]:
        """These values, and those from which copies and arithmetic lead to them. A call may round a number."""
        return reachable(values, lambda each: self._operands(each, _COMPUTING))

    def is_only_accessed(self, value: str) -> bool:
        """Whether an address is used for loads and stores alone."""
        return all(
            each.opcode in ("load", "bitcast") or (each.opcode == "store" and each.operands[0].value != address)
            for address in reachable([value], self._casts)
            for each in self.users.get(address, ())
        )

    def is_structured(self, address: str) -> bool:
        """Whether the function finds a pointer or a struct at this address."""
        return any(
            (each.opcode in ("load", "store") and each.type.has_pointer and each.operands[-1].value == value)
            or (each.opcode == "getelementptr" and each.type.kind == "struct")
            for value in reachable([address], self._copies)
            for each in self.users.get(value, ())
        )

    def struct_at(self, address: str) -> Type | None:
        """The largest struct as which the function uses the memory at this address."""
        users = (each for value in sorted(reachable([address], self._copies)) for each in self.users.get(value, ()))
        structs = (each.type for each in users if each.opcode == "getelementptr" and each.type.text[0] == "%")
        return max(structs, key=lambda struct: struct.size, default=None)

    def whole_struct_at(self, address: str, size: int) -> Type | None:
        """A struct of this size that the function shows to be at an address."""
        found = self.source(address)
        made = found and found.opcode in ("alloca", "getelementptr") and _addressed(found)
        return next((each for each in (made, self.struct_at(address)) if each and each.size == size), None)

    def is_split_by_bytes(self, address: str) -> bool:
        """Whether the function finds pointers at constant distances from an address, with no type to go by."""
        return any(
            each.opcode == "getelementptr"
            and each.type.text == "i8"
            and integer(each.operands[-1].value)
            and self.is_only_accessed(each.name)
            and self.is_structured(each.name)
            for value in reachable([address], self._copies)
            for each in self.users.get(value, ())
        )

    def is_loop_step(self, step: Instruction) -> bool:
        """Whether the result of a `getelementptr` comes back as its base."""
        return step.operands[0].value in reachable([step.name], self._copies)

    def is_vtable_slot(self, step: Instruction) -> bool:
        """Whether a function is called from this entry of a table that was itself loaded."""
        table = self.definitions.get(step.operands[0].value)
        if table and table.opcode == "bitcast":
            table = self.definitions.get(table.operands[0].value)
        loads = (each.name for each in self.users.get(step.name, ()) if each.opcode == "load")
        return table is not None and table.opcode == "load" and not self._callees.isdisjoint(loads)

    def is_argument_area(self, address: str) -> bool:
        """Whether an address is read from a `va_list`."""
        load = self.source(address)
        member = self.source(load.operands[0].value) if load and load.opcode == "load" else None
        return member is not None and member.opcode == "getelementptr" and "__va_list" in member.type.text

    def is_negated(self, index: str) -> bool:
        found = self.source(index)
        return found is not None and found.opcode == "sub" and found.operands[0].value == "0"

    def is_vtable_offset(self, index: str) -> bool:
        """C++ keeps the distances to virtual bases, and back from them, in front of a vtable."""
        load = self.source(index)
        address = self.source(load.operands[0].value) if load and load.opcode == "load" else None
        if not address or address.opcode != "getelementptr" or address.type.text != "i8":
            return False
        table = self.source(address.operands[0].value)
        return table is not None and table.opcode == "load" and (integer(address.operands[-1].value) or 0) < 0

    @cached_property
    def _callees(self) -> set[str]:
        return {each.callee for each in self._instructions}

    def _operands(self, value: str, opcodes: frozenset[str]) -> Iterable[str]:
        found = self.definitions.get(value)
        if not found or found.opcode not in opcodes or (found.opcode == "call" and found.type.kind != "integer"):
            return ()
        return (each.value for each in found.operands if found.opcode != "call" or each.type.kind == "integer")

    def _casts(self, value: str) -> Iterable[str]:
        return (each.name for each in self.users.get(value, ()) if each.opcode == "bitcast")

    def _copies(self, value: str) -> Iterable[str]:
        return (each.name for each in self.users.get(value, ()) if each.opcode in COPIES)

    def _integer_results(self, value: str) -> Iterable[str]:
        users = self.users.get(value, ())
        return (each.name for each in users if each.opcode in _ON_INTEGERS and not each.type.has_pointer)

    def _integer_sources(self, value: str) -> Iterable[str]:
        found = self.definitions.get(value)
        if not found or found.opcode not in _ON_INTEGERS or found.opcode in ("ptrtoint", "mul", "sext"):
            return ()
        sources = found.operands[1:] if found.opcode == "select" else found.operands
        return (each.value for each in (sources[:1] if found.opcode in ("sub", "shl", "lshr", "ashr") else sources))


def _addressed(instruction: Instruction) -> Type:
    """The type of what the result of an `alloca` or a `getelementptr` points to."""
    current = instruction.type
    for index in instruction.operands[2:]:
        current = current.member(integer(index.value) or 0)[0] if current.kind == "struct" else current.element
    return current
