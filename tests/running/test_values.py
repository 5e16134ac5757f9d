"""The order of values, their conversions and `match`, against Python's own."""

import math
import random
import re
import struct

import pytest

from analyzer.datalog.compiler import compile_source
from analyzer.datalog.core import Branch
from analyzer.engine.database import Database, EngineError

TYPES = ".type List = [head: number, tail: List]\n.type Sum = Z {s: symbol} | A {} | M {l: List, f: float}\n"


def random_value(chance, kind):
    if kind == "symbol":
        return "common.prefix."[: chance.choice([0, 7, 14])] + "".join(chance.choices("ab\0é", k=chance.randrange(9)))
    if kind == "float":
        number = chance.choice([math.inf, 0.5, chance.random(), 1e30 * chance.random()]) * chance.choice([1, -1])
        return struct.unpack("f", struct.pack("f", number))[0]
    if kind == "List":
        return (chance.randint(-2, 2), random_value(chance, kind)) if chance.random() < 0.8 else None
    if kind == "Sum":
        name, kinds = chance.choice([("Z", ["symbol"]), ("A", []), ("M", ["List", "float"])])
        return Branch(name, tuple(random_value(chance, each) for each in kinds))
    return (chance.getrandbits(32) - (2**31 if kind == "number" else 0)) >> chance.choice([0, 16, 29])


def sort_key(value):
    if isinstance(value, Branch):
        return "ZAM".index(value.name), sort_key(value.fields)
    if value is None or isinstance(value, tuple):
        return tuple(map(sort_key, value or ()))
    return value.encode() if isinstance(value, str) else value


@pytest.mark.parametrize("count", [5, 40, 3000])
@pytest.mark.parametrize("kinds", ["number unsigned", "symbol symbol", "float symbol number", "List Sum", "Sum"])
def test_rows_are_sorted_by_value(kinds, count):
    chance = random.Random(count)
    columns = ", ".join(f"c{place}: {kind}" for place, kind in enumerate(kinds.split()))
    rows = [tuple(random_value(chance, kind) for kind in kinds.split()) for _ in range(count)]
    with Database(compile_source(f"{TYPES}.decl r({columns})"), threads=2) as database:
        database.insert("r", rows)
        assert database.rows("r") == sorted(set(rows), key=sort_key)


def evaluate(kind, expression):
    with Database(compile_source(f".decl r(x: {kind})\nr({expression}).")) as database:
        return database.rows("r")[0][0]


@pytest.mark.parametrize(
    ("kind", "expression", "expected"),
    [
        ("number", 'to_number(" -12 apples")', -12),
        ("number", 'to_number("-0x10")', -16),
        ("number", 'to_number("1.9")', 1),
        ("unsigned", 'to_unsigned("0b11")', 3),
        ("float", 'to_float("2.5e1x")', 25.0),
        ("symbol", "to_string(-2147483647 - 1)", "-2147483648"),
        ("symbol", "to_string(0.5)", "0.500000"),
    ],
)
def test_conversions(kind, expression, expected):
    assert evaluate(kind, expression) == expected


@pytest.mark.parametrize("text", ["", "x1", "2147483648"])
def test_text_that_is_no_number(text):
    with pytest.raises(EngineError, match="cannot convert"):
        evaluate("number", f'to_number("{text}")')


def matches(patterns, texts):
    source = ".decl p, t(s: symbol)\n.decl m(p: symbol, t: symbol)\nm(a, b) :- p(a), t(b), match(a, b)."
    with Database(compile_source(source), threads=2) as database:
        database.insert("p", zip(patterns))
        database.insert("t", zip(texts))
        return set(database.rows("m"))


