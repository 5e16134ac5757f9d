from pathlib import Path

import pytest

from analyzer.check import program as packs_program
from analyzer.check.catalogue import Catalogue
from analyzer.check.names import name_rows
from analyzer.compiled.variants import without_instances
from analyzer.datalog.compiler import compile_source
from analyzer.engine.blueprint import blueprint_of
from analyzer.engine.database import Database
from analyzer.project.languages import LANGUAGES

BASE = """
.decl seed(x: number)
seed(1).
.decl note(x: number)
note(x) :- seed(x).
.decl echo(x: number)
echo(x) :- note(x).
"""


def without_extra(body, outside=""):
    text = f"{BASE}.comp Extra {{\n.decl own(x: number)\nown(2).\n{body}\n}}\n.init extra = Extra\n{outside}"
    return without_instances(blueprint_of(compile_source(text)), ["extra."])


def test_what_an_instance_adds_to_other_relations_goes_with_it():
    with Database(without_extra("note(x) :- own(x).\nnote(x + 5) :- note(x), x < 3.\nnote(1 + 2).")) as database:
        assert set(database.program.relations) == {"seed", "note", "echo"}
        assert database.rows("echo") == [(1,)]
        assert len(database.program.rules) == database.loaded_rules.count == 2


@pytest.mark.parametrize(
    ("body", "outside"), [("note(7).", ""), ("note(x) :- echo(x).", ""), ("", "note(x) :- extra.own(x).")]
)
def test_an_instance_that_is_woven_in_is_not_cut_out(body, outside):
    assert without_extra(body, outside) is None


def described(program):
    """Generated relations that nothing reads make no difference."""
    rules = sorted(repr(rule) for rule in program.rules if not rule.head.relation.startswith("%"))
    relations = {name: repr(each) for name, each in program.relations.items() if not name.startswith("%")}
    return rules, relations, {frozenset(names) for names in program.strata if not names[0].startswith("%")}


@pytest.mark.parametrize("name", [pack.name for pack in Catalogue().packs.values() if pack.language == "python"])
def test_a_shipped_pack_is_cut_out_as_it_would_be_compiled(name):
    catalogue, preamble = Catalogue(), LANGUAGES["python"].preamble("andersen")
    shipped, chosen = catalogue.shipped_for("python"), catalogue.with_used([catalogue.packs[name]])
    whole = packs_program.compile_packs(preamble, "python", shipped, Path(), shipped)
    cut = packs_program.compile_packs(preamble, "python", chosen, Path(), shipped)
    alone = packs_program.compile_packs(preamble, "python", chosen, Path(), chosen)
    assert cut.pool is whole.pool is not alone.pool
    assert described(cut.program) == described(alone.program)
    sought, expected = (name_rows(each, []) for each in (cut, alone))
    assert {key: set(rows) for key, rows in sought.items()} == {key: set(rows) for key, rows in expected.items()}
