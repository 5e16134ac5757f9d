"""Reports on facts that do not hold."""

import pytest

from analyzer.errors import AnalyzerError

from .asking import PATHS, as_json, chain, explain, lines, tree

DISTANCES = """\
    .decl road(a: number, b: number, length: number)
    .decl distance(to: number, length: number)
    distance(0, 0).
    distance(b, d + length) :- distance(a, d), road(a, b, length).
    distance(a, long) <= distance(a, short) :- short < long.
    """
ROADS = {"road": [(0, 1, 1), (1, 2, 1), (0, 2, 10), (2, 3, 1)]}


def why_not(source, fact, inputs=None):
    return tree(source, fact, inputs, why_not=True)


def test_the_rule_that_gets_furthest_comes_first():
    assert why_not(PATHS, "path(0, 9)", chain(3)) == lines("""
        path(0, 9) does not hold
        ├─ p.dl:4  path(x, z) :- path(x, y), edge(y, z).
        │  ├─ holds: path(0, 1)
        │  └─ fails: edge(1, 9)  (likewise for 2 other ways to get this far)
        └─ p.dl:3  path(x, y) :- edge(x, y).
           └─ fails: edge(0, 9)
    """)


@pytest.mark.parametrize(
    ("rule", "failure"),
    [
        ("r(x) :- n(x), !bad(x, _).", 'fails: !bad(4, _)  (bad(4, "old") holds)'),
        ("r(x) :- n(x), x < 3.", "fails: 4 < 3"),
        ("r(x * 3) :- n(x).", "fails: 4 = 4 * 3  (it gives 12)"),
        ("r(x + 1) :- n(x).", "fails: n(3)"),
        ('r(x) :- bad(x, "new"), n(8 / (x - 4)).', "fails: _ = 8 / 0  (it has no value)"),
        ("r(x) :- x = count : n(_).", "fails: 4 = count : { n(_) }  (it gives 1)"),
        ('r(x) :- x = min y : bad(y, "new").', 'fails: 4 = min y : { bad(y, "new") }  (it has no rows)'),
        ("r(x) :- x = range(0, 3).", "fails: 4 = range(0, 3)"),
    ],
)
def test_the_failing_literal_is_shown_with_what_is_there_instead(rule, failure):
    source = f'.decl n(a: number) .decl bad(a: number, why: symbol) .decl r(a: number) n(4). bad(4, "old"). {rule}'
    assert why_not(source, "r(4)")[-1] == f"   └─ {failure}"


def test_rules_about_other_facts_are_left_out():
    source = """\
        .type Shape = Dot {} | Line {length: number}
        .decl n(a: number)
        .decl r(kind: symbol, shape: Shape)
        r("dot", $Dot()) :- n(_).
        r("line", $Line(x)) :- n(x).
        """
    assert why_not(source, 'r("line", $Line(3))')[1:] == [
        '└─ p.dl:5  r("line", $Line(x)) :- n(x).',
        "   └─ fails: n(3)",
    ]
    assert why_not(source, 'r("dot", $Line(3))') == [
        'r("dot", $Line(3)) does not hold: it is not in the input, and the head of no rule matches it'
    ]


def test_an_input_relation():
    assert why_not(PATHS, "edge(5, _)") == ["edge(5, _) does not hold: it is not in the input, and `edge` has no rules"]


def test_a_derived_fact_that_is_subsumed():
    assert why_not(DISTANCES, "distance(2, 10)", ROADS)[-1] == "   └─ subsumed by distance(2, 2)  (p.dl:5)"


def test_a_fact_whose_premises_were_subsumed_too():
    assert why_not(DISTANCES, "distance(3, 11)", ROADS)[-1].startswith("└─ subsumed by distance(3, 3)  (p.dl:5, ")


def test_a_fact_that_lost_a_choice():
    source = ".decl e(a: number, b: number) .decl c(a: number, b: number) choice-domain a c(x, y) :- e(x, y)."
    assert why_not(source, "c(1, 3)", {"e": [(1, 2), (1, 3)]})[-2:] == [
        "   ├─ holds: e(1, 3)",
        "   └─ c(1, 2) was chosen instead  (choice-domain (a) allows one fact)",
    ]


def test_a_written_fact_that_lost_a_choice():
    assert why_not(".decl c(a: number, b: number) choice-domain a c(1, 2). c(1, 3).", "c(_, 3)") == lines("""
        c(_, 3) does not hold
        └─ c(1, 3)  (written in the program)
           └─ c(1, 2) was chosen instead  (choice-domain (a) allows one fact)
    """)


def test_it_does_not_claim_that_a_subsumed_input_was_never_there():
    source = ".decl n(a: number, b: number) n(a, b) <= n(a, c) :- b < c."
    assert "lacks it or lost it" in why_not(source, "n(_, 1)", {"n": [(0, 1), (0, 2)]})[0]


def test_a_size_limit():
    source = ".decl n(a: number) .limitsize n(n=3) n(0). n(x + 1) :- n(x)."
    assert why_not(source, "n(3)")[-1] == "   └─ fails: .limitsize n(n=3)  (evaluation stopped at this limit)"


@pytest.mark.parametrize(
    ("fact", "reason"),
    [("same(1, 8)", "they are in different classes, of 3 and 2 elements"), ("same(1, 99)", "99 is in no class")],
)
def test_an_equivalence(fact, reason):
    source = ".decl same(a: number, b: number) eqrel same(1, 2). same(2, 3). same(7, 8)."
    assert why_not(source, fact)[0].startswith(f"{fact} does not hold: {reason}")


def test_a_symbol_that_the_program_has_never_seen():
    source = '.decl s(a: symbol) .decl r(a: symbol) r(x) :- !s(x), s(cat(x, "!")), s(x).'
    assert why_not(source, 'r("new")')[-1] == '   └─ fails: s("new!")'


def test_a_fact_that_holds_is_proved_instead():
    assert explain(PATHS, "path(0, 1)", chain(1), why_not=True).startswith("path(0, 1) does hold:\n\npath(0, 1)  (")


def test_as_json():
    (report,) = as_json(PATHS, "path(0, 9)", chain(1), why_not=True)["proofs"]
    assert report["holds"] is False
    assert [step["kind"] for step in report["steps"]] == ["missing", "attempt", "attempt", "holds", "fails", "fails"]


def test_without_the_option_a_missing_fact_is_an_error_that_suggests_it():
    with pytest.raises(AnalyzerError, match=r"path\(0, 9\) does not hold\n.*--why-not"):
        explain(PATHS, "path(0, 9)")


def test_it_has_no_lineage():
    with pytest.raises(AnalyzerError, match="--lineage cannot be used with --why-not"):
        explain(PATHS, "path(0, 9)", why_not=True, lineage=True)
