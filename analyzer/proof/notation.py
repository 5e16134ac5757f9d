"""Writes a literal as Datalog, with the values of a solution in place of its variables."""

from __future__ import annotations

from types import EllipsisType

from analyzer.datalog.core import Atom, BodyLiteral, Const, Datum, Term, Var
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
    """Whether lowering made up this variable, which the user has then never seen."""
    return name.startswith("%")


def format_instance(literal: BodyLiteral, bindings: Bindings) -> str:
    """A variable that has no value keeps its name."""

    def show(term: Term | None) -> str:
        if isinstance(term, Var) and term.name not in bindings and not is_generated(term.name):
            return term.name
        return format_value(value_of(term, bindings))

    return format_literal(literal, show)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
