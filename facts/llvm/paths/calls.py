"""Lowers calls. Intrinsics become formulas and actions."""

from __future__ import annotations

import re

from analyzer.facts.llvm.instructions import Instruction
from analyzer.facts.llvm.operands import Operand
from analyzer.facts.llvm.paths.formats import Formats
from analyzer.facts.llvm.paths.library import Library
from analyzer.facts.llvm.paths.operands import Terms, bits_of, scalars
from analyzer.facts.llvm.paths.routine import ZERO, Block, Routine, Term, number

EXCEPTION = "$exception"
_MODELLED = {"memcpy": "memcpy", "memmove": "memcpy", "eh": "exception_selector", "va_start": "start_arguments"}
_SAME_VALUE = frozenset({"expect", "threadlocal", "launder", "strip", "ptr", "ssa"})
_CHECKED_ARITHMETIC = re.compile(r"@llvm\.[su](add|sub|mul)\.with\.overflow")
_EXTREMES = {"umax": "not ult", "umin": "ult", "smax": "not slt", "smin": "slt"}


class Calls:
    def __init__(self, library: Library, routine: Routine, terms: Terms) -> None:
        self._library = library
        self._program = library.program
        self._routine = routine
        self._terms = terms
        self._formats = Formats(library, routine, terms)

    def lower(self, call: Instruction, unwind: Block | None) -> None:
        if call.callee.startswith("@llvm."):
            words = self._intrinsic(call)
        elif self._formats.lower(call):
            words = [self._routine.receive(0)]
        else:
            self._call(call, unwind)
            words = [self._routine.receive(position) for position in range(len(scalars(call.type)))]
        words += [self._routine.compute("unknown") for _ in scalars(call.type)[len(words) :]]
        self._terms.define(call.name, call.type, words)

    def _call(self, call: Instruction, unwind: Block | None) -> None:
        program, routine, module = self._program, self._routine, self._program.module
        target = Operand(module.types["ptr"], call.callee or "undef")
        symbol = next((each.symbol for each in module.operands.addresses(target)), "")
        function = module.functions.get(symbol)
        is_plain = bool(function and not self._library.has_model(function))
        is_bounded = is_plain and symbol in program.modelled
        if function and function.is_variadic and is_plain and not is_bounded:
            self._formats.pass_variable_arguments(call.operands, len(function.parameters))
        callee = ZERO if symbol else self._terms.of(target)
        arguments = [word for each in call.operands for word in self._argument(each, is_bounded)]
        is_pointer = [scalar.kind == "pointer" for each in call.operands for _, scalar in scalars(each.type)]
        if call.callee[:1] == "%":
            routine.act("touch", callee, size=number(1))
        named = ids[0] if len(ids := program.ids(symbol)) == 1 else ""
        site = f"{routine.id[1:]}:{program.id(call.name)}"
        routine.call(callee, arguments, (site, named, self._library.stand_in(is_pointer)), unwind)

    def _argument(self, operand: Operand, is_bounded: bool) -> list[Term]:
        """A function of the library that is given the address of a member writes to that member alone."""
        if is_bounded and (size := self._terms.member_sizes.get(operand.value)):
            self._routine.act("fill", self._terms.of(operand), self._routine.compute("unknown"), number(size))
            return [ZERO]
        return self._terms.words(operand)

    def _intrinsic(self, call: Instruction) -> list[Term]:
        routine, name = self._routine, call.callee.split(".")[1]
        if name in ("lifetime", "dbg", "assume", "experimental") or any(
            each.type.is_aggregate for each in call.operands
        ):
            return []
        is_copy = name in ("memcpy", "memmove")
        terms = [self._terms.of(each, is_only_read=is_copy and at == 1) for at, each in enumerate(call.operands)]
        bits = bits_of(call.operands[0].type) if terms else 0
        if is_copy and not terms[2].register:
            routine.act("copy", *terms[:3])
        elif name == "memset":
            routine.act("fill", *terms[:3])
        elif name in _MODELLED:
            return [self._library.run(routine, _MODELLED[name], *terms[:3])]
        elif name in _SAME_VALUE:
            return terms[:1]
        elif name in _EXTREMES:
            return [self._library.run(routine, "choose", routine.compute(_EXTREMES[name], terms[0], terms[1]), *terms)]
        elif name in ("is", "objectsize"):
            return [number(-(name == "objectsize"))]
        elif name in ("ctpop", "cttz", "ctlz"):
            return [self._library.run(routine, name, routine.compute("zext", terms[0], bits=bits), number(bits))]
        elif name == "fshl":
            low = routine.compute("lshr", terms[1], routine.compute("sub", number(bits), terms[2]), bits)
            return [routine.compute("or", routine.compute("shl", terms[0], terms[2], bits), low, bits)]
        elif name == "fmuladd":
            return [routine.compute("fadd", routine.compute("fmul", terms[0], terms[1]), terms[2])]
        elif name in ("usub", "uadd") and ".sat." in call.callee:
            total = routine.compute(name[1:], terms[0], terms[1], bits)
            wraps = routine.compute("ult", *((terms[0], terms[1]) if name == "usub" else (total, terms[0])))
            return [self._library.run(routine, "choose", wraps, number(-(name == "uadd")), total)]
        elif name in ("ucmp", "scmp"):
            above, below = (routine.compute(f"{name[0]}lt", terms[1 - side], terms[side]) for side in (0, 1))
            return [routine.compute("sub", above, below)]
        elif found := _CHECKED_ARITHMETIC.match(call.callee):
            return [routine.compute(found[1], terms[0], terms[1], bits), ZERO]
        return []
