import json
import random
from dataclasses import replace
from pathlib import Path

import pytest

from analyzer.compiled.container import Sections, json_section, sealed
from analyzer.compiled.core_data import MALFORMED
from analyzer.compiled.form import blueprint_in, sections_of
from analyzer.datalog.compiler import compile_source
from analyzer.engine.blueprint import blueprint_of
from analyzer.engine.database import Database, EngineError

PROGRAMS = sorted((Path(__file__).parents[1] / "language" / "programs").glob("*.dl"))
ODD_VALUES = r"""
.type Pair = [a: float, rest: Pair]
.type Shape = Dot {} | Box { side: long, pair: Pair }
.decl odd(text: symbol, wide: double, shape: Shape)
odd("\"é\n", -0.0, $Box(-9000000000, [0.1, [2.0, nil]])).
odd(cat("", "a"), 1.0, $Dot()).
.decl best(key: number, value: number) choice-domain key
best(1, 2).
.decl same(a: number, b: number) eqrel
same(1, 2).
.decl lonely(x: symbol)
lonely(x) :- odd(x, 1.0, _), odd(unused, _, _).
"""
GRAPH = """
.decl edge(a: number, b: number)
edge(1, 2). edge(2, 3).
.decl path(a: number, b: number)
path(x, y) :- edge(x, y), x != 7.
path(x, z) :- path(x, y), edge(y, z).
"""


def stored_again(sections):
    return blueprint_in(Sections("key", sealed("key", sections)))


def everything(blueprint):
    with Database(blueprint) as database:
        return {name: database.rows(name) for name in blueprint.program.relations}


@pytest.mark.parametrize("text", [ODD_VALUES, *PROGRAMS], ids=lambda each: getattr(each, "stem", "odd"))
def test_a_stored_program_is_the_compiled_one(text):
    program = compile_source(text if isinstance(text, str) else text.read_text())
    compiled = blueprint_of(program)
    stored = stored_again(sections_of(compiled, ()))
    # Equality passes over places, texts and sentences.
    assert repr(replace(stored.program, rules=tuple(stored.program.rules))) == repr(program)
    assert (stored.reads, stored.lattices, stored.calls) == (compiled.reads, compiled.lattices, compiled.calls)
    assert repr(everything(stored)) == repr(everything(compiled))


def test_any_damage_is_noticed():
    stored = sealed("key", sections_of(blueprint_of(compile_source(GRAPH)), ()))
    flipped = [stored[:at] + bytes([stored[at] ^ 1]) + stored[at + 1 :] for at in range(len(stored))]
    for damaged in [*flipped, *(stored[:length] for length in range(len(stored))), stored + b"\0"]:
        with pytest.raises(ValueError):
            Sections("key", damaged)
    with pytest.raises(ValueError):
        Sections("another key", stored)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("set_columns", [2, 0]),
        ("set_columns", [0]),
        ("strata", [[[0], [], []]]),
        ("strata", [[[0], [], []], [[1], [], []], [[], [], []]]),
        ("rule_numbers", [[], [0, 9]]),
        ("batches", [[0, []], [1, []]]),
        ("lattices", {"path": [5, "min"]}),
        ("relations", None),
    ],
)
def test_parts_that_do_not_fit_are_refused(field, value):
    includes, index, *rest = sections_of(blueprint_of(compile_source(GRAPH)), ())
    with pytest.raises(MALFORMED):
        stored_again([includes, json_section({**json.loads(index), field: value}), *rest])


def test_the_engine_refuses_words_that_are_out_of_range():
    blueprint = blueprint_of(compile_source(GRAPH))
    batch, chance, refused = blueprint.batch("path"), random.Random(1), 0
    for place in range(len(batch.words)):
        words = batch.words[:]
        words[place] = chance.choice([-(2**31), -5, 10**6, 2**31 - 1])
        try:
            everything(replace(blueprint, batches={"path": batch._replace(words=words)}))
        except EngineError as error:
            assert "malformed rule" in str(error)
            refused += 1
    # The rest are tags and the values of variables, which may be anything.
    assert refused > len(batch.words) * 0.75
    with pytest.raises(EngineError, match="malformed rule"):
        everything(replace(blueprint, batches={"path": batch._replace(words=batch.words[:-1])}))
