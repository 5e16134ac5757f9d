"""`per_key` with a summary, against the least fixpoint of the same lattice worked out in Python."""

from random import Random

import pytest
from proof.asking import tree

from analyzer import AnalyzerError

from .running import opened, random_edges, results

FLOWS = """
.decl edge, seed, has, summary, covered, holders(key: number, value: number)
.decl bounded(key: number)
.limitsize has(per_key={most}, summary=summary, covers=covered)
summary(key, -1) :- bounded(key).
has(key, value) :- seed(key, value).
has(to, value) :- has(from, value), edge(from, to).
holders(value, key) :- has(key, value).
"""


def by_hand(edges, seeds, bounded, most):
    offered = {}
    for key, value in seeds:
        offered.setdefault(key, set()).add(value)

    def held(key):
        values = offered.get(key, set())
        return {-1} if key in bounded and (len(values) > most or -1 in values) else values

    while changed := [(start, to) for start, to in edges if not held(start) <= offered.get(to, set())]:
        for start, to in changed:
            offered[to] = offered.get(to, set()) | held(start)
    covered = {value for key in bounded if held(key) == {-1} for value in offered[key]} - {-1}
    return sorted((key, value) for key in offered for value in held(key)), sorted((-1, value) for value in covered)


@pytest.mark.parametrize("seed", range(12))
def test_result_is_the_least_fixpoint_whatever_the_rounds(seed):
    random = Random(seed)
    most = random.choice([1, 3, 20, 40])
    edges = random_edges(random, 60, 70)
    seeds = sorted({(random.randrange(60), random.randrange(400)) for _ in range(8 * most + 20)})
    inputs = {"edge": edges, "seed": seeds, "bounded": [(key,) for key in range(60)]}
    found = results(FLOWS.format(most=most), inputs)
    has, covered = by_hand(edges, seeds, set(range(60)), most)
    assert covered
    assert (found["has"], found["covered"]) == (has, covered)
    assert found["holders"] == sorted((value, key) for key, value in has)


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
    assert "it came to a key that has this summary" in told[0]
    assert "has(2, 7)" in told[1]
    assert any("seed(1, 7)" in line for line in told)


def test_two_summaries_for_one_key_are_refused():
    with (
        opened(FLOWS.format(most=1) + "summary(1, -2). bounded(1). seed(1, 5).") as database,
        pytest.raises(AnalyzerError, match="more than one summary"),
    ):
        database.rows("has")
