"""Relations that are derived on demand, and the magic-set transformation."""

import pytest

INTERPRETER = """
.type Term = Number {n: number} | Add {a: Term, b: Term} | If {condition: Term, then: Term, otherwise: Term}
           | Loop {n: number}
.decl value(term: Term, n: number) demand = (term)
value($Number(n), n).
value($Add(a, b), x + y) :- value(a, x), value(b, y).
value($If(c, a, _), v) :- value(c, x), x != 0, value(a, v).
value($If(c, _, b), v) :- value(c, 0), value(b, v).
value($Loop(n), v) :- value($Loop(n + 1), v).
.decl answer(n: number)
.output answer
answer(n) :- value($If($Number(1), $Add($Number(2), $Number(3)), $Loop(0)), n).
"""
FIBONACCI = """
.decl fib(n: number, f: number) demand = (n)
.decl answer(n: number)
.output answer
fib(0, 0). fib(1, 1).
fib(n, a + b) :- n > 1, fib(n - 1, a), fib(n - 2, b).
"""


def test_only_what_is_asked_for_is_evaluated_and_the_proof_shows_no_asking(run):
    ran = run(INTERPRETER, "--timeout=20", "--explain=answer(5)")
    assert ran.result("answer.csv") == "5\n"
    assert "value($Add($Number(2), $Number(3)), 5)" in ran.out and "asked" not in ran.out


@pytest.mark.parametrize(
    ("rule", "answers"),
    [
        ("answer(f) :- fib(20, f).", "6765\n"),
        ("answer(f) :- fib(n, f), n = range(9, 11).", "34\n55\n"),
        ("answer(g) :- fib(f, g), fib(5, f).", "5\n"),
        ("answer(n) :- n = range(-2, 2), !fib(n, _).", "-2\n-1\n"),
        ("answer(total) :- total = sum f : { n = range(0, 6), fib(n, f) }.", "12\n"),
    ],
)
def test_a_use_supplies_the_inputs(run, rule, answers):
    assert run(FIBONACCI + rule).result("answer.csv") == answers


def test_explaining_a_fact_asks_for_it(run):
    assert run(FIBONACCI, "--explain=fib(30, _)").out.startswith("fib(30, 832040)")


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("answer(f) :- fib(_, f).", "nothing in this rule gives a value to ask it for"),
        ("answer(3). answer(n + 1) :- answer(n), !fib(n, 8).", "must be complete before this rule runs"),
        (".decl r(a: number, b: min<number>) demand = (a)", "so it can have no lattice"),
        (".decl r(a: number) demand = (b)", "unknown column `b`"),
        ("fib(n, f) :- n < 0.", "variable `f` is ungrounded"),
    ],
)
def test_what_cannot_be_asked_is_refused(run, rule, message):
    ran = run(FIBONACCI + rule)
    assert ran.status == 2 and message in ran.err and "p.dl:7" in ran.err


def test_a_relation_may_still_be_called_demand(run):
    assert run(".decl demand(x: number) demand(1). .printsize demand").out == "demand\t1\n"


# All paths would be 200 million.
CHAIN = """
.decl edge(a: number, b: number)
.decl path(a: number, b: number) QUALIFIER
.decl near, lost(b: number)
.printsize near, lost
edge(a, a + 1) :- a = range(0, 20000).
path(a, b) :- edge(a, b).
path(a, c) :- path(a, b), edge(b, c).
near(b) :- path(19990, b).
lost(b) :- edge(_, b), b > 19980, !path(19995, b).
"""


@pytest.mark.parametrize(
    ("qualifier", "flags"), [("", ["-m", "*"]), ("", ["--magic-transform=path,edge"]), ("magic", [])]
)
def test_a_bound_question_derives_only_what_it_needs(run, qualifier, flags):
    ran = run(CHAIN.replace("QUALIFIER", qualifier), "--max-memory=20M", *flags)
    assert (ran.status, ran.out) == (0, "near\t10\nlost\t15\n")


def test_a_magic_proof_is_of_the_rules_as_written(run):
    source = CHAIN.replace("QUALIFIER", "")
    small = source.replace("20000", "20")
    assert run(source, "-m*", "--max-memory=20M", "--explain=path(7, 10)").out == run(
        small, "--explain=path(7, 10)"
    ).out.replace("range(0, 20)", "range(0, 20000)")


def test_no_magic_is_obeyed_and_an_unknown_name_is_said(run):
    ran = run(CHAIN.replace("QUALIFIER", "no_magic"), "-m", "*,paths", "--max-memory=20M")
    assert ran.status == 2 and "memory limit" in ran.err and "`paths`" in ran.err
