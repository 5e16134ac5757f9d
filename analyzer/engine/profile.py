"""The text of `--show-plan` and `--profile`, for a database that has run."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import count, takewhile
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.printing import format_literal, format_term
from analyzer.engine.database import Database
from analyzer.engine.encoding import Encoded
from analyzer.engine.native import ffi, lib

_REFERENCE = re.compile(r"\{([vl])(\d+)\}")
_WIDEST_RULE = 70


def _place(rule: core.Rule) -> str:
    return f"{rule.span.file}:{rule.span.line}"


def _one_line(rule: core.Rule) -> str:
    return " ".join(rule.text.split())


def _with_names(text: str, encoded: Encoded) -> str:
    def name(reference: re.Match[str]) -> str:
        number = int(reference[2])
        return (
            format_term(encoded.variables.get(number))
            if reference[1] == "v"
            else format_literal(encoded.literals[number])
        )

    return _REFERENCE.sub(name, text)


def plan_lines(database: Database) -> Iterator[str]:
    """For each rule that ran, the plan in which each of its variants spent most time."""
    yield "Before each step: the rows that the planner expected, and those that came in an average run."
    yield "`x*` is a set of values for x."
    for number, rule in enumerate(database.loaded_rules):
        text = ffi.new("char[]", lib.dl_describe_plans(database.handle, number, ffi.NULL, 0) + 1)
        lib.dl_describe_plans(database.handle, number, text, len(text))
        plans = ffi.string(text).decode()
        if rule and plans:
            encoded = database.loaded_rules.encoded(rule)
            yield from ("", f"{_place(rule)}  {_one_line(rule)}")
            yield from (f"  {_with_names(line, encoded)}" for line in plans.splitlines())


def _rule_rows(database: Database) -> Iterator[tuple[str, ...]]:
    yield "join s", "index s", "rounds", "derived", "rule"
    rules = [
        (lib.dl_profile_rule(database.handle, number), rule)
        for number, rule in enumerate(database.loaded_rules)
        if rule
    ]
    for cost, rule in sorted(rules, key=lambda entry: -entry[0].join_seconds - entry[0].planning_seconds):
        text = _one_line(rule)
        shown = text if len(text) <= _WIDEST_RULE else text[: _WIDEST_RULE - 3] + "..."
        if cost.rounds:
            seconds = f"{cost.join_seconds:.3f}", f"{cost.planning_seconds:.3f}"
            yield *seconds, f"{cost.rounds:,}", f"{cost.derived:,}", f"{_place(rule)}  {shown}"


def _relation_rows(database: Database) -> Iterator[tuple[str, ...]]:
    yield "MiB", "indexes", "facts", "stratum s", "relation"
    relations = []
    for name in database.program.relations:
        cost = lib.dl_profile_relation(database.handle, database.relation_id(name))
        if cost.facts:
            relations.append((cost, name))
    for cost, name in sorted(relations, key=lambda entry: (-entry[0].bytes, -entry[0].facts)):
        yield f"{cost.bytes / (1 << 20):.1f}", str(cost.indexes), f"{cost.facts:,}", f"{cost.stratum_seconds:.3f}", name


def _thread_rows(database: Database) -> Iterator[tuple[str, ...]]:
    spread = lib.dl_profile_spread(database.handle)
    threads = list(
        takewhile(lambda seconds: seconds >= 0, (lib.dl_profile_thread(database.handle, n) for n in count()))
    )
    if len(threads) == 1:
        return
    yield "CPU s", "work"
    yield f"{spread.serial:.3f}", "that no other thread can share"
    yield from ((f"{seconds:.3f}", f"shared, on thread {number + 1}") for number, seconds in enumerate(threads))
    gain = (spread.serial + spread.shared) / spread.shortest
    yield (
        f"{spread.shortest:.3f}",
        f"from start to end on {len(threads)} free cores, {gain:.1f} times as fast as on one",
    )


class Costs(NamedTuple):
    """Of a database that was made with `profile=True`."""

    database: Database

    def plans(self) -> Iterator[str]:
        return plan_lines(self.database)

    def tables(self) -> list[list[tuple[str, ...]]]:
        """Rules, relations and threads, each under headings. All but the last cell of a row are figures."""
        threads = list(_thread_rows(self.database))
        return [list(_rule_rows(self.database)), list(_relation_rows(self.database)), *filter(None, [threads])]
