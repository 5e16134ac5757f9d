"""A file that is not what the program says gets its name, the line and the probable cause."""

import gzip
import random
from pathlib import Path

import pytest

from analyzer.io import streams

PERSON = "name: symbol, age: number"
CALL = "caller: symbol, callee: symbol"
TYPES = ".type Pair = [n: number, s: symbol]\n.type Tree = Leaf {} | Node {left: Tree, pair: Pair}"


@pytest.mark.parametrize(
    ("columns", "options", "facts", "line", "cause"),
    [
        (PERSON, "", "ann,41\nbob,7\n", 1, 'probably commas; give `.input r` `delimiter=","`'),
        (PERSON, "", "ann, 41\n", 1, 'delimiter=", "'),
        (PERSON, "", "Ann Lee;41\n", 1, "probably semicolons"),
        (PERSON, "", "ann 41\n", 1, "probably spaces"),
        (PERSON, "", "ann\t41\nbob    7\n", 2, "aligned with spaces"),
        (PERSON, "rfc4180=true", "ann\t41\n", 1, "probably tabs"),
        (PERSON, "", "sep=;\nann;41\n", 1, "a spreadsheet added this line"),
        (PERSON, "headers=true", "sep=;\nname;age\n", 1, "note of the separator"),
        (PERSON, "", "who\tyears\nann\t41\n", 1, "header; add `headers=true`"),
        (PERSON, "", "ann\t41\nname\tage\n", 2, "repeated header"),
        (CALL, "", "\nCaller\tCallee\nmain\tstop\n", 2, "probably a header"),
        ("x: symbol, y: symbol", "", "x\ty\nann\tbob\n", 1, "probably a header"),
        ("word: symbol", "", "word\none\n", 1, "probably a header"),
        (PERSON, "", "Staff list\nann\t41\n", 1, "title row"),
        (CALL, "", "All calls\nmain\tstop\n", 1, "title row"),
        (CALL, "", "All calls\t\ncaller\tcallee\nmain\tstop\n", 2, "delete any title"),
        (PERSON, "headers=true", "Staff\nname\tage\nann\t41\n", 2, "delete the title"),
        (PERSON, "", "# staff\nann\t41\n", 1, "comment"),
        (PERSON, "", 'r("ann", 41).\n', 1, "Datalog syntax"),
        (PERSON, "", '[["ann", 41]]\n', 1, "IO=jsonfile"),
        (PERSON, "", "ann\t41\nJosé\t7\n".encode("cp1252"), 2, "legacy code page"),
        (PERSON, "", b"ann\t41\n\xed\xa0\x80\t7\n", 2, "not valid UTF-8"),
        (PERSON, "", "ann\t41\nb\0b\t7\n", 2, "NUL"),
        (PERSON, "headers=true", "na\0me\tage\nann\t41\n", 1, "NUL"),
        pytest.param(PERSON, "", "ann\t41\n" * 20000 + "b\0b\t7\nann\t41\n", 20001, "NUL", id="late NUL"),
        (PERSON, "", "ann\t41\n\nbob\n", 3, "2 columns, but the line has 1 field"),
        (PERSON, "", "ann\t41\nbo", 2, "cut short"),
        (PERSON, "", "ann\t41\t1\t2\n", 1, "2 columns, but the line has 4 fields"),
        (PERSON, 'columns="0:3"', "ann\t41\n", 1, "needs 4 fields"),
        ("", "", "ann\n", 1, "0 columns, but the line has 1 field"),
        (PERSON, "", "ann\t2147483648\n", 1, "out of range"),
        (PERSON, "", "ann\t-2147483649\n", 1, "out of range"),
        (PERSON, "", "ann\t18446744073709551617\nbob\t1000000\n", 1, "out of range"),
        ("n: unsigned", "", "1\n-1\n1000000000\n", 2, "from 0 to 4294967295"),
        ("n: unsigned", "", "4294967296\n", 1, "out of range"),
        ("f: float", "", "1e39\n", 1, "out of range"),
        ("f: float", "", "1e-60\n", 1, "out of range"),
        ("f: float", "", "1,5\n", 1, "decimal comma"),
        (PERSON, "", "ann\t1,200\n", 1, "without separators"),
        (PERSON, "", "ann\t41.5\n", 1, "declare the column as `float`"),
        (PERSON, "", "ann\t41\nbob\t\n", 2, "is empty"),
        (PERSON, "", "ann\tNA\nbob\t7\n", 1, "the value is missing"),
        (PERSON, "headers=true", "name\tage\nann\tabout 41\nbob\t7\n", 2, "write plain digits"),
        (PERSON, "", "ann\t41\nbob\t7kg\n", 2, 'needs a number, but has "7kg"'),
        (PERSON, 'delimiter=","', '"Lee, Ann",41\n', 1, "rfc4180=true"),
        (PERSON, "rfc4180=true", '"a\nb",1\n"ann,41\nbob,7\n', 3, "never closed"),
        (PERSON, "rfc4180=true", '"a "b" c",1\n', 1, "written twice"),
        (PERSON, "rfc4180=true", '"a\nb",x1\n', 2, "needs a number"),
        ("p: Pair", "", "[1, a]\n[2, b\n", 2, "expected `]`"),
        ("p: Pair", "", "[1, a] b\n", 1, "expected nothing more"),
        ("p: Pair", "", "[4294967296, a]\n", 1, "a number of 32 bits"),
        ("t: Tree", "", "$Leaf\n$Twig\n", 2, "a branch of the type"),
    ],
)
def test_refused(copy, columns, options, facts, line, cause):
    error = copy(columns, facts, options, types=TYPES).error()
    assert f"--> r.facts:{line}\n" in error
    assert cause in error
    assert not Path("r.csv").exists()


