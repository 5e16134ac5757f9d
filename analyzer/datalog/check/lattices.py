"""Lattice columns: what their declarations say, and what `.lattice` makes of the atoms that read them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from itertools import product
from typing import TYPE_CHECKING, NamedTuple

from analyzer.datalog import core
from analyzer.datalog.check.constants import is_plain
from analyzer.datalog.check.intrinsics import intrinsic
from analyzer.datalog.check.type_table import ANY, Slot, TypeTable
from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.limits import check_alternatives
from analyzer.datalog.read.syntax import (
    Atom,
    Comparison,
    Connective,
    Expression,
    Formula,
    LatticeDeclaration,
    Operation,
    RelationDeclaration,
    Variable,
)

if TYPE_CHECKING:
    from analyzer.datalog.check.schema import Signature

_JOINS = {"min": "min", "max": "max", "sum": "sum", "set": "union", "constant": "agree", "interval": "hull"}
_JOINING_OPERATORS = ("min", "max", "bor", "band")


class DeclaredLattice(NamedTuple):
    join: str
    meet: Operation | None
    bottom: Expression | None


def declare_lattice(
    declaration: LatticeDeclaration, slot: Slot, types: TypeTable, functors: Mapping[str, Signature], report: Report
) -> DeclaredLattice:
    def operator(part: str) -> Operation | None:
        given = declaration.parts.get(part)
        if given is None or slot.mask == ANY:
            return None
        if isinstance(given, Operation) and _combines(given, types.core_name(slot.mask), types, functors):
            return given
        advice = "help: write `@f(_, _)` for a declared functor, or `min(_, _)`, `max(_, _)`, `_ bor _` or `_ band _`"
        report.error(given, f"`{part}` must make one `{slot.type}` of two", advice)
        return None

    join, meet = operator("Lub"), operator("Glb")
    if "Lub" not in declaration.parts:
        report.error(declaration.name, f"lattice `{slot.type}` needs `Lub`, which joins two of its values")
    if meet and "Bottom" not in declaration.parts:
        report.error(declaration.name, f"lattice `{slot.type}` has `Glb`, so it needs `Bottom`")
    name = "max" if join is None else f"@{join.name}" if join.form == "functor" else join.name
    return DeclaredLattice(name, meet, declaration.parts.get("Bottom"))


def _combines(operation: Operation, type_name: str, types: TypeTable, functors: Mapping[str, Signature]) -> bool:
    if [isinstance(arg, Variable) and arg.name for arg in operation.args] != ["_", "_"]:
        return False
    if operation.form == "functor" and operation.name in functors:
        parameters, result, *_ = functors[operation.name]
        return [types.core_name(each.mask) for each in (*parameters, result)] == [type_name] * 3
    is_joining = operation.form == "intrinsic" and operation.name in _JOINING_OPERATORS
    return is_joining and type_name in map(types.stored_kind, intrinsic(operation.name, 2).parameters[0])


def lattice_of(
    declaration: RelationDeclaration,
    slots: Sequence[Slot],
    columns: Sequence[core.Column],
    declared: Mapping[str, DeclaredLattice],
) -> core.Lattice | None:
    found = None
    for column, (_, written) in enumerate(declaration.attributes):
        if written.text[-1] != ">" or slots[column].mask == ANY:
            continue
        if found:
            advice = "help: use two relations, or name the type with `.type` to hold its values without joining them"
            raise LocatedError(written, "a relation can have only one lattice column", advice)
        outer, _, argument = written.text.removesuffix(">").partition("<")
        if not argument and slots[column].type not in declared:
            raise LocatedError(written, f"`{outer}` has no `.lattice` declaration")
        if outer in ("min", "max", "sum") and argument and columns[column].type not in core.KINDS:
            raise LocatedError(written, f"`{outer}` needs a primitive type")
        if outer == "sum" and argument and (columns[column].type == "symbol" or len(columns) == core.MAX_ARITY):
            raise LocatedError(written, f"`sum` needs a numeric type, and fewer than {core.MAX_ARITY} columns")
        found = core.Lattice(column, _JOINS[outer] if argument else declared[slots[column].type].join)
    return found


class Reading(NamedTuple):
    """An atom whose `column` is of a lattice that has a meet."""

    atom: Atom
    column: int
    meet: Operation
    bottom: Expression

    def with_value(self, value: Expression) -> Atom:
        return self.atom._replace(args=(*self.atom.args[: self.column], value, *self.atom.args[self.column + 1 :]))

    def met(self, left: Expression, right: Expression) -> Expression:
        return self.meet._replace(args=(left, right), start=self.atom.start, end=self.atom.end)

    def variable(self, name: str) -> Variable:
        return Variable(name, self.atom.start, self.atom.end)

    def comparison(self, op: str, left: Expression, right: Expression) -> Comparison:
        return Comparison(op, left, right, self.atom.start, self.atom.end)


def with_meets(conjunction: Sequence[Formula], reading_of: Callable[[Atom], Reading | None]) -> list[list[Formula]]:
    """The alternatives that the conjunction stands for. A lattice's fact also vouches for each value below its own."""
    readings = [reading_of(literal) if isinstance(literal, Atom) else None for literal in conjunction]
    plain = (
        each for each, reading in zip(conjunction, readings, strict=True) if isinstance(each, Atom) and not reading
    )
    stored = {arg.name for atom in plain for arg in atom.args if isinstance(arg, Variable)} - {"_"}
    values = [reading.atom.args[reading.column] for reading in readings if reading]
    uses = Counter(value.name for value in values if isinstance(value, Variable))
    met: dict[str, list[Expression]] = {}
    choices: list[list[list[Formula]]] = []
    for position, (literal, reading) in enumerate(zip(conjunction, readings, strict=True)):
        own = f"%lattice{position}"
        if reading is None:
            choices.append(_negated(literal, own, reading_of))
            continue
        value = reading.atom.args[reading.column]
        read: list[Formula] = [reading.with_value(reading.variable(own))]
        if is_plain(value) or (isinstance(value, Variable) and value.name in stored):
            read.append(reading.comparison("=", reading.met(reading.variable(own), value), value))
        elif isinstance(value, Variable) and value.name != "_":
            met.setdefault(value.name, []).append(reading.variable(own))
            if len(met[value.name]) == uses[value.name]:
                read.append(reading.comparison("=", value, reduce(reading.met, met[value.name])))
                read.append(reading.comparison("!=", reading.variable(value.name), reading.bottom))
        else:
            read = [literal]
        choices.append([read])
    check_alternatives(reduce(int.__mul__, map(len, choices), 1))
    return [[literal for part in parts for literal in part] for parts in product(*choices)]


def _negated(literal: Formula, own: str, reading_of: Callable[[Atom], Reading | None]) -> list[list[Formula]]:
    """`!r(key, x)` holds if the key has no value, or one that has nothing in common with x."""
    atom = literal.parts[0] if isinstance(literal, Connective) and literal.parts else None
    reading = reading_of(atom) if isinstance(atom, Atom) else None
    value = reading.atom.args[reading.column] if reading else None
    if reading is None or value is None or (isinstance(value, Variable) and value.name == "_"):
        return [[literal]]
    absent = Connective("not", (reading.with_value(reading.variable("_")),), literal.start, literal.end)
    disjoint = reading.comparison("=", reading.met(reading.variable(own), value), reading.bottom)
    return [[absent], [reading.with_value(reading.variable(own)), disjoint]]
