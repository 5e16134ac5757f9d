"""Parsing, which leaves out the statements that are broken and keeps the others where they are."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from ..tables import ExtractionError, Fault
from .lines import Line, logical_lines
from .nodes import RefusalError, cst, parse_module
from .rewording import Edit, edited, reword

_PARSER_JARGON = re.compile(r"^(?:parser error|unsupported syntax on line \d+): | at byte range \d+\.\.\d+")
_NOT_TEXT = re.compile("[\0\udc80-\udcff]")
# Each attempt reads the whole text. After so many characters, all that follows the next fault is left out.
_MOST_REREAD = 10_000_000
_MOST_LISTED = 8
# What takes the place of a broken header, so that its block and the clauses after it are still read.
_PLAIN_HEADERS = {
    **dict.fromkeys(("if", "while", "for", "with"), "if ...:"),
    **{keyword: f"{keyword}:" for keyword in ("else", "try", "finally")},
    **{keyword: f"{keyword} ():" for keyword in ("elif", "except", "case")},
}
_OPENERS = {*_PLAIN_HEADERS, "def", "class", "match"}


class Parsed(NamedTuple):
    """`text` is what the tree stands for. It has the lines of the original."""

    tree: cst.Module
    text: str
    fault: Fault | None = None


@dataclass(frozen=True, slots=True)
class _Broken:
    """A text with its first fault, which is in `lines[index]`."""

    text: str
    lines: list[Line]
    index: int
    fault: Fault


def parse(text: str, encoding: str) -> Parsed:
    if "\0" not in text:
        with suppress(RefusalError, UnicodeError):
            return Parsed(parse_module(text), text)
    outcome = _attempt(text, encoding)
    if isinstance(outcome, Parsed):
        return outcome
    fault, reread = outcome.fault, 0
    while isinstance(broken := outcome, _Broken):
        reached = _line_number(broken.text, broken.lines[broken.index].end)
        for repair in _repairs(broken) if reread < _MOST_REREAD else ():
            outcome = _attempt(edited(broken.text, [repair]), encoding)
            reread += max(len(text), _MOST_REREAD // 1000)
            if isinstance(outcome, Parsed) or outcome.fault.line > reached:
                break
        else:
            outcome = _attempt(_without_the_rest(broken), encoding)
    assert isinstance(outcome, Parsed)
    pairs = list(zip(text.split("\n"), outcome.text.split("\n"), strict=True))
    if not any(old == new and old.strip()[:1] not in ("", "#") for old, new in pairs):
        raise ExtractionError(*fault)
    lost = [number for number, (old, new) in enumerate(pairs, 1) if old != new]
    return outcome._replace(fault=Fault(f"{fault.reason} ({_listed(lost, pairs)} left out)", fault.line))


def _attempt(text: str, encoding: str) -> Parsed | _Broken:
    lines = logical_lines(text)
    faults = [Fault(reason, _line_number(text, at)) for reason, at in _own_faults(text, lines, encoding)]
    try:
        tree = parse_module(reword(text, lines))
        if not faults:
            return Parsed(tree, text)
    except RefusalError as error:
        faults.append(Fault(f"syntax error: {_PARSER_JARGON.sub('', str(error).splitlines()[0])}", error.line))
    line_starts = [0, *(newline.end() for newline in re.finditer("\n", text))]

    def statement_of(fault: Fault) -> int:
        start = line_starts[min(max(fault.line, 1), len(line_starts)) - 1]
        return bisect_right(lines, start, key=lambda line: line.start) - 1

    first = min(faults, key=statement_of)
    index = statement_of(first)
    if "Expected an indented block" in first.reason and lines[index].is_header(text):
        # As in Python, the fault is in the line that ought to be indented.
        after = next((each for each in range(index + 1, len(lines)) if lines[each].tokens), index)
        if lines[after].column <= lines[index].column:
            index, first = after, Fault(first.reason, _line_number(text, lines[after].tokens[0].start))
    return _Broken(text, lines, index, first)


def _own_faults(text: str, lines: list[Line], encoding: str) -> Iterator[tuple[str, int]]:
    """The first of the faults that the parser would not see in the reworded text, or would see only further on."""
    indents = [(0, 0)]
    for line in lines:
        for found in _NOT_TEXT.finditer(text, line.start, line.end):
            if found[0] == "\0":
                yield "the file contains a null byte", found.start()
                return
            if any(token.start <= found.start() < token.end for token in line.tokens):  # a comment may hold any bytes
                advice = "save the file as UTF-8, or name its encoding in a `# coding:` line"
                yield f"byte 0x{ord(found[0]) & 0xFF:02x} is not valid {encoding}; {advice}", found.start()
                return
        if line.unclosed is not None:
            yield f"syntax error: `{text[line.unclosed]}` is never closed", line.unclosed
            return
        if not line.tokens:
            continue
        while indents[-1][0] > line.column:
            indents.pop()
        column, width = indents[-1]
        if len(line.indent) != width if line.column == column else len(line.indent) <= width:
            yield "syntax error: the indentation mixes tabs and spaces inconsistently", line.tokens[0].start
            return
        indents.append((line.column, len(line.indent)))


def _repairs(broken: _Broken) -> Iterator[Edit]:
    """Ways to get past the fault, from those that lose least."""
    text, line = broken.text, broken.lines[broken.index]
    earlier = [each for each in broken.lines[: broken.index] if each.tokens]
    later = [each for each in broken.lines[broken.index + 1 :] if each.tokens]
    column = line.column if line.tokens else 0
    is_simple = line.tokens and _keyword(text, line) not in _OPENERS
    if is_simple and earlier and later and column < earlier[-1].column + earlier[-1].is_header(text) <= later[0].column:
        yield _replaced(text, line, line, "")  # a stray line at the margin, inside a block
    # A statement that lacks its block or its next clause is found out only where the next one starts.
    if earlier and earlier[-1].column >= column and earlier[-1].is_header(text):
        yield Edit(earlier[-1].tokens[-1].end, earlier[-1].tokens[-1].end, "pass")
    deepest = earlier[-1].column + 1 if earlier else 0
    for each in reversed(earlier):
        if column <= each.column < deepest:
            deepest = each.column
            if _keyword(text, each) == "try":
                yield Edit(each.tokens[0].start, each.tokens[0].end, "if 1")
    decorators = []
    while earlier and _keyword(text, earlier[-1]) == "@":
        decorators.append(earlier.pop())
    if decorators:
        yield _replaced(text, decorators[-1], decorators[0], "")
    if not line.tokens:
        yield _replaced(text, line, line, "")
        return
    block = next((later[:count] for count, each in enumerate(later) if each.column <= column), later)
    if header := _PLAIN_HEADERS.get(_keyword(text, line)):
        yield _replaced(text, line, line, header if block else f"{header} pass")
    for statement in ("pass", ""):
        yield _replaced(text, decorators[-1] if decorators else line, block[-1] if block else line, statement)


def _keyword(text: str, line: Line) -> str:
    words = [token.word(text) for token in line.tokens[:2]]
    return words[-1] if words[0] == "async" else words[0]


def _replaced(text: str, first: Line, last: Line, statement: str) -> Edit:
    return Edit(first.start, last.end, first.indent + statement + "\n" * text.count("\n", first.start, last.end))


def _without_the_rest(broken: _Broken) -> str:
    """Up to the last statement at the top level that starts at or before the fault."""
    text = broken.text
    start = max((line.start for line in broken.lines[: broken.index + 1] if line.tokens and not line.indent), default=0)
    return text[:start] + "\n" * text.count("\n", start)


def _line_number(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def _listed(lost: list[int], pairs: list[tuple[str, str]]) -> str:
    """As "lines 3-5, 9 are", where a range runs on over blank lines."""
    ranges: list[list[int]] = []
    for number in lost:
        if ranges and not any(old for old, _ in pairs[ranges[-1][1] : number - 1]):
            ranges[-1][1] = number
        else:
            ranges.append([number, number])
    listed = ", ".join(f"{first}-{last}" if first < last else str(first) for first, last in ranges[:_MOST_LISTED])
    more = " and more" if len(ranges) > _MOST_LISTED else ""
    return f"line {listed} is" if len(lost) == 1 else f"lines {listed}{more} are"
