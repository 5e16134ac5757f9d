"""What every run of one program has in common, worked out once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import Aggregate, Atom, Compute, all_literals
from analyzer.engine.encoding import Batch, Call, Names, depends_on_schedule, encode_rules
from analyzer.engine.rule_pool import ChosenRules, RulePool, pool_of
from analyzer.engine.values import shapes_of

Stratum = tuple[str, ...]


class Reads(NamedTuple):
    """The relations that a stratum reads. A gain in one of the `strict` ones can take facts away from it."""

    all: frozenset[str]
    strict: frozenset[str]


@dataclass(frozen=True, eq=False)
class Blueprint:
    """Any number of databases may share one, on any threads.

    `program` is what proofs are stated in. The other fields describe the equivalent program that the engine runs.
    """

    program: core.Program
    relations: Mapping[str, core.Relation]
    strata: Sequence[Stratum]
    reads: Mapping[Stratum, Reads]
    pool: RulePool
    # Numbers in the pool: of `program.rules`, and of the rules that the engine runs for each relation.
    written: Sequence[int]
    rule_numbers: Mapping[str, Sequence[int]]
    set_columns: Mapping[str, int]
    lattices: Mapping[str, core.Lattice]
    # The relations that use each functor.
    calls: Mapping[Call, Sequence[str]]
    # The rules whose results could show the order in which the engine met values, and so differ between threads.
    unordered: Sequence[int]
    batches: dict[str, Batch] = field(default_factory=dict)

    def rules(self, relation: str) -> Sequence[core.Rule]:
        return ChosenRules(self.pool.rules, self.rule_numbers[relation])

    def batch(self, relation: str) -> Batch:
        """The relation's rules, encoded for an engine that has been given this program and no other."""
        if relation not in self.batches:
            self.batches[relation] = encode_rules(self.rules(relation), self._names)
        return self.batches[relation]

    @cached_property
    def _names(self) -> Names:
        types = self.program.types
        shapes = {(name, branch): number for number, (name, branch, _) in enumerate(shapes_of(types))}
        return Names(
            {name: number for number, name in enumerate(self.relations)},
            {call: number for number, call in enumerate(self.calls)},
            {name: number for number, name in enumerate((*core.KINDS, *types))},
            shapes,
        )

    @cached_property
    def stratum_of(self) -> Mapping[str, Stratum]:
        return {name: stratum for stratum in self.strata for name in stratum}

    @cached_property
    def limited(self) -> Mapping[str, str]:
        return _limited(self.relations)

    @cached_property
    def has_equivalence(self) -> bool:
        return any(relation.is_equivalence for relation in self.program.relations.values())

    def can_resume(self, stratum: Stratum) -> bool:
        """Whether more input only ever adds facts to it, and the same ones as if it had come at the start."""
        for name in stratum:
            relation, rules = self.relations[name], self.rules(name)
            is_limited = relation.size_limit or relation.key_limit or relation.widening or name in self.limited
            is_special = relation.is_equivalence or relation.choice_domains or relation.storage not in (None, "trrel")
            counts = any(getattr(literal, "op", None) == "autoinc" for rule in rules for literal in rule.body)
            if is_limited or is_special or counts or name in self.lattices or any(rule.dominator for rule in rules):
                return False
        return True

    def with_dependents(self, relations: Iterable[str]) -> set[str]:
        """These, and all whose facts may change with theirs."""
        found, size = set(relations), -1
        while size != len(found):
            size = len(found)
            for stratum in self.strata:
                if not found.isdisjoint(stratum) or not found.isdisjoint(self.reads[stratum].all):
                    found.update(stratum)
            # Only evaluating a limited relation again gives its overflow again.
            found.update(name for overflow, name in self.limited.items() if overflow in found)
        return found


def blueprint_of(program: core.Program | Blueprint) -> Blueprint:
    if isinstance(program, Blueprint):
        return program
    # A stored program needs none of these.
    from analyzer.engine.conditions import with_conditions_apart
    from analyzer.engine.layout import choose_set_columns, extremum_of

    evaluated = with_conditions_apart(program)
    relations = evaluated.relations
    rules = list({id(rule): rule for rule in (*program.rules, *evaluated.rules)}.values())
    number_of = {id(rule): number for number, rule in enumerate(rules)}
    by_head: dict[str, list[core.Rule]] = {name: [] for name in relations}
    for rule in evaluated.rules:
        by_head[rule.head.relation].append(rule)
    lattices = {name: relation.lattice for name, relation in relations.items() if relation.lattice}
    for name, relation in relations.items():
        if extremum := extremum_of(relation, by_head[name]):
            lattices[name] = core.Lattice(extremum.column, "min" if extremum.keeps_least else "max")
            by_head[name] = [rule for rule in by_head[name] if not rule.dominator]
    limited = _limited(relations)
    return Blueprint(
        program=program,
        relations=relations,
        strata=evaluated.strata,
        reads={
            stratum: reads_of(stratum, [rule for name in stratum for rule in by_head[name]], relations, limited)
            for stratum in evaluated.strata
        },
        pool=pool_of(rules),
        written=[number_of[id(rule)] for rule in program.rules],
        rule_numbers={name: [number_of[id(rule)] for rule in own] for name, own in by_head.items()},
        set_columns=choose_set_columns(evaluated),
        lattices=lattices,
        calls=_calls(by_head, lattices),
        unordered=[number_of[id(rule)] for rule in evaluated.rules if depends_on_schedule(rule)],
    )


def reads_of(
    stratum: Stratum, rules: Iterable[core.Rule], relations: Mapping[str, core.Relation], limited: Mapping[str, str]
) -> Reads:
    positive, strict = set(), {limited[name] for name in stratum if name in limited}
    strict.update(widening.summaries for name in stratum if (widening := relations[name].widening))
    for rule in rules:
        for literal in rule.body:
            if isinstance(literal, Atom) and not literal.negated:
                positive.add(literal.relation)
            else:
                strict.update(inner.relation for inner in all_literals([literal]) if isinstance(inner, Atom))
    return Reads(frozenset(positive | strict), frozenset(strict))


def _limited(relations: Mapping[str, core.Relation]) -> dict[str, str]:
    """Each overflow relation, with the relation whose crowded keys it lists."""
    return {each.key_limit.overflow: name for name, each in relations.items() if each.key_limit}


def _calls(rules: Mapping[str, Sequence[core.Rule]], lattices: Mapping[str, core.Lattice]) -> dict[Call, list[str]]:
    calls: dict[Call, list[str]] = defaultdict(list)
    for name, own in rules.items():
        if name in lattices and lattices[name].join[0] == "@":
            calls[lattices[name].join, ()].append(name)
        for literal in (literal for rule in own for literal in all_literals(rule.body)):
            if isinstance(literal, Compute | Aggregate) and literal.op[0] == "@":
                calls[literal.op, getattr(literal, "initial", ())].append(name)
    return dict(calls)
