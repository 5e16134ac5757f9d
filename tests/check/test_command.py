import json
import os
import subprocess
import sys

import pytest

ALL_THREE = "import lib\nlib.banned()\nlib.discouraged()\nlib.noted()\n"


def test_a_finding_has_a_place_an_excerpt_and_a_path(project, analyze):
    project(
        {
            "main.py": "import work\nif work:\n    work.step(1)\n",
            "work.py": "import lib\ndef step(n):\n    lib.discouraged()\n",
        }
    )
    done = analyze("check", "main.py")
    assert done.status == 1
    assert done.out.startswith(
        "main.py:3:5: warning: A discouraged function is reached [ours/discouraged]\n"
        "   3 |     work.step(1)\n"
        "     |     ^^^^^^^^^^^^\n"
        "  ├─ main.py:3  work.step(1) calls work.step\n"
        "  └─ work.py:3  lib.discouraged() calls lib.discouraged\n\n"
    )
    assert done.out.endswith("2 warnings (2 files, 3 rules)\n")
    assert 'pack.may_reach("main.py:3:' in analyze("check", "--raw").out


def test_the_level_decides_the_status(project, analyze):
    project({"main.py": "import lib\nlib.discouraged()\n"})
    statuses = [analyze("check", ".", "--fail-on", level).status for level in ("note", "warning", "error", "never")]
    assert statuses == [1, 1, 0, 0]
    assert analyze("check", "--ignore", "ours/discouraged").out == "No findings (1 file, 2 rules)\n"


def test_settings_set_levels_thresholds_and_files(project, analyze, found, workspace, monkeypatch):
    settings = """
        fail-on = "error"
        exclude = ["src/generated"]
        levels = { "ours/banned" = "warning", ours = "note" }
        per-file-ignores = { "src/old/" = ["ours/banned"] }
    """
    project(dict.fromkeys(("src/a.py", "src/old/b.py", "src/generated/c.py"), ALL_THREE), settings)
    monkeypatch.chdir(workspace / "src")
    done = analyze("check", "--format", "json")
    assert done.status == 0
    assert [(each["file"], each["rule"], each["level"]) for each in done.json["findings"]] == [
        ("a.py", "ours/banned", "warning"),
        ("a.py", "ours/discouraged", "note"),
        ("old/b.py", "ours/discouraged", "note"),
    ]
    assert found("--no-config") == []
    assert found("--config", "../analyzer.toml", "--select", "ours/noted", "a.py") == [("ours/noted", "a.py", 4)]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("analyzer.toml", "fail_on = 'error'", "`fail_on`: unknown key\n  = help: did you mean `fail-on`?"),
        (
            "pyproject.toml",
            "[tool.analyzer]\nselct = []",
            "`tool.analyzer.selct`: unknown key\n  = help: did you mean `select`?",
        ),
        ("pyproject.toml", "[tool.analyze]", "did you mean `tool.analyzer`?"),
        ("analyzer.toml", "[tool.analyzer]\nfail-on = 'eror'", "did you mean `error`?"),
        ("analyzer.toml", "exclude = [1]", "`exclude`: expected each item to be a string, not 1"),
        ("analyzer.toml", "select = []", "nothing would be checked"),
        ("analyzer.toml", "select = ['deed']", "did you mean `dead`?"),
        ("analyzer.toml", "version = 2\nnew = 1", "`version`: 2 is not known"),
        ("analyzer.toml", "roots = ['gone']", '`roots`: "gone" does not exist'),
        ("analyzer.toml", "k = 2\nanalysis = 'andersen'", "are for kcfa"),
        ("analyzer.toml", "options.dead.libary = true", "did you mean `library`?"),
        ("analyzer.toml", "options.ded.library = true", "did you mean `dead`?"),
        ("analyzer.toml", "packs = ['absent']", "no pack file, folder or installed pack is called `absent`"),
        ("analyzer.toml", "\nselect = [", "analyzer.toml: not valid TOML"),
        ("analyzer.toml", "x = " + "[" * 5000, "nests too deeply"),
        ("analyzer.toml", b"# caf\xe9\n", "analyzer.toml:1: byte 0xE9 is not valid UTF-8"),
    ],
    ids=range(16),
)
def test_bad_settings_are_errors(write, analyze, name, text, message):
    write({"main.py": "", name: text})
    done = analyze("check")
    assert (done.status, done.out) == (2, "")
    assert message in done.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_settings_saved_on_windows(write, found, encoding):
    write({"main.py": "def f(): ...\n", "analyzer.toml": '# café\r\nselect = "dead"\r\n'.encode(encoding)})
    assert found() == [("dead/unreachable-function", "main.py", 1)]


def test_two_settings_files_are_an_error(write, analyze):
    write({"main.py": "", "analyzer.toml": "", "pyproject.toml": "[tool.analyzer]"})
    assert "both have settings" in analyze("check").err


def test_settings_choose_the_analysis(project, found):
    source = """
        import lib
        class Safe:
            def run(self): ...
        class Risky:
            def run(self): lib.discouraged()
        def main():
            safe, risky = Safe(), Risky()
            either = safe if lib else risky
            safe.run()
    """
    project({"main.py": source}, 'analysis = "steensgaard"')
    assert [line for *_, line in found()] == [5, 9]
    assert [line for *_, line in found("--analysis", "andersen")] == [5]


@pytest.mark.parametrize("others", [{}, {"good.py": "x = 1\n"}])
def test_a_file_that_does_not_parse_fails_the_check(write, analyze, found, others):
    write({"bad.py": "x = 1\ndef (:\n", **others})
    done = analyze("check", "--select", "dead", "--fail-on", "error")
    assert done.status == 1
    assert "bad.py:2:1: error: part of this file is not checked: syntax error" in done.out
    assert "   2 | def (:" in done.out