def test_the_whole_message(copy):
    assert copy(PERSON, "ann\t41\nbob\t1,200\n").error() == (
        'error: column `age` of `r` needs a number, but has "1,200"\n'
        "  --> r.facts:2\n"
        " 2 | bob ⇥ 1,200\n"
        "   |       ^\n"
        "   = help: write the number without separators, and any decimals after a point\n"
    )


@pytest.mark.parametrize(
    ("columns", "options", "facts", "line", "doubt"),
    [
        (CALL, "", "source\ttarget\nmain\tstop\n", 1, "looks like a header"),
        (CALL, "", "caller\tcallee\ncallee\tstop\n", 1, "looks like a header"),
        (CALL, "", "All calls\t\nmain\tstop\nstop\texit\n", 1, "looks like a title"),
        (CALL, "", "main\tstop\n\t\n", 2, "only separators"),
        (CALL, "", '"main"\t"stop"\n', 1, "the quotes"),
        (CALL, 'delimiter=","', "main, stop\nstop, exit\n", 1, "the spaces"),
        (PERSON, "headers=true", "ann\t41\nbob\t7\n", 1, "skipped as a header"),
    ],
)
def test_read_with_a_warning(copy, columns, options, facts, line, doubt):
    ran = copy(columns, facts, options)
    assert ran.status == 0
    assert ran.err.startswith("warning: ") and f"--> r.facts:{line}\n" in ran.err and doubt in ran.err
    assert copy(columns, facts, options, "-w").err == ""


def test_facts_that_only_resemble_a_header_are_kept(copy):
    assert copy("a: symbol, b: symbol", "a\tb\nb\tc\n").result() == "a\tb\nb\tc\n"
    assert copy(CALL, "caller\tcallee\n", "headers=false").result() == "caller\tcallee\n"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (gzip.compress(b"ann\t41\n" * 100)[:-12], "cut short or damaged"),
        (b"PK\x03\x04\x14\x00", "spreadsheet"),
        (b"SQLite format 3\x00\x10", "IO=sqlite"),
        ("ann\t41\n".encode("utf-16")[:-1], "cut short"),
    ],
)
def test_files_that_are_not_text(copy, content, cause):
    error = copy(PERSON, content).error()
    assert "r.facts" in error and cause in error


@pytest.mark.parametrize("jobs", ["1", "4"])
def test_the_first_bad_line_is_the_one_reported(copy, monkeypatch, jobs):
    monkeypatch.setattr(streams, "BLOCK_BYTES", 500_000)
    lines = ["name\tage", *(f"person {n}\t{n}" if n % 7 else "" for n in range(2, 100_000))]
    lines[54_320::1000] = ["wrong"] * len(lines[54_320::1000])
    assert "--> r.facts:54321\n" in copy(PERSON, "\n".join(lines), "headers=true", "-j", jobs).error()


def test_messages_stay_short_and_inert(copy):
    error = copy(PERSON, "ann\t41\nbob\t\x1b[2J" + "9" * 100_000 + "\n").error()
    assert len(error) < 600 and "\x1b" not in error


SAMPLES = [
    ("s: symbol, n: number, u: unsigned, f: float", "", "é\t-12\t0x1F\t1.5e3\nb\t123456789\t4\t.5\n" * 2),
    ("p: Pair, t: Tree", 'delimiter=","', '[1, "a\\"b"],$Node($Leaf, [2, c])\nnil,$Leaf\n'),
    ("s: symbol, p: Pair", "rfc4180=true, headers=true", 's,p\r\n"a ""b""\nc","[1, ""x""]"\r\nd,nil\r\n'),
    ("s: symbol, t: symbol", 'delimiter=", ", columns="2:0"', "a[1, 2], b, c\nd, e, f, g\n"),
    ("f: float, t: Tree", "IO=jsonfile", '[[1.5, ["$Node", ["$Leaf"], [1, "a"]]],\n{"f": 2, "t": {"$": "Leaf"}}]'),
]
PIECES = [*(bytes([byte]) for byte in b'\t\n\r ,"[]()$\\-.e09{}:\0\xff\xc3\x1a'), b"\xef\xbb\xbf", b"nil", b"null", b""]


@pytest.mark.parametrize(("columns", "options", "sample"), SAMPLES)
def test_damaged_files_are_read_or_refused(copy, columns, options, sample):
    chance, statuses = random.Random(columns), set()
    for _ in range(120):
        facts = bytearray(sample.encode())
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(len(facts) + 1)
            facts[start : start + chance.choice([0, 0, 1, 1, 3, 20])] = chance.choice(PIECES)
        ran = copy(columns, facts, options, "-w", types=TYPES)
        assert ran.status == 0 or "r.facts" in ran.error(), facts
        statuses.add(ran.status)
    assert statuses == {0, 2}


def test_a_header_in_another_order_is_read_by_name(copy):
    assert copy(CALL, "Callee\tcaller\nstop\tmain\n", "headers=true").result() == "main\tstop\n"
    assert copy(CALL, "callee\tcaller\t\nstop\tmain\t\n", "headers=true").result() == "main\tstop\n"
    assert copy(PERSON, "age\tname\n41\tann\n", "headers=true").result() == "ann\t41\n"
    assert "r.facts:3" in copy(PERSON, "age\tname\n41\tann\n7\tbob\textra\n", "headers=true").error()
