"""A program's rules by number. Those of a stored program are decoded only when someone looks at them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, overload

from analyzer.datalog.core import Rule


class RulePool(NamedTuple):
    """The other columns tell of each rule what is needed to choose among them."""

    rules: Sequence[Rule]
    heads: Sequence[str]
    instances: Sequence[str]
    files: Sequence[str]


def pool_of(rules: Sequence[Rule]) -> RulePool:
    heads = [rule.head.relation for rule in rules]
    return RulePool(rules, heads, [rule.instance for rule in rules], [rule.span.file for rule in rules])


class ChosenRules(Sequence[Rule]):
    """The rules of a pool that have these numbers."""

    def __init__(self, rules: Sequence[Rule], numbers: Sequence[int]) -> None:
        self._rules = rules
        self._numbers = numbers

    def __len__(self) -> int:
        return len(self._numbers)

    def __iter__(self) -> Iterator[Rule]:
        return map(self._rules.__getitem__, self._numbers)

    @overload
    def __getitem__(self, index: int) -> Rule: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Rule]: ...
    def __getitem__(self, index: int | slice) -> Rule | Sequence[Rule]:
        if isinstance(index, slice):
            return ChosenRules(self._rules, self._numbers[index])
        return self._rules[self._numbers[index]]
