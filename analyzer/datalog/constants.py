"""Literals to values: the range of each kind, and the facts that are written as plain constants."""

import math
import struct
from collections.abc import Mapping

from analyzer.datalog import core
from analyzer.datalog.components import Scope
from analyzer.datalog.diagnostics import LocatedError, counted, did_you_mean
from analyzer.datalog.syntax import Constant, Expression, Operation

_RANGES = {"number": range(-(2**31), 2**31), "unsigned": range(2**32)}
KINDS_OF_FORM = {
    "integer": ("number", "unsigned", "float"),
    "unsigned": ("unsigned",),
    "float": ("float",),
    "symbol": ("symbol",),
    "nil": (),
}


def single_precision(value: float) -> float:
    """The nearest 32-bit float."""
    try:
        return float(struct.unpack("f", struct.pack("f", value))[0])
    except OverflowError:
        return math.copysign(math.inf, value)


def fits(constant: Constant, kind: str) -> bool:
    value = constant.value
    if kind == "float" and isinstance(value, int | float):
        return math.isfinite(single_precision(value))
    return kind not in _RANGES or not isinstance(value, int) or value in _RANGES[kind]


def value_of(constant: Constant, kind: str) -> int | float | str | None:
    """The constant as a value of a kind that its form allows."""
    if not fits(constant, kind):
        bounds = _RANGES.get(kind)
        extent = f"{bounds[0]} to {bounds[-1]}" if bounds else "about -3.4e38 to 3.4e38"
        raise LocatedError(constant, f"this value is out of range for `{kind}`", f"note: the range is {extent}")
    value = constant.value
    return single_precision(value) if kind == "float" and isinstance(value, int | float) else value


def is_plain(expression: Expression) -> bool:
    """Whether it is a literal, or a record or branch of them."""
    if isinstance(expression, Operation):
        return expression.form in ("record", "branch") and all(map(is_plain, expression.args))
    return isinstance(expression, Constant)


def datum_of(
    expression: Expression, type_name: str, types: Mapping[str, core.RecordType | core.SumType], scope: Scope
) -> core.Datum:
    """The value of a plain expression, in a column of the given core type."""
    compound = types.get(type_name)
    if isinstance(expression, Constant):
        if type_name in KINDS_OF_FORM[expression.form]:
            return value_of(expression, type_name)
        if expression.form == "nil" and isinstance(compound, core.RecordType):
            return None
        found = "`number`" if expression.form == "integer" else f"`{expression.form}`"
        raise LocatedError(expression, f"expected `{type_name}`, found {found}")
    if not isinstance(expression, Operation) or expression.form not in ("record", "branch"):
        raise LocatedError(
            expression, "expected a constant", 'help: a symbol is written in double quotes, as in "text"'
        )
    if expression.form == "record" and isinstance(compound, core.RecordType):
        name, fields = type_name, compound.fields
    elif expression.form == "branch" and isinstance(compound, core.SumType):
        branch = scope.find(scope.bound(expression.name), compound.branches)
        if branch is None:
            advice = did_you_mean(expression.name, scope.spellings(compound.branches))
            raise LocatedError(expression, f"`{type_name}` has no branch `{expression.name}`", *advice)
        name, fields = branch, compound.branches[branch]
    else:
        raise LocatedError(expression, f"expected `{type_name}`, found a {expression.form}")
    if len(fields) != len(expression.args):
        raise LocatedError(expression, wrong_field_count(name, len(fields), len(expression.args)))
    values = tuple(
        [datum_of(arg, field.type, types, scope) for arg, field in zip(expression.args, fields, strict=True)]
    )
    return values if expression.form == "record" else core.Branch(name, values)


def wrong_field_count(name: str, declared: int, given: int) -> str:
    return f"`{name}` has {counted(declared, 'field')}, but is given {given}"
