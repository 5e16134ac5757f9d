"""Reshapes a rule's body to be asked backwards: from a head to the facts that gave it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, replace

from analyzer.datalog.core import (
    INTEGER_RANGES,
    KINDS,
    Aggregate,
    Atom,
    BodyLiteral,
    Compute,
    Construct,
    Datum,
    Kind,
    Program,
    Term,
    Test,
    Var,
)
from analyzer.proof.steps import Fact


@dataclass(frozen=True, slots=True)
class Body:
    """Literals in which every `_` of a positive atom has become a variable, so that a solution names whole facts."""

    literals: tuple[BodyLiteral, ...]
    types: Mapping[str, str]


def name_wildcards(literals: Iterable[BodyLiteral], types: Mapping[str, str], program: Program) -> Body:
    named_types = dict(types)

    def fresh(column_type: str) -> Var:
        name = f"%any{len(named_types)}"
        named_types[name] = column_type
        return Var(name)

    def named(literal: BodyLiteral) -> BodyLiteral:
        if not isinstance(literal, Atom) or literal.negated:
            return literal
        columns = program.relations[literal.relation].columns
        args = tuple(arg or fresh(column.type) for arg, column in zip(literal.args, columns, strict=True))
        return replace(literal, args=args)

    return Body(tuple(map(named, literals)), named_types)


def _column_variable(position: int) -> str:
    return f"%column{position}"


def column_values(fact: Fact) -> dict[str, Datum]:
    """The fact in question, as values for the variables that `match_head` introduces."""
    return {_column_variable(position): value for position, value in enumerate(fact.row) if value is not ...}


def match_head(head: Atom, positions: Iterable[int], program: Program) -> Body:
    """Equates the head's terms at `positions` with their column variables."""
    columns = program.relations[head.relation].columns
    tests: list[BodyLiteral] = []
    types = {}
    for position in positions:
        name, term = _column_variable(position), head.args[position]
        types[name] = columns[position].type
        if term is not None:
            tests.append(Test("=", _kind_of(types[name]), Var(name), term))
    return Body(tuple(tests), types)


def _kind_of(type_name: str) -> Kind:
    return next((kind for kind in KINDS if kind == type_name), "number")


def variables(literal: BodyLiteral) -> list[str]:
    """The variables that a literal shares with the body around it."""
    match literal:
        case Atom():
            return _names(literal.args)
        case Compute():
            return _names((literal.target, *literal.args))
        case Test():
            return _names((literal.left, literal.right))
        case Construct():
            return _names((literal.target, *literal.fields))
        case Aggregate():
            return _names((literal.target, *literal.outer))


def _names(terms: Iterable[Term | None]) -> list[str]:
    return [term.name for term in terms if isinstance(term, Var)]


def is_ready(literal: BodyLiteral, bound: Set[str]) -> bool:
    """Whether a query can evaluate the literal once `bound` is known. It cannot repeat what `autoinc` returned."""

    def known(*terms: Term | None) -> bool:
        return bound >= set(_names(terms))

    match literal:
        case Atom():
            return not literal.negated or known(*literal.args)
        case Compute():
            return literal.op != "autoinc" and known(*literal.args)
        case Test(op="="):
            return known(literal.left) or known(literal.right)
        case Test():
            return known(literal.left, literal.right)
        case Construct():
            return known(literal.target) or (None not in literal.fields and known(*literal.fields))
        case Aggregate():
            return known(*literal.outer)


def answerable(literals: Sequence[BodyLiteral], given: Iterable[str]) -> list[BodyLiteral]:
    """The literals that a query can evaluate, in their order: all but `autoinc` and what only it would bind."""
    bound = set(given)
    waiting = list(literals)
    while ready := [literal for literal in waiting if is_ready(literal, bound)]:
        waiting = [literal for literal in waiting if not is_ready(literal, bound)]
        bound.update(name for literal in ready for name in variables(literal))
    return [literal for literal in literals if literal not in waiting]


def inverses(literals: Iterable[BodyLiteral]) -> Iterator[Compute]:
    """Solves integer arithmetic for its operands, which is exact because it wraps around.

    Without `x = t - 1`, each step of a proof by `n(x + 1) :- n(x)` would scan all of `n`.
    """
    for literal in literals:
        if not isinstance(literal, Compute) or literal.kind not in INTEGER_RANGES:
            continue
        result = literal.target
        solved: list[tuple[Term, str, tuple[Term, ...]]] = []
        match literal.op, literal.args:
            case "add", (left, right):
                solved = [(left, "sub", (result, right)), (right, "sub", (result, left))]
            case "sub", (left, right):
                solved = [(left, "add", (result, right)), (right, "sub", (left, result))]
            case "bxor", (left, right):
                solved = [(left, "bxor", (result, right)), (right, "bxor", (result, left))]
            case "neg" | "bnot", (operand,):
                solved = [(operand, literal.op, (result,))]
        for unknown, op, args in solved:
            if isinstance(unknown, Var):
                yield replace(literal, target=unknown, op=op, args=args)
