import json
import os
import re
from pathlib import Path

import pytest

SHOP = {
    "shop/__init__.py": "",
    "shop/pay.py": """
        class Card:
            def charge(self):
                return len([])

        class Cash:
            def charge(self): ...

        def pay(method):
            method.charge()
        """,
    "shop/app.py": """
        from .pay import Card, Cash, pay

        def online():
            card = Card()
            pay(card)

        def in_store():
            pay(Cash())
            Cash().refund()
        """,
}


@pytest.fixture
def shop(write):
    write(SHOP)


def types_of(report, name):
    types = {each["id"]: each["type"] for each in report["objects"]}
    return {types[id] for each in report["variables"] if each["name"] == name for id in each["points_to"]}


def test_points_to_json_keeps_its_contract_and_agrees_with_the_summary(shop, analyze):
    report = analyze("points-to", "shop", "--format", "json").json
    assert (report["schema"], report["skipped"]) == (1, [])
    (card,) = [each for each in report["variables"] if each["name"] == "shop.app.online.card"]
    (id,) = card["points_to"]
    assert card == {"name": "shop.app.online.card", "file": "shop/app.py", "line": 4, "points_to": [id]}
    assert {"id": id, "kind": "instance", "type": "shop.pay.Card", "file": "shop/app.py", "line": 4} in report[
        "objects"
    ]
    assert {id for each in report["variables"] for id in each["points_to"]} == {
        each["id"] for each in report["objects"]
    }

    summary = analyze("points-to", "shop").out
    facts = sum(len(each["points_to"]) for each in report["variables"])
    assert f"{len(report['variables'])} variables, {len(report['objects'])} objects, {facts} points-to facts" in summary
    assert "7 of 8 call sites resolved (87.5%)" in summary
    assert "shop.pay.pay.method" in summary


def test_var_lists_objects_and_why_proves_them(shop, analyze):
    run = analyze("points-to", "shop", "--var", "*.method", "--why")
    assert run.out.startswith(
        "shop.pay.pay.method  shop/pay.py:8\n"
        "  instance  shop.pay.Card  shop/app.py:4\n"
        "  instance  shop.pay.Cash  shop/app.py:8\n"
    )
    assert re.search(r"─ shop/app.py:5 ", run.out)
    assert re.search(r"─ shop/app.py:8 ", run.out)


def test_json_has_a_proof_for_each_object_and_temporaries_on_request(shop, analyze):
    report = analyze(
        "points-to", "shop", "--var", "shop.app.in_store.*", "--temporaries", "--why", "--format", "json"
    ).json
    assert "shop.pay.Cash" in {each["type"] for each in report["objects"]}
    for variable in report["variables"]:
        assert list(variable["why"]) == variable["points_to"]
        assert all(proof["holds"] for proof in variable["why"].values())


def test_a_glob_that_matches_nothing_gets_advice(shop, analyze):
    run = analyze("points-to", "shop", "--var", "card")
    assert (run.status, run.out) == (2, "")
    assert "try '*.card'" in run.err


def test_the_call_graph_is_the_same_in_every_format(shop, analyze):
    report = analyze("call-graph", "shop", "--format", "json", "--unresolved").json
    sites = [{"file": "shop/pay.py", "line": 9}]
    assert {"caller": "shop.pay.pay", "callee": "shop.pay.Cash.charge", "external": False, "sites": sites} in report[
        "edges"
    ]
    assert {"name": "shop.pay.pay", "file": "shop/pay.py", "line": 8} in report["functions"]
    assert [(each["caller"], each["line"]) for each in report["unresolved"]] == [("shop.app.in_store", 9)]

    dot = analyze("call-graph", "shop", "--format", "dot").out
    assert re.findall(r'"(.*)" -> "(.*)";', dot) == [(each["caller"], each["callee"]) for each in report["edges"]]

    pycg = analyze("call-graph", "shop", "--format", "pycg").json
    assert pycg["shop.pay.pay"] == ["shop.pay.Card.charge", "shop.pay.Cash.charge"]
    assert (pycg["shop.pay.Card.charge"], pycg["<builtin>.len"]) == (["<builtin>.len"], [])


def test_function_shows_the_callers_and_callees_of_one_function(shop, analyze):
    assert analyze("call-graph", "shop", "--function", "*.Card.charge").out.startswith(
        "shop.pay.Card.charge  shop/pay.py:2\n"
        "  -> builtins.len  line 3\n"
        "shop.pay.pay  shop/pay.py:8\n"
        "  -> shop.pay.Card.charge  line 9\n\n"
    )


def test_unresolved_lists_place_call_and_reason(shop, analyze):
    assert re.match(r"shop/app.py:9:\d+  \S*refund\S*  \w", analyze("call-graph", "shop", "--unresolved").out)


