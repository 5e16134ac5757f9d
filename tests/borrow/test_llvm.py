import json
import re
import subprocess

import pytest

from borrow.conftest import CORPUS, needs_clang, needs_rustc, places, stated

SAMPLES = sorted((CORPUS / "c").glob("*.c"))
# Some for each rule and each group of models. benchmarks/memory_bugs.py runs them all.
PROGRAMS = [
    *("atexit.c", "command.c", "csv.c", "file_lines.c", "find_null.c", "format.c", "lru.c", "path.c", "scan_fields.c"),
    *("sorted.c", "stack_free.c", "thread.c", "cstr.cpp", "map_erase.cpp", "moved.cpp", "throw_leak.cpp"),
    *("box_callback.rs", "vec_pointer.rs"),
]
OPTIMISED = """
declare void @free(ptr)
declare ptr @malloc(i64)

define void @next_before_free(ptr %head) {
entry:
  br label %loop
loop:
  %node = phi ptr [ %head, %entry ], [ %next, %body ]
  %done = icmp eq ptr %node, null
  br i1 %done, label %end, label %body
body:
  %next = load ptr, ptr %node
  call void @free(ptr %node)
  br label %loop
end:
  ret void
}

define void @next_after_free(ptr %head) {
entry:
  br label %loop
loop:
  %node = phi ptr [ %head, %entry ], [ %next, %body ]
  %done = icmp eq ptr %node, null
  br i1 %done, label %end, label %body
body:
  call void @free(ptr %node)
  %next = load ptr, ptr %node
  br label %loop
end:
  ret void
}

define void @swaps(ptr %a, ptr %b, i1 %flip) {
entry:
  br i1 %flip, label %other, label %join
other:
  br label %join
join:
  %dead = phi ptr [ %a, %entry ], [ %b, %other ]
  %kept = phi ptr [ %b, %entry ], [ %a, %other ]
  call void @free(ptr %dead)
  store i8 0, ptr %kept
  ret void
}

define void @by_case(ptr %block, i32 %mode) {
entry:
  switch i32 %mode, label %join [ i32 1, label %early ]
early:
  call void @free(ptr %block)
  br label %join
join:
  %late = icmp eq i32 %mode, 2
  br i1 %late, label %again, label %end
again:
  call void @free(ptr %block)
  br label %end
end:
  ret void
}

define void @frees_the_list_twice(ptr %head) {
  call void @next_before_free(ptr %head)
  call void @free(ptr %head)
  ret void
}

define void @leaves_local(ptr %out) {
  %local = alloca i32
  store ptr %local, ptr %out
  ret void
}

define void @maybe_free(ptr %block) {
  %last = load i1, ptr %block
  br i1 %last, label %yes, label %no
yes:
  call void @free(ptr %block)
  br label %no
no:
  ret void
}

define void @trusts_the_flag(ptr %block) {
  call void @maybe_free(ptr %block)
  store i8 0, ptr %block
  ret void
}
"""
DEFAULT_FINDINGS = {
    ("next_after_free", "borrow/use-after-free"),
    ("frees_the_list_twice", "borrow/double-free"),
    ("leaves_local", "borrow/dangling-stack-address"),
}


def test_registers_phis_and_switches(write, findings):
    write({"a.ll": OPTIMISED})
    assert {(each["scope"], each["rule"]) for each in findings("a.ll")} == DEFAULT_FINDINGS


def test_conditional_free_is_reported_on_request(write, findings):
    write({"a.ll": OPTIMISED})
    found = {(each["scope"], each["rule"]) for each in findings("a.ll", "--select", "all")}
    assert found - DEFAULT_FINDINGS == {("trusts_the_flag", "borrow/possible-use-after-free")}


def test_a_search_that_runs_out_of_steps_says_so(write, analyze):
    calls = "  call void @nothing()\n" * 2100
    write({"a.ll": f"define void @nothing() {{\n  ret void\n}}\ndefine void @long() {{\n{calls}  ret void\n}}\n"})
    assert "ran out of steps, in 1 place" in analyze("check", "--no-config", "a.ll").out
    assert "paths of long" in analyze("check", "--no-config", "--select", "borrow/search-cut-short", "a.ll").out


