"""Disjunctive normal form: a body with `;` and `!` becomes alternatives that are plain conjunctions."""

from itertools import chain, product
from math import prod

from analyzer.datalog.limits import MAX_ALTERNATIVES, TooLargeError
from analyzer.datalog.syntax import Comparison, Connective, Formula

_OPPOSITES = {
    "=": "!=",
    "!=": "=",
    "<": ">=",
    ">=": "<",
    ">": "<=",
    "<=": ">",
    "match": "!match",
    "contains": "!contains",
}


def alternatives(formula: Formula, *, negated: bool = False) -> list[tuple[Formula, ...]]:
    """In the result, a Connective is either `not` of one atom or `false`."""
    if isinstance(formula, Comparison):
        return [(formula._replace(op=_OPPOSITES[formula.op]) if negated else formula,)]
    if not isinstance(formula, Connective):
        return [(Connective("not", (formula,), formula.start, formula.end) if negated else formula,)]
    if formula.op == "not":
        inner = formula.parts[0]
        if not negated and not isinstance(inner, Comparison | Connective):
            return [(formula,)]
        return alternatives(inner, negated=not negated)
    parts = [alternatives(part, negated=negated) for part in formula.parts]
    if (formula.op == "and") != negated:
        check_alternatives(prod(map(len, parts)))
        return [tuple(chain.from_iterable(choice)) for choice in product(*parts)]
    check_alternatives(sum(map(len, parts)))
    # `false` stays as a literal, so that the rest of its rule is still checked.
    return list(chain.from_iterable(parts)) or [(formula._replace(op="or"),)]


def check_alternatives(count: int) -> None:
    if count > MAX_ALTERNATIVES:
        raise TooLargeError(f"this rule expands to more than {MAX_ALTERNATIVES:,} alternatives")
