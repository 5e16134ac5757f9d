"""Python's reader of delimited text agrees with the engine's, and with the standard library's."""

import csv
import io
import random

import pytest

from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database
from analyzer.engine.delimited import Layout, load_lines
from analyzer.io.delimited.reading import Dialect, read_rows


def texts(pieces, count):
    choose = random.Random(1)
    return ("".join(choose.choices(pieces, k=choose.randrange(1, 12))) for _ in range(count))


@pytest.mark.parametrize("skips_spaces", [False, True])
def test_rows_lines_and_faults_are_those_of_the_csv_module(skips_spaces):
    for text in texts(["a", ",", ",", '"', '"', " ", "\n", "\r\n", "\r"], 5000):
        reader = csv.reader(io.StringIO(text, newline=""), skipinitialspace=skips_spaces, strict=True)
        expected, line = [], 1
        try:
            for fields in reader:
                expected += [(line, fields)] * bool("".join(fields).strip())
                line = reader.line_num + 1
        except csv.Error as error:
            expected.append((line, "open quote" if "end of data" in str(error) else "text after quote"))
        found = []
        for row in read_rows(text, Dialect(",", True, skips_spaces, ends_at_return=True)):
            found.append((row.line, row.fault or row.fields))
            if row.fault:
                break
        assert found == expected, repr(text)


@pytest.mark.parametrize("delimiter", [",", "::"])
def test_fields_and_faults_are_those_of_the_engine(delimiter):
    program = compile_source(".decl r(a: symbol, b: symbol)")
    outcomes = set()
    for field in texts(["a", "b", '"', '"', delimiter, "\n", " "], 600):
        text = f"x{delimiter}{field}\r\n"
        rows = list(read_rows(text, Dialect(delimiter, True)))
        if any(len(row.fields) != 2 for row in rows) or any(not row.fields[0].strip() for row in rows):
            continue
        with Database(program, threads=1) as database:
            loaded = load_lines(database, "r", text.encode(), Layout(delimiter, rfc4180=True))
            fault = next((row.fault for row in rows if row.fault), None)
            if loaded.problem and loaded.problem.fault == "too few fields":
                # Python passes over a line that holds only an empty quoted field.
                assert not text[loaded.problem.row_start :].partition("\n")[0].strip('" \r'), repr(text)
                continue
            assert (loaded.problem and loaded.problem.fault) == fault, repr(text)
            if not fault:
                assert {row for row in database.rows("r") if row[0].strip()} == {tuple(row.fields) for row in rows}
            outcomes.add(fault)
    assert outcomes == {None, "open quote", "text after quote"}
