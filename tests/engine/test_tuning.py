"""The rewritten programs of runs without proofs give just what the written ones do."""

import math
from random import Random

import pytest

from analyzer.datalog import core
from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database
from analyzer.engine.tuning import tuned

from .running import SETTINGS, opened, random_edges


def made_by_tuning(source, inputs):
    """The generated relations, after checking each written one under every setting."""
    program = compile_source(source)
    names = [name for name in program.relations if not name.startswith("%")]
    with opened(source, inputs, proofs=True) as plain:
        expected = {name: plain.rows(name) for name in names}
    assert all(expected.values())
    for settings in SETTINGS:
        with Database(tuned(program), **settings | {"proofs": False}) as database:
            for relation, rows in inputs.items():
                database.insert(relation, rows)
            assert {name: database.rows(name) for name in names} == expected
    return tuned(program).relations.keys() - program.relations.keys()


CONTEXTS = """
.decl move, load, store, new(a: number, b: number)
.decl holds(variable: number, context: symbol, site: number)
.decl heap(context: symbol, site: number, held_context: symbol, held: number)
.decl even, empty(variable: number)
.decl sites(variable: number, n: number)
holds(0, "written", 99).
holds(v, to_string(v % 3), s) :- new(v, s).
holds(to, c, s) :- move(to, from), holds(from, c, s).
heap(bc, b, c, s) :- store(base, from), holds(base, bc, b), holds(from, c, s).
holds(to, c, s) :- load(to, base), holds(base, bc, b), heap(bc, b, c, s).
holds(v + 1, c, s) :- holds(v, c, s), heap(c, _, "1", s), v < 5.
even(v) :- holds(v, _, s), s % 2 = 0.
empty(v) :- move(v, _), !holds(v, "2", _).
sites(v, n) :- holds(v, _, _), n = count : holds(v, _, _).
"""


@pytest.mark.parametrize("seed", range(3))
def test_columns_that_travel_together_are_packed(seed):
    random = Random(seed)
    inputs = {name: random_edges(random, 60, 25) for name in ("move", "load", "store", "new")}
    inputs["store"] += [(variable, variable) for variable, _ in inputs["new"][:3]]
    assert made_by_tuning(CONTEXTS, inputs) == {f"{core.PACKED}holds", f"{core.PACKED}heap"}


@pytest.mark.parametrize(
    "rules",
    [
        "r(x, y, z) :- edge(x, w), r(w, y, z). r(x, y, z) :- r(x, y, w), edge(w, z).",
        "r(x, y, z) :- edge(x, w), r(w, y, z), y <= z.",
    ],
    ids=["different columns", "always read"],
)
def test_other_columns_are_not(rules):
    source = (
        f".decl edge(a: number, b: number) .decl r(a: number, b: number, c: number) r(a, a, b) :- edge(a, b). {rules}"
    )
    assert not made_by_tuning(source, {"edge": random_edges(Random(1), 20, 30)})


RANKS = """
.decl link(from: number, to: number)
.decl weight(from: number, to: number, kind: number)
.decl fan_out(page: number, links: double)
.decl rank(page: number, score: sum<double>)
rank(0, 0.25).
weight(a, b, kind) :- link(a, b), kind = range(0, 1 + a % 2).
fan_out(page, to_double(count : weight(page, _, _))) :- link(page, _).
rank(page, 0.01) :- link(page, _).
"""


@pytest.mark.parametrize(
    ("rule", "is_routed"),
    [
        ("rank(to, 0.5 * score / links) :- rank(from, score), link(from, to), fan_out(from, links).", True),
        ("rank(to, 0.5 * score / links) :- rank(from, score), weight(from, to, _), fan_out(from, links).", True),
        ("rank(to, -0.1 * score) :- rank(from, score), link(from, to), score > 0.015, from < to.", True),
        ("rank(to, 0.01 * a * b) :- rank(from, a), rank(to, b), link(from, to), from != to.", True),
        ("rank(page + 1, score / 2) :- rank(page, score), page < 50.", False),
        ("rank(to_number(score * 9) + 100, 0.5) :- rank(from, score), link(from, _).", False),
    ],
)
def test_a_recursive_sum_is_routed_if_earlier_strata_settle_its_solutions(rule, is_routed):
    made = made_by_tuning(RANKS + rule, {"link": random_edges(Random(2), 30, 70)})
    assert (f"{core.ROUTES}rank" in made) == is_routed


