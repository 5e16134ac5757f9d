import json

import pytest

SOURCE = """
void stop(void) {
  /* é */ abort(); // it ends here
}
void run(void) {
  stop(); // analyze: ignore[c/abort] on purpose
}
"""
IR = """
declare void @abort()
define void @stop() !dbg !3 {
  call void @abort(), !dbg !5
  ret void
}
define void @run() !dbg !4 {
  call void @stop(), !dbg !6
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, emissionKind: FullDebug)
!1 = !DIFile(filename: "FILE", directory: "")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "stop", file: !1, line: 1, type: !7, spFlags: DISPFlagDefinition, unit: !0)
!4 = distinct !DISubprogram(name: "run", file: !1, line: 4, type: !7, spFlags: DISPFlagDefinition, unit: !0)
!5 = !DILocation(line: 2, column: 12, scope: !3)
!6 = !DILocation(line: 5, column: 3, scope: !4)
!7 = !DISubroutineType(types: !{null})
"""
PACK = """
/* pack
format = 1
language = "llvm"
rules."c/abort".summary = "This may abort"
*/
.decl abort(call: symbol)
abort(call) :- may_reach(call, "abort").
"""


@pytest.fixture
def report(write, analyze):
    def run(file):
        write({"a.ll": IR.replace("FILE", file), file: SOURCE, "c.dl": PACK})
        done = analyze("check", "a.ll", "--pack", "c.dl", "--select", "c", "--format", "json")
        assert done.status == 1, done.err
        return json.loads(done.out)

    return run


def test_findings_in_ir_are_shown_and_suppressed_in_the_source(report):
    found = report("a.c")
    (finding,), (suppressed,) = found["findings"], found["suppressed"]
    assert [finding[key] for key in ("file", "line", "column", "excerpt", "scope")] == ["a.c", 2, 11, "abort()", "stop"]
    assert [step["line"] for step in suppressed["proof"]] == [5, 2]


def test_debug_information_cannot_name_a_source_outside_the_project(report):
    assert [finding["excerpt"] for finding in report("../outside.c")["findings"]] == ["", ""]


def test_the_settings_can_ask_for_strong_updates(write, report):
    write({"analyzer.toml": 'analysis = "strong-update"'})
    assert [finding["line"] for finding in report("a.c")["findings"]] == [2]
