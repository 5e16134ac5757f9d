"""Splits a text into logical lines without parsing it, so that it works on a text that the parser refuses."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

_TOKEN = re.compile(
    r"""(?P<comment>\#.*)|(?P<prefix>\b[bBfFrRtTuU]{1,2})?(?P<quote>'''|\"\"\"|'|")|(?P<join>\\\n)|\w+|:=|[^ \t\f]"""
)
_INDENT = re.compile(r"(?:[ \t\f]|\\\n)*")
_IN_STRING = re.compile(r"""\\N\{[\w -]+\}|\\[^{}]|[{}\n'"]""")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
# These end the search for a closing bracket early.
_NEVER_IN_BRACKETS = ("def", "class", "return", "import")
_DEEPEST_BRACKET = 200  # as in Python


@dataclass(slots=True)
class Token:
    """`depth` counts the brackets around it. A whole string is one token."""

    start: int
    end: int
    depth: int
    is_string: bool

    def word(self, text: str) -> str:
        return text[self.start : self.end]


@dataclass(slots=True)
class Line:
    """A statement, or the header of one. It ends before a newline. `unclosed` is an open bracket or quote."""

    start: int
    end: int
    indent: str
    tokens: list[Token] = field(default_factory=list)
    unclosed: int | None = None

    @property
    def column(self) -> int:
        return len(self.indent.expandtabs())

    def is_header(self, text: str) -> bool:
        return bool(self.tokens) and self.tokens[-1].word(text) == ":"


def logical_lines(text: str) -> list[Line]:
    """Blank lines and comments are among them, and have no tokens."""
    lines: list[Line] = []
    start = 0
    while start < len(text):
        lines.append(line := _line_at(text, start, len(text)))
        if line.unclosed is not None and not text.startswith(("'''", '"""'), line.unclosed):
            lines[-1] = _line_at(text, start, _end_by_indentation(text, line))
        start = lines[-1].end + 1
    return lines


def _line_at(text: str, start: int, limit: int) -> Line:
    blanks = _INDENT.match(text, start, limit)
    assert blanks is not None
    # A form feed starts the count anew, and the first backslash that has blanks before it ends the count.
    *continued, last = (part.rpartition("\f")[2] for part in blanks[0].split("\\\n"))
    indent = next(filter(None, continued), "").expandtabs() or last
    line = Line(start, limit, indent)
    opened: list[int] = []
    left_open: list[int] = []
    at = blanks.end()
    while found := _TOKEN.search(text, at, limit):
        token, at = found[0], found.end()
        if token == "\n" and not opened:
            line.end = found.start()
            break
        if token == "\n" or found["comment"] or found["join"]:
            continue
        if opened and (token in _NEVER_IN_BRACKETS or len(opened) > _DEEPEST_BRACKET):
            line.end = found.start()
            break
        if found["quote"]:
            at, is_closed = _end_of_string(text, found, limit)
            left_open += [] if is_closed else [found.start("quote")]
        elif opened and token in ")]}" and _CLOSERS[text[opener := opened.pop()]] != token:
            left_open.append(opener)
        line.tokens.append(Token(found.start(), at, len(opened), is_string=bool(found["quote"])))
        if token in _CLOSERS:
            opened.append(found.start())
    line.unclosed = next(iter(left_open + opened[-1:]), None)
    return line


def _end_by_indentation(text: str, line: Line) -> int:
    """Where a statement that leaves a bracket open was meant to end: before the next that is no further in."""
    for token in line.tokens[1:]:
        if text[token.start] not in ")]}" and (newline := text.rfind("\n", line.tokens[0].start, token.start)) >= 0:
            before = text[newline + 1 : token.start]
            if not before.strip() and len(before.expandtabs()) <= line.column:
                return newline
    if text[line.end : line.end + 1] in ("", "\n"):
        return line.end
    return max(text.rfind("\n", 0, line.end), _end_of_first(text, line))


def _end_of_first(text: str, line: Line) -> int:
    newline = text.find("\n", line.tokens[0].start)
    return len(text) if newline < 0 else newline


def _end_of_string(text: str, opening: re.Match[str], limit: int) -> tuple[int, bool]:
    """And whether it is closed. If not, it ends with its line, or with the text if it may span lines."""
    quote, at = opening["quote"], opening.end()
    has_fields = bool(set(opening["prefix"] or "") & set("fFtT"))
    while found := _IN_STRING.search(text, at, limit):
        at = found.end()
        if text.startswith(quote, found.start()):
            return found.start() + len(quote), True
        if found[0] == "\n" and len(quote) == 1:
            return found.start(), False
        if found[0] == "{" and has_fields:
            at = at + 1 if text.startswith("{", at) else _end_of_field(text, at, limit)
    return limit, False


def _end_of_field(text: str, start: int, limit: int) -> int:
    """Past the expression in an f-string's braces, which may hold quotes of any kind."""
    at, depth = start, 0
    while (found := _TOKEN.search(text, at, limit)) and found[0] not in _NEVER_IN_BRACKETS:
        at = _end_of_string(text, found, limit)[0] if found["quote"] else found.end()
        if depth == 0 and found[0] in ("}", ":", ":="):
            return at
        depth += (found[0] in _CLOSERS) - (found[0] in ")]}")
        if depth < 0:
            break
    return start
