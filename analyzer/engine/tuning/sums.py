"""Evaluates a recursive sum without storing a share for each solution.

In PageRank, a page sends the same amount along all its links. The amount is stored once, and which sums it goes to is
worked out before the recursion, as a route. A sum then adds up the amounts at the ends of its routes. Each changes in
the same round as a share would, so the results are the same to the last bit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import (
    GENERATORS,
    Aggregate,
    Atom,
    BodyLiteral,
    Column,
    Compute,
    Construct,
    Relation,
    Rule,
    Var,
)
from analyzer.datalog.lower.storage_rules import strata_of
from analyzer.datalog.terms import can_run, variables_of
from analyzer.engine.conditions import can_run_alone

_SENDER, _COPY, _OTHER = Var("%sender"), Var("%copy"), Var("%other")


class _Split(NamedTuple):
    """A rule's body: the part that earlier strata settle, and the rest, which reads `inputs` from that."""

    settled: Sequence[BodyLiteral]
    changing: Sequence[BodyLiteral]
    inputs: tuple[Var, ...]
    # What else tells two solutions with the same key apart.
    others: tuple[Var, ...]


def with_routed_sums(program: core.Program) -> core.Program:
    for stratum in program.strata:
        for name in stratum:
            if name.startswith(core.SHARES):
                program = _routed(program, program.relations[name], stratum) or program
    return program


def _split(rule: Rule, column: int, stratum: Sequence[str]) -> _Split | None:
    """None unless earlier strata settle which solutions there can be, and what their keys are."""
    *changing, source = rule.body
    assert isinstance(source, Construct)

    def reads_stratum(literal: BodyLiteral) -> bool:
        return any(isinstance(each, Atom) and each.relation in stratum for each in core.all_literals([literal]))

    is_recursive, settled, bound = any(map(reads_stratum, changing)), [], set[Var]()

    def is_settled(literal: BodyLiteral) -> bool:
        may_run = not is_recursive or all(map(can_run_alone, core.all_literals([literal])))
        return may_run and not reads_stratum(literal) and can_run(literal, bound)

    while ready := next(filter(is_settled, changing), None):
        changing.remove(ready)
        settled.append(ready)
        bound.update(variables_of([ready]))
    *columns, _ = rule.head.args
    value, key = columns.pop(column), {term for term in columns if isinstance(term, Var)}
    has_several_values = any(
        isinstance(each, Compute) and (each.op in GENERATORS or each.op[0] == "@") for each in rule.body
    )
    if has_several_values or not bound >= {*key, *source.fields}:
        return None
    inputs = tuple(
        each for each in dict.fromkeys((*variables_of(changing), value)) if isinstance(each, Var) and each in bound
    )
    others = tuple(each for each in source.fields if isinstance(each, Var) and each not in (*key, *inputs))
    return _Split(settled, changing, inputs, others)


def _routed(program: core.Program, shares: Relation, stratum: Sequence[str]) -> core.Program | None:
    assert shares.lattice is not None
    name, column = core.written_name(shares.name), shares.lattice.column
    sharing = [rule for rule in program.rules if rule.head.relation == shares.name]
    found = [_split(rule, column, stratum) for rule in sharing]
    splits = [split for split in found if split]
    if name not in stratum or len(splits) < len(found):
        return None
    routes, amounts, records = core.ROUTES + name, core.AMOUNTS + name, f"%senders:{name}"
    key_columns = [each for n, each in enumerate(shares.columns[:-1]) if n != column]
    # Most sums have no two solutions with the same key and sender.
    copies = [_COPY] if any(split.others for split in splits) else []
    made = {variable.name: records for variable in (_SENDER, _COPY, _OTHER)}
    branches: dict[str, tuple[Column, ...]] = {}
    rules = [rule for rule in program.rules if rule.head.relation not in (name, shares.name)]

    def record(target: Var, rule: Rule, fields: tuple[Var, ...]) -> Construct:
        branch = f"part{len(branches)}"
        branches[branch] = tuple(Column(each.name, rule.types[each.name]) for each in fields)
        return Construct(target, records, branch, fields)

    for rule, split in zip(sharing, splits, strict=True):
        *key, _ = rule.head.args
        value, types = key.pop(column), {**rule.types, **made}
        sender, copy = record(_SENDER, rule, split.inputs), [record(each, rule, split.others) for each in copies]
        route = Atom(routes, (*key, *copies, _SENDER))
        rules.append(replace(rule, head=route, body=(*split.settled, sender, *copy), types=types))
        has_route = Atom(routes, (*[None] * (len(route.args) - 1), _SENDER))
        body = (has_route, sender, *split.changing)
        rules.append(replace(rule, head=Atom(amounts, (_SENDER, value)), body=body, types=types))

    summing = next(rule for rule in program.rules if rule.head.relation == name)
    total = summing.body[-1]
    assert isinstance(total, Aggregate)
    start = (*total.outer, *[None] * len(copies))
    total = replace(total, body=(Atom(routes, (*start, _OTHER)), Atom(amounts, (_OTHER, total.value))))
    body = (Atom(amounts, (_SENDER, None)), Atom(routes, (*start, _SENDER)), total)
    rules.append(replace(summing, body=body, types={**summing.types, **made}))

    relations = {other: relation for other, relation in program.relations.items() if relation is not shares}
    ids = [Column(variable.name, records) for variable in (*copies, _SENDER)]
    relations[routes] = Relation(routes, (*key_columns, *ids), shares.span)
    latest = core.Lattice(1, "latest")
    relations[amounts] = Relation(amounts, (ids[-1], shares.columns[column]), shares.span, lattice=latest)
    all_types = {**program.types, records: core.SumType(branches)}
    return replace(
        program, relations=relations, rules=tuple(rules), types=all_types, strata=strata_of(relations, rules)
    )
