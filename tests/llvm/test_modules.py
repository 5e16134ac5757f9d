"""Modules are lowered apart, in slices, and cached. None of that may show in the results."""

from analyzer.project.llvm import extraction
from tests.llvm.results import CORPORA, edges

CALLER = """
%struct.anon = type { ptr }
declare void @aliased()
declare void @chosen()
define weak void @replaced() { call void @lost()\n ret void }
define void @lost() { ret void }
@handler = weak alias void (), ptr @lost
define linkonce_odr void @inline() { ret void }
define i32 @main() {
  %s = alloca %struct.anon
  call void @aliased()\n call void @chosen()\n call void @replaced()\n call void @handler()\n call void @inline()
  ret i32 0
}
"""
CALLEES = """
%struct.anon = type { i64, ptr }
@pair = global %struct.anon zeroinitializer
@aliased = alias void (), ptr @real
@chosen = ifunc void (), ptr @resolver
define void @real() { ret void }
define internal void @fast() { ret void }
define internal ptr @resolver() { ret ptr @fast }
define void @replaced() { ret void }
define void @handler() { ret void }
define linkonce_odr void @inline() { ret void }
"""


def tables(workspace, folder):
    return {each.name: each.read_text() for each in (workspace / folder).glob("*.facts")}


def with_worker(monkeypatch, code):
    *command, start, root = extraction.WORKER_COMMAND
    start = start.replace("serve()", f"from analyzer.project.llvm import modules\n{code}\nserve()")
    monkeypatch.setattr(extraction, "WORKER_COMMAND", (*command, start, root))


def test_symbols_are_bound_as_a_linker_would(write, analyze, workspace):
    write({"a.ll": CALLER, "b.ll": CALLEES})
    found = edges(analyze("call-graph", "a.ll", "b.ll", "--format", "json"))
    assert found == {("main", each) for each in ("real", "resolver", "fast", "replaced", "handler", "inline")}
    analyze("facts", "a.ll", "b.ll", "-o", "out")
    layouts = dict(row.split("\t") for row in tables(workspace, "out")["layout.facts"].splitlines())
    assert sorted(size for name, size in layouts.items() if name.startswith("%struct.anon") and size != "0") == [
        "16",
        "8",
    ]


def test_only_the_edited_module_is_lowered_again(write, analyze, monkeypatch):
    write({"a.ll": CALLER, "b.ll": CALLEES})
    before = edges(analyze("call-graph", "a.ll", "b.ll", "--format", "json"))
    write({"a.ll": CALLER.replace("call void @inline()", "")})
    with_worker(
        monkeypatch, "lower = modules._slice\nmodules._slice = lambda *a: lower(*a) if a[1] == 'a.ll' else 1 / 0"
    )
    run = analyze("call-graph", "a.ll", "b.ll", "--format", "json")
    assert (edges(run), run.json["skipped"]) == (before - {("main", "inline")}, [])
    run = analyze("call-graph", "a.ll", "b.ll", "--format", "json", "--no-cache")
    assert [each["file"] for each in run.json["skipped"]] == ["b.ll"]
    assert ("main", "aliased") in edges(run)


def test_slices_give_the_tables_of_the_whole(analyze, workspace, monkeypatch):
    sample = CORPORA / "c/crowds.ll"
    with_worker(monkeypatch, "modules.LEAST_SLICE_SIZE = 1")
    for jobs in "15":
        assert analyze("facts", sample, "-o", jobs, "-j", jobs, "--no-cache").status == 0
    assert tables(workspace, "1") == tables(workspace, "5")


def test_constant_aggregates_are_read_wherever_they_stand(write, analyze):
    write(
        {
            "a.ll": """
                @text = constant [4 x i8] c"demo"
                define { ptr, i64 } @name(i1 %c) {
                  br i1 %c, label %one, label %two
                one:
                  ret { ptr, i64 } { ptr @text, i64 4 }
                two:
                  %pair = phi <2 x ptr> [ <ptr null, ptr @text>, %0 ]
                  ret { ptr, i64 } poison
                }
                define i32 @main() {
                  %both = call { ptr, i64 } @name(i1 true)
                  %got = extractvalue { ptr, i64 } %both, 0
                  ret i32 0
                }
            """
        }
    )
    assert '"demo"' in analyze("points-to", "a.ll", "--var", "main:%got").out
    assert analyze("check", "a.ll").status == 0
