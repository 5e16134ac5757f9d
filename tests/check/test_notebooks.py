import ast
import json

import pytest

from analyzer.project.files.notebooks import notebook_code


def notebook(*cells, **metadata):
    listed = [
        {"cell_type": "markdown" if each.startswith("# ") else "code", "source": each.splitlines(keepends=True)}
        for each in cells
    ]
    return json.dumps({"cells": listed, "metadata": metadata, "nbformat": 4}, indent=1)


FLOW = notebook("# Title", "%load_ext x\nimport os, flask\nq = flask.request.args['q']", "!ls\n\nos.system(q)")


def test_a_finding_has_its_cell_and_line(write, analyze):
    # A notebook does not hide the library of its name.
    write({"flask.ipynb": FLOW})
    (finding,) = json.loads(analyze("check", "--format", "json").out)["findings"]
    assert [finding[key] for key in ("file", "cell", "line", "column")] == ["flask.ipynb", 3, 3, 1]
    assert (finding["proof"][0]["cell"], finding["proof"][0]["line"]) == (2, 3)
    text = analyze("check", "flask.ipynb").out
    assert text.startswith("flask.ipynb:cell 3:3:1: error") and "3 | os.system(q)" in text
    assert "flask.ipynb:cell 3" in analyze("check", "--format", "html").out


def test_code_hosts_get_the_line_of_the_json(write, analyze):
    write({"a.ipynb": FLOW})
    (result,) = json.loads(analyze("check", "--format", "sarif").out)["runs"][0]["results"]
    line = result["locations"][0]["physicalLocation"]["region"]["startLine"]
    assert "os.system(q)" in FLOW.splitlines()[line - 1]
    assert result["message"]["text"].startswith("cell 3, line 3: ")
    assert f",line={line}," in analyze("check", "--format", "github").out


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        ("if a:\n    !echo 'it \\\n  goes on\nb", "if a:\n    pass\nb"),
        ("x = (a\n     % b\n     %c\n     != d)", "x = a % b % c != d"),
        ('s = """(\n!kept\n"""\n%magic', "s = '(\\n!kept\\n'\npass"),
        ("%%bash\nrm -r $x", ""),
        ("%%time\nf()", "pass\nf()"),
        ("%time x = f()\nlen?", "x = f()\npass"),
        ("x = !ls\ny = a %b", "x = __import__('IPython')\ny = a % b"),
    ],
)
def test_only_the_commands_of_ipython_are_passed_over(cell, code):
    assert ast.unparse(ast.parse(notebook_code(notebook(cell).encode()))) == code


def test_another_kernel_has_no_python(write, found):
    write({"a.ipynb": notebook("x <- c(1) %>% f", kernelspec={"language": "R"})})
    assert found() == []


@pytest.mark.parametrize(
    "text",
    ["", "[]", '{"nbformat": 3}', '{"nbformat": 4, "cells": [1]}', '{"nbformat": 4, "cells": [{"source": [1]}]}'],
)
def test_a_damaged_notebook_is_a_finding(write, found, text):
    write({"a.ipynb": text, "b.py": ""})
    assert found() == [("check/unreadable-file", "a.ipynb", 1)]
