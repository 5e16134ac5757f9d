"""64-bit numbers, and facts as values."""

import math
import operator
from itertools import product

import pytest

from analyzer import AnalyzerError, Branch
from analyzer.engine.delimited import Layout, Style, formatted_rows, load_lines

from .running import opened, results

LONGS = [0, 1, -1, 7, 2**30 - 1, 2**30, -(2**30), 2**31, -(2**40) - 3, 2**63 - 1, -(2**63)]
DOUBLES = [0.0, 1.0, -2.5, 0.1, 1 + 2**-23, 1e300, -1e-310, 2.0**53, math.inf]


def wrapped(number):
    return (number + 2**63) % 2**64 - 2**63


def toward_zero(a, b):
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


@pytest.mark.parametrize(
    ("expression", "function"),
    [
        ("a + b", operator.add),
        ("a - b", operator.sub),
        ("a * b", operator.mul),
        ("a / b", toward_zero),
        ("a % b", lambda a, b: a - b * toward_zero(a, b)),
        ("a bxor b", operator.xor),
        ("a bshr b", lambda a, b: a >> (b & 63)),
        ("a ^ (b band 3)", lambda a, b: a ** (b & 3)),
        ("min(a, -b)", lambda a, b: min(a, wrapped(-b))),
    ],
)
def test_long_arithmetic_wraps_at_64_bits(expression, function):
    source = f".decl n(x: long) .decl r(a: long, b: long, c: long) r(a, b, {expression}) :- n(a), n(b), b != 0."
    expected = sorted((a, b, wrapped(function(a, b))) for a, b in product(LONGS, LONGS) if b)
    with opened(source, {"n": [(value,) for value in LONGS]}, jit="always") as database:
        assert database.rows("r") == expected


def test_doubles_keep_their_precision_and_order():
    source = """
    .decl n(x: double)
    .decl less(a: double, b: double, product: double)
    .decl total(sum_: double, mean_: double, top: double)
    less(a, b, a * b) :- n(a), n(b), a < b, a != 0.
    total(sum x : { n(x), x < 1e20 }, mean x : { n(x), x < 2 }, max x : n(x)).
    """
    found = results(source, {"n": [(value,) for value in DOUBLES]})
    assert found["less"] == sorted((a, b, a * b) for a, b in product(DOUBLES, DOUBLES) if a < b and a)
    small = [value for value in DOUBLES if value < 2]
    assert found["total"] == [(math.fsum([*small, 2.0**53]), math.fsum(small) / len(small), math.inf)]


def test_conversions():
    source = """
    .decl r(a: long, b: long, c: double, d: number, e: symbol, f: symbol, g: long)
    r(to_long(5000000000), to_long("-12"), to_double(0.1), to_number(to_long(-7)), to_string(to_long(2) ^ 62),
      to_string(to_double(1) / 3), to_long(to_double(1e300))).
    """
    assert results(source)["r"] == [(5000000000, -12, 0.1, -7, str(2**62), repr(1 / 3), 2**63 - 1)]


def test_a_literal_that_only_a_long_can_hold_keeps_its_digits():
    assert results(".decl r(s: symbol) r(to_string(x)) :- x = 5000000001.")["r"] == [("5000000001",)]


def test_wide_numbers_survive_text():
    rows = sorted(product(LONGS, DOUBLES))
    source = ".decl r(a: long, b: double)"
    with opened(source, {"r": rows}) as written, opened(source) as read:
        text = b"".join(piece.text for piece in formatted_rows(written, "r", Style(["", "\t", "\n"], {}, "", "bare")))
        assert load_lines(read, "r", text, Layout()).problem is None
        assert read.rows("r") == rows
    with opened(source) as read:
        assert load_lines(read, "r", b"9223372036854775808\t1\n", Layout()).problem.fault == "range"
    with pytest.raises(AnalyzerError, match="row 2 of `r`: 9223372036854775808 is not a value of type long"):
        opened(source, {"r": [(1, 1.0), (2**63, 1.0)]})


def test_a_program_may_have_types_and_relations_of_the_new_names():
    source = """
    .type long <: symbol
    .type double = [a: number, b: number]
    .decl fact(name: long, pair: double)
    .decl element, to_long, trrel, storage(x: number)
    trrel(1).
    storage(x), element(x), to_long(x) :- trrel(x).
    fact("a", [x, x]) :- storage(x).
    """
    assert results(source)["fact"] == [("a", (1, 1))]


NESTED = ".decl leaf(n: number) .decl pair(left: fact, right: fact) .decl root(tree: fact)"
TREE = Branch("pair", (Branch("leaf", (1,)), Branch("leaf", (2,))))


@pytest.mark.parametrize("origin", ["program", "rule", "rows", "text"])
def test_a_nested_fact_is_asserted_wherever_it_comes_from(origin):
    written = {"program": "root(pair(leaf(1), leaf(n: 2))).", "rule": "root(pair(leaf(n), leaf(n + 1))) :- n = 1."}
    with opened(NESTED + written.get(origin, ""), {"root": [(TREE,)] * (origin == "rows")}) as database:
        if origin == "text":
            load_lines(database, "root", b"$pair($leaf(1), $leaf(2))\n", Layout())
        assert [database.rows(name) for name in ("root", "pair", "leaf")] == [[(TREE,)], [TREE.fields], [(1,), (2,)]]


def test_naming_a_fact_in_a_body_asserts_nothing():
    found = results(NESTED + "leaf(1). root(tree) :- n = range(0, 5), leaf(n) = tree.")
    assert (found["leaf"], found["root"]) == ([(1,)], [(Branch("leaf", (1,)),)])


def test_a_term_that_grows_without_end_stops_at_the_limit():
    with pytest.raises(AnalyzerError, match=r"memory limit of 16 MiB while `(root|pair)` was growing"):
        opened(NESTED + "root(leaf(1)). root(pair(tree, tree)) :- root(tree).", max_memory=16 << 20).run()
