"""The rules that an engine has been given, by its own numbers."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence

from analyzer.datalog.core import Rule
from analyzer.engine.encoding import Encoded, Names, encode_rule


class LoadedRules:
    """A query has a number too, and None for its rule. No rule is looked at until a fault or a profile needs it."""

    def __init__(self, names: Names) -> None:
        self.count = 0
        self._names = names
        self._starts: list[int] = []
        self._groups: list[Sequence[Rule | None]] = []

    def extend(self, rules: Sequence[Rule | None]) -> None:
        self._starts.append(self.count)
        self._groups.append(rules)
        self.count += len(rules)

    def truncate(self, count: int) -> None:
        while self.count > count:
            self.count = self._starts.pop()
            self._groups.pop()

    def __getitem__(self, number: int) -> Rule | None:
        group = bisect_right(self._starts, number) - 1
        return self._groups[group][number - self._starts[group]]

    def __iter__(self) -> Iterator[Rule | None]:
        return (rule for group in self._groups for rule in group)

    def encoded(self, rule: Rule) -> Encoded:
        """Tells what the engine's numbers for the rule's literals and variables stand for."""
        return encode_rule(rule, self._names)
