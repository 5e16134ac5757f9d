"""`call(callee: f)` to `call(_, f, _)`."""

from collections.abc import Sequence
from typing import Protocol, TypeGuard

from analyzer.datalog.diagnostics import LocatedError, did_you_mean
from analyzer.datalog.read.syntax import Atom, Expression, Operation, Variable


class _Named(Protocol):
    @property
    def name(self) -> str: ...


def in_column_order(
    atom: Atom | Operation, relation: str, columns: Sequence[_Named], *, is_complete: bool
) -> tuple[Expression, ...]:
    """Arguments without a name come first. A column that is left out is `_`, unless the atom must be complete.

    A variable with a column's name stands for that column where it cannot be meant by position: after a named argument,
    or among too few arguments that all have such names.
    """
    names = [column.name for column in columns]
    first_named = next((place for place, arg in enumerate(atom.args) if _is_field(arg)), None)
    if first_named is None:
        is_short = 0 < len(atom.args) < len(names) and not is_complete
        if not (is_short and all(isinstance(arg, Variable) and arg.name in names for arg in atom.args)):
            return atom.args
    unnamed, named = atom.args[: first_named or 0], [_as_field(arg, names) for arg in atom.args[first_named:]]
    given = dict(zip(names, unnamed, strict=False))
    for field in named:
        if field.name not in names:
            raise LocatedError(field, f"`{relation}` has no column `{field.name}`", *did_you_mean(field.name, names))
        if field.name in given:
            raise LocatedError(field, f"column `{field.name}` is given twice")
        given[field.name] = field.args[0]
    if is_complete and (missing := [name for name in names if name not in given]):
        raise LocatedError(atom, f"a new fact of `{relation}` needs a value for `{missing[0]}`")
    return tuple(given.get(name) or Variable("_", atom.start, atom.end) for name in names)


def _is_field(arg: Expression) -> TypeGuard[Operation]:
    return isinstance(arg, Operation) and arg.form == "field"


def _as_field(arg: Expression, names: Sequence[str]) -> Operation:
    if _is_field(arg):
        return arg
    if isinstance(arg, Variable) and arg.name in names:
        return Operation("field", arg.name, (arg,), arg.start, arg.end)
    raise LocatedError(arg, "every argument after one with a name needs a name too")
