"""Says otherwise the valid code that libcst refuses.

Only the parser sees the new text. It has the same lines, and the same words and literals in the same order, so the
readers still find each position in the original.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from .lines import Line, Token

# Words that the readers know to be absent from the original.
JOINED_STRINGS = "__reworded_joined_strings__"
STARRED_BASE = "__reworded_starred_base__"
_STRINGS_PER_RUN = 1000


class Edit(NamedTuple):
    start: int
    end: int
    text: str


def edited(text: str, edits: Iterable[Edit]) -> str:
    parts: list[str] = []
    at = 0
    for edit in sorted(edits):
        parts += text[at : edit.start], edit.text
        at = max(at, edit.end)
    return "".join([*parts, text[at:]])


def reword(text: str, lines: list[Line]) -> str:
    edits: list[Edit] = []
    for line in lines:
        # Indentation becomes plain spaces, without the tabs, form feeds and backslashes that Python allows in it.
        first = line.tokens[0].start if line.tokens else line.end
        edits.append(Edit(line.start, first, "\n" * text.count("\n", line.start, first) + " " * line.column))
        edits += _bracketed_targets(text, line.tokens)
        edits += _starred_bases(text, line.tokens)
        edits += _long_string_runs(line.tokens)
    return edited(text, edits).encode(errors="replace").decode()


def _bracketed_targets(text: str, tokens: list[Token]) -> Iterator[Edit]:
    """`(x): T` loses its brackets."""
    outer = [(index, token.word(text)) for index, token in enumerate(tokens) if token.depth == 0]
    for (_, before), (first, opener), (last, _), (_, after) in zip(
        [(0, ";"), *outer], outer, outer[1:], outer[2:], strict=False
    ):
        if before not in (";", ":") or opener != "(" or after != ":":
            continue
        inner = tokens[first : last + 1]
        while (
            len(inner) > 2 and inner[0].word(text) == "(" and all(each.depth > inner[0].depth for each in inner[1:-1])
        ):
            inner = inner[1:-1]
        gaps = [" " if one.end < other.start else "" for one, other in pairwise(inner)]
        target = "".join(token.word(text) + gap for token, gap in zip(inner, [*gaps, ""], strict=True))
        start, end = tokens[first].start, tokens[last].end
        yield Edit(start, end, target + " \\\n" * (text.count("\n", start, end) - target.count("\n")))


def _starred_bases(text: str, tokens: list[Token]) -> Iterator[Edit]:
    """`*bases` after a keyword in a class's header becomes a keyword too."""
    if not tokens or tokens[0].word(text) != "class":
        return
    follows_keyword = False
    for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
        word = token.word(text)
        if token.depth == 0:
            if word == ":":
                return
            follows_keyword = False
        elif token.depth == 1 and word == "=":
            follows_keyword = True
        elif (
            token.depth == 1 and follows_keyword and (before.word(text), word) == (",", "*") and after.word(text) != "*"
        ):
            yield Edit(token.start, token.end, f"{STARRED_BASE}=")


def _long_string_runs(tokens: list[Token]) -> Iterator[Edit]:
    """Thousands of joined strings become the arguments of a call, a thousand to each."""
    if len(tokens) <= _STRINGS_PER_RUN:
        return
    for is_string, group in groupby(tokens, lambda token: token.is_string):
        if is_string and len(run := list(group)) > _STRINGS_PER_RUN:
            yield Edit(
                run[0].start, run[0].start, f" {JOINED_STRINGS}(" if run[0] is not tokens[0] else f"{JOINED_STRINGS}("
            )
            yield from (Edit(token.start, token.start, ",") for token in run[_STRINGS_PER_RUN::_STRINGS_PER_RUN])
            yield Edit(run[-1].end, run[-1].end, ")")
