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
    assert (workspace / "accepted.json").read_text() == STORED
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
        ({"app/a.py": "", "app/b.py": BEFORE}, [("app/b.py", 3), ("app/b.py", 5)]),
    ],
    ids=[
        "moved and formatted",
        "function renamed",
        "file renamed",
        "changed",
        "repeated",
        "copied above",
        "other file",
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
        ('{"baseline": 2}', "`baseline`: 2 is not known"),
        ('{"baseline": 1, "findings": [{"rule": "a/b"}]}', "`findings[0].file`: this key is required"),
        ('{"baseline": 1, "findings": [\n<<<<<<< HEAD\n', "merge conflict"),
    ],
)
def test_a_damaged_baseline_is_an_error(project, analyze, text, message):
    project({"a.py": "", "accepted.json": text})
    done = analyze("check", "--baseline", "accepted.json")
    assert done.status == 2
    assert "accepted.json" in done.err and message in done.err
