"""What every run of one program has in common, worked out once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import Aggregate, Atom, Compute, Datum, all_literals
from analyzer.engine.conditions import with_conditions_apart
from analyzer.engine.encoding import Encoded, depends_on_schedule
from analyzer.engine.layout import choose_set_columns, extremum_of

Stratum = tuple[str, ...]


class Reads(NamedTuple):
    """The relations that a stratum reads. A gain in one of the `strict` ones can take facts away from it."""

    all: frozenset[str]
    strict: frozenset[str]


class Blueprint:
    """Any number of databases may share one, on any threads."""

    def __init__(self, program: core.Program) -> None:
        self.program = program
        self.evaluated = evaluated = with_conditions_apart(program)
        self.rules: dict[str, list[core.Rule]] = {name: [] for name in evaluated.relations}
        for rule in evaluated.rules:
            self.rules[rule.head.relation].append(rule)
        self.set_columns = dict(choose_set_columns(evaluated))
        self.lattices = {name: relation.lattice for name, relation in evaluated.relations.items() if relation.lattice}
        self._turn_subsumptions_into_lattices()
        self.stratum_of = {name: stratum for stratum in evaluated.strata for name in stratum}
        # Each overflow relation, with the relation whose crowded keys it lists.
        self.limited = {each.key_limit.overflow: name for name, each in evaluated.relations.items() if each.key_limit}
        # Each use of a functor, as its op and the initial value of a fold.
        self.calls: dict[tuple[str, tuple[Datum, ...]], set[str]] = defaultdict(set)
        self.reads = {stratum: self._survey(stratum) for stratum in evaluated.strata}
        self.depends_on_schedule = depends_on_schedule(evaluated)
        self.has_equivalence = any(relation.is_equivalence for relation in evaluated.relations.values())
        # The rules of each relation, for databases that number everything as the first one did.
        self.encoded: dict[str, list[Encoded]] = {}

    def can_resume(self, stratum: Stratum) -> bool:
        """Whether more input only ever adds facts to it, and the same ones as if it had come at the start."""
        for name in stratum:
            relation, rules = self.evaluated.relations[name], self.rules[name]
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
            for stratum in self.evaluated.strata:
                if not found.isdisjoint(stratum) or not found.isdisjoint(self.reads[stratum].all):
                    found.update(stratum)
            # Only evaluating a limited relation again gives its overflow again.
            found.update(name for overflow, name in self.limited.items() if overflow in found)
        return found

    def _turn_subsumptions_into_lattices(self) -> None:
        for name, relation in self.evaluated.relations.items():
            if extremum := extremum_of(relation, self.rules[name]):
                self.lattices[name] = core.Lattice(extremum.column, "min" if extremum.keeps_least else "max")
                self.rules[name] = [rule for rule in self.rules[name] if not rule.dominator]

    def _survey(self, stratum: Stratum) -> Reads:
        positive, strict = set(), {self.limited[name] for name in stratum if name in self.limited}
        for name in stratum:
            if widening := self.evaluated.relations[name].widening:
                strict.add(widening.summaries)
            if name in self.lattices and self.lattices[name].join[0] == "@":
                self.calls[self.lattices[name].join, ()].add(name)
            for rule in self.rules[name]:
                for literal in rule.body:
                    if isinstance(literal, Atom) and not literal.negated:
                        positive.add(literal.relation)
                    else:
                        strict.update(inner.relation for inner in all_literals([literal]) if isinstance(inner, Atom))
                for literal in all_literals(rule.body):
                    if isinstance(literal, Compute | Aggregate) and literal.op[0] == "@":
                        self.calls[literal.op, getattr(literal, "initial", ())].add(name)
        return Reads(frozenset(positive | strict), frozenset(strict))
