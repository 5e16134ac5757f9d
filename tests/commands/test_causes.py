"""An empty variable, and a call on one, is traced back to its cause."""

import pytest

from analyzer.engine.database import Database

SOURCE = """\
class A:
    def __init__(self): self.kept = fail()
class B: ...
def fail(): raise ValueError
def _given(value):
    copied = value
    copied.run()
def _circle(): return _circle()
_given()
missing = A().nowhere
further = missing.part()
never = fail()
stored = A().kept
item = [][0]
popped = [].pop()
for each in {}: each()
called = (1)()
a = A()
if isinstance(a, B): tested = a
try: pass
except KeyboardInterrupt as caught: pass
looped = _circle()
items = []
items.append(A().gone)
appended = items[0]
added = A() + B()
named = getattr(A(), "zzz")
A().rnu()
"""
CAUSES = {
    "_given.copied": ("parameter", 5),
    "further": ("attribute", 10),
    "never": ("no-return", 4),
    "stored": ("no-return", 4),
    "item": ("container", 14),
    "popped": ("container", 15),
    "each": ("container", 16),
    "called": ("call", 17),
    "tested": ("test", 19),
    "looped": ("not-followed", 0),
    "appended": ("attribute", 24),
    "added": ("call", 26),
    "named": ("dynamic-name", 27),
}


@pytest.fixture(autouse=True)
def source(write):
    write({"main.py": SOURCE})


def test_each_empty_variable_has_its_cause(analyze):
    variables = analyze("points-to", ".", "--format", "json", "--temporaries").json["variables"]
    assert all(bool(each["points_to"]) != ("empty_because" in each) for each in variables)
    found = {each["name"].removeprefix("main."): each.get("empty_because") for each in variables}
    assert {name: (found[name]["kind"], found[name]["line"]) for name in CAUSES} == CAUSES


@pytest.mark.parametrize("format", ["text", "sarif"])
def test_a_cause_is_told_with_its_place(analyze, format):
    report = analyze("points-to", ".", "--var", "main.stored", "--format", format).out
    assert "no known value: main.fail has no path that returns (main.py:4)" in report


def test_an_unresolved_call_is_traced_to_its_cause(analyze):
    assert analyze("call-graph", ".", "--unresolved").out.splitlines()[:2] == [
        "main.py:7:12  copied.run()  the receiver has no known value",
        "  because no call that was followed supplies the parameter `value` (main.py:5)",
    ]
    calls = analyze("call-graph", ".", "--unresolved", "--format", "json").json["unresolved"]
    causes = {each["line"]: each.get("because", {}).get("kind") for each in calls}
    assert causes == {7: "parameter", 11: "attribute", 16: "container", 17: None, 28: None}


@pytest.mark.parametrize(
    ("arguments", "is_traced"),
    [
        (["call-graph", "."], False),
        (["points-to", ".", "--var", "main.a"], False),
        (["points-to", ".", "--var", "main.item"], True),
    ],
)
def test_causes_are_traced_only_to_be_printed(analyze, monkeypatch, arguments, is_traced):
    traced, run = [], Database.run

    def watched(database, *relations):
        run(database, *relations)
        traced.append(database._evaluation.size("traced_node"))

    monkeypatch.setattr(Database, "run", watched)
    analyze(*arguments)
    assert bool(traced[-1]) == is_traced
