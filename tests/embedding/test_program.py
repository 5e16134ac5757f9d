import gc
import pickle
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Annotated

import pytest

import analyzer
from analyzer import AnalyzerError, Branch, Program

from .conftest import PATHS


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
    with pytest.raises(AnalyzerError, match="page") as raised:
        Program(SLUGS, functions={"slug": {}.__getitem__}).run({"title": [("A",)]})
    assert isinstance(raised.value.__cause__, KeyError)


def test_a_functor_needs_an_implementation():
    with pytest.raises(AnalyzerError, match="`@slug` has no implementation"):
        Program(SLUGS).run()


def test_annotations_declare_functors_filters_generators_and_aggregates():
    def shout(text: str, ending: str = "!") -> str:
        return text.upper() + ending

    def is_long(text: str) -> bool:
        return len(text) > 2

    def letters(text: str) -> Iterator[str]:
        yield from text

    def halves(text: str) -> list[str]:
        return [text[:1], text[1:]]

    def weight(text: str) -> Annotated[int, "long"] | None:
        return 2**40 if text == "ab" else None

    def median(values: list[int]) -> int:
        return values[len(values) // 2]

    source = """
    .decl word, loud, wordy, letter, half(text: symbol)
    .decl heavy(n: long)
    .decl middle(n: number)
    loud(@shout(w)) :- word(w).
    wordy(w) :- word(w), @is_long(w).
    letter(@letters(w)) :- word(w).
    half(@halves(w)) :- word(w), w = "abc".
    heavy(@weight(w)) :- word(w).
    middle(m) :- m = @@median strlen(w) : { word(w) }.
    """
    functions = {each.__name__: each for each in (shout, is_long, letters, halves, weight, median)}
    result = Program(source, functions=functions).run({"word": ["ab", "abc", "c"]})
    found = {name: [value for (value,) in table] for name, table in result.items() if name != "word"}
    assert found == {
        "loud": ["AB!", "ABC!", "C!"],
        "wordy": ["abc"],
        "letter": ["a", "b", "c"],
        "half": ["a", "bc"],
        "heavy": [2**40],
        "middle": [2],
    }


def test_a_function_without_annotations_or_a_declaration_is_told_so():
    with pytest.raises(AnalyzerError, match=r"`f` needs a `\.functor` line, because its parameter `x` has no"):
        Program(".decl n(x: number) n(@f(1)).", functions={"f": lambda x: x})


def test_added_facts_bring_everything_up_to_date():
    result = Program(PATHS + ".decl last(a: number) last(a) :- edge(_, a), !edge(a, _).").run({"edge": [(1, 2)]})
    path, rows_before = result["path"], iter(result["path"])
    assert "edge(1, 2)" in result.explain("path", 1, 2)
    result.add({"edge": [(2, 3)]})
    assert path == {(1, 2), (1, 3), (2, 3)} and result["last"] == {(3,)}
    assert list(rows_before) == [(1, 2)]
    assert "edge(2, 3)" in result.explain("path", 1, 3)


def test_one_bad_row_adds_nothing():
    result = Program(PATHS).run({"edge": [(1, 2)]})
    with pytest.raises(AnalyzerError, match="row 2 of `path`"):
        result.add({"edge": [(2, 3)], "path": [(5, 6), (5, None)]})
    assert result["path"] == {(1, 2)}


def test_a_result_can_be_fed_its_own_rows():
    result = Program(PATHS).run({"edge": [(1, 2)]})
    result.add({"edge": ((b, a) for a, b in result["path"])})
    assert len(result["path"]) == 4


def test_threads_share_a_program_and_a_result():
    program = Program(PATHS)
    shared = program.run()

    def work(length):
        shared.add({"edge": [(length, length + 1)]})
        assert (length, length + 1) in shared["path"]
        return len(program.run({"edge": [(n, n + 1) for n in range(length)]})["path"])

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(40))) == [n * (n + 1) // 2 for n in range(40)]
    assert len(shared["path"]) == 40 * 41 // 2


@pytest.mark.parametrize("rows", [1, 100_000])
def test_a_function_cannot_reenter_its_own_result(rows):
    def peek(x: int) -> int:
        return len(result["n"]) + x if x % 1000 == 0 else x

    result = Program(".decl n, m(x: number) m(@peek(x)) :- n(x).", functions={"peek": peek}).run(threads=4)
    with pytest.raises(AnalyzerError, match="being evaluated"):
        result.add({"n": range(rows)})


ENDLESS = ".decl n(x: number) n(0). n(x + 1) :- n(x)."


@pytest.mark.parametrize(
    ("limit", "message"),
    [
        ({"timeout": 0.05}, "time limit of 0.05 s while `n`"),
        ({"max_memory": 4 << 20}, "memory limit of 4 MiB"),
        ({"threads": 0}, "`threads` must be a positive integer"),
        ({"timeout": -1}, "`timeout` must be a positive number"),
    ],
)
def test_limits(limit, message):
    with pytest.raises(AnalyzerError, match=message):
        Program(ENDLESS).run(**limit)


def test_a_table_keeps_its_result_alive_and_no_longer():
    gc.disable()
    try:
        result = Program(PATHS).run({"edge": [(1, 2)]})
        database, path = result._store.database, result["path"]
        del result
        assert list(path) == [(1, 2)]
        del path
        with pytest.raises(AnalyzerError, match="closed"):
            database.size("path")
    finally:
        gc.enable()


def test_a_program_can_be_sent_to_another_process():
    program = Program(PATHS)
    program.run()
    assert pickle.loads(pickle.dumps(program)).run({"edge": [(1, 2)]})["path"] == {(1, 2)}


def test_a_closed_result_says_so():
    with Program(PATHS).run({"edge": [(1, 2)]}) as result:
        path = result["path"]
    with pytest.raises(AnalyzerError, match="closed"):
        len(path)


def test_an_unknown_relation_is_a_key_error_with_advice():
    result = Program(PATHS).run()
    assert "paht" not in result and result.get("paht") is None
    with pytest.raises(KeyError, match="did you mean `path`"):
        result["paht"]


def test_tables_are_searched_by_position_and_by_name():
    path = Program(PATHS).run({"edge": [(1, 2), (2, 3)]})["path"]
    assert path.columns == {"a": "number", "b": "number"}
    assert list(path.where(1)) == [(1, 2), (1, 3)]
    assert path.where(..., 3) == path.where(b=3) == {(1, 3), (2, 3)}
    assert path.where(b=3).where(a=2) == {(2, 3)} and not path.where("1")
    with pytest.raises(AnalyzerError, match="column `c` does not exist"):
        path.where(c=1)


def test_billions_of_rows_are_counted_searched_and_shown_without_being_read():
    same = Program(".decl same(a: number, b: number) eqrel").run({"same": [(0, n) for n in range(70_000)]})["same"]
    assert len(same) == 70_000**2 and (5, 69_999) in same
    assert repr(same).endswith("(20 of 4,900,000,000 rows)")


def test_queries_take_values_as_values():
    result = Program(".decl says(who: symbol, what: symbol)").run({"says": [("a", '"), x = ("'), ("b", "c")]})
    assert list(result.query("says(who, what)", what='"), x = ("')) == [("a",)]
    assert result.query("n = count : says(_, _), says(_who, what), strlen(what) = 1").columns == {
        "n": "number",
        "what": "symbol",
    }
    assert list(result) == ["says"]
    with pytest.raises(AnalyzerError, match="no variable `whom`"):
        result.query("says(who, _)", whom="a")


def test_explain_takes_patterns_atoms_and_options():
    result = Program(PATHS).run({"edge": [(1, 2), (2, 3)]})
    assert result.explain("path(1, 3)") == result.explain("path", 1, 3)
    assert result.explain("path", 1, ..., lineage=True) == "edge(1, 2).\nedge(2, 3)."
    assert "fails: edge(3, 1)" in result.explain("path", 3, 1, why_not=True)
    with pytest.raises(AnalyzerError, match="'x' is not a value of type number"):
        result.explain("path", 1, "x")
    with pytest.raises(AnalyzerError, match="proofs=False"):
        Program(PATHS).run({"edge": [(1, 2)]}, proofs=False).explain("path", 1, 2)


def test_a_program_can_be_a_file_with_includes():
    Path("lib").mkdir()
    Path("lib/paths.dl").write_text(PATHS)
    Path("main.dl").write_text('.include "paths.dl"\nedge(1, 2). edge(x, 9) :- edge(x, unused).')
    program = Program(Path("main.dl"), include_dirs=["lib"])
    assert program.run()["path"] == {(1, 2), (1, 9)}
    assert "main.dl:2" in program.warnings[0]


def test_every_public_name_is_documented_and_needs_no_optional_library():
    assert all(getattr(analyzer, name).__doc__ for name in analyzer.__all__)
    script = f"""
import sys
from analyzer import *
print(Program({PATHS!r}).run({{"edge": [(1, 2)]}})["path"])
assert not {{"numpy", "pandas", "polars", "IPython", "libcst"}} & sys.modules.keys()
"""
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)


def test_a_file_s_name_is_not_taken_for_datalog():
    with pytest.raises(AnalyzerError, match=r"give Path\('rules/paths.dl'\)"):
        Program("rules/paths.dl")
    assert not Program("//paths.dl").run()
