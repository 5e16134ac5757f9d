import json
import runpy
import warnings
from contextlib import suppress

import pytest

from borrow.conftest import CORPUS, places, stated

SAMPLES = sorted((CORPUS / "python").glob("*.py"))
FAILURES = (
    "changed size|mutated during|closed|Bad file descriptor|Existing exports|not writable|is left|after shutdown|^$"
    "|unlocked lock|must be str|bytes-like"
)
SHRINKS = """
def prune(table):
    for key in table:
        del table[key]
"""


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_samples_get_the_findings_that_they_state(sample, findings):
    assert places(findings(sample, "--select", "all")) == stated([sample])


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_bad_samples_fail_and_good_ones_run(sample):
    for name, function in runpy.run_path(str(sample)).items():
        if name.startswith("good_"):
            function()
        elif name.startswith("bad_"):
            with pytest.raises(Exception, match=FAILURES):
                function()


@pytest.mark.parametrize("options", [["--analysis", "steensgaard"], ["-k", "1"]])
def test_other_pointer_analyses_give_the_same(options, findings):
    sample = CORPUS / "python" / "views.py"
    assert places(findings(sample, *options)) == stated([sample])


def test_proof_goes_from_the_callee_to_the_loop(write, findings):
    write({"a.py": "def drop(table, k):\n    table.pop(k)\n\nsums = {1: 2}\nfor k in sums:\n    drop(sums, k)\n"})
    (finding,) = findings("a.py")
    assert (finding["line"], [each["line"] for each in finding["related"]]) == (6, [5])
    assert {2, 5, 6} == {step["line"] for step in finding["proof"]}


def test_proof_has_no_step_of_an_unrelated_resource(findings):
    (finding,) = (each for each in findings(CORPUS / "python" / "resources.py") if each["scope"] == "bad_after_close")
    assert {step["line"] for step in finding["proof"]} == {finding["line"] - 1, finding["line"]}


def test_check_runs_the_rules_by_default_and_obeys_comments(write, analyze):
    write({"a.py": SHRINKS, "b.py": SHRINKS.replace("[key]", "[key]  # analyze: ignore[borrow]")})
    done = analyze("check", "--format", "sarif")
    (run,) = json.loads(done.out)["runs"]
    assert done.status == 1
    assert [(each["ruleId"], bool(each.get("suppressions"))) for each in run["results"]] == [
        ("borrow/resized-while-iterating", False),
        ("borrow/resized-while-iterating", True),
    ]


def test_failure_that_a_test_expects_is_not_reported(write, findings):
    write({"a.py": "import pytest\nf = open('a')\nf.close()\nwith pytest.raises(ValueError):\n    f.read()\n"})
    assert findings("a.py") == []


def test_coroutine_counts_only_where_it_is_awaited(write, findings):
    text = """
    import asyncio

    async def drop(peers, peer):
        peers.remove(peer)

    async def later(peers):
        for peer in peers:
            asyncio.create_task(drop(peers, peer))

    async def now(peers):
        for peer in peers:
            await drop(peers, peer)
    """
    write({"a.py": text})
    assert [each["scope"] for each in findings("a.py")] == ["now"]


def test_nested_finally_blocks_do_not_multiply_without_end(write, findings):
    levels = (
        f"{' ' * n}try:\n{' ' * n} if x: return 1\n{' ' * n} if y: return 2\n{' ' * n}finally:\n" for n in range(1, 20)
    )
    write({"a.py": f"def f(x, y):\n{''.join(levels)}{' ' * 20}pass\n{SHRINKS}"})
    assert [each["scope"] for each in findings("a.py")] == ["prune"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--select", "security"], "not a rule of the family `borrow`"),
        (["--edition", "2018"], "does not apply to Python"),
    ],
)
def test_options_that_would_do_nothing_are_refused(options, message, write, analyze):
    write({"a.py": SHRINKS})
    done = analyze("borrow-check", *options)
    assert done.status == 2
    assert message in done.err


def test_leaks_are_those_that_python_warns_of(tmp_path):
    (path := tmp_path / "data.json").write_text("[1]")
    for name, function in runpy.run_path(str(CORPUS / "python" / "leaks.py")).items():
        if name.startswith(("leaks_", "closes_")):
            with warnings.catch_warnings(record=True, action="always") as caught, suppress(LookupError):
                function(path)
            assert bool(caught) == name.startswith("leaks_"), name
