"""The proof of each construct of the language."""

import pytest

from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database
from analyzer.proof.explain import Explainer

from .asking import PATHS, as_json, chain, explain, lines, tree

SALES = """\
    .decl sale(shop: symbol, item: number, price: number)
    .decl result(shop: symbol, value: number)
    """
SALE_ROWS = {"sale": [("a", 1, 5), ("a", 2, 5), ("a", 3, 9), ("b", 1, 1)]}
CLASSES = """\
    .decl link(a: number, b: number)
    .decl same(a: number, b: number) eqrel
    same(x, y) :- link(x, y).
    """


def test_each_step_names_its_rule_and_the_rules_follow():
    assert explain(PATHS, "path(0, 2)", chain(2)).splitlines() == lines("""
        path(0, 2)  (p.dl:4)
        ├─ path(0, 1)  (p.dl:3)
        │  └─ edge(0, 1)  (input)
        └─ edge(1, 2)  (input)

        p.dl:3  path(x, y) :- edge(x, y).
        p.dl:4  path(x, z) :- path(x, y), edge(y, z).
    """)


def test_the_shortest_way_round_a_cycle_is_taken():
    edges = [(0, 1), (1, 2), (2, 3), (3, 0), (3, 9), (0, 7), (7, 9)]
    assert explain(PATHS, "path(0, 9)", {"edge": edges}, lineage=True) == "edge(0, 7).\nedge(7, 9).\n"


def test_of_two_rules_the_one_with_the_smaller_proof_is_taken():
    source = PATHS + ".decl goal(a: number) goal(x) :- path(0, x). goal(x) :- edge(_, x)."
    assert explain(source, "goal(5)", chain(5), lineage=True) == "edge(4, 5).\n"


@pytest.mark.parametrize("source", ["r(x) :- s(x).", "r(x) :- s(x). r(y) :- r(x), s(y), x < y."])
def test_a_relation_with_rules_may_also_have_input_and_written_facts(source):
    source = f".decl s(a: number) .decl r(a: number) r(2). s(3). {source}"
    assert tree(source, "r(1)", {"r": [(1,)]}) == ["r(1)  (input)"]
    assert tree(source, "r(2)") == ["r(2)  (written in the program)"]


def test_negation_constraints_and_functors_are_shown_with_their_values():
    source = """\
        .decl name(text: symbol, size: number)
        .decl banned(text: symbol, why: symbol)
        .decl tag(text: symbol)
        tag(cat(text, "!")) :- name(text, _), !banned(text, _), strlen(text) < 4, contains("b", text).
        """
    assert tree(source, 'tag("ab!")', {"name": [("ab", 7)]}) == lines("""
        tag("ab!")  (p.dl:4)
        ├─ name("ab", 7)  (input)
        ├─ !banned("ab", _)
        ├─ 2 = strlen("ab")
        ├─ 2 < 4
        ├─ contains("b", "ab")
        └─ "ab!" = cat("ab", "!")
    """)


def test_a_rule_that_would_divide_by_zero_for_this_head_is_passed_over():
    source = ".decl n(a: number) .decl r(a: number, b: number) n(5). r(x, 10 / x) :- n(x). r(0, x) :- n(x), n(_)."
    assert explain(source, "r(0, 5)", lineage=True) == "n(5).\n"


def test_records_and_branches_are_matched_and_built():
    source = """\
        .type Term = Number {n: number} | Negated {of: Term}
        .type Result = [term: Term, value: number]
        .decl term(t: Term)
        .decl result(r: Result)
        result([$Negated(t), -n]) :- term($Negated(t)), t = $Number(n).
        term($Negated($Number(4))).
        """
    assert tree(source, "result(_)") == lines("""
        result([$Negated($Number(4)), -4])  (p.dl:5)
        ├─ term($Negated($Number(4)))  (written in the program)
        └─ -4 = -4
    """)


def test_a_value_nested_deeper_than_python_recurses_is_explained():
    source = """\
        .type List = [head: number, tail: List]
        .decl built(length: number, list: List)
        .decl done()
        built(0, nil).
        built(n + 1, [n, list]) :- built(n, list), n < 1100.
        done() :- built(1100, _).
        """
    drawn = tree(source, "done()")
    assert drawn[1].startswith("↓  built(1100, [1099, [1098, ")
    assert max(map(len, drawn)) < 450


def test_floats_that_python_calls_equal_are_different_facts():
    source = ".decl f(a: float) .decl r(a: float, b: float) r(x, y) :- f(x), f(y), y = -x."
    assert sorted(explain(source, "r(0.0, _)", {"f": [(0.0,), (-0.0,)]}, lineage=True).split()) == [
        "f(-0.0).",
        "f(0.0).",
    ]


def test_a_sum_cites_every_row():
    source = SALES + 'result("a", total) :- total = sum price : sale("a", _, price).'
    assert tree(source, "result(_, _)", SALE_ROWS) == lines("""
        result("a", 19)  (p.dl:3)
        └─ 19 = sum price : { sale("a", _, price) }  (over 3 rows)
           ├─ sale("a", 1, 5)  (input)
           ├─ sale("a", 2, 5)  (input)
           └─ sale("a", 3, 9)  (input)
    """)


