"""Programs that differ so little from a compiled one that they are made from it, without the front end."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from analyzer.engine.blueprint import Blueprint, reads_of
from analyzer.engine.rule_pool import ChosenRules


def without_instances(blueprint: Blueprint, prefixes: Sequence[str]) -> Blueprint | None:
    """The program as if these component instances, such as `graph.`, were not in it.

    None if only compiling it could tell what that is. Their relations stay known to the engine, which keeps the
    numbers in the encoded rules right, but nothing reads them, so they are never evaluated.
    """
    program, pool, starts = blueprint.program, blueprint.pool, tuple(prefixes)
    if not starts:
        return blueprint
    # A generated name has the name that it was made from after a `%` or a `:`.
    is_inside = re.compile(f"(?:%(?:\\w+:)?)*(?:{'|'.join(map(re.escape, starts))})").match
    hidden = {name for name in blueprint.relations if is_inside(name)}
    if any(instance.startswith(starts) and name not in hidden for instance, name in program.donors):
        return None
    dropped = {number for number, head in enumerate(pool.heads) if head in hidden}
    guests = {number for number, instance in enumerate(pool.instances) if instance.startswith(starts)} - dropped
    dropped |= guests
    hosts = {pool.heads[number] for number in guests}
    rule_numbers = {**blueprint.rule_numbers, **{name: _kept(blueprint.rule_numbers[name], dropped) for name in hosts}}
    reads = dict(blueprint.reads)
    for stratum in {blueprint.stratum_of[name] for name in hosts}:
        # Without the rules, the stratum might fall into several, or be stored in another way.
        if len(stratum) > 1 or stratum[0] in blueprint.lattices:
            return None
        rules = ChosenRules(pool.rules, rule_numbers[stratum[0]])
        reads[stratum] = reads_of(stratum, rules, blueprint.relations, blueprint.limited)
    if any(not hidden.isdisjoint(read.all) and not hidden.issuperset(stratum) for stratum, read in reads.items()):
        return None
    written = _kept(blueprint.written, dropped)
    program = replace(
        program,
        relations={name: relation for name, relation in program.relations.items() if name not in hidden},
        rules=ChosenRules(pool.rules, written),
        strata=tuple(stratum for stratum in program.strata if stratum[0] not in hidden),
        directives=tuple(each for each in program.directives if each.relation not in hidden),
    )
    return replace(
        blueprint,
        program=program,
        reads=reads,
        written=written,
        rule_numbers=rule_numbers,
        unordered=_kept(blueprint.unordered, dropped),
        batches={name: batch for name, batch in blueprint.batches.items() if name not in hosts},
    )


def _kept(numbers: Iterable[int], dropped: set[int]) -> list[int]:
    return [number for number in numbers if number not in dropped]
