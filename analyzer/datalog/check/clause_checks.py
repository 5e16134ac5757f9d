"""Checks of one clause that need neither inferred types nor the other rules."""

import re
from collections.abc import Iterator, Sequence

from analyzer.datalog.check.components import Scope
from analyzer.datalog.check.flat import FlatRule, Step, walk
from analyzer.datalog.check.roles import Use
from analyzer.datalog.check.schema import Schema
from analyzer.datalog.diagnostics import Report
from analyzer.datalog.read.syntax import Clause, Operation, Variable
from analyzer.text import counted


def warn_of_single_uses(clause: Clause, variables: Sequence[Variable], report: Report) -> None:
    for variable in variables:
        name = variable.name
        is_in_sentence = clause.sentence and re.search(rf"\{{{re.escape(name)}[!}}]", clause.sentence)
        if not name.startswith(("_", "?_", "%")) and not is_in_sentence:
            advice = f"help: if that is meant, write `_` or `_{name}`"
            report.warn(variable, f"variable `{name}` is used only once", advice)


def check_roles(rule: FlatRule, scope: Scope, schema: Schema) -> None:
    """Terms that are compared stand for the same sort of thing, so their uses are checked together."""
    if not schema.types.roles.names:
        return
    steps = [*walk(rule.body), *rule.heads]
    leaders: dict[str, str] = {}

    def leader(term: str) -> str:
        while term in leaders:
            term = leaders[term]
        return term

    for step in steps:
        if step.form == "test" and step.name in ("=", "!="):
            left, right = map(leader, step.terms)
            if left != right:
                leaders[right] = left
    uses: dict[str, list[Use]] = {}
    for step in steps:
        for term, use in _uses_of_roles(step, scope, schema):
            uses.setdefault(leader(term), []).append(use)
    for together in uses.values():
        schema.types.roles.check(together)


def _uses_of_roles(step: Step, scope: Scope, schema: Schema) -> Iterator[tuple[str, Use]]:
    if step.form in ("atom", "negation") and step.name:
        for term, place, slot in zip(step.terms, step.places, schema.relations[step.name].slots, strict=True):
            if slot.role:
                yield term, Use(slot.role, place, f"column `{slot.name}` of `{step.name}`", step.form == "negation")
    elif step.form == "cast":
        assert isinstance(step.node, Operation)
        if role := schema.types.role_of(step.node.name, step.node, scope):
            yield step.terms[0], Use(role, step.node, "the result of `as`")


def check_subsumption(rule: FlatRule, schema: Schema, report: Report) -> None:
    if len(rule.heads) < 2 or not all(head.name for head in rule.heads):
        return
    head, dominator = rule.heads
    relation = schema.relations[head.name]
    if head.name != dominator.name:
        report.error(dominator.node, f"a fact of `{head.name}` can only be subsumed by another fact of `{head.name}`")
    elif not relation.slots:
        report.error(head.node, f"`{head.name}` has no columns, so no fact of it can subsume another")
    elif "eqrel" in relation.declaration.qualifiers:
        report.error(head.node, f"`{head.name}` is an `eqrel`, so its facts cannot be subsumed")
    elif relation.lattice or relation.storage:
        report.error(
            head.node, f"`{head.name}` has a lattice column or special storage, so its facts cannot be subsumed"
        )
    elif schema.is_part_of_key_limit(head.name):
        report.error(head.node, f"`{head.name}` is part of a `per_key` limit, so its facts cannot be subsumed")


def check_plans(clause: Clause, rules: Sequence[FlatRule], schema: Schema, report: Report) -> None:
    """A `.plan` is never followed, but one that cannot describe its rule is a mistake."""
    bodies = [[step for step in rule.body if step.form in ("atom", "aggregate")] for rule in rules]
    # Soufflé counts atoms after rewriting aggregates and inline relations, so then any count may be right.
    is_countable = not clause.dominator and all(
        step.form == "atom" and step.name and not schema.relations[step.name].is_inline
        for body in bodies
        for step in body
    )
    atoms = max(map(len, bodies))
    for plan in clause.plans:
        if sorted(plan.order) != list(range(1, len(plan.order) + 1)):
            report.error(plan, f"this plan must list each number from 1 to {len(plan.order)} once")
        elif is_countable and len(plan.order) > atoms:
            report.error(plan, f"this plan orders {len(plan.order)} atoms, but the rule has {atoms}")
        elif is_countable and plan.version >= max(atoms, 1):
            report.error(plan, f"a rule of {counted(atoms, 'atom')} has no version {plan.version}")
