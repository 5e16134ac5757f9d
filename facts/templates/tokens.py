"""Cuts a template into text and tags, and a tag into tokens."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

# A closing mark inside a string or a display ends nothing, so a few later ones are tried.
_MOST_CLOSERS_TRIED = 8
_CLOSERS = {"{{": "}}", "{%": "%}"}
_OPENER = re.compile(r"\{[{%#]")
_VERBATIM = re.compile(r"[-+]?\s*(?:(raw)|(verbatim|comment)\b.*?)\s*[-+]?", re.DOTALL)
_TOKEN = re.compile(
    r"""(?P<text>"(?:[^\\"]|\\.)*+"|'(?:[^\\']|\\.)*+')|(?P<name>\w+)|(?P<mark>[=!<>]=|\*\*|//|\S)""", re.DOTALL
)


class TemplateError(Exception):
    def __init__(self, reason: str, offset: int) -> None:
        super().__init__(reason, offset)
        self.reason, self.offset = reason, offset


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


class Piece(NamedTuple):
    kind: Literal["text", "output", "tag"]
    start: int
    end: int
    tokens: list[Token]


def pieces(source: str) -> Iterator[Piece]:
    at = text_start = 0
    last_comment_end = source.rfind("#}")
    while opener := _OPENER.search(source, at):
        start, at = opener.span()
        if opener[0] == "{#" and last_comment_end < at:
            continue
        yield Piece("text", text_start, start, [])
        if opener[0] == "{#":
            at = text_start = source.index("#}", at) + 2
            continue
        end, tokens = _tag_at(source, start)
        at = text_start = end
        verbatim = _VERBATIM.fullmatch(source, start + 2, end - 2) if opener[0] == "{%" else None
        if not verbatim:
            yield Piece("output" if opener[0] == "{{" else "tag", start, end, tokens)
            continue
        name = verbatim[1] or verbatim[2]
        if not (closing := re.compile(rf"\{{%[-+]?\s*end{name}\b[^%{{]*%\}}").search(source, end)):
            raise TemplateError(f"`{name}` has no `end{name}`", start)
        if name != "comment":
            yield Piece("text", end, closing.start(), [])
        at = text_start = closing.end()
    yield Piece("text", text_start, len(source), [])


def _tag_at(source: str, start: int) -> tuple[int, list[Token]]:
    opener = source[start : start + 2]
    tried: list[tuple[int, list[Token]]] = []
    end = start + 1
    while len(tried) < _MOST_CLOSERS_TRIED and (end := source.find(_CLOSERS[opener], end + 1)) >= 0:
        first, last = start + 2, end
        first += source[first] in "-+"
        last -= source[last - 1] in "-+"
        tokens = [Token(each.lastgroup or "", each[0], *each.span()) for each in _TOKEN.finditer(source, first, last)]
        marks = [token.text for token in tokens]
        if "'" not in marks and '"' not in marks and marks.count("{") == marks.count("}"):
            return end + 2, tokens
        tried.append((end + 2, tokens))
    if not tried:
        raise TemplateError(f"`{opener}` is not closed", start)
    return tried[0]
