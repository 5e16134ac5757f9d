"""`per_key` with a summary, against the same rounds worked out in Python."""

from random import Random

import pytest
from proof.asking import tree

from analyzer import AnalyzerError

from .running import opened, random_edges, results

FLOWS = """
.decl edge, seed, has, summary, covered(key: number, value: number)
.decl bounded(key: number)
.limitsize has(per_key={most}, summary=summary, covers=covered)
summary(key, -1) :- bounded(key).
has(key, value) :- seed(key, value).
has(to, value) :- has(from, value), edge(from, to).
"""


def by_hand(edges, seeds, most):
    has, covered = {}, set()
    new = seeds
    while new:
        offered = {}
        for key, value in new:
            offered.setdefault(key, set()).add(value)
        added = {}
        for key, values in offered.items():
            held = has.setdefault(key, set())
            if len(held | values) > (most // 3 if -1 in held | values else most):
                covered |= values - held - {-1}
                values = {-1}
            added[key] = values - held
            held |= values
        new = [(to, value) for start, to in edges for value in added.get(start, ())]
    return sorted((key, value) for key in has for value in has[key]), sorted((-1, value) for value in covered)


def reaching(edges, seeds):
    reached = set(seeds)
    while new := {(to, value) for start, to in edges for key, value in reached if key == start} - reached:
        reached |= new
    return reached


@pytest.mark.parametrize("seed", range(12))
def test_every_value_is_listed_or_covered(seed):
    random = Random(seed)
    most = random.choice([1, 3, 20, 40])
    edges = random_edges(random, 60, 90)
    seeds = sorted({(random.randrange(60), random.randrange(400)) for _ in range(8 * most + 20)})
    found = results(FLOWS.format(most=most), {"edge": edges, "seed": seeds, "bounded": [(key,) for key in range(60)]})
    assert found["covered"]
    assert (found["has"], found["covered"]) == by_hand(edges, seeds, most)
    has = set(found["has"])
    for key, value in reaching(edges, seeds) - has:
        assert (key, -1) in has
        assert (-1, value) in found["covered"]


def test_key_without_a_summary_is_not_bounded():
    seeds = [(key, value) for key in (1, 2) for value in range(5)]
    found = results(FLOWS.format(most=2), {"seed": seeds, "bounded": [(1,)]})
    assert found["has"] == [(1, -1), *((2, value) for value in range(5))]


def test_summary_may_be_given_for_the_start_of_a_key():
    source = """
    .decl field(object: symbol, name: symbol, value: symbol)
    .decl summary, covered(key: symbol, value: symbol)
    .limitsize field(per_key=1, summary=summary, covers=covered)
    summary("box", "any").
    field("box", "one", "a"). field("box", "two", "b"). field("box", "two", "c").
    """
    found = results(source)
    assert found["field"] == [("box", "one", "a"), ("box", "two", "any")]
    assert found["covered"] == [("any", "b"), ("any", "c")]


def test_proof_says_where_a_covered_value_came_from():
    source = FLOWS.format(most=1) + "bounded(2). edge(1, 2). seed(1, 7). seed(2, 8)."
    told = tree(source, "covered(-1, 7)")
    assert "a key took this summary in its place" in told[0]
    assert "has(2, 7)" in told[1]
    assert any("seed(1, 7)" in line for line in told)


def test_two_summaries_for_one_key_are_refused():
    with (
        opened(FLOWS.format(most=1) + "summary(1, -2). bounded(1). seed(1, 5). seed(1, 6).") as database,
        pytest.raises(AnalyzerError, match="more than one summary"),
    ):
        database.rows("has")
