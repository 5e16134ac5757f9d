from pathlib import Path

import pytest

COPY = ".decl a, r(n: number)\n.input a\n.output r\nr(n) :- a(n).\n"
PRAGMAS = '.pragma "fact-dir" "in"\n.pragma "output-dir" "out"\n'
FACTS = {"a.facts": "0\n", "in/a.facts": "1\n", "other/a.facts": "2\n"}


def test_pragmas_give_the_folders_unless_flags_do(run):
    assert run(PRAGMAS + COPY, files=FACTS).result("out/r.csv") == "1\n"
    assert run(PRAGMAS + COPY, "-F", "other").result("out/r.csv") == "2\n"
    assert run(PRAGMAS + COPY, "-F", ".", "-P", "output-dir:elsewhere").result("elsewhere/r.csv") == "0\n"


def test_a_pragma_with_no_effect_is_named(run):
    assert run('.pragma "provenance" "explain"\n' + COPY, files=FACTS).err.count("provenance") == 1


def test_flags_with_no_effect_are_named_once(run):
    ran = run(COPY, "-v", "-t", "none", "-Wall", "--wno=dollar-sign", "--wno=x", "--no-preprocessor", files=FACTS)
    assert ran.status == 0 and ran.err.count("warning:") == 1
    assert "-v, -t, -W, --wno, --no-preprocessor have no effect here" in ran.err
    assert Path("r.csv").read_text() == "0\n"


@pytest.mark.parametrize("flag", ["-w", "--wno=all", "-Pno-warn"])
def test_warnings_can_be_switched_off(run, flag):
    assert run(COPY + "r(0) :- a(once).", flag, "--libraries=", files=FACTS).result() == "0\n"


@pytest.mark.parametrize("flags", [["-p", "log"], ["--profile=log"]])
def test_the_profile_goes_to_a_file(run, flags):
    assert "r(n) :- a(n)." in run(COPY, *flags, files=FACTS).result("log")


def test_the_version_needs_no_program(run):
    assert run("not Datalog", "--version").out.startswith("analyze ")
