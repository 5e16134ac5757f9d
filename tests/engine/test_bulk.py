"""Results that stay as plain rows, and their sorting."""

from random import Random

import pytest

from .running import opened

ROWS = 150_000
COPY = """
.decl event, copy(id: number, user: symbol, size: float)
.decl user_of(id: number, user: symbol)
copy(id, user, size) :- event(id, user, size).
copy(id, user, size) :- event(id, user, size), id % 10 = 0.
user_of(id, user) :- copy(id, user, _), event(id, user, _).
"""


@pytest.mark.parametrize("ids", [2**31, 50, 1], ids=["spread", "few", "constant"])
def test_many_rows_come_out_sorted_and_once(ids):
    random = Random(ids)
    rows = [(random.randrange(-ids, ids), f"u{random.getrandbits(16)}", random.randrange(9) - 4.5) for _ in range(ROWS)]
    with opened(COPY, {"event": rows + rows[:100]}, threads=3) as database:
        assert database.rows("event") == database.rows("copy") == sorted(set(rows))
        assert database.rows("user_of") == sorted({row[:2] for row in rows})
        assert database.size("copy") == len(set(rows))


def test_repeats_do_not_pile_up():
    rules = """
    .decl pair(a: number, b: number)
    pair((a * 3000 + b) % 100003, 0) :- a = range(0, 3000), b = range(0, 3000).
    """
    with opened(rules, max_memory=64 << 20, threads=1) as database:
        assert database.size("pair") == 100003


def test_relations_that_no_rule_will_read_can_be_freed():
    steps = "".join(f".decl r{n}(a: number, b: number) r{n}(a + 1, b) :- r{n - 1}(a, b).\n" for n in range(1, 30))
    rules = f".decl r0(a: number, b: number) r0(a, a) :- a = range(0, 100000).\n{steps}"
    with opened(rules, max_memory=24 << 20, threads=1) as database:
        database.run(["r29", "r3"], last_readers={})
        assert (database.rows("r3")[0], database.rows("r29")[0]) == ((3, 0), (29, 0))
