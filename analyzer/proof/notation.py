"""Writes a literal as Datalog, with the values of a solution in place of its variables."""

from __future__ import annotations

from dataclasses import replace
from types import EllipsisType

from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Const, Datum, Program, Term, Var, written_name
from analyzer.datalog.printing import format_literal
from analyzer.proof.steps import Bindings, Fact, format_value


def value_of(term: Term | None, bindings: Bindings) -> Datum | EllipsisType:
    """The term's value, or `...` for a `_` and for a variable that has none."""
    if term is None:
        return ...
    return term.value if isinstance(term, Const) else bindings.get(term.name, ...)


def fact_of(atom: Atom, bindings: Bindings) -> Fact:
    return Fact(atom.relation, tuple(value_of(arg, bindings) for arg in atom.args))


def is_generated(name: str) -> bool:
    """Whether lowering made up this variable or relation, which the user has then never seen."""
    return name.startswith("%")


def as_written(literal: BodyLiteral, program: Program) -> BodyLiteral:
    """Undoes the generated relations that stand for an atom of an aggregate without its `_` columns."""
    if isinstance(literal, Aggregate):
        return replace(literal, body=tuple(as_written(inner, program) for inner in literal.body))
    if not isinstance(literal, Atom) or not is_generated(written_name(literal.relation)):
        return literal
    rule = next(rule for rule in program.rules if rule.head.relation == literal.relation)
    source = next(atom for atom in rule.body if isinstance(atom, Atom))
    terms = dict(zip(rule.head.args, literal.args, strict=True))
    return replace(source, args=tuple(map(terms.get, source.args)))


def format_instance(literal: BodyLiteral, bindings: Bindings) -> str:
    """A variable that has no value keeps its name."""

    def show(term: Term | None) -> str:
        if isinstance(term, Var) and term.name not in bindings and not is_generated(term.name):
            return term.name
        return format_value(value_of(term, bindings))

    return format_literal(literal, show)
