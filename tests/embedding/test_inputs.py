import sys
from collections import namedtuple
from dataclasses import dataclass

import numpy as np
import pandas as pd
import polars as pl
import pytest

from analyzer import AnalyzerError, Program

PROGRAM = Program("""
.type Pair = [left: number, right: number]
.decl edge(a: number, b: number)
.decl node(n: number)
.decl flag()
.decl sale(shop: symbol, cents: number)
.decl kinds(n: number, u: unsigned, l: long, f: float, d: double, s: symbol, p: Pair)
""")
EDGES = [(1, 2), (3, -4)]


@dataclass
class Edge:
    b: int
    a: int


@pytest.mark.parametrize(
    "given",
    [
        iter(EDGES),
        set(EDGES),
        dict(EDGES).items(),
        [namedtuple("Row", "a b")(*row) for row in EDGES],
        [{"b": b, "a": a, "note": None} for a, b in EDGES],
        [Edge(b, a) for a, b in EDGES],
        {"b": [2, -4], "a": [1, 3]},
        list(np.array(EDGES)),
        *(np.array(EDGES, dtype=dtype) for dtype in ("int8", ">i4", "int64", "float16", "float64", object)),
        np.asfortranarray(EDGES),
        np.array([(2, 1), (-4, 3)], dtype=[("b", "i8"), ("a", "u2")]),
        pd.DataFrame(EDGES),
        pd.DataFrame({"note": [None, "x"], "b": [2, -4], "a": [1, 3]}, index=[9, 7]),
        pd.DataFrame(EDGES, columns=["a", "b"]).astype({"a": "Int64", "b": "category"}),
        pl.DataFrame({"b": [2, -4], "a": [1, 3]}),
        pl.LazyFrame({"from": [1, 3], "to": [2, -4]}),
        PROGRAM.run({"edge": EDGES})["edge"],
    ],
    ids=lambda given: type(given).__name__,
)
def test_every_form_of_rows_gives_the_same_facts(given):
    assert list(PROGRAM.run({"edge": given})["edge"]) == EDGES


@pytest.mark.parametrize("given", [range(2), [(0,), (1,)], np.arange(2), pd.Series([0, 1]), pl.Series([False, True])])
def test_one_column_needs_no_tuples(given):
    assert PROGRAM.run({"node": given})["node"] == {(0,), (1,)}


@pytest.mark.parametrize(
    "given", [[], np.array([]), np.empty((0, 2)), pd.DataFrame(), pl.DataFrame({"a": [], "b": []})]
)
def test_no_rows(given):
    edge = PROGRAM.run({"edge": given})["edge"]
    assert edge.to_numpy().shape == edge.to_pandas().shape == edge.to_polars().shape == (0, 2)


def test_no_columns():
    assert list(PROGRAM.run({"flag": [()]})["flag"]) == [()] and not PROGRAM.run()["flag"]


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        ({"edge": np.array([[1, 2], [3, 2**31]])}, "row 2 of `edge`: 2147483648 is not .* number, in column `b`"),
        ({"edge": np.array([[1, 2**63]], dtype="uint64")}, "row 1 of `edge`: 9223372036854775808 is not"),
        ({"edge": np.array([[1, 2], [2.5, 3]])}, "row 2 of `edge`: 2.5 is not"),
        ({"edge": np.array([[1, 2**31]], dtype="float32")}, "row 1 of `edge`: 2147483648.0 is not"),
        ({"edge": np.array([[1, 2]], dtype="datetime64[ns]")}, "row 1 of `edge`: a datetime64 is not"),
        ({"edge": np.ma.masked_equal([[1, 2], [0, 3]], 0)}, "row 2 of `edge`: `a` is missing"),
        ({"edge": np.zeros((2, 3))}, r"shape \(rows, 2\), not \(2, 3\)"),
        ({"edge": pd.DataFrame({"a": [1, None], "b": [1, 2]})}, "row 2 of `edge`: nan is not"),
        ({"sale": pd.DataFrame({"shop": ["x", None], "cents": [1, 2]})}, "row 2 of `sale`"),
        ({"edge": pl.DataFrame({"a": [1, 2, None], "b": [1, 2, 3]})}, "row 3 of `edge`: `a` is missing"),
        ({"edge": pd.DataFrame({"b": [1], "c": [2]})}, r"has the columns \(a, b\), but is given \(b, c\)"),
        ({"edge": {1: [2, 3], 2: [3, 4]}}, r"but is given \(1, 2\)"),
        ({"edge": {1: 2}}, r"give its `\.items\(\)`"),
        ({"edge": [(1, 2), {3, 4}]}, "row 2 of `edge`: expected 2 values, found a set"),
        ({"edge": [{"a": 1}]}, "row 1 of `edge`: expected the fields a, b"),
        ({"sale": ["ab"]}, "row 1 of `sale`: expected 2 values, found a str"),
        ({"sale": np.array([[1, 2]])}, "row 1 of `sale`: 1 is not a value of type symbol"),
        ({"edge": "edges.csv"}, "`read_table` reads a file"),
    ],
)
def test_what_does_not_fit_is_refused(facts, message):
    with pytest.raises(AnalyzerError, match=message):
        PROGRAM.run(facts)


ROWS = [(-(2**31), 2**32 - 1, -(2**63), 1.5, 0.1, "é", (1, 2)), (7, 0, 2**63 - 1, -2.0, 1e300, "", (3, 4))]


@pytest.mark.parametrize("convert", ["to_numpy", "to_pandas", "to_polars"])
def test_every_type_survives_a_round_trip(convert):
    converted = getattr(PROGRAM.run({"kinds": ROWS})["kinds"], convert)()
    assert list(PROGRAM.run({"kinds": converted})["kinds"]) == ROWS


def test_frames_have_the_columns_own_types():
    result = PROGRAM.run({"kinds": ROWS, "edge": EDGES})
    for table in result["kinds"], result["kinds"].where(n=7):
        assert list(map(str, table.to_pandas().dtypes))[:5] == ["int32", "uint32", "int64", "float32", "float64"]
        assert table.to_polars().dtypes[:6] == [pl.Int32, pl.UInt32, pl.Int64, pl.Float32, pl.Float64, pl.String]
    assert result["edge"].to_numpy().tolist() == [list(row) for row in EDGES]
    assert (np.int64(1), np.int8(2)) in result["edge"]


def test_a_missing_library_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "polars", None)
    with pytest.raises(AnalyzerError, match="pip install polars"):
        PROGRAM.run()["edge"].to_polars()