def test_signatures_say_what_allocates_and_frees(write, findings):
    program = """
        declare ptr @take()
        declare void @give(ptr)
        define void @twice() {
          %block = call ptr @take()
          call void @give(ptr %block)
          call void @give(ptr %block)
          ret void
        }
        define void @never() {
          %block = call ptr @take()
          ret void
        }
    """
    write({"a.ll": program, "pool.signatures": "take(): return new\ngive(block): free(block)\n"})
    assert findings("a.ll") == []
    found = {(each["scope"], each["rule"]) for each in findings("a.ll", "--signatures", "pool.signatures")}
    assert found == {("twice", "borrow/double-free"), ("never", "borrow/memory-leak")}


@needs_clang
def test_a_bug_that_spans_files_is_told_from_its_allocation(write, analyze):
    store = """#include <stdlib.h>
        int submit(int *job) {
            if (*job >= 0) return 0;
            free(job);
            return -1;
        }"""
    user = """#include <stdlib.h>
        int submit(int *);
        int run(int n) {
            int *job = malloc(4);
            *job = n;
            if (submit(job) < 0) return *job;
            free(job);
            return 0;
        }"""
    write({"store.c": store, "user.c": user})
    subprocess.run(["clang", "-g", "-c", "-emit-llvm", "store.c", "user.c"], check=True)
    steps = re.findall(r"─ (\S+) +(.*)", analyze("check", "--no-config", "store.bc", "user.bc").out)
    assert steps == [
        ("user.c:4", "the memory is allocated"),
        ("user.c:6", "this calls submit"),
        ("store.c:3", "the condition is taken to be false"),
        ("store.c:4", "it is freed"),
        ("user.c:6", "it is used"),
        ("user.c:6", "so `job` is used after it was freed"),
    ]


@needs_clang
def test_failed_allocations_are_reported_on_request(write, findings):
    write({"a.c": "#include <stdlib.h>\nint *one(void) {\n  int *n = malloc(4);\n  *n = 1;\n  return n;\n}\n"})
    subprocess.run(["clang", "-g", "-c", "-emit-llvm", "a.c"], check=True)
    assert findings("a.bc") == []
    assert places(findings("a.bc", "--select", "all")) == {("a.c", 4, "unhandled-allocation-failure")}


@pytest.mark.parametrize("is_fixed", [False, True], ids=["bug", "fixed"])
@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=needs_rustc if name.endswith(".rs") else needs_clang) for name in PROGRAMS]
)
def test_programs_get_their_finding_until_they_are_fixed(name, is_fixed, analyze):
    source = CORPUS / "programs" / name
    if name.endswith(".rs"):
        command = ["rustc", "--edition=2021", "-Awarnings", "--emit=llvm-bc", *["--cfg=fixed"] * is_fixed]
    else:
        command = ["clang", "-w", "-c", "-emit-llvm", *["-std=c++17"] * name.endswith("pp"), *["-DFIXED"] * is_fixed]
    subprocess.run([*command, "-g", source, "-o", "a.bc"], check=True)
    found = json.loads(analyze("check", "--no-config", "--format", "json", "a.bc").out)["findings"]
    assert places(found) == (set() if is_fixed else stated([source]))


@needs_clang
@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_samples_get_the_findings_that_they_state(sample, findings):
    subprocess.run(["clang", "-w", "-g", "-c", "-emit-llvm", sample, "-o", "a.bc"], check=True)
    assert places(findings("a.bc")) == stated([sample])


@needs_clang
@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_bad_samples_fail_under_address_sanitizer_and_good_ones_run(sample, write):
    names = re.findall(r"^int ((?:bad|good)_\w+)\(", sample.read_text(), re.MULTILINE)
    cases = "".join(f'if (!strcmp(words[1], "{name}")) {name}();\n' for name in names)
    write({"main.c": f'#include "{sample}"\nint main(int count, char **words) {{\n{cases}}}\n'})
    if subprocess.run(["clang", "-w", "-fsanitize=address", "main.c", "-o", "main"], capture_output=True).returncode:
        pytest.skip("needs AddressSanitizer's runtime")
    options = {"ASAN_OPTIONS": "detect_leaks=0:detect_stack_use_after_return=1:symbolize=0"}
    for name in names:
        done = subprocess.run(["./main", name], env=options, capture_output=True, text=True)
        is_caught = bool(re.search("heap-use-after-free|double-free|stack-use-after-return", done.stderr))
        assert (is_caught, done.returncode != 0) == (name.startswith("bad_"),) * 2, name
