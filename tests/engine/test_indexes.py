"""Tables give the same answers at every size, and a relation has no more of them than it needs."""

import pytest

from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database
from analyzer.engine.native import lib

DECLARED = """
.decl triple(a: number, b: number, c: number)
.decl wanted(a: number, b: number)
.decl first(b: number, c: number)
.decl second(c: number)
"""
BY_ONE_COLUMN = "first(b, c) :- wanted(a, _), triple(a, b, c)."


def loaded(rules, triples, wanted, **options):
    database = Database(compile_source(DECLARED + rules), **options)
    database.insert("triple", triples)
    database.insert("wanted", wanted)
    return database


def indexes(database, relation):
    return lib.dl_profile_relation(database.handle, database.relation_id(relation)).indexes


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("width", [1, 700, 1500])
def test_a_relation_that_outgrows_its_pile_keeps_every_fact(width, threads):
    rules = f"first(0, range(0, {width})). first(n + 1, c) :- first(n, c), n < 8. wanted(c, n) :- first(n, c)."
    rules += "triple(c, n, c) :- wanted(c, n). first(n, c) :- triple(c, n, _), wanted(c, n)."
    database = loaded(rules, [], [], threads=threads, verify=True)
    assert database.rows("triple") == [(c, n, c) for c in range(width) for n in range(9)]


@pytest.mark.parametrize("plan_seed", range(1, 9))
def test_a_key_with_one_tuple_keeps_any_values(plan_seed):
    edges = [0, 1, -1, 2**31 - 1, -(2**31)]
    pairs = [(b, c) for b in edges for c in edges]
    triples = [(a, b, c) for a, (b, c) in enumerate(pairs)]
    database = loaded(BY_ONE_COLUMN, triples, [(a, 0) for a in range(30)], plan_seed=plan_seed, verify=True)
    assert database.rows("first") == sorted(pairs)


def test_an_index_on_fewer_columns_serves_a_second_rule():
    triples = [(a, a % 7, a % 11) for a in range(20000)]
    wanted = [(a, a % 2) for a in range(0, 20000, 3)]
    database = loaded(BY_ONE_COLUMN + "second(c) :- wanted(a, b), triple(a, b, c).", triples, wanted)
    for _ in range(40):
        database.rows("triple", (5, ..., ...))
    assert indexes(database, "triple") == 1
    assert database.rows("second") == sorted({(a % 11,) for a, b in wanted if a % 7 == b})
    assert indexes(database, "triple") == 1


def test_an_idle_index_is_dropped_and_comes_back_when_needed():
    rules = BY_ONE_COLUMN + "second(c) :- first(_, c). .decl third(c: number) third(c) :- second(c)."
    database = loaded(rules, [(a, a % 7, a % 11) for a in range(20000)], [(1, 1)], eager=True)
    for _ in range(40):
        assert database.rows("triple", (12, ..., ...)) == [(12, 5, 1)]
    before = indexes(database, "triple")
    database.run()
    assert indexes(database, "triple") < before
    assert database.rows("triple", (13, ..., ...)) == [(13, 6, 2)]


def test_cat_joins_empty_and_long_symbols():
    parts = ["", "a", "b" * 9000, *map(str, range(20))]
    rules = ".decl part(s: symbol) .decl whole(a: symbol, b: symbol, s: symbol)\n"
    rules += "whole(a, b, cat(a, b)) :- part(a), part(b)."
    database = Database(compile_source(rules))
    database.insert("part", [(part,) for part in parts])
    assert database.rows("whole") == sorted((a, b, a + b) for a in parts for b in parts)
