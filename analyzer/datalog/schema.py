"""What a program declares: its types, relations, functors and directives, checked against each other."""

from collections.abc import Sequence
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.components import Scope
from analyzer.datalog.diagnostics import LocatedError, Report, counted
from analyzer.datalog.source import Place
from analyzer.datalog.syntax import (
    Atom,
    Directive,
    FunctorDeclaration,
    Name,
    RelationDeclaration,
    Statement,
    TypeDeclaration,
)
from analyzer.datalog.type_table import ANY, Slot, TypeTable

_MAX_SIZE_LIMIT_DIGITS = 18


class DeclaredRelation(NamedTuple):
    declaration: RelationDeclaration
    slots: tuple[Slot, ...]
    columns: tuple[core.Column, ...]
    choice_domains: tuple[tuple[int, ...], ...]

    @property
    def is_inline(self) -> bool:
        return "inline" in self.declaration.qualifiers and "no_inline" not in self.declaration.qualifiers


class Signature(NamedTuple):
    parameters: tuple[Slot, ...]
    result: Slot


class Schema:
    def __init__(self, statements: Sequence[tuple[Statement, Scope]], report: Report) -> None:
        self._report = report
        self.types = TypeTable(
            [(each, scope) for each, scope in statements if isinstance(each, TypeDeclaration)], report
        )
        self.relations: dict[str, DeclaredRelation] = {}
        self.functors: dict[str, Signature] = {}
        self.directives: list[core.Directive] = []
        self.size_limits: dict[str, int] = {}
        self._single_directives: dict[tuple[str, str], Name] = {}
        for statement, scope in statements:
            if isinstance(statement, RelationDeclaration):
                self._declare_relation(statement, scope)
            elif isinstance(statement, FunctorDeclaration):
                self._declare_functor(statement, scope)
        for statement, scope in statements:
            if isinstance(statement, Directive):
                self._add_directive(statement, scope)

    def relation_of(self, atom: Atom, scope: Scope) -> str | None:
        """The full name of the atom's relation, or None after reporting that it has none or another arity."""
        name = scope.find(atom.relation, self.relations)
        if name is None:
            place = Place(atom.start, min(atom.start + len(atom.relation), atom.end))
            self._report.unknown(place, "relation", atom.relation, lambda: scope.spellings(self.relations))
            return None
        slots = self.relations[name].slots
        if len(slots) != len(atom.args):
            self._report.add(wrong_arity(atom, name, slots))
            return None
        return name

    def _declare_relation(self, declaration: RelationDeclaration, scope: Scope) -> None:
        place = declaration.name
        name = scope.qualify(place.text)
        if name in self.relations:
            self._report.duplicate(place, f"relation `{name}` is declared twice", self.relations[name].declaration.name)
            return
        if name in self.types.declared:
            self._report.duplicate(
                place, f"`{name}` names both a relation and a type", self.types.declared[name][0].name
            )
        slots = self.types.slots(declaration.attributes, scope)
        if "eqrel" in declaration.qualifiers:
            masks = {slot.mask for slot in slots} - {ANY}
            if len(slots) != 2 or len(masks) > 1:
                self._report.error(place, f"`{name}` is an `eqrel`, so it needs two columns of one type")
        if "btree_delete" in declaration.qualifiers and not slots:
            self._report.error(place, f"`{name}` has no columns, so no fact of it can subsume another")
        positions = {slot.name: index for index, slot in enumerate(slots)}
        for domain in declaration.choice_domains:
            for column in domain:
                if column.text not in positions:
                    self._report.unknown(column, "column", column.text, positions.keys)
        domains = tuple(
            tuple(dict.fromkeys(positions.get(column.text, 0) for column in domain))
            for domain in declaration.choice_domains
        )
        self.relations[name] = DeclaredRelation(declaration, slots, self.types.columns(slots), domains)

    def _declare_functor(self, declaration: FunctorDeclaration, scope: Scope) -> None:
        name = declaration.name.text
        parameters = tuple(self.types.slot(str(n), each, scope) for n, each in enumerate(declaration.parameters, 1))
        signature = Signature(parameters, self.types.slot("result", declaration.result, scope))
        if self.functors.setdefault(name, signature) != signature:
            self._report.error(declaration.name, f"functor `{name}` is already declared with other types")

    def _add_directive(self, directive: Directive, scope: Scope) -> None:
        action, place, options = directive
        name = scope.find(place.text, self.relations)
        if name is None:
            self._report.unknown(place, "relation", place.text, lambda: scope.spellings(self.relations))
            return
        if action in ("printsize", "limitsize"):
            if first := self._single_directives.get((action, name)):
                self._report.duplicate(place, f"`{name}` has two `.{action}` directives", first)
            self._single_directives[action, name] = place
        if action != "limitsize":
            if self.relations[name].is_inline:
                advice = "help: remove `inline` from its declaration"
                self._report.error(place, f"`{name}` is `inline`, so it is not stored and has no `.{action}`", advice)
            self.directives.append(core.Directive(action, name, options, self._report.sources.span(place)))
        elif (limit := options.get("n", "")).isdecimal() and len(limit) <= _MAX_SIZE_LIMIT_DIGITS:
            self.size_limits[name] = int(limit)
        else:
            self._report.error(
                place, "`.limitsize` needs a number of facts", f"help: write `.limitsize {name}(n=1000)`"
            )


def wrong_arity(atom: Atom, relation: str, columns: Sequence[Slot | core.Column]) -> LocatedError:
    declared = ", ".join(f"{column.name}: {column.type}" for column in columns)
    return LocatedError(
        atom,
        f"`{atom.relation}` has {counted(len(columns), 'column')}, but is given {len(atom.args)}",
        f"note: it is declared as `{relation}({declared})`",
    )
