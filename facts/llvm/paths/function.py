"""Lowers the body of one function. It is read before its stack slots are promoted, so a slot is a variable."""

from __future__ import annotations

import re

from analyzer.facts.llvm.instructions import ARITHMETIC, CASTS, Instruction
from analyzer.facts.llvm.module import Function
from analyzer.facts.llvm.operands import Operand, integer
from analyzer.facts.llvm.paths.calls import EXCEPTION, Calls
from analyzer.facts.llvm.paths.control import Line, SourceBlock, incoming, read_blocks
from analyzer.facts.llvm.paths.library import Library
from analyzer.facts.llvm.paths.operands import Terms, bits_of, scalars
from analyzer.facts.llvm.paths.routine import ZERO, Block, Routine, Term, number
from analyzer.facts.llvm.signatures import Signature
from analyzer.facts.llvm.slots import promotable
from analyzer.facts.llvm.text import closing, split_list

_RECORD_NAME = re.compile(r"%(?:struct|class)\.(?:.*::)?(.*?)(?:\.base)?(?:\.\d+)?\Z")
_LIBRARY_FILE = re.compile(
    r"\A/rustc?/|\Alibrary/(?:core|alloc|std|stdarch)/|\A/usr/(?:include|lib)/|(?:\A|/)include/c\+\+/|/rustlib/|/\.cargo/registry/"
)
_LIBRARY_NAME = re.compile(r"@?\"?_Z(?:NK?)?(?:St|9__gnu_cxx|N?4core|N?5alloc|N?3std)")
# Each comparison as one of four, with whether its operands change places and whether its outcome is reversed.
_COMPARISONS = {
    "eq": ("eq", False, False),
    "ne": ("eq", False, True),
    **{f"{sign}lt": (f"{sign}lt", False, False) for sign in "su"},
    **{f"{sign}ge": (f"{sign}lt", False, True) for sign in "su"},
    **{f"{sign}gt": (f"{sign}lt", True, False) for sign in "su"},
    **{f"{sign}le": (f"{sign}lt", True, True) for sign in "su"},
}
_REAL_OPERANDS = re.compile(
    r"(?P<words>(?:[a-z]+ )*?)(?P<type>float|double|i\d+) (?P<left>\S+)(?:, (?P<right>\S+)| to \w+)"
)
_TURNS_OF_OUTER_LOOP = 1021


def write_paths(library: Library, function: Function, signature: Signature | None) -> None:
    if signature or not function.text or library.has_model(function):
        library.write_model(function, signature)
    else:
        _FunctionPaths(library, function).write()


