"""The rows of one file, and the ids in them. An id is a position, made unique by a counter where needed."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from itertools import accumulate

_LONGEST_EXCERPT = 60


class Emitter:
    def __init__(self, text: str, prefix: str) -> None:
        self._text = text
        self._prefix = prefix
        self._line_starts = list(accumulate((len(line) + 1 for line in text.split("\n")), initial=0))
        self._ids_at: dict[int, int] = {}
        self._rows: defaultdict[str, list[str]] = defaultdict(list)

    def emit(self, relation: str, *columns: str) -> None:
        self._rows[relation].append("\t".join(columns))

    def line(self, at: int) -> str:
        return str(bisect_right(self._line_starts, at))

    def excerpt(self, start: int, end: int) -> str:
        if end - start <= _LONGEST_EXCERPT:
            text = self._text[start:end]
            return text if text.isprintable() else " ".join(text.split())
        half = _LONGEST_EXCERPT // 2
        return " ".join(f"{self._text[start : start + half]}...{self._text[end - half + 3 : end]}".split())

    def expression(self, function: str, at: int, text: str) -> str:
        """A new unnamed variable, which also names the operation that gives it its value."""
        place, line, column = self._place(at)
        self._rows["expression"].append(f"{place}\t{function}\t{line}\t{column}\t{text}")
        return place

    def binding(self, function: str, scope: str, name: str, at: int) -> str:
        place, line, _ = self._place(at)
        variable = f"{place}:{name}"
        self._rows["binding"].append(f"{variable}\t{function}\t{scope}\t{name}\t{line}")
        return variable

    def type_form(self, at: int) -> str:
        return self._place(at)[0]

    def tables(self) -> dict[str, bytes]:
        return {
            relation: "\n".join([*rows, ""]).encode("utf-8", "backslashreplace")
            for relation, rows in self._rows.items()
        }

    def _place(self, at: int) -> tuple[str, int, int]:
        line = bisect_right(self._line_starts, at)
        column = at - self._line_starts[line - 1] + 1
        count = self._ids_at[at] = self._ids_at.get(at, 0) + 1
        place = f"{self._prefix}:{line}:{column}"
        return place if count == 1 else f"{place}#{count}", line, column
