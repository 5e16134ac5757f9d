"""A blueprint as the sections of a stored program, and back.

The sections are the includes, an index of all but the rules, the engine's words for the rules, and then the rules
themselves in groups. Running a program takes only the words, so a group is decoded when a proof or a message needs it.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence
from typing import Any

from analyzer.compiled import core_data
from analyzer.compiled.container import Sections, json_section
from analyzer.compiled.core_data import MALFORMED, datum_data, datum_from
from analyzer.compiled.recipe import Ingredient, local, portable
from analyzer.datalog import core
from analyzer.engine.blueprint import Blueprint, Reads
from analyzer.engine.encoding import Batch
from analyzer.engine.rule_pool import ChosenRules, RulePool
from analyzer.engine.values import shapes_of
from analyzer.errors import AnalyzerError

_INGREDIENTS, _INDEX, _WORDS, _RULES = range(4)
_GROUP = 32


def sections_of(blueprint: Blueprint, ingredients: Sequence[Ingredient]) -> Iterator[bytes]:
    batches = [blueprint.batch(name) for name in blueprint.relations]
    yield json_section(ingredients)
    yield json_section(_index(blueprint, batches))
    yield b"".join(batch.words.tobytes() for batch in batches)
    rules = blueprint.pool.rules
    for start in range(0, len(rules), _GROUP):
        yield json_section(list(map(core_data.rule_data, rules[start : start + _GROUP])))


def ingredients_in(sections: Sections) -> list[Ingredient]:
    return list(map(Ingredient._make, sections.json(_INGREDIENTS)))


def _index(blueprint: Blueprint, batches: Sequence[Batch]) -> dict[str, Any]:
    """Relations are given by number. The program's come first, and then those that only the engine has."""
    program, pool = blueprint.program, blueprint.pool
    number = {name: number for number, name in enumerate(blueprint.relations)}.__getitem__
    origins = list(zip(pool.instances, map(portable, pool.files), strict=True))
    origin_number = {origin: number for number, origin in enumerate(dict.fromkeys(origins))}
    return {
        "program": core_data.program_data(program),
        "relations": list(map(core_data.relation_data, blueprint.relations.values())),
        "declared": len(program.relations),
        "strata": [
            [list(map(number, stratum)), *(sorted(map(number, names)) for names in blueprint.reads[stratum])]
            for stratum in blueprint.strata
        ],
        "heads": list(map(number, pool.heads)),
        "origins": list(origin_number),
        "origin_numbers": [origin_number[origin] for origin in origins],
        "written": blueprint.written,
        "rule_numbers": [blueprint.rule_numbers[name] for name in blueprint.relations],
        "set_columns": [blueprint.set_columns[name] for name in blueprint.relations],
        "lattices": blueprint.lattices,
        "calls": [[datum_data(call), names] for call, names in blueprint.calls.items()],
        "unordered": blueprint.unordered,
        "batches": [[len(batch.words), batch.constants] for batch in batches],
    }


def blueprint_in(sections: Sections) -> Blueprint:
    """Raises one of `MALFORMED` unless the parts fit together. The engine checks the words as it takes them."""
    index = sections.json(_INDEX)
    relations = {each.name: each for each in map(core_data.relation_from, index["relations"])}
    names = list(relations)
    name_of = names.__getitem__
    reads = {
        tuple(map(name_of, stratum)): Reads(frozenset(map(name_of, read)), frozenset(map(name_of, strict)))
        for stratum, read, strict in index["strata"]
    }
    origins = [(instance, local(file)) for instance, file in index["origins"]]
    instances, files = ([origins[number][part] for number in index["origin_numbers"]] for part in (0, 1))
    heads = list(map(name_of, index["heads"]))
    pool = RulePool(_StoredRules(sections, len(heads)), heads, instances, files)
    declared = {name: relations[name] for name in names[: index["declared"]]}
    program = core.Program(
        relations=declared,
        rules=ChosenRules(pool.rules, index["written"]),
        strata=tuple(stratum for stratum in reads if stratum[0] in declared),
        **core_data.program_fields_from(index["program"]),
    )
    blueprint = Blueprint(
        program=program,
        relations=relations,
        strata=tuple(reads),
        reads=reads,
        pool=pool,
        written=index["written"],
        rule_numbers=dict(zip(names, index["rule_numbers"], strict=True)),
        set_columns=dict(zip(names, index["set_columns"], strict=True)),
        lattices={name: core.Lattice(*lattice) for name, lattice in index["lattices"].items()},
        calls={datum_from(call): callers for call, callers in index["calls"]},
        unordered=index["unordered"],
        batches=dict(zip(names, _batches(index["batches"], array("i", sections.raw(_WORDS))), strict=True)),
    )
    _check(blueprint)
    return blueprint


def _batches(entries: Any, words: array[int]) -> Iterator[Batch]:
    start = 0
    for length, constants in entries:
        _require(length >= 0 and (not constants or 0 <= min(constants)[0] <= max(constants)[0] < length))
        yield Batch(words[start : start + length], constants)
        start += length
    _require(start == len(words))


def _check(blueprint: Blueprint) -> None:
    """Whatever the engine would take on trust."""
    relations, types = blueprint.relations, blueprint.program.types
    shapes = [*(fields for *_, fields in shapes_of(types)), *(each.columns for each in relations.values())]
    _require({column.type for columns in shapes for column in columns} <= {*core.KINDS, *types})
    _require(all(blueprint.strata))
    _require(sorted(name for stratum in blueprint.strata for name in stratum) == sorted(relations))
    numbers = [*blueprint.written, *(number for own in blueprint.rule_numbers.values() for number in own)]
    _require(not numbers or 0 <= min(numbers) <= max(numbers) < len(blueprint.pool.rules))
    for name, relation in relations.items():
        arity = len(relation.columns)
        _require(arity <= core.MAX_ARITY and 0 <= blueprint.set_columns[name] < (arity or 1))
        if widening := relation.widening:
            _require(0 < len(relations[widening.summaries].columns) <= arity)
            _require(len(relations[widening.covered].columns) == 2)
    for name, lattice in blueprint.lattices.items():
        _require(0 <= lattice.column < len(relations[name].columns))
    for overflow, name in blueprint.limited.items():
        _require(len(relations[overflow].columns) == len(relations[name].columns) - 1)


def _require(holds: bool) -> None:
    if not holds:
        raise ValueError("the parts of a stored program do not fit together")


class _StoredRules(Sequence[core.Rule]):
    def __init__(self, sections: Sections, count: int) -> None:
        _require(len(sections) == _RULES + len(range(0, count, _GROUP)))
        self._sections = sections
        self._count = count
        self._groups: dict[int, list[core.Rule]] = {}

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, number: Any) -> Any:
        group, place = divmod(range(self._count)[number], _GROUP)
        if group not in self._groups:
            try:
                rules = list(map(core_data.rule_from, self._sections.json(_RULES + group)))
            except MALFORMED:
                raise AnalyzerError("a stored program was tampered with\n  = help: delete the cache folder") from None
            # A rule is the same object for every thread.
            self._groups.setdefault(group, rules)
        return self._groups[group][place]
