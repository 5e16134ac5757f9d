import importlib.util
import os
import subprocess
from itertools import pairwise

import pytest

from analyzer.facts.rust.nll_facts import RELATIONS
from borrow.conftest import CORPUS, needs_rustc, places, stated

SAMPLES = sorted((CORPUS / "rust").glob("*.rs"))
MOVES_TWICE = "pub fn twice(text: String) {\n    drop(text);\n    drop(text);\n}\n"
POINTS = [f"{phase}(bb0[{index}])" for index in range(3) for phase in ("Start", "Mid")]


def facts(folder, used_at):
    """A reference is made at statement 0, and its loan is invalidated at statement 1."""
    rows = {
        "cfg_edge": list(pairwise(POINTS)),
        "loan_issued_at": [("'?1", "bw0", "Mid(bb0[0])")],
        "subset_base": [("'?1", "'?2", "Mid(bb0[0])")],
        "var_defined_at": [("_1", "Mid(bb0[0])")],
        "use_of_var_derefs_origin": [("_1", "'?2")],
        "loan_invalidated_at": [("Start(bb0[1])", "bw0")],
        "var_used_at": [("_1", used_at)],
    }
    return {
        f"nll-facts/{folder}/{name}.facts": "".join('"' + '"\t"'.join(row) + '"\n' for row in rows.get(name, ()))
        for name in RELATIONS
    }


def test_functions_in_one_folder_of_facts_are_kept_apart(write, findings):
    write(facts("late", "Mid(bb0[2])") | facts("early", "Mid(bb0[0])"))
    (finding,) = findings("nll-facts")
    assert finding["message"] == "bb0[1] of late conflicts with the borrow bw0, which is used later"
    assert "_1 is used later, in bb0[2] of late" in [step["text"] for step in finding["proof"]]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_facts_saved_on_windows(encoding, write, findings):
    write({name: text.replace("\n", "\r\n").encode(encoding) for name, text in facts("late", "Mid(bb0[2])").items()})
    assert [each["rule"] for each in findings("nll-facts/late")] == ["borrow/illegal-access"]


def test_damaged_and_missing_files_are_findings(write, findings, workspace):
    write(facts("a", "Mid(bb0[0])") | facts("b", "Mid(bb0[0])") | facts("c", "Mid(bb0[0])"))
    write({"nll-facts/a/var_used_at.facts": '"_1"\t"Mid(bb0[0])"\n"Mid(bb0[2])"\t"_1"\n'})
    (workspace / "nll-facts/b/subset_base.facts").unlink()
    damaged, missing = findings(".")
    assert (damaged["file"], damaged["line"]) == ("nll-facts/a/var_used_at.facts", 2)
    assert "expected a variable and a point" in damaged["message"]
    assert (missing["file"], missing["rule"]) == ("nll-facts/b/subset_base.facts", "check/unreadable-file")


def test_missing_rustc_is_a_clear_message(write, analyze, monkeypatch):
    write({"lib.rs": MOVES_TWICE})
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("RUSTC", raising=False)
    done = analyze("borrow-check", "lib.rs")
    assert done.status == 2
    assert "lib.rs: checking Rust source needs rustc, and there is no rustc on the PATH" in done.err


@needs_rustc
def test_samples_get_the_findings_that_they_state(findings):
    assert places(findings(*SAMPLES)) == stated(SAMPLES)


@needs_rustc
def test_samples_state_what_rustc_rejects_with_polonius():
    specification = importlib.util.spec_from_file_location("oracle", CORPUS.parents[1] / "benchmarks/borrow_rust.py")
    oracle = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(oracle)
    for sample in SAMPLES:
        expected = {oracle.function_at(sample, line) for _, line, _ in stated([sample])}
        assert oracle.rejected_by_rustc(sample, "2021") == expected, sample.name


@needs_rustc
def test_finding_names_the_borrow_the_access_and_the_later_use(findings):
    (finding,) = findings(CORPUS / "rust" / "assignment_under_borrow.rs")
    assert finding["excerpt"] == "level = 2"
    assert [(each["line"], each["message"]) for each in finding["related"]] == [
        (3, "the borrow begins here"),
        (5, "the borrow is still needed here"),
    ]


@needs_rustc
def test_package_is_read_as_its_manifest_says_and_left_untouched(write, findings, workspace):
    write(
        {
            "Cargo.toml": '[package]\nname = "a"\nversion = "1.2.3"\n[features]\ndefault = ["on"]\non = []\noff = []\n',
            "rust-toolchain.toml": '[toolchain]\npath = "/no/such/toolchain"\n',
            "build.rs": "fn main() { panic!() }",
            "src/lib.rs": """
                #![deny(warnings)]
                pub const async: &str = env!("CARGO_PKG_VERSION");
                #[cfg(feature = "on")] mod on;
                #[cfg(feature = "off")] mod off;
                mod quiet;
            """,
            "src/on.rs": MOVES_TWICE,
            "src/off.rs": MOVES_TWICE,
            "src/quiet.rs": MOVES_TWICE.replace(";\n}", "; // analyze: ignore[use-after-move]\n}"),
        }
    )
    before = sorted(workspace.rglob("*"))
    assert [each["file"] for each in findings(".")] == ["src/on.rs"]
    assert [each["file"] for each in findings("src/lib.rs", "--cfg", 'feature="off"')] == ["src/off.rs", "src/on.rs"]
    assert sorted(workspace.rglob("*")) == before


@needs_rustc
def test_crate_that_does_not_compile_is_an_error_and_sees_no_variables(write, analyze, monkeypatch):
    write({"my lib.rs": 'fn f() -> u8 { "text" }\nconst _: &str = env!("DEPLOY_WORD");\n'})
    monkeypatch.setenv("DEPLOY_WORD", "open")
    done = analyze("borrow-check", "my lib.rs")
    assert done.status == 2
    assert "my lib.rs:2: environment variable `DEPLOY_WORD` not defined" in done.err


@needs_rustc
def test_dump_beside_a_folder_of_facts_gives_source_lines(write, findings):
    write({"lib.rs": MOVES_TWICE})
    command = ["rustc", "--crate-type=lib", "--emit=metadata", "-Znll-facts", "-Zdump-mir=nll", "lib.rs"]
    subprocess.run(command, env=os.environ | {"RUSTC_BOOTSTRAP": "1"}, capture_output=True)
    assert places(findings("nll-facts")) == {("lib.rs", 3, "use-after-move")}
