"""Lowers a signature as the body of its function."""

from __future__ import annotations

from analyzer.facts.llvm.emitter import Emitter
from analyzer.facts.llvm.module import Function
from analyzer.facts.llvm.program import Program
from analyzer.facts.llvm.signatures import Signature, Term
from analyzer.facts.llvm.sizes import TEXT, UNKNOWN


def lower_signature(program: Program, function: Function, signature: Signature) -> None:
    model = _Model(program, function)
    for effect in signature.effects:
        model.lower(effect)


class _Model:
    def __init__(self, program: Program, function: Function) -> None:
        self._program = program
        self._emitter = Emitter(program, function.symbol)
        self._name = program.names[function.symbol]
        self._values: dict[Term, str] = {}

    def lower(self, effect: Term) -> None:
        add, operands = self._emitter.add, effect.operands
        if effect.operator == "return":
            add("assignment", self._value(Term("result")), self._value(operands[0]))
        elif effect.operator == "free":
            add("release", self._new(), self._value(operands[0]))
        elif effect.operator == "store":
            add("memory_store", self._new(), *map(self._value, operands))
        elif effect.operator == "copy":
            add("memory_copy", self._new(), *map(self._value, operands[:2]), self._size(operands[2]))
        else:
            self._value(effect)

    def _new(self) -> str:
        return self._emitter.helper(self._name)

    def _value(self, term: Term) -> str:
        if term.operator in ("new", "text", "opaque"):
            return self._allocation(term)
        if term not in self._values:
            self._values[term] = self._compute(term)
        return self._values[term]

    def _allocation(self, term: Term) -> str:
        value = self._new()
        if term.operator == "opaque":
            self._emitter.add("opaque_allocation", value)
        else:
            self._emitter.add("heap_allocation", value, self._size(term.operands[0]) if term.operands else TEXT)
        return value

    def _compute(self, term: Term) -> str:
        emitter, steps = self._emitter, self._program.steps
        operands = [self._value(each) for each in term.operands]
        if term.operator == "load":
            return emitter.loaded(operands[0], self._name)
        if term.operator == "offset":
            return emitter.moved(operands[0], steps.by_bytes(int(term.detail)), self._name)
        if term.operator == "inside":
            return emitter.moved(operands[0], steps.anywhere(), self._name)
        if term.operator == "$":
            return emitter.library_memory(str(term.detail))
        if term.operator == "@":
            return emitter.address(f"@{term.detail}", 0, f"&{term.detail}")
        value = emitter.helper(f"argument {int(term.detail) + 1}" if term.operator == "parameter" else self._name)
        if term.operator == "parameter":
            emitter.add("parameter", emitter.function, term.detail, 0, value)
        elif term.operator == "result":
            emitter.add("return_value", value, emitter.function, 0, value)
        elif term.operator == "call":
            callee, *arguments = operands
            emitter.add("indirect_call", value, callee, self._program.call_type("?", "?", len(arguments)))
            emitter.add("call_result", value, 0, value)
            for position, argument in enumerate(arguments):
                emitter.add("argument", value, position, 0, argument)
        return value

    def _size(self, term: Term) -> str:
        sizes = self._program.sizes
        if term.operator == "product":
            return sizes.product(*map(self._size, term.operands))
        if term.operator == "number":
            return sizes.exact(int(term.detail))
        return sizes.parameter(int(term.detail)) if term.operator == "parameter" else UNKNOWN
