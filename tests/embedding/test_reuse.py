"""A program's engine serves one run after another."""

import gc
import os
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import pytest

from analyzer import AnalyzerError, Program
from analyzer.engine.database import Database

ROUTES = """
.type Leg = [from: symbol, to: symbol]
.decl edge(a: symbol, b: symbol)
edge("home", "n0").
.decl path(a: symbol, b: symbol)
path(x, y) :- edge(x, y).
path(x, z) :- path(x, y), edge(y, z).
.decl leg(leg: Leg)
leg([x, y]) :- edge(x, y), x != "home".
.decl last(a: symbol)
last(y) :- edge(_, y), !edge(y, _).
"""


@pytest.fixture
def engines(monkeypatch):
    """One entry for each engine that is prepared."""
    made, mark = [], Database.mark
    monkeypatch.setattr(Database, "mark", lambda database: made.append(1) or mark(database))
    return made


def chain(length, letter="n"):
    names = ["n0", *(f"{letter}{number}" for number in range(1, length + 1))]
    return {"edge": list(pairwise(names))}


def assert_is_chain(result, length, letter="n"):
    assert len(result["path"]) == (length + 1) * (length + 2) // 2
    assert result["leg"] == {(edge,) for edge in chain(length, letter)["edge"]}
    assert result["last"] == {(f"{letter}{length}",)}
    assert 'edge("home", "n0")' in result.explain("path", "home", f"{letter}{length}")


def test_closed_and_dropped_results_pass_on_their_engine_and_nothing_else(engines):
    program = Program(ROUTES)
    for length, letter in (9, "a"), (3, "b"), (20, "c"), (1, "a"):
        with program.run(chain(length, letter)) as result:
            assert_is_chain(result, length, letter)
        assert len(program.run(chain(2))["path"]) == 6
    assert len(engines) == 1


def test_an_earlier_result_stays_valid_and_a_closed_one_stays_closed():
    program = Program(ROUTES)
    table, closed = program.run(chain(4, "a"))["last"], program.run(chain(5, "b"))
    closed.close()
    later = program.run(chain(6, "c"))
    closed.close()
    with pytest.raises(AnalyzerError, match="closed"):
        len(closed["path"])
    del closed
    assert_is_chain(program.run(chain(7)), 7)
    assert_is_chain(later, 6, "c")
    assert table == {("a4",)}


def test_a_run_after_additions_queries_and_failures_starts_afresh():
    program = Program(ROUTES)
    with program.run(chain(2)) as result:
        result.add(chain(5))
        assert_is_chain(result, 5)
    with program.run(chain(2)) as result:
        assert len(result.query("path(x, y)")) == 6
    with pytest.raises(AnalyzerError):
        program.run({"edge": [("a", "b"), ("a", 1)]})
    with pytest.raises(AnalyzerError, match="time limit"):
        program.run(chain(3000), timeout=1e-6)
    assert_is_chain(program.run(chain(400)), 400)
    assert_is_chain(program.run(chain(3)), 3)


def test_each_run_has_its_own_settings_and_asks_functions_again():
    answers = iter(range(10))
    program = Program(".functor next(): number\n.decl a(x: number)\na(@next()).", functions={"next": answers.__next__})
    assert [list(program.run()["a"]) for _ in range(2)] == [[(0,)], [(1,)]]
    with pytest.raises(AnalyzerError, match="no proofs"):
        program.run(proofs=False).explain("a", 2)
    assert "a(3)" in program.run().explain("a", 3)
    with pytest.raises(AnalyzerError, match="memory limit"):
        program.run(max_memory=1000)


def test_a_program_that_sees_ids_gives_the_same_in_every_run():
    program = Program('.decl a(x: symbol)\n.decl b(n: number, m: number)\nb(ord(x), autoinc()) :- a(x), x != "z".')
    assert [list(program.run({"a": [name]})["b"]) for name in "pqr"] == [[(0, 0)]] * 3


def test_a_result_that_the_cycle_collector_frees_does_no_harm():
    program = Program(ROUTES)
    for _ in range(3):
        cycle = [program.run(chain(3))]
        cycle.append(cycle)
        del cycle
        gc.collect()
        assert_is_chain(program.run(chain(4)), 4)


def test_threads_never_share_an_engine():
    program = Program(ROUTES)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda length: assert_is_chain(program.run(chain(length)), length), [*range(1, 30)] * 3))


def test_a_child_process_can_use_an_engine_that_had_threads():
    program = Program(ROUTES)
    program.run(chain(250), threads=4).close()
    if not (child := os.fork()):
        status = 1
        try:
            assert_is_chain(program.run(chain(250), threads=4), 250)
            status = 0
        finally:
            os._exit(status)
    assert os.waitpid(child, 0)[1] == 0
    assert_is_chain(program.run(chain(5), threads=4), 5)
