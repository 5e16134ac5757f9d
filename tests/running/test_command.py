"""The flags of `analyze run`, and where its outputs go."""

import gzip
import json
import os
import pty
import subprocess
import sys
from pathlib import Path

import pytest

import analyzer

PATHS = """
.decl edge(a: number, b: number)
.input edge
.decl path(a: number, b: number)
.output path
.printsize path
path(a, b) :- edge(a, b).
path(a, c) :- path(a, b), edge(b, c).
"""
EDGES = {"edge.facts": "2\t3\n1\t2\n"}
CLOSURE = "1\t2\n1\t3\n2\t3\n"
ENDLESS = ".decl n(x: number, y: number)\n.output n\nn(0, 0).\nn(x + 1, y) :- n(x, y).\nn(x, y + 1) :- n(x, y)."


def process(**streams):
    environment = {**os.environ, "PYTHONPATH": str(Path(analyzer.__file__).parents[1])}
    return subprocess.Popen([sys.executable, "-m", "analyzer", "run", "p.dl"], env=environment, **streams)


def listing():
    return sorted(str(path) for path in Path().rglob("*"))


def test_folders(run):
    ran = run(PATHS, "-Fmy facts", "--output-dir=out/new", "-j2", "-c", files={"my facts/edge.facts": "2\t3\n1\t2\n"})
    assert (ran.result("out/new/path.csv"), ran.out) == (CLOSURE, "path\t3\n")


def test_every_output_on_standard_output(run):
    ran = run(PATHS, "-D-", files=EDGES)
    assert ran.out == f"---------------\npath\na\tb\n===============\n{CLOSURE}===============\npath\t3\n"
    assert listing() == ["edge.facts", "p.dl"]


@pytest.mark.parametrize(
    ("options", "name", "expected"),
    [
        ('headers=true, delimiter="; "', "r.csv", "s; n\na; 1\n"),
        ('headers=true, attributeNames="one\ttwo"', "r.csv", "one\ttwo\na\t1\n"),
        ("rfc4180=true", "r.csv", '"a",1\n'),
        ('name="other"', "other.csv", "a\t1\n"),
        ('filename="deep/r.txt"', "deep/r.txt", "a\t1\n"),
    ],
)
def test_output_options(run, options, name, expected):
    assert run(f'.decl r(s: symbol, n: number)\nr("a", 1).\n.output r({options})').result(name) == expected


def test_compressed_output_has_no_time_in_it(run):
    assert run(".decl r(n: number)\nr(1).\n.output r(compress=true)").status == 0
    data = Path("r.csv.gz").read_bytes()
    assert (gzip.decompress(data), data[4:8]) == (b"1\n", bytes(4))


def test_an_output_that_would_not_read_back_is_pointed_out(run):
    ran = run('.decl r(s: symbol)\nr("a,b").\n.output r(delimiter=",")')
    assert ran.status == 0 and "rfc4180=true" in ran.err


@pytest.mark.parametrize(("medium", "facts"), [("stdin", b"2\r\n1"), ("json", b"[[2], [1]]")])
def test_standard_input(run, medium, facts):
    Path("p.dl").write_text(f".decl r(n: number)\n.input r(IO={medium})\n.output r(IO=json)")
    assert process(stdin=subprocess.PIPE, stdout=subprocess.PIPE).communicate(facts)[0] == b"[[1],\n[2]]\n"


def test_files_are_written_though_the_reader_leaves(run):
    Path("p.dl").write_text(".decl r(n: number)\nr(n) :- n = range(0, 200000).\n.output r(IO=stdout)\n.output r")
    with process(stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        child.stdout.readline()
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 0)
    assert len(Path("r.csv").read_text().split()) == 200000


def test_a_terminal_gets_no_escape_codes(run):
    Path("p.dl").write_text(".decl r(s: symbol)\n.input r\n.output r(IO=stdout)")
    Path("r.facts").write_text("\x1b[2Jgone\n")
    ours, theirs = pty.openpty()
    assert process(stdout=theirs).wait() == 0
    shown = os.read(ours, 1000)
    os.close(ours)
    os.close(theirs)
    assert rb"\x1b[2Jgone" in shown


def test_includes_and_macros(run):
    program = '#include "r.dl"\n#ifdef ON\nr(FIRST). r(SECOND). r(ON).\n#endif\n'
    files = {"lib/r.dl": ".decl r(n: number)\n.output r\n"}
    assert run(program, "-I", "lib", "-M", "FIRST=5 ON", "-MSECOND=6", files=files).result() == "1\n5\n6\n"


def test_shipped_files_can_be_included(run):
    ran = run('.include "facts/python/schema.dl"\n.decl r(n: number)\nr(1).\n.output r', "-w")
    assert ran.result() == "1\n"


def test_legacy_syntax_and_warnings(run):
    program = ".number_type N\n.decl r(n: N) output\nr(1).\nr(2) :- r(once)."
    assert "warning: " in run(program, "--legacy").err
    assert run(program, "--legacy", "-w").result() == "1\n2\n"


