"""Which files are read, and what bad ones get."""

import json
import subprocess
import sys

import pytest
from llvmlite import binding

from analyzer.project.llvm import extraction as ir_extraction
from tests.llvm.results import CORPORA, needs_clang

PROGRAM = """
@target = global i32 0
define ptr @give() {
  ret ptr @target
}
define i32 @main() {
  %got = call ptr @give()
  ret i32 0
}
"""
BITCODE = binding.parse_assembly(PROGRAM).as_bitcode()


def objects_of(run, name):
    types = {each["id"]: each["type"] for each in run.json["objects"]}
    return {types[id] for each in run.json["variables"] if each["name"] == name for id in each["points_to"]}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("text.bc", PROGRAM.encode()),
        ("bitcode.ll", BITCODE),
        ("from_lto.o", BITCODE),
        ("no_suffix", PROGRAM.encode()),
        ("windows.ll", PROGRAM.replace("\n", "\r\n").encode("utf-16")),
        ("latin.ll", b"\xef\xbb\xbf; caf\xe9\n" + PROGRAM.encode()),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_the_format_is_told_by_content(write, analyze, name, content):
    write({name: content})
    assert objects_of(analyze("points-to", name, "--format", "json"), "main:%got") == {"@target"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (BITCODE[: len(BITCODE) // 2], "bad.ll: is truncated or damaged bitcode"),
        (PROGRAM[: PROGRAM.index("  ret i32")].encode(), "bad.ll:8: is truncated"),
        (PROGRAM.replace("call ptr", "summon ptr").encode(), "bad.ll:7: is not valid LLVM IR: expected instruction"),
        (b"define ptr @f() {\n  %a = load ptr, ptr %b\n  %b = alloca ptr\n  ret ptr %a\n}", "does not dominate"),
        (b'@g = novel global i8 0\n!0 = !{!"clang version 99.0.0"}', "was made by LLVM 99"),
        (b"\x7fELF\0", "bad.ll: is machine code"),
        (b"", "bad.ll: is empty"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_bad_ir_gets_its_file_and_cause(write, analyze, content, message):
    write({"bad.ll": content})
    run = analyze("call-graph", "bad.ll")
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_a_file_that_kills_llvm_is_skipped(write, analyze, monkeypatch):
    *command, start, root = ir_extraction.WORKER_COMMAND
    abort = (
        "import os; from analyzer.facts.llvm import loading; parse = loading.as_printed\n"
        "loading.as_printed = lambda content: os.abort() if b'fatal' in content else parse(content)"
    )
    monkeypatch.setattr(
        ir_extraction, "WORKER_COMMAND", (*command, start.replace("serve()", f"{abort}\nserve()"), root)
    )
    write({"ir/fatal.ll": "; fatal", "ir/good.ll": PROGRAM})
    run = analyze("points-to", "ir", "--format", "json")
    assert objects_of(run, "main:%got") == {"@target"}
    assert [each["file"] for each in run.json["skipped"]] == ["ir/fatal.ll"]
    assert "LLVM stopped with signal 6" in run.err


def test_the_syntax_of_old_releases_is_read(write, analyze):
    old = """
        @a = global i32 0
        @b = extern_weak global i32
        define i32 @main() {
          %either = bitcast i32* select (i1 icmp ne (i32* @b, i32* null), i32* @b, i32* @a) to i8*
          %tagged = inttoptr i64 or (i64 ptrtoint (i32* @a to i64), i64 1) to i8*
          callbr void asm sideeffect "", "i,~{flags}"(i8* blockaddress(@main, %end))
                  to label %next [label %end]
        next:
          br label %end
        end:
          ret i32 zext (i1 icmp eq (i32* @b, i32* null) to i32)
        }
    """
    write({"old.ll": old})
    run = analyze("points-to", "old.ll", "--format", "json")
    assert (objects_of(run, "main:%either"), objects_of(run, "main:%tagged")) == ({"@a", "@b"}, {"@a"})


def test_two_definitions_of_a_name_are_refused(write, analyze):
    write({"ir/one.ll": PROGRAM, "ir/two.ll": PROGRAM})
    run = analyze("call-graph", "ir")
    assert run.status == 2
    assert "ir/two.ll: `give` is defined here and in ir/one.ll" in run.err
    assert analyze("call-graph", "ir", "--exclude", "two.ll").status == 0


def test_statics_without_debug_information_are_named_by_their_files(write, analyze):
    unit = "define internal void @helper() {{ ret void }}\ndefine void @{}() {{ call void @helper()\n ret void }}"
    write({".gitignore": "*.ll", "build.py": "", "one.ll": unit.format("f"), "two.ll": unit.format("g")})
    edges = analyze("call-graph", ".", "--format", "json").json["edges"]
    assert [(each["caller"], each["callee"]) for each in edges] == [("f", "helper@one.ll"), ("g", "helper@two.ll")]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["a.ll", "a.py"], "a.py: Python and LLVM IR cannot be analysed in one run"),
        (["a.c"], "clang -g -c -emit-llvm"),
        (["absent.bc"], "absent.bc: no such file"),
        (["a.ll", "--follow", "x"], "--follow does not apply to LLVM IR"),
        (["a.ll", "--context", "object"], "--context object does not apply to LLVM IR"),
        (["a.py", "--analysis", "strong-update"], "--analysis strong-update does not apply to Python"),
        (["a.py", "--no-promote"], "--no-promote does not apply to Python"),
        (["a.ll", "--entry", "mian"], "did you mean main?"),
        (["a.ll", "--var", "got"], "did you mean main:%got?"),
    ],
)
def test_mistakes_on_the_command_line(write, analyze, arguments, message):
    write({"a.ll": PROGRAM, "a.py": "x = 1", "a.c": "int x;"})
    run = analyze("points-to", *arguments)
    assert run.status == 2
    assert message in run.err


@needs_clang
def test_a_compilation_database_is_built_with_clang(write, analyze, workspace):
    entries = [
        {
            "directory": "..",
            "file": "src/app.c",
            "command": "./project-cc -c -Iinclude '-DPICK=second' -o app.o src/app.c",
        },
        {
            "directory": "..",
            "file": "src/test.c",
            "arguments": ["gcc", "@flags", "-fplugin=./x.so", "-MF", "deps", "src/test.c"],
        },
        {"directory": "..", "file": "src/lib.cpp", "arguments": ["g++", "-std=c++17", "-Wgcc-only", "src/lib.cpp"]},
        {"directory": "..", "file": "src/broken.c", "arguments": ["cc", "src/broken.c"]},
        {"directory": "..", "file": "start.S", "arguments": ["cc", "start.S"]},
    ]
    write(
        {
            "build/compile_commands.json": json.dumps(entries),
            "flags": "-I include -DPICK=first",
            "include/lib.h": "void first(void), second(void), run(void (*)(void));",
            "src/app.c": '#include "lib.h"\nint main(void) { run(PICK); }',
            "src/test.c": '#include "lib.h"\nint main(void) { PICK(); }',
            "src/lib.cpp": 'extern "C" { void first() {} void second() {} void run(void (*task)()) { task(); } }',
            "src/broken.c": "int x = ;",
        }
    )
    before = set(workspace.rglob("*"))
    report = analyze("call-graph", "--compile-commands", "build", "--format", "json").json
    edges = {(each["caller"], each["callee"], each["sites"][0]["file"]) for each in report["edges"]}
    assert edges == {
        ("main@src/app.c", "run", "src/app.c"),
        ("main@src/test.c", "first", "src/test.c"),
        ("run", "second", "src/lib.cpp"),
    }
    assert report["skipped"][0]["reason"].startswith("does not compile: src/broken.c:1:9: error")
    assert set(workspace.rglob("*")) == before


@pytest.mark.parametrize(
    ("database", "message"),
    [
        ("[{]", "db.json:1: not valid JSON"),
        ("{}", "db.json: not a compilation database"),
        ('[{"file": "a.c"}]', 'db.json: entry 1: expected "arguments"'),
        ("[]", "compiles no C or C++ file"),
        ('[{"file": "a.c", "command": "cc a.c"}]', "needs clang, and `absent-clang` was not found"),
    ],
)
def test_a_bad_compilation_database(write, analyze, monkeypatch, database, message):
    monkeypatch.setenv("ANALYZER_CLANG", "absent-clang")
    write({"db.json": database})
    run = analyze("call-graph", "--compile-commands", "db.json")
    assert run.status == 2
    assert message in run.err


def test_the_command_itself_never_loads_llvm(workspace):
    script = "import sys; from analyzer.cli import main; main(sys.argv[1:]); sys.exit('llvmlite' in sys.modules)"
    arguments = ["facts", CORPORA / "c/library.ll", "-o", "facts"]
    assert subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True).returncode == 0
    assert (workspace / "facts/direct_call.facts").read_text().endswith("@malloc\n")
