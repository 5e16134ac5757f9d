"""Each command's Python counterpart gives what the command gives."""

import gc
import json
import time
from pathlib import Path

import pytest
from borrow.conftest import needs_rustc
from commands.conftest import analyze, write  # noqa: F401

from analyzer import AnalyzerError, export_facts, infer_types, packs, run_checks, run_file

pytestmark = pytest.mark.filterwarnings("error")

APP = """
    import hashlib

    def digest(data):
        print(hashlib.md5(data).hexdigest())

    hashlib.sha1(b"")  # analyze: ignore[security/weak-hash]
    size = len("abc")
"""
WEAK = "security/weak-hash"


@pytest.fixture
def command(analyze, write):  # noqa: F811
    write({"app.py": APP})
    return analyze


def test_types(command):
    types = infer_types("app.py")
    gc.collect()
    assert ("app.size", "variable", "app.py", 7, "int") in types
    assert types.render() == command("types", "app.py").out
    chosen = infer_types("app.py", names=["app.size"], timeout=600)
    assert len(chosen) == 1
    assert chosen.render("json") == command("types", "app.py", "--var", "app.size", "--format", "json").out
    with pytest.raises(AnalyzerError, match="not for types"):
        types.render(why=True)


def test_check(command):
    with run_checks("app.py", select=[WEAK]) as findings:
        assert [(rule, file, line, scope) for rule, _, _, file, line, _, scope, _ in findings] == [
            (WEAK, "app.py", 4, "digest")
        ]
        assert not findings.passed
        for name in "text", "json", "sarif", "github":
            assert findings.render(name) == command("check", "app.py", "--select", WEAK, "--format", name).out
        assert len(json.loads(findings.render("json"))["suppressed"]) == 1
        assert not json.loads(findings.render("json", omit_suppressed=True))["suppressed"]
    assert len(findings) == 1
    with pytest.raises(AnalyzerError, match="closed"):
        findings.render()


def test_check_obeys_settings_and_baselines(command):
    assert run_checks(".", select=WEAK, write_baseline="old.json").passed
    Path("analyzer.toml").write_text('baseline = "old.json"\n')
    assert not run_checks(".", select=WEAK)
    assert len(run_checks(".", select=WEAK, baseline=False)) == 1
    lenient = run_checks(".", select=WEAK, config=False, fail_on="never")
    assert len(lenient) == 1 and lenient.passed


def test_the_timeout_of_a_check_starts_again_for_each_report(command, monkeypatch):
    findings = run_checks("app.py", select=WEAK, timeout=600)
    later = time.monotonic() + 1000
    monkeypatch.setattr(time, "monotonic", lambda: later)
    assert WEAK in findings.render()


def test_a_file_that_cannot_be_read_is_never_passed_over(command):
    Path("bad.py").write_text("def (:\n")
    findings = run_checks("bad.py")
    assert not findings.passed and "check/unreadable-file" in findings.render()
    with pytest.warns(UserWarning, match="skipped bad.py") as caught:
        infer_types(".")
        export_facts(".", output="facts")
    assert [each.filename for each in caught] == [__file__] * 2


@needs_rustc
def test_borrow_check():
    Path("lib.rs").write_text("#[cfg(broken)]\npub fn f(s: String) { drop(s); drop(s); }\npub fn g() {}\n")
    findings = run_checks("lib.rs", select=["borrow"], edition="2021", cfgs=["broken"])
    assert [row[0] for row in findings] == ["borrow/use-after-move"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fail_on": "always"}, "`fail_on` must be"),
        ({"select": [" "]}, "nothing would be checked"),
        ({"baseline": "a", "write_baseline": "b"}, "cannot name a file"),
        ({"write_baseline": "app.py", "select": WEAK}, "one of the files that this command reads"),
        ({"k": -1}, "`k` must be"),
        ({"timeout": 0}, "`timeout` must be"),
    ],
)
def test_bad_arguments(command, options, message):
    with pytest.raises(AnalyzerError, match=message):
        run_checks("app.py", **options)


def test_an_option_that_does_not_apply_is_refused():
    with pytest.raises(TypeError, match="'k'"):
        export_facts("app.py", output="facts", k=2)


def test_facts(command):
    sizes = export_facts("app.py", output="ours", cache=False)
    command("facts", "app.py", "-o", "theirs")
    ours, theirs = ({path.name: path.read_bytes() for path in Path(name).iterdir()} for name in ("ours", "theirs"))
    assert ours == theirs and sum(sizes.values())
    assert sizes == {name[:-6]: text.count(b"\n") for name, text in ours.items() if name.endswith(".facts")}


def test_run(command):
    Path("in").mkdir()
    Path("in/n.facts").write_text("1\n5\n")
    Path("p.dl").write_text(".decl n, m(x: number)\n.input n\n.output m\n.printsize m\nm(x + STEP) :- n(x).")
    assert run_file("p.dl", fact_dir="in", output_dir="out", macros={"STEP": "2"}) == "m\t2\n"
    assert Path("out/m.csv").read_text() == "3\n7\n"
    printed = run_file("p.dl", fact_dir="in", output_dir="-", macros={"STEP": "2"})
    assert printed == command("run", "p.dl", "-Fin", "-D-", "-MSTEP=2").out


def test_packs(command):
    _, sample = packs.new("ours")
    listed = command("packs", "list", "--pack", "ours", "--format", "json").json["rules"]
    assert list(packs.rules(packs=["ours"])) == [(r["id"], r["level"], r["selected"], r["summary"]) for r in listed]
    assert packs.describe(WEAK) == command("packs", "show", WEAK).out
    sample.write_text(sample.read_text() + "x = 1  # finding: ours/shell-in-handler\n")
    [(path, [problem])] = packs.run_samples(Path("ours")).items()
    assert path.name == sample.name and "missing ours/shell-in-handler" in problem
