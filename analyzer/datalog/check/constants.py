"""Literals to values: the range of each kind, and the facts that are written as plain constants."""

import math
from collections.abc import Mapping

from analyzer.datalog import core
from analyzer.datalog.check.components import Scope
from analyzer.datalog.check.intrinsics import NUMERIC, UNRESERVED
from analyzer.datalog.check.named_fields import in_column_order
from analyzer.datalog.diagnostics import LocatedError, did_you_mean
from analyzer.datalog.read.syntax import Constant, Expression, Operation
from analyzer.text import counted

KINDS_OF_FORM = {
    "integer": NUMERIC,
    "unsigned": ("unsigned",),
    "float": ("float", "double"),
    "symbol": ("symbol",),
    "nil": (),
}


def fits(constant: Constant, kind: str) -> bool:
    value = constant.value
    if kind in ("float", "double") and isinstance(value, int | float):
        return math.isfinite(core.single_precision(value) if kind == "float" else value)
    return kind not in core.INTEGER_RANGES or not isinstance(value, int) or value in core.INTEGER_RANGES[kind]


def value_of(constant: Constant, kind: str) -> int | float | str | None:
    """The constant as a value of a kind that its form allows."""
    if not fits(constant, kind):
        bounds = core.INTEGER_RANGES.get(kind)
        largest = "3.4e38" if kind == "float" else "1.8e308"
        extent = f"{bounds[0]} to {bounds[-1]}" if bounds else f"about -{largest} to {largest}"
        raise LocatedError(constant, f"this value is out of range for `{kind}`", f"note: the range is {extent}")
    value = constant.value
    if kind in ("float", "double") and isinstance(value, int | float):
        return core.single_precision(value) if kind == "float" else float(value)
    return value


def is_plain(expression: Expression) -> bool:
    """Whether it is a literal, or a record, branch or fact of them."""
    if isinstance(expression, Operation):
        is_fact = expression.form == "call" and expression.name not in UNRESERVED
        return (is_fact or expression.form in ("record", "branch", "field")) and all(map(is_plain, expression.args))
    return isinstance(expression, Constant)


def datum_of(
    expression: Expression, type_name: str, types: Mapping[str, core.RecordType | core.SumType], scope: Scope
) -> core.Datum:
    """The value of a plain expression, in a column of the given core type."""
    compound = types.get(type_name)
    if isinstance(expression, Constant):
        if ("unsigned" if type_name == "unsigned long" else type_name) in KINDS_OF_FORM[expression.form]:
            return value_of(expression, type_name)
        if expression.form == "nil" and isinstance(compound, core.RecordType):
            return None
        found = "`number`" if expression.form == "integer" else f"`{expression.form}`"
        raise LocatedError(expression, f"expected `{type_name}`, found {found}")
    if not isinstance(expression, Operation) or expression.form not in ("record", "branch", "call"):
        raise LocatedError(
            expression, "expected a constant", 'help: a symbol is written in double quotes, as in "text"'
        )
    is_fact = expression.form == "call" and type_name == core.FACT
    if expression.form == "record" and isinstance(compound, core.RecordType):
        name, fields = type_name, compound.fields
    elif isinstance(compound, core.SumType) and (expression.form == "branch" or is_fact):
        branch = scope.find(scope.bound(expression.name), compound.branches)
        if branch is None:
            advice = did_you_mean(expression.name, scope.spellings(compound.branches))
            raise LocatedError(expression, f"`{type_name}` has no branch `{expression.name}`", *advice)
        name, fields = branch, compound.branches[branch]
    else:
        raise LocatedError(expression, f"expected `{type_name}`, found a {expression.form}")
    args = in_column_order(expression, name, fields, is_complete=True)
    if len(fields) != len(args):
        raise LocatedError(expression, wrong_field_count(name, len(fields), len(args)))
    values = tuple([datum_of(arg, field.type, types, scope) for arg, field in zip(args, fields, strict=True)])
    return values if expression.form == "record" else core.Branch(name, values)


def wrong_field_count(name: str, declared: int, given: int) -> str:
    return f"`{name}` has {counted(declared, 'field')}, but is given {given}"
