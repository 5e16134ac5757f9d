import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from analyzer import AnalyzerError, Branch, Session, analyse
from analyzer.cli import main

CLOSURE = "path(x, y) :- edge(x, y). path(x, z) :- path(x, y), edge(y, z)."


@pytest.mark.parametrize(
    ("source", "columns"),
    [
        ('e("a", 1). r(x, z) :- r(x, y), e(_, z), y < z. r(x, y) :- e(x, y).', {"x": "symbol", "z": "number"}),
        ("w(2.5). r(0). r(x + 1) :- w(x).", {"c1": "float"}),
        ('r(s) :- q(s). q(s) :- r(s). q("start").', {"s": "symbol"}),
        ('e("a"). r(x, x, count : e(_)) :- e(x).', {"x": "symbol", "c2": "symbol", "c3": "number"}),
        ("r(-1). r(3000000000).", {"c1": "long"}),
        ("r(0.1, 0.5). r(123456789.25, 1).", {"c1": "double", "c2": "float"}),
        ('r(a: 1, b: "x"). r(b: "y", a: 2).', {"a": "number", "b": "symbol"}),
        (".type T = Leaf {} | Node {t: T} r($Node($Leaf())).", {"c1": "T"}),
        (".decl w(d: double) r(d * 2) :- w(d).", {"c1": "double"}),
    ],
)
def test_undeclared_relations_get_their_columns_from_their_rules(source, columns):
    assert Session(source)["r"].columns == columns


def test_redefining_evaluates_only_what_depends_on_it():
    calls = []

    def seen(tag: str, x: int) -> int:
        calls.append(tag)
        return x

    session = Session(functions={"seen": seen})
    session.define('n(1). left(@seen("left", x)) :- n(x). right(@seen("right", x)) :- n(x).')
    session.define('both(@seen("both", x + y)) :- left(x), right(y).')
    assert calls == [] and session["both"] == {(2,)}
    calls.clear()
    assert session.define('right(@seen("right", x + 10)) :- n(x).') == {"right", "both"}
    assert session["both"] == {(12,)} and session.query("both(x), left(y)") == {(12, 1)}
    assert calls == ["right", "both"]


def test_rules_replace_unless_they_extend_and_a_declaration_starts_afresh():
    session = Session("edge(1, 2). a(x), b(x) :- edge(x, _).")
    session.define("edge(2, 3).", extend=True)
    session.add({"edge": [(3, 4)]})
    session.define("a(7).")
    assert session["a"] == {(7,)} and len(session["b"]) == 3
    session.define(".decl edge(from: number, to: number)")
    assert not session["b"]


def test_errors_leave_the_session_as_it_was():
    session = Session("edge(1, 2)." + CLOSURE, timeout=0.2)
    for mistake in ['.decl edge(a: symbol) edge("a").', "path(x, y) :- egde(x, y).", "path("]:
        with pytest.raises(AnalyzerError, match="error: "):
            session.define(mistake)
    with pytest.raises(AnalyzerError, match="unknown relation `edge`"):
        session.forget("edge")
    session.define("bad(1 / (x - 1)) :- edge(x, _). n(0). n(x + 1) :- n(x).")
    for relation, message in ("bad", "by zero"), ("n", "time limit"):
        with pytest.raises(AnalyzerError, match=message):
            len(session[relation])
        with pytest.raises(AnalyzerError, match=message):
            session.query(f"{relation}(x)")
    session.define("n(0).")
    assert session["path"] == {(1, 2)} and session["n"] == {(0,)}


def test_sets_of_a_lattice_are_passed_on_unjoined():
    session = Session(""".decl has(key: number, values: set<symbol>)
        has(1, ["a", nil]). has(2, ["b", nil]). copy(values) :- has(_, values).""")
    assert len(session["copy"]) == len(session.query("has(_, values)")) == 2


def test_queries_see_inline_relations_and_keep_first_class_facts():
    session = Session(""".decl edge(a: number, b: number) .decl noted(what: fact)
        .decl small(x: number) inline small(x) :- x < 2. kept(edge(b, a)) :- noted(edge(a, b)).""")
    session.add({"noted": [Branch("edge", (1, 2))]})
    assert session.query("noted(edge(a, b)), small(a)") == {(1, 2)}
    assert session.query("n = count : { edge(a, _), edge(_, a) }") == {(2,)}
    assert len(session["noted"]) == 1 and session["kept"] == {(Branch("edge", (2, 1)),)}
    session.define("other(1).")
    assert len(session["noted"]) == 1


def test_a_forgotten_relation_is_gone():
    session = Session("edge(1, 2)." + CLOSURE)
    path = session["path"]
    session.forget("path")
    assert list(session) == ["edge"]
    with pytest.raises(AnalyzerError, match="no relation `path`"):
        len(path)


