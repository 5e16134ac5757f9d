"""The steps of one function. They are read before its stack slots are promoted, so a slot is a variable."""

from __future__ import annotations

import re
from collections import Counter, defaultdict

from analyzer.facts.flow.graph import Graph, Place, variable
from analyzer.facts.llvm.flow_branches import constant_test, read_branches
from analyzer.facts.llvm.flow_places import Places
from analyzer.facts.llvm.instructions import Body, Instruction
from analyzer.facts.llvm.module import Function
from analyzer.facts.llvm.operands import Operand
from analyzer.facts.llvm.program import Program

_SAME_VALUE = frozenset({"bitcast", "addrspacecast", "freeze", "zext", "sext", "trunc"})
_ACCESSING = ("@llvm.memcpy", "@llvm.memmove", "@llvm.memset")
_CONVERSION = re.compile(r"%[-+ #0-9.*'hlLjztq]*[a-zA-Z%]")


class FunctionFlow:
    def __init__(self, program: Program, function: Function, body: Body) -> None:
        assert function.body is not None
        self._program = program
        self._function = function
        self._body = body
        self._branches = read_branches(function.body, program.module)
        self._prefix = f"{program.id(function.symbol)[1:]}:"
        self._emit = program.tables.add
        self._graph = Graph(self._emit, program.id(function.symbol), f"{self._prefix}#s", program.flow_ids)
        self._uses = Counter(operand.value for each in body.instructions for operand in each.operands)
        self._uses.update(each[0].operand.value for each in self._branches.conditions.values() if each)
        self._uses.update(operand.value for _, *operands in self._branches.compared for operand in operands)
        self._places = Places(program, self._graph, self._prefix, body, self._uses)
        self._position = (program.places[function.symbol][1], 0)
        self._returns: list[str] = []

    def write(self) -> None:
        graph, body = self._graph, self._body
        spills = self._write_parameters()
        starts = [graph.function]
        for _ in body.predecessors[1:]:
            graph.leave()
            starts.append(graph.step())
        blocks, successors, compared = defaultdict(list), defaultdict(list), defaultdict(list)
        for instruction in body.instructions:
            if instruction.name not in spills:
                blocks[instruction.block].append(instruction)
        for block, predecessors in enumerate(body.predecessors):
            for predecessor in dict.fromkeys(predecessors):
                successors[predecessor].append(block)
        for block, *operands in self._branches.compared:
            compared[block].append(operands)
        for block, start in enumerate(starts):
            graph.ends = [start]
            for instruction in blocks[block]:
                self._instruction(instruction)
            for operands in compared[block]:
                left, right = map(self._places.of, operands)
                if left and right:
                    self._emit("step_compare", left.id, right.id)
            self._leave_block(block, {each: starts[each] for each in successors[block]})
        graph.ends = self._returns
        graph.finish()

    def _write_parameters(self) -> set[str]:
        """A parameter that is only stored in a slot is that slot. Returns those stores."""
        stores = {
            each.operands[0].value: each
            for each in self._body.instructions
            if each.block == 0 and each.opcode == "store" and each.operands[1].value in self._places.slots
        }
        spills = set()
        for position, text in enumerate(self._function.parameters):
            name = self._program.module.operands.read(text).value
            if name in stores and self._uses[name] == 1:
                spills.add(stores[name].name)
                name = stores[name].operands[1].value
            self._emit("step_parameter", self._graph.function, position, self._places.register(name).id)
        return spills

    def _leave_block(self, block: int, successors: dict[int, str]) -> None:
        graph, places = self._graph, self._places
        conditions = {each: self._branches.conditions.get((block, each), []) for each in successors}
        tested = {successor: places.of(each[0].operand) for successor, each in conditions.items() if each}
        places.save(everything=True)
        ends = graph.ends
        for successor, start in successors.items():
            graph.ends = ends
            for _, test, outcome in conditions[successor]:
                if place := tested[successor]:
                    graph.assume(place, test, outcome)
            self._arrive(self._branches.arrivals.get((block, successor), []))
            graph.link(start)

    def _arrive(self, arrivals: list[tuple[str, str]]) -> None:
        """The phis of a block take their values all at once."""
        pointer, phis = self._program.module.types["ptr"], {phi for phi, _ in arrivals}
        sources = [self._places.of(Operand(pointer, value)) for _, value in arrivals]
        sources = [
            self._graph.held(source) if source and value in phis else source
            for source, (_, value) in zip(sources, arrivals, strict=True)
        ]
        for source, (phi, value) in zip(sources, arrivals, strict=True):
            self._assign(self._places.register(phi), source, value)

    def _assign(self, target: Place, source: Place | None, value: str) -> None:
        if (test := constant_test(value)) is not None:
            self._graph.assign_constant(target, self._branches.passed_by(test))
        else:
            self._place(self._graph.assign(target, source))

    def _place(self, point: str) -> str:
        self._emit("step_position", point, *self._position)
        return point

    def _instruction(self, instruction: Instruction) -> None:
        graph, places, name, operands = self._graph, self._places, instruction.name, instruction.operands
        if instruction.location and (position := self._program.module.debug.position(instruction.location))[0]:
            self._position = position
        match instruction.opcode:
            case "load":
                self._load(instruction)
            case "store":
                self._store(*operands)
            case "getelementptr":
                reads_memory = any(map(places.reads_memory, operands))
                places.spell(name, places.address(instruction), reads_memory)
            case "call":
                self._call(instruction)
            case opcode if opcode in _SAME_VALUE:
                reads_memory = places.reads_memory(operands[0])
                places.spell(name, places.of(operands[0]), reads_memory)
            case "alloca":
                if name not in places.slots:
                    self._emit("step_stack", graph.function, places.stack_address(name).id)
            case "ret":
                if operands[0].value and operands[0].type.kind == "pointer":
                    self._assign(graph.result, places.of(operands[0]), operands[0].value)
                self._returns += graph.leave()
            case "select" if instruction.type.kind == "pointer":
                self._select(instruction)
            case "phi":
                pass
            case _:
                held = [places.of(each) for each in operands]
                if instruction.opcode in ("atomicrmw", "cmpxchg") and (address := self._access(held[0])):
                    places.save(memory=True)
                    graph.assign(graph.member(address, _content(operands[-1])), None)
                places.spell(name, None, False)

    def _access(self, address: Place | None) -> Place | None:
        if address and (address.reads or "*" in address.id):
            self._emit("step_access", self._place(self._graph.step()), address.id)
        return address

    def _load(self, instruction: Instruction) -> None:
        places, source = self._places, instruction.operands[0]
        if source.value in places.slots:
            places.spell(instruction.name, places.register(source.value), False)
        else:
            address = self._access(places.of(source))
            content = address and self._graph.member(address, _content(Operand(instruction.type, "")))
            places.spell(instruction.name, content, True)

    def _store(self, stored: Operand, address: Operand) -> None:
        places = self._places
        source = places.of(stored)
        if address.value in places.slots:
            target = places.register(address.value)
            places.save(target)
        elif base := self._access(places.of(address)):
            target = self._graph.member(base, _content(stored))
            places.save(memory=True)
        else:
            return
        self._assign(target, source if stored.type.kind == "pointer" else None, stored.value)

    def _select(self, instruction: Instruction) -> None:
        graph = self._graph
        _, *choices = ((self._places.of(each), each.value) for each in instruction.operands)
        before, ends = graph.ends, []
        for source, value in choices:
            graph.ends = before
            self._assign(self._places.register(instruction.name), source, value)
            ends += graph.ends
        graph.ends = ends

    def _call(self, call: Instruction) -> None:
        graph, places = self._graph, self._places
        arguments = [places.of(each) for each in call.operands]
        if call.callee.startswith("@llvm.expect"):
            places.spell(call.name, arguments[0], True)
            return
        if call.callee.startswith("@llvm.") and not call.callee.startswith(_ACCESSING):
            places.spell(call.name, None, False)
            return
        places.save(memory=True)
        is_intrinsic = not call.callee or call.callee.startswith("@llvm.")
        point = self._place(graph.step("" if is_intrinsic else self._prefix + self._program.id(call.name)))
        self._emit("step_call", point, self._program.linker_name(call.callee) if call.callee[:1] == "@" else "()")
        printed = self._printed_addresses(call)
        for position, (operand, place) in enumerate(zip(call.operands, arguments, strict=True)):
            if place and operand.type.kind == "pointer" and position not in printed:
                self._emit("step_argument", point, position, place.id)
        places.spell(call.name, variable(point), False)

    def _printed_addresses(self, call: Instruction) -> set[int]:
        """The positions of the arguments that a constant format prints with `%p`, and so does not look through."""
        for position, operand in enumerate(call.operands if "printf" in call.callee else ()):
            for address in self._program.module.operands.addresses(operand) if "@" in operand.value else ():
                conversions = [
                    each for each in _CONVERSION.findall(self._program.text_of(address.symbol)) if each != "%%"
                ]
                taken = [kind for each in conversions for kind in "*" * each.count("*") + each[-1]]
                return {after for after, kind in enumerate(taken, position + 1) if kind == "p"}
        return set()


def _content(value: Operand) -> str:
    return "*" if value.type.kind == "pointer" else "#"
