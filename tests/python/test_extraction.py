"""One file's bytes to tables: encodings, positions, syntax of every version, and bad input."""

import ast
import codecs
import pickle
import re

import pytest
from analysis import PACKAGE, SAMPLES, analyse, program

from analyzer.facts.python.extract import extract_model, extract_module
from analyzer.facts.python.tables import CHECK_TABLES, ExtractionError

PROGRAM = "def größe():\n\treturn 'é'\n\n\nvalue = größe()\n"


def extract(source, module="main", is_package=False, **options):
    data = source if isinstance(source, bytes) else source.encode()
    return extract_module(data, path="main.py", module=module, is_package=is_package, **options)


def rows(facts, relation):
    return [line.split("\t") for line in facts.tables.get(relation, b"").decode().split("\n")[:-1]]


def call_places(source):
    facts = extract(source)
    sites = {site for site, _ in rows(facts, "call")}
    return sorted(
        (int(line), int(column), text) for id, _, line, column, text in rows(facts, "expression") if id in sites
    )


@pytest.mark.parametrize(
    "data",
    [
        codecs.BOM_UTF8 + PROGRAM.encode(),
        PROGRAM.replace("\n", "\r\n").encode(),
        PROGRAM.replace("\n", "\r").encode(),
        PROGRAM.rstrip().encode(),
    ],
    ids=["bom", "crlf", "cr", "no last newline"],
)
def test_how_a_file_is_saved_does_not_change_its_facts(data):
    assert extract(data) == extract(PROGRAM)


def test_coding_line_is_obeyed():
    text = f"# é\n# -*- coding: latin-1 -*-\n{PROGRAM}"
    assert extract(text.encode("latin-1")) == extract(text.replace("latin-1", "utf-8"))


def test_names_are_normalised():
    result = analyse({"main.py": "def \ufb01nd(): ...\nfind()\n"})
    assert result.edges == {("main", "main.find")}


def test_columns_count_characters_and_skip_comments_and_strings():
    source = "x = ['é😀 f(', # f( [\n  f(f'{g()!r:#>{h()}} #'), a.\\\n b()]\n\x0cif k(): pass\n"
    assert [place[:2] for place in call_places(source)] == [(2, 3), (2, 8), (2, 17), (3, 2), (4, 5)]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)
def test_named_calls_are_where_python_puts_them(sample):
    text = sample.read_text()
    callees = [node.func for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Call)]
    expected = {(name.lineno, name.col_offset + 1) for name in callees if isinstance(name, ast.Name)}
    assert expected <= {place[:2] for place in call_places(text)}


@pytest.mark.parametrize(
    "header",
    ["def f():", "def f[T]():", "class A():", "with (a as b):", "match a:\n case {1: []} | ():", "def f() -> (a):"],
)
@pytest.mark.parametrize("call", ["(3)()", "[a][0]()", "{a}.pop()"])
def test_a_statement_takes_no_bracket_of_the_header_above(header, call):
    assert call_places(f"{header}\n  {call}\n")[-1][2] == call


def test_a_quotation_ends_with_its_expression():
    texts = [row[-1] for row in rows(extract("f(\n  a\n  + b\n)\nsecret = 1\n"), "expression")]
    assert "a + b" in texts and not any("secret" in text for text in texts)


def test_long_expressions_are_shortened_without_their_comments():
    assert call_places("self.make(\n  a,  # why\n  b,\n)\n") == [(1, 6, "self.make(...)")]


def test_rows_have_the_columns_of_the_schema():
    schema = "".join((PACKAGE / "facts" / name / "schema.dl").read_text() for name in ("python", "flow"))
    widths = {name: columns.count(":") for name, columns in re.findall(r"\.decl (\w+)\((.*)\)", schema)}
    awkward = 'x = {"a\tb": f("""\t\n"""), "\u2028": g\t(1)}\n'
    for source in [awkward, *(sample.read_bytes() for sample in SAMPLES)]:
        facts = extract(source)
        assert {(name, len(row)) for name in facts.tables for row in rows(facts, name)} <= widths.items()


NEWER_SYNTAX = """
class A: ...
def make(): return A()
type Alias[T] = list[T]
def generic[T: A = A, *Ts, **P](value: T, /, *rest: *Ts) -> T: return value
class Holder[T](A): ...
nested = f"{f"{make()!r}"} {make()=} {
    make()  # a comment
}"
template = t"{make()}" t"{make():{make()}}"
(annotated): A = make()
with (open("a") as one, open("b") as other): ...
try: raise A
except* A as group: members = group.exceptions[0]
try: ...
except KeyError, A: ...
@(lambda f: f)
def decorated(): ...
indexed = {}[*(), 1]
result = generic(make())
"""


