"""Values and core literals in Datalog syntax."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

from analyzer.datalog import core
from analyzer.datalog.core import single_precision

_ESCAPES = str.maketrans({raw: f"\\{letter}" for raw, letter in zip('"\\\a\b\f\n\r\t\v', '"\\abfnrtv', strict=True)})
_FLOAT_DIGITS = 9
_PREFIX = {"equal_reals": "", "neg": "-", "bnot": "bnot ", "lnot": "lnot "}
_INFIX = {
    **{"add": "+", "sub": "-", "mul": "*", "div": "/", "mod": "%", "pow": "^"},
    **{"shl": "bshl", "shr": "bshr", "shru": "bshru"},
    **{op: op for op in ("band", "bor", "bxor", "land", "lor", "lxor")},
}


def format_datum(datum: core.Datum) -> str:
    """The value as a program would write it. Derived values can be nested very deep, so this does not recurse."""
    pieces = []
    pending: list[core.Datum | list[str]] = [datum]
    while pending:
        item = pending.pop()
        if isinstance(item, list):
            pieces += item
        elif isinstance(item, tuple | core.Branch):
            opening, fields, closing = (
                ("[", item, "]") if isinstance(item, tuple) else (f"${item.name}(", item.fields, ")")
            )
            pieces.append(opening)
            pending.append([closing])
            for index in reversed(range(len(fields))):
                pending += [fields[index], [", "]] if index else [fields[index]]
        else:
            pieces.append(_format_scalar(item))
    return "".join(pieces)


def format_fact(relation: str, row: Iterable[core.Datum]) -> str:
    return f"{relation}({', '.join(map(format_datum, row))})"


def format_term(term: core.Term | None) -> str:
    if term is None:
        return "_"
    return term.name if isinstance(term, core.Var) else format_datum(term.value)


def format_literal(literal: core.BodyLiteral, show: Callable[[core.Term | None], str] = format_term) -> str:
    """`show` writes each term, so a caller can put values in the place of variables."""
    if isinstance(literal, core.Atom):
        return f"{'!' * literal.negated}{core.written_name(literal.relation)}({', '.join(map(show, literal.args))})"
    if isinstance(literal, core.Test):
        left, right = show(literal.left), show(literal.right)
        return f"{literal.op}({left}, {right})" if literal.op[-1].isalpha() else f"{left} {literal.op} {right}"
    if isinstance(literal, core.Construct):
        fields = ", ".join(map(show, literal.fields))
        value = f"[{fields}]" if literal.branch is None else f"${literal.branch}({fields})"
    elif isinstance(literal, core.Compute):
        value = format_operation(literal.op, [show(arg) for arg in literal.args])
    else:
        body = ", ".join(format_literal(inner, show) for inner in literal.body) or "true"
        initial = "".join(f"{format_datum(each)}, " for each in literal.initial)
        value = f"{literal.op}{'' if literal.value is None else ' ' + show(literal.value)} : {initial}{{ {body} }}"
    return f"{show(literal.target)} = {value}"


def format_operation(op: str, args: list[str]) -> str:
    if op in _INFIX:
        return f" {_INFIX[op]} ".join(args)
    return _PREFIX[op] + args[0] if op in _PREFIX else f"{op}({', '.join(args)})"


def format_rule(rule: core.Rule) -> str:
    """The rule as the engine runs it; `rule.text` is what the user wrote."""
    head = " <= ".join(format_literal(atom) for atom in (rule.head, rule.dominator) if atom)
    return f"{head} :- {', '.join(map(format_literal, rule.body))}." if rule.body else f"{head}."


def _format_scalar(value: int | float | str | None) -> str:
    if isinstance(value, str):
        return f'"{value.translate(_ESCAPES)}"'
    if isinstance(value, float) and math.isfinite(value) and (stored := single_precision(value)) == value:
        roundings = (float(f"{value:.{digits}g}") for digits in range(1, _FLOAT_DIGITS + 1))
        return repr(next((rounded for rounded in roundings if single_precision(rounded) == stored), value))
    return "nil" if value is None else str(value) if isinstance(value, float) or type(value) is int else repr(value)
