"""Roles catch mix-ups in the shipped packs, and break no program that was written without them."""

import re
from pathlib import Path

import pytest

import analyzer
from analyzer import Program
from analyzer.datalog import source
from analyzer.datalog.compiler import ProgramError, compile_file, compile_source

PACKAGE = Path(analyzer.__file__).parent
SOLVER = '.include "rules/pointer/inclusion.dl"\n'
RELATIONS = """
.type Variable ~ symbol
.type Object ~ symbol
.type Frame ~ symbol
.type Site ~ Variable
.type Class ~ Object
.type Closure ~ Object, Frame
.decl holds(variable: Variable, object: Object)
.decl call(site: Site)
.decl class(class: Class)
.decl closure(closure: Closure)
.decl frame(frame: Frame)
.decl plain(id: symbol)
"""


def mix_ups(text):
    warnings = compile_source(text, include_dirs=[PACKAGE]).warnings
    return re.findall(r"expected `(\w+)`, found `(\w+)`", "\n".join(warnings))


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("holds(o, o) :- holds(_, o).", [("Variable", "Object")]),
        ("plain(x) :- call(x), holds(_, x).", [("Object", "Site")]),
        ("plain(v) :- holds(v, o), v != o.", [("Object", "Variable")]),
        ("plain(v) :- holds(v, _), w = v, class(w).", [("Class", "Variable")]),
        ("plain(v) :- holds(v, _), !class(v).", [("Class", "Variable")]),
        ("plain(v) :- holds(v, _), count : class(v) = 0.", [("Class", "Variable")]),
        ("plain(x) :- holds(_, x), frame(x).", [("Frame", "Object")]),
        ("plain(x) :- class(x), closure(x).", [("Closure", "Class")]),
        ("class(as(x, Site)) :- plain(x).", [("Class", "Site")]),
        ("plain(o) :- call(s), holds(s, o).", []),
        ("call(v) :- holds(v, _).", []),
        ("plain(x) :- holds(_, x), frame(x), closure(x).", []),
        ("plain(x) :- holds(_, x), !class(x), !closure(x).", []),
        ("plain(x) :- call(x) ; class(x).", []),
        ("holds(v, as(v, Object)) :- call(v).", []),
        ('holds(cat(o, "!"), "none") :- class(o), strlen(o) > 1.', []),
    ],
)
def test_mix_ups(rule, expected):
    assert mix_ups(RELATIONS + rule) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (".type A ~ number", "a role is for symbols"),
        (".type symbol ~ symbol", "`symbol` is a built-in type"),
        (".type A <: symbol .type B ~ A", "unknown role `A`"),
        (".type A ~", "expected `symbol` or a role"),
        (".type Site ~ symbol .decl a(x: Sites)", "did you mean `Site`"),
        (".type A ~ symbol .decl a(x: A) a(1).", "symbol"),
    ],
)
def test_faulty_declarations(text, message):
    with pytest.raises(ProgramError, match=message):
        compile_source(text)


def test_roles_in_a_cycle_imply_each_other():
    assert mix_ups(".type A ~ B .type B ~ A .decl a(x: A) .decl b(x: B) a(x) :- b(x).") == []


def test_a_mix_up_is_an_error_only_in_a_shipped_file(tmp_path, monkeypatch):
    pack = tmp_path / "pack.dl"
    pack.write_text(SOLVER + "holds(target, source) :- flow(target, source).")
    [warning] = compile_file(pack, include_dirs=[PACKAGE]).warnings
    assert "expected `Object`, found `Variable`" in warning
    monkeypatch.setattr(source, "_SHIPPED_FOLDERS", (tmp_path,))
    with pytest.raises(ProgramError, match="expected `Object`, found `Variable`"):
        compile_file(pack, include_dirs=[PACKAGE])


@pytest.mark.parametrize("name", ["rules/andersen.dl", "facts/roles.dl", "report/summary.dl"])
def test_the_toolkit_knows_its_files(name):
    assert source.Source(str(PACKAGE / name), "", 0).is_shipped
    assert source.Source(str((PACKAGE / name).resolve()), "", 0).is_shipped


def test_shipped_columns_say_what_their_ids_are():
    packs = [path for name in ("facts", "rules") for path in (PACKAGE / name).rglob("*.dl")]
    plain = re.compile(r"\.decl .*\b(site|object|closure|frame): symbol")
    assert len(packs) > 100
    assert [found[0] for path in packs for found in plain.finditer(path.read_text("utf-8"))] == []


OLD_PROGRAMS = {
    "symbols": '.decl seed(v: symbol, o: symbol) seed("a", "x"). holds(v, o) :- seed(v, o).',
    "subtypes": '.type Variable <: symbol .type Object <: symbol .decl seed(v: Variable, o: Object) seed("a", "x").'
    "holds(v, o) :- seed(v, o). .decl back(v: Variable) back(v) :- holds(v, _), seed(v, _).",
    "one subtype": '.type Id <: symbol .decl seed(v: Id) seed("a"). seed("x"). holds(v, o) :- seed(v), seed(o), v < o.',
    "other kinds": ".type Variable = [name: symbol] .type Object <: number .decl seed(v: Variable, o: Object)"
    'seed(["a"], 1). holds(v, "x") :- seed([v], 1).',
    "relations": '.decl Variable, Object(x: symbol) Variable("a"). Object("x"). holds(v, o) :- Variable(v), Object(o).',
    "components": '.comp Object<Variable> { .decl n(x: Variable) n(1). holds("a", "x") :- n(1). }'
    ".init Site = Object<number>",
    "mixed": 'flow("x", "a"). holds(v, o) :- flow(o, v), o = "x", contains("a", v), substr(o, 0, 1) = "x".',
}


@pytest.mark.parametrize("name", OLD_PROGRAMS)
@pytest.mark.parametrize("order", [1, -1])
def test_a_program_without_roles_keeps_its_results(name, order):
    text = "\n".join([SOLVER, OLD_PROGRAMS[name]][::order])
    text += '\nflow("b", "a"). .decl seen(o: symbol) seen(o) :- holds("b", o).'
    assert set(Program(text).run({})["seen"]) == {("x",)}


def test_a_subtype_is_as_strict_as_before():
    with pytest.raises(ProgramError, match="expected `Variable`, found `symbol`"):
        Program(SOLVER + ".type Variable <: symbol .decl own(v: Variable) own(v) :- holds(v, _).")


def test_a_compiled_column_is_a_symbol():
    columns = compile_source(SOLVER, include_dirs=[PACKAGE]).relations["holds"].columns
    assert columns == (("variable", "symbol"), ("object", "symbol"))
