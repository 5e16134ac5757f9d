"""Lowers calls, and the intrinsics that move pointers."""

from __future__ import annotations

from collections.abc import Iterable

from analyzer.facts.llvm.emitter import Emitter
from analyzer.facts.llvm.instructions import Instruction
from analyzer.facts.llvm.layouts import is_record, struct_within
from analyzer.facts.llvm.operands import Operand
from analyzer.facts.llvm.registers import Registers
from analyzer.facts.llvm.type_layout import Type
from analyzer.facts.llvm.usage import Usage

_COPYING = ("memcpy", "memmove")
# These have a pointer for an operand and for a result, but do not pass it on.
_NOT_PASSING = ("stacksave", "invariant.start", "objectsize", "eh.", "coro.id")
_POINTER_TYPE_INFO = "@_ZTIP"


class Calls:
    def __init__(self, emitter: Emitter, registers: Registers, usage: Usage, parameters: dict[str, int]) -> None:
        self._emitter = emitter
        self._program = emitter.program
        self._registers = registers
        self._usage = usage
        self._parameters = parameters

    def lower(self, call: Instruction) -> None:
        results = self._registers.define(call.name, call.type, call)
        if not call.callee or call.callee.startswith("@llvm."):
            self._intrinsic(call, call.callee.removeprefix("@llvm."), results)
            return
        add, module = self._emitter.add, self._program.module
        site = self._emitter.id(call.name)
        if results.get(0) != site:
            self._emitter.declare(site, self._registers.describe(call.name, call))
        callee = Operand(module.types["ptr"], call.callee)
        symbols = [each.symbol for each in module.operands.addresses(callee)]
        target = module.functions.get(symbols[0]) if len(symbols) == 1 else None
        if target:
            for id in self._program.ids(target.symbol):
                add("direct_call", site, id)
        else:
            kinds = spelled(each.type for each in call.operands)
            type_id = self._program.call_type(kind_of(call.type), kinds, len(call.operands))
            add("indirect_call", site, self._registers.pointer(callee) or self._emitter.helper(call.callee), type_id)
        for part, value in results.items():
            add("call_result", site, part, value)
        if call.type.kind == "pointer" and (struct := self._usage.struct_at(call.name)):
            layouts = self._program.layouts
            add("result_layout", site, layouts.of(struct), layouts.of(struct, is_repeated=True))
        if self._program.layouts.is_rust or (call.type.kind == "pointer" and self._usage.is_split_by_bytes(call.name)):
            add("split_by_bytes", site)
        if "sret" in call.flags and (result := self._registers.pointer(call.operands[0])):
            add("result_argument", site, result)
        may_allocate = call.type.has_pointer or "sret" in call.flags or call.callee in self._program.modelled
        may_allocate |= any(each.type.kind == "pointer" for each in call.operands[1:])
        for position, operand in enumerate(call.operands):
            for part, value in self._registers.parts(operand).items():
                add("argument", site, position, part, value)
            if may_allocate and operand.type.kind == "integer" and operand.type.size >= 4:
                add("size_argument", site, position, self._size(operand))
        for position, copied in (call.by_value or {}).items():
            if not target or position >= len(target.parameters):
                self._pass_contents(site, position, call.operands[position], copied)
        if call.callee == "@__cxa_throw" and len(call.operands) > 1:
            self._throw(site, call)

    def _size(self, operand: Operand) -> str:
        return self._program.sizes.of_value(operand.value, self._usage, self._parameters)

    def _copied_struct(self, ends: list[Operand], size: int) -> Type | None:
        """The struct that a copy moves whole, or whose first members it moves to another of the same type."""
        to, source = (self._usage.struct_at(each.value) for each in ends)
        found = [self._struct_at(each, size) for each in ends] + [
            to if to and to is source and size < to.size else None
        ]
        return next((each for each in found if each and is_record(each)), None)

    def _struct_at(self, address: Operand, size: int) -> Type | None:
        for _, symbol, offset in self._program.module.operands.addresses(address):
            if variable := self._program.globals.get(symbol):
                return struct_within(variable.type, offset, size)
        return self._usage.whole_struct_at(address.value, size)

    def _pass_contents(self, site: str, position: int, operand: Operand, copied: Type) -> None:
        """Among variable arguments, a struct that is passed by value lies where its address would."""
        if address := self._registers.pointer(operand):
            text = self._registers.text(operand.value)
            for part in copied.parts:
                self._emitter.add(
                    "argument",
                    site,
                    position,
                    -1,
                    self._emitter.loaded(self._emitter.part_of(address, part, text), text),
                )

    def _throw(self, site: str, call: Instruction) -> None:
        """A handler for a pointer type is given the pointer, and not the exception object that holds it."""
        if exception := self._registers.pointer(call.operands[0]):
            if _POINTER_TYPE_INFO in call.operands[1].value:
                exception = self._emitter.loaded(exception, "the thrown pointer")
            self._emitter.add("memory_store", site, self._emitter.library_memory("exception"), exception)

    def _intrinsic(self, call: Instruction, name: str, results: dict[int, str]) -> None:
        emitter, registers = self._emitter, self._registers
        if name.startswith((*_COPYING, "va_copy")):
            to, source = map(registers.pointer, call.operands[:2])
            size = self._size(call.operands[2]) if call.operands[2:] else self._program.sizes.exact(self._list_size())
            if to and source:
                site = emitter.helper(registers.text(call.operands[0].value))
                emitter.add("memory_copy", site, to, source, size)
                if size.isdecimal() and (struct := self._copied_struct(call.operands[:2], int(size))):
                    emitter.add("struct_copy", site, self._program.steps.of_struct(struct))
        elif name.startswith("va_start"):
            self._start_arguments(call)
        elif name.startswith("masked."):
            self._masked(call, name.split(".")[1], results)
        elif name.startswith("load.relative"):
            self._load_relative(call, results)
        elif results and not name.startswith(_NOT_PASSING):
            # Such as ptrmask, threadlocal.address, umax, and inline assembly.
            for operand in call.operands:
                if operand.type.has_pointer or not call.type.has_pointer:
                    for source in registers.parts(operand).values():
                        for result in results.values():
                            emitter.add("assignment", result, source)

    def _list_size(self) -> int:
        """How much of a `va_list` holds pointers."""
        triple, word = self._program.module.triple, self._program.module.types.pointer_size
        if "windows" in triple or (triple.startswith(("arm64", "aarch64")) and "apple" in triple):
            return word
        return 4 * word if not triple or triple.startswith(("x86_64", "aarch64", "s390x", "powerpc-")) else word

    def _start_arguments(self, call: Instruction) -> None:
        emitter = self._emitter
        if cursor := self._registers.pointer(call.operands[0]):
            emitter.add("variadic_area", area := emitter.helper("the variable arguments"), emitter.function)
            for part in range(0, self._list_size(), self._program.module.types.pointer_size):
                emitter.add(
                    "memory_store", emitter.helper("the va_list"), emitter.part_of(cursor, part, "the va_list"), area
                )

    def _masked(self, call: Instruction, operation: str, results: dict[int, str]) -> None:
        emitter, parts = self._emitter, self._registers.parts
        is_store = operation in ("store", "scatter", "compressstore")
        addresses = parts(call.operands[is_store])
        for part, value in (parts(call.operands[0]) if is_store else results).items():
            is_spread = operation in ("scatter", "gather")
            if address := addresses.get(part if is_spread else 0):
                address = address if is_spread else emitter.part_of(address, part, "a lane")
                if is_store:
                    emitter.add("memory_store", emitter.helper("a vector"), address, value)
                else:
                    emitter.add("memory_load", value, address)
        for part, otherwise in parts(call.operands[-1]).items() if results else ():
            emitter.add("assignment", results[part], otherwise)

    def _load_relative(self, call: Instruction, results: dict[int, str]) -> None:
        """A table of distances from itself, which the optimiser makes of a table of pointers."""
        if table := self._registers.pointer(call.operands[0]):
            self._emitter.add("memory_load", results[0], self._emitter.moved(table, self._program.steps.anywhere()))


def kind_of(type_: Type) -> str:
    """The names of structs and the widths of integers do not count: real code casts between them, and gets by."""
    return type_.kind if type_.kind in ("struct", "pointer", "integer") else type_.text


def spelled(types: Iterable[Type]) -> str:
    return "".join(f"{kind_of(each)}," for each in types)
