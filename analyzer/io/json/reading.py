"""Decodes JSON for `.input` and for `read_table`, and says where it is wrong."""

from __future__ import annotations

import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from analyzer.errors import AnalyzerError
from analyzer.io.messages import located, quoted

_TRAILING_COMMA = re.compile(r",\s*[\]}]")
_SPACE = re.compile(r"[ \t\r\n]*")


class UnfitError(ValueError):
    """JSON, but not the table or the row that is wanted."""


class JsonReader:
    """Decodes one value at a time, so that it knows where each is, and no tree of the whole file is built."""

    def __init__(self, text: str, name: str, start: int = 0, *, nan: float | None = math.nan) -> None:
        self._text = text
        self._name = name
        self._position = start
        self._decoder = json.JSONDecoder(
            object_pairs_hook=_members,
            parse_float=_finite,
            parse_constant=lambda word: nan if word == "NaN" else float(word),
        )

    def values(self) -> Iterator[Any]:
        """Those that stand one after another, as in JSON Lines."""
        while self._skip_space() < len(self._text):
            yield from self._value()

    def items(self) -> Iterator[Any]:
        """Those of the one array that the text must be."""
        if not self._accept("["):
            raise UnfitError("expected one JSON array that holds all the rows")
        is_closed = self._accept("]")
        while not is_closed:
            yield from self._value()
            is_closed = not self._accept(",")
            if is_closed and not self._accept("]"):
                raise UnfitError("not valid JSON: expected `,` or `]` after a row")
        if self._skip_space() < len(self._text):
            raise UnfitError("there is more after the array of rows; one array must hold them all")

    @contextmanager
    def locating_errors(self, too_deep: str = "too deep") -> Iterator[None]:
        """A fault in the block is placed at the value that was given last."""
        position = None
        advice: list[str] = []
        try:
            yield
            return
        except json.JSONDecodeError as error:
            headline, position = f"not valid JSON: {error.msg.removesuffix(' at').lower()}", error.pos
            advice = self._causes(position)
        except UnfitError as error:
            headline = str(error)
        except RecursionError:
            headline = f"a value is nested {too_deep}"
        except ValueError:
            headline = "a number has too many digits"
        position = self._position if position is None else position
        line, column = self._text.count("\n", 0, position) + 1, position - self._text.rfind("\n", 0, position)
        raise AnalyzerError(located(headline, f"{self._name}:{line}:{column}", *advice))

    def _causes(self, position: int) -> list[str]:
        """What people and other programs write, but JSON does not allow."""
        before, after = self._text[:position].rstrip(), self._text[position:]
        if _TRAILING_COMMA.match("," * before.endswith(",") + after):
            return ["help: JSON allows no comma before a closing bracket; delete it"]
        if after.startswith(("//", "/*", "#")):
            return ["help: JSON has no comments; delete this one"]
        return ["help: delete the lines of the Markdown fence"] if after.startswith("```") else []

    def _value(self) -> Iterator[Any]:
        """Moves on only once the caller has dealt with the value."""
        value, end = self._decoder.raw_decode(self._text, self._skip_space())
        yield value
        self._position = end

    def _skip_space(self) -> int:
        space = _SPACE.match(self._text, self._position)
        assert space
        self._position = space.end()
        return self._position

    def _accept(self, mark: str) -> bool:
        is_there = self._text.startswith(mark, self._skip_space())
        self._position += is_there
        return is_there


def _members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        repeated = next(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        raise UnfitError(f"an object has the key {quoted(repeated)} twice")
    return members


def _finite(text: str) -> float:
    if math.isinf(number := float(text)):
        raise UnfitError(f"{quoted(text)} is out of range")
    return number
