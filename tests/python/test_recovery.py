"""Valid code that libcst refuses is read, and a broken file loses only its broken statements."""

import re

import pytest

from analyzer.facts.python.extract import extract_model, extract_module
from analyzer.facts.python.reading import recovery
from analyzer.facts.python.tables import ExtractionError


def read(source):
    """The fault, and the line and column of each call of `mark`."""
    data = source if isinstance(source, bytes) else source.encode()
    facts = extract_module(data, path="main.py", module="main", is_package=False)
    rows = [row.split("\t") for row in facts.tables.get("expression", b"").decode().split("\n")[:-1]]
    return facts.fault, sorted((int(row[2]), int(row[3])) for row in rows if row[4] == "mark()")


def marks(source):
    text = source.decode("latin-1") if isinstance(source, bytes) else source
    lines = enumerate(text.split("\n"), 1)
    return [(number, found.start() + 1) for number, line in lines for found in re.finditer(r"mark\(\)", line)]


VALID = {
    "lone backslash": "\\\ndef go():\n    mark()\n",
    "backslashes in indentation": "if a:\n  \\\n      mark()\n\\\n  mark()\n\\\n\nmark()\n",
    "backslash after a tab": "if a:\n\t\\\n mark()\n        mark()\n",
    "keyword glued to a bracket": "x = None if 0 else(lambda: mark())\n",
    "keyword glued to a number": "x = 1if mark()else 0xfor mark()\n",
    "newer Unicode": "\U0002ebf1 = mark()\n",
    "form feeds": "match x:\n\f    case 1:\n \f        mark()\n",
    "tabs, then spaces": "match x:\n    case 1:\n\t        mark()\n",
    "bracketed targets": "(a): int = mark()\nif b: ((c.d)): int; (\n e[mark()] # (\n): 't' = mark()\n",
    "base after a keyword": "class A(B, key=mark(), *[mark()], **more): mark()\n",
    "joined templates": "x = t'{mark()}' t'{mark()}'\n",
    "thousands of strings": "x = (" + "'a' " * 3500 + "f'{mark()}'.format(mark()))\n",
    "nested quotes": '\\\nx = f"{a["("]:#x} {mark()}"\n\\\nmark()\n',
    "a strict codec": b"# coding: idna\nmark()\n",
    "bad bytes in a comment": b"mark()  # caf\xe9\nmark()\n",
}


@pytest.mark.parametrize("source", VALID.values(), ids=VALID)
def test_valid_code_is_read_in_place(source):
    assert read(source) == (None, marks(source))


def test_rewording_leaves_strings_alone():
    facts = extract_module(b"(a): int = b['t']\n", path="main.py", module="main", is_package=False)
    assert facts.tables["constant_text"] == b"='t'\tt\n"


@pytest.mark.parametrize(
    ("source", "line", "reason"),
    [
        ("mark()\nprint 'a'\nmark()\n", 2, r"syntax error.*\(line 2 is left out\)"),
        ("x = (1,\n     2\n\nmark()\ndef f(): mark()\n", 1, r"`\(` is never closed \(lines 1-2 are"),
        ("f(a,\n  b[1,\n  c)\nmark()\n", 2, r"`\[` is never closed \(lines 1-3 are"),
        ("f(1,\n  'a)\nmark()\n", 2, "`'` is never closed"),
        ("mark()\nx = '''\nlost()\n", 2, "never closed .lines 2-3 are"),
        ("def f():\n    x = = 1\n    mark()\n    y = $\n", 2, "lines 2, 4 are"),
        ("if x = 1:\n    mark()\nelse:\n    mark()\n", 1, "line 1 is"),
        ("try:\n    mark()\nexcept A B:\n    mark()\n", 3, "line 3 is"),
        ("try:\n    mark()\nmark()\n", 3, "line 1 is"),
        ("def f():\nmark()\n", 2, "indented block"),
        ("class A:\n    @a\n    def f(:\n        lost()\n    def g(self): mark()\n", 3, "lines 2-4 are"),
        ("def f():\n    mark()\n=======\n    mark()\n", 3, "line 3 is"),
        ("mark()\n    lost()\nmark()\n", 2, "line 2 is"),
        ("if x:\n\tmark()\n        z = 2\n", 3, "tabs and spaces"),
        (b"mark()\n\ny = '\xe9'\nmark()\n", 3, "0xe9 is not valid utf-8"),
        (b"mark()\ny\0\nmark()\n", 2, "null byte"),
    ],
)
def test_a_broken_file_keeps_its_other_statements(source, line, reason):
    fault, found = read(source)
    assert (fault.line, found) == (line, marks(source))
    assert re.search(reason, fault.reason), fault.reason


def test_too_many_faults_lose_the_rest_and_say_so(monkeypatch):
    monkeypatch.setattr(recovery, "_MOST_REREAD", 10)
    fault, found = read("$\nmark()\n$\nmark()\n")
    assert found == [(2, 1)]
    assert fault.reason.endswith("(lines 1, 3-4 are left out)")


def test_a_broken_model_is_refused():
    with pytest.raises(ExtractionError, match="line 3: syntax error"):
        extract_model(b"# model format 1\nx = 1\n$\n", module="library")