def test_a_failed_run_leaves_what_was_there(run):
    program = ".decl a, b(n: number)\n.output a, b\na(0).\nb(1 / n) :- a(n)."
    assert "division by zero" in run(program, files={"a.csv": "old\n"}).error()
    assert "division by zero" in run(program, "-D", "new/folder").error()
    assert (listing(), Path("a.csv").read_text()) == (["a.csv", "p.dl"], "old\n")


def test_an_unwritable_output_is_found_before_the_run(run):
    assert "n.csv: it is a folder" in run(ENDLESS, "--timeout", "20", files={"n.csv/x": ""}).error()


@pytest.mark.parametrize("limit", ["--timeout=0.1", "--max-memory=8M"])
def test_a_limit_names_the_growing_relation_after_the_profile(run, limit):
    ran = run(ENDLESS, limit, "--profile")
    assert ran.status == 2 and "`n` was growing" in ran.err and "p.dl:4" in ran.err
    assert listing() == ["p.dl"]


def test_plans_and_profiles_leave_standard_output_alone(run):
    ran = run(PATHS, "--show-plan", "--profile", "--jit=never", files=EDGES)
    assert (ran.status, ran.out) == (0, "path\t3\n")
    assert ran.err.count("path(a, c) :- path(a, b), edge(b, c).") == 2


def test_missing_fact_files(run):
    error = run(PATHS, "-w", files={"edge.csv": ""}).error()
    assert "edge.facts for `edge` does not exist" in error and 'filename="edge.csv"' in error
    assert "there is no folder facts" in run(PATHS, "-F", "facts").error()
    ran = run(PATHS + ".decl unused(n: number)\n.input unused", files=EDGES)
    assert (ran.status, ran.out) == (0, "path\t3\n") and "no output needs it" in ran.err


@pytest.mark.parametrize(
    ("directives", "cause"),
    [
        (".input r(IO=stdout)", "use one of file, stdin"),
        (".input r(headers=yes)", "true or false"),
        ('.input r(delimiter="")', "at least one character"),
        ('.output r(rfc4180=true, delimiter="\\"")', "cannot hold a quote"),
        ('.input r(columns="a:b")', "not a list of numbers"),
        ('.input r(columns="1:1")', "2 different fields"),
        ('.output r(filename="")', "not the name of a file"),
        ('.output r(IO=json, format="table")', "list, object"),
        (".input r, s(IO=stdin)", "already read all of standard input"),
        ('.output r, s(filename="both")', "would overwrite `r`"),
    ],
)
def test_bad_directives(run, directives, cause):
    error = run(f".decl r, s(a: number, b: number)\n{directives}").error()
    assert "--> p.dl:2:" in error and cause in error


def test_a_misspelt_option(run):
    assert "did you mean `delimiter`" in run('.decl r(n: number)\nr(1).\n.output r(delimeter=",")').err


def test_a_proof_has_standard_output_to_itself(run):
    ran = run(PATHS, "--explain", "path(1, 3)", "--format", "json", files=EDGES)
    assert json.loads(ran.out)["schema"] == 1 and "edge(2, 3)" in ran.out
    assert (ran.err, Path("path.csv").read_text()) == ("path\t3\n", CLOSURE)


def test_a_proof_in_a_file(run):
    ran = run(PATHS, "--explain", "path(1, 3)", "--lineage", "-o", "why.txt", files=EDGES)
    assert ran.out == "path\t3\n" and "edge(1, 2)" in ran.result("why.txt")


def test_a_fact_that_does_not_hold(run):
    assert "--why-not" in run(PATHS, "--explain", "path(3, 1)", files=EDGES).error()
    assert "edge(3, 1)" in run(PATHS, "--explain", "path(3, 1)", "--why-not").out


@pytest.mark.parametrize("flags", [["--why-not"], ["--format", "json"], ["-o", "program"]])
def test_proof_flags_need_a_fact(run, flags):
    assert "--explain" in run(PATHS, *flags, files=EDGES).error()


def test_an_inline_product_that_only_a_computed_value_ties_together_is_not_stored(run):
    source = """
    .decl name(x: number, text: symbol)
    .decl label(x: number, y: number, text: symbol) inline
    .decl wanted(text: symbol)
    .printsize wanted
    name(x, cat("v", to_string(x))) :- x = range(0, 4000).
    label(x, y, text) :- text = cat(a, b), name(x, a), name(y, b).
    wanted(text) :- name(x, _), label(x, x * 7 % 4000, text).
    """
    assert run(source, "--max-memory=20M").out == "wanted\t4000\n"


def test_the_profile_shows_the_work_of_each_thread(run):
    ran = run(PATHS, "--profile", "-j3", files=EDGES)
    assert "no other thread can share" in ran.err and "on thread 3" in ran.err and "on 3 free cores" in ran.err
