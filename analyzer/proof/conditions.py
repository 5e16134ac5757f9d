"""Turns a solution of a body into the premises of a step."""

from __future__ import annotations

from collections.abc import Iterator

from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Construct, Program, Test
from analyzer.engine.database import Database
from analyzer.proof.bodies import Body, name_wildcards
from analyzer.proof.notation import as_written, fact_of, format_instance, value_of
from analyzer.proof.search import Search
from analyzer.proof.steps import Bindings, Fact, Step, format_value
from analyzer.text import counted


def is_self_evident(literal: BodyLiteral) -> bool:
    """Once values replace its variables, such a literal reads `[1, 2] = [1, 2]`."""
    return isinstance(literal, Construct) or (isinstance(literal, Test) and literal.op == "=")


class Conditions:
    """The literals of one body. It finds again the rows that each of its aggregates went over."""

    def __init__(self, body: Body, program: Program, database: Database) -> None:
        self._database = database
        self._literals = [(each, as_written(each, program)) for each in body.literals if not is_self_evident(each)]
        self._examples: dict[Fact, Fact] = {}
        self._aggregates: dict[Aggregate, tuple[Search, Conditions]] = {}
        for literal in body.literals:
            if isinstance(literal, Aggregate):
                inner = name_wildcards(literal.body, body.types, program)
                search = Search(database, inner.literals, inner.types, [outer.name for outer in literal.outer])
                self._aggregates[literal] = search, Conditions(inner, program, database)

    def premises(self, bindings: Bindings, row_limit: int | None) -> Iterator[Fact | Step]:
        for literal, written in self._literals:
            match written:
                case Atom(negated=False):
                    fact = fact_of(written, bindings)
                    yield fact if written is literal else self._example(fact)
                case Atom():
                    yield Step("absent", format_instance(written, bindings), fact_of(written, bindings))
                case _ if isinstance(literal, Aggregate):
                    yield self._aggregate(literal, format_instance(written, bindings), bindings, row_limit)
                case _:
                    yield Step("constraint", format_instance(written, bindings))

    def _example(self, pattern: Fact) -> Fact:
        if pattern not in self._examples:
            self._examples[pattern] = Fact(pattern.relation, self._database.rows(pattern.relation, pattern.row)[0])
        return self._examples[pattern]

    def _aggregate(self, aggregate: Aggregate, text: str, bindings: Bindings, row_limit: int | None) -> Step:
        """Every row counts towards a sum, a count or a mean. One row is enough to show a minimum or a maximum."""
        search, conditions = self._aggregates[aggregate]
        outer = {variable.name: bindings[variable.name] for variable in aggregate.outer}
        rows = search.rows(outer)
        if aggregate.op in ("min", "max"):
            extreme = format_value(value_of(aggregate.target, bindings))
            solutions = (search.bindings(outer, row) for row in rows)
            attained = (each for each in solutions if format_value(value_of(aggregate.value, each)) == extreme)
            note = f"the {'least' if aggregate.op == 'min' else 'greatest'} of {counted(len(rows), 'row')}"
            return Step("aggregate", text, premises=tuple(conditions.premises(next(attained), row_limit)), note=note)
        shown = tuple(
            conditions.row_step(number, aggregate, search.bindings(outer, row), row_limit)
            for number, row in enumerate(rows[:row_limit], 1)
        )
        note = f"over {counted(len(rows), 'row')}"
        return Step("aggregate", text, premises=shown, note=note, omitted=len(rows) - len(shown))

    def row_step(self, number: int, aggregate: Aggregate, bindings: Bindings, row_limit: int | None) -> Fact | Step:
        premises = tuple(self.premises(bindings, row_limit))
        if len(premises) == 1:
            return premises[0]
        value = f": {format_value(value_of(aggregate.value, bindings))}" if aggregate.value else ""
        return Step("row", f"row {number}{value}", premises=premises)
