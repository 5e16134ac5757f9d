"""The shapes that plans take. Work is counted in derived facts and plan steps, never in time."""

import itertools
from random import Random

import pytest

from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database
from analyzer.engine.layout import Extremum, choose_set_columns, extremum_of
from analyzer.engine.profile import Costs, plan_lines

BINARY = "".join(f".decl {name}(a: number, b: number)\n" for name in ("edge", "load", "store", "held", "out"))


def evaluated(rules, options=None, **facts):
    database = Database(compile_source(BINARY + rules), profile=True, **options or {})
    for relation, rows in facts.items():
        database.insert(relation, rows)
    database.run()
    return database


def steps(database):
    return [" ".join(line.split()[2:]) for line in plan_lines(database) if line.startswith("    ")]


@pytest.mark.parametrize(("body", "column"), [("edge(x, y), out(y, z)", 1), ("out(x, y), edge(y, z)", 0)])
def test_sets_are_kept_in_the_column_that_recursion_passes_on(body, column):
    assert choose_set_columns(compile_source(f"{BINARY} out(x, z) :- {body}."))["out"] == column


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("out(k, a) <= out(k, b) :- b < a.", Extremum(1, keeps_least=True)),
        ("out(a, k) <= out(b, k) :- a <= b.", Extremum(0, keeps_least=False)),
        ("out(k, a) <= out(j, b) :- b < a, j < k.", None),
        ("out(1, a) <= out(1, b) :- b < a.", None),
    ],
)
def test_only_an_order_on_one_column_runs_in_place(rule, expected):
    program = compile_source(BINARY + rule)
    assert extremum_of(program.relations["out"], program.rules) == expected


SHARED_SETS = [(key, value) for key in range(600) for value in range(key % 2 * 50, 200)]


def test_a_set_that_many_keys_share_is_gathered_once():
    rules = "held(k, v) :- edge(k, v). out(d, o) :- load(d, p), held(p, b), held(b, o)."
    database = evaluated(rules, edge=SHARED_SETS, load=[(key, key) for key in range(600)])
    assert database.size("out") == 600 * 200
    assert "gather once -> o*" in steps(database)


def test_a_store_is_scattered_as_a_product():
    rules = "held(k, v) :- edge(k, v). out(b, o) :- store(p, s), held(p, b), held(s, o)."
    database = evaluated(rules, edge=SHARED_SETS, store=[(key, key) for key in range(600)])
    assert database.size("out") == 200 * 200
    assert "emit b*, o*" in steps(database)


@pytest.mark.parametrize("atoms", list(itertools.permutations(["edge(a, b)", "edge(b, c)", "edge(c, a)"])))
def test_triangles_around_a_hub_are_found_by_intersection(atoms):
    hub = [edge for n in range(1, 3000) for edge in ((0, n), (n, 0), (n, n + 1))]
    database = evaluated(
        f".decl found(a: number, b: number, c: number) found(a, b, c) :- {', '.join(atoms)}.", edge=hub
    )
    assert database.size("found") == 3 * 2998
    assert any(step.startswith("intersect") for step in steps(database))


def test_a_record_with_one_known_field_is_looked_up():
    rules = """
    .type Pair = [left: number, right: number]
    .decl pair(p: Pair)
    pair([a, b]) :- edge(a, b).
    .decl walked(n: number)
    walked(0).
    walked(b) :- walked(a), pair([a, b]).
    """
    database = evaluated(rules, edge=[(n, n + 1) for n in range(3000)])
    assert database.size("walked") == 3001
    assert any(step.startswith("look up") and "= [a, b] by a" in step for step in steps(database))


@pytest.mark.parametrize(("loads", "expected"), [([(5, 0)], 51), ([(6, 0)], 1)])
def test_an_unconnected_part_of_a_body_is_joined_once(loads, expected):
    rules = "out(0, 0). out(n + 1, 0) :- out(n, _), n < 50, edge(y, _), load(y, _)."
    database = evaluated(rules, edge=[(5, 0)], load=loads)
    assert database.size("out") == expected
    assert not any("edge" in step for step in " ".join(plan_lines(database)).split("on new facts")[1:])


def test_comparisons_cut_a_set_down_to_a_range():
    values = [(0, n) for n in Random(1).sample(range(10**6), 2000)]
    database = evaluated("out(a, b) :- edge(_, a), edge(_, b), b > a, b <= a + 300.", edge=values)
    numbers = sorted(n for _, n in values)
    expected = [(a, b) for at, a in enumerate(numbers) for b in numbers[at + 1 : at + 20] if b <= a + 300]
    assert database.rows("out") == expected
    assert any(step.startswith("between") for step in steps(database))


@pytest.mark.parametrize(("jit", "is_compiled"), [("always", True), ("auto", False), ("never", False)])
def test_a_short_run_is_compiled_only_on_demand(jit, is_compiled):
    database = evaluated("out(a, b % 7) :- edge(a, b), a < b.", {"jit": jit}, edge=[(1, 10), (10, 1)])
    assert database.rows("out") == [(1, 3)]
    assert any("[compiled]" in step for step in steps(database)) == is_compiled


def test_a_hot_rule_is_compiled_while_it_runs():
    rule = (
        "out(a, b) :- a = range(1, 4000), b = range(1, 4000), (a * b + (a land b) + lnot b + (a lxor b)) % 1000003 = b."
    )
    hot, interpreted = (evaluated(rule, {"jit": jit, "threads": 1}) for jit in ("auto", "never"))
    assert hot.rows("out") == interpreted.rows("out") != []
    assert any("[compiled]" in step for step in steps(hot))


def test_the_profile_counts_rounds_and_facts():
    rules = "out(a, b) :- edge(a, b).\nout(a, c) :- edge(a, b), out(b, c)."
    costs = Costs(evaluated(rules, edge=[(n, n + 1) for n in range(10)]))
    lines = [" ".join(row).split() for table in costs.tables() for row in table]
    assert next(line for line in lines if line[-1:] == ["c)."])[2:4] == ["10", "45"]
    assert next(line for line in lines if line[-1:] == ["out"])[2] == "55"


def test_a_key_with_unusually_large_sets_does_not_make_a_join_quadratic():
    # The one key that `load` picks is the one with large sets, which no statistic of a single relation shows.
    rules = "out(a, b) :- load(a, k), edge(k, x), store(k, y), held(x, b), held(y, b)."
    spread = [(key, key) for key in range(10_000, 110_000)]
    heavy = [(0, value) for value in range(1, 4000)]
    held = [(value, value // 3990) for value in range(3989, 400_000)]
    database = evaluated(rules, {"threads": 1}, load=[(9, 0)], edge=spread + heavy, store=spread + heavy, held=held)
    assert database.rows("out") == [(9, 0), (9, 1)]
    rows_met = [int(line.split()[1]) for line in plan_lines(database) if line.startswith("    ")]
    assert max(rows_met) < len(heavy) ** 2 / 4


def test_a_batch_of_huge_sets_is_cut_down_a_few_rows_at_a_time():
    rules = "held(0, n * 1000) :- n = range(0, 100000). out(a, n) :- a = range(1, 600), held(0, n), n > a."
    assert evaluated(rules, {"max_memory": 24 << 20, "threads": 1}).size("out") == 599 * 99_999
