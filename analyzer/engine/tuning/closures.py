"""Leaves the closure of a `trrel` to the engine, if all its edges are known beforehand."""

from __future__ import annotations

from dataclasses import replace

from analyzer.datalog import core


def with_direct_closures(program: core.Program) -> core.Program:
    alone = [program.relations[stratum[0]] for stratum in program.strata if len(stratum) == 1]
    closed = {
        each.name: replace(each, storage=core.CLOSED_ONCE)
        for each in alone
        if each.storage == "trrel" and not (each.size_limit or each.key_limit or each.widening)
    }
    # Of its two generated rules, the one that takes what is offered has a single atom.
    rules = tuple(rule for rule in program.rules if rule.head.relation not in closed or len(rule.body) == 1)
    return replace(program, relations={**program.relations, **closed}, rules=rules) if closed else program
