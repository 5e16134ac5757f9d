"""External functions, and the files that describe them."""

import pytest

from analyzer.facts.llvm.names import demangled
from analyzer.facts.llvm.signatures import Signatures
from analyzer.facts.llvm.tables import InputError
from tests.llvm.results import results

PROGRAM = """
@a = global i32 0
@b = global i32 0
declare ptr @grab(i64)
declare ptr @same(ptr)
declare void @put(ptr, ptr)
declare void @clone(ptr, ptr)
declare void @later(ptr, ptr)
declare ptr @recall()
define ptr @pooled(i64 %size) {
  ret ptr @b
}
define void @task(ptr %data) {
  ret void
}
define i32 @main() {
  %one = call ptr @grab(i64 16)
  %two = call ptr @pooled(i64 16)
  %echo = call ptr @same(ptr @a)
  call void @put(ptr %one, ptr @b)
  call void @clone(ptr %two, ptr %one)
  %slot = getelementptr i8, ptr %two, i64 8
  %first = load ptr, ptr %two
  %second = load ptr, ptr %slot
  call void @later(ptr @task, ptr @a)
  %kept = call ptr @recall()
  ret i32 0
}
"""
SIGNATURES = """
version 1
grab, pool*(size): return new(size)   # the second has a body, which this replaces
same(pointer): return pointer
put(box, item): *(box + 8) = item
clone(to, from): copy(to, from, 16)
later(run, data): run(data); *$last = data
recall(): return *$last
"""


def test_a_function_without_a_signature_returns_an_unknown_object_and_is_listed(write, analyze):
    write({"p.ll": PROGRAM})
    assert results("p.ll").of["main:%echo"] == {"<unknown from same>"}
    names = ["clone", "grab", "later", "put", "recall", "same"]
    assert analyze("points-to", "p.ll", "--format", "json").json["summary"]["functions_without_signature"] == names
    assert ", ".join(names) in analyze("call-graph", "p.ll").out


def test_each_effect_of_a_users_signature(write, workspace):
    write({"p.ll": PROGRAM, "own.signatures": SIGNATURES})
    found = results("p.ll", signatures=[workspace / "own.signatures"])
    assert {name: found.of[name] for name in ("main:%two", "main:%echo", "main:%first", "main:%second")} == {
        "main:%two": {"main:%two"},
        "main:%echo": {"@a"},
        "main:%first": set(),
        "main:%second": {"@b"},
    }
    assert found.of["task:%data"] == found.of["main:%kept"] == {"@a"}
    assert ("main", "task") in found.edges


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("version 2", "has version 2"),
        ("grab: allocates", "expected `name"),
        ("f(void *p): return p", "without a type"),
        ("f(p): return q", "`q` is not a parameter"),
        ("f(p): p", "expected an effect"),
        ("f(p): free(p, p)", "expected 1 argument"),
        ("f(p): return p +", "expected a number of bytes"),
        ("f(p): return " + "*" * 500 + "p", "at most 200"),
    ],
    ids=lambda each: each[:24],
)
def test_a_bad_signature_is_refused(text, reason):
    with pytest.raises(InputError, match=reason) as caught:
        Signatures().add(f"# first line\n{text}".encode())
    assert caught.value.line == 2


def test_the_command_names_the_line_of_a_bad_signature(write, analyze):
    write({"p.ll": PROGRAM, "own.signatures": "same(p): return p\ngrab(n): return neu(n)"})
    run = analyze("points-to", "p.ll", "--signatures", "own.signatures")
    assert run.status == 2
    assert "own.signatures:2: `neu` is not a parameter" in run.err


def test_the_built_in_signatures_cover_the_runtimes_but_replace_no_body():
    signatures = Signatures()
    assert len(signatures) >= 150
    for symbol in ("malloc", "pthread_create", "_Znwm", "_ZdlPvm", "__cxa_atexit", "_ZNSolsEi"):
        assert signatures.find(symbol, has_body=False)
        assert not signatures.find(symbol, has_body=True)


@pytest.mark.parametrize(
    ("symbol", "name"),
    [
        ("_ZNK5Shape4areaEv", "Shape::area() const"),
        ("_ZL6helperv@one.ll", "helper()@one.ll"),
        ("_Z1fv.llvm.42", "f().llvm.42"),
        ("_ZN4core3ptr23drop_in_place$LT$u8$GT$17h0123456789abcdefE", "core::ptr::drop_in_place<u8>"),
        ("_RNvC4shop3pay", "shop::pay"),
        ("_Z!", "_Z!"),
        ("main", "main"),
    ],
)
def test_demangling(symbol, name):
    assert demangled(symbol) == name
