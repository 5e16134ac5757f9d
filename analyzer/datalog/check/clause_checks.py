"""Checks of one clause that need neither types nor the other rules."""

import re
from collections.abc import Sequence

from analyzer.datalog.check.flat import FlatRule
from analyzer.datalog.check.schema import Schema
from analyzer.datalog.diagnostics import Report
from analyzer.datalog.read.syntax import Clause, Variable
from analyzer.text import counted


def warn_of_single_uses(clause: Clause, variables: Sequence[Variable], report: Report) -> None:
    for variable in variables:
        name = variable.name
        is_in_sentence = clause.sentence and re.search(rf"\{{{re.escape(name)}[!}}]", clause.sentence)
        if not name.startswith(("_", "?_", "%")) and not is_in_sentence:
            advice = f"help: if that is meant, write `_` or `_{name}`"
            report.warn(variable, f"variable `{name}` is used only once", advice)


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
    elif any(head.name in (name, limit.overflow) for name, limit in schema.key_limits.items()):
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
