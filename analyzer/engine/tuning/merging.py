"""Makes one rule, and a table of constants, of many recursive rules that differ only in those.

Generated programs have thousands of such rules. Each would otherwise be tried in every round.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import count

from analyzer.datalog import core
from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Column, Compute, Const, Rule, Term, Test, Var
from analyzer.datalog.lower.storage_rules import strata_of
from analyzer.datalog.terms import terms_of
from analyzer.engine.conditions import can_run_alone

_FEWEST_TO_MERGE = 16


def with_rules_merged(program: core.Program) -> core.Program:
    stratum_of = {name: stratum for stratum in program.strata for name in stratum}
    alike: dict[object, list[Rule]] = defaultdict(list)
    for rule in program.rules:
        own = stratum_of[rule.head.relation]
        is_recursive = any(isinstance(each, Atom) and stratum_of[each.relation] is own for each in rule.body)
        # A fault must name the rule that has it.
        is_simple = not rule.dominator and all(
            can_run_alone(each) and not isinstance(each, Aggregate) for each in rule.body
        )
        alike[_shape(rule) if is_recursive and is_simple else id(rule)].append(rule)
    relations, rules = dict(program.relations), list[Rule]()
    for group in alike.values():
        merged = _merged(group, f"%cases:{len(relations)}") if len(group) >= _FEWEST_TO_MERGE else None
        rules += [merged[0]] if merged else group
        if merged:
            relations[merged[1].name] = merged[1]
    if len(relations) == len(program.relations):
        return program
    return replace(program, relations=relations, rules=tuple(rules), strata=strata_of(relations, rules))


def _with_terms(rule: Rule, change: Callable[[Term], Term]) -> tuple[Atom, tuple[BodyLiteral, ...]]:
    """The head and the body. It goes through the terms in the order of `terms_of`."""

    def each(terms: Sequence[Term | None]) -> tuple[Term | None, ...]:
        return tuple(term and change(term) for term in terms)

    def changed(literal: BodyLiteral) -> BodyLiteral:
        assert not isinstance(literal, Aggregate)
        if isinstance(literal, Atom):
            return Atom(literal.relation, each(literal.args), literal.negated)
        if isinstance(literal, Test):
            return Test(literal.op, literal.kind, change(literal.left), change(literal.right))
        if isinstance(literal, Compute):
            return replace(literal, target=change(literal.target), args=tuple(map(change, literal.args)))
        return replace(literal, target=change(literal.target), fields=each(literal.fields))

    return Atom(rule.head.relation, each(rule.head.args)), tuple(map(changed, rule.body))


def _shape(rule: Rule) -> object:
    numbers: dict[str, int] = {}

    def blank(term: Term) -> Term:
        if isinstance(term, Const):
            return Const(None, term.type)
        return Var(f"{numbers.setdefault(term.name, len(numbers))}:{rule.types.get(term.name)}")

    return _with_terms(rule, blank)


def _merged(group: Sequence[Rule], name: str) -> tuple[Rule, core.Relation] | None:
    first = group[0]
    rows = [
        [term for literal in (rule.head, *rule.body) for term in terms_of(literal) if isinstance(term, Const)]
        for rule in group
    ]
    # `repr` tells the two zeros apart.
    varying = [n for n, column in enumerate(zip(*rows, strict=True)) if len({repr(each.value) for each in column}) > 1]
    if not 0 < len(varying) <= core.MAX_ARITY or len(first.body) == core.MAX_LITERALS:
        return None
    columns, positions = tuple(Column(f"%case{n}", rows[0][n].type) for n in varying), count()

    def opened(term: Term) -> Term:
        return Var(f"%case{n}") if isinstance(term, Const) and (n := next(positions)) in varying else term

    head, body = _with_terms(first, opened)
    cases = Atom(name, tuple(Var(column.name) for column in columns))
    text = f"{len(group):,} rules like {first.text}"
    rule = replace(first, head=head, body=(*body, cases), types={**first.types, **dict(columns)}, text=text)
    return rule, core.Relation(name, columns, first.span, tuple(tuple(row[n].value for n in varying) for row in rows))
