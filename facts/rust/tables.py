"""What extraction gives back, and how it fails."""

from __future__ import annotations

from typing import NamedTuple

FACTS_VERSION = 1


class Span(NamedTuple):
    """Lines and columns count from 1, columns in code points. The end column is that after the last character."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int


class FactsError(Exception):
    """A file that is not as rustc writes it."""

    def __init__(self, reason: str, line: int | None = None) -> None:
        super().__init__(reason, line)
        self.reason = reason
        self.line = line