def random_pattern(chance, depth):
    """Only syntax that means the same in Python."""
    pieces = []
    for _ in range(chance.randrange(4)):
        if chance.random() < 0.1:
            pieces.append(chance.choice(["^", "$", r"\b", "(?=a)", "(?!b+1)"]))
            continue
        if depth and chance.random() < 0.3:
            options = "|".join(random_pattern(chance, depth - 1) for _ in range(chance.randint(1, 3)))
            pieces.append(chance.choice(["(", "(?:"]) + options + ")")
        else:
            pieces.append(chance.choice(["a", "b", ".", "[ab]", "[^a]", "[0-9.-]", r"\d", r"\W", r"\.", r"\x61"]))
        pieces.append(chance.choice(["", "", "", "*", "+", "?", "*?", "{2}", "{0,2}", "{1,}"]))
    return "".join(pieces)


def test_match_agrees_with_python():
    chance = random.Random(1)
    patterns = {random_pattern(chance, 2) for _ in range(500)}
    texts = {"".join(chance.choices("aab1.", k=chance.randrange(7))) for _ in range(400)}
    expected = {(pattern, text) for pattern in patterns for text in filter(re.compile(pattern).fullmatch, texts)}
    assert matches(patterns, texts) == expected


@pytest.mark.parametrize(
    ("pattern", "matching", "other"),
    [
        (r"(\w+)-\1", "ab-ab", "ab-a"),
        (r"(a*)*b\1", "aaba", "abaa"),
        (r"(?=(a+))a*b\1", "aabaa", "aaba"),
        ("[[:upper:][:digit:]]+", "A1", "a1"),
        ("a.b", "a b", "a\nb"),
        ("..", "é", "éa"),
        ("(a+)+b", "a" * 50_000 + "b", "a" * 50_000),
        (r"\b(a|aa)*c", "a" * 50_000 + "c", "a" * 50_000),
    ],
    ids=lambda value: value[:12],
)
def test_match(pattern, matching, other):
    assert matches([pattern], [matching, other]) == {(pattern, matching)}


@pytest.mark.parametrize(
    "pattern",
    ["a[", "a)", "*a", "a{x}", "a{2,1}", "[b-a]", r"(a)\2", r"[\1]", "(?<n>a)", "(" * 999 + ")" * 999, "(a{999}){999}"],
    ids=lambda pattern: pattern[:12],
)
def test_patterns_that_are_invalid_or_too_large(pattern):
    with pytest.raises(EngineError, match="not a regular expression"):
        matches([pattern], ["a"])


def test_match_with_more_states_than_an_automaton_holds():
    chance = random.Random(2)
    texts = {"".join(chance.choices("ab", k=30)) for _ in range(300)}
    assert {text for _, text in matches([".*a.{12}"], texts)} == {text for text in texts if text[-13] == "a"}


@pytest.mark.parametrize("bits", ["32", "64"])
def test_a_computed_zero_matches_either_sign(run, bits):
    program = """
    .decl plus, minus(x: float)
    .decl r(rule: number)
    .output r
    plus(0). minus(-x) :- plus(x).
    r(1) :- plus(x), plus(min(-x, x)).
    r(2) :- plus(x), x = -x.
    r(3) :- minus(0).
    r(4) :- plus(x), minus(x).
    r(4 + n) :- plus(x), n = count : { plus(-x) }.
    """
    assert run(program, "--word-size", bits).result().split() == ["1", "2", "3", "5"]


def test_the_mean_of_integers_is_a_fraction(run):
    program = """
    .decl n(x: number)
    .decl r(near: float, exact: double)
    .output r
    n(16777217). n(16777218).
    r(a, b) :- a = mean x % 10 : n(x), b = mean x : n(x).
    """
    assert run(program).result() == "7.5\t16777217.5\n"


def test_a_variable_may_stand_for_the_column_of_its_name(run):
    program = """
    .decl cars(Name: symbol, Origin: symbol, Year: number)
    .decl r(rule: number, a: symbol, b: number)
    .output r
    cars("2CV", "France", 1948).
    r(1, Origin, Year) :- cars(Year, Origin).
    r(2, n, Year) :- cars(Name: n, Year).
    r(3, Origin, y) :- cars(Origin, Year: y).
    """
    assert run(program).result() == "1\tFrance\t1948\n2\t2CV\t1948\n3\t2CV\t1948\n"
    assert "has 3 columns" in run(program + "r(4, n, Year) :- cars(n, Year).").error()
