import gzip
from pathlib import Path

import pytest

from analyzer import AnalyzerError, read_table

CSV = 'town,people,area\n"Århus, DK",290598,99.4\nBath,94092,29\n'
COLUMNS = {"town": "symbol", "people": "number", "area": "double"}
ROWS = [("Århus, DK", 290598, 99.4), ("Bath", 94092, 29.0)]
OBJECTS = '{"town": "Århus, DK", "people": 290598, "area": 99.4}', '{"area": 29, "town": "Bath", "people": 94092}'
SEMICOLONS = "town;people;area\nÅrhus, DK;290598;99,4\nBath;94092;29\n"


def read(content, name="table.csv", **options):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_table(name, **options)


@pytest.mark.parametrize(
    ("name", "content", "options"),
    [
        ("t.csv", CSV, {}),
        ("t.csv", CSV.replace("\n", "\r\n").encode("utf-8-sig"), {}),
        ("t.csv", CSV.replace("\n", "\r").encode("utf-16"), {}),
        ("t.csv", CSV.encode("cp1252"), {"encoding": "cp1252"}),
        ("t.csv.gz", gzip.compress(CSV.encode()), {}),
        ("t.csv", "\n" + CSV.replace("\n", ",,\n") + ",,\n\nBath,94092,29", {}),
        ("t.csv", 'town, people, area\n"Århus, DK", 290598, 99.4\nBath, 94092, 29\n', {}),
        ("t.csv", "Towns, 2024\n\n" + CSV, {"skip": 2}),
        ("t.csv", "sep=;\n" + SEMICOLONS, {"decimal": ","}),
        ("t.csv", SEMICOLONS.replace("99,4", "99.4"), {}),
        ("t.tsv", SEMICOLONS.replace(";", "\t"), {"decimal": ","}),
        ("t.csv", CSV + "Ys,NA,1\nUr,,2\n", {"drop_missing": True}),
        ("t.json", f"[{', '.join(OBJECTS)}]", {}),
        ("t.txt", "\n".join(OBJECTS), {}),
        ("t.json", f'{{"total": 2, "items": [{", ".join(OBJECTS)}]}}'.encode("utf-16"), {}),
        ("t.json", '{"town": ["Århus, DK", "Bath"], "people": [290598, 94092], "area": [99.4, 29]}', {}),
        ("t.json", '[["town","people","area"], ["Århus, DK",290598,99.4], ["Bath",94092,29]]', {"header": True}),
    ],
)
def test_one_table_however_it_is_saved(name, content, options):
    table = read(content, name, **options)
    assert table.columns == COLUMNS and list(table) == ROWS


@pytest.mark.parametrize(
    ("cells", "kind", "values"),
    [
        ("1 -2 +3", "number", [1, -2, 3]),
        ("1 2147483648", "long", [1, 2**31]),
        ("1 1e3 .5", "double", [1.0, 1000.0, 0.5]),
        ("01234 99", "symbol", ["01234", "99"]),
        ("1 99999999999999999999", "symbol", ["1", "99999999999999999999"]),
        ("1 one two NA", "symbol", ["1", "one", "two", "NA"]),
        ("2024-01-31 1_000 10.0.0.1", "symbol", ["2024-01-31", "1_000", "10.0.0.1"]),
    ],
)
def test_types_lose_nothing(cells, kind, values):
    table = read("\n".join(["value", *cells.split()]))
    assert table.columns == {"value": kind} and [value for (value,) in table] == values


@pytest.mark.parametrize(
    ("last_line", "doubt"),
    [("Ys,#DIV/0!,1", 'because of "#DIV/0!"'), ("Total,384690,128.4", "a total"), ("Ys ,1,1", 'spaces in "Ys "')],
)
def test_what_is_probably_not_meant_gets_a_warning(last_line, doubt):
    with pytest.warns(UserWarning, match=f"{doubt}.*\n  --> table.csv:4"):
        assert len(read(CSV + last_line)) == 3


def test_headings_become_names():
    table = read("Unit price (€),count,,1st,Größe,a,a\n1,2,3,4,5,6,7\n")
    assert list(table.columns) == ["Unit_price", "count_", "c3", "c1st", "Gro_e", "a", "a_2"]