def test_a_maximum_cites_the_row_that_attains_it():
    source = SALES + 'result("a", best) :- best = max price : sale("a", _, price).'
    assert tree(source, "result(_, _)", SALE_ROWS)[1:] == lines("""
        └─ 9 = max price : { sale("a", _, price) }  (the greatest of 3 rows)
           └─ sale("a", 3, 9)  (input)
    """)


def test_a_count_over_a_join_cites_facts_of_the_relations_that_were_written():
    source = SALES + 'result("both", n) :- n = count : { sale("a", item, _), sale("b", item, _) }.'
    assert tree(source, "result(_, _)", SALE_ROWS)[1:] == lines("""
        └─ 1 = count : { sale("a", item, _), sale("b", item, _) }  (over 1 row)
           └─ row 1
              ├─ sale("a", 1, 5)  (input)
              └─ sale("b", 1, 1)  (input)
    """)


def test_a_large_aggregate_says_how_many_rows_it_leaves_out():
    source = SALES + 'result("all", n) :- n = count : sale(_, _, _).'
    sales = {"sale": [("a", item, 1) for item in range(500)]}
    assert tree(source, "result(_, _)", sales)[1].endswith("(over 500 rows, 490 not shown)")
    assert as_json(source, "result(_, _)", sales)["proofs"][0]["steps"][1]["omitted"] == 490
    assert len(tree(source, "result(_, _)", sales, full=True)) == 502
    assert len(as_json(source, "result(_, _)", sales, lineage=True)["lineage"]) == 500


def test_an_equivalence_shows_its_chain_of_unions():
    assert tree(CLASSES, "same(1, 4)", {"link": [(1, 2), (3, 2), (3, 4), (4, 5)]}) == lines("""
        same(1, 4)  (by a chain of 3 unions)
        ├─ same(1, 2)  (p.dl:3)
        │  └─ link(1, 2)  (input)
        ├─ same(3, 2)  (p.dl:3)
        │  └─ link(3, 2)  (input)
        └─ same(3, 4)  (p.dl:3)
           └─ link(3, 4)  (input)
    """)


@pytest.mark.parametrize(("fact", "law"), [("same(2, 1)", "symmetry"), ("same(2, 2)", "reflexivity")])
def test_an_equivalence_names_its_law(fact, law):
    assert tree(CLASSES, fact, {"same": [(1, 2)]}) == [f"{fact}  (by {law})", "└─ same(1, 2)  (input)"]


def test_a_premise_that_was_subsumed_afterwards_says_by_what():
    source = """\
        .decl cost(a: number)
        .decl seen(a: number)
        cost(9).
        seen(c) :- cost(c).
        cost(c - 5) :- seen(c), c > 5.
        cost(a) <= cost(b) :- b < a.
        """
    assert tree(source, "cost(4)")[:3] == lines("""
        cost(4)  (p.dl:5, not subsumed)
        ├─ seen(9)  (p.dl:4)
        │  └─ cost(9)  (written in the program, subsumed later by cost(4))
    """)


def test_a_later_stratum_is_not_proved_from_subsumed_facts():
    source = ".decl n(a: number) .decl any() n(1). n(x + 1) :- n(x), x < 3. n(a) <= n(b) :- a < b. any() :- n(_)."
    assert tree(source, "any()")[1].startswith("└─ n(3) ")


def test_a_choice_is_marked():
    source = ".decl e(a: number, b: number)\n.decl c(a: number, b: number) choice-domain a\nc(x, y) :- e(x, y)."
    assert tree(source, "c(1, _)", {"e": [(1, 2), (1, 3)]}) == ["c(1, 2)  (p.dl:3, chosen)", "└─ e(1, 2)  (input)"]


@pytest.mark.parametrize("numbering", ["autoinc()", "autoinc() * 2 + 10"])
def test_autoinc_is_not_run_again(numbering):
    source = f'.decl s(a: symbol) .decl id(n: number, a: symbol) s("x"). s("y"). id({numbering}, a) :- s(a).'
    drawn = tree(source, 'id(_, "y")')
    assert drawn[1] == '├─ s("y")  (written in the program)'
    assert drawn[2].endswith(" = autoinc()")


def test_a_rule_with_more_variables_than_a_relation_has_columns():
    columns = ", ".join(f"c{n}: number" for n in range(50))
    blanks = ", ".join("_" * 50)
    source = f".decl w({columns}) .decl v({columns}) .decl r() r() :- w({blanks}), v({blanks})."
    inputs = {"w": [tuple(range(50))], "v": [tuple(range(50, 100))]}
    assert [step["row"] for step in as_json(source, "r()", inputs, lineage=True)["lineage"]] == [
        list(range(50, 100)),
        list(range(50)),
    ]


def test_one_of_very_many_derivations_is_found_without_listing_them():
    source = ".decl n(a: number) .decl r() r() :- n(_), n(_), n(_), n(_)."
    assert explain(source, "r()", {"n": [(value,) for value in range(3000)]}, lineage=True) == "n(0).\n"


def test_a_functor_that_changes_its_mind_is_not_asked_again():
    source = ".functor next(a: number): number .decl n(a: number) n(0). n(@next(x)) :- n(x), x = 0."
    answers = iter(range(1, 100))
    program = compile_source(source)
    with Database(program, proofs=True, functions={"next": lambda _: next(answers)}) as database:
        database.run()
        assert "1 = @next(0)" in Explainer(program, database).text("n", (1,))
