"""Writes core rules and queries as the words that engine.h describes."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Compute, Const, Construct, Term, Test, Var, all_literals
from analyzer.datalog.terms import identifier_casts, terms_of
from analyzer.engine.native import lib
from analyzer.engine.values import self_contained_word

_NONE = -1
_PADDING = (Const(0, "number"),)
_TESTS = ("=", "!=", "<", "<=", ">", ">=", "match", "!match", "contains", "!contains", "has type")
_AGGREGATES = ("count", "sum", "min", "max", "mean")

# One use of a functor: its op, and the initial value of a fold.
Call = tuple[str, tuple[core.Datum, ...]]


class Names(NamedTuple):
    """How the engine numbers a program's parts."""

    relations: Mapping[str, int]
    functors: Mapping[Call, int]
    types: Mapping[str, int]
    shapes: Mapping[tuple[str, str | None], int]


class Batch(NamedTuple):
    """Rules that lie end to end. Each engine numbers symbols and wide numbers in its own way, so those are left out.

    `constants` has the place in the words, the value and the type of each.
    """

    words: array[int]
    constants: Sequence[tuple[int, core.Datum, str]]


class Encoded(NamedTuple):
    words: list[int]
    constants: list[tuple[int, core.Datum, str]]
    # Indexed by the tag that the engine reports a fault with.
    literals: list[BodyLiteral]
    variables: Mapping[int, Term]


class _Encoder:
    def __init__(self, names: Names, types: Mapping[str, str], parameters: Sequence[Var] = ()) -> None:
        self._types = types
        self._names = names
        self._variables: list[tuple[int, int]] = []
        self._numbers: dict[Var | int | tuple[str, str], int] = {}
        self._constants: list[tuple[int, core.Datum, str]] = []
        self._terms: dict[int, Term] = {}
        self._aliases: dict[Var, Term] = {}
        self._parameters = frozenset(parameters)
        self._literals: list[BodyLiteral] = []
        for parameter in parameters:
            self._numbers[parameter] = self._fresh(lib.DL_PARAMETER)

    def _fresh(self, role: int = lib.DL_VARIABLE, value: int = 0) -> int:
        self._variables.append((role, value))
        return len(self._variables) - 1

    def _resolve(self, term: Term | None) -> Term | None:
        while isinstance(term, Var) and term in self._aliases:
            term = self._aliases[term]
        return term

    def _number(self, term: Term | None) -> int:
        term = self._resolve(term)
        if term is None:
            return _NONE
        key: Var | int | tuple[str, str]
        if isinstance(term, Var):
            key = term
        elif (word := self_contained_word(term.value, term.type)) is not None:
            key = word
        else:
            key = term.type, repr(term.value)
        if key not in self._numbers:
            if isinstance(term, Const) and not isinstance(key, int):
                self._constants.append((2 * len(self._variables) + 2, term.value, term.type))
            role = lib.DL_VARIABLE if isinstance(term, Var) else lib.DL_CONSTANT
            self._numbers[key] = self._fresh(role, key if isinstance(key, int) else 0)
            self._terms[self._numbers[key]] = term
        return self._numbers[key]

    def _unify(self, literal: BodyLiteral, fixed: frozenset[Term | None]) -> bool:
        """Makes the two sides of an equality one variable, which can then stay a set across both."""
        if not isinstance(literal, Test) or literal.op != "=":
            return False
        left, right = self._resolve(literal.left), self._resolve(literal.right)
        if isinstance(right, Var) and right.name.startswith("%"):
            left, right = right, left  # the user's name is the one to keep
        for this, other in (left, right), (right, left):
            if isinstance(this, Var) and other is not None and this not in fixed:
                if this != other:
                    self._aliases[this] = other
                return True
        return False

    def _arguments(self, terms: Iterable[Term | None], unused: set[Term | None], *, counted: bool = False) -> list[int]:
        numbers = (_NONE if self._resolve(term) in unused else self._number(term) for term in terms)
        return [self._fresh() if counted and number == _NONE else number for number in numbers]

    def _literal(self, literal: BodyLiteral, unused: set[Term | None], counted: bool, round_: Var | None) -> list[int]:
        target, kind = None, "number"
        if isinstance(literal, Atom):
            form = lib.DL_PAST_ATOM if round_ else lib.DL_NEGATION if literal.negated else lib.DL_ATOM
            code = self._names.relations[literal.relation]
            terms = literal.args or _PADDING
            arguments = self._arguments(terms, set() if round_ else unused, counted=counted and not literal.negated)
        elif isinstance(literal, Test):
            form, code, kind = lib.DL_TEST, _TESTS.index(literal.op), literal.kind
            arguments = [self._number(literal.left), self._number(literal.right)]
        elif isinstance(literal, Construct):
            form, code = lib.DL_CONSTRUCT, self._names.shapes[literal.type, literal.branch]
            target, arguments = literal.target, self._arguments(literal.fields, unused)
        elif isinstance(literal, Compute):
            form, code = (
                (lib.DL_RANGE, 0) if literal.op == "range" else (lib.DL_COMPUTE, operator_code(literal.op, self._names))
            )
            target, kind, arguments = literal.target, literal.kind, [self._number(term) for term in literal.args]
        else:
            return self._aggregate(literal)
        return self._words(literal, form, code, core.KINDS.index(kind), self._number(round_ or target), arguments)

    def _words(
        self, literal: BodyLiteral, form: int, code: int, kind: int, target: int, arguments: list[int]
    ) -> list[int]:
        self._literals.append(literal)
        return [form, code, kind, len(self._literals) - 1, target, len(arguments), *arguments]

    def _aggregate(self, aggregate: Aggregate) -> list[int]:
        """One by a functor takes two literals: the engine collects the values, and the functor gets them."""
        outer = dict.fromkeys(term for term in map(self._resolve, aggregate.outer) if isinstance(term, Var))
        inner = self.body(
            aggregate.body, (aggregate.value,), frozenset(outer), counted=aggregate.op not in ("min", "max")
        )
        value, target = aggregate.value, self._number(aggregate.target)
        arguments = [self._number(value), *map(self._number, outer)]
        if value is None or aggregate.op in _AGGREGATES:
            code, kind = _AGGREGATES.index(aggregate.op), core.KINDS.index(aggregate.kind)
            return [*self._words(aggregate, lib.DL_AGGREGATE, code, kind, target, arguments), *inner]
        type_id = self._names.types[value.type if isinstance(value, Const) else self._types[value.name]]
        collected, functor = self._fresh(), operator_code(aggregate.op, self._names, aggregate.initial)
        return [
            *self._words(aggregate, lib.DL_AGGREGATE, lib.DL_COLLECT, type_id, collected, arguments),
            *inner,
            *self._words(aggregate, lib.DL_COMPUTE, functor, lib.DL_SYMBOL, target, [collected]),
        ]

    def body(
        self,
        body: Sequence[BodyLiteral],
        results: Iterable[Term | None],
        outer: frozenset[Term | None] = frozenset(),
        *,
        counted: bool,
        rounds: Mapping[int, Var] | None = None,
        differing: Sequence[Term | None] = (),
    ) -> list[int]:
        """`counted` means that solutions which differ only in what nobody reads must still be told apart."""
        type_ids = self._names.types
        checks = [
            Test("has type", "number", term, Const(type_ids[name], "number"))
            for term, name in identifier_casts(body, self._types)
        ]
        body = [*body, *checks]
        fixed = outer | self._parameters
        kept = [(position, literal) for position, literal in enumerate(body) if not self._unify(literal, fixed)]
        uses = Counter(self._resolve(term) for _, literal in kept for term in terms_of(literal))
        uses.update(map(self._resolve, (*results, *differing, *fixed, *(rounds or {}).values())))
        unused: set[Term | None] = set() if counted else {t for t, n in uses.items() if n == 1 and isinstance(t, Var)}
        doubled = sum(isinstance(literal, Aggregate) and literal.op[0] == "@" for _, literal in kept)
        words = [len(kept) + doubled + bool(differing)]
        for position, literal in kept:
            words += self._literal(literal, unused, counted, (rounds or {}).get(position))
        if differing:
            words += [lib.DL_DIFFER, 0, 0, _NONE, _NONE, len(differing), *map(self._number, differing)]
        return words

    def finish(self, action: int, relation: int, head: Sequence[Term | None], body: list[int]) -> Encoded:
        arguments = [self._number(term) for term in head or _PADDING]
        variables = [word for variable in self._variables for word in variable]
        words = [len(self._variables), *variables, action, relation, *arguments, *body]
        return Encoded(words, self._constants, self._literals, self._terms)


