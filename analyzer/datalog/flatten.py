"""A clause to flat rules: one for each head and alternative, with names resolved and expressions unnested."""

from collections.abc import Sequence

from analyzer.datalog.components import Scope
from analyzer.datalog.diagnostics import Report
from analyzer.datalog.flat import CONSTANT, TEMPORARY, WILDCARD, FlatRule, Form, Step, equality
from analyzer.datalog.limits import check_alternatives
from analyzer.datalog.normal_form import alternatives
from analyzer.datalog.schema import Schema
from analyzer.datalog.syntax import (
    Aggregate,
    Atom,
    Clause,
    Comparison,
    Constant,
    Expression,
    Formula,
    Operation,
    Variable,
    variables,
)


def flatten(clause: Clause, scope: Scope, schema: Schema, report: Report) -> tuple[list[FlatRule], list[Variable]]:
    """The rules, and the variables that the clause mentions only once."""
    bodies = [()] if clause.body is None else alternatives(clause.body)
    check_alternatives(len(bodies) * len(clause.heads))
    flattener = _Flattener(clause, scope, schema, report)
    rules = [flattener.rule(head, body) for head in clause.heads for body in bodies]
    return rules, [variable for name, variable in flattener.first_uses.items() if name not in flattener.repeated]


class _Flattener:
    def __init__(self, clause: Clause, scope: Scope, schema: Schema, report: Report) -> None:
        self.first_uses: dict[str, Variable] = {}
        self.repeated: set[str] = set()
        self._rule = FlatRule(clause)
        self._scope = scope
        self._schema = schema
        self._report = report

    def rule(self, head: Atom, body: Sequence[Formula]) -> FlatRule:
        clause = self._rule.clause
        rule = self._rule = FlatRule(clause)
        for literal in body:
            self._literal(literal, rule.body)
        rule.heads = [self._atom("atom", atom, rule.body) for atom in (head, clause.dominator) if atom is not None]
        rule.check_size()
        _equate_fields(rule.body)
        return rule

    def _literal(self, literal: Formula, steps: list[Step]) -> None:
        if isinstance(literal, Atom):
            steps.append(self._atom("atom", literal, steps))
        elif isinstance(literal, Comparison):
            self._comparison(literal, steps)
        elif literal.parts and isinstance(atom := literal.parts[0], Atom):
            steps.append(self._atom("negation", atom, steps)._replace(node=literal))
        else:
            zero = Constant("integer", 0, literal.start, literal.end)
            self._comparison(Comparison("!=", zero, zero, literal.start, literal.end), steps)

    def _atom(self, form: Form, atom: Atom, steps: list[Step]) -> Step:
        relation = self._schema.relation_of(atom, self._scope) or ""
        return Step(form, relation, tuple([self._term(arg, steps) for arg in atom.args]), atom.args, atom)

    def _comparison(self, comparison: Comparison, steps: list[Step]) -> None:
        op, left, right, _, _ = comparison
        if op == "=" and isinstance(left, Operation | Aggregate) and isinstance(right, Variable):
            left, right = right, left
        if op == "=" and isinstance(right, Operation | Aggregate) and not isinstance(left, Constant):
            self._define(self._term(left, steps), left, right, steps)
        else:
            terms = self._term(left, steps), self._term(right, steps)
            steps.append(Step("test", op, terms, (left, right), comparison))

    def _term(self, expression: Expression, steps: list[Step]) -> str:
        if isinstance(expression, Variable):
            name = expression.name
            if name == "_":
                return self._rule.fresh(WILDCARD)
            if self.first_uses.setdefault(name, expression) is not expression:
                self.repeated.add(name)
            return name
        if isinstance(expression, Constant):
            name = self._rule.fresh(CONSTANT)
            self._rule.constants[name] = expression
            return name
        name = self._rule.fresh(TEMPORARY)
        self._define(name, expression, expression, steps)
        return name

    def _define(self, target: str, place: Expression, value: Operation | Aggregate, steps: list[Step]) -> None:
        if isinstance(value, Aggregate):
            steps.append(self._aggregate(target, place, value))
            return
        terms = (target, *[self._term(arg, steps) for arg in value.args])
        steps.append(Step(value.form, self._resolve(value), terms, (place, *value.args), value))

    def _resolve(self, operation: Operation) -> str:
        name, scope, types = operation.name, self._scope, self._schema.types
        if operation.form == "cast":
            return types.find(name, operation, scope) or ""
        if operation.form == "branch":
            branch = scope.find(scope.bound(name), types.branches)
            if branch is None:
                self._report.unknown(operation, "branch", name, lambda: scope.spellings(types.branches))
            return branch or ""
        if operation.form == "functor" and name not in self._schema.functors:
            self._report.unknown(operation, "functor", name, self._schema.functors.keys)
            return ""
        return name

    def _aggregate(self, target: str, place: Expression, aggregate: Aggregate) -> Step:
        conjunction, *others = alternatives(aggregate.body)
        if others:
            advice = "help: put the alternatives in a relation of their own"
            self._report.error(aggregate.body, "the body of an aggregate cannot have alternatives", advice)
        body: list[Step] = []
        for literal in conjunction:
            self._literal(literal, body)
        _equate_fields(body)
        if aggregate.value is None:
            return Step("aggregate", aggregate.op, (target,), (place,), aggregate, tuple(body))
        terms = target, self._term(aggregate.value, body)
        mentioned = tuple(variables(aggregate.value))
        return Step("aggregate", aggregate.op, terms, (place, aggregate.value), aggregate, tuple(body), mentioned)


def _equate_fields(steps: list[Step]) -> None:
    """Equal records have equal fields. Saying so lets `[x, 1] = [2, y]` give values to both variables."""
    records = [step for step in steps if step.form in ("record", "branch")]
    if len(records) < 2:
        return
    leaders: dict[str, str] = {}

    def leader(term: str) -> str:
        while term in leaders:
            term = leaders[term]
        return term

    def join(left: str, right: str) -> bool:
        left, right = leader(left), leader(right)
        if left != right:
            leaders[left] = right
        return left != right

    for step in steps:
        if step.form == "test" and step.name == "=":
            join(*step.terms)
    size = 0
    while size < len(steps):
        size = len(steps)
        firsts: dict[tuple[str, str, int], Step] = {}
        for record in records:
            first = firsts.setdefault((leader(record.terms[0]), record.name, len(record.terms)), record)
            for left, right, place in zip(first.terms[1:], record.terms[1:], record.places[1:], strict=True):
                if join(left, right):
                    steps.append(equality(left, right, place))
