"""Lowers the body of one function."""

from __future__ import annotations

import re
from itertools import product

from analyzer.facts.llvm.calls import Calls
from analyzer.facts.llvm.emitter import Emitter
from analyzer.facts.llvm.instructions import ARITHMETIC, Instruction
from analyzer.facts.llvm.module import Function
from analyzer.facts.llvm.operands import Operand, integer
from analyzer.facts.llvm.order import write_order
from analyzer.facts.llvm.pools import Pools
from analyzer.facts.llvm.program import Program
from analyzer.facts.llvm.registers import Registers
from analyzer.facts.llvm.slots import promote
from analyzer.facts.llvm.usage import Usage

_LANE = re.compile(r"i32 (\w+)")


class FunctionLowering:
    def __init__(self, program: Program, function: Function) -> None:
        self._program = program
        self._function = function
        self._body = body = program.bodies.read(function.body or [])
        promotion = promote(body, program.promotes)
        self._usage = Usage(body.instructions)
        self._emitter = Emitter(program, function.symbol)
        self._add = self._emitter.add
        self._registers = Registers(self._emitter, function, body, promotion, self._usage)
        self._parameters = [program.module.operands.read(each) for each in function.parameters]
        positions = {each.value: position for position, each in enumerate(self._parameters)}
        self._calls = Calls(self._emitter, self._registers, self._usage, positions)

    def lower(self) -> int:
        """Returns the number of instructions."""
        emitter, debug = self._emitter, self._program.module.debug
        for position, (type_, name) in enumerate(self._parameters):
            for part, value in self._registers.define(name, type_).items():
                self._add("parameter", emitter.function, position, part, value)
                if type_.kind == "pointer" and (struct := self._usage.struct_at(name)):
                    layouts = self._program.layouts
                    self._add("parameter_layout", value, layouts.of(struct), layouts.of(struct, is_repeated=True))
                if " sret(" in self._function.parameters[position]:
                    self._add("result_parameter", emitter.function, value)
        declared = {each.value: each.variable for each in self._body.records if each.is_address}
        for instruction in self._body.instructions:
            if instruction.location and (place := debug.position(instruction.location))[0]:
                emitter.position = place
            elif variable := declared.get(instruction.name.partition("=")[0]):
                emitter.position = (debug.declaration(variable).line, 0)
            _HANDLERS.get(instruction.opcode, FunctionLowering._copy)(self, instruction)
        self._describe_pools()
        self._registers.list_variables()
        write_order(emitter, self._body)
        return self._body.size

    def _describe_pools(self) -> None:
        pools = Pools(self._body.instructions, self._usage)
        for head in pools.free_lists():
            if address := self._registers.pointer(Operand(self._program.module.types["ptr"], head)):
                self._add("unlinks_result", self._emitter.function, address)
        if pools.is_arena([each.value for each in self._parameters if each.type.kind == "integer"]):
            self._add("advances_past_result", self._emitter.function)

    def _define(self, instruction: Instruction) -> dict[int, str]:
        return self._registers.define(instruction.name, instruction.type, instruction)

    def _assign(self, targets: dict[int, str], source: Operand, shift: int = 0) -> None:
        for part, value in self._registers.parts(source).items():
            if target := targets.get(part + shift):
                self._add("assignment", target, value)

    def _assign_all(self, targets: dict[int, str], source: Operand) -> None:
        for target, value in product(targets.values(), self._registers.parts(source).values()):
            self._add("assignment", target, value)

    def _copy(self, instruction: Instruction) -> None:
        """Also for casts, `phi` and `select`."""
        if targets := self._define(instruction):
            for operand in instruction.operands[instruction.opcode == "select" :]:
                self._assign(targets, operand)

    def _arithmetic(self, instruction: Instruction) -> None:
        if not (targets := self._define(instruction)):
            return
        opcode, (left, right) = instruction.opcode, instruction.operands
        is_symmetric = opcode in ("add", "and", "or", "xor", "mul")
        moves = opcode in ("add", "sub") and instruction.name in self._usage.addresses
        for base, other in [(left, right), (right, left)][: 1 + is_symmetric]:
            sources = self._registers.parts(base)
            path = self._path_of_sum(opcode, integer(other.value)) if moves and sources else []
            is_plain_sum = instruction.name not in self._usage.addresses
            for part, source in sources.items():
                if path:
                    self._emitter.move(targets[part], source, path)
                # A sum may only be on its way to being rounded down again.
                if not path or any(each.opcode == "and" for each in self._usage.users.get(instruction.name, ())):
                    self._add("integer_sum" if is_plain_sum else "assignment", targets[part], source)

    def _path_of_sum(self, opcode: str, distance: int | None) -> list[str]:
        steps = self._program.steps
        if distance is None:
            return steps.by_unknown_bytes() if opcode == "add" else steps.anywhere()
        return steps.by_bytes(distance if opcode == "add" else -distance)

    def _alloca(self, instruction: Instruction) -> None:
        value = self._registers.define(instruction.name, self._program.module.types["ptr"], instruction)[0]
        is_repeated = any(each.value != "1" for each in instruction.operands)
        layout = self._program.layouts.of(instruction.type, is_repeated=is_repeated)
        self._add("stack_allocation", value, layout, self._registers.variable_at(instruction.name))

    def _getelementptr(self, instruction: Instruction) -> None:
        base = instruction.operands[0]
        lanes = max(each.type.count for each in instruction.operands)
        type_ = self._program.module.types[f"<{lanes} x ptr>"] if lanes else base.type
        targets = self._registers.define(instruction.name, type_, instruction)
        if sources := self._registers.parts(base):
            steps = self._program.steps.of_instruction(instruction, self._usage)
            text = self._registers.text(instruction.name)
            for part, target in targets.items():
                if source := sources.get(part if base.type.is_aggregate else 0):
                    self._emitter.move(target, source, steps, text)

    def _load(self, instruction: Instruction) -> None:
        targets = self._define(instruction)
        if targets and (address := self._registers.pointer(instruction.operands[0])):
            text = self._registers.text(instruction.operands[0].value)
            for part, target in targets.items():
                self._add("memory_load", target, self._emitter.part_of(address, part, text))

    def _store(self, instruction: Instruction) -> None:
        stored, address = instruction.operands
        self._write(instruction, address, stored)

    def _write(self, instruction: Instruction, address: Operand, stored: Operand) -> None:
        if (values := self._registers.parts(stored)) and (base := self._registers.pointer(address)):
            site = self._emitter.id(instruction.name if instruction.opcode == "store" else f"{instruction.name}=")
            text = self._registers.text(address.value, is_accessed=True)
            self._emitter.declare(site, text[1:] if text[0] == "&" else f"*{text}")
            for part, value in values.items():
                self._add("memory_store", site, self._emitter.part_of(base, part, text), value)

    def _atomic(self, instruction: Instruction) -> None:
        self._load(instruction)
        self._write(instruction, instruction.operands[0], instruction.operands[-1])

    def _extractvalue(self, instruction: Instruction) -> None:
        self._assign(self._define(instruction), instruction.operands[0], -_offset_of_member(instruction))

    def _insertvalue(self, instruction: Instruction) -> None:
        whole, member = instruction.operands
        targets, offset = self._define(instruction), _offset_of_member(instruction)
        self._assign(targets, member, offset)
        replaced = {offset + part for part in member.type.parts} if _has_parts_apart(instruction) else set()
        self._assign({part: value for part, value in targets.items() if part not in replaced}, whole)

    def _extractelement(self, instruction: Instruction) -> None:
        vector, index = instruction.operands
        if (lane := integer(index.value)) is None:
            self._assign_all(self._define(instruction), vector)
        else:
            self._assign(self._define(instruction), vector, -vector.type.member(lane)[1])

    def _insertelement(self, instruction: Instruction) -> None:
        vector, element, index = instruction.operands
        targets = self._define(instruction)
        self._assign(targets, vector)
        if (lane := integer(index.value)) is None:
            self._assign_all(targets, element)
        else:
            self._assign(targets, element, vector.type.member(lane)[1])

    def _shufflevector(self, instruction: Instruction) -> None:
        if not (targets := self._define(instruction)):
            return
        *vectors, mask = instruction.operands
        lanes = _LANE.findall(mask.value) if mask.value[0] == "<" else ["0"] * mask.type.count
        for position, lane in enumerate(map(integer, lanes)):
            if lane is not None:
                vector = vectors[lane // vectors[0].type.count]
                source = self._registers.parts(vector).get(vector.type.member(lane % vector.type.count)[1])
                if source:
                    self._add("assignment", targets[instruction.type.member(position)[1]], source)

    def _va_arg(self, instruction: Instruction) -> None:
        targets = self._define(instruction)
        if targets and (cursor := self._registers.pointer(instruction.operands[0])):
            area = self._emitter.loaded(cursor, "the variable arguments")
            for target in targets.values():
                self._add("memory_load", target, area)

    def _landingpad(self, instruction: Instruction) -> None:
        if exception := self._define(instruction).get(0):
            self._add("memory_load", exception, self._emitter.library_memory("exception"))

    def _ret(self, instruction: Instruction) -> None:
        returned = instruction.operands[0]
        if returned.value and (values := self._registers.parts(returned)):
            site = self._emitter.declare(self._emitter.id(instruction.name), self._registers.text(returned.value))
            for part, value in values.items():
                self._add("return_value", site, self._emitter.function, part, value)

    def _call(self, instruction: Instruction) -> None:
        self._calls.lower(instruction)


def _offset_of_member(instruction: Instruction) -> int:
    current, offset = instruction.operands[0].type, 0
    for index in instruction.indices:
        current, distance = current.member(index)
        offset += distance
    return offset


def _has_parts_apart(instruction: Instruction) -> bool:
    """False where the member is in a long array, whose elements share their parts."""
    current = instruction.type
    for index in instruction.indices:
        if current.kind != "struct" and len(current.parts) < current.count * len(current.element.parts):
            return False
        current = current.member(index)[0]
    return True


_HANDLERS = {
    **dict.fromkeys(ARITHMETIC, FunctionLowering._arithmetic),
    "alloca": FunctionLowering._alloca,
    "getelementptr": FunctionLowering._getelementptr,
    "load": FunctionLowering._load,
    "store": FunctionLowering._store,
    "atomicrmw": FunctionLowering._atomic,
    "cmpxchg": FunctionLowering._atomic,
    "extractvalue": FunctionLowering._extractvalue,
    "insertvalue": FunctionLowering._insertvalue,
    "extractelement": FunctionLowering._extractelement,
    "insertelement": FunctionLowering._insertelement,
    "shufflevector": FunctionLowering._shufflevector,
    "va_arg": FunctionLowering._va_arg,
    "landingpad": FunctionLowering._landingpad,
    "ret": FunctionLowering._ret,
    "call": FunctionLowering._call,
}
