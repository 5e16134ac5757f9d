"""The rows of one file, and the ids in them. An id is a position, made unique by a counter where needed."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from itertools import accumulate, takewhile

from .. import syntax
from ..tables import CHECK_TABLES

_LONGEST_EXCERPT = 60
_DEEPEST_EXCERPT = 2
_ELIDED = {"list": "[...]", "set": "{...}", "dict": "{...}"}


class Emitter:
    def __init__(self, text: str, prefix: str, for_checks: bool) -> None:
        self.for_checks = for_checks
        self._text = text
        self._prefix = prefix
        self._line_starts = list(accumulate((len(line) + 1 for line in text.split("\n")), initial=0))
        self._ids_at: dict[int, int] = {}
        self._blocks = 0
        self._rows: defaultdict[str, list[str]] = defaultdict(list)

    def emit(self, relation: str, *columns: str) -> None:
        self._rows[relation].append("\t".join(columns))

    def line(self, at: int) -> str:
        return str(bisect_right(self._line_starts, at))

    def excerpt(self, node: syntax.Expression, depth: int = 0) -> str:
        """The source of an expression, with parts left out if it is long."""
        if node.end - node.start <= _LONGEST_EXCERPT and (text := self._text[node.start : node.end]).isprintable():
            is_bare_tuple = type(node) is syntax.Display and node.type == "tuple" and text[:1] != "("
            return f"({text})" if is_bare_tuple else text
        match node:
            case _ if depth > _DEEPEST_EXCERPT:
                return "(...)"
            case syntax.Call():
                return f"{self.excerpt(node.callee, depth + 1)}(...)"
            case syntax.Attribute():
                return f"{self.excerpt(node.base, depth + 1)}.{node.name}"
            case syntax.Subscript():
                return f"{self.excerpt(node.base, depth + 1)}[...]"
            case syntax.Display() | syntax.Comprehension():
                return _ELIDED.get(node.type, "(...)")
            case syntax.DictDisplay():
                return "{...}"
        words = self._text[node.start : min(node.end, node.start + _LONGEST_EXCERPT)].split()
        kept = list(takewhile(lambda word: word[0] != "#", words))
        is_whole = kept == words and node.end - node.start <= _LONGEST_EXCERPT
        return " ".join(kept if is_whole else [*kept, "..."])

    def expression(self, function: str, at: int, text: str) -> str:
        """A new unnamed variable, which also names the operation that gives it its value."""
        place, line, column = self._place(at)
        self._rows["expression"].append(f"{place}\t{function}\t{line}\t{column}\t{text}")
        return place

    def binding(self, function: str, scope: str, name: str, at: int) -> str:
        place, line, _ = self._place(at)
        if "__" in name and self._text.startswith("__", at):
            name = name[name.index("__") :]  # a private name as it is written, without its class
        variable = f"{place}:{name}"
        self._rows["binding"].append(f"{variable}\t{function}\t{scope}\t{name}\t{line}")
        return self.cover(variable, at, at + len(name))

    def cover(self, variable: str, start: int, end: int) -> str:
        """Note the stretch of source that a variable stands for."""
        if not self.for_checks:
            return variable
        starts = self._line_starts
        line, last = bisect_right(starts, start), bisect_right(starts, end)
        column, end_column = start - starts[line - 1] + 1, end - starts[last - 1] + 1
        self._rows["extent"].append(f"{variable}\t{line}\t{column}\t{last}\t{end_column}")
        return variable

    def type_form(self, at: int) -> str:
        return self._place(at)[0]

    def block(self) -> str:
        self._blocks += 1
        return f"{self._prefix}:b{self._blocks}"

    def tables(self) -> dict[str, bytes]:
        return {
            relation: "\n".join([*rows, ""]).encode("utf-8", "backslashreplace")
            for relation, rows in self._rows.items()
            if self.for_checks or relation not in CHECK_TABLES
        }

    def _place(self, at: int) -> tuple[str, int, int]:
        line = bisect_right(self._line_starts, at)
        column = at - self._line_starts[line - 1] + 1
        count = self._ids_at[at] = self._ids_at.get(at, 0) + 1
        place = f"{self._prefix}:{line}:{column}"
        return place if count == 1 else f"{place}#{count}", line, column
