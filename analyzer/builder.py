"""Rules as Python values, so that a function can take relations and return others.

A relation carries its rules, and a `Program` takes in every relation that they mention. Python values become
constants and names are checked, so no string can change the shape of a rule.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping
from numbers import Integral, Real
from types import MappingProxyType
from typing import Any, Self

from analyzer.datalog.core import PYTHON, Branch
from analyzer.datalog.printing import format_datum
from analyzer.datalog.python_values import ValueFunctor, type_for
from analyzer.datalog.read.lexer import RESERVED_WORDS
from analyzer.errors import AnalyzerError, a_type_of

__all__ = ["Atom", "Condition", "Relation", "Rule", "Term", "aggregate", "call", "variables"]

_NAME = r"[A-Za-z_][A-Za-z0-9_]*"
_DOTTED = rf"{_NAME}(\.{_NAME})*"
_AGGREGATES = ("count", "sum", "min", "max", "mean")


class _Piece:
    """Part of a rule, with the relations and Python functions that it mentions."""

    def __init__(self, text: str, *parts: _Piece, mentions: Iterable[Relation | Callable[..., Any]] = ()) -> None:
        self._text = text
        self._mentions: tuple[Relation | Callable[..., Any], ...] = (
            *mentions,
            *(each for part in parts for each in part._mentions),
        )

    def __repr__(self) -> str:
        return self._text

    def __bool__(self) -> bool:
        raise TypeError(f"`{self}` is part of a rule, so it has no truth value: use &, | and ~, and no `a < x < b`")


def _operator(symbol: str, *, reflected: bool = False) -> Callable[[Term, object], Term]:
    def apply(self: Term, other: object) -> Term:
        left, right = (_term(other), self) if reflected else (self, _term(other))
        return Term(f"({left} {symbol} {right})", left, right)

    return apply


def _comparison(symbol: str) -> Callable[[Term, object], Condition]:
    def apply(self: Term, other: object) -> Condition:
        right = _term(other)
        return Condition(f"{self} {symbol} {right}", self, right)

    return apply


class Term(_Piece):
    """A variable or an expression. Its operators are Datalog's, so `/` on integers rounds toward zero."""

    __add__, __radd__ = _operator("+"), _operator("+", reflected=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", reflected=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", reflected=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", reflected=True)
    __mod__, __rmod__ = _operator("%"), _operator("%", reflected=True)
    __pow__, __rpow__ = _operator("^"), _operator("^", reflected=True)
    __lt__, __le__, __gt__, __ge__ = _comparison("<"), _comparison("<="), _comparison(">"), _comparison(">=")
    __eq__ = _comparison("=")  # type: ignore[assignment]
    __ne__ = _comparison("!=")  # type: ignore[assignment]

    def __neg__(self) -> Term:
        return Term(f"(-{self})", self)


class Condition(_Piece):
    """Something that a rule's body can require. `&`, `|` and `~` are "and", "or" and "not"."""

    def __and__(self, other: Condition) -> Condition:
        return Condition(f"({self}, {_condition(other)})", self, other)

    def __or__(self, other: Condition) -> Condition:
        return Condition(f"({self} ; {_condition(other)})", self, other)

    def __invert__(self) -> Condition:
        return Condition(f"!{self}" if isinstance(self, Atom) else f"!({self})", self)


class _Call(Term, Condition):
    """A function's value, or in the place of a condition, its verdict."""


class Atom(Condition):
    """A relation applied to terms."""

    def when(self, *body: Condition) -> Rule:
        """The rule with this head."""
        conditions = ", ".join(str(_condition(each)) for each in body)
        return Rule(f"{self} :- {conditions}." if body else f"{self}.", self, *body)


class Rule(_Piece):
    """A head and its body. It takes effect once it is given to `Relation.define`."""


class Relation:
    """A relation and its rules. A column's type is a class of hashable values or the name of a Datalog type.

    `qualifier` is one that a `.decl` can have, such as `eqrel`.
    """

    def __init__(self, name: str, columns: Mapping[str, type | str], *, qualifier: str | None = None) -> None:
        self.name = _name(name, "a relation")
        if not isinstance(columns, Mapping):
            raise AnalyzerError(f"the columns of `{name}` are a mapping from names to types, not {a_type_of(columns)}")
        self.columns: Mapping[str, str] = MappingProxyType(
            {_name(column, "a column"): _type(kind) for column, kind in columns.items()}
        )
        if qualifier is not None and not re.fullmatch(rf"{_NAME}( ?= ?{_NAME})?", qualifier):
            raise AnalyzerError(f"{qualifier!r} is not a qualifier")
        self._qualifier = qualifier
        self._rules: list[Rule] = []

    def __call__(self, /, *terms: object, **named: object) -> Atom:
        """`...` is any value. So are the columns that are left out when some are given by name."""
        rest = list(self.columns)[len(terms) :]
        for name in named.keys() - set(rest):
            problem = "is given twice" if name in self.columns else "does not exist"
            raise AnalyzerError(f"column `{name}` of `{self.name}` {problem}")
        if len(terms) > len(self.columns) or (rest and not named):
            raise AnalyzerError(f"`{self.name}` has the columns ({', '.join(self.columns)}), but is given {len(terms)}")
        given = zip((*terms, *(named.get(name, ...) for name in rest)), self.columns.values(), strict=True)
        parts = [_term(each, is_python=kind == PYTHON) for each, kind in given]
        return Atom(f"{self.name}({_listed(parts)})", *parts, mentions=[self])

    def define(self, *rules: Rule | Atom) -> Self:
        """Adds rules and facts of this relation, and returns it."""
        for rule in rules:
            if not isinstance(rule, Rule | Atom) or rule._mentions[0] is not self:
                raise AnalyzerError(f"`{rule}` is not a rule or a fact of `{self.name}`")
        self._rules += [rule.when() if isinstance(rule, Atom) else rule for rule in rules]
        return self

    def __repr__(self) -> str:
        """Its declaration and rules."""
        columns = ", ".join(f"{name}: {kind}" for name, kind in self.columns.items())
        return "\n".join([f".decl {self.name}({columns}) {self._qualifier or ''}".rstrip(), *map(str, self._rules)])


def variables(names: str) -> tuple[Term, ...]:
    """A variable for each of the names, which spaces or commas separate."""
    if not isinstance(names, str):
        raise AnalyzerError(f'the names are one string, such as "x y", not {a_type_of(names)}')
    return tuple(Term(_name(name, "a variable")) for name in names.replace(",", " ").split())


def call(function: str | Callable[..., Any], /, *arguments: object) -> _Call:
    """A call of a built-in functor or constraint, by name, or of a Python function with type annotations.

    It is a Term, and for a constraint or a function that returns `bool`, a Condition.
    """
    parts = [_term(each) for each in arguments]
    name, mentions = _function(function)
    return _Call(f"{name if name in RESERVED_WORDS else '@' + name}({_listed(parts)})", *parts, mentions=mentions)


def aggregate(function: str | Callable[..., Any], /, *body: Condition, of: object = None) -> Term:
    """`count`, or the `sum`, `min`, `max` or `mean` `of` a term, or a Python function of the list of its values."""
    name, mentions = _function(function)
    if (of is None) != (name == "count"):
        raise AnalyzerError("`count` takes no `of`" if name == "count" else f"`{name}` needs `of`, the term to fold")
    values = [] if of is None else [_term(of)]
    head = " ".join([name if name in _AGGREGATES else f"@@{name}", *map(str, values)])
    return Term(f"({head} : {{ {_listed(map(_condition, body))} }})", *values, *body, mentions=mentions)


def program_text(roots: Iterable[Relation]) -> tuple[str, dict[str, Callable[..., Any]]]:
    """The Datalog of these relations and of all that they mention, and the functions that it calls."""
    pending: list[Relation | Callable[..., Any]] = list(roots)
    seen: set[int] = set()
    texts: dict[str, str] = {}
    functions: dict[str, Callable[..., Any]] = {}
    for each in pending:
        if id(each) in seen:
            continue
        seen.add(id(each))
        if isinstance(each, Relation):
            pending += [mentioned for rule in each._rules for mentioned in rule._mentions]
            # Calling `closure(edge)` twice makes one relation twice, which is no mistake.
            if texts.setdefault(each.name, repr(each)) != repr(each):
                raise AnalyzerError(f"two different relations are named `{each.name}`")
        elif functions.setdefault(each.__name__, each) != each:
            raise AnalyzerError(f"two different functions are named `{each.__name__}`")
    return "\n".join(texts.values()), functions


def _name(name: object, owner: str, pattern: str = _NAME) -> str:
    if not isinstance(name, str) or not re.fullmatch(pattern, name) or name == "_":
        raise AnalyzerError(f"{name!r} cannot name {owner}: a name has ASCII letters, digits and `_`")
    if name in RESERVED_WORDS:
        raise AnalyzerError(f"{name!r} cannot name {owner}: it is a reserved word")
    return name


def _type(kind: type | str) -> str:
    if isinstance(kind, str) and re.fullmatch(rf"{_DOTTED}(<({_DOTTED})?>)?", kind):
        return kind
    if (name := type_for(kind)) is None:
        raise AnalyzerError(f"{kind!r} is not a column's type: use a class of hashable values or a Datalog type's name")
    return name


def _function(function: str | Callable[..., Any]) -> tuple[str, list[Callable[..., Any]]]:
    if isinstance(function, str):
        return function if function in RESERVED_WORDS else _name(function, "a function"), []
    return _name(getattr(function, "__name__", function), "a function"), [function]


def _condition(value: object) -> Condition:
    if not isinstance(value, Condition):
        raise AnalyzerError(f"{value!r} is not a condition: use an atom, or a comparison with a variable in it")
    return value


def _listed(parts: Iterable[_Piece]) -> str:
    return ", ".join(map(str, parts))


def _term(value: object, *, is_python: bool = False) -> Term:
    if isinstance(value, Term):
        return value
    if isinstance(value, Atom):
        return Term(str(value), value)
    is_literal = isinstance(value, str | Real | tuple | list | Branch | None)
    if value is not ... and (is_python or not is_literal):
        return call(ValueFunctor.of(value))
    if isinstance(value, tuple | list | Branch):
        parts = [_term(each) for each in (value.fields if isinstance(value, Branch) else value)]
        if isinstance(value, Branch):
            return Term(f"${_name(value.name, 'a branch', _DOTTED)}({_listed(parts)})", *parts)
        return Term(f"[{_listed(parts)}]", *parts)
    return Term(_constant(value))


def _constant(value: object) -> str:
    if value is ...:
        return "_"
    if value is None or isinstance(value, str):
        return format_datum(value if value is None else str.__str__(value))
    if not isinstance(value, Real):
        raise AnalyzerError(f"a rule cannot hold {a_type_of(value)}")
    if isinstance(value, Integral):
        text = str(int(value))
    elif math.isfinite(value):
        text = repr(float(value))
    else:
        return "(0.0 / 0.0)" if math.isnan(value) else f"({math.copysign(1, value)} / 0.0)"
    # `-2 ^ x` would be read as `-(2 ^ x)`.
    return f"({text})" if text.startswith("-") else text
