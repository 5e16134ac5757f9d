"""A clause to flat rules: one for each head and alternative, with names resolved and expressions unnested."""

from collections.abc import Iterator, Sequence

from analyzer.datalog.check.components import Scope
from analyzer.datalog.check.constants import datum_of
from analyzer.datalog.check.flat import CONSTANT, TEMPORARY, WILDCARD, FlatRule, Form, Step, equality
from analyzer.datalog.check.intrinsics import UNRESERVED
from analyzer.datalog.check.lattices import Reading, with_meets
from analyzer.datalog.check.normal_form import alternatives
from analyzer.datalog.check.schema import Schema
from analyzer.datalog.diagnostics import LocatedError, Report, did_you_mean
from analyzer.datalog.limits import check_alternatives
from analyzer.datalog.read.syntax import (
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
    flattener = _Flattener(clause, scope, schema, report)
    bodies: Sequence[Sequence[Formula]] = [()] if clause.body is None else alternatives(clause.body)
    if schema.lattices:
        bodies = [each for body in bodies for each in with_meets(body, flattener.reading_of)]
    built = () if clause.dominator else (fact for head in clause.heads for fact in flattener.facts_in(head.args))
    heads = [*clause.heads, *built]
    check_alternatives(len(bodies) * len(heads))
    rules = [flattener.rule(head, body) for head in heads for body in bodies]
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
        rule = self._rule = FlatRule(clause, self._scope.prefixes[0])
        for literal in body:
            self._literal(literal, rule.body)
        heads = filter(None, (head, clause.dominator))
        rule.heads = [self._atom("atom", atom, rule.body, is_complete=not clause.dominator) for atom in heads]
        rule.check_size()
        _equate_fields(rule.body)
        return rule

    def facts_in(self, expressions: Sequence[Expression]) -> Iterator[Atom]:
        """The facts that these build, at any depth. A head asserts them too."""
        for expression in expressions:
            if isinstance(expression, Operation):
                if self._is_fact(expression):
                    yield Atom(*expression[1:])
                yield from self.facts_in(expression.args)

    def reading_of(self, atom: Atom) -> Reading | None:
        name = self._scope.find(atom.relation, self._schema.relations)
        relation = self._schema.relations[name] if name else None
        if not relation or not relation.lattice:
            return None
        column = relation.lattice.column
        is_declared = relation.declaration.attributes[column].type.text.endswith("<>")
        lattice = self._schema.lattices[relation.slots[column].type] if is_declared else None
        resolved = self._schema.resolve(atom, self._scope, is_complete=False)
        if not (lattice and lattice.meet and lattice.bottom and resolved):
            return None
        return Reading(atom._replace(args=resolved.args), column, lattice.meet, lattice.bottom)

    def _is_fact(self, operation: Operation) -> bool:
        return operation.form == "call" and self._scope.find(operation.name, self._schema.relations) is not None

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

    def _atom(self, form: Form, atom: Atom, steps: list[Step], *, is_complete: bool = False) -> Step:
        resolved = self._schema.resolve(atom, self._scope, is_complete=is_complete)
        args = resolved.args if resolved else tuple(map(_without_name, atom.args))
        return Step(
            form, resolved.relation if resolved else "", tuple([self._term(arg, steps) for arg in args]), args, atom
        )

    def _comparison(self, comparison: Comparison, steps: list[Step]) -> None:
        op, left, right, _, _ = comparison
        if op == "=" and isinstance(left, Operation | Aggregate) and isinstance(right, Variable):
            left, right = right, left
        if op == "=" and isinstance(right, Operation | Aggregate) and not isinstance(left, Constant):
            self._define(self._term(left, steps), left, right, steps)
            # Naming a fact asks that it hold. One that is nested in another does, as building it asserted it.
            if isinstance(right, Operation) and self._is_fact(right) and (fact := steps[-1]).name:
                steps.append(Step("atom", fact.name.removesuffix("()"), fact.terms[1:], fact.places[1:], right))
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
        if self._is_fact(value):
            self._schema.allow_facts()
            atom = self._atom("atom", Atom(*value[1:]), steps)
            steps.append(
                Step("branch", atom.name and f"{atom.name}()", (target, *atom.terms), (place, *atom.places), value)
            )
            return
        args = tuple(map(_without_name, value.args))
        terms = (target, *[self._term(arg, steps) for arg in args])
        form: Form = "intrinsic" if value.form in ("call", "field") else value.form
        steps.append(Step(form, self._resolve(value), terms, (place, *args), value))

    def _resolve(self, operation: Operation) -> str:
        name, scope, types = operation.name, self._scope, self._schema.types
        if operation.form == "cast":
            return types.find(name, operation, scope) or ""
        if operation.form == "branch":
            branch = scope.find(scope.bound(name), types.branches)
            if branch is None:
                self._report.unknown(operation, "branch", name, lambda: scope.spellings(types.branches))
            return branch or ""
        if operation.form == "call" and name not in UNRESERVED:
            advice = did_you_mean(name, [*UNRESERVED, *scope.spellings(self._schema.relations)])
            advice = advice or (f"help: a declared functor is called as `@{name}(...)`",)
            self._report.error(operation, f"`{name}` is neither a built-in functor nor a relation", *advice)
            return ""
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
        step = Step("aggregate", aggregate.op, terms, (place, aggregate.value), aggregate, tuple(body), mentioned)
        return self._with_functor(step, aggregate) if aggregate.op[0] == "@" else step

    def _with_functor(self, step: Step, aggregate: Aggregate) -> Step:
        functors, types, name = self._schema.functors, self._schema.types, aggregate.op[2:]
        if name not in functors:
            self._report.unknown(aggregate, "functor", name, functors.keys)
            return step._replace(name="")
        parameters, result, *_ = functors[name]
        try:
            if aggregate.initial is None and len(parameters) == 1:
                return step
            if aggregate.initial is None or len(parameters) != 2 or parameters[0].mask != result.mask:
                raise LocatedError(
                    aggregate,
                    f"`@{name}` cannot be this aggregate",
                    "note: `@@f x : { ... }` needs `f(x: T): R`",
                    "note: `@@f x : initial, { ... }` needs `f(so_far: R, x: T): R`",
                )
            initial = datum_of(aggregate.initial, types.core_name(result.mask), types.core_types, self._scope)
        except LocatedError as error:
            self._report.add(error)
            return step._replace(name="")
        return step._replace(initial=(initial,))


def _without_name(arg: Expression) -> Expression:
    return arg.args[0] if isinstance(arg, Operation) and arg.form == "field" else arg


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