def test_files_without_a_header():
    with pytest.warns(UserWarning, match="read as a row"):
        assert list(read("a,1\nb,2\n")) == [("a", 1), ("b", 2)]
    assert read("a,b\nc,d\n", header=False).columns == {"c1": "symbol", "c2": "symbol"}
    assert list(read('"a"\tb,c\n', "edge.facts")) == [('"a"', "b,c")]


def test_nested_json():
    table = read('[{"id": 1, "owner": {"name": "a"}, "tags": ["x"], "open": true}]', "t.json")
    assert list(table.columns) == ["id", "owner_name", "tags", "open"] and list(table) == [(1, "a", '["x"]', "true")]


def test_given_types():
    assert list(read(CSV, types={"people": "symbol", "area": "float"}))[1] == ("Bath", "94092", 29.0)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("t.csv", "", "has no rows"),
        ("t.csv", CSV.encode("cp1252"), r't.csv:2: byte 0xC5 .* `encoding="cp1252"`'),
        ("t.csv", "Towns,,\n" + CSV, r"title(?s:.*)`skip=1`"),
        ("t.csv", "Towns\n\n" + CSV, r"title(?s:.*)`skip=2`"),
        ("t.csv", CSV + "Ys,1\n", r"has 2 values, but line 1 has 3\n  --> t.csv:4"),
        ("t.csv", CSV + CSV, "repeats the header\n  --> t.csv:4"),
        ("t.csv", CSV + '"Ys,1,2\n', "never closed\n  --> t.csv:4"),
        ("t.csv", CSV + "Ys,,1\n", "`people` has no value here\n  --> t.csv:4"),
        ("t.csv", CSV + 'Ys,"1,200",1\n', 'has "1,200"\n  --> t.csv:4'),
        ("t.csv", CSV + "Ys,1,1e999\n", "out of range"),
        ("t.csv", SEMICOLONS, 'give `decimal=","`'),
        ("t.csv", b"PK\x03\x04", "a spreadsheet"),
        ("t.csv", ",".join(["a"] * 65), "has 65 columns"),
        ("t.json", '[{"a": 1},\n {"a": }]', "t.json:2:8"),
        ("t.json", '[{"a": "x"}, {"b": "y"}]', "`a` has no value here\n  --> t.json, row 2"),
        ("t.json", '[{"a": 1}, {"a": "2"}]', 'needs a number, but has "2"'),
        ("t.json", '[{"a": 1, "a": 2}]', 'the key "a" twice'),
        ("t.json", "[[1, 2], [3]]", "row 2 is an array of 1 value"),
        ("t.json", '{"a": [[1]], "b": [[2]]}', "several tables"),
        ("t.json", "[" * 100_000, "nested too deep"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_doubtful_files_are_refused_with_their_cause(name, content, message):
    with pytest.raises(AnalyzerError, match=message):
        read(content, name)


@pytest.mark.filterwarnings("error")
def test_a_point_that_may_mark_thousands_gets_a_warning():
    Path("t.csv").write_text("city;km\nOslo;838\nRome;1.184\n")
    with pytest.warns(UserWarning, match=r'"1.184" in column `km` was read as a fraction.*\n  --> t.csv:3'):
        assert list(read_table("t.csv")) == [("Oslo", 838.0), ("Rome", 1.184)]
    assert len(read_table("t.csv", types={"km": "double"})) == 2
    Path("t.csv").write_text("city;km\nOslo;0.838\nRome;1.184\n")
    assert len(read_table("t.csv")) == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[{"a": 1},\n]', "no comma before"),
        ('[{"a": 1, }]', "no comma before"),
        ('// cities\n[{"a": 1}]', "no comments"),
        ('```json\n[{"a": 1}]\n```', "Markdown fence"),
    ],
)
def test_what_json_does_not_allow_is_named(text, cause):
    Path("t.json").write_text(text)
    with pytest.raises(AnalyzerError, match=cause):
        read_table("t.json")


def test_a_null_among_numbers_is_nan_and_is_said():
    text = '[{"name": "a", "power": 130}, {"name": "b", "power": null}]'
    with pytest.warns(UserWarning, match="`power` has no value in 1 row"):
        table = read(text, "cars.json")
    assert table.columns["power"] == "double"
    assert repr(list(table)) == "[('a', 130.0), ('b', nan)]"
    assert list(read(text, "cars.json", drop_missing=True)) == [("a", 130)]
    with pytest.raises(AnalyzerError, match="has no value here"):
        read(text, "cars.json", types={"power": "number"})
