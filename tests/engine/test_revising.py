"""A database that takes more facts, or another program, after it has run."""

from collections import Counter

import pytest

from analyzer import AnalyzerError
from analyzer.datalog.compiler import compile_source
from analyzer.proof.explain import Explainer

from .running import opened

PATHS = """
.functor seen(x: number): number
.decl edge, path(a: number, b: number)
.decl node, lonely(x: number)
path(x, @seen(y)) :- edge(x, y).
path(x, z) :- path(x, y), edge(y, z).
lonely(x) :- node(x), !path(x, _).
"""


def graph(source=PATHS, **options):
    inputs = {"edge": [(1, 2), (2, 3)], "node": [(3,), (4,)]}
    return opened(source, inputs, functions={"seen": int}, revisable=True, proofs=True, **options)


def runs_of_rules(database):
    return Counter(rule.head.relation for rule in database.loaded_rules if rule)


def test_more_facts_resume_what_only_grows_and_redo_what_may_shrink():
    with graph() as database:
        assert database.rows("lonely") == [(3,), (4,)]
        database.insert("edge", [(3, 4)])
        database.insert("path", [(0, 1)])
        assert database.rows("path", (0, ...)) == [(0, 1), (0, 2), (0, 3), (0, 4)]
        assert database.rows("lonely") == [(4,)]
        assert runs_of_rules(database) == {"path": 2, "lonely": 2}
        assert "path(0, 1)  (input)" in Explainer(database.program, database).text("path", (0, 4))


def test_another_program_keeps_what_it_does_not_change():
    with graph() as database:
        database.run()
        assert (
            database.revise(compile_source("\n\n" + PATHS + ".decl start(x: number) start(x) :- path(x, 3).")) == set()
        )
        assert database.rows("start") == [(1,), (2,)]
        assert database.revise(compile_source(PATHS.replace("!path(x, _)", "!path(_, x)"))) == {"lonely", "start"}
        assert database.rows("lonely") == [(4,)]
        assert runs_of_rules(database)["path"] == 2
        assert database.revise(database.program, functions={"seen": lambda x: x + 1}) == {"path", "lonely"}
        assert database.rows("path") == [(1, 3), (2, 4)]
        assert database.revise(database.program, emptied=["edge"]) == {"edge", "path"}
        assert (database.rows("path"), database.size("node")) == ([], 2)


def test_a_changed_type_empties_only_the_relations_that_hold_it():
    source = ".type P = [a: number{}] .decl p(value: P) .decl n(x: number)"
    with opened(source.format(""), {"p": [((1,),)], "n": [(1,)]}, revisable=True) as database:
        database.run()
        database.revise(compile_source(source.format(", b: symbol") + ' p([x, "b"]) :- n(x).'))
        assert database.rows("p") == [((1, "b"),)]


@pytest.mark.parametrize("bad", ["bad(x + 1) :- bad(x). bad(x) :- path(x, _).", "bad(1 / (x - 2)) :- path(x, _)."])
def test_it_goes_on_after_a_timeout_or_a_fault(bad):
    with graph(threads=4, eager=True) as database:
        good = database.program
        database.run()
        database.revise(compile_source(f"{PATHS} .decl bad(x: number) {bad}"))
        database.set_timeout(0.05)
        with pytest.raises(AnalyzerError, match=r"time limit|division by zero"):
            database.run()
        database.recover()
        database.set_timeout(None)
        database.revise(good)
        database.insert("edge", [(3, 4)])
        assert database.size("path") == 6
        assert runs_of_rules(database)["path"] == 2


def test_an_ordinary_database_refuses_facts_after_it_has_run():
    with opened(".decl n(x: number)") as database:
        database.run()
        with pytest.raises(AnalyzerError, match="`n` has been evaluated"):
            database.insert("n", [(1,)])
