"""Relations on demand: `demand = (columns)` makes those columns inputs, which each use of the relation supplies.

A use is asked for once every ordinary literal that can run holds, and so do the uses written before it. So
`eval(condition, 1), eval(then, v)` evaluates `then` only if the condition is true.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from analyzer.datalog import core
from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Const, Rule, all_literals
from analyzer.datalog.lower.requests import asked_relation, asking, bound_by, premature_reads, request, restratified
from analyzer.datalog.terms import can_run


class DemandError(Exception):
    def __init__(self, rule: Rule, headline: str, *notes: str) -> None:
        super().__init__(headline, *notes)
        self.rule = rule


def with_demand_rules(program: core.Program, inputs: Mapping[str, Sequence[int]]) -> core.Program:
    relations = dict(program.relations)
    relations |= {each.name: each for each in (asked_relation(relations[name], inputs[name]) for name in inputs)}
    requests, rules = _Requests(program, inputs), list[Rule]()
    for rule in program.rules:
        name = rule.head.relation
        guard = [asking(rule.head, relations[name], inputs[name])] if name in inputs else []
        rules.append(replace(rule, body=(*guard, *rule.body)))
        rules += requests.of(rule, rule.body, guard)
    result = restratified(program, relations, rules)
    for rule, name in premature_reads(result):
        headline = f"`{name}` must be complete before this rule runs, but what is asked of it depends on this rule"
        raise DemandError(rule, headline, "help: ask a second relation on demand here, or derive this one in full")
    return result


class _Requests:
    def __init__(self, program: core.Program, inputs: Mapping[str, Sequence[int]]) -> None:
        self._relations = program.relations
        self._inputs = inputs
        self._waits_for_demand = set(inputs)
        heads: dict[str, list[Rule]] = {name: [] for name in program.relations}
        for rule in program.rules:
            heads[rule.head.relation].append(rule)
        for stratum in program.strata:
            if any(_reads(rule.body, self._waits_for_demand) for name in stratum for rule in heads[name]):
                self._waits_for_demand.update(stratum)

    def of(self, rule: Rule, body: Sequence[BodyLiteral], given: Sequence[BodyLiteral]) -> Iterator[Rule]:
        before, waiting = list(given), list(body)
        while uses := [literal for literal in waiting if _reads([literal], self._inputs)]:
            self._run_ready(before, waiting, is_needed=False)
            if not any(self._can_ask(each, before) for each in uses):
                self._run_ready(before, waiting, is_needed=True)
            use = next((each for each in uses if self._can_ask(each, before)), None)
            if use is None:
                raise self._unasked(rule, uses[0])
            if isinstance(use, Atom):
                asked = asking(use, self._relations[use.relation], self._inputs[use.relation])
                yield from request(rule, asked, before)
            elif isinstance(use, Aggregate):
                yield from self.of(rule, use.body, before)
            waiting.remove(use)
            if isinstance(use, Aggregate) or (isinstance(use, Atom) and not use.negated):
                before.append(use)

    def _run_ready(self, before: list[BodyLiteral], waiting: list[BodyLiteral], *, is_needed: bool) -> None:
        """A negation or an aggregate that itself waits for a request would close a cycle, so it runs only if needed."""

        def is_ready(literal: BodyLiteral) -> bool:
            is_strict = isinstance(literal, Aggregate) or (isinstance(literal, Atom) and literal.negated)
            waits = is_strict and not is_needed and _reads([literal], self._waits_for_demand)
            return not waits and not _reads([literal], self._inputs) and can_run(literal, bound_by(before))

        while ready := next(filter(is_ready, waiting), None):
            waiting.remove(ready)
            before.append(ready)

    def _can_ask(self, use: BodyLiteral, before: Sequence[BodyLiteral]) -> bool:
        bound = bound_by(before)
        if not isinstance(use, Atom):
            return can_run(use, bound)
        return all(isinstance(use.args[n], Const) or use.args[n] in bound for n in self._inputs[use.relation])

    def _unasked(self, rule: Rule, use: BodyLiteral) -> DemandError:
        name = next(
            each.relation for each in all_literals([use]) if isinstance(each, Atom) and each.relation in self._inputs
        )
        columns = ", ".join(f"`{self._relations[name].columns[n].name}`" for n in self._inputs[name])
        headline = f"`{name}` is derived on demand, but nothing in this rule gives a value to ask it for"
        return DemandError(rule, headline, f"help: give a value to {columns} with another atom, or with `=`")


def _reads(body: Sequence[BodyLiteral], relations: Mapping[str, object] | set[str]) -> bool:
    return any(isinstance(literal, Atom) and literal.relation in relations for literal in all_literals(body))
