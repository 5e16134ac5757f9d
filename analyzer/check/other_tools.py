"""The comments that teams have written for Bandit, Ruff, Flake8, mypy and Pyright, and our rules that they speak of."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

MARKS = re.compile(rb"nosec|(?i:noqa): ?[^\n]*S\d|(?:type|ty|pyright|pyrefly): ?ignore")
# Bandit's tests, whose numbers are also those of the `S` rules of Ruff and Flake8.
_NUMBERS = {
    "all-interfaces": (104,),
    "autoescape-off": (701,),
    "cleartext-protocol": (312, 321, 401, 402),
    "code-injection": (102, 307),
    "command-injection": (601, 602, 603, 604, 605, 606, 609),
    "debug-mode": (201,),
    "fast-password-hash": (303, 324),
    "hardcoded-secret": (105, 106, 107),
    "insecure-temp-file": (108, 306),
    "loose-permissions": (103,),
    "path-traversal": (202,),
    "sql-injection": (608, 610, 611),
    "ssrf": (310,),
    "stored-xss": (308, 703, 704),
    "unsafe-deserialization": (301, 302, 506, 614),
    "unverified-host-key": (507,),
    "unverified-tls": (323, 501),
    "weak-cipher": (304, 305, 502, 503),
    "weak-hash": (303, 324),
    "weak-key": (505,),
    "weak-random": (311,),
    "xss": (308, 701, 702, 703, 704),
    "xxe": (313, 314, 315, 316, 317, 318, 319, 320),
}
_BUILT_QUERY = 608
_NOSEC = re.compile(r"#\s*nosec\b(?P<rest>[^#]*)")
_NOQA = re.compile(r"#\s*(?P<tool>(?:ruff|flake8):\s*)?(?i:noqa):\s*(?P<codes>(?:[A-Z]+\d+[,\s]*)+)")
_TYPE_IGNORE = re.compile(r"#\s*(?P<tool>type|ty|pyright|pyrefly):\s*ignore(?![\w-])")


class Silence(NamedTuple):
    """`word` is a rule or a family. With `is_on_the_way`, the other tool reports an earlier line than we do."""

    word: str
    written: str
    is_for_file: bool = False
    is_on_the_way: bool = False


def silences(comment: str, precedes_all_code: bool) -> Iterator[Silence]:
    if nosec := _NOSEC.search(comment):
        numbers = re.findall(r"\bB(\d{3})\b", nosec["rest"])
        yield from _numbered(numbers, nosec[0])
        # A word with an underscore names one of Bandit's tests.
        if not numbers and not re.match(r"[:\s]*[a-z]+_\w+\s*(,|$)", nosec["rest"]):
            yield Silence("security", nosec[0].strip())
            yield from _numbered([str(_BUILT_QUERY)], nosec[0])
    if noqa := _NOQA.search(comment):
        yield from _numbered(re.findall(r"\bS(\d{3})\b", noqa["codes"]), noqa[0], bool(noqa["tool"]))
    for ignore in _TYPE_IGNORE.finditer(comment):
        yield Silence("types", ignore[0], precedes_all_code and ignore["tool"] == "type" and comment == ignore[0])


def _numbered(numbers: list[str], written: str, is_for_file: bool = False) -> Iterator[Silence]:
    for number in map(int, numbers):
        for name in (name for name, covered in _NUMBERS.items() if number in covered):
            yield Silence(f"security/{name}", written.strip(), is_for_file, number == _BUILT_QUERY)
