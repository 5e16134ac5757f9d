"""Cargo's workspaces, as `check` and `call-graph` read them."""

import json
import os
import shutil
import subprocess

import pytest

from borrow.conftest import needs_rustc

pytestmark = needs_rustc
MOVES_TWICE = "pub fn twice(text: String) {\n    drop(text);\n    drop(text);\n}\n"


def package(name, more=""):
    return f'[package]\nname = "{name}"\nversion = "1.2.3-rc"\nedition = "2021"\n{more}\n'


WORKSPACE = {
    "Cargo.toml": """
        [workspace]
        members = ["crates/*"]
        package.edition = "2021"
        dependencies.base = { path = "crates/my-core", package = "my-core", default-features = false }
    """,
    "crates/my-core/Cargo.toml": package("my-core", "[features]\nextra = []"),
    "crates/my-core/src/lib.rs": '#[cfg(feature = "extra")] pub fn extra() -> &\'static str { "a" }\n',
    "crates/app/Cargo.toml": """
        [package]
        name = "app"
        edition.workspace = true
        [features]
        default = ["base/extra"]
        [dependencies]
        base = { workspace = true, optional = true }
    """,
    "crates/app/src/lib.rs": "pub fn run() { base::extra(); }\n",
    "crates/app/src/main.rs": 'fn main() { app::run(); env!("CARGO_BIN_NAME"); env!("CARGO_PKG_VERSION_PRE"); }\n',
    "crates/app/src/bin/tool/main.rs": 'fn main() { base::extra(); env!("CARGO_CRATE_NAME"); }\n',
    "crates/app/tests/it.rs": "#[test] fn it() { app::run(); let a = String::new(); drop(a); drop(a); }\n",
}


def test_every_crate_of_a_workspace_is_checked_though_its_libraries_have_errors(write, findings, workspace):
    sources = sorted(name for name in WORKSPACE if "/src/" in name)
    write(WORKSPACE | {name: WORKSPACE[name] + MOVES_TWICE for name in sources})
    before = sorted(workspace.rglob("*"))
    assert [(each["file"], each["line"]) for each in findings(".")] == [(name, 4) for name in sources]
    assert [each["file"] for each in findings("crates/app/tests/it.rs")] == ["crates/app/tests/it.rs"]
    assert sorted(workspace.rglob("*")) == before


def test_the_call_graph_of_a_workspace_crosses_its_crates(write, analyze):
    write(WORKSPACE | {"release.py": ""})
    run = analyze("call-graph", ".", "--format", "json")
    found = {(each["caller"], each["callee"]) for each in run.json["edges"]}
    assert found >= {("app::main", "app::run"), ("app::run", "my_core::extra"), ("tool::main", "my_core::extra")}
    assert "2 programs" in run.err and "crates/app/tests/it.rs" in run.err


def test_a_crate_and_its_script_are_both_checked(write, analyze):
    write({"Cargo.toml": package("a"), "src/lib.rs": MOVES_TWICE, "release.py": "import hashlib\nhashlib.md5(b'')"})
    report = json.loads(analyze("check", "--format", "json").out)
    assert [each["file"] for each in report["findings"]] == ["release.py", "src/lib.rs"]


def test_a_crate_that_lacks_a_dependency_does_not_pass(write, analyze):
    write({"Cargo.toml": package("a", '[dependencies]\nother = "1"'), "src/lib.rs": "pub use other::thing;"})
    run = analyze("check")
    assert run.status == 2 and "without other; --build-dependencies" in run.err
    write({"release.py": ""})
    run = analyze("check")
    assert run.status == 1 and "--build-dependencies" in run.out
    write({"pyproject.toml": "[project]"})
    run = analyze("check")
    assert run.status == 0 and "`analyze check --build-dependencies src/lib.rs`" in run.out


@pytest.mark.skipif(not shutil.which("cargo"), reason="needs cargo")
def test_code_of_the_build_runs_only_when_asked(write, analyze, findings, workspace):
    script = 'fn main() { std::fs::write("ran", "").unwrap(); println!("cargo:rustc-cfg=made"); }'
    macro = "#[proc_macro] pub fn same(t: proc_macro::TokenStream) -> proc_macro::TokenStream { t }"
    write(
        {
            "Cargo.toml": package("a", '[dependencies]\nsame = { path = "same" }'),
            "build.rs": script,
            "src/lib.rs": f"same::same!(struct A;);\n#[cfg(made)] {MOVES_TWICE}",
            "same/Cargo.toml": package("same", "[lib]\nproc-macro = true"),
            "same/src/lib.rs": macro,
        }
    )
    assert [each["rule"] for each in findings(".")] == ["check/unreadable-file"]
    assert not (workspace / "ran").exists()
    assert [(each["rule"], each["line"]) for each in findings(".", "--build-dependencies")] == [
        ("borrow/use-after-move", 4)
    ]


@pytest.mark.parametrize("dumps", [["-Zdump-mir=nll", "-Zmir-include-spans=on"], []], ids=["with dumps", "alone"])
def test_facts_of_a_deleted_function_are_left_out(write, findings, workspace, dumps):
    command = ["rustc", "--crate-type=lib", "--emit=metadata", "-Znll-facts", *dumps, "lib.rs"]
    for source, count in (MOVES_TWICE, 1), ("pub fn other() {}\n", 0):
        write({"lib.rs": source})
        subprocess.run(command, env=os.environ | {"RUSTC_BOOTSTRAP": "1"}, capture_output=True)
        assert len(findings("nll-facts")) == count
    assert (workspace / "nll-facts/twice").is_dir()


def test_unsafe_code_is_also_checked_as_ir(write, findings):
    source = 'extern "C" { fn free(p: *mut u8); }\npub unsafe fn twice(p: *mut u8) {\n    free(p);\n    free(p);\n}\n'
    write({"Cargo.toml": package("a"), "src/lib.rs": source})
    assert [(each["rule"], each["line"]) for each in findings(".")] == [("borrow/double-free", 4)]
    write({"src/lib.rs": source + MOVES_TWICE.replace("twice", "again")})
    assert [each["rule"] for each in findings(".")] == ["borrow/use-after-move"]


def test_facts_that_are_older_than_their_source(write, findings):
    command = ["rustc", "--crate-type=lib", "--emit=metadata", "-Znll-facts", "-Zdump-mir=nll", "lib.rs"]
    write({"lib.rs": f"pub mod a {{ {MOVES_TWICE} }}"})
    subprocess.run(command, env=os.environ | {"RUSTC_BOOTSTRAP": "1"}, capture_output=True)
    write({"lib.rs": f"// moved\npub mod a {{ {MOVES_TWICE} }}"})
    assert [each["rule"] for each in findings("nll-facts")] == ["check/unreadable-file"]
    write({"lib.rs": "pub mod b { pub fn twice() {} }"})
    subprocess.run(command, env=os.environ | {"RUSTC_BOOTSTRAP": "1"}, capture_output=True)
    assert findings("nll-facts") == []
