import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("g++") or sys.platform != "linux", reason="needs GCC's C++ library")

TYPES = """
.type List = [head: number, tail: List]
.type Shape = Nothing {} | Dot {size: number} | Box {width: number, height: number}
.type Light = Red {} | Amber {} | Green {}
.functor push(list: List, n: number): List stateful
.output r(IO=stdout)
"""


@pytest.fixture(scope="module", params=["32", "64"])
def built(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("functors")
    source = Path(__file__).with_name("functors.cpp")
    command = ["g++", "-shared", "-fPIC", f"-DWORD_SIZE={request.param}", source, "-o", folder / "libfunctors.so"]
    subprocess.run(command, check=True)
    return "-L", str(folder), "--word-size", request.param


def rows(ran):
    assert (ran.status, ran.err) == (0, "")
    return ran.out.split("===============\n")[1].splitlines()


@pytest.mark.parametrize(
    ("program", "expected"),
    [
        ('.functor shout(s: symbol): symbol stateful .decl r(s: symbol) r(@shout("hi")). r(@shout("")).', ["!", "hi!"]),
        ('.functor is_new(s: symbol): number stateful .decl r(n: number) r(@is_new("a")).', ["1"]),
        ('.functor is_new(s: symbol): number stateful .decl r(n: number) r(@is_new("a")) :- "a?" != "b".', ["0"]),
        (".decl r(l: List) r(@push([2, nil], -1)). r([-1, [2, nil]]).", ["[-1, [2, nil]]"]),
        (".decl r(l: List) r(l) :- l = @@push n : nil, { n = range(1, 4) }.", ["[3, [2, [1, nil]]]"]),
        (
            ".functor grown(s: Shape): Shape stateful .decl r(s: Shape) r($Dot(5)). r(@grown(s)) :- r(s).",
            ["$Box(1, 1)", "$Box(5, 5)", "$Dot(1)", "$Dot(5)", "$Nothing"],
        ),
        (".functor next(l: Light): Light stateful .decl r(l: Light) r(@next($Amber())).", ["$Green"]),
    ],
)
def test_values_cross_in_both_directions(run, built, program, expected):
    assert sorted(rows(run(TYPES + program, *built))) == expected


def test_a_long_list_needs_no_deep_stack(run, built):
    program = """
    .functor reversed(list: List): List stateful
    .decl r(first: number)
    r(first) :- [first, _] = @reversed(l), l = @@push n : nil, { n = range(5, 200000) }.
    """
    assert rows(run(TYPES + program, *built)) == ["5"]


@pytest.mark.parametrize(
    ("functor", "result", "cause"),
    [
        ("next", "symbol", "took a number for a symbol"),
        ("next", "List", "as a record of another length"),
        ("next", "Light", "a branch that its type does not have"),
        ("short_record", "List", "as a record of another length"),
        ("endless", "List", "holds an unknown one"),
    ],
)
def test_a_result_that_is_not_of_its_type_is_an_error(run, built, functor, result, cause):
    program = f".functor {functor}(n: number): {result} stateful .decl r(v: {result}) r(@{functor}(9999))."
    assert cause in run(TYPES + program, *built).error()
