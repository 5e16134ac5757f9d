"""Builds the blocks of one routine. Variables can be assigned freely; each edge carries those that are still needed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple
from zlib import crc32

from analyzer.facts.llvm.tables import Tables


class Term(NamedTuple):
    """A register plus a constant."""

    register: int
    plus: int = 0

    def moved(self, distance: int) -> Term:
        return Term(self.register, signed(self.plus + distance, 64))


ZERO = Term(0)


def number(value: int) -> Term:
    return Term(0, signed(value, 64))


def signed(value: int, bits: int) -> int:
    return (value + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)


def salt(name: str) -> int:
    return crc32(name.encode(errors="replace")) >> 1


@dataclass(eq=False, slots=True)
class Block:
    id: str
    # Variables by their registers at the start of a block.
    assigned: dict[int, Term] = field(default_factory=dict)
    addresses: dict[tuple[str, str], int] = field(default_factory=dict)
    formulas: list[tuple[int, str, int, Term, Term]] = field(default_factory=list)
    actions: list[tuple[str, int, Term, Term, Term]] = field(default_factory=list)
    receives: dict[int, int] = field(default_factory=dict)
    positions: dict[int, tuple[int, int]] = field(default_factory=dict)
    spellings: dict[int, str] = field(default_factory=dict)
    end: str = "stop"
    subject: Term = ZERO
    turns: Term = ZERO
    gives: Sequence[Term] = ()
    call: tuple[str, str, str] | None = None
    edges: dict[str, Block] = field(default_factory=dict)
    # Its jump may be a `return` statement, which findings point at.
    is_return: bool = False
    needs: set[int] = field(default_factory=set)


class Routine:
    """Code is added to `block`, and placed at `position`."""

    def __init__(self, id: str) -> None:
        self.id = id
        self.blocks = [Block(id)]
        self.block = self.blocks[0]
        self.position = (0, 0)
        # The variable that counts the turns of the loops around the code.
        self.turns: str | None = None
        self._variables: dict[str, int] = {}
        self._registers = 0

    def new_block(self) -> Block:
        self.blocks.append(block := Block(f"{self.id}#{len(self.blocks)}"))
        return block

    def read(self, variable: str) -> Term:
        register = self._variable(variable)
        return self.block.assigned.get(register) or Term(register)

    def assign(self, variable: str, value: Term) -> None:
        self.block.assigned[self._variable(variable)] = value

    def address(self, scope: str, name: str) -> Term:
        """Of a "global" or a "local"."""
        if (scope, name) not in self.block.addresses:
            self.block.addresses[scope, name] = self._register()
        return Term(self.block.addresses[scope, name])

    def compute(self, operator: str, left: Term = ZERO, right: Term = ZERO, bits: int = 64) -> Term:
        if operator in ("add", "index") and bits >= 32 and not right.register:
            return left.moved(right.plus)
        if operator == "sub" and bits >= 32 and not right.register:
            return left.moved(-right.plus)
        self.block.formulas.append((target := self._register(), operator, bits, left, right))
        return Term(target)

    def act(self, kind: str, first: Term = ZERO, second: Term = ZERO, size: Term = ZERO) -> Term:
        self._place()
        self.block.actions.append((kind, target := self._register(), first, second, size))
        return Term(target)

    def receive(self, position: int) -> Term:
        return Term(self.block.receives.setdefault(position, self._register()))

    def end(self, kind: str, subject: Term = ZERO, gives: Sequence[Term] = (), **edges: Block) -> None:
        self._place()
        block = self.block
        block.end, block.subject, block.gives, block.edges = kind, subject, gives, edges
        block.turns = self.read(self.turns) if self.turns else ZERO

    def call(self, callee: Term, arguments: Sequence[Term], names: tuple[str, str, str], unwind: Block | None) -> None:
        """Goes on in a block that can receive the result. `names` are the site, the callee and its stand-in."""
        after = self.new_block()
        self.block.call = names
        self.end("call", callee, arguments, next=after, **({"unwind": unwind} if unwind else {}))
        self.block = after

    def fork(self, condition: Term, kind: str = "branch") -> tuple[Block, Block]:
        yes, no = self.new_block(), self.new_block()
        self.end(kind, condition, true=yes, false=no)
        return yes, no

    def write(self, tables: Tables, origin: str) -> None:
        for block in self.blocks:
            if block.end != "call":
                block.edges = {way: _past_empty(successor) for way, successor in block.edges.items()}
            if block.end == "branch" and block.edges["true"] is block.edges["false"]:
                block.end, block.edges = "jump", {"next": block.edges["true"]}
        blocks = self._reachable()
        self._find_needs(blocks)
        # A variable that is read before it is assigned holds anything.
        blocks[0].formulas[:0] = [(register, "unknown", 64, ZERO, ZERO) for register in sorted(blocks[0].needs)]
        ends = [each.end for each in blocks]
        tables.add("routine", self.id, origin, ends.count("branch"), ends.count("call"))
        for block in blocks:
            self._write_block(block, tables)

    def _register(self) -> int:
        self._registers += 1
        return self._registers

    def _variable(self, name: str) -> int:
        if name not in self._variables:
            self._variables[name] = self._register()
        return self._variables[name]

    def _place(self) -> None:
        self.block.positions[len(self.block.actions)] = self.position

    def _reachable(self) -> list[Block]:
        found, seen = [self.blocks[0]], {self.blocks[0]}
        for block in found:
            for successor in block.edges.values():
                if successor not in seen:
                    seen.add(successor)
                    found.append(successor)
        return found

    def _find_needs(self, blocks: list[Block]) -> None:
        variables = set(self._variables.values())
        predecessors: dict[Block, list[Block]] = {each: [] for each in blocks}
        for block in blocks:
            for successor in block.edges.values():
                predecessors[successor].append(block)
        pending = dict.fromkeys(blocks)
        while pending:
            block = pending.popitem()[0]
            if (needs := _used(block) & variables) != block.needs:
                block.needs = needs
                pending.update(dict.fromkeys(predecessors[block]))

    def _write_block(self, block: Block, tables: Tables) -> None:
        add, id, used = tables.add, block.id, _used(block)
        add("routine_block", id, self.id, salt(id), len(block.actions))
        for (scope, name), target in block.addresses.items():
            if target in used:
                add(f"block_{scope}", id, target, name, salt(name))
        for target, operator, bits, left, right in block.formulas:
            if target in used:
                add("block_formula", id, target, operator, bits, *left, *right)
        for index, (kind, target, first, second, size) in enumerate(block.actions):
            add("block_action", id, index, kind, target, *first, *second, *size)
        for position, target in block.receives.items():
            if target in used:
                add("block_receives", id, position, target)
        add("block_end", id, block.end, *block.subject, block.turns.register, len(block.gives))
        for position, term in enumerate(block.gives):
            add("block_gives", id, position, *term)
        if block.call:
            add("block_call", id, *block.call)
        for way, successor in block.edges.items():
            add("block_edge", id, way, successor.id)
            for target in sorted(successor.needs):
                add("block_carries", id, successor.id, *(block.assigned.get(target) or Term(target)), target)
        for index, (line, column) in block.positions.items():
            if line:
                add("block_position", id, index, line, column)
        for register, text in block.spellings.items():
            if register in used:
                add("block_spelling", id, register, text)


def _past_empty(block: Block) -> Block:
    seen = set()
    while block.end == "jump" and not (block.actions or block.assigned or block.is_return or block in seen):
        seen.add(block)
        block = block.edges["next"]
    return block


def _used(block: Block) -> set[int]:
    """The registers that its actions, its end or its successors depend on."""
    used = {term.register for action in block.actions for term in action[2:]}
    used.update(term.register for term in (block.subject, block.turns, *block.gives))
    for successor in block.edges.values():
        used.update(block.assigned[each].register if each in block.assigned else each for each in successor.needs)
    for target, _, _, left, right in reversed(block.formulas):
        if target in used:
            used.update((left.register, right.register))
    return used
