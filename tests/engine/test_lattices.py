"""Lattice columns, against the same fixpoints worked out in Python."""

import math
from functools import cache
from random import Random

import pytest
from proof.asking import lines, tree

from analyzer import AnalyzerError

from .running import opened, random_edges, results

FLOWS = """
.decl edge(a: number, b: number)
.decl seed(node: number, value: {type})
.decl value(node: number, value: {lattice})
value(node, {lifted}) :- seed(node, x).
value(to, x) :- value(from, x), edge(from, to).
"""


def linked(values):
    return (values[0], linked(values[1:])) if values else None


BUILT_IN = {
    "min": ("x", min),
    "max": ("x", max),
    "set": ("[x, nil]", lambda values: linked(sorted(values))),
    "constant": ("[x]", lambda values: tuple(values) if len(values) == 1 else None),
    "interval": ("[x, x]", lambda values: (min(values), max(values))),
}
VALUES = {"number": [-3, 0, 8], "double": [-0.1, 0.3, 1e300], "long": [-(2**40), 5, 2**62], "float": [0.5, 2.0, -4.0]}


def values_reaching(edges, seeds):
    reached = set(seeds)
    while new := {(to, value) for start, to in edges for node, value in reached if node == start} - reached:
        reached |= new
    return {node: {value for other, value in reached if other == node} for node, _ in reached}


@pytest.mark.parametrize("lattice", BUILT_IN)
@pytest.mark.parametrize("kind", VALUES)
def test_a_built_in_lattice_joins_all_that_reaches_a_key(lattice, kind):
    random = Random(lattice + kind)
    inputs = {"edge": random_edges(random, 40, 45), "seed": [(random.randrange(40), x) for x in VALUES[kind] * 3]}
    lifted, join = BUILT_IN[lattice]
    found = results(FLOWS.format(type=kind, lattice=f"{lattice}<{kind}>", lifted=lifted), inputs)
    assert dict(found["value"]) == {node: join(values) for node, values in values_reaching(*inputs.values()).items()}


def test_a_join_can_be_a_python_function():
    random = Random(3)
    inputs = {"edge": random_edges(random, 40, 50), "seed": [(random.randrange(40), x) for x in (12, 18, 30, 45)]}
    declared = ".type D <: number .functor gcd(a: D, b: D): D .lattice D<> { Lub -> @gcd(_, _) }"
    found = results(declared + FLOWS.format(type="D", lattice="D<>", lifted="x"), inputs, functions={"gcd": math.gcd})
    expected = {node: math.gcd(*values) for node, values in values_reaching(*inputs.values()).items()}
    assert dict(found["value"]) == expected


def test_a_join_that_fails_is_named():
    source = ".type D <: number .functor f(a: D, b: D): D .lattice D<> { Lub -> @f(_, _) } .decl r(x: D<>) r(0). r(1)."
    with pytest.raises(AnalyzerError, match=r"`@f\(0, 1\)` raised ZeroDivisionError"):
        opened(source, functions={"f": lambda a, b: b // a}).run()
    with pytest.raises(AnalyzerError, match="the join of a lattice must give exactly one value"):
        opened(source, functions={"f": lambda a, b: None}).run()


def test_a_negated_atom_holds_where_the_meet_is_bottom():
    source = """
    .type Bits <: number
    .lattice Bits<> { Bottom -> 0, Lub -> _ bor _, Glb -> _ band _ }
    .decl bits(key: number, value: Bits<>)
    .decl without_two(key: number)
    bits(1, 1). bits(1, 2). bits(2, 5).
    without_two(key) :- key = range(1, 4), !bits(key, 2).
    """
    assert results(source)["without_two"] == [(2,), (3,)]


@pytest.mark.parametrize("seed", range(3))
def test_a_recursive_sum_counts_paths(seed):
    edges = [(a, b) for a, b in random_edges(Random(seed), 60, 500) if a < b]
    source = """
    .decl edge(a: number, b: number)
    .decl paths(node: number, ways: sum<long>)
    paths(to, ways) :- paths(from, ways), edge(from, to).
    """

    @cache
    def ways(node):
        return (node < 3) + sum(ways(start) for start, to in edges if to == node)

    found = results(source, {"edge": edges, "paths": [(node, 1) for node in range(3)]})
    assert found["paths"] == [(node, ways(node)) for node in range(60) if ways(node)]


def test_every_row_has_its_share_even_if_the_values_are_equal_or_negative():
    source = """
    .decl edge(a: number, b: number)
    .decl balance(node: number, amount: sum<number>)
    balance(a, -1) :- edge(a, _).
    balance(b, 1) :- edge(_, b).
    """
    assert results(source, {"edge": [(1, 2), (1, 3), (3, 2)]})["balance"] == [(1, -2), (2, 2), (3, 0)]


def test_only_a_bound_that_keeps_moving_is_widened():
    source = """
    .decl counter(name: symbol, values: interval<double>)
    counter("short", [0, 0]). counter("endless", [0, 0]). counter("empty", [2, 1]).
    counter("short", [low, min(high + 1, 5)]) :- counter("short", [low, high]).
    counter("endless", [low - 1, high]) :- counter("endless", [low, high]).
    """
    assert results(source)["counter"] == [("empty", None), ("endless", (-math.inf, 0)), ("short", (0, 5))]


def test_the_elements_of_a_set_can_be_read_back():
    source = """
    .decl tags(item: number, names: set<symbol>)
    .decl tagged(item: number, name: symbol)
    tags(1, ["b", ["a", ["b", nil]]]). tags(1, ["c", nil]). tags(2, nil).
    tagged(item, element(names)) :- tags(item, names).
    """
    found = results(source)
    assert found["tags"] == [(1, linked("abc")), (2, None)]
    assert found["tagged"] == [(1, "a"), (1, "b"), (1, "c")]


def test_a_sum_is_explained_by_the_shares_that_it_had_then():
    source = """\
    .decl edge(a: number, b: number)
    .decl paths(node: number, ways: sum<number>)
    paths(1, 1).
    paths(to, ways) :- paths(from, ways), edge(from, to).
    """
    assert tree(source, "paths(3, _)", {"edge": [(1, 2), (1, 3), (2, 3)]}) == lines("""
        paths(3, 2)  (the sum of 2 shares)
        ├─ paths(3, 1)  (p.dl:4)
        │  ├─ paths(1, 1)  (the sum of 1 share)  [1]
        │  │  └─ paths(1, 1)  (written in the program)
        │  └─ edge(1, 3)  (input)
        └─ paths(3, 1)  (p.dl:4)
           ├─ paths(2, 1)  (the sum of 1 share)
           │  └─ paths(2, 1)  (p.dl:4)
           │     ├─ paths(1, 1)  (the sum of 1 share)  see [1]
           │     └─ edge(1, 2)  (input)
           └─ edge(2, 3)  (input)
        """)


def test_a_join_is_explained_and_so_is_a_value_that_it_replaced():
    source = ".decl r(key: number, values: interval<number>)\nr(1, [0, 1]). r(1, [2, 3]). r(1, [5, 9])."
    assert tree(source, "r(1, _)") == lines("""
        r(1, [0, 9])  (the join of 3 values)
        ├─ r(1, [0, 1])  (written in the program)
        └─ r(1, [5, 9])  (written in the program)
        """)
    assert tree(source, "r(1, [2, 3])", why_not=True) == lines("""
        r(1, [2, 3]) does not hold
        └─ r(1, [0, 9]) holds instead  (`values` is a lattice)
        """)
