"""The form in which rules are checked: one head, and a conjunction of steps over plain names.

A term is a string. Users' variables keep their names; the others are a prefix and a serial number.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from analyzer.datalog.core import MAX_VARIABLES, Datum
from analyzer.datalog.limits import MAX_NESTING, TooLargeError, check_literals
from analyzer.datalog.read.syntax import Clause, Constant, Expression, Formula

TEMPORARY = "%"
CONSTANT = "#"
WILDCARD = "*"
_MAX_TERMS = 16 * MAX_VARIABLES

Form = Literal["atom", "negation", "test", "intrinsic", "functor", "record", "branch", "cast", "aggregate"]


class Step(NamedTuple):
    """One literal. `name` is its relation, operator, functor, branch or type; empty if that was not found.

    Except in atoms, negations and tests, the first term is the result. `places` has the source of each term.
    An aggregate's second term, if any, is the value that it folds, and belongs to its body's scope.
    `mentioned` are the variables in that value's expression, and `outer` those bound outside the aggregate.
    """

    form: Form
    name: str
    terms: tuple[str, ...]
    places: tuple[Expression, ...]
    node: Expression | Formula
    body: "tuple[Step, ...]" = ()
    mentioned: tuple[str, ...] = ()
    outer: tuple[str, ...] = ()
    initial: tuple[Datum, ...] = ()


class FlatRule:
    """A rule on its way through the stages, each of which replaces `body` or fills in a table."""

    def __init__(self, clause: Clause, instance: str = "") -> None:
        self.clause = clause
        self.instance = instance
        # The head, and for a subsumption the atom that dominates it.
        self.heads: list[Step] = []
        self.body: list[Step] = []
        self.constants: dict[str, Constant] = {}
        self.types: dict[str, str] = {}
        self._serial = 0

    def fresh(self, prefix: str) -> str:
        self._serial += 1
        if self._serial > _MAX_TERMS:
            raise TooLargeError(f"this rule has more than {_MAX_TERMS:,} terms")
        return f"{prefix}{self._serial}"

    def copy(self) -> "FlatRule":
        other = FlatRule(self.clause, self.instance)
        other.heads, other.body, other._serial = self.heads, list(self.body), self._serial
        other.constants, other.types = dict(self.constants), dict(self.types)
        return other

    def check_size(self) -> None:
        check_literals(_count(self.body, 0))


def _count(steps: Sequence[Step], depth: int) -> int:
    if depth > MAX_NESTING:
        raise TooLargeError(f"this rule is nested more than {MAX_NESTING} deep")
    return len(steps) + sum([_count(step.body, depth + 1) for step in steps if step.body])


def walk(steps: Iterable[Step]) -> Iterator[Step]:
    """The steps, and those inside their aggregates."""
    for step in steps:
        yield step
        if step.body:
            yield from walk(step.body)


def own_terms(step: Step) -> tuple[str, ...]:
    """The terms that the step has in the scope where it stands."""
    return step.terms[:1] if step.form == "aggregate" else step.terms


def inner_variables(aggregate: Step) -> list[str]:
    terms = [*aggregate.terms[1:], *(term for step in walk(aggregate.body) for term in step.terms)]
    return [term for term in dict.fromkeys(terms) if term[0] != CONSTANT]


def renamed(step: Step, names: Mapping[str, str]) -> Step:
    def rename(terms: tuple[str, ...]) -> tuple[str, ...]:
        return tuple([names.get(term, term) for term in terms])

    body = tuple([renamed(inner, names) for inner in step.body])
    return step._replace(
        terms=rename(step.terms), body=body, mentioned=rename(step.mentioned), outer=rename(step.outer)
    )


def renamed_inside(aggregate: Step, names: Mapping[str, str]) -> Step:
    inside = renamed(aggregate, names)
    return inside._replace(terms=(aggregate.terms[0], *inside.terms[1:]))


def equality(left: str, right: str, place: Expression) -> Step:
    return Step("test", "=", (left, right), (place, place), place)
