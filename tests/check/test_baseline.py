import json

import pytest

BEFORE = "import lib\ndef f(x):\n    lib.banned(x, 'a')\ndef g():\n    lib.banned(2)\n"
REARRANGED = 'import lib\n\n\ndef g():\n    lib.banned(2)\ndef f(x):\n    if x:\n        lib.banned(\n x,\n "a",\n)\n'
# As the first release wrote it. Every later one must read it.
STORED = """{"baseline": 1, "findings": [
  {"rule": "ours/banned", "file": "app/a.py", "scope": "f", "code": "416c3b4cf6218cbf"},
  {"rule": "ours/banned", "file": "app/a.py", "scope": "g", "code": "c169ca2f41d59b11"}
]}
"""


def test_writing_a_baseline_passes_and_gives_the_stored_form(project, analyze, workspace):
    project({"app/a.py": BEFORE}, 'baseline = "accepted.json"')
    assert "--write-baseline accepted.json makes one" in analyze("check").err
    assert analyze("check", "--write-baseline", "accepted.json").status == 0
    assert (workspace / "accepted.json").read_text() == STORED.replace(": 1,", ": 2,").replace('"}', '", "route": []}')
    assert analyze("check").out == "No findings (1 file, 3 rules; 2 in the baseline)\n"
    assert analyze("check", "--no-baseline").status == 1


@pytest.mark.parametrize(
    ("files", "new"),
    [
        (
            {"app/a.py": REARRANGED},
            [],
        ),
        ({"app/a.py": BEFORE.replace("def f", "def renamed")}, []),
        ({"app/moved.py": BEFORE}, []),
        ({"app/a.py": BEFORE.replace("(2)", "(3)")}, [("app/a.py", 5)]),
        ({"app/a.py": BEFORE + "    lib.banned(2)\n"}, [("app/a.py", 6)]),
        ({"app/a.py": BEFORE.replace("def f(x):\n", "def e():\n    lib.banned(2)\ndef f(x):\n")}, [("app/a.py", 3)]),
        ({"app/a.py": "", "app/b.py": BEFORE}, []),
        ({"app/a.py": "def f(): ...\ndef g(): ...\n", "app/b.py": BEFORE}, [("app/b.py", 3), ("app/b.py", 5)]),
        ({"app/a.py": BEFORE.replace("def g():", "def g(): ...\ndef h():")}, [("app/a.py", 6)]),
        ({"app/a.py": BEFORE.replace("(2)", "(  # why\n 2)")}, []),
    ],
    ids=[
        "moved and formatted",
        "function renamed",
        "file renamed",
        "changed",
        "repeated",
        "copied above",
        "functions moved",
        "fixed, and made again in another file",
        "fixed, and made again in another function",
        "commented",
    ],
)
def test_what_a_baseline_survives(project, found, files, new):
    project({**files, "accepted.json": STORED})
    assert [each[1:] for each in found("--baseline", "accepted.json")] == new


def test_a_baseline_works_from_any_folder_and_counts_fixed_findings(project, analyze, workspace, monkeypatch):
    project({"app/a.py": BEFORE.replace("lib.banned(2)", "pass"), "accepted.json": STORED})
    monkeypatch.chdir(workspace / "app")
    done = analyze("check", "--baseline", "../accepted.json")
    assert done.status == 0
    assert "the baseline has 1 finding that the code no longer has" in done.out


def test_fingerprints_survive_moved_lines_and_tell_copies_apart(project, analyze):
    def fingerprints(source):
        project({"a.py": source})
        return [each["fingerprint"] for each in json.loads(analyze("check", "--format", "json").out)["findings"]]

    source = "import lib\nlib.banned()\nlib.banned()\n"
    first = fingerprints(source)
    assert fingerprints(f"# moved\n\n{source}") == first
    assert len(set(first)) == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "not valid JSON"),
        ("[]", "not a baseline"),
        ('{"baseline": 3}', "`baseline`: 3 is not known"),
        ('{"baseline": 2, "findings": [{"rule": "a/b", "route": [1]}]}', "`findings[0].route`: expected"),
        ('{"baseline": 1, "findings": [{"rule": "a/b"}]}', "`findings[0].file`: this key is required"),
        ('{"baseline": 1, "findings": [\n<<<<<<< HEAD\n', "merge conflict"),
    ],
)
def test_a_damaged_baseline_is_an_error(project, analyze, text, message):
    project({"a.py": "", "accepted.json": text})
    done = analyze("check", "--baseline", "accepted.json")
    assert done.status == 2
    assert "accepted.json" in done.err and message in done.err


HELPER = "def run(cursor, query):\n    cursor.execute(query)\n"
VIEWS = """from flask import request
def term():
    return request.args["q"]
def search(cursor):
    run(cursor, "select " + term())
"""
INJECTION = ("check", "--select", "security/sql-injection")


@pytest.mark.parametrize(
    ("files", "new_ways"),
    [
        ({"app.py": HELPER + VIEWS + 'def purge(c):\n    run(c, request.args["w"])\n'}, [9, 9]),
        ({"app.py": HELPER + VIEWS + "def purge(c):\n    run(c, term())\n"}, [9]),
        ({"app.py": HELPER + VIEWS.replace('"q"', '"other"')}, [5]),
        ({"app.py": "from db import run\n" + VIEWS, "db.py": HELPER}, None),
        ({"app.py": VIEWS.replace("def search", "def find").replace('["q"]', "[\n'q'  # why\n]") + HELPER}, None),
    ],
    ids=["new source", "new caller", "other parameter", "helper moved", "renamed and formatted"],
)
def test_a_new_way_to_an_accepted_call_is_reported(write, analyze, files, new_ways):
    write({"app.py": HELPER + VIEWS})
    analyze(*INJECTION, "--write-baseline", "accepted.json")
    write(files)
    findings = json.loads(analyze(*INJECTION, "--baseline", "accepted.json", "--format", "json").out)["findings"]
    assert [[place["line"] for place in each["related"]] for each in findings] == ([new_ways] if new_ways else [])


def test_the_first_version_accepts_a_flow_by_its_place_and_says_so(write, analyze):
    entry = {"rule": "security/sql-injection", "file": "app.py", "scope": "run", "code": "02ff9d37aa8406ea"}
    commented = HELPER.replace("(query)", "(  # why\n query)")
    write({"app.py": commented + VIEWS, "accepted.json": json.dumps({"baseline": 1, "findings": [entry]})})
    done = analyze(*INJECTION, "--baseline", "accepted.json")
    assert done.status == 0 and "accepts 1 finding by place alone" in done.out


def test_an_unreadable_file_is_accepted_only_as_it_was(project, analyze, write):
    project({"a.py": "", "bad.py": "def (:\n"})
    analyze("check", "--write-baseline", "accepted.json")
    done = analyze("check", "--baseline", "accepted.json")
    assert done.status == 0 and "1 file not wholly read" in done.out
    write({"bad.py": "def (:\n    lib.banned()\n"})
    assert analyze("check", "--baseline", "accepted.json").status == 1
