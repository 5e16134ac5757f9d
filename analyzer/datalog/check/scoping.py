"""The variables of aggregates. Each is one of three things:

- outer, when the enclosing body gives it a value and the aggregate's value expression does not shadow it;
- a witness, when the enclosing rule uses it but only the aggregate gives it a value;
- local otherwise. Locals are renamed where needed to be unique in the rule.
"""

from collections.abc import Iterable, Sequence

from analyzer.datalog.check.flat import (
    TEMPORARY,
    WILDCARD,
    FlatRule,
    Step,
    equality,
    inner_variables,
    own_terms,
    renamed,
    renamed_inside,
    walk,
)
from analyzer.datalog.check.grounding import grounded
from analyzer.datalog.diagnostics import Report


def scope_aggregates(rule: FlatRule, report: Report) -> None:
    if any(step.form == "aggregate" for step in rule.body):
        head_terms = [term for head in rule.heads for term in head.terms]
        given = {*rule.constants, *(head_terms if rule.clause.dominator else ())}
        rule.body = _Scoping(rule, report).resolve(rule.body, head_terms, given)
        rule.check_size()


class _Scoping:
    def __init__(self, rule: FlatRule, report: Report) -> None:
        self._rule = rule
        self._report = report
        self._written = {term for step in walk([*rule.heads, *rule.body]) for term in step.terms}
        self._owned: set[str] = set()

    def resolve(self, body: Sequence[Step], results: Sequence[str], given: set[str]) -> list[Step]:
        """Settle the aggregates of one body, whose `results` are used by its head or by its own aggregate."""
        steps = list(body)
        while self._export_witnesses(steps, results, given):
            pass
        self._owned.update(results, *map(own_terms, steps))
        return [self._close(step, steps, given) if step.form == "aggregate" else step for step in steps]

    def _close(self, aggregate: Step, steps: Sequence[Step], given: set[str]) -> Step:
        outer = self._outer(aggregate, steps, given)
        clashing = [name for name in inner_variables(aggregate) if name not in outer and name in self._owned]
        aggregate = renamed_inside(aggregate, self._new_names(clashing))
        body = self.resolve(aggregate.body, aggregate.terms[1:], {*self._rule.constants, *outer})
        return aggregate._replace(body=tuple(body), outer=tuple(outer))

    def _outer(self, aggregate: Step, steps: Sequence[Step], given: set[str]) -> list[str]:
        known = grounded([step for step in steps if step is not aggregate], given)
        visible = [name for name in inner_variables(aggregate) if name in known]
        unmentioned = [name for name in visible if name not in aggregate.mentioned]
        bound_inside = grounded(aggregate.body, [*self._rule.constants, *unmentioned])
        return [name for name in visible if name in unmentioned or name not in bound_inside]

    def _export_witnesses(self, steps: list[Step], results: Sequence[str], given: set[str]) -> bool:
        """Give values to witnesses by repeating their aggregate's body outside it. Returns whether it did."""
        unbound = {*results, *(term for step in steps for term in own_terms(step))} - grounded(steps, given)
        added: list[Step] = []
        refused: dict[str, Step] = {}
        for index, aggregate in enumerate(steps):
            if aggregate.form != "aggregate" or unbound.isdisjoint(inner_variables(aggregate)):
                continue
            outer = self._outer(aggregate, steps, given)
            bound_inside = grounded(aggregate.body, [*self._rule.constants, *outer])
            witnesses = [name for name in inner_variables(aggregate) if name in unbound and name in bound_inside]
            if not witnesses:
                lifted = self._lift_nested(aggregate, unbound, outer)
                added += lifted
                witnesses = [name for step in lifted for name in inner_variables(step) if name in unbound]
            elif aggregate.name in ("min", "max"):
                added += self._repeat_body(aggregate, {*outer, *witnesses})
            else:
                refused.update(dict.fromkeys(witnesses, aggregate))
                continue
            steps[index] = renamed_inside(aggregate, self._new_names(witnesses))
        if not added:
            for name, aggregate in refused.items():
                self._refuse_witness(name, aggregate)
            added = [Step("atom", "", (name,), step.places[:1], step.node) for name, step in refused.items()]
        steps += added
        return bool(added)

    def _repeat_body(self, aggregate: Step, shared: set[str]) -> list[Step]:
        names = self._new_names(name for name in inner_variables(aggregate) if name not in shared)
        copy = renamed_inside(aggregate, names)
        return [*copy.body, equality(copy.terms[1], copy.terms[0], copy.places[1])]

    def _lift_nested(self, aggregate: Step, unbound: set[str], outer: Sequence[str]) -> list[Step]:
        """Copies of the aggregates nested in this one that have a witness for the enclosing rule."""
        own = {term for step in aggregate.body for term in own_terms(step)}.difference(outer)
        lifted = []
        for nested in aggregate.body:
            if nested.form != "aggregate":
                continue
            names = set(inner_variables(nested))
            if names & unbound and own.isdisjoint(names.difference(nested.mentioned)):
                private = [name for name in inner_variables(nested) if name not in unbound and name not in outer]
                copy = renamed(nested, self._new_names(private))
                lifted.append(copy._replace(terms=(self._rule.fresh(TEMPORARY), *copy.terms[1:])))
        return lifted

    def _refuse_witness(self, name: str, aggregate: Step) -> None:
        place = next(step.places[step.terms.index(name)] for step in walk(aggregate.body) if name in step.terms)
        written = name.rstrip("'")
        self._report.error(
            place,
            f"`{written}` is used outside this `{aggregate.name}`, but gets its value only inside",
            "note: only `min` and `max` pick out rows whose variables the rest of the rule can use",
            f"help: to group by `{written}`, give it a value outside the aggregate",
        )

    def _new_names(self, names: Iterable[str]) -> dict[str, str]:
        fresh = {}
        for name in names:
            # Taken even if unused, so that the limit on terms also bounds the copying of nested aggregates.
            candidate = self._rule.fresh(name[0] if name[0] == WILDCARD else TEMPORARY)
            if name[0] not in (TEMPORARY, WILDCARD):
                candidate = name
                while candidate in self._written:
                    candidate += "'"
                self._written.add(candidate)
            fresh[name] = candidate
        return fresh
