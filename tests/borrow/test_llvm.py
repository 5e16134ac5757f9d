import re
import subprocess

import pytest

from borrow.conftest import CORPUS, needs_clang, places, stated

SAMPLES = sorted((CORPUS / "c").glob("*.c"))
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

define void @maybe_free(ptr %block, i1 %last) {
  br i1 %last, label %yes, label %no
yes:
  call void @free(ptr %block)
  br label %no
no:
  ret void
}

define void @trusts_the_flag(ptr %block) {
  call void @maybe_free(ptr %block, i1 false)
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
