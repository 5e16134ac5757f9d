"""Finds solutions of a body. Which one is returned depends only on rounds and values, never on the engine's order."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import cast

from analyzer.datalog.core import MAX_ARITY, BodyLiteral, Datum, Query, Var
from analyzer.engine.database import Database
from analyzer.proof.bodies import variables
from analyzer.proof.steps import Bindings

# Up to this many solutions are fetched and compared whole.
FEW = 64


class Search:
    """A body whose `given` variables come with each call. `rounds` names the round of the atom at each position."""

    def __init__(
        self,
        database: Database,
        literals: Sequence[BodyLiteral],
        types: Mapping[str, str],
        given: Sequence[str],
        rounds: Mapping[int, str] | None = None,
    ) -> None:
        self._database = database
        self._literals = tuple(literals)
        self._rounds = rounds or {}
        self._types = {**types, **dict.fromkeys(self._rounds.values(), "number")}
        self._given = tuple(given)
        names = [*self._rounds.values(), *(name for literal in literals for name in variables(literal))]
        self._open = tuple(name for name in dict.fromkeys(names) if name not in given)
        self._prepared: dict[tuple[tuple[str, ...], tuple[str, ...]], Callable[..., list[tuple[Datum, ...]]]] = {}

    def rows(self, known: Bindings, limit: int | None = None) -> list[tuple[Datum, ...]]:
        """Solutions in order of value, each to be read with `bindings`. With a limit, only their number is stable."""
        rows = self._ask(self._open[:MAX_ARITY], self._given, known, limit)
        # An answer has at most as many columns as a relation, so a wider solution is completed in further calls.
        for start in range(MAX_ARITY, len(self._open), MAX_ARITY):
            fixed, following = self._open[:start], self._open[start : start + MAX_ARITY]
            rows = [
                row + rest
                for row in rows
                for rest in self._ask(following, self._given + fixed, self.bindings(known, row), limit)
            ][:limit]
        return rows

    def has_solution(self, known: Bindings) -> bool:
        return bool(self._ask((), self._given, known, 1))

    def bindings(self, known: Bindings, row: Sequence[Datum]) -> dict[str, Datum]:
        return {**known, **dict(zip(self._open, row, strict=False))}

    def earliest(self, known: Bindings) -> dict[str, Datum] | None:
        """The solution whose facts appeared first, if there is one."""
        rows = self.rows(known, FEW + 1)
        if len(rows) > FEW:
            return self._narrow(known)
        if not rows:
            return None
        timed = len(self._rounds)
        return self.bindings(known, min(rows, key=lambda row: sum(cast("tuple[int, ...]", row[:timed]))))

    def _narrow(self, known: Bindings) -> dict[str, Datum]:
        """Fixes one variable at a time to its least value, rounds first, so that no product is ever fetched."""
        solution = dict(known)
        for fixed, name in enumerate(self._open):
            solution[name] = self._ask((name,), self._given + self._open[:fixed], solution, None)[0][0]
        return solution

    def _ask(
        self, select: tuple[str, ...], given: tuple[str, ...], known: Bindings, limit: int | None
    ) -> list[tuple[Datum, ...]]:
        ask = self._prepared.get((select, given))
        if ask is None:
            rounds = {position: Var(name) for position, name in self._rounds.items()}
            query = Query(tuple(map(Var, select)), self._literals, self._types, tuple(map(Var, given)), rounds)
            ask = self._prepared[select, given] = self._database.prepare(query)
        return ask(*[known[name] for name in given], limit=limit)
