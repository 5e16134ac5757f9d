import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

TYPES = ".type Pair = [n: number, s: symbol]\n.type Tree = Leaf {} | Node {left: Tree, pair: Pair}\n"
COLUMNS = "s: symbol, u: unsigned, f: float, t: Tree"
FACTS = r"""
r("a \"b\"\t\\é", 4294967295, 0.1, $Node($Leaf(), [-1, "x, \"y\")"])).
r("", 0, 1.0 / 0.0, $Node($Leaf(), nil)).
"""


def query(path, *statements):
    with closing(sqlite3.connect(path)) as connection, connection:
        return [connection.execute(statement).fetchall() for statement in statements][-1]


def test_json_as_lists_and_as_objects(run):
    outputs = '.output r(IO=jsonfile)\n.output r(IO=json, format="object")\n'
    ran = run(f"{TYPES}.decl r({COLUMNS})\n{outputs}{FACTS}")
    assert json.loads(ran.result("r.json")) == [
        ["", 0, "inf", ["$Node", ["$Leaf"], None]],
        ['a "b"\t\\é', 4294967295, 0.1, ["$Node", ["$Leaf"], [-1, 'x, "y")']]],
    ]
    assert json.loads(ran.out)[1]["t"] == {"$": "Node", "left": {"$": "Leaf"}, "pair": {"n": -1, "s": 'x, "y")'}}


@pytest.mark.parametrize("options", ["IO=jsonfile", 'IO=jsonfile, format="object"', "IO=sqlite", "rfc4180=true"])
def test_what_is_written_reads_back(run, options):
    declared = f'{TYPES}.decl r({COLUMNS})\n.output r(rfc4180=true, filename="seen")\n'
    written = run(f'{declared}.output r({options}, filename="stored")\n{FACTS}').result("seen")
    assert run(f'{declared}.input r({options}, filename="stored")\n').result("seen") == written
    assert written.count("$Node") == 2


def test_json_stays_valid_when_a_symbol_is_not_utf8(run):
    text = run('.decl r(s: symbol)\n.output r(IO=jsonfile)\nr(substr("é", 0, 1)).').result("r.json")
    assert json.loads(text) == [["\udcc3"]]


def test_empty_json(copy):
    assert copy("n: number", " [ ]\n", "IO=jsonfile", output="IO=jsonfile").result("r.json") == "[]\n"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ('["b", "2", null]', '`n` of `r` needs a value of type `number`, but has "2"'),
        ('["b", 2.5, null]', "but has 2.5"),
        ('["b", true, null]', "but has true"),
        ('["b", NaN, null]', "but has NaN"),
        ("[null, 2, null]", "but has null"),
        ('["b", 2147483648, null]', "out of range"),
        ('["b", 1e999, null]', "out of range"),
        (f'["b", {"9" * 5000}, null]', "too many digits"),
        ('["b", 2]', "needs 3 values, but has 2"),
        ('["b", 2, [1]]', "`Pair` needs 2 values"),
        ('{"s": "b", "m": 2, "p": null}', "needs the keys s, n, p"),
        ('{"s": "b", "s": "c", "n": 2, "p": null}', 'the key "s" twice'),
        ('["b", 2, null],', "not valid JSON"),
        ('["b", 2, null]][', "one array must hold them all"),
        ("[" * 100_000, "nested more than 200 deep"),
    ],
    ids=lambda value: value[:30],
)
def test_json_that_does_not_fit(copy, row, cause):
    error = copy("s: symbol, n: number, p: Pair", f'[["a", 1, null],\n{row}]', "IO=jsonfile", types=TYPES).error()
    assert "--> r.facts:2:" in error and cause in error


def test_sqlite_tables_have_names_and_types(run):
    assert (
        run('.decl r(s: symbol, S: unsigned, f: float)\n.output r(IO=sqlite)\nr("007", 4294967295, 0.1).').status == 0
    )
    assert query("r.sqlite", "SELECT s, S_, f FROM r") == [("007", 4294967295, 0.1)]


def test_one_database_for_inputs_and_outputs(run):
    query(
        "a #1.db",
        "CREATE TABLE edges (id, source, target)",
        "INSERT INTO edges VALUES (1, 'a', 2), (2, x'62', 3.0), (3, 4, '5')",
        "CREATE VIEW turned AS SELECT 0",
    )
    ran = run("""
        .decl edge(a: symbol, b: number)
        .input edge(IO=sqlite, dbname="a #1.db", name="edges", columns="1:2")
        .decl turned(b: number, a: symbol)
        .output turned, edge(IO=sqlite, filename="a #1.db")
        turned(b, a) :- edge(a, b).
    """)
    assert (ran.status, ran.err) == (0, "")
    assert query("a #1.db", "SELECT * FROM turned") == [(2, "a"), (3, "b"), (5, "4")]
    assert query("a #1.db", "SELECT (SELECT count(*) FROM edges), count(*) FROM edge") == [(3, 3)]


@pytest.mark.parametrize(
    ("columns", "name", "cause"),
    [
        ("a: symbol, b: number", "edge", "did you mean `edges`"),
        ("a: symbol", "edges", "has 2 columns"),
        ("a: symbol, b: number", "edges", 'but has "NULL"\n  --> in.db, row 2 of `edges`'),
    ],
)
def test_sqlite_that_does_not_fit(run, columns, name, cause):
    query("in.db", "CREATE TABLE edges (a, b)", "INSERT INTO edges VALUES ('a' || char(10), 1), ('b', NULL)")
    assert cause in run(f'.decl r({columns})\n.input r(IO=sqlite, filename="in.db", name="{name}")\n.output r').error()


def test_a_failed_run_changes_no_database(run):
    query("good.db", "CREATE TABLE r (n)", "INSERT INTO r VALUES (7)")
    outputs = "".join(f'.output r(IO=sqlite, filename="{name}.db")\n' for name in ("good", "new", "bad"))
    error = run(f".decl r(n: number)\nr(1).\n.output r\n{outputs}", files={"bad.db": "just text " * 20}).error()
    assert "bad.db: file is not a database" in error
    assert query("good.db", "SELECT * FROM r") == [(7,)]
    assert sorted(path.name for path in Path().iterdir()) == ["bad.db", "good.db", "p.dl"]
