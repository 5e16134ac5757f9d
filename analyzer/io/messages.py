"""The form of errors and warnings about facts and their files."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from analyzer.datalog.core import Span

Warn: TypeAlias = Callable[[str], None]

NUL_HEADLINE = "the line holds a NUL byte"
NUL_CAUSE = "the file is probably not text, or is partly UTF-16; save it as UTF-8"
_LONGEST_QUOTE = 60


def located(headline: str, place: Span | str, *notes: str, excerpt: str = "") -> str:
    where = place if isinstance(place, str) else f"{place.file}:{place.line}:{place.column}"
    lines = [headline, f"  --> {where}", excerpt, *(f"   = {note}" for note in notes)]
    return "\n".join(filter(None, lines))


def quoted(text: str) -> str:
    """A piece of a user's file, short and on one line."""
    shown = text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + "..."
    return '"' + shown.replace("\t", "\\t").replace("\n", "\\n") + '"'
