"""Disjunctive normal form: a body with `;` and `!` becomes alternatives that are plain conjunctions."""

from itertools import chain, product

from analyzer.datalog.limits import check_alternatives, check_literals
from analyzer.datalog.read.syntax import Comparison, Connective, Formula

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
    is_conjunction = (formula.op == "and") != negated
    parts = []
    count = int(is_conjunction)
    for part in formula.parts:
        parts.append(alternatives(part, negated=negated))
        count = count * len(parts[-1]) if is_conjunction else count + len(parts[-1])
        check_alternatives(count)
    if is_conjunction:
        check_literals(sum(max(map(len, part)) for part in parts))
        return [tuple(chain.from_iterable(choice)) for choice in product(*parts)]
    # `false` stays as a literal, so that the rest of its rule is still checked.
    return list(chain.from_iterable(parts)) or [(formula._replace(op="or"),)]
