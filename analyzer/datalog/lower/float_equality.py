"""Joins and `=` compare bits, and those of 0.0 and -0.0 differ. Where a rule may make a zero, it compares numbers."""

from collections.abc import Sequence

from analyzer.datalog.check.constants import value_of
from analyzer.datalog.check.flat import CONSTANT, TEMPORARY, FlatRule, Step
from analyzer.datalog.check.grounding import grounded

EQUAL_REALS = "equal_reals"
_REALS = ("float", "double")


def has_reals(rule: FlatRule) -> bool:
    return not {*_REALS}.isdisjoint(rule.types.values())


def comparing_numbers(rule: FlatRule, steps: Sequence[Step], given: Sequence[str]) -> list[Step]:
    result: list[Step] = []
    for position, step in enumerate(steps):
        zeros = [place for place, term in enumerate(step.terms) if _is_zero(rule, term)]
        is_computed = step.form == "intrinsic" and rule.types[step.terms[0]] in _REALS
        is_equation = bool(zeros) and (step.form, step.name) == ("test", "=")
        is_check = (is_computed or is_equation) and grounded([*result, *steps[position + 1 :]], given) >= {*step.terms}
        if step.form == "aggregate":
            result.append(step._replace(body=tuple(comparing_numbers(rule, step.body, [*given, *step.outer]))))
        elif step.form == "atom":
            for place in zeros:
                step, zero, either = _with_fresh(rule, step, place)
                result.append(_equal(step, either, zero))
            result.append(step)
        elif is_check and is_computed:
            step, target, value = _with_fresh(rule, step, 0)
            result += [step, _equal(step, target, value)]
        elif is_check:
            result += [step._replace(name=op) for op in ("<=", ">=")]
        else:
            result.append(step)
    return result


def _is_zero(rule: FlatRule, term: str) -> bool:
    return term[0] == CONSTANT and (kind := rule.types[term]) in _REALS and value_of(rule.constants[term], kind) == 0


def _with_fresh(rule: FlatRule, step: Step, place: int) -> tuple[Step, str, str]:
    """The step with a new variable in that place, the term that was there, and the variable."""
    old, fresh = step.terms[place], rule.fresh(TEMPORARY)
    rule.types[fresh] = rule.types[old]
    return step._replace(terms=(*step.terms[:place], fresh, *step.terms[place + 1 :])), old, fresh


def _equal(origin: Step, target: str, value: str) -> Step:
    return origin._replace(form="intrinsic", name=EQUAL_REALS, terms=(target, value))
