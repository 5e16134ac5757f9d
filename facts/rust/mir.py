"""Reads the dump of one function's MIR, for what the facts leave out: places in the source, names and projections."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator

from analyzer.facts.rust.tables import FactsError, Span

_LOCAL_ORIGIN = re.compile(r"^\| ('\S+) \| Local \|", re.MULTILINE)
_FIRST_BLOCK = "\n    bb0: {\n"
_NAME = re.compile(r"^ +debug (\S+) => (_\d+);", re.MULTILINE)
_LINE = re.compile(r"^    (bb\d+)[^\n]*\{$|^        (\S.*); *// scope \d+ at (.*)$", re.MULTILINE)
_SPAN = re.compile(r"(.*):(\d{1,9}):(\d{1,9}): (\d{1,9}):(\d{1,9})")
_VARIABLE = re.compile(r"""(?<![\w:])_\d+\b|"(?:[^"\\]|\\.)*"|'"'""")
_INDEX = re.compile(r"\[[^\]]*\]")
_BRACKET = re.compile(r"[()]")
_ENDINGS = ("StorageDead(", "drop(", "return", "resume", "coroutine_drop", "tailcall ")
_MENTIONS = ("PlaceMention(", "AscribeUserType(")
_WITHOUT_ACCESS = (*_ENDINGS, *_MENTIONS, "StorageLive(", "goto ", "false")

# Gives a span in the project its file's shown name and its text, and None for one in a library's macro.
Locate = Callable[[Span], tuple[Span, str] | None]


def mir_rows(dump: str, function: str, locate: Locate) -> dict[str, list[str]]:
    start = dump.find(_FIRST_BLOCK)
    if start < 0 or " // scope " not in dump:
        raise FactsError("is not a dump of MIR with spans; make it with -Zdump-mir=nll -Zmir-include-spans=on")
    rows: defaultdict[str, list[str]] = defaultdict(list, has_mir=[function])
    rows["local_origin"] = [f"{function}:{origin}" for origin in _LOCAL_ORIGIN.findall(dump, 0, start)]
    rows["variable_name"] = [f"{function}:{variable}\t{name}" for name, variable in _NAME.findall(dump, 0, start)]
    for point, statement, place in _statements(dump[start:], function, locate):
        rows["statement_kind"].append(f"{point}\t{_kind(statement)}")
        if place:
            rows["span"].append("\t".join(map(str, (point, *place[0]))))
            rows["source_text"].append(f"{point}\t{place[1]}")
        if not statement.startswith(_WITHOUT_ACCESS):
            rows["place_at"] += (f"{point}\t{function}:{each}" for each in _places(statement))
    return rows


def _statements(blocks: str, function: str, locate: Locate) -> Iterator[tuple[str, str, tuple[Span, str] | None]]:
    """What a library's macro wrote is placed at the project's code before it."""
    block, index, place = "", 0, None
    for label, statement, where in _LINE.findall(blocks):
        if label:
            block, index = label, 0
            continue
        if span := _SPAN.fullmatch(where):
            place = locate(Span(span[1], int(span[2]), int(span[3]), int(span[4]), int(span[5]))) or place
        yield f"{function}:Mid({block}[{index}])", statement, place
        index += 1


def _kind(statement: str) -> str:
    if statement.startswith(_ENDINGS):
        return "end"
    if statement.startswith(_MENTIONS):
        return "mention"
    target, _, value = statement.partition(" = ")
    if not value or target[0] not in "_(":
        return "other"
    if value[0] == "&":
        return "mutable borrow" if value.startswith(("&mut ", "&raw mut ")) else "borrow"
    return "call" if ") -> " in value and value.endswith(("]", "unwind continue")) else "assignment"


def _places(statement: str) -> Iterator[str]:
    """Each as its variable, depth, role and text. A place is printed inside out, as in `((*_1).0: T)[_2]`."""
    for variable in _VARIABLE.finditer(statement):
        if variable[0][0] != "_":
            continue
        (start, end), depth = variable.span(), 0
        while True:
            if index := _INDEX.match(statement, end):
                end = index.end()
            elif statement.endswith("(*", 0, start) and statement.startswith(")", end):
                start, end = start - 2, end + 1
            elif statement.endswith("(", 0, start) and statement.startswith((".", " as "), end):
                start, end = start - 1, _after_bracket(statement, end)
            else:
                break
            depth += 1
        role = "target" if start == 0 else "tag" if statement.endswith("discriminant(", 0, start) else "whole"
        yield f"{variable[0]}\t{depth}\t{role}\t{statement[start:end]}"


def _after_bracket(text: str, position: int) -> int:
    """Past the `)` of the bracket that is open at this position."""
    depth = 1
    for bracket in _BRACKET.finditer(text, position):
        depth += 1 if bracket[0] == "(" else -1
        if depth == 0:
            return bracket.end()
    return len(text)
