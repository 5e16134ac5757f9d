"""Which variables of a rule get a value, and the errors for those that do not."""

from collections.abc import Iterable, Iterator, Sequence

from analyzer.datalog.check.flat import TEMPORARY, WILDCARD, FlatRule, Step, own_terms
from analyzer.datalog.diagnostics import Report
from analyzer.datalog.read.syntax import Expression, Variable

_ADVICE = "help: use it in an atom that is not negated, or set it with `=`"


def grounded(steps: Sequence[Step], given: Iterable[str]) -> set[str]:
    """The terms that have a value once those `given` do. An aggregate waits for its `outer` variables."""
    known = set(given)
    waiting = []
    for step in steps:
        if step.form == "atom":
            known.update(step.terms)
        elif step.form != "negation" and (step.form != "test" or step.name == "="):
            waiting.append(step)
    while waiting:
        blocked = []
        for step in waiting:
            if _can_run(step, known):
                known.update(own_terms(step))
            else:
                blocked.append(step)
        if len(blocked) == len(waiting):
            break
        waiting = blocked
    return known


def _can_run(step: Step, known: set[str]) -> bool:
    if step.form == "aggregate":
        return known.issuperset(step.outer)
    is_reversible = step.form not in ("intrinsic", "functor")
    return known.issuperset(step.terms[1:]) or (is_reversible and step.terms[0] in known)


def ungrounded(rule: FlatRule, demand: Iterable[int] = ()) -> dict[str, Expression]:
    """Each term without a value, and where it first appears. The `demand` columns of the head are given."""
    if rule.clause.dominator:
        missing = list(_missing([*rule.heads, *rule.body], [], rule.constants))
    else:
        head = rule.heads[0]
        given = [*rule.constants, *(head.terms[column] for column in demand)]
        missing = list(_missing(rule.body, zip(head.terms, head.places, strict=True), given))
    return dict(sorted(missing, key=lambda entry: (_is_own(entry[1], rule), -entry[1].start)))


def _is_own(place: Expression, rule: FlatRule) -> bool:
    """False for what was inlined from another rule."""
    return rule.clause.start <= place.start < rule.clause.end


def _missing(
    steps: Sequence[Step], results: Iterable[tuple[str, Expression]], given: Iterable[str]
) -> Iterator[tuple[str, Expression]]:
    known = grounded(steps, given)
    yield from ((term, place) for term, place in results if term not in known)
    for step in steps:
        if step.form == "atom":
            continue
        for term, place in zip(own_terms(step), step.places, strict=False):
            if term not in known and not (step.form == "negation" and term[0] == WILDCARD):
                yield term, place
        if step.form == "aggregate":
            # Only an inlined negation can need a variable that appears nowhere else.
            for term in set(step.outer).difference(known, *map(own_terms, steps)):
                yield term, Variable(term, step.node.start, step.node.end)
            value = zip(step.terms[1:], step.places[1:], strict=True)
            yield from _missing(step.body, value, known.union(step.outer))


def check_grounding(rule: FlatRule, report: Report, demand: Iterable[int] = ()) -> None:
    missing = ungrounded(rule, demand)
    if not missing:
        return
    # What is computed from a variable without a value has none either, but is not the cause.
    computed = {step.terms[0] for step in rule.body if step.form in ("intrinsic", "functor", "aggregate")}
    variables = {term: place for term, place in missing.items() if isinstance(place, Variable)}
    causes = {term: place for term, place in variables.items() if term not in computed} or variables
    for term, place in causes.items():
        if place.name == "_":
            report.error(place, "`_` stands for any value, but one value is needed here")
        elif rule.clause.body is None and not rule.clause.dominator:
            advice = f'help: for a symbol, write "{place.name}"'
            report.error(place, f"a fact cannot hold the variable `{place.name}`", advice)
        elif term[0] == TEMPORARY and not _is_own(place, rule):
            note = f"note: it is inlined into the rule at {report.where(rule.clause)}"
            report.error(place, f"variable `{place.name}` is ungrounded: nothing gives it a value", note)
        else:
            report.error(place, f"variable `{place.name}` is ungrounded: nothing gives it a value", _ADVICE)
    if not causes:
        report.error(next(iter(missing.values())), "nothing gives this a value")
