"""Proofs told in the sentences of a pack."""

from textwrap import dedent

from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database
from analyzer.proof.explain import Explainer
from analyzer.proof.wording import Sentence

from .asking import as_json, explain, lines, tree

PACK = """\
    .decl label(entity: symbol, text: symbol)
    .decl located(entity: symbol, file: symbol, line: number)
    .decl new(variable: symbol, object: symbol)
    .decl assign(target: symbol, source: symbol)
    .decl flow(target: symbol, source: symbol)
    /// {variable} may be {object} ({object!where})
    .decl holds(variable: symbol, object: symbol)
    /// at {object}: {object} is created here as {object!raw}
    holds(variable, object) :- new(variable, object).
    /// at {target}: {target} is assigned {source}
    flow(target, source) :- assign(target, source).
    holds(target, object) :- flow(target, source), holds(source, object).
    """
CODE = {
    "new": [("v0", "o1")],
    "assign": [("v1", "v0"), ("v2", "v1")],
    "label": [("v0", "`a`"), ("v1", "`b`"), ("v2", "`c`"), ("o1", "a Cart")],
    "located": [("o1", "shop.py", 1), ("v1", "shop.py", 2), ("v2", "main.py", 7)],
}


def test_each_stage_of_a_value_nests_in_the_next():
    assert tree(PACK, 'holds("v2", "o1")', CODE) == lines("""
        `c` may be a Cart (shop.py:1)
        └─ main.py:7  `c` is assigned `b`
           └─ shop.py:2  `b` is assigned `a`
              └─ shop.py:1  a Cart is created here as o1
    """)


def test_raw_shows_every_step():
    assert tree(PACK, 'holds("v1", "o1")', CODE, raw=True) == lines("""
        holds("v1", "o1")  (p.dl:12)
        ├─ flow("v1", "v0")  (p.dl:11)
        │  └─ assign("v1", "v0")  (input)
        └─ holds("v0", "o1")  (p.dl:9)
           └─ new("v0", "o1")  (input)
    """)


def test_steps_at_an_unspoken_entity_are_left_out():
    drawn = tree(PACK + '.decl unspoken(entity: symbol) unspoken("v1").', 'holds("v2", "o1")', CODE)
    assert drawn[1:] == ["└─ main.py:7  `c` is assigned `b`", "   └─ shop.py:1  a Cart is created here as o1"]


def test_values_without_a_label_or_a_place_stand_for_themselves():
    assert tree(PACK, 'holds("v0", "o1")', {"new": CODE["new"]}) == [
        "v0 may be o1",
        "└─ o1 is created here as o1",
    ]


def test_a_label_is_not_read_as_a_template():
    code = {**CODE, "label": [("v0", "{object} \\1"), ("o1", "{0}")]}
    assert tree(PACK, 'holds("v0", "o1")', code)[0] == "{object} \\1 may be {0} (shop.py:1)"


def test_braces_around_anything_but_a_variable_are_text():
    source = ".decl r(a: number)\n/// {x} is in {1, 2} or {typo}\nr(x) :- x = 1."
    assert tree(source, "r(1)") == ["r(1)", "└─ 1 is in {1, 2} or {typo}"]


def test_comments_that_only_document_a_program_do_not_hide_its_facts():
    source = "/// The edges.\n.decl e(a: number)\n.decl r(a: number)\n/// Base case.\nr(x) :- e(x)."
    assert tree(source, "r(1)", {"e": [(1,)]}) == ["r(1)  (p.dl:5)", "└─ e(1)  (input)"]


def test_steps_without_a_sentence_give_way_to_their_premises():
    source = """\
        /// {who} has a ticket
        .decl ticket(who: symbol)
        /// {who} is {years}
        .decl age(who: symbol, years: number)
        .decl adult(who: symbol)
        .decl admitted(who: symbol)
        adult(who) :- age(who, years), years >= 18.
        admitted(who) :- ticket(who), adult(who), age(who, _).
        """
    inputs = {"ticket": [("Ann",)], "age": [("Ann", 30)]}
    assert tree(source, 'admitted("Ann")', inputs) == ['admitted("Ann")', "├─ Ann has a ticket", "└─ Ann is 30"]
    assert explain(source, 'admitted("Ann")', inputs, lineage=True).splitlines() == [
        'age("Ann", 30).  // Ann is 30',
        'ticket("Ann").  // Ann has a ticket',
    ]


def test_a_long_story_follows_the_value_and_not_a_longer_side_condition():
    source = (
        PACK
        + """\
    .decl guarded(target: symbol, source: symbol, guard: symbol)
    /// {target} gets {source} if {guard} is set
    flow(target, source) :- guarded(target, source, guard), holds(guard, _).
    """
    )
    inputs = {
        "new": [("g0", "flag"), ("x", "o1")],
        "assign": [(f"g{n + 1}", f"g{n}") for n in range(300)] + [("y", "x")],
        "guarded": [("z", "y", "g300")],
    }
    assert [line for line in tree(source, 'holds("z", "o1")', inputs) if line[0] in "↓└"] == [
        "↓  z gets y if g300 is set",
        "↓  y is assigned x",
        "└─ o1 is created here as o1",
    ]


def test_json_has_the_sentence_and_its_place():
    step = as_json(PACK, 'flow("v2", "v1")', CODE)["proofs"][0]["steps"][0]
    assert (step["sentence"], step["file"], step["line"]) == ("`c` is assigned `b`", "main.py", 7)


def test_the_flat_story_starts_at_the_origin():
    program = compile_source(dedent(PACK))
    with Database(program, proofs=True) as database:
        for relation, rows in CODE.items():
            database.insert(relation, rows)
        assert Explainer(program, database).story("holds", ("v2", "o1")) == [
            Sentence("a Cart is created here as o1", "shop.py", 1),
            Sentence("`b` is assigned `a`", "shop.py", 2),
            Sentence("`c` is assigned `b`", "main.py", 7),
        ]
