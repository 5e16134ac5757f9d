import json
from dataclasses import dataclass
from datetime import date, timedelta
from enum import Enum
from fractions import Fraction

import pytest

from analyzer import AnalyzerError, Program, Session
from analyzer.builder import Relation, variables


@dataclass(frozen=True)
class Point:
    x: int
    y: int


class Colour(Enum):
    RED = 1
    GREEN = 2


PATHS = """
.decl edge, path(a: pyobject, b: pyobject)
path(a, b) :- edge(a, b).
path(a, c) :- path(a, b), edge(b, c).
"""
VALUES = [Point(1, 2), Colour.RED, True, 1, 1.0, "1", None, date(2020, 1, 2), (1, 2), frozenset({3}), Fraction(1, 3)]


def test_values_come_back_as_the_objects_that_went_in():
    result = Program(".decl a, b(v: pyobject)\nb(v) :- a(v).").run({"a": [(each,) for each in VALUES]})
    assert [id(value) for (value,) in result["b"]] == list(map(id, VALUES))


def test_equal_values_join_and_can_be_looked_up():
    result = Program(PATHS).run({"edge": [(Colour.RED, Point(1, 2)), (Point(1, 2), True), (1, Colour.GREEN)]})
    assert len(result["path"]) == 4
    assert (Colour.RED, True) in result["path"]
    assert (Colour.RED, Colour.GREEN) not in result["path"]
    assert list(result.query("path(start, end)", start=Point(1, 2))) == [(True,)]


def test_a_program_forgets_the_values_of_its_last_run():
    program = Program(PATHS)
    for pair in [(Colour.RED, Colour.GREEN), (Point(0, 0), Point(1, 1))]:
        with program.run({"edge": [pair]}) as result:
            assert list(result["path"]) == [pair]


def test_proofs_and_tables_show_the_values():
    result = Program(PATHS).run({"edge": [(Colour.RED, Point(1, 2)), (Point(1, 2), date(2020, 1, 2))]})
    goal = "path", Colour.RED, date(2020, 1, 2)
    assert "edge(Point(x=1, y=2), datetime.date(2020, 1, 2))" in result.explain(*goal)
    assert "Point(x=1, y=2)" in json.dumps(json.loads(result.explain(*goal, format="json")))
    assert "<Colour.RED: 1>" in repr(result["path"])
    assert "edge(" in result.explain("path", Point(1, 2), Colour.RED, why_not=True)


def test_annotations_and_records_take_classes():
    def tomorrow(day: date) -> date:
        return day + timedelta(days=1)

    program = Program(
        """
        .type Day = pyobject
        .type Stay = [arrives: Day, leaves: Day]
        .decl day(d: Day)
        .decl stay(s: Stay)
        stay([d, @tomorrow(d)]) :- day(d).
        """,
        functions={"tomorrow": tomorrow},
    )
    assert list(program.run({"day": [date(2020, 2, 28)]})["stay"]) == [((date(2020, 2, 28), date(2020, 2, 29)),)]


def test_the_builder_takes_classes_and_their_values():
    (p,) = variables("p")
    pixel = Relation("pixel", {"at": Point, "colour": Colour, "is_lit": bool})
    red = Relation("red", {"at": Point})
    red.define(red(p).when(pixel(p, Colour.RED, True), p != Point(0, 0)), red(Point(9, 9)))
    rows = [(Point(n, n), colour, n != 1) for n, colour in enumerate([Colour.RED] * 3 + [Colour.GREEN])]
    assert set(Program(red).run({pixel: rows})[red]) == {(Point(2, 2),), (Point(9, 9),)}


def test_a_session_infers_such_columns():
    session = Session()
    session.load("born", [("ann", date(2000, 1, 1), Colour.RED), ("bob", date(2000, 1, 1), Colour.GREEN)])
    session.define("twins(a, b, d, f) :- born(a, d, f), born(b, d, _), a < b.")
    assert list(session["twins"]) == [("ann", "bob", date(2000, 1, 1), Colour.RED)]
    session.define("day(d) :- born(_, d, _).")
    assert list(session["day"]) == [(date(2000, 1, 1),)]


def test_what_cannot_be_hashed_is_refused():
    with pytest.raises(AnalyzerError, match="row 2 of `edge`: a dict that cannot be hashed"):
        Program(PATHS).run({"edge": [(1, 2), (3, {})]})


def test_a_program_may_have_its_own_type_of_that_name():
    program = Program(".type pyobject = [n: number]\n.decl a(v: pyobject)\na([1]).")
    assert list(program.run()["a"]) == [((1,),)]
