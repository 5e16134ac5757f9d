"""Projects in C and C++: finding their database, keeping their flags, and dividing them into programs."""

import json

import pytest

from analyzer.project.llvm.command_lines import split_command
from tests.llvm.results import edges, needs_clang

pytestmark = needs_clang
CHOICE = "void yes(void) {{}}\nvoid no(void) {{}}\nint main(void) {{\n#if {}\nyes();\n#else\nno();\n#endif\n}}\n"
FREES_TWICE = "void free(void *);\nvoid twice(void *p) {\n  free(p);\n  free(p);\n}\n"
WEAK_HASH = "import hashlib\nhashlib.md5(b'')\n"


def database(*commands, directory="."):
    """The source is each command's last word."""
    return json.dumps([{"directory": directory, "file": each.split()[-1], "command": each} for each in commands])


def checked(analyze, *arguments):
    report = json.loads(analyze("check", "--format", "json", *arguments).out)
    return [(each["rule"], each["file"]) for each in report["findings"]], "\n".join(report["summary"]["notices"])


@pytest.mark.parametrize(
    ("command", "condition"),
    [
        ("gcc -Wp,-DA,-DB=2", "A && B == 2"),
        ("gcc -Xpreprocessor -DA", "A"),
        (r"C:\VS\cl.exe /nologo /D A /DB#2 /Iinc\sub /FIpre.h /c", "A && B == 2 && FROM_HEADER && _WIN32"),
        ("gcc -Os", "__OPTIMIZE__ && __OPTIMIZE_SIZE__"),
        ("gcc -O2 -O0", "!defined __OPTIMIZE__"),
        ("x86_64-linux-gnu-gcc-12 -mavx2 -mcx16", "__AVX2__"),
        ("ccache arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb", "__ARM_ARCH_7EM__"),
        ("g++-12", "__cplusplus >= 201703"),
        ("gcc -std=gnu23", "__STDC_VERSION__ > 201710"),
        ("g++ -std=c++26", "__cplusplus > 202002"),
        ("gcc -I/home/o'brien/a -DA -I/home/o'brien/b", "A"),
        ("gcc @flags", "A == 3"),
        ("gcc -Winvalid-pch -include inc/sub/pre.h", "FROM_HEADER"),
        ("clang -Xclang -include-pch -Xclang x.pch -Xclang -include -Xclang inc/sub/pre.h", "FROM_HEADER"),
        ("clang -include-pch inc/sub/pre.h.pch", "FROM_HEADER"),
    ],
)
def test_flags_that_change_the_code_are_kept(write, analyze, command, condition):
    write({"a.c": CHOICE.format(condition), "db.json": database(f"{command} a.c"), "flags": "-DA=3".encode("utf-16")})
    write({"inc/sub/pre.h": "#define FROM_HEADER 1", "inc/sub/pre.h.gch": "gpch", "inc/sub/pre.h.pch": "CPCH"})
    run = analyze("call-graph", "--compile-commands", "db.json", "--format", "json")
    assert {callee.partition("(")[0] for _, callee in edges(run)} == {"yes"}
    assert "warning" not in run.err


def test_flags_that_are_lost_are_named(write, analyze):
    write({"a.c": "int main() {}", "db.json": database("gcc -Wall -g -march=novel -fsanitize=address @absent a.c")})
    run = analyze("call-graph", "--compile-commands", "db.json")
    assert run.status == 0
    assert "may change the code: -fsanitize, -march=novel, @absent\n" in run.err


@pytest.mark.parametrize(
    ("command", "words"),
    [
        (r"""cc '-DA="x y"' -DB=\"z\" "a b"\ c""", ["cc", '-DA="x y"', '-DB="z"', "a b c"]),
        (r"""cc -I'/a b' -I'/o'\''b' '' -DQ=" -c""", ["cc", "-I/a b", "-I/o'b", "", '-DQ="', "-c"]),
        (r'"C:\A B\cl.exe" /I"c:\x y" /DA=\"b\"', [r"C:\A B\cl.exe", r"/Ic:\x y", '/DA="b"']),
    ],
    ids=["shell", "odd", "windows"],
)
def test_commands_are_split_as_their_shell_would(command, words):
    assert split_command(command) == words


TWO_PROGRAMS = {
    "lib/run.c": "void hook(void), helper(void);\nvoid run(void) { hook(); }",
    "app/main.c": "void run(void), helper(void);\nint main(void) { run(); helper(); }",
    "app/own.c": "void hook(void) {}\nvoid helper(void) {}",
    "test/main.c": "void run(void), helper(void);\nint main(void) { run(); helper(); }",
    "test/own.c": "void hook(void) {}\nvoid helper(void) {}",
}


