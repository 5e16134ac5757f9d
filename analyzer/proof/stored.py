"""Explains a fact that a lattice or special storage made, by the facts that were offered to it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from typing import cast

from analyzer.datalog import core
from analyzer.datalog.core import Atom, Datum, Program, Relation, Var
from analyzer.engine.database import Database
from analyzer.proof.search import Search
from analyzer.proof.steps import Fact, Pattern, Step, format_value
from analyzer.text import counted


class Stored:
    """Only facts from before the one in question count, where the two relations grew in the same rounds."""

    def __init__(self, relation: Relation, program: Program, database: Database) -> None:
        self._relation = relation
        self._database = database
        shares = core.SHARES + relation.name
        self._source = program.relations[shares if shares in program.relations else core.OFFERED + relation.name]
        self._is_sum = shares in program.relations
        self._is_timed = any(relation.name in names and self._source.name in names for names in program.strata)
        self._past: Search | None = None

    def offered(self, fact: Fact, number: int) -> Fact | None:
        """The same fact as a rule or the input gave it, if that is where it came from."""
        return None if self._is_sum else next(self._earlier(fact.row, number), None)

    def step(self, fact: Fact, number: int, row_limit: int | None) -> Step:
        """For a fact of round `number` that was not offered as it is."""
        if self._relation.lattice:
            return self._combination(fact, number, self._relation.lattice, row_limit)
        if self._relation.storage == "trrel_uf":
            path = self._path(fact, number)
            return Step("path", fact.text, fact, premises=path, note=f"by a path of {counted(len(path), 'step')}")
        rows = self._database.support(fact.relation, fact.values)
        premises = tuple(premise for row in rows for premise in self._earlier(row, number))
        return Step("storage", fact.text, fact, premises=premises, note="given by its storage")

    def _earlier(self, pattern: Pattern, number: int) -> Iterator[Fact]:
        name = self._source.name
        for row in self._database.rows(name, pattern):
            if not self._is_timed or (self._database.round_of(name, row) or 0) < number:
                yield Fact(name, row)

    def _combination(self, fact: Fact, number: int, lattice: core.Lattice, row_limit: int | None) -> Step:
        key = tuple(... if column == lattice.column else value for column, value in enumerate(fact.row))
        if self._is_sum:
            parts = self._shares(key, lattice.column, number)
            note = f"the sum of {counted(len(parts), 'share')}"
        else:
            parts = list(self._earlier(key, number))
            note = f"the join of {counted(len(parts), 'value')}"
            if lattice.join == "agree":
                parts, note = parts[:2], "its values differ"
            elif lattice.join == "hull":
                parts, is_widened = _outermost(parts, fact, lattice.column)
                note += ", widened" * is_widened
        shown = tuple(parts[:row_limit])
        return Step("join", fact.text, fact, premises=shown, note=note, omitted=len(parts) - len(shown))

    def _shares(self, key: Pattern, column: int, number: int) -> list[Fact]:
        """Of each source, the latest share before that round. It may have been replaced since."""
        name = self._source.name
        if not self._is_timed:
            return list(self._earlier((*key, ...), number))
        types = {f"%{position}": each.type for position, each in enumerate(self._source.columns)}
        known = {f"%{position}": value for position, value in enumerate(key) if value is not ...}
        self._past = self._past or Search(
            self._database, [Atom(name, tuple(map(Var, types)))], types, list(known), {0: "%round"}
        )
        latest = {}
        for round_, value, source in self._past.rows(known):
            if cast(int, round_) < number:
                latest[format_value(source)] = Fact(name, (*key[:column], value, *key[column + 1 :], source))
        return [latest[source] for source in sorted(latest)]

    def _path(self, fact: Fact, number: int) -> tuple[Fact, ...]:
        start, goal = fact.values
        last_step: dict[str, Fact] = {}
        frontier = deque([start])
        while format_value(goal) not in last_step:
            for step in self._earlier((frontier.popleft(), ...), number):
                if last_step.setdefault(format_value(step.row[1]), step) is step:
                    frontier.append(step.values[1])
        path = [last_step[format_value(goal)]]
        while format_value(path[-1].row[0]) != format_value(start):
            path.append(last_step[format_value(path[-1].row[0])])
        return tuple(reversed(path))


def _outermost(offered: Sequence[Fact], joined: Fact, column: int) -> tuple[list[Fact], bool]:
    """The intervals with the lowest and the highest bound, and whether the joined one goes further than they do."""

    def bounds(fact: Fact) -> tuple[float, float]:
        return cast("tuple[float, float]", cast("Datum", fact.row[column]))

    full = [fact for fact in offered if fact.row[column] is not None and bounds(fact)[0] <= bounds(fact)[1]]
    if not full:
        return list(offered[:1]), False
    lowest, highest = min(full, key=lambda fact: bounds(fact)[0]), max(full, key=lambda fact: bounds(fact)[1])
    return list(dict.fromkeys([lowest, highest])), bounds(joined) != (bounds(lowest)[0], bounds(highest)[1])
