"""What a proof is made of."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from types import EllipsisType
from typing import Literal, TypeAlias

from analyzer.datalog.core import PACKED, SHARES, Datum, Rule, written_name
from analyzer.datalog.printing import format_datum

Pattern: TypeAlias = "tuple[Datum | EllipsisType, ...]"
Bindings: TypeAlias = "Mapping[str, Datum]"

StepKind: TypeAlias = Literal[
    # Why a fact holds.
    "rule",
    "input",
    "written",
    "equivalence",
    "join",
    "path",
    "storage",
    "widened",
    # The other conditions of a rule.
    "absent",
    "constraint",
    "aggregate",
    "row",
    # Why a fact does not hold.
    "missing",
    "attempt",
    "holds",
    "fails",
    "subsumed",
    "displaced",
    "joined",
]


@dataclass(frozen=True, slots=True)
class Fact:
    """A row of a relation, with `...` for `_`. Facts compare by text: unlike `==`, it is right for -0.0 and NaN."""

    relation: str
    row: Pattern = field(compare=False)
    text: str = field(init=False)
    # A share of a sum has one more column than its text shows.
    source: str = field(init=False)

    def __post_init__(self) -> None:
        shown = self.written_row
        object.__setattr__(self, "text", f"{written_name(self.relation)}({', '.join(map(format_value, shown))})")
        object.__setattr__(self, "source", format_value(self.row[-1]) if self.relation.startswith(SHARES) else "")

    @property
    def written_row(self) -> Pattern:
        if (
            PACKED in self.relation
            and isinstance(first := self.row[0], tuple)
            and isinstance(last := self.row[-1], tuple)
        ):
            # Keyed storage relates two records that each start with the key.
            return (*first, last[-1])
        return self.row[:-1] if self.relation.startswith(SHARES) else self.row

    @property
    def values(self) -> tuple[Datum, ...]:
        """The columns that are not `_`."""
        return tuple(value for value in self.row if value is not ...)


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    """A claim, in Datalog, and what it rests on. A premise that is a Fact stands for that fact's own step.

    `omitted` counts the rows of an aggregate that were left out of `premises`.
    """

    kind: StepKind
    text: str
    fact: Fact | None = None
    rule: Rule | None = None
    bindings: Bindings = field(default_factory=dict)
    premises: tuple[Fact | Step, ...] = ()
    note: str = ""
    omitted: int = 0


@dataclass(frozen=True, slots=True)
class Proof:
    """A graph without cycles: step 0 is the conclusion, and `premises[n]` lists the steps that step n rests on."""

    steps: tuple[Step, ...]
    premises: tuple[tuple[int, ...], ...]


def format_value(value: Datum | EllipsisType) -> str:
    if isinstance(value, int):
        return str(value)
    return "_" if value is ... else format_datum(value)


def unfold(conclusion: Fact | Step, step_for: Callable[[Fact], Step]) -> Proof:
    """Follows premises down to the leaves. A fact that is used twice is proved once."""
    goals = [conclusion]
    numbers = {conclusion: 0}
    steps: list[Step] = []
    premises: list[tuple[int, ...]] = []
    while len(steps) < len(goals):
        goal = goals[len(steps)]
        step = step_for(goal) if isinstance(goal, Fact) else goal
        for premise in step.premises:
            if premise not in numbers:
                numbers[premise] = len(goals)
                goals.append(premise)
        steps.append(step)
        premises.append(tuple(numbers[premise] for premise in step.premises))
    return Proof(tuple(steps), tuple(premises))


def causes_first(premises: Sequence[Sequence[int]]) -> Iterator[int]:
    """Yields step 0 and everything under it, each once and after its premises."""
    seen = {0}
    path = [(0, iter(premises[0]))]
    while path:
        number, remaining = path[-1]
        unseen = next((premise for premise in remaining if premise not in seen), None)
        if unseen is None:
            path.pop()
            yield number
        else:
            seen.add(unseen)
            path.append((unseen, iter(premises[unseen])))


def lineage(proofs: Sequence[Proof]) -> list[Step]:
    """The input and written facts that the proofs use, by relation and value."""
    steps = (step for proof in proofs for step in proof.steps)
    leaves = {step.fact: step for step in steps if step.fact and step.kind in ("input", "written")}
    return [leaves[fact] for fact in sorted(leaves, key=_value_order)]


def _value_order(fact: Fact) -> tuple[str, list[float | str]]:
    return written_name(fact.relation), [
        value if isinstance(value, int | float | str) else format_value(value) for value in fact.row
    ]
