import pytest

from analyzer import AnalyzerError, Branch, Program

PATHS = """
.decl edge(a: number, b: number)
.decl path(a: number, b: number)
path(a, b) :- edge(a, b).
path(a, c) :- path(a, b), edge(b, c).
"""


def test_a_program_runs_many_times_on_different_facts():
    program = Program(PATHS)
    first, second = program.run({"edge": [(1, 2), (2, 3)]}), program.run({"edge": [(7, 7)]})
    assert (1, 3) in first["path"] and len(first["path"]) == 3
    assert first["path"] - first["edge"] == {(1, 3)}
    assert list(second["path"]) == [(7, 7)]
    assert set(first) == {"edge", "path"}


def test_values_of_another_shape_are_not_members():
    path = Program(PATHS).run({"edge": [(1, 2)]})["path"]
    assert not any(row in path for row in [(1,), (1, "2"), (1, 2**40), 1, (1, ...)])


def test_explain_shows_the_facts_used():
    result = Program(PATHS).run({"edge": [(1, 2), (2, 3), (3, 4)]})
    proof = result.explain("path", 1, 3)
    assert "edge(1, 2)" in proof and "edge(2, 3)" in proof and "edge(3, 4)" not in proof
    with pytest.raises(AnalyzerError, match=r"path\(3, 1\) does not hold"):
        result.explain("path", 3, 1)


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        ({"edge": [(1, 2), (1, "x")]}, "row 2 of `edge`: 'x' is not a value of type number"),
        ({"edge": [(1, 2**31)]}, "row 1 of `edge`: 2147483648 is not a value of type number"),
        ({"edge": [(1,)]}, "row 1 of `edge`: expected 2 values"),
        ({"egde": []}, "no relation `egde`"),
    ],
)
def test_facts_that_do_not_fit_are_refused(facts, message):
    with pytest.raises(AnalyzerError, match=message):
        Program(PATHS).run(facts)


def test_every_kind_of_value_comes_back_as_it_went_in():
    source = """
    .type List = [head: symbol, tail: List]
    .type Shape = Dot {} | Pair {left: Shape, size: float}
    .decl row(n: number, u: unsigned, list: List, shape: Shape)
    """
    row = (-(2**31), 2**32 - 1, ("é\0", ("\t", None)), Branch("Pair", (Branch("Dot"), 1.5)))
    assert list(Program(source).run({"row": [row]})["row"]) == [row]


SLUGS = """
.functor slug(text: symbol): symbol
.decl title(text: symbol)
.decl page(slug: symbol)
page(@slug(text)) :- title(text).
"""


def test_python_functions_serve_as_functors():
    result = Program(SLUGS, functions={"slug": str.lower}).run({"title": [("A",), ("a",), ("B",)]})
    assert result["page"] == {("a",), ("b",)}


def test_a_functor_s_exception_reaches_the_caller():
    with pytest.raises(AnalyzerError, match="raised KeyError"):
        Program(SLUGS, functions={"slug": {}.__getitem__}).run({"title": [("A",)]})


def test_a_functor_needs_an_implementation():
    with pytest.raises(AnalyzerError, match="`@slug` has no implementation"):
        Program(SLUGS).run()
