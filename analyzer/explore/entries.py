"""Where an entry ends, and whether it is a command, a question or a definition."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.read.lexer import Token, scan, tokenize
from analyzer.datalog.read.rule_parser import RuleParser
from analyzer.datalog.read.syntax import Atom
from analyzer.embedding.queries import outer_variables

_COMMAND = re.compile(r"\s*(?::(?!-)(\S*)|\.?(help|quit|exit)(?=\s*$)|(why)(?=\s+[\w?]|\s*$))\s*(.*)", re.DOTALL)
_NAME = re.compile(r"[\w?]+(\.[\w?]+)*", re.ASCII)
_LEADING_MARK = re.compile(r"\?-|\?(?=\s)")
_CONTINUES = re.compile(r"\s*(:-|<=|[|{,;]|\.plan\b|choice-domain\b)")
_NEEDS_MORE = frozenset({*",;:=|!+-*/%^<>", ":-", "<:", "<=", ">=", "!="})
_DEPTHS = {"(": 1, "[": 1, "{": 1, "@[": 1, "@![": 1, ")": -1, "]": -1, "}": -1}


class Entry(NamedTuple):
    """`command` is set for that kind alone."""

    kind: Literal["nothing", "command", "relation", "query", "definition"]
    text: str
    command: str = ""


def _code(text: str) -> list[Token]:
    return [token for token in scan(text, 0) if token[0] != "<comment>"]


def is_complete(text: str) -> bool:
    """False while a bracket, a comment or a rule is open."""
    if command := _COMMAND.match(text):
        is_datalog = command[1] in ("redefine", "why") or command[3]
        return not is_datalog or is_complete(command[4])
    tokens = _code(text)
    if not tokens:
        return not text.lstrip().startswith("///")
    kind, last, _, _ = tokens[-1]
    if last.startswith("/*") or text.rstrip().endswith("\\"):
        return False
    if any(token[0] == "<invalid>" for token in tokens):
        return True
    if sum(_DEPTHS.get(token[0], 0) for token in tokens) > 0:
        return False
    if kind == "." or last.endswith("?"):
        return True
    # The dot of a qualified name has no space after it.
    ends = [place for place, token in enumerate(tokens) if token[0] == "." and text[token[3] :][:1].isspace()]
    unfinished = tokens[ends[-1] :] if ends else tokens
    return kind not in _NEEDS_MORE and (
        (kind == "}" and tokens[0][0] == ".comp") or all(t[0] != ":-" for t in unfinished)
    )


def classify(text: str) -> Entry:
    if command := _COMMAND.match(text):
        return Entry("command", command[4].strip(), command[1] or command[2] or command[3] or "help")
    tokens = _code(text)
    if not tokens:
        return Entry("nothing", text)
    code = text[tokens[0][2] : tokens[-1][3]]
    if mark := _LEADING_MARK.match(code):
        return _question(code[mark.end() :].strip())
    if code[0] in ".#" or any(token[0] == ":-" for token in tokens):
        return Entry("definition", text)
    if not code.endswith(".") or _is_question(code):
        return _question(code)
    return Entry("definition", text)


def _question(code: str) -> Entry:
    code = code.removesuffix("?").removesuffix(".").rstrip()
    return Entry("relation" if _NAME.fullmatch(code) and code not in ("true", "false") else "query", code)


def _is_question(code: str) -> bool:
    """With a period, `edge(1, 2).` is a fact; `edge(1, x).` could not be one."""
    if _NAME.fullmatch(code[:-1]):
        return True
    report = Report()
    parser = RuleParser(tokenize(report.sources.add("", code), {}), report, legacy=False)
    try:
        body = parser.formula()
        parser.expect(".")
        parser.expect("<end>")
    except LocatedError:
        return False
    return not isinstance(body, Atom) or any(outer_variables(body))


def split_cell(cell: str) -> Iterator[tuple[int, str]]:
    """Each entry, with the index of its first line."""
    lines = cell.split("\n")
    start = 0
    for end in range(1, len(lines) + 1):
        text = "\n".join(lines[start:end])
        if end == len(lines) or (is_complete(text) and not _CONTINUES.match(lines[end])):
            yield start, text
            start = end
