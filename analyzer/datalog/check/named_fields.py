"""`call(callee: f)` to `call(_, f, _)`."""

from collections.abc import Sequence
from typing import Protocol

from analyzer.datalog.diagnostics import LocatedError, did_you_mean
from analyzer.datalog.read.syntax import Atom, Expression, Operation, Variable


class _Named(Protocol):
    @property
    def name(self) -> str: ...


def in_column_order(
    atom: Atom | Operation, relation: str, columns: Sequence[_Named], *, is_complete: bool
) -> tuple[Expression, ...]:
    """Arguments without a name come first. A column that is left out is `_`, unless the atom must be complete."""
    named = [arg for arg in atom.args if isinstance(arg, Operation) and arg.form == "field"]
    if not named:
        return atom.args
    names = [column.name for column in columns]
    unnamed = atom.args[: len(atom.args) - len(named)]
    if named[0] is not atom.args[len(unnamed)]:
        raise LocatedError(atom.args[-1], "every argument after one with a name needs a name too")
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
