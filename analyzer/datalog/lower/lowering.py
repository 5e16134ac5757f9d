"""A checked flat rule to a core rule."""

from collections import Counter
from collections.abc import Iterable, Sequence

from analyzer.datalog import core
from analyzer.datalog.check.constants import value_of
from analyzer.datalog.check.flat import CONSTANT, TEMPORARY, WILDCARD, FlatRule, Step, walk
from analyzer.datalog.check.intrinsics import NUMERIC, intrinsic
from analyzer.datalog.limits import TooLargeError, check_literals
from analyzer.datalog.lower.float_equality import EQUAL_REALS, comparing_numbers, has_reals
from analyzer.datalog.source import Sources

# With 64-bit words, `to_number` gives a long and so on, while the engine's lengths and ids stay numbers.
_CONVERSIONS = {kind: f"to_{kind}" for kind in NUMERIC} | {"unsigned long": "to_ulong"}
_OF_32_BITS = ("strlen", "ord", "autoinc")


def lower(rule: FlatRule, sources: Sources, word_size: int = 32) -> core.Rule:
    lowering = _Lowering(rule, sources, word_size)
    heads = [core.Atom(head.name, lowering.terms(head.terms)) for head in rule.heads]
    given = [*rule.constants, *(term for head in rule.heads for term in head.terms if rule.clause.dominator)]
    body = lowering.body(comparing_numbers(rule, rule.body, given) if has_reals(rule) else rule.body)
    if len(lowering.types) > core.MAX_VARIABLES:
        raise TooLargeError(f"this rule has more than {core.MAX_VARIABLES} variables and intermediate values")
    check_literals(lowering.size)
    clause = rule.clause
    dominator = heads[1] if clause.dominator else None
    span = sources.span(clause)
    return core.Rule(heads[0], body, lowering.types, span, clause.text, clause.sentence, dominator, rule.instance)


class _Lowering:
    def __init__(self, rule: FlatRule, sources: Sources, word_size: int) -> None:
        self._word_size = word_size
        self.types: dict[str, str] = {}
        self.size = 0
        self._rule = rule
        self._sources = sources
        self._terms: dict[str, core.Term] = {}
        uses = Counter([term for step in walk([*rule.heads, *rule.body]) for term in step.terms if term[0] == WILDCARD])
        self._ignored = {term for term, count in uses.items() if count == 1}

    def terms(self, terms: Iterable[str]) -> tuple[core.Term, ...]:
        return tuple(map(self._term, terms))

    def body(self, steps: Sequence[Step]) -> tuple[core.BodyLiteral, ...]:
        literals: list[core.BodyLiteral] = []
        for step in steps:
            if step.form == "intrinsic":
                literals += self._intrinsic(step)
            elif (step.form, step.name) == ("test", "!=") and any(map(_is_float_zero, self.terms(step.terms))):
                literals += self._neither_zero(step)
            elif step.form == "aggregate":
                literals += self._aggregate(step)
            else:
                literals.append(self._literal(step))
        self.size += len(literals)
        return tuple(literals)

    def _term(self, term: str) -> core.Term:
        if term not in self._terms:
            type_name = self._rule.types[term]
            if term[0] == CONSTANT:
                self._terms[term] = core.Const(value_of(self._rule.constants[term], type_name), type_name)
            else:
                name = TEMPORARY + term[1:] if term[0] == WILDCARD else term
                self._terms[term] = core.Var(name)
                self.types[name] = type_name
        return self._terms[term]

    def _patterns(self, terms: Iterable[str]) -> tuple[core.Term | None, ...]:
        return tuple([None if term in self._ignored else self._term(term) for term in terms])

    def _kind(self, term: str) -> core.Kind:
        type_name = self._rule.types[term]
        return type_name if type_name in core.KINDS else "number"

    def _literal(self, step: Step) -> core.BodyLiteral:
        if step.form in ("atom", "negation"):
            return core.Atom(step.name, self._patterns(step.terms), step.form == "negation")
        first, *rest = step.terms
        target = self._term(first)
        if step.form in ("test", "cast"):
            return core.Test(step.name if step.form == "test" else "=", self._kind(first), target, self._term(rest[0]))
        if step.form in ("record", "branch"):
            return core.Construct(
                target, self._rule.types[first], step.name.removesuffix("()") or None, self._patterns(rest)
            )
        kind = self._kind(rest[0]) if rest else "number"
        return core.Compute(target, f"@{step.name}", kind, self.terms(rest), self._sources.span(step.node))

    def _aggregate(self, step: Step) -> list[core.BodyLiteral]:
        first, *rest = step.terms
        target, kind = self._term(first), self._kind(first)
        body = self.body(step.body)
        used = {*rest, *(term for inner in walk(step.body) for term in inner.terms)}
        outer = self.terms(term for term in dict.fromkeys(step.outer) if term in used)
        variables = tuple(term for term in outer if isinstance(term, core.Var))
        value = self._term(rest[0]) if rest else None
        if step.name != "mean" or value is None or self._kind(rest[0]) == kind:
            return [core.Aggregate(target, step.name, kind, value, body, variables, step.initial)]
        # A `float` would round the integers before they are added.
        exact, span = self._fresh("double"), self._sources.span(step.node)
        body += (core.Compute(exact, "to_double", self._kind(rest[0]), (value,), span),)
        mean = target if kind == "double" else self._fresh("double")
        rounding = [] if mean == target else [core.Compute(target, "to_float", "double", (mean,), span)]
        return [core.Aggregate(mean, "mean", "double", exact, body, variables), *rounding]

    def _intrinsic(self, step: Step) -> list[core.BodyLiteral]:
        target, *args = self.terms(step.terms)
        op = EQUAL_REALS if step.name == EQUAL_REALS else intrinsic(step.name, len(args)).op
        kind = self._kind(step.terms[1]) if args else "symbol" if op == "cat" else "number"
        span = self._sources.span(step.node)
        literals: list[core.BodyLiteral] = []
        while op in ("min", "max") and len(args) > 2:
            literals.append(core.Compute(partial := self._fresh(kind), op, kind, (args.pop(), args.pop()), span))
            args.append(partial)
        op = "cat" if (op, kind) == ("add", "symbol") else op
        result = self._kind(step.terms[0])
        if op in _CONVERSIONS.values():
            op = _CONVERSIONS[result]
        elif (op, kind, self._word_size) == ("to_string", "double", 64):
            op = "to_fixed"
        elif op == "ord" and result == "long" and kind in ("long", "unsigned long"):
            op = "to_long"
        elif op in _OF_32_BITS and result == "long":
            narrow = self._fresh("number")
            literals.append(core.Compute(narrow, op, kind, tuple(args), span))
            op, kind, args = "to_long", "number", [narrow]
        for index in range(1, 3) if op == "substr" and self._kind(step.terms[2]) == "long" else ():
            literals.append(core.Compute(narrow := self._fresh("number"), "to_number", "long", (args[index],), span))
            args[index] = narrow
        return [*literals, core.Compute(target, op, kind, tuple(args), span)]

    def _fresh(self, kind: core.Kind) -> core.Term:
        name = self._rule.fresh(TEMPORARY)
        self._rule.types[name] = kind
        return self._term(name)

    def _neither_zero(self, test: Step) -> list[core.Test]:
        left, right = self.terms(test.terms)
        other, kind = right if _is_float_zero(left) else left, self._kind(test.terms[0])
        return [core.Test("!=", kind, other, core.Const(zero, kind)) for zero in (0.0, -0.0)]


def _is_float_zero(term: core.Term) -> bool:
    return isinstance(term, core.Const) and term.type in ("float", "double") and term.value == 0