@pytest.mark.parametrize(("output", "name"), [("x.o", "app/main.c"), ("CMakeFiles/{}.dir/x.o", "app")])
def test_a_database_is_divided_into_its_programs(write, analyze, output, name):
    commands = [f"cc -o {output.format(file.partition('/')[0])} -c {file}" for file in TWO_PROGRAMS]
    write({**TWO_PROGRAMS, "build/compile_commands.json": database(*commands, directory=".."), ".gitignore": "build"})
    assert edges(analyze("call-graph", ".", "--format", "json")) == {
        edge
        for own in ("app", "test")
        for edge in [
            (f"main@{own}/main.c", "run"),
            (f"main@{own}/main.c", f"helper@{own}/own.c"),
            ("run", f"hook@{own}/own.c"),
        ]
    }
    alone = analyze("call-graph", ".", "--program", name, "--format", "json")
    assert edges(alone) == {("main", "run"), ("main", "helper"), ("run", "hook")}
    assert name in analyze("call-graph", ".", "--program", "absent").err


def test_each_program_is_checked_by_itself(write, analyze):
    main = "void *malloc(long), done(void *);\nint main(void) {\n  int *p = malloc(4);\n  if (!p) return 1;\n"
    main += "  *p = 0;\n  done(p);\n  return *p;\n}"
    files = {
        "bad/main.c": main,
        "bad/done.c": "void free(void *);\nvoid done(void *p) { free(p); }",
        "good/main.c": main,
        "good/done.c": "void *kept;\nvoid done(void *p) { kept = p; }",
        "unused.c": FREES_TWICE,
        "broken.c": "int x = ;",
    }
    write({**files, "compile_commands.json": database(*(f"cc -c {each}" for each in files)), "other.c": ""})
    write({"tool.py": WEAK_HASH})
    findings, notices = checked(analyze)
    assert findings == [
        ("borrow/use-after-free", "bad/main.c"),
        ("check/unreadable-file", "broken.c"),
        ("security/weak-hash", "tool.py"),
        ("borrow/double-free", "unused.c"),
    ]
    assert "checked as 3 programs" in notices and "that the build leaves out: other.c" in notices
    assert checked(analyze, "unused.c")[0] == [("borrow/double-free", "unused.c")]
    assert checked(analyze, "--select", "dead")[1].startswith("not checked: 7 C or C++ files")


def test_a_file_is_analysed_in_each_configuration(write, analyze):
    commands = ["cc -o 1.o a.c", "cc -DA -o 2.o a.c", "cc -DUNUSED -fPIC -o 3.o a.c"]
    write({"a.c": CHOICE.format("A"), "compile_commands.json": database(*commands)})
    run = analyze("call-graph", ".", "--format", "json")
    assert edges(run) == {("main", "yes"), ("main", "no")}
    assert "2 programs" in run.err


@pytest.mark.parametrize("command", ["check", "call-graph"])
@pytest.mark.parametrize(("file", "advice"), [("CMakeLists.txt", "cmake -B build"), ("Makefile", "bear -- make")])
def test_c_that_nothing_builds_does_not_pass(write, analyze, command, file, advice):
    write({file: "CC = gcc", "src/a.c": FREES_TWICE, "tool.py": "", "pyproject.toml": "[tool.ruff]"})
    run = analyze(command, ".")
    assert run.status == 2 and advice in run.err
    assert analyze(command, ".", "--exclude", "*.c").status == 0


def test_the_cache_follows_every_edit(write, analyze):
    write(
        {
            "a.c": '#include "a.h"\n' + CHOICE.format("A"),
            "a.h": "",
            "compile_commands.json": database("cc a.c")[:-1] + ",]",
        }
    )

    def call():
        (edge,) = analyze("call-graph", ".", "--format", "json").json["edges"]
        return edge["callee"], edge["sites"][0]["line"]

    assert call() == call() == ("no", 8)
    write({"a.h": "#define A 1"})
    assert call() == ("yes", 6)
    write({"a.c": '// moved\n#include "a.h"\n' + CHOICE.format("A")})
    assert call() == ("yes", 7)


def test_a_stray_file_of_ir_does_not_hide_the_project(write, analyze):
    write({"a.c": FREES_TWICE, "compile_commands.json": database("cc a.c"), "old.ll": "@g = global i8 0"})
    assert "a.c; --compile-commands compile_commands.json builds them" in checked(analyze)[1]


@pytest.mark.parametrize(
    ("path", "files"), [("out", "ab"), ("out/compile_commands.json", "ab"), ("a", "a"), ("b/x.c", "b")]
)
def test_a_path_chooses_among_the_sources_of_a_build(write, analyze, path, files):
    write({f"{each}/x.c": FREES_TWICE.replace("twice", each) for each in "ab"} | {"out/CMakeFiles/probe.c": ""})
    write({"out/compile_commands.json": database("cc a/x.c", "cc b/x.c", directory="..")})
    findings, notices = checked(analyze, path)
    assert findings == [("borrow/double-free", f"{each}/x.c") for each in files]
    assert ("1 file outside the paths" in notices) == (len(files) == 1)
