"""Each kind of storage gives what its explicit rules give, however the relation is read."""

from collections import defaultdict
from random import Random

import pytest
from proof.asking import lines, tree

from analyzer import AnalyzerError, run_file
from analyzer.storage import check_storage

from .running import opened, random_edges, results

TRANSITIVE = "r(x, z) :- r(x, y), r(y, z)."
SYMMETRIC = "r(y, x) :- r(x, y)."
EXPLICIT = {
    "trrel": TRANSITIVE,
    "trrel_uf": TRANSITIVE,
    "eqrel": TRANSITIVE + SYMMETRIC,
    "storage = symmetric": SYMMETRIC,
}
READERS = """
.decl edge, other, joined, both, apart, sizes(a: number, b: number)
.decl loop, source, target, before_one(a: number)
r(x, y) :- edge(x, y).
joined(x, z) :- other(x, y), r(y, z).
both(x, y) :- other(x, y), r(x, y).
apart(x, y) :- other(x, y), !r(x, y).
sizes(x, n) :- other(x, _), n = count : r(_, x).
loop(x) :- r(x, x).
source(x) :- r(x, _).
target(y) :- other(_, y), r(_, y).
before_one(x) :- r(x, 1).
"""
FEEDBACK = "r(x, z) :- r(x, y), other(y, z), r(z, _), x < z."


class Symmetric:
    def __init__(self):
        self.neighbours = defaultdict(set)

    def insert(self, rows):
        new = {pair for a, b in rows for pair in ((a, b), (b, a)) if pair[1] not in self.neighbours[pair[0]]}
        for a, b in new:
            self.neighbours[a].add(b)
        return new

    def look_up(self, pattern):
        a, b = pattern
        if a is ...:
            return [(other, b) for other in self.neighbours.get(b, ())]
        return [(a, other) for other in self.neighbours.get(a, ()) if b in (..., other)]

    def support(self, row):
        return [row[::-1]]

    def __iter__(self):
        return ((a, b) for a, others in self.neighbours.items() for b in others)

    def __len__(self):
        return sum(map(len, self.neighbours.values()))


@pytest.mark.parametrize("qualifier", EXPLICIT)
@pytest.mark.parametrize("seed", range(8))
def test_storage_equals_its_rules(qualifier, seed):
    random = Random(seed)
    nodes = random.choice([6, 40, 90])
    inputs = {name: random_edges(random, nodes, int(nodes * random.uniform(0.6, 1.8))) for name in ("edge", "other")}
    inputs["r"] = random_edges(random, nodes, 2)
    rules = READERS + FEEDBACK * (seed % 2)
    stored = results(f".decl r(a: number, b: number) {qualifier} {rules}", inputs, storage={"symmetric": Symmetric})
    with opened(f".decl r(a: number, b: number) {rules} {EXPLICIT[qualifier]}", inputs) as explicit:
        assert stored == {name: explicit.rows(name) for name in stored}


@pytest.mark.parametrize("seed", range(4))
def test_trrel_is_transitive_for_each_key(seed):
    random = Random(seed)
    inputs = {"r": [(random.randrange(6), *edge) for edge in random_edges(random, 12, 40)]}
    carried = "r(p + 1, a, b) :- r(p, a, b), p < 6, (a + p) % 3 != 0."
    declared = ".decl r(point: number, a: number, b: number)"
    explicit = f"{declared} {carried} r(p, a, c) :- r(p, a, b), r(p, b, c)."
    assert results(f"{declared} trrel {carried}", inputs) == results(explicit, inputs)


def test_trrel_uf_counts_billions_of_pairs():
    ring = ".decl r(a: number, b: number) trrel_uf r(n, (n + 1) % 70000) :- n = range(0, 70000). r(-1, 0). r(5, -2)."
    with opened(ring, max_memory=64 << 20) as database:
        assert database.size("r") == 70000 * 70001 + 70001
        assert database.contains("r", (-1, -2))
        assert not database.contains("r", (-2, -1))


def test_proofs_go_back_to_what_was_offered():
    source = ".decl e(a: number, b: number) .decl r(a: number, b: number) {}\nr(x, y) :- e(x, y).\nr(2, 3)."
    inputs = {"e": [(1, 2)]}
    assert tree(source.format("trrel_uf"), "r(1, 3)", inputs) == lines("""
        r(1, 3)  (by a path of 2 steps)
        ├─ r(1, 2)  (p.dl:2)
        │  └─ e(1, 2)  (input)
        └─ r(2, 3)  (written in the program)
        """)
    assert tree(source.format("trrel"), "r(1, 3)", inputs, lineage=True) == ["e(1, 2).", "r(2, 3)."]
    assert tree(source.format("storage = both"), "r(2, 1)", inputs, host={"storage": {"both": Symmetric}}) == lines("""
        r(2, 1)  (given by its storage)
        └─ r(1, 2)  (p.dl:2)
           └─ e(1, 2)  (input)
        """)


