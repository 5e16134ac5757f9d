"""Python and native functions in rules."""

import shutil
import statistics
import subprocess
import sys
from collections import Counter

import pytest
from proof.asking import lines, tree

from analyzer import AnalyzerError, Branch

from .running import opened, results

NUMBERS = {"n": [(value,) for value in range(1, 600)]}


def test_a_function_gives_one_value_none_or_many():
    source = """
    .functor half(x: number): number
    .functor digits(x: number): symbol
    .decl n(x: number)
    .decl halved(x: number, half: number)
    .decl digit(x: number, digit: symbol)
    .decl has_seven(x: number)
    halved(x, @half(x)) :- n(x).
    digit(x, d) :- n(x), d = @digits(x).
    has_seven(x) :- n(x), "7" = @digits(x).
    """
    functions = {"half": lambda x: None if x % 2 else x // 2, "digits": lambda x: iter(str(x))}
    found = results(source, NUMBERS, functions=functions)
    assert found["halved"] == [(x, x // 2) for x in range(2, 600, 2)]
    assert found["digit"] == sorted({(x, digit) for x in range(1, 600) for digit in str(x)})
    assert found["has_seven"] == [(x,) for x in range(1, 600) if "7" in str(x)]


def test_a_filter_can_be_negated_and_is_asked_once_for_each_value():
    source = ".functor big(x: number) .decl n, yes, no(x: number) yes(x) :- n(x), @big(x). no(x) :- n(x), !@big(x)."
    calls = Counter()

    def big(x):
        calls[x] += 1
        return "yes" * (x > 2)

    with opened(source, NUMBERS, functions={"big": big}, threads=4, eager=True) as database:
        assert (database.size("yes"), database.rows("no")) == (597, [(1,), (2,)])
    assert set(calls.values()) == {1}


def test_functions_take_and_give_records_and_wide_numbers():
    source = """
    .type Shape = Dot {} | Box { sides: Sides }
    .type Sides = [width: long, height: double]
    .functor grown(shape: Shape): Shape
    .decl shape, bigger(shape: Shape)
    shape($Box([4000000000, 0.1])).
    bigger(@grown(shape)) :- shape(shape).
    """
    found = results(source, functions={"grown": lambda box: Branch("Box", (tuple(3 * x for x in box.fields[0]),))})
    assert found["bigger"] == [(Branch("Box", ((12000000000, 3 * 0.1),)),)]


def test_an_aggregate_gets_every_value_in_order():
    source = """
    .functor median(value: number): double
    .functor join(so_far: symbol, word: symbol): symbol
    .decl score(team: number, player: symbol, points: number)
    .decl middle(team: number, points: double)
    .decl names(team: number, names: symbol)
    middle(team, @@median points : score(team, _, points)) :- team = range(1, 4).
    names(team, names) :- team = range(1, 4), names = @@join player : ">", { score(team, player, _) }.
    """
    scores = [(1, "c", 5), (1, "a", 5), (1, "b", 30), (2, "z", 1), (2, "y", 2)]
    functions = {"median": lambda values: statistics.median(values) if values else None, "join": str.__add__}
    found = results(source, {"score": scores}, functions=functions)
    assert found["middle"] == [(1, 5.0), (2, 1.5)]
    assert found["names"] == [(1, ">abc"), (2, ">yz"), (3, ">")]
    assert tree(source, "middle(2, _)", {"score": scores}, host={"functions": functions})[-3:] == lines("""
        └─ 1.5 = @@median points : { score(2, _, points) }  (over 2 rows)
           ├─ score(2, "y", 2)  (input)
           └─ score(2, "z", 1)  (input)
        """)


@pytest.mark.parametrize("threads", [1, 4])
def test_an_exception_comes_with_the_call_and_its_rule(threads):
    source = ".functor f(x: number): number .decl n, r(x: number)\nr(@f(x)) :- n(x)."
    with pytest.raises(AnalyzerError) as failure:
        opened(source, NUMBERS, functions={"f": lambda x: 1 // (x - 300)}, threads=threads, eager=True).run()
    assert str(failure.value).splitlines() == [
        "`@f(300)` raised ZeroDivisionError('integer division or modulo by zero') in a rule for `r`",
        "  --> p.dl:2:3",
        "   = rule: r(@f(x)) :- n(x).",
    ]
    assert isinstance(failure.value.__cause__, ZeroDivisionError)


def test_a_result_of_the_wrong_type_is_an_error_and_an_interrupt_is_not():
    def interrupted(_):
        raise KeyboardInterrupt

    source = ".functor f(x: number): number .decl r(x: number) r(@f(1))."
    with pytest.raises(AnalyzerError, match=r"`@f\(1\)` gave a wrong result \('1' is not a value of type number\)"):
        opened(source, functions={"f": str}).run()
    with pytest.raises(KeyboardInterrupt):
        opened(source, functions={"f": interrupted}).run()


NATIVE = """
#include <stdint.h>
#include <string.h>
double blend(int32_t a, float b, const char *c, int64_t d, double e) { return e + a + b + strlen(c) + d; }
const char *parity(uint32_t n) { return n == 7 ? 0 : n % 2 ? "odd" : "even"; }
int32_t is_small(int32_t n) { return n < 2; }
"""


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_native_functors_come_from_a_library(tmp_path):
    (tmp_path / "lib").mkdir()
    compiler = ["cc", "-shared", "-fPIC", "-x", "c", "-", "-o", tmp_path / "lib" / "libmine.so"]
    subprocess.run(compiler, input=NATIVE, text=True, check=True)
    (tmp_path / "p.dl").write_text("""
    .functor blend(a: number, b: float, c: symbol, d: long, e: double): double
    .functor parity(n: unsigned): symbol
    .functor is_small(n: number)
    .decl r(n: number, blend: double, parity: symbol)
    .output r(IO=stdout)
    r(n, @blend(-n, 0.5, "abc", 5000000000, 0.25), @parity(to_unsigned(n + OFFSET))) :- n = range(0, 9), @is_small(n).
    """)

    def run(*arguments):
        command = [sys.executable, "-m", "analyzer", "run", "p.dl", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    assert "0\t5000000003.75\teven\n1\t5000000002.75\todd\n" in run("-Llib", "-lmine", "-MOFFSET=0").stdout
    assert "a native functor returned NULL in a rule for `r`" in run("-Llib", "-lmine", "-MOFFSET=7").stderr
    assert "there is no libmine.so in the working directory" in run("-lmine", "-MOFFSET=0").stderr
    assert "has no implementation" in run("-MOFFSET=0").stderr
