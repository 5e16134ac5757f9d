"""Takes a constant format of `printf` or `scanf` apart, into calls of the helpers in models/formats.pymodel."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

from analyzer.facts.llvm.instructions import Instruction
from analyzer.facts.llvm.operands import Operand
from analyzer.facts.llvm.paths.images import string_bytes
from analyzer.facts.llvm.paths.library import Library
from analyzer.facts.llvm.paths.operands import Terms
from analyzer.facts.llvm.paths.routine import ZERO, Routine, Term, number

_CONVERSION = re.compile(
    rb"%(?P<flags>[-+ #0-9.*']*)(?P<length>[hlLjztq]*)(?P<kind>\[\^?\]?[^\]]*\]|[a-zA-Z%])|(?P<end>\Z)"
)
_CHECKED = re.compile(r"__(\w+)_chk|__isoc\d\d_(\w+)")
_WRITERS = frozenset({"sprintf", "snprintf", "asprintf"})
_PRINTERS = frozenset({"printf", "fprintf", "dprintf", "syslog", "warn", "warnx", "err", "errx"})
_SCANNERS = frozenset({"scanf", "fscanf", "sscanf"})
_BASES = {b"d": 10, b"i": 10, b"u": 10, b"x": 16}
_SIZES = {b"": 4, b"h": 2, b"hh": 1}
_UNLIMITED = 2**31


class Formats:
    def __init__(self, library: Library, routine: Routine, terms: Terms) -> None:
        self._library = library
        self._program = library.program
        self._routine = routine
        self._terms = terms
        self._run = partial(library.run, routine)

    def lower(self, call: Instruction) -> bool:
        """False if it is no call of these families. Otherwise the routine can receive its result."""
        function = self._program.module.functions.get(call.callee)
        if not function or self._library.is_defined(function) or not function.is_variadic:
            return False
        name = self._program.linker_name(call.callee)
        name = (found[1] or found[2]) if (found := _CHECKED.fullmatch(name)) else name
        fixed = len(function.parameters)
        if name not in _WRITERS | _PRINTERS | _SCANNERS or not (name == "snprintf") < fixed <= len(call.operands):
            return False
        first, pattern, rest = call.operands[0], call.operands[fixed - 1], call.operands[fixed:]
        if name in _SCANNERS:
            self._run("scan_text" if name == "sscanf" else "scan_stream", self._terms.of(first))
            self._scan(pattern, rest)
        elif name in _PRINTERS:
            self._print(pattern, rest, is_kept=False)
            self._run("printed")
        else:
            self._routine.act("fill", self._text_so_far(), ZERO, number(_UNLIMITED))
            self._print(pattern, rest, is_kept=True)
            room = self._terms.of(call.operands[1]) if name == "snprintf" else number(_UNLIMITED)
            helper = "print_to_new" if name == "asprintf" else "print_to"
            self._run(helper, self._text_so_far(), self._terms.of(first), room)
        return True

    def pass_variable_arguments(self, operands: Sequence[Operand], fixed: int) -> None:
        """After a constant format they are taken to be printed. Otherwise the callee may keep them."""
        is_printed = 0 < fixed <= len(operands) and b"%" in (self._constant(operands[fixed - 1]) or b"")
        for each in operands[fixed:]:
            if each.type.kind == "pointer" and each.value[0] == "%":
                self._run("pass_printed" if is_printed else "pass_unseen", self._terms.of(each))

    def _text_so_far(self) -> Term:
        return self._routine.address("local", "text")

    def _constant(self, operand: Operand) -> bytes | None:
        for address in self._program.module.operands.addresses(operand):
            if constant := self._program.constant_string(address.symbol):
                return string_bytes(self._program, constant)[address.offset :].partition(b"\0")[0]
        return None

    def _add(self, helper: str, *arguments: Term) -> None:
        self._run(helper, self._text_so_far(), *arguments)

    def _print(self, pattern: Operand, rest: list[Operand], is_kept: bool) -> None:
        terms, done = self._terms, 0
        if (text := self._constant(pattern)) is None:
            self._run("read_format", terms.of(pattern))
            for each in [pattern, *rest] if is_kept else ():
                if each.type.kind == "pointer":
                    self._add("print_some_of", terms.of(each))
        for found in _CONVERSION.finditer(text or b""):
            flags, kind = found["flags"] or b"", found["kind"]
            if is_kept and (size := found.start() + (kind == b"%") - done):
                self._add("append_part", terms.of(pattern).moved(done), number(size))
            stars = flags.count(b"*")
            done, given, rest = found.end(), rest[:stars], rest[stars:]
            if kind in (None, b"%", b"m") or not rest:
                continue
            argument, rest = terms.of(rest[0]), rest[1:]
            if not is_kept:
                if kind == b"s":
                    self._routine.act("touch", argument, size=number(b"." not in flags))
            elif kind == b"s" and flags == b".*":
                self._add("append_part", argument, terms.of(given[0]))
            elif kind == b"s":
                self._add("print_some_of" if flags else "strcat", argument)
            elif kind == b"c" and not flags:
                self._add("print_character", argument)
            elif kind in _BASES and (flags.isdigit() or not flags):
                padding = number(ord("0" if flags.startswith(b"0") else " "))
                self._add("print_number", argument, number(_BASES[kind]), number(int(flags or 0)), padding)
            else:
                self._add("print_unknown", self._routine.compute("unknown"))

    def _scan(self, pattern: Operand, rest: list[Operand]) -> None:
        terms, done = self._terms, 0
        for found in _CONVERSION.finditer(self._constant(pattern) or b""):
            if found["end"] is not None or not (rest or b"*" in found["flags"]):
                break
            if found.start() > done:
                self._run("scan_literal", terms.of(pattern).moved(done), number(found.start() - done))
            done, flags, kind = found.end(), found["flags"], found["kind"]
            target, rest = (ZERO, rest) if b"*" in flags or kind == b"%" else (terms.of(rest[0]), rest[1:])
            if kind == b"s":
                self._run("scan_word", target, ZERO, ZERO)
            elif kind[:2] == b"[^" and b"-" not in kind:
                self._run("scan_word", target, terms.of(pattern).moved(found.start("kind") + 2), number(len(kind) - 3))
            elif kind[:1] == b"[":
                self._run("scan_other_word", target)
            else:
                size = 1 if kind == b"c" else _SIZES.get(found["length"], self._program.module.types.pointer_size)
                self._run("scan_number", target, number(size), number(kind in b"diu"))
        for each in rest:
            self._run("pass_unseen", terms.of(each))
        self._run("scan_count")