def operator_code(op: str, names: Names, initial: tuple[core.Datum, ...] = ()) -> int:
    return int(lib.DL_HOST + names.functors[op, initial] if op[0] == "@" else getattr(lib, f"DL_{op.upper()}"))


def encode_rule(rule: core.Rule, names: Names) -> Encoded:
    encoder, head = _Encoder(names, rule.types), rule.head
    if rule.dominator:
        pair = (*(head.args or _PADDING), *(rule.dominator.args or _PADDING))
        differing = pair if rule.dominator.relation == head.relation else ()
        body = encoder.body((head, rule.dominator, *rule.body), head.args, counted=False, differing=differing)
    else:
        numbers_rows = any(isinstance(literal, Compute) and literal.op == "autoinc" for literal in rule.body)
        body = encoder.body(rule.body, head.args, counted=numbers_rows)
    action = lib.DL_REMOVE if rule.dominator else lib.DL_DERIVE
    return encoder.finish(action, names.relations[head.relation], head.args, body)


def encode_rules(rules: Iterable[core.Rule], names: Names) -> Batch:
    words, constants = array("i"), []
    for rule in rules:
        encoded = encode_rule(rule, names)
        constants += [(len(words) + place, value, type_name) for place, value, type_name in encoded.constants]
        words.extend(encoded.words)
    return Batch(words, constants)


def encode_query(query: core.Query, answers: int, names: Names) -> Batch:
    encoder = _Encoder(names, query.types, query.given)
    body = encoder.body(query.body, query.select, counted=False, rounds=query.rounds)
    encoded = encoder.finish(lib.DL_QUERY, answers, query.select, body)
    return Batch(array("i", encoded.words), encoded.constants)


def depends_on_schedule(rule: core.Rule) -> bool:
    """Whether results could show the order in which the engine met values, and so differ between threads."""
    literals = list(all_literals(rule.body))
    sees_ids = any(isinstance(literal, Compute) and literal.op in ("ord", "autoinc") for literal in literals)
    return sees_ids or any(identifier_casts(literals, rule.types))