def test_the_rest_of_a_broken_file_is_checked(write, found):
    write({"bad.py": "def f(): ...\nprint 1  # analyze: ignore\ndef g(): ...  # analyze: ignore\n"})
    assert [line for *_, line in found("--select", "dead")] == [1, 2]


def test_an_ignored_unreadable_file_is_still_mentioned(project, analyze):
    project({"bad.py": "def (:\n", "good.py": ""})
    done = analyze("check", "--ignore", "check/unreadable-file")
    assert done.status == 0
    assert "skipped bad.py:1" in done.err


def test_json_has_places_proofs_and_rules(project, analyze):
    project({"main.py": "import lib\nclass A:\n    def f(self):\n        é = lib.banned(\n            1)\n"})
    report = json.loads(analyze("check", "--format", "json", "--raw").out)
    (finding,) = report["findings"]
    assert (report["schema"], report["skipped"], report["summary"]["errors"]) == (1, [], 1)
    assert [finding[key] for key in ("line", "column", "end_line", "end_column", "scope")] == [4, 13, 5, 15, "A.f"]
    assert finding["excerpt"] == "lib.banned(\n            1)"
    assert finding["proof"] == [{"text": "lib.banned(...) calls lib.banned", "file": "main.py", "line": 4}]
    assert finding["derivation"]["steps"][0]["relation"] == "pack.ours.banned"
    assert [rule["cwe"] for rule in report["rules"] if rule["id"] == "ours/banned"] == [[78]]


def test_annotations_and_text_cannot_be_forged(project, analyze):
    project({"a,b:\n::error::%.py": "import lib\nlib.banned('%0A[bold]')  # \x1b[2J\u202e\n"})
    annotation, summary = analyze("check", "--format", "github").out.splitlines()
    properties, _, message = annotation.removeprefix("::error ").partition("::")
    assert properties == "title=ours/banned,file=a%2Cb%3A%0A%3A%3Aerror%3A%3A%25.py,line=2,endLine=2,col=1,endColumn=23"
    assert "lib.banned('%250A[bold]') is banned%0A" in message
    assert summary == "1 error (1 file, 3 rules)"
    text = analyze("check").out
    assert "lib.banned('%0A[bold]')  # \\x1b[2J\\u202e\n" in text
    assert text.replace("\n", "").isprintable()


def test_a_followed_package_is_reported_only_through_the_project(project, found, workspace, monkeypatch):
    site = workspace.parent / "site"
    site.mkdir()
    (site / "other.py").write_text("import lib\ndef run():\n    lib.discouraged()\n")
    monkeypatch.setenv("PYTHONPATH", f"{site}{os.pathsep}{os.environ['PYTHONPATH']}")
    project({"main.py": "import other\nother.run()\n"})
    assert found("--follow", "other") == [("ours/discouraged", "main.py", 2)]


def test_a_reader_that_leaves_early_does_not_turn_findings_into_a_pass(project):
    project({"main.py": "import lib\nlib.banned()\n"})
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([sys.executable, "-m", "analyzer", "check"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")


def test_the_same_bytes_on_any_number_of_cores(project, analyze):
    project({f"m{n}.py": f"import lib, m{n // 2}\ndef f():\n    m{n // 2}.f(), lib.discouraged()\n" for n in range(8)})
    one, three = (analyze("check", "--format", "sarif", "-j", jobs).out for jobs in (1, 3))
    assert one == three
    assert len(json.loads(one)["runs"][0]["results"]) == 16


@pytest.mark.parametrize(
    "arguments",
    [["-o", "main.py"], ["-o", "analyzer.toml"], ["--write-baseline", "main.py"], ["--baseline", "old", "-o", "old"]],
)
def test_no_output_replaces_what_was_read(project, analyze, workspace, arguments):
    project({"main.py": ALL_THREE, "old": '{"baseline": 1, "findings": []}'})
    before = (workspace / arguments[-1]).read_bytes()
    done = analyze("check", *arguments)
    assert done.status == 2 and "one of the files that this command reads" in done.err
    assert (workspace / arguments[-1]).read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "message"), [(["--ignore", "all"], "every rule is ignored"), (["--write-baseline", "-"], "a file")]
)
def test_a_run_that_could_only_mislead_is_refused(write, analyze, arguments, message):
    write({"main.py": ""})
    done = analyze("check", *arguments)
    assert done.status == 2 and message in done.err


SHARED_CAUSE = """
class Cart: ...
def a():
    return Cart().total
def b():
    return Cart().total
def c():
    return Cart().size, (3)()
"""


def test_findings_of_one_cause_are_shown_as_one(write, analyze):
    write({"a.py": SHARED_CAUSE})
    text = analyze("check").out
    assert text.count("[types/missing-attribute]") == 2
    assert "a.py:5:12: from the same cause" in text and "3 errors, in 4 places" in text
    first, second, *others = json.loads(analyze("check", "--format", "json").out)["findings"]
    assert second["same_cause_as"] == first["fingerprint"]
    assert not any("same_cause_as" in each for each in (first, *others))


def test_statistics_count_by_rule(write, analyze):
    write({"a.py": SHARED_CAUSE})
    done = analyze("check", "--statistics")
    counts = [line.split()[:3] for line in done.out.splitlines()[:-1]]
    assert (done.status, counts) == (
        1,
        [["2", "error", "types/missing-attribute"], ["1", "error", "types/not-callable"]],
    )
    assert analyze("check", "--statistics", "--format", "sarif").status == 2