def test_an_answer_outlives_later_changes():
    session = Session('.type P = [s: symbol] r(["a"]) :- true. .decl r(p: P)')
    answer = session.query("r(p)")
    session.define(".type A = [n: number] .decl r(a: A) r([1]).")
    assert list(answer) == [(("a",),)] and session["r"] == {((1,),)}


def test_a_changed_function_outdates_its_rules():
    def double(x: int) -> int:
        return 2 * x

    def triple(x: int) -> int:
        return 3 * x

    functions = {"f": double}
    session = Session("r(@f(5)).", functions=functions)
    assert session["r"] == {(10,)}
    functions["f"] = triple
    session.define("other(1).")
    assert session["r"] == {(15,)}
    functions["f"] = double
    assert session.query("r(x), y = @f(1)") == {(10, 2)}


def test_loading_replaces_facts_and_follows_the_data_s_types():
    session = Session()
    Path("edges.csv").write_text("from,to\n1,2\n2,3\n")
    session.load("edge", "edges.csv")
    session.define(CLOSURE)
    assert len(session["path"]) == 3
    assert session.load("edge", np.array([[5, 6]])) >= {"path"} and session["path"] == {(5, 6)}
    session.load("edge", pd.DataFrame({"a b": ["x"], "count": ["y"]}))
    assert session["edge"].columns == {"a_b": "symbol", "count_": "symbol"} and session["path"] == {("x", "y")}
    session.load("wide", [{"n": 2**40, "d": 1}, {"n": 0, "d": 0.1}])
    assert session["wide"] == {(2**40, 1.0), (0, 0.1)}
    with pytest.raises(AnalyzerError, match="row 2 of `edge`"):
        session.load("edge", [(1, 2), (3, "x")])
    assert session["path"] == {("x", "y")}


def test_a_declaration_decides_the_types_of_a_file():
    Path("codes.csv").write_text("code\n7\n")
    session = Session(".decl code(text: symbol)")
    session.load("code", "codes.csv")
    assert session["code"] == {("7",)}
    Path("codes.csv").write_text("n,unused,text\n1,,7\n2,3,8\n")
    session.define(".decl code(text: symbol, n: number)")
    session.load("code", "codes.csv")
    assert session["code"] == {("7", 1), ("8", 2)}


def test_the_analysis_gives_what_the_commands_print(examples, capfd):
    with analyse(examples / "shop") as shop:
        fact = 'call_edge("shop.cart.Cart.checkout", "shop.payments.Card.charge")'
        for text, command in (
            (shop.call_graph().render("dot"), ["call-graph", "--format", "dot"]),
            (shop.points_to("*.method").render(why=True), ["points-to", "--var", "*.method", "--why"]),
            (shop.explain(fact) + "\n", ["explain", "--fact", fact]),
        ):
            assert main([*command, "examples/shop"]) == 0
            assert capfd.readouterr().out == text
        graph = json.loads(shop.call_graph("*.checkout").render("json"))
        assert shop.call_graph("*.checkout") == {
            (edge["caller"], edge["callee"], *site.values()) for edge in graph["edges"] for site in edge["sites"]
        }
        types = set(shop.points_to("shop.cart.Cart.checkout.method").to_pandas()["type"])
        assert types == {"shop.payments.Card", "shop.payments.Voucher"}


def test_rules_can_be_added_to_an_analysis_and_taken_back(examples):
    (examples / "shop/broken.py").write_text("def (")
    shop = analyse(examples / "shop", k=1)
    assert ["broken.py" in each for each in shop.skipped] == [True]
    edges = len(shop["call_edge"])
    assert shop.define("busy(f) :- call_edge(f, _).") == set()
    with pytest.raises(AnalyzerError, match="its rules cannot be replaced"):
        shop.define('call_edge("a", "b").')
    assert "call_edge" in shop.define('call_edge("a", "b").', extend=True)
    assert len(shop["call_edge"]) == edges + 1 and ("a",) in shop["busy"]
    shop.forget("call_edge")
    assert len(shop["call_edge"]) == edges
    with pytest.raises(AnalyzerError, match="belongs to the analysis"):
        shop.load("call_edge", [("a", "b")])


@pytest.mark.parametrize(
    ("paths", "options", "message"),
    [
        ([], {}, "give a path"),
        (["absent"], {}, "absent"),
        (["."], {"analysis": "magic"}, "no analysis 'magic'"),
        (["."], {"analysis": "andersen", "k": 2}, "are for kcfa"),
    ],
)
def test_bad_options_of_an_analysis(paths, options, message):
    with pytest.raises(AnalyzerError, match=message):
        analyse(*paths, **options)


def test_a_list_is_no_glob(examples):
    with analyse(examples / "shop") as shop, pytest.raises(AnalyzerError, match="an argument of its own, not a list"):
        shop.points_to(["*.cart"])
