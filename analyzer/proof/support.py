"""Finds the facts of some relations that any derivation of a fact uses, where a proof shows only one derivation."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Container, Iterator

from analyzer.datalog.core import Atom, Program, Rule
from analyzer.engine.database import Database
from analyzer.graphs import reachable
from analyzer.proof.bodies import answerable, column_values, inverses, match_head, name_wildcards
from analyzer.proof.notation import fact_of
from analyzer.proof.search import Search
from analyzer.proof.steps import Fact


class Support:
    """Looks for the facts of the `sought` relations, and does not go into the `background` ones."""

    def __init__(
        self, program: Program, database: Database, sought: Collection[str], background: Container[str]
    ) -> None:
        self._program, self._database, self._sought = program, database, sought
        self._rules: dict[str, list[Rule]] = defaultdict(list)
        readers: dict[str, set[str]] = defaultdict(set)
        for rule in program.rules:
            if not rule.dominator and rule.head.relation not in background:
                self._rules[rule.head.relation].append(rule)
                for atom in rule.body:
                    if isinstance(atom, Atom) and not atom.negated:
                        readers[atom.relation].add(rule.head.relation)
        self._followed = reachable(sought, readers.__getitem__)
        self._searches: dict[str, list[tuple[Search, list[Atom]]]] = {}
        self._premises: dict[Fact, set[Fact]] = {}

    def of(self, fact: Fact, most: int) -> set[Fact] | None:
        """None if the derivations pass through more than `most` facts."""
        seen, pending = {fact}, [fact]
        for each in pending:
            if len(seen) > most:
                return None
            if each not in self._premises:
                self._premises[each] = set(self._find_premises(each))
            pending += self._premises[each] - seen
            seen |= self._premises[each]
        return {each for each in seen if each.relation in self._sought}

    def _find_premises(self, fact: Fact) -> Iterator[Fact]:
        if fact.relation not in self._searches:
            self._searches[fact.relation] = list(filter(None, map(self._reverse, self._rules[fact.relation])))
        known = column_values(fact)
        for search, atoms in self._searches[fact.relation]:
            for row in search.rows(known):
                bindings = search.bindings(known, row)
                yield from (fact_of(atom, bindings) for atom in atoms)

    def _reverse(self, rule: Rule) -> tuple[Search, list[Atom]] | None:
        body = name_wildcards(rule.body, rule.types, self._program)
        atoms = [
            each
            for each in body.literals
            if isinstance(each, Atom) and not each.negated and each.relation in self._followed
        ]
        if not atoms:
            return None
        head = match_head(rule.head, range(len(rule.head.args)), self._program)
        literals = answerable([*head.literals, *body.literals, *inverses(body.literals)], head.types)
        return Search(self._database, literals, {**body.types, **head.types}, list(head.types)), atoms
