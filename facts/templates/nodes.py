"""The tables of one template, and the names that are bound in it."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import ChainMap, defaultdict

_LONGEST_LABEL = 80

Row = tuple[str | int, ...]


class Nodes:
    """`file` is "" for a template that is a string in the code."""

    def __init__(self, source: str, template: str, file: str, prefix: str) -> None:
        self.template = template
        self.tables: defaultdict[str, list[Row]] = defaultdict(list)
        self.names: ChainMap[str, str] = ChainMap()
        # The nodes that are a fixed string or number.
        self.literals: dict[str, str] = {}
        self._source, self._file, self._prefix = source, file, prefix
        self._line_starts = [0, *(each.end() for each in re.finditer("\n", source))]

    def emit(self, relation: str, *columns: str | int) -> None:
        self.tables[f"template_{relation}"].append(columns)

    def new(self, start: int, end: int) -> str:
        node = f"{self._prefix}#{len(self.tables['template_node'])}"
        text = " ".join(self._source[start : min(end, start + 4 * _LONGEST_LABEL)].split())
        self.emit("node", node, self.template, text if len(text) <= _LONGEST_LABEL else f"{text[:_LONGEST_LABEL]}…")
        if self._file:
            self.emit("extent", node, self._file, *self.position(start), *self.position(end))
        return node

    def made_of(self, parts: list[str], start: int, end: int) -> str:
        node = self.new(start, end)
        for part in parts:
            self.emit("copy", node, part)
        return node

    def named(self, name: str, start: int, end: int) -> str:
        if name in self.names:
            return self.made_of([self.names[name]], start, end)
        self.emit("variable", node := self.new(start, end), name)
        return node

    def position(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1