def test_storage_that_is_missing_or_fails_is_named():
    class Broken(Symmetric):
        def insert(self, rows):
            raise OSError("disk full")

    source = ".decl r(a: number, b: number) storage = disk r(1, 2)."
    with pytest.raises(AnalyzerError, match="the storage `disk` of `r` has no implementation"):
        opened(source)
    with pytest.raises(AnalyzerError, match="`insert` of the storage of `r` raised OSError") as failure:
        opened(source, storage={"disk": Broken}).run()
    assert isinstance(failure.value.__cause__, OSError)


class Secretive(Symmetric):
    def insert(self, rows):
        return super().insert(rows) & set(rows)


class Forgetful(Symmetric):
    def insert(self, rows):
        self.neighbours.clear()
        return super().insert(rows)


class OneEyed(Symmetric):
    def look_up(self, pattern):
        return [] if pattern[0] is ... else super().look_up(pattern)


class Miscounted(Symmetric):
    def __len__(self):
        return len(self.neighbours)


@pytest.mark.parametrize(
    ("storage", "fault"),
    [
        (Secretive, "reached the total without passing through a delta"),
        (Forgetful, "was in the total, and has gone"),
        (OneEyed, r"is missing from look_up\(\(Ellipsis"),
        (Miscounted, "but its length is"),
    ],
)
def test_the_kit_finds_a_broken_rule(storage, fault):
    with pytest.raises(AnalyzerError, match=fault):
        check_storage(storage, random_edges(Random(1), 10, 20))


def test_the_kit_compares_with_the_expected_facts():
    check_storage(Symmetric, [(1, 2)], expected=[(1, 2), (2, 1)])
    with pytest.raises(AnalyzerError, match=r"the fact \(2, 1\) is not among the expected facts"):
        check_storage(Symmetric, [(1, 2)], expected=[(1, 2)])


KEYED = """
.decl edge(key: symbol, a: number, b: number)
.decl stored(key: symbol, a: number, b: number) {storage}
.decl plain(key: symbol, a: number, b: number)
.decl from_stored, from_plain(what: symbol, key: symbol, n: number)
"""
KEYED_USES = """
R("written", 1, 2).
R(key, a, b) :- edge(key, a, b).
R("grown", a, b) :- R("k0", a, b), R("k1", b, _).
from_R("reached", key, b) :- R(key, 3, b).
from_R("apart", key, b) :- edge(key, a, b), !R(key, b, a).
from_R("count", key, n) :- edge(key, _, _), n = count : R(key, _, _).
"""


@pytest.mark.parametrize("storage", ["eqrel", "trrel_uf"])
def test_storage_with_a_key_is_closed_for_each_key(storage):
    source = KEYED.format(storage=storage) + KEYED_USES.replace("R", "stored") + KEYED_USES.replace("R", "plain")
    source += "plain(key, a, c) :- plain(key, a, b), plain(key, b, c)."
    source += "plain(key, b, a) :- plain(key, a, b)." * (storage == "eqrel")
    source += 'plain("given", 7, 8).'
    edges = [(f"k{key}", a, b) for key in range(3) for a, b in random_edges(Random(key), 14, 12)]
    found = results(source, {"edge": edges, "stored": [("given", 7, 8)]})
    assert found["stored"] == found["plain"] and found["from_stored"] == found["from_plain"]


@pytest.mark.parametrize("storage", ["eqrel", "trrel_uf"])
def test_storage_with_a_key_does_not_hold_its_pairs(tmp_path, storage):
    (tmp_path / "p.dl").write_text(f"""
    .decl r(key: number, a: number, b: number) {storage}
    .decl reached(b: number)
    .printsize r, reached
    r(key, a, (a + 1) % 30000) :- key = range(0, 2), a = range(0, 30000).
    reached(b) :- r(1, 5, b).
    """)
    assert run_file(tmp_path / "p.dl", max_memory=64 << 20, cache=False) == f"r\t{2 * 30000**2}\nreached\t30000\n"
