"""No compilation database can make clang load a library, or read flags that were not chosen."""

import json
import random
import shlex
import shutil
import subprocess
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

import pytest

from analyzer.project.llvm.command_lines import from_cl
from analyzer.project.llvm.compiler_flags import RefusedFlagError, kept_flags

OPTIONS = [
    *("-D", "-U", "-I", "-x", "-isystem", "-isystem-after", "-iquote", "-idirafter", "-isysroot", "-include"),
    *("-include-pch", "-imacros", "--include=", "--sysroot", "--sysroot=", "-target", "--target=", "-std=", "-march="),
    *("-o", "-Xclang", "-stdlib=", "-pthread", "-Wp,", "-Wp,-D", "-Xpreprocessor", "--define-macro", "--language="),
    *(
        "-mcpu=",
        "-mabi=",
        "-msse",
        "-mllvm",
        "-module-dependency-dir",
        "-O",
        "/D",
        "/I",
        "/FI",
        "/std:",
        "/clang:",
        "/Fo",
    ),
]
VALUES = ["-fplugin=EVIL", "/clang:-fplugin=EVIL", "--driver-mode=cl", "--config=EVIL", "@EVIL", "-load", "-", "", "c"]
TAKES_VALUE = {"-D", "-U", "-I", "-isystem", "-iquote", "-idirafter", "-isysroot", "-include", "-imacros"}


def chosen_flags(count):
    """Of random command lines, in which options and hostile values stand apart or joined."""
    choose = random.Random(0).choice
    for _ in range(count):
        words = [choose([*OPTIONS, *VALUES, "", "", ""]) + choose([*VALUES, *[""] * 12]) for _ in range(6)]
        with suppress(RefusedFlagError):
            yield list(kept_flags(words, Path("/project")))
        with suppress(RefusedFlagError):
            yield list(kept_flags(from_cl(words, "a.c"), Path("/project")))


def test_each_flag_stands_alone_and_means_itself():
    flags = {flag for each in chosen_flags(5_000) for flag in each}
    assert len(flags) > 100
    for flag in flags:
        assert flag.startswith("-") and (flag not in OPTIONS or flag in ("-pthread", "-msse"))
        assert list(kept_flags([flag, "-DNEXT"], Path("/project"))) == [flag, "-DNEXT"]


@pytest.mark.skipif(not shutil.which("clang"), reason="needs clang")
def test_clang_reads_hostile_words_only_as_values():
    flags = sorted({flag for each in chosen_flags(5_000) for flag in each if "EVIL" in flag})
    # -### prints the front end's command, and runs nothing.
    done = subprocess.run(["clang", "-###", *flags, "-c", "-xc", "/dev/null"], capture_output=True, text=True)
    words = shlex.split(next(line for line in done.stderr.splitlines() if '"-cc1"' in line))
    hostile = [(before, word) for before, word in pairwise(words) if "EVIL" in word]
    assert len(hostile) > 20
    for before, word in hostile:
        assert not word.startswith("@")
        assert before in TAKES_VALUE or before.startswith("-internal-") or word.startswith(("-I/", "-idirafter/"))


def test_ordinary_flags_are_kept_in_either_spelling():
    words = "-D A=1 -DB -I inc -I/abs -I=/usr -isystem sys -include pre.h -x c++ -target arm-none-eabi -std=c++17 -O0"
    assert list(kept_flags(words.split(), Path("/p"))) == [
        *("-DA=1", "-DB", "-I/p/inc", "-I/abs", "-I=/usr", "-isystem/p/sys", "--include=pre.h", "-xc++"),
        *("--target=arm-none-eabi", "-std=c++17"),
    ]


@pytest.mark.skipif(not shutil.which("clang"), reason="needs clang")
def test_no_flag_has_clang_write_into_the_project(write, analyze, workspace):
    flags = [
        *("-Wp,-MD,deps", "-MJ out", "-save-temps", "-ftime-trace", "-module-dependency-dir out", "-mllvm -stats"),
        *("-Xclang -dependency-file -Xclang out", "--serialize-diagnostics out", "-fsave-optimization-record"),
        *("-fmodules -fmodules-cache-path=out", "-Xpreprocessor -MF -Xpreprocessor out", "--coverage"),
    ]
    commands = [f"cc {each} -c a.c" for each in flags] + ["cl /clang:-MD /clang:-MFout /Foout /P /c a.c"]
    write({"a.c": "int x;", "db.json": json.dumps([{"file": "a.c", "command": each} for each in commands])})
    assert analyze("call-graph", "--compile-commands", "db.json", "--format", "json").json["skipped"] == []
    assert sorted(each.name for each in workspace.iterdir()) == ["a.c", "db.json"]


@pytest.mark.skipif(not shutil.which("clang"), reason="needs clang")
@pytest.mark.parametrize(
    ("file", "flags", "cause"),
    [("@a.c", [], "starts with `@`"), ("a.c", ["-D@more"], "value of -D"), ("a.c", ["--target=../x"], "of -target")],
)
def test_a_refused_command_is_named(write, analyze, file, flags, cause):
    write({file: "int x;", "db.json": json.dumps([{"file": file, "arguments": ["cc", *flags, file]}])})
    done = analyze("call-graph", "--compile-commands", "db.json")
    assert done.status == 2 and cause in done.err