def test_syntax_up_to_python_3_14():
    result = analyse({"main.py": NEWER_SYNTAX})
    assert {line for (_, line), callees in result.calls.items() if "main.make" in callees} == {7, 8, 10, 11, 20}
    assert result.described("main.result") == result.described("main.annotated") == {"main.A"}
    assert result.described("main.group") == {"builtins.ExceptionGroup"}


@pytest.mark.parametrize(
    "source",
    [
        "x = " + " + ".join(['"a"'] * 3000) + " + last()",
        "x = (" + "\n".join(['"a"'] * 3500) + ' f"{last()}")',
        "x = " + " or ".join(["a"] * 3000) + " or last()",
        "x = a" + ".b()" * 1500 + ".c(last())",
        "if a: x = 0\n" + "elif isinstance(a, int): x = a\n" * 1500 + "else: last(x)",
        "x = " + "a if b else " * 1500 + "last()",
    ],
    ids=["sum", "joined", "or", "methods", "elif", "conditional"],
)
def test_long_chains(source):
    assert any(text.startswith("last(") for _, _, text in call_places(source + "\n"))


@pytest.mark.parametrize(
    ("data", "line", "reason"),
    [
        (b"# nothing else\nprint 'a'\n", 2, "syntax error"),
        ("x = 1\n".encode("utf-16-le"), 1, "null byte"),
        ("x = 1\n".encode("utf-16"), None, "UTF-16"),
        (b"# coding: nonesuch\n", 1, "nonesuch"),
        (b"# coding: rot13\n", 1, "rot13"),
    ],
)
def test_bad_input_is_named(data, line, reason):
    with pytest.raises(ExtractionError, match=reason) as caught:
        extract(data)
    assert pickle.loads(pickle.dumps(caught.value)).line == line


def test_imports_are_absolute():
    facts = extract(
        "import a.b\nfrom . import c\nfrom ..d import e\nimport utils.f\n", "p.q.m", renamed={"utils": "p.utils"}
    )
    assert set(facts.imports) == {"a", "a.b", "p", "p.q", "p.q.c", "p.d", "p.d.e", "p.utils", "p.utils.f"}


@pytest.mark.parametrize(
    ("header", "reason"), [("", "must start with"), ("# model format 2\n", "format 2 is not known")]
)
def test_model_must_state_a_known_format(header, reason):
    with pytest.raises(ExtractionError, match=reason):
        extract_model(f"{header}def f(): ...\n".encode(), module="library")


def test_extents_cover_expressions_and_names():
    source = "def é(x):\n    return x.go(\n        'é') < 1\n"
    lines = source.splitlines(keepends=True)

    def offset(line, column):
        return len("".join(lines[: int(line) - 1])) + int(column) - 1

    covered = {source[offset(*row[1:3]) : offset(*row[3:])] for row in rows(extract(source), "extent")}
    call = "x.go(\n        'é')"
    assert covered == {"é", "x", "x.go", call, f"{call} < 1", f"return {call} < 1"}


def test_no_pointer_analysis_reads_the_tables_for_checks():
    source = SAMPLES[0].read_bytes()
    assert extract(source).tables.keys() & CHECK_TABLES
    assert not extract(source, for_checks=False).tables.keys() & CHECK_TABLES
    for pack in ("andersen", "steensgaard", "kcfa"):
        text = "".join(rule.text for rule in program(pack).rules)
        assert not set(re.findall(r"(\w+)\(", text)) & CHECK_TABLES


def table(row, count):
    return "[" + ", ".join(row.replace("N", str(number)) for number in range(count)) + "]"


@pytest.mark.parametrize("row", ["(N, N, -1)", "[N, (N, [N.5])]", "{'id': N, 'tags': {N, 0}}", "(len, (N, N))"])
def test_the_rows_of_a_table_cost_nothing(row):
    short, long = (extract(f"rows = {table(row, count)}\n") for count in (17, 500))
    for relation in ("expression", "allocation", "constant", "field_write", "item_write"):
        assert len(rows(short, relation)) == len(rows(long, relation))


def test_rows_keep_their_columns_and_their_names():
    source = f"""
class A:
    def on_3(self): ...
    def on_19(self): ...
    def other(self): ...
def run(): ...
for name, action, (size, deep) in {table("('on_N', run, (N, 'other'))", 20)}:
    getattr(A(), name)()
    action()
    getattr(A(), deep)()
"""
    result = analyse({"main.py": source})
    called = {line: {each for each in result.calls["main.py", line] if "main." in each} for line in (8, 9, 10)}
    assert called == {8: {"main.A.on_3", "main.A.on_19"}, 9: {"main.run"}, 10: {"main.A.other"}}
    assert result.described("main.size") == {"builtins.int"}