@pytest.mark.parametrize("seed", range(20))
def test_a_sum_of_doubles_is_the_nearest_to_the_true_one(seed):
    random, spread = Random(seed), [3, 60, 1000][seed % 3]
    least = -1074 if seed == 4 else -spread
    terms = [math.ldexp(random.uniform(-1, 1), random.randint(least, least + 2 * spread)) for _ in range(40)]
    terms += [-term for term in terms[: seed * 2]]
    source = ".decl term(n: number, x: double) .decl total(x: double) total(t) :- t = sum x : term(_, x)."
    with opened(source, {"term": list(enumerate(terms))}) as database:
        assert database.rows("total") == [(math.fsum(terms),)]


def test_doubles_that_were_replaced_are_freed():
    source = """
    .decl level(key: number, value: max<double>)
    level(key, to_double(key) / 7) :- key = range(0, 2000).
    level(key, value + 0.1) :- level(key, value), value < to_double(key) / 7 + 150.
    """
    with opened(source, max_memory=16 << 20, threads=1) as database:
        assert all(150 <= value - key / 7 < 150.11 for key, value in database.rows("level"))


def test_the_steps_of_a_calculation_are_not_stored():
    source = """
    .decl hit(n: number)
    hit(n) :- n = range(0, 3000000), (to_long(n) * 6364136223846793005 + 1442695040888963407) bshru 44 < 1.
    """
    hits = [(n,) for n in range(3000000) if (n * 6364136223846793005 + 1442695040888963407) % 2**64 < 2**44]
    with opened(source, max_memory=16 << 20, threads=1) as database:
        assert database.rows("hit") == hits != []


@pytest.mark.parametrize(("nodes", "edges"), [(6, 9), (60, 50), (60, 120), (400, 450)])
def test_a_transitive_relation_is_closed_in_one_pass(nodes, edges):
    source = """
    .decl edge(a: number, b: number)
    .decl path(a: number, b: number) trrel
    .decl keyed(key: symbol, a: number, b: number) trrel
    .decl grown(a: number, b: number) trrel
    .decl loop(a: number)
    path(0, 0). path(a, b), keyed(to_string((a + b) % 3 / 2), a, b), grown(a, b) :- edge(a, b).
    grown(b, 0) :- grown(1, b), b < 3.
    loop(a) :- path(a, a).
    """
    made_by_tuning(source, {"edge": random_edges(Random(nodes), nodes, edges)})
    storage = {name: each.storage for name, each in tuned(compile_source(source)).relations.items()}
    assert (storage["path"], storage["keyed"], storage["grown"]) == (core.CLOSED_ONCE, core.CLOSED_ONCE, "trrel")


def test_rules_that_differ_only_in_constants_become_one():
    source = '.decl edge(a: number, b: number) .decl at(state: symbol, node: number, cost: float) at("s0", 0, 0).'
    for n in range(40):
        source += f'at("s{n + 1}", y{n}, c + {n % 5}.5) :- at("s{n}", x, c), edge(x, y{n}), y{n} != {n}, c < 60.\n'
        source += f'at("t{n}", {n}, 0) :- at("s{n}", _, _), !edge({n}, 3).\n'
    assert len(made_by_tuning(source, {"edge": [(0, 1), *random_edges(Random(3), 12, 25)]})) == 2
    assert len(tuned(compile_source(source)).rules) == 2


SPREADING = """
.decl edge(a: number, b: number)
.decl blocked(a: number)
.decl reached(node: number, label: symbol)
reached(n, to_string(n)) :- edge(n, m), m % 7 = 0.
reached(a, v) :- edge(a, b), reached(b, v), !blocked(b), a != 3.
reached(0, v) :- blocked(b), reached(b, v).
"""


@pytest.mark.parametrize("seed", range(4))
def test_sets_are_spread_along_a_fixed_graph_in_one_pass(seed):
    inputs = {"edge": random_edges(Random(seed), 300, 330 + 200 * seed), "blocked": [(n,) for n in range(5, 300, 11)]}
    assert "%steps:reached" in made_by_tuning(SPREADING, inputs)
    filtered = SPREADING + 'reached(a, v) :- edge(b, a), reached(b, v), v < "2".'
    assert "%steps:reached" not in made_by_tuning(filtered, inputs)