class _FunctionPaths:
    def __init__(self, library: Library, function: Function) -> None:
        self._program = program = library.program
        body = program.bodies.read(lines := function.body or [])
        self._function = function
        self._sources = read_blocks(lines, body)
        self._routine = routine = Routine(program.id(function.symbol))
        self._terms = Terms(program, routine)
        self._calls = Calls(library, routine, self._terms)
        self._slots = set(promotable(body))
        self._names = {each.value: program.module.debug.declaration(each.variable).name for each in body.records}
        self._starts = {label: routine.new_block() if at else routine.block for at, label in enumerate(self._sources)}
        self._tests: set[str] = set()
        # The first blocks of the loops that start by testing a counter.
        self._counting: set[str] = set()
        # What an address is that of, as the source spells it, and the slots that only a debugger reads.
        self._places = {name: text for name, text in self._names.items() if text}
        self._unread = {each.name for each in body.instructions if ".dbg.spill" in each.name}
        for each in body.instructions:
            if each.opcode == "alloca" and each.name not in self._slots:
                self._keep_in_memory(each.name)

    def write(self) -> None:
        program, routine, symbol = self._program, self._routine, self._function.symbol
        file, line = program.places[symbol]
        routine.position = (line, 0)
        self._parameters()
        for source in self._sources.values():
            routine.block = self._starts[source.label]
            self._enter(source)
            for each in source.lines:
                if each.location and (position := program.module.debug.position(each.location))[0]:
                    routine.position = position
                self._line(each, source)
        is_library = _LIBRARY_FILE.search(file) if line else _LIBRARY_NAME.match(routine.id)
        routine.write(program.tables, "library" if is_library or "hashbrown" in routine.id else "program")

    def _keep_in_memory(self, name: str) -> None:
        register = self._program.module.strings.plain(name)
        self._terms.locals[name] = f"{register} {self._names.get(name) or register}"

    def _parameters(self) -> None:
        routine, module, position = self._routine, self._program.module, 0
        for text in self._function.parameters:
            type_, name = module.operands.read(text)
            words = [routine.receive(position + index) for index in range(len(scalars(type_)))]
            position += len(words)
            if (start := text.find("byval(")) >= 0:
                size = module.types[text[start + len("byval(") : closing(text, start) - 1]].size
                self._keep_in_memory(name)
                routine.act("copy", self._terms.of(Operand(type_, name)), words[0], number(size))
            else:
                self._terms.define(name, type_, words)

    def _enter(self, source: SourceBlock) -> None:
        """The first block of a loop counts a turn. In the last one that is followed, its counters may be anything."""
        routine, loops = self._routine, source.loops
        routine.turns = f"turns {loops[-1]}" if loops else None
        if not routine.turns or loops[-1] != source.label:
            return
        turn = routine.act("turn", routine.read(f"turn {source.label}"), routine.read(f"counted {source.label}"))
        routine.assign(f"turn {source.label}", turn)
        if len(loops) > 1:
            outer = routine.compute("mul", routine.read(f"turns {loops[-2]}"), number(_TURNS_OF_OUTER_LOOP), 32)
            routine.assign(routine.turns, routine.compute("add", outer, turn, 32))
        else:
            routine.assign(routine.turns, turn)
        inside = [line.parsed for each in self._sources.values() if source.label in each.loops for line in each.lines]
        sums = {each.name for each in inside if each and each.opcode in ("add", "sub", "extractvalue")}
        changing = {
            each.name if each.opcode == "phi" else each.operands[1].value: None
            for each in inside
            if each and each.type.kind == "integer" and any(operand.value in sums for operand in each.operands)
            if each.opcode == "phi" or (each.opcode == "store" and each.operands[1].value in self._slots)
        }
        for name in changing:
            routine.assign(name, routine.compute("widen", routine.read(name), turn))
        loaded = (line.parsed.operands[0].value for line in source.lines if line.parsed and line.opcode == "load")
        if any(name in changing for name in loaded) and all(line.opcode != "call" for line in source.lines):
            self._counting.add(source.label)

    def _edge(self, source: SourceBlock, label: str) -> Block:
        """The block that an edge leads to. It is one of its own if phis take their values or a loop starts."""
        routine, target = self._routine, self._sources[label]
        if target.lines[0].opcode != "phi" and (label not in target.loops or label in source.loops):
            return self._starts[label]
        current, routine.block = routine.block, routine.new_block()
        self._jump(source, label)
        between, routine.block = routine.block, current
        return between

    def _jump(self, source: SourceBlock, label: str) -> None:
        target = self._sources[label]
        phis = [(each, each.parsed.type) for each in target.lines if each.opcode == "phi" and each.parsed]
        values = [
            self._terms.words(Operand(type_, incoming(each, source.label, self._sources))) for each, type_ in phis
        ]
        for (each, type_), words in zip(phis, values, strict=True):
            self._terms.define(each.name, type_, words)
        for header in target.loops:
            if header not in source.loops:
                for variable in ("turn", "turns", "counted"):
                    self._routine.assign(f"{variable} {header}", ZERO)
        self._routine.block.is_return = target.lines[-1].opcode == "ret"
        self._routine.end("jump", next=self._starts[label])

    def _line(self, line: Line, source: SourceBlock) -> None:
        routine, labels = self._routine, source.successors
        match line.opcode:
            case "br" if len(labels) == 1:
                self._jump(source, labels[0])
            case "br":
                test = self._test(self._program.module.operands.read(line.text.partition(", ")[0]))
                if source.label in self._counting:
                    routine.assign(f"counted {source.label}", routine.compute("known", test))
                routine.end("branch", test, true=self._edge(source, labels[0]), false=self._edge(source, labels[1]))
            case "switch":
                subject = self._program.module.operands.read(line.text.partition(", ")[0])
                for value, label in source.cases:
                    test = routine.compute("eq", self._terms.of(subject), self._terms.of(subject._replace(value=value)))
                    self._leave_if(test, source, label)
                self._jump(source, labels[0])
            case "indirectbr":
                for label in dict.fromkeys(labels):
                    self._leave_if(routine.compute("eq", routine.compute("unknown")), source, label)
            case "resume":
                routine.end("throw")
            case "icmp":
                self._compare(line)
            case "fadd" | "fsub" | "fmul" | "fdiv" | "fcmp" | "sitofp" | "uitofp" | "fptosi" | "fptoui" | "fpext":
                routine.assign(line.name, self._real(line))
            case "call" | "invoke" | "callbr" if line.parsed:
                self._calls.lower(line.parsed, self._edge(source, labels[1]) if line.opcode == "invoke" else None)
                if line.opcode != "call":
                    self._jump(source, labels[0])
            case "phi" | "alloca":
                pass
            case _ if line.parsed and (words := self._instruction(line.parsed, line.text)) is not None:
                self._terms.define(line.name, line.parsed.type, words)
            case _ if line.name[0] == "%" and line.opcode != "getelementptr":
                routine.assign(line.name, routine.compute("unknown"))

    def _leave_if(self, test: Term, source: SourceBlock, label: str) -> None:
        rest = self._routine.new_block()
        self._routine.end("branch", test, true=self._edge(source, label), false=rest)
        self._routine.block = rest

    def _test(self, condition: Operand) -> Term:
        term = self._terms.of(condition)
        return term if condition.value in self._tests else self._routine.compute("not eq", term)

    def _compare(self, line: Line) -> None:
        predicate, _, rest = line.text.removeprefix("samesign ").partition(" ")
        first, second = split_list(rest)
        left = self._program.module.operands.read(first)
        if not left.type.is_aggregate:
            operator, swaps, negates = _COMPARISONS[predicate]
            terms = self._terms.of(left), self._terms.of(Operand(left.type, second))
            test = self._routine.compute("not " * negates + operator, terms[swaps], terms[not swaps])
            self._routine.assign(line.name, test)
            self._tests.add(line.name)

    def _real(self, line: Line) -> Term:
        routine, found = self._routine, _REAL_OPERANDS.fullmatch(line.text)
        if not found:
            return routine.compute("unknown")
        type_ = self._program.module.types[found["type"]]
        left, right = (self._terms.of(Operand(type_, found[side] or "0")) for side in ("left", "right"))
        if line.opcode != "fcmp":
            return left if line.opcode == "fpext" else routine.compute(line.opcode.replace("ui", "si"), left, right)
        relation = found["words"].split()[-1][1:]
        if not (comparison := _COMPARISONS.get(relation) or _COMPARISONS.get(f"s{relation}")):
            return routine.compute("unknown")
        operator, swaps, negates = comparison
        # The bits of a difference have its sign.
        difference = routine.compute("fsub", *((right, left) if swaps else (left, right)))
        return routine.compute("not " * negates + operator, difference)

    def _instruction(self, each: Instruction, text: str) -> list[Term] | None:
        """The words of its result, or None if they are not known."""
        routine, terms, operands = self._routine, self._terms, each.operands
        match each.opcode:
            case "load":
                return self._load(each)
            case "store":
                self._store(*operands)
            case "getelementptr":
                routine.assign(each.name, self._address(each))
            case "ret":
                routine.end("return", gives=terms.words(operands[0]) if operands[0].value else ())
            case "select" if not operands[0].type.is_aggregate:
                after = routine.new_block()
                for block, choice in zip(routine.fork(self._test(operands[0])), operands[1:], strict=True):
                    routine.block = block
                    terms.define(each.name, each.type, terms.words(choice))
                    routine.end("jump", next=after)
                routine.block = after
                return []
            case "extractvalue" | "insertvalue":
                return self._aggregate(each)
            case "landingpad":
                size = number(self._program.module.types.pointer_size)
                return [routine.act("load", routine.address("global", EXCEPTION), size=size), number(1)]
            case "atomicrmw":
                address, size = terms.of(operands[0]), number(each.type.size)
                old, operator = routine.act("load", address, size=size), text.removeprefix("volatile ").split()[0]
                new = terms.of(operands[1])
                if operator != "xchg":
                    new = routine.compute(
                        operator if operator in ARITHMETIC else "unknown", old, new, bits_of(each.type)
                    )
                routine.act("store", address, new, size)
                return [old]
            case "cmpxchg":
                # With one thread, a loop around it ends at the first try.
                address, size = terms.of(operands[0]), number(operands[1].type.size)
                old = routine.act("load", address, size=size)
                routine.act("store", address, terms.of(operands[2]), size)
                return [old, routine.compute("eq", old, terms.of(operands[1]))]
            case "freeze":
                return terms.words(operands[0])
            case opcode if opcode in CASTS and not (each.type.is_aggregate or operands[0].type.is_aggregate):
                return [self._cast(each)]
            case opcode if opcode in ARITHMETIC and each.type.kind == "integer":
                return [routine.compute(opcode, terms.of(operands[0]), terms.of(operands[1]), bits_of(each.type))]
        return None

    def _load(self, load: Instruction) -> list[Term]:
        source = load.operands[0]
        if place := self._place(source):
            self._terms.spellings[load.name] = place
        if source.value in self._slots:
            return [self._routine.read(source.value)]
        address = self._terms.of(source, is_only_read=True)
        return [self._routine.act("load", address.moved(at), size=number(each.size)) for at, each in scalars(load.type)]

    def _store(self, stored: Operand, target: Operand) -> None:
        if target.value in self._unread:
            return
        words = self._terms.words(stored)
        if target.value in self._slots:
            self._routine.assign(target.value, words[0])
            return
        address = self._terms.of(target)
        for (at, each), word in zip(scalars(stored.type), words, strict=False):
            self._routine.act("store", address.moved(at), word, number(each.size))

    def _place(self, address: Operand) -> str | None:
        if address.value[0] == "@":
            return self._program.names.get(address.value, address.value).removeprefix("@")
        pointer = self._terms.spellings.get(address.value)
        return self._places.get(address.value) or (pointer and f"*{pointer}")

    def _address(self, step: Instruction) -> Term:
        routine, module = self._routine, self._program.module
        base, *indices = step.operands
        if base.value in self._unread:
            self._unread.add(step.name)
        address, current, sizes = self._terms.of(base), step.type, self._terms.member_sizes
        if current.kind == "array" and base.value in sizes and all(each.value == "0" for each in indices):
            sizes[step.name] = current.size
        pointer = self._terms.spellings.get(base.value)
        place = pointer or self._place(base)
        for position, index in enumerate(indices):
            if position and current.kind == "struct":
                record = _RECORD_NAME.match(module.strings.plain(current.text))
                current, offset = current.member(integer(index.value) or 0)
                name = place and record and module.debug.member_of(record[1], offset)
                address, place = address.moved(offset), f"{place}{'->' if pointer else '.'}{name}" if name else None
                pointer, sizes[step.name] = None, current.size
                continue
            current, term = current.element if position else current, self._terms.of(index)
            if term.register:
                distance = routine.compute("mul", term, number(current.size)) if current.size > 1 else term
                address = routine.compute("index", address, distance)
            else:
                address = address.moved(term.plus * current.size)
            if position or term != ZERO or len(indices) == 1:
                place, pointer = place and f"{place}[…]", None
        if place:
            self._places[step.name] = place
        return address

    def _cast(self, cast: Instruction) -> Term:
        """Integers are kept with their sign extended, but for `i1`."""
        source = cast.operands[0]
        term = self._terms.of(source)
        if cast.opcode == "bitcast" and cast.type.kind != source.type.kind:
            return self._routine.compute("unknown")
        if cast.opcode == "zext" and bits_of(source.type) > 1:
            return self._routine.compute("zext", term, bits=bits_of(source.type))
        if cast.opcode == "sext" and bits_of(source.type) == 1:
            return self._routine.compute("sub", ZERO, term)
        if bits_of(cast.type) < bits_of(source.type):
            return self._routine.compute("trunc", term, bits=bits_of(cast.type))
        if source.value in self._terms.spellings:
            self._terms.spellings[cast.name] = self._terms.spellings[source.value]
        return term

    def _aggregate(self, each: Instruction) -> list[Term] | None:
        whole, start = each.operands[0], 0
        part = whole.type
        for index in each.indices:
            part, offset = part.member(index)
            start += offset
        words = dict(zip((at for at, _ in scalars(whole.type)), self._terms.words(whole), strict=False))
        offsets = [start + at for at, _ in scalars(part)]
        if each.opcode == "extractvalue":
            return [words.get(at) or self._routine.compute("unknown") for at in offsets]
        changed = dict(zip(offsets, self._terms.words(each.operands[1]), strict=False))
        return [changed.get(at, word) for at, word in words.items()]
