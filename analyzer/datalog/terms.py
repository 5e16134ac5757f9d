"""Walks over the parts of core rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from analyzer.datalog.core import Atom, BodyLiteral, Compute, Construct, Term, Test, Var

_NUMERIC = ("number", "unsigned", "float", "long", "unsigned long")


def terms_of(literal: BodyLiteral) -> tuple[Term | None, ...]:
    """The terms that a literal shares with its own scope."""
    if isinstance(literal, Atom):
        return literal.args
    if isinstance(literal, Test):
        return literal.left, literal.right
    if isinstance(literal, Compute):
        return literal.target, *literal.args
    if isinstance(literal, Construct):
        return literal.target, *literal.fields
    return literal.target, *literal.outer


def variables_of(literals: Iterable[BodyLiteral]) -> dict[Var, None]:
    return dict.fromkeys(term for literal in literals for term in terms_of(literal) if isinstance(term, Var))


def can_run(literal: BodyLiteral, bound: set[Var]) -> bool:
    """Whether the literal can run once these are bound, and so leaves all its variables bound."""

    def are_known(*terms: Term | None) -> bool:
        return all(term in bound for term in terms if isinstance(term, Var))

    if isinstance(literal, Atom):
        return not literal.negated or are_known(*literal.args)
    if isinstance(literal, Test) and literal.op == "=":
        return are_known(literal.left) or are_known(literal.right)
    if isinstance(literal, Construct) and are_known(literal.target):
        return True
    return are_known(*terms_of(literal)[not isinstance(literal, Test) :])


def identifier_casts(body: Iterable[BodyLiteral], types: Mapping[str, str]) -> Iterator[tuple[Term, str]]:
    """The symbols and records that `as` equates with a value of another type, and so that might not exist."""
    for literal in body:
        if isinstance(literal, Test) and literal.op == "=":
            sides = [
                (term, types.get(term.name) if isinstance(term, Var) else term.type)
                for term in (literal.left, literal.right)
            ]
            if sides[0][1] != sides[1][1]:
                yield from ((term, name) for term, name in sides if name and name not in _NUMERIC)
