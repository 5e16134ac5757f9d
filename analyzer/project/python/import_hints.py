"""A quick look at a file's import statements, without parsing it.

Files are named before they are parsed, and how a project imports itself is the best sign of where its import
roots are. A hint that is missed or invented can only change a name, never the facts of a file.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

_KEYWORD = re.compile(rb"import[ \t(*\\]")
_STATEMENT = re.compile(
    r"(?:^|[;:])[ \t\ufeff]*"
    r"(?:from[ \t]*(?P<dots>\.*)(?P<source>[\w.]*)[ \t]+import\b[\s(]*|import[ \t]+)(?P<names>[\w., \t]*)"
)
_MAX_STATEMENT = 400


@dataclass(frozen=True, slots=True)
class ImportHint:
    """`from ..a import b` has level 2 and the parts a, b."""

    level: int
    parts: tuple[str, ...]


def import_hints(source: bytes) -> frozenset[ImportHint]:
    return frozenset(hint for line in _lines_with_import(source) for hint in _hints_in(line))


def _lines_with_import(source: bytes) -> set[str]:
    lines = set()
    for keyword in _KEYWORD.finditer(source):
        before = source[max(0, keyword.start() - _MAX_STATEMENT) : keyword.end()].splitlines()[-1]
        after = source[keyword.end() : keyword.end() + _MAX_STATEMENT].splitlines()[:2] or [b""]
        # The first name of a list in parentheses may stand on the next line.
        rest = b"".join(after) if (before + after[0]).endswith(b"(") else after[0]
        lines.add((before + rest).decode(errors="replace"))
    return lines


def _hints_in(line: str) -> Iterator[ImportHint]:
    for statement in _STATEMENT.finditer(line.partition("#")[0]):
        for imported in statement["names"].split(","):
            dotted = f"{statement['source'] or ''}.{imported.strip().partition(' ')[0]}"
            if parts := tuple(filter(None, dotted.split("."))):
                yield ImportHint(len(statement["dots"] or ""), parts)
