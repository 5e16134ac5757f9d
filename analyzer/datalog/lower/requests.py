"""What rules on demand and the magic-set transformation share.

A rule that runs only when asked has a guard: an atom of a generated relation, which lists the values that were asked
for. Each use of such a relation gets a rule that asks, whose body is what comes before that use.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from types import EllipsisType
from typing import TypeAlias

from analyzer.datalog import core
from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Relation, Rule, Var, all_literals
from analyzer.datalog.lower.storage_rules import strata_of
from analyzer.datalog.terms import variables_of

# A relation, and a pattern for its facts.
Goal: TypeAlias = "tuple[str, Sequence[core.Datum | EllipsisType]]"


def asked_relation(relation: Relation, columns: Sequence[int]) -> Relation:
    name = f"{core.ASKED}{relation.name}:{'+'.join(relation.columns[each].name for each in columns)}"
    return Relation(name, tuple(relation.columns[each] for each in columns), relation.span)


def asking(atom: Atom, relation: Relation, columns: Sequence[int]) -> Atom:
    return Atom(asked_relation(relation, columns).name, tuple(atom.args[each] for each in columns))


def request(rule: Rule, asked: Atom, before: Sequence[BodyLiteral]) -> Iterator[Rule]:
    """The rule that asks, unless it only repeats the guard."""
    if asked not in before:
        yield replace(rule, head=asked, body=tuple(before), sentence=None, dominator=None)


def requests_for(program: core.Program, goal: Goal) -> Iterator[tuple[str, tuple[core.Datum, ...]]]:
    """The facts that ask for a goal, each with its relation."""
    name, pattern = goal
    pairs = zip(program.relations[name].columns, pattern, strict=True)
    values = {column: value for column, value in pairs if not isinstance(value, EllipsisType)}
    for asked in program.relations.values():
        if asked.name.startswith(f"{core.ASKED}{name}:") and all(column in values for column in asked.columns):
            yield asked.name, tuple(values[column] for column in asked.columns)


def bound_by(literals: Sequence[BodyLiteral]) -> set[Var]:
    return set(variables_of(literals))


def restratified(program: core.Program, relations: Mapping[str, Relation], rules: Sequence[Rule]) -> core.Program:
    return replace(program, relations=relations, rules=tuple(rules), strata=strata_of(dict(relations), rules))


def premature_reads(program: core.Program) -> Iterator[tuple[Rule, str]]:
    """The relations that are negated or aggregated over in their own stratum, each with the rule that does so."""
    stratum_of = {name: stratum for stratum in program.strata for name in stratum}
    for rule in program.rules:
        for literal in rule.body:
            if isinstance(literal, Aggregate) or (isinstance(literal, Atom) and literal.negated):
                for atom in all_literals([literal]):
                    if isinstance(atom, Atom) and stratum_of[atom.relation] is stratum_of[rule.head.relation]:
                        yield rule, atom.relation
