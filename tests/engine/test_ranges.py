"""Inequalities are searches. Work is counted in the rows that a plan's steps meet, never in time."""

import math
from random import Random

import pytest

from analyzer.engine.profile import plan_lines

from .running import opened, results

VALUES = {
    "number": lambda n: n - 300,
    "unsigned": lambda n: 2**31 - 300 + n,
    "float": lambda n: (n - 300) / 4,
    "long": lambda n: (n - 300) * 2**23,
    "double": lambda n: (n - 300) / 3,
    "symbol": lambda n: f"s{n:05}",
}
DECLARATIONS = """
.decl span(low: T, high: T)
.decl point(name: number, at: T)
.decl inside(name: number, low: T)
.decl held(low: T, n: number)
.decl next, last(low: T, at: T)
.decl empty(low: T)
"""
RULES = """
inside(name, low) :- span(low, high), point(name, at), low <= at, at < high.
held(low, n) :- span(low, high), n = count : { point(_, at), at > low, high >= at }.
empty(low) :- span(low, high), 0 = count : { point(_, at), low <= at, at < high }.
"""
EXTREMES = """
next(low, at) :- span(low, _), at = min z : { point(_, z), z > low }.
last(low, at) :- span(low, _), at = max z : { point(_, z), z <= low }.
"""


def program(kind, rules):
    return (DECLARATIONS + rules).replace(": T", f": {kind}")


def facts(kind, count, spacing):
    value, random = VALUES[kind], Random(count)
    starts = random.sample(range(spacing * count), count)
    return {
        "span": [(value(start), value(start + random.randrange(3 * spacing))) for start in starts],
        "point": [(name, value(random.randrange(spacing * count))) for name in range(count)],
    }


@pytest.mark.parametrize("spacing", [3, 400], ids=["bitmap", "array"])
@pytest.mark.parametrize("kind", VALUES)
def test_ranges_hold_the_right_values(kind, spacing):
    given = facts(kind, 200, spacing)
    spans, points = given["span"], given["point"]
    found = results(program(kind, RULES + EXTREMES * (kind != "symbol")), given)
    assert set(found["inside"]) == {(name, low) for low, high in spans for name, at in points if low <= at < high}
    assert set(found["held"]) == {(low, sum(low < at <= high for _, at in points)) for low, high in spans}
    assert set(found["empty"]) == {(low,) for low, high in spans if not any(low <= at < high for _, at in points)}
    if kind != "symbol":
        places = sorted(at for _, at in points)
        assert set(found["next"]) == {(low, min(z for z in places if z > low)) for low, _ in spans if low < places[-1]}
        assert set(found["last"]) == {(low, max(z for z in places if z <= low)) for low, _ in spans if low >= places[0]}


@pytest.mark.parametrize("kind", VALUES)
def test_no_step_meets_every_pair(kind):
    count = 3000
    with opened(program(kind, RULES + EXTREMES * (kind != "symbol")), facts(kind, count, 5), profile=True) as database:
        database.run()
        met = [int(line.split()[1]) for line in plan_lines(database) if line.startswith("    ")]
    assert count <= max(met) <= 3 * count


def test_nan_is_in_no_range_and_the_zeros_are_equal():
    points = [(name, at) for name, at in enumerate([math.nan, -0.0, 0.0, -math.inf, *map(float, range(1, 40))])]
    spans = [(0.0, 1.0), (-math.inf, 0.0), (math.nan, 5.0), *((50.0 + n, math.nan) for n in range(20))]
    with opened(program("float", RULES), {"span": spans, "point": points}) as database:
        assert database.rows("inside") == [(1, 0.0), (2, 0.0), (3, -math.inf)]


def test_a_range_over_a_growing_relation_sees_each_new_value():
    rules = """
    .decl reached, place(at: float)
    place(to_float(n)) :- n = range(0, 300).
    reached(to_float(n)) :- n = range(0, 30).
    reached(to) :- place(to), reached(from), from >= to - 2, from < to.
    """
    assert results(rules)["reached"] == [(float(n),) for n in range(300)]
