"""Finds the comments of a source file, passing over whatever only looks like one in a string."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import NamedTuple

from analyzer.project.files.sources import COMPILED_SUFFIXES, TEMPLATE_SUFFIXES

_PYTHON = re.compile(
    r"""(?P<comment>\#.*)
    | \"\"\"(?:[^\\"]|\\[\s\S]|"(?!""))*+(?:\"\"\"|\Z) | '''(?:[^\\']|\\[\s\S]|'(?!''))*+(?:'''|\Z)
    | "(?:[^\\"\n]|\\[\s\S])*+"? | '(?:[^\\'\n]|\\[\s\S])*+'?""",
    re.VERBOSE,
)
_C_OR_RUST = re.compile(r"""(?P<comment>//.*|/\*[\s\S]*?(?:\*/|\Z))|"(?:[^\\"]|\\[\s\S])*+"?|'(?:[^\\'\n]|\\.)'""")
_LLVM = re.compile(r'(?P<comment>;.*)|"[^"\n]*+"?')
_TEMPLATE = re.compile(r"(?P<comment>\{#[^\n]*?(?:(?=#\})|$))", re.MULTILINE)
_SYNTAXES = {".ll": _LLVM} | dict.fromkeys(COMPILED_SUFFIXES, _C_OR_RUST) | dict.fromkeys(TEMPLATE_SUFFIXES, _TEMPLATE)


class Comment(NamedTuple):
    text: str
    line: int
    column: int
    stands_alone: bool


def _syntax_of(file: str) -> re.Pattern[str]:
    return _SYNTAXES.get(PurePath(file).suffix, _PYTHON)


def without_comments(code: str, file: str) -> str:
    return _syntax_of(file).sub(lambda match: "" if match["comment"] else match[0], code)


def comments(lines: Sequence[str], file: str) -> Iterator[Comment]:
    text = "\n".join(lines)
    line, counted_to = 1, 0
    for match in _syntax_of(file).finditer(text):
        if match["comment"]:
            line += text.count("\n", counted_to, match.start())
            counted_to = match.start()
            column = match.start() - text.rfind("\n", 0, match.start())
            yield Comment(match["comment"], line, column, not lines[line - 1][: column - 1].strip())
