"""The commands, on IR."""

import json

from tests.llvm.results import CORPORA, results

CALLS = CORPORA / "c/calls.ll"


def test_a_proof_is_told_in_the_sources_terms(analyze):
    story = analyze("explain", CALLS, "--fact", 'call_edge("dispatch", "close_tape")').out
    assert "calls.c:27  `drivers[…].close(…)` calls through `drivers[…].close`, which may be close_tape" in story
    assert "calls.c:20  @drivers.close is initialised with the address of close_tape" in story


def test_variables_and_objects_have_their_places(analyze):
    report = analyze("points-to", CORPORA / "c/memory.ll", "--var", "wrappers:o*", "--format", "json").json
    objects = {each["id"]: (each["kind"], each["file"], each["line"]) for each in report["objects"]}
    found = [(each["name"], each["line"], *map(objects.get, each["points_to"])) for each in report["variables"]]
    assert found == [
        ("wrappers:one", 118, ("heap", "memory.c", 118)),
        ("wrappers:other", 119, ("heap", "memory.c", 119)),
    ]


def test_unnamed_registers_keep_their_numbers_and_are_listed_on_request(write, analyze):
    program = """
        @a = global i32 0
        define i32 @main() {
          %1 = alloca ptr
          store ptr @a, ptr %1
          %2 = load ptr, ptr %1
          %named = freeze ptr %2
          ret i32 0
        }
    """
    write({"p.ll": program})

    def listed(*options):
        variables = analyze("points-to", "p.ll", "--format", "json", *options).json["variables"]
        return {each["name"]: each["points_to"] for each in variables}

    assert listed() == {"main:%named": ["@a"]}
    assert listed("--temporaries") == {"main:%1": ["@a"], "main:%2": ["@a"], "main:%named": ["@a"]}


def test_an_entry_limits_what_is_analysed():
    callers = {caller for caller, _ in results(CORPORA / "cpp/classes.ll", entries=("exceptions",)).edges}
    assert {"exceptions()", "fail()"} <= callers
    assert "main" not in callers


def test_an_unresolved_call_has_a_reason(analyze):
    (call,) = analyze("call-graph", CORPORA / "c/library.ll", "--unresolved", "--format", "json").json["unresolved"]
    assert (call["caller"], call["line"]) == ("codec_each", 19)
    assert call["reason"] == "the callee comes from a caller outside the program"


def test_the_pack_runs_on_exported_facts(write, analyze, workspace):
    assert analyze("facts", CALLS, "-o", "facts").status == 0
    assert json.loads((workspace / "facts/manifest.json").read_text())["language"] == "llvm"
    write({"mine.dl": '.include "rules/llvm/andersen.dl"\n.output call_edge'})
    assert "dispatch\tclose_tape" in analyze("run", "mine.dl", "-F", "facts", "-D", "-").out


def test_the_output_is_the_same_at_any_number_of_threads(analyze):
    one, four = (
        analyze("points-to", CALLS, "--temporaries", "--format", "json", "-k", 2, "-j", n).json for n in (1, 4)
    )
    assert one == four
