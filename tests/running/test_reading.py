"""Delimited text: its options, its values, and the forms in which people save it."""

import codecs
import gzip
import random
from pathlib import Path

import pytest

from analyzer.io import streams

PERSON = "name: symbol, age: number"
CLEAN = "Ann Lee\t41\nJosé\t-7\nbob\t0\n"
TREES = """
.type List = [head: symbol, tail: List]
.type Tree = Leaf {} | Node {left: Tree, label: symbol, weight: float, right: Tree}
"""

SAVED = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "joined files": "".join(f"\ufeff{line}\n" for line in CLEAN.splitlines()),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-le"),
    "UTF-32": CLEAN.encode("utf-32"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CRCRLF": CLEAN.replace("\n", "\r\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "UTF-16 with CRLF": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "no last newline": CLEAN.rstrip("\n"),
    "end-of-file mark": CLEAN + "\x1a",
    "blank lines": "\n" + CLEAN.replace("\n", "\n\n  \n\r\n"),
    "empty cells": CLEAN + "\t\n\t\t\n",
    "trailing separators": CLEAN.replace("\n", "\t\n"),
    "padded numbers": CLEAN.replace("\t", "\t ").replace("\n", " \n"),
    "gzip": gzip.compress(CLEAN.encode()),
    "gzip of UTF-16": gzip.compress(CLEAN.encode("utf-16")),
}


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr(streams, "HEAD_BYTES", 16)
    monkeypatch.setattr(streams, "BLOCK_BYTES", 7)


@pytest.mark.parametrize("form", SAVED)
def test_a_saved_file_reads_as_the_clean_one(copy, form):
    assert copy(PERSON, SAVED[form]).result() == CLEAN


@pytest.mark.parametrize("form", SAVED)
def test_blocks_may_end_anywhere(copy, small_blocks, form):
    assert copy(PERSON, SAVED[form]).result() == CLEAN


def test_a_last_symbol_keeps_no_carriage_return_and_blank_lines_make_no_symbol(copy):
    assert copy("word: symbol", "one\r\n\r\ntwo \r\n\nthree\r").result() == "one\nthree\ntwo \n"


@pytest.mark.parametrize(
    ("options", "facts"),
    [
        ('delimiter=","', CLEAN.replace("\t", ",")),
        ('delimiter=" | "', CLEAN.replace("\t", " | ")),
        ('delimiter="→"', CLEAN.replace("\t", "→")),
        (r'delimiter="\t"', CLEAN),
        ("headers=true", "who\thow old\n" + CLEAN),
        ("headers=true", "\ufeff\r\nname\tage\r\n" + CLEAN),
        ('columns="2:0"', "41\tx\tAnn Lee\n-7\t\tJosé\tmore\n0\ty\tbob\n"),
        ("rfc4180=true", '"Ann Lee",41\r\nJosé,"-7"\r\n"bob","0"'),
        ("rfc4180=true, headers=true", '"full\nname",age\n' + CLEAN.replace("\t", ",")),
        ('rfc4180=true, columns="0:1"', 'Ann Lee,41,"a\nb"\nJosé,-7\nbob,0,c\n'),
    ],
)
def test_options(copy, options, facts):
    assert copy(PERSON, facts, options).result() == CLEAN


def test_numbers_of_every_length_and_form(copy):
    numbers = sorted({sign * int("1234567890"[:length]) for length in range(1, 11) for sign in (1, -1)})
    facts = [*map(str, numbers), "2147483647", "-2147483648", "+5", "0000000000007", "0x1F", "0b101", "0"]
    expected = sorted({*numbers, 2147483647, -2147483648, 5, 7, 31, 0})
    assert copy("n: number", "\n".join(facts)).result().split() == list(map(str, expected))
    assert copy("n: unsigned", "4294967295\n0xFFFFFFFE\n3\n").result() == "3\n4294967294\n4294967295\n"


def test_floats(copy):
    facts = "0.1\n-2.5e3\n1e-40\ninf\n-inf\n16777217\n.5\n3.\n-0\n"
    expected = "-inf -2500 -0 9.9999461e-41 0.100000001 0.5 3 16777216 inf"
    assert copy("f: float", facts).result().split() == expected.split()


def test_a_float_is_rounded_once(copy):
    """As a double the first is exactly halfway between two floats, though it is nearer to the greater."""
    assert copy("f: float", "1.000000059604644775390626\n").result() == "1.00000012\n"


def test_records_and_branches(copy):
    facts = 'nil\t$Leaf()\n[ a,["b, ]\\"c" ,nil] ]\t$Node($Leaf, x y, 1.5, $Leaf )\n'
    expected = 'nil\t$Leaf\n[a, [b, ]"c, nil]]\t$Node($Leaf, x y, 1.5, $Leaf)\n'
    assert copy("l: List, t: Tree", facts, types=TREES).result() == expected


def test_commas_inside_records_and_brackets_separate_no_fields(copy):
    facts = "$Node($Leaf, a, 1, $Leaf),f[1,2],[x, nil]\n$Leaf,g[,nil\n"
    expected = "$Leaf\tg[\tnil\n$Node($Leaf, a, 1, $Leaf)\tf[1,2]\t[x, nil]\n"
    assert copy("t: Tree, s: symbol, l: List", facts, 'delimiter=","', types=TREES).result() == expected


def test_records_nest_to_any_depth(copy):
    rows = ["[a, " * 300_000 + f"[{last}, nil]" + "]" * 300_000 + "\n" for last in "cb"]
    assert copy("l: List", "".join(rows), types=TREES).result() == rows[1] + rows[0]


@pytest.mark.parametrize(("facts", "expected"), [("", ""), ("()\n", "()\n"), ("\n", "()\n")])
def test_a_relation_without_columns(copy, facts, expected):
    assert copy("", facts).result() == expected


@pytest.mark.parametrize("has_small_blocks", [False, True])
def test_rfc4180_keeps_any_symbol(copy, request, has_small_blocks):
    if has_small_blocks:
        request.getfixturevalue("small_blocks")
    facts = '"","nil"\n"""a"", b","[""\\""\\\\, ]"", nil]"\n"one\r\n\r\n""two""\nthree and more","[""x\ny"", nil]"\n'
    assert copy("s: symbol, l: List", facts, "rfc4180=true", types=TREES, output="rfc4180=true").result() == facts


@pytest.mark.parametrize("jobs", ["1", "4"])
def test_a_large_file_with_every_kind_of_line(copy, monkeypatch, jobs):
    monkeypatch.setattr(streams, "BLOCK_BYTES", 300_000)
    chance = random.Random(1)
    rows = {
        ("é" * chance.randrange(2) + "x" * chance.randrange(1, 20), chance.randrange(-(2**31), 2**31) >> shift)
        for shift in range(31)
        for _ in range(2000)
    }
    facts = "".join(f"{name}\t{age}" + chance.choice(["\n", "\n", "\r\n", "\n\n"]) for name, age in rows)
    expected = [f"{name}\t{age}" for name, age in sorted(rows)]
    assert copy(PERSON, facts, "", "-j", jobs).result().splitlines() == expected


def test_symbols_are_numbered_in_the_order_of_the_file(run):
    program = f"{TREES}.decl r(a: symbol, l: List)\n.input r\n.decl o(n: number, a: symbol)\n.output o\n"
    run(program + "o(ord(a), a) :- r(a, _); r(_, [a, _]).", files={"r.facts": "z\t[y, nil]\né\t[x, nil]\n"})
    assert [line[-1] for line in Path("o.csv").read_text("utf-8").splitlines()] == list("zyéx")