def test_entry_leaves_out_what_it_does_not_reach(shop, analyze):
    report = analyze("points-to", "shop", "--entry", "shop.app:online", "--format", "json").json
    assert types_of(report, "shop.pay.pay.method") == {"shop.pay.Card"}
    run = analyze("points-to", "shop", "--entry", "shop.app.onlin")
    assert run.status == 2
    assert "did you mean shop.app.online?" in run.err


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (["-k", "0"], {"a.A", "a.B"}),
        (["--analysis", "kcfa"], {"a.A"}),
        (["--analysis", "steensgaard"], {"a.A", "a.B"}),
    ],
)
def test_the_options_choose_the_analysis(write, analyze, options, expected):
    write({"a.py": "class A: ...\nclass B: ...\ndef same(x): return [x][0]\none = same(A())\ntwo = same(B())"})
    assert types_of(analyze("points-to", "a.py", "--format", "json", *options).json, "a.one") == expected


def test_models_and_follow_each_see_through_a_library(write, analyze, monkeypatch):
    write(
        {"app/main.py": "import lib\ndef job(): ...\nkept = lib.keep(job)", "site/lib.py": "def keep(f):\n    return f"}
    )
    write(
        {"models/lib.pymodel": "# model format 1\ndef keep(f):\n    return f\n", "bad/lib.pymodel": "def keep(f): ..."}
    )
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([os.environ["PYTHONPATH"], "site"]))
    for options in (["--models", "models"], ["--follow", "lib"]):
        assert types_of(analyze("points-to", "app", "--format", "json", *options).json, "main.kept") == {"main.job"}
    run = analyze("points-to", "app", "--models", "bad")
    assert run.status == 2
    assert "bad model bad/lib.pymodel:1" in run.err


def test_scripts_of_one_name_do_not_mix(write, analyze):
    for folder in "ab":
        write({f"{folder}/main.py": "import utils\nutils.f()", f"{folder}/utils.py": "def f(): ..."})
    graph = analyze("call-graph", ".", "--format", "pycg").json
    assert (graph["a.main"], graph["b.main"]) == (["a.utils.f"], ["b.utils.f"])


def test_explain_proves_a_fact_or_says_why_not(shop, analyze):
    assert (
        "shop/app.py:5" in analyze("explain", "shop", "--fact", 'call_edge("shop.pay.pay", "shop.pay.Card.charge")').out
    )
    absent = ["explain", "shop", "--fact", 'may_be("shop.app.online.card", "shop.pay.Cash")']
    refused = analyze(*absent)
    assert refused.status == 2
    assert "--why-not" in refused.err
    assert not analyze(*absent, "--why-not", "--format", "json").json["proofs"][0]["holds"]


def test_every_report_says_when_a_set_grew_too_large_to_list(write, analyze):
    classes = "".join(f"class C{number}:\n    def go(self): ...\nslot[0] = C{number}()\n" for number in range(1000))
    write({"a.py": f"slot = [None]\n{classes}any_of_them = slot[0]\nany_of_them.go()"})
    assert "too many values to list in 1 variable" in analyze("points-to", "a.py").out
    assert "<too many values>" in analyze("points-to", "a.py", "--var", "a.any_of_them").out.splitlines()[1]
    assert "warning: too many values" in analyze("call-graph", "a.py", "--format", "dot").err


def test_a_bad_file_is_named_and_the_rest_is_analysed(write, analyze):
    write({"good é.py": b"\xef\xbb\xbfcaf\xc3\xa9 = []\r\n", "bad\x1b[31m.py": "x = 1\ndef (:\n"})
    run = analyze("points-to", ".", "--format", "json")
    assert types_of(run.json, "good é.café") == {"builtins.list"}
    assert [(each["file"], each["line"]) for each in run.json["skipped"]] == [("bad\\x1b[31m.py", 2)]
    assert run.err.startswith("warning: skipped bad\\x1b[31m.py:2: ")


def test_with_no_readable_file_nothing_is_written(write, analyze):
    write({"bad.py": "def (:"})
    for command in ("points-to", "facts"):
        run = analyze(command, ".", "-o", "result")
        assert run.status == 2
        assert "bad.py:1: " in run.err
        assert os.listdir() == ["bad.py"]


def test_exported_facts_are_input_for_a_program_of_ones_own(shop, write, analyze):
    assert analyze("facts", "shop", "-o", "out/facts").status == 0
    manifest = json.loads(Path("out/facts/manifest.json").read_text())
    assert manifest["facts_version"] == 2
    assert {"file": "shop/pay.py", "module": "shop.pay"} in manifest["files"]
    write({"own.dl": '.include "out/facts/schema.dl"\n.decl m(x: symbol)\n.output m\nm(x) :- source_module(_, x, _).'})
    assert analyze("run", "own.dl", "-F", "out/facts", "-D", ".").status == 0
    assert Path("m.csv").read_text().split() == ["shop", "shop.app", "shop.pay"]
