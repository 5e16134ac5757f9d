"""Finds the fact that subsumes another."""

from __future__ import annotations

from analyzer.datalog.core import Program, Rule
from analyzer.engine.database import Database
from analyzer.proof.bodies import answerable, column_values, match_head
from analyzer.proof.notation import fact_of
from analyzer.proof.search import Search
from analyzer.proof.steps import Fact, Step


class Subsumptions:
    def __init__(self, program: Program, database: Database) -> None:
        self._searches: dict[str, list[tuple[Rule, Search]]] = {}
        for rule in program.rules:
            if rule.dominator:
                head = match_head(rule.head, range(len(rule.head.args)), program)
                literals = answerable([*head.literals, rule.dominator, *rule.body], head.types)
                search = Search(database, literals, {**rule.types, **head.types}, list(head.types))
                self._searches.setdefault(rule.head.relation, []).append((rule, search))

    def apply_to(self, relation: str) -> bool:
        return relation in self._searches

    def of(self, fact: Fact) -> Step | None:
        """A `subsumed` step that names a fact which holds and is better than this one, which does not hold."""
        for rule, search in self._searches.get(fact.relation, ()):
            solution = search.earliest(column_values(fact))
            if solution is not None and rule.dominator:
                better = fact_of(rule.dominator, solution)
                return Step("subsumed", better.text, better, rule, solution)
        return None
