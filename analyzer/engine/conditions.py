"""Moves the parts of a body that share no variable with the rest of the rule into rules of their own.

In `a(x) :- b(x), c(y), d(y).` the last two atoms only have to hold for some `y`. Left in place, they would be
joined again for every `x` and in every round.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from analyzer.datalog import core
from analyzer.datalog.core import Atom, BodyLiteral, Compute, Test, Var, all_literals
from analyzer.datalog.terms import terms_of

_TOTAL_OPERATORS = frozenset({"add", "sub", "mul", "neg", "min", "max", "range", "cat", "strlen", "substr"})


def can_run_alone(literal: BodyLiteral) -> bool:
    """What might fault must still wait for the rest of the body."""
    if isinstance(literal, Compute):
        return literal.op in _TOTAL_OPERATORS
    return not (isinstance(literal, Test) and literal.op.endswith("match"))


def _independent_parts(rule: core.Rule) -> list[list[BodyLiteral]]:
    parts: list[tuple[set[str], list[BodyLiteral]]] = []
    for literal in (rule.head, *rule.body):
        names, members = {term.name for term in terms_of(literal) if isinstance(term, Var)}, [literal]
        for part in [part for part in parts if not names.isdisjoint(part[0])]:
            parts.remove(part)
            names, members = names | part[0], part[1] + members
        parts.append((names, members))
    return [
        members
        for _, members in parts
        if len(members) > 1
        and not any(member is rule.head for member in members)
        and all(map(can_run_alone, all_literals(members)))
    ]


def _reads_any(body: Sequence[BodyLiteral], relations: Sequence[str]) -> bool:
    return any(isinstance(literal, Atom) and literal.relation in relations for literal in body)


def with_conditions_apart(program: core.Program) -> core.Program:
    """The same program, with a relation of no columns for each such part that reads only earlier strata."""
    stratum_of = {name: stratum for stratum in program.strata for name in stratum}
    relations, rules = dict(program.relations), []
    conditions: dict[str, list[tuple[str, ...]]] = defaultdict(list)
    numbers: Counter[str] = Counter()
    for rule in program.rules:
        stratum = stratum_of[rule.head.relation]
        counts_rows = any(isinstance(literal, Compute) and literal.op == "autoinc" for literal in rule.body)
        for part in _independent_parts(rule) if len(rule.body) > 2 and not (rule.dominator or counts_rows) else ():
            if _reads_any(part, stratum):
                continue
            # Numbered by head, so that the name stays when other rules come and go.
            numbers[rule.head.relation] += 1
            condition = Atom(f"%condition{numbers[rule.head.relation]}:{rule.head.relation}", ())
            relations[condition.relation] = core.Relation(condition.relation, (), rule.span)
            conditions[stratum[0]].append((condition.relation,))
            rules.append(replace(rule, head=condition, body=tuple(part)))
            rest = [literal for literal in rule.body if not any(literal is member for member in part)]
            rule = replace(rule, body=(*rest, condition))
        rules.append(rule)
    strata = tuple(group for stratum in program.strata for group in (*conditions[stratum[0]], stratum))
    return replace(program, relations=relations, rules=tuple(rules), strata=strata)
