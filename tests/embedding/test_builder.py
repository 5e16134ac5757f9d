import math

import pytest

from analyzer import AnalyzerError, Branch, Program
from analyzer.builder import Relation, aggregate, call, variables

x, y, z = variables("x y z")


def closure(step):
    path = Relation(f"{step.name}_plus", step.columns)
    return path.define(path(x, y).when(step(x, y)), path(x, z).when(path(x, y), step(y, z)))


def derived(columns, make_rule):
    out = Relation("out", columns)
    return list(Program(out.define(make_rule(out))).run()[out])


NUMBERS = Relation("n", {"value": int})
NUMBERS.define(*map(NUMBERS, [-7, 1, 2, 3]))


def test_one_function_closes_relations_of_any_type():
    edge, parent = Relation("edge", {"a": int, "b": int}), Relation("parent", {"of": str, "is": str})
    program = Program([closure(edge), closure(edge), closure(parent)])
    result = program.run({edge: [(1, 2), (2, 3)], "parent": [("a", "b"), ("b", "c")]})
    assert len(result["edge_plus"]) == 3 and ("a", "c") in result[closure(parent)]
    assert "edge_plus(x, z) :- edge_plus(x, y), edge(y, z)." in result.explain(closure(edge), 1, 3)


@pytest.mark.parametrize(
    "text",
    [
        '"). out("owned',
        "\\",
        '\\"',
        "a\nb\r\n",
        "\\\n",
        "// c",
        "/* c",
        "#define",
        "\0\ufeff\u2028é",
        "__LINE__",
        "_",
        "",
    ],
)
def test_strings_stay_values(text):
    assert derived({"text": str}, lambda out: out(x).when(x == text)) == [(text,)]


@pytest.mark.parametrize("name", ["a b", "a(x). b", "", "1a", "count", "_", "é", "a\n", 3])
def test_names_are_checked(name):
    for make in (
        lambda: Relation(name, {}),
        lambda: Relation("r", {name: int}),
        lambda: NUMBERS(Branch(name)),
    ):
        with pytest.raises(AnalyzerError, match="cannot name"):
            make()


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ([NUMBERS(y), y > 1, x == (y + 1) * 2], [6, 8]),
        ([NUMBERS(y), y < 0, x == 1 - y / 2], [4]),
        ([NUMBERS(y), y == 2, x == (-2) ** y - -y], [6]),
        ([NUMBERS(x), ~NUMBERS(x + 1)], [-7, 3]),
        ([NUMBERS(value=x), (x == 1) | ((x > 1) & ~(x == 2))], [1, 3]),
        ([x == aggregate("count", NUMBERS(...)) + 1], [5]),
        ([x == aggregate("sum", NUMBERS(y), y > 0, of=y * y)], [14]),
        ([NUMBERS(x), call("match", "-.", call("to_string", x))], [-7]),
        ([x == call("min", 4, 2)], [2]),
    ],
)
def test_expressions_and_conditions(body, expected):
    assert derived({"value": int}, lambda out: out(x).when(*body)) == [(value,) for value in expected]


def test_floats_keep_their_values():
    [row] = derived(dict.fromkeys("abcd", "double"), lambda out: out(0.1, -1e-300, -math.inf, math.nan))
    assert row[:3] == (0.1, -1e-300, -math.inf) and math.isnan(row[3])


def test_python_functions_are_called_by_their_annotations():
    def square(n: int) -> int:
        return n * n

    def is_odd(n: int) -> bool:
        return n % 2 == 1

    def spread(values: list[int]) -> int:
        return values[-1] - values[0]

    total = aggregate(spread, NUMBERS(x), call(is_odd, x), of=call(square, x))
    assert derived({"value": int}, lambda out: out(y).when(y == total)) == [(48,)]


def test_text_and_built_relations_mix():
    shape = Relation("shape", {"value": "Shape", "at": "Point"})
    shape.define(shape(Branch("Circle", (x,)), (x, 0)).when(NUMBERS(x), x == 3))
    text = """
    .type Shape = Dot {} | Circle {radius: number}
    .type Point = [x: number, y: number]
    .decl radius(r: number)
    radius(r) :- shape($Circle(r), _).
    """
    assert Program([text, shape]).run()["radius"] == {(3,)}


def test_qualifiers_and_lattices():
    same = Relation("same", {"a": int, "b": int}, qualifier="eqrel")
    least = Relation("least", {"value": "min<number>"})
    result = Program([same.define(same(1, 2)), least.define(least(x).when(NUMBERS(x)))]).run()
    assert len(result[same]) == 4 and result[least] == {(-7,)}


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: NUMBERS(x, y), "is given 2"),
        (lambda: NUMBERS(size=x), "`size` of `n` does not exist"),
        (lambda: NUMBERS(x).when(True), "True is not a condition"),
        (lambda: NUMBERS(x).when("n(x)"), "is not a condition"),
        (lambda: NUMBERS({}), "cannot hold a dict"),
        (lambda: Relation("r", ["a"]), "the columns of `r` are a mapping from names to types, not a list"),
        (lambda: variables(["x", "y"]), "one string"),
        (lambda: Relation("r", {}).define(NUMBERS(1)), "not a rule or a fact of `r`"),
        (lambda: Relation("r", {"a": "number) r(1"}), "not a column's type"),
        (lambda: Program([Relation("n", {"value": str}), NUMBERS]), "two different relations are named `n`"),
    ],
)
def test_mistakes(mistake, message):
    with pytest.raises(AnalyzerError, match=message):
        mistake()


def test_a_chained_comparison_does_not_lose_half_of_itself():
    with pytest.raises(TypeError, match="no truth value"):
        NUMBERS(x).when(1 < x < 3)
