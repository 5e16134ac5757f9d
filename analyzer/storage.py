"""Storage of your own for a relation, and a check that it keeps the rules."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from itertools import product
from random import Random
from typing import Any, Protocol

from analyzer.errors import AnalyzerError

__all__ = ["Storage", "check_storage"]

_Row = tuple[Any, ...]
_MOST_PATTERNS = 16


class Storage(Protocol):
    """Holds the facts of a relation that is declared with `storage = name`. They may be more than were inserted.

    No fact may ever go, and there is one law: no fact may reach the total without passing through a delta. Rules
    join only new facts, so one that `insert` never returned is missed.

    An optional method `support(row)` gives the inserted rows from which a fact follows, for its proof.
    """

    def insert(self, rows: Sequence[_Row], /) -> Iterable[_Row]:
        """Takes a round's rows and returns the delta: every fact that now holds and did not. Old ones do no harm."""

    def look_up(self, pattern: _Row, /) -> Iterable[_Row]:
        """The facts that agree with the pattern, in which `...` stands for any value."""

    def __iter__(self) -> Iterator[_Row]: ...

    def __len__(self) -> int: ...


def check_storage(
    make: Callable[[], Storage], rows: Iterable[_Row], *, expected: Iterable[_Row] | None = None, trials: int = 20
) -> None:
    """Raises AnalyzerError if the storage breaks a rule as `rows` are inserted, in several orders and batches.

    `expected` are the facts that it should hold in the end.
    """
    given = list(dict.fromkeys(rows))
    final = None if expected is None else set(expected)
    for trial in range(trials):
        random, storage = Random(trial), make()
        total = _checked_total(storage, set(), [], [], random)
        left = random.sample(given, len(given))
        while left:
            size = random.randint(1, max(1, len(given) >> trial % 5))
            batch, left = left[:size], left[size:]
            total = _checked_total(storage, total, batch, list(storage.insert(batch)), random)
        if final is not None and total != final:
            what = "the expected facts" if expected is not None else "what another order of the same rows gave"
            _refuse(final - total, f"is missing from {what}")
            _refuse(total - final, f"is not among {what}")
        final = total


def _checked_total(
    storage: Storage, before: Set[_Row], batch: Sequence[_Row], delta: Sequence[_Row], random: Random
) -> set[_Row]:
    total = set(storage)
    _refuse(total - before - set(delta), "reached the total without passing through a delta")
    _refuse(set(delta) - total, "is in a delta, but not in the total")
    _refuse(before - total, "was in the total, and has gone")
    if len(storage) != len(total):
        raise AnalyzerError(f"the storage has {len(total):,} facts, but its length is {len(storage):,}")
    samples = sorted(total.union(batch), key=repr)
    for row in random.sample(samples, min(len(samples), _MOST_PATTERNS)):
        mixed = tuple(random.choice(samples)[column] for column in range(len(row)))
        for source, is_known in product((row, mixed), _masks(len(row), random)):
            pattern = tuple(value if known else ... for value, known in zip(source, is_known, strict=True))
            matching = {fact for fact in total if all(a is ... or a == b for a, b in zip(pattern, fact, strict=True))}
            found = set(storage.look_up(pattern))
            _refuse(matching - found, f"is missing from look_up({pattern!r})")
            _refuse(found - matching, f"should not be in look_up({pattern!r})")
    return total


def _masks(arity: int, random: Random) -> list[list[bool]]:
    """Which columns are known: each choice of some, or a sample of the choices."""
    count = 2**arity - 1
    chosen = (
        range(1, count + 1) if count <= _MOST_PATTERNS else [random.randint(1, count) for _ in range(_MOST_PATTERNS)]
    )
    return [[bool(mask >> column & 1) for column in range(arity)] for mask in chosen]


def _refuse(facts: Set[_Row], fault: str) -> None:
    if facts:
        raise AnalyzerError(f"the fact {min(facts, key=repr)!r} {fault}")
