"""Each program in errors/ must get exactly the text in the .txt file beside it."""

from pathlib import Path

import pytest

from analyzer.datalog.compiler import ProgramError, compile_source

CASES = sorted(Path(__file__).with_name("errors").glob("*.dl"))


def diagnostics(text, name="<program>"):
    try:
        return "\n\n".join(compile_source(text, name=name).warnings)
    except ProgramError as error:
        return str(error)


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_exact_text(path):
    assert diagnostics(path.read_text("utf-8"), path.name) + "\n" == path.with_suffix(".txt").read_text("utf-8")


def test_control_characters_do_not_reach_the_terminal():
    shown = diagnostics('a("\x1b[2J", \x07).')
    assert "\\x1b[2J" in shown
    assert "\x1b" not in shown
    assert "\x07" not in shown


def test_a_long_line_is_cut_around_the_fault():
    _, _, excerpt, carets = diagnostics(".decl a(x: number) " + "a(1). " * 500 + "zzz(2). " + "a(1). " * 500).split(
        "\n"
    )
    assert len(excerpt) < 120
    assert excerpt[carets.index("^") :].startswith("zzz(2)")


def test_only_the_first_hundred_errors_are_shown():
    shown = diagnostics("missing(1).\n" * 130)
    assert shown.count("unknown relation") == 100
    assert shown.endswith("error: 30 more are not shown")


def test_a_fault_in_a_component_is_reported_once():
    shown = diagnostics(".comp C { .decl a(x: number) a(x) :- a(_). } .init one = C .init two = C")
    assert shown.count("error:") == 1
