"""Explains a pair of an `eqrel` by the chain of unions that joins its two elements."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable
from typing import NamedTuple

from analyzer.datalog.core import Datum
from analyzer.proof.steps import Fact, format_value


class _Union(NamedTuple):
    pair: tuple[Datum, Datum]
    round: int


class UnionGraph:
    """The elements of one relation, with an edge for each pair that a rule or the input put into it."""

    def __init__(self, relation: str, unions: Iterable[tuple[Datum, Datum, int]]) -> None:
        self._relation = relation
        self._edges: dict[str, list[tuple[str, _Union]]] = defaultdict(list)
        self._rounds: dict[tuple[str, str], int] = {}
        named = [(number, format_value(left), format_value(right), (left, right)) for left, right, number in unions]
        for number, left, right, pair in sorted(named, key=lambda union: union[:3]):
            self._rounds.setdefault((left, right), number)
            self._edges[left].append((right, _Union(pair, number)))
            self._edges[right].append((left, _Union(pair, number)))

    def round_of_union(self, fact: Fact) -> int | None:
        """The round in which this very pair was added, or None if it only follows from others."""
        left, right = map(format_value, fact.row)
        return self._rounds.get((left, right))

    def chain(self, fact: Fact, last_round: int) -> list[Fact]:
        """The fewest unions up to `last_round` that lead from one element to the other, or bring in a lone one."""
        start, goal = map(format_value, fact.row)
        if start == goal:
            return [Fact(self._relation, self._edges[start][0][1].pair)]
        towards_goal: dict[str, tuple[str, _Union]] = {}
        frontier = deque([goal])
        while start not in towards_goal:
            element = frontier.popleft()
            for neighbour, union in self._edges[element]:
                if union.round <= last_round and neighbour not in towards_goal:
                    towards_goal[neighbour] = element, union
                    frontier.append(neighbour)
        links = []
        while start != goal:
            start, union = towards_goal[start]
            links.append(Fact(self._relation, union.pair))
        return links
