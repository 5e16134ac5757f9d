"""Folding, the formats, and text that tries to be more than text."""

import re

import pytest

from analyzer.errors import AnalyzerError
from analyzer.proof.tree import MAX_LINES

from .asking import PATHS, as_json, chain, explain, lines, tree

REACH = ".decl edge(a: number, b: number)\n.decl reach(a: number)\nreach(0).\nreach(y) :- reach(x), edge(x, y)."
HALVES = """\
    .decl span(from: number, to: number)
    span(x, x + 1) :- x = range(0, 2048).
    span(a, c) :- span(a, b), span(b, c), b - a = c - b, a % (c - a) = 0.
    """
LADDER = ".decl n(a: number) n(0). n(1). n(x + 1) :- n(x - 1), n(x), x < 300."
COPY = ".decl s(a: symbol)\n.decl r(a: symbol)\nr(x) :- s(x)."
WORDED_COPY = ".decl s(a: symbol)\n.decl r(a: symbol)\n/// {x} is copied\nr(x) :- s(x)."


def indentation(drawn):
    return max(len(re.match("[ │├└─↓]*", line)[0]) for line in drawn)


def test_a_shared_step_is_drawn_once():
    source = ".decl a() .decl b() .decl c() .decl d()\na().\nb() :- a().\nc() :- b().\nd() :- b(), c()."
    assert tree(source, "d()") == lines("""
        d()  (p.dl:5)
        ├─ b()  (p.dl:3)  [1]
        │  └─ a()  (written in the program)
        └─ c()  (p.dl:4)
           └─ b()  (p.dl:3)  see [1]
    """)


def test_a_chain_of_100_000_steps_shows_its_ends_and_counts_the_rest():
    drawn = tree(REACH, "reach(100000)", chain(100_000))
    assert drawn[:3] == ["reach(100000)  (p.dl:4)", "├─ edge(99999, 100000)  (input)", "↓  reach(99999)  (p.dl:4)"]
    assert drawn[-2:] == ["├─ reach(0)  (written in the program)", "└─ edge(0, 1)  (input)"]
    assert len(drawn) <= MAX_LINES + 2
    assert steps_accounted_for(drawn) == 200_001


def steps_accounted_for(drawn):
    folded = sum(int(count.replace(",", "")) for count in re.findall(r"… ([\d,]+) more step", "\n".join(drawn)))
    return folded + sum(not re.match("[ │├└─↓]*…", line) for line in drawn)


def test_a_bushy_proof_is_folded_without_losing_count():
    folded, whole = tree(HALVES, "span(0, 512)"), tree(HALVES, "span(0, 512)", full=True)
    assert len(folded) < 1.5 * MAX_LINES < len(whole) == steps_accounted_for(folded)


@pytest.mark.parametrize(("source", "fact"), [(REACH, "reach(300)"), (LADDER, "n(300)")])
def test_an_unfolded_chain_does_not_drift_to_the_right(source, fact):
    drawn = tree(source, fact, chain(300) if source is REACH else None, full=True)
    assert len(drawn) > 600
    assert indentation(drawn) <= 6


def test_a_long_chain_of_unions_is_folded():
    source = ".decl same(a: number, b: number) eqrel"
    drawn = tree(source, "same(0, 5000)", {"same": chain(5000)["edge"]})
    assert len(drawn) <= MAX_LINES
    assert steps_accounted_for(drawn) == 5001


def test_a_pattern_explains_its_first_matches():
    report = explain(PATHS, "path(0, _)", chain(12))
    assert re.findall(r"^path\(0, (\d+)\)", report, re.MULTILINE) == [str(n) for n in range(1, 11)]
    assert report.endswith("… and 2 more matching facts; --full explains them all\n")
    assert len(as_json(PATHS, "path(0, _)", chain(12), full=True)["proofs"]) == 12


def test_json():
    assert as_json(PATHS, "path(0, 1)", chain(1)) == {
        "schema": 1,
        "skipped": [],
        "matches": 1,
        "proofs": [
            {
                "fact": "path(0, 1)",
                "holds": True,
                "steps": [
                    {
                        "kind": "rule",
                        "text": "path(0, 1)",
                        "relation": "path",
                        "row": [0, 1],
                        "rule": 0,
                        "bindings": {"x": 0, "y": 1},
                        "premises": [1],
                    },
                    {"kind": "input", "text": "edge(0, 1)", "relation": "edge", "row": [0, 1], "premises": []},
                ],
                "rules": [{"text": "path(x, y) :- edge(x, y).", "file": "p.dl", "line": 3}],
            }
        ],
    }


def test_json_has_a_form_for_every_value():
    source = """\
        .type Pair = [a: number, b: Pair]
        .type Sum = Some {a: float}
        .decl r(a: Pair, b: Sum, c: float)
        r([1, nil], $Some(0.5), 1.0 / 0.0).
        """
    step = as_json(source, "r(_, _, _)")["proofs"][0]["steps"][0]
    assert step["row"] == [[1, None], {"branch": "Some", "fields": [0.5]}, "inf"]


def test_dot():
    assert explain(PATHS, "path(0, 1)", chain(1), format="dot").splitlines()[3:] == [
        '  p0s1 [label="edge(0, 1)  (input)"];',
        '  p0s0 [label="path(0, 1)  (p.dl:3)", style=bold];',
        "  p0s1 -> p0s0;",
        "}",
    ]


def test_lineage_as_dot_joins_the_inputs_to_the_fact():
    graph = explain(PATHS, "path(0, 2)", chain(2), format="dot", lineage=True)
    assert re.findall(r'label="(.*?)"', graph) == ["edge(0, 1)", "edge(1, 2)", "path(0, 2)"]
    assert graph.count("-> p0s0") == 2


@pytest.mark.parametrize("source", [COPY, WORDED_COPY])
@pytest.mark.parametrize("options", [{}, {"lineage": True}, {"format": "dot"}, {"format": "json"}])
def test_control_characters_are_spelled_out(source, options):
    report = explain(source, "r(_)", {"s": [("\x1b[2J\r\x9b\u202e\n└─ forged",)]}, **options)
    assert all(line.isprintable() and not line.startswith("└─ forged") for line in report.split("\n"))
    assert "[2J" in report


def test_dot_labels_cannot_be_left_or_reinterpreted():
    graph = explain(WORDED_COPY, "r(_)", {"s": [('"]; x [a="\\N &lt;',)]}, format="dot")
    assert r'[label="\"]; x [a=\"\\N &amp;lt; is copied"];' in graph


def test_an_unknown_format_is_refused():
    with pytest.raises(AnalyzerError, match="cannot be written as sarif"):
        explain(PATHS, "path(0, 1)", format="sarif")
