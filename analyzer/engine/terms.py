"""Walks over the parts of core rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Compute, Construct, Term, Test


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


def all_literals(body: Iterable[BodyLiteral]) -> Iterator[BodyLiteral]:
    """The literals of a body, and of the aggregates in it."""
    for literal in body:
        yield literal
        if isinstance(literal, Aggregate):
            yield from all_literals(literal.body)
