"""The declared types, and what it means for one to be part of another.

A type is a bit mask. Each primitive, subtype, record and sum type owns a bit, and its mask is that bit with
those of its subtypes; a union is the `|` of its members. So `&` gives what two types have in common. Each
kind also has a *free* bit, which only literals and the results of functors carry: a value that still has it
after inference fits any subtype of the kind.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.check.components import TOP_LEVEL, Scope
from analyzer.datalog.check.roles import Roles
from analyzer.datalog.diagnostics import Report
from analyzer.datalog.read.syntax import Attribute, Name, TypeDeclaration
from analyzer.datalog.source import Placed
from analyzer.graphs import is_cycle, strongly_connected

# Also the type of whatever has been reported as faulty, so that one fault gives one error.
ANY = -1
FREE = 0b111111
# A record that no declared type is known for.
ANONYMOUS = 0b1000000
# Soufflé lacks these, so a program may declare types of these names. Those get a prime.
_UNRESERVED = ("long", "double", core.FACT, core.PYTHON)
_OF_64_BITS = {"number": "long", "unsigned": "unsigned long", "float": "double"}
# The built-in lattices whose values are records. In their fields, `T` is the argument and `Self` the record.
_LATTICE_RECORDS = {
    "set": {"head": "T", "tail": "Self"},
    "constant": {"value": "T"},
    "interval": {"low": "T", "high": "T"},
}
_LATTICES = (*_LATTICE_RECORDS, "min", "max", "sum")


class Slot(NamedTuple):
    """A column, field or parameter. `type` is the name to show."""

    name: str
    type: str
    mask: int
    role: str | None = None


class BranchType(NamedTuple):
    mask: int
    fields: tuple[Slot, ...]


class TypeTable:
    def __init__(
        self,
        declarations: Sequence[tuple[TypeDeclaration, Scope]],
        uses: Iterable[tuple[Name, Scope]],
        roles: Roles,
        report: Report,
        word_size: int,
    ) -> None:
        """`uses` are the names of types in all declarations, among which may be lattices that need a record."""
        self._report = report
        self.roles = roles
        self._stored_as = _OF_64_BITS if word_size == 64 else {}
        self.declared: dict[str, tuple[TypeDeclaration, Scope]] = {}
        self.masks: dict[str, int] = {kind: ANONYMOUS << index for index, kind in enumerate(core.WRITTEN_KINDS, 1)}
        self.masks[core.FACT] = ANY
        self.records: dict[int, tuple[Slot, ...]] = {}
        self.branches: dict[str, BranchType] = {}
        self.core_types: dict[str, core.RecordType | core.SumType] = {}
        self.mentions_facts = False
        self._compound_names: dict[int, str] = {}
        for declaration, scope in declarations:
            self._declare(declaration, scope)
        members = ((member, scope) for declaration, scope in declarations for member in declaration.members)
        for name, scope in chain(uses, members):
            if core.PYTHON in name.text.replace("<", " ").replace(">", " ").split():
                self._declare_python_type(name)
            if name.text[-1] == ">":
                self._declare_lattice_record(name, scope)
        self._assign_masks()
        self.kinds: dict[str, int] = {
            kind: self.masks[kind] | 1 << index for index, kind in enumerate(core.WRITTEN_KINDS)
        }
        self._core_names = {ANY: self.stored_kind("number")}
        self._define_compounds()
        self.any_record = sum(self.records) | ANONYMOUS

    def find(self, name: str, place: Placed, scope: Scope) -> str | None:
        outer, _, argument = name.removesuffix(">").partition("<")
        if argument and outer not in _LATTICES:
            self._report.unknown(place, "lattice", outer, lambda: _LATTICES)
            return None
        found = self._look_up(argument or outer, place, scope)
        if found is None:
            known = chain(scope.spellings(self.masks), self.roles.names)
            self._report.unknown(place, "type", scope.bound(argument or outer), lambda: known)
        self.mentions_facts |= found == core.FACT
        return f"{outer}<{found}>" if found and argument and outer in _LATTICE_RECORDS else found

    def define_facts(self, relations: Mapping[str, tuple[Slot, ...]]) -> None:
        """Gives `fact` its branches. Their keys end in `()`, to keep them apart from those that were declared."""
        self.branches |= {f"{name}()": BranchType(self.masks[core.FACT], slots) for name, slots in relations.items()}
        self.core_types[core.FACT] = core.SumType({name: self.columns(slots) for name, slots in relations.items()})

    def role_of(self, name: str, place: Placed, scope: Scope) -> str | None:
        """A user's type hides the role of the same name, except from the toolkit's own files."""
        name = scope.bound(name)
        if name in self.roles.names and (not scope.find(name, self.masks) or self._report.sources.is_shipped(place)):
            return name
        return None

    def _look_up(self, name: str, place: Placed, scope: Scope) -> str | None:
        if self.role_of(name, place, scope):
            return "symbol"
        found = scope.find(scope.bound(name), self.masks)
        return f"{found}'" if found in _UNRESERVED and f"{found}'" in self.masks else found

    def _declare_python_type(self, use: Name) -> None:
        number = Attribute(use._replace(text="number"), use._replace(text="number"))
        branches = ((use._replace(text=core.PYTHON_BRANCH), (number,)),)
        self.declared[core.PYTHON] = (
            TypeDeclaration(use._replace(text=core.PYTHON), "sum", branches=branches),
            TOP_LEVEL,
        )
        self.masks[core.PYTHON] = ANY

    def _declare_lattice_record(self, use: Name, scope: Scope) -> None:
        outer, _, argument = use.text.removesuffix(">").partition("<")
        found = self._look_up(argument, use, scope) if outer in _LATTICE_RECORDS else None
        name = use._replace(text=f"{outer}<{found}>")
        if found and name.text not in self.declared:
            fields = tuple(
                Attribute(use._replace(text=field), name if role == "Self" else use._replace(text=found))
                for field, role in _LATTICE_RECORDS[outer].items()
            )
            self._declare(TypeDeclaration(name, "record", branches=((name, fields),)), TOP_LEVEL)

    def slot(self, name: str, type_name: Name, scope: Scope) -> Slot:
        found = self.find(type_name.text, type_name, scope)
        role = self.role_of(type_name.text, type_name, scope)
        return Slot(name, found or type_name.text, self.masks[found] if found else ANY, role)

    def slots(self, attributes: Sequence[Attribute], scope: Scope) -> tuple[Slot, ...]:
        seen = set()
        for name, _ in attributes:
            if name.text in seen:
                self._report.error(name, f"the name `{name.text}` is used twice in this declaration")
            seen.add(name.text)
        if len(attributes) > core.MAX_ARITY:
            self._report.error(attributes[core.MAX_ARITY].name, f"more than {core.MAX_ARITY} columns or fields")
        return tuple(self.slot(name.text, type_name, scope) for name, type_name in attributes)

    def columns(self, slots: Sequence[Slot]) -> tuple[core.Column, ...]:
        return tuple(core.Column(slot.name, self.core_name(slot.mask)) for slot in slots)

    def core_name(self, mask: int) -> str:
        """The kind, or the record or sum type, of the values in `mask`; of several kinds, the first."""
        if mask not in self._core_names:
            kinds = (self.stored_kind(kind) for kind, members in self.kinds.items() if mask & members)
            self._core_names[mask] = next(kinds, None) or self._compound_names.get(mask, "number")
        return self._core_names[mask]

    def stored_kind(self, kind: str) -> str:
        """The core's kind for one that the program wrote."""
        return self._stored_as.get(kind, kind)

    def widened(self, mask: int) -> int:
        """Everything of the same kinds as `mask`."""
        for members in self.kinds.values():
            if mask & members:
                mask |= members
        return mask

    def describe(self, mask: int) -> str:
        if mask & ANONYMOUS:
            return "a record"
        names = [kind for kind, members in self.kinds.items() if mask & members & FREE]
        # A literal that could be a `number` could be a `long` too, which goes without saying.
        names = [name for name in names if {"long": "number", "double": "float"}.get(name) not in names]
        if not names:
            names = [name for name, members in self.masks.items() if members == mask][:1]
        if not names:
            inside = [(name, members) for name, members in self.masks.items() if members | mask == mask]
            names = [name for name, own in inside if not any(own | other == other != own for _, other in inside)]
        return " or ".join(f"`{name}`" for name in names)

    def _declare(self, declaration: TypeDeclaration, scope: Scope) -> None:
        name = scope.qualify(scope.bound(declaration.name.text))
        name += "'" * (name in _UNRESERVED)
        if name in core.WRITTEN_KINDS:
            self._report.error(declaration.name, f"`{name}` is a built-in type")
        elif name in self.declared:
            self._report.duplicate(declaration.name, f"type `{name}` is declared twice", self.declared[name][0].name)
        else:
            self.declared[name] = declaration, scope
            self.masks[name] = ANY

    def _assign_masks(self) -> None:
        members: dict[str, list[str]] = {kind: [] for kind in (*core.WRITTEN_KINDS, core.FACT)}
        for name, (declaration, scope) in self.declared.items():
            found = [self.find(member.text, member, scope) for member in declaration.members]
            members[name] = [member for member in found if member] if all(found) else []
        # The sound types, each after its members, with the kind or compound type that its values have.
        roots: dict[str, str] = {kind: kind for kind in (*core.WRITTEN_KINDS, core.FACT)}
        originals: dict[str, str] = {}
        for group in strongly_connected(members):
            name = group[0]
            if is_cycle(group, members):
                for name in group:
                    self._report.error(self.declared[name][0].name, f"type `{name}` is defined in terms of itself")
            elif name not in roots and all(member in roots for member in members[name]):
                members[name] = [originals.get(member, member) for member in members[name]]
                if root := self._root(name, members[name], roots):
                    roots[name] = root
                    if len(members[name]) == 1 and (self._form(name) == "union" or root not in core.WRITTEN_KINDS):
                        originals[name] = members[name][0]
        owners = [name for name in roots if name not in originals and self._form(name) != "union"]
        self.masks.update({name: ANONYMOUS << index for index, name in enumerate(owners, 1)})
        for name in reversed(owners):
            for base in members[name]:
                self.masks[base] |= self.masks[name]
        for name in roots:
            if name in originals or self._form(name) == "union":
                self.masks[name] = 0
                for member in members[name]:
                    self.masks[name] |= self.masks[member]

    def _form(self, name: str) -> str:
        return self.declared[name][0].form if name in self.declared else "primitive"

    def _root(self, name: str, members: list[str], roots: dict[str, str]) -> str | None:
        declaration = self.declared[name][0]
        if not members:
            return name if declaration.branches else None
        found = sorted({roots[member] for member in members})
        compound = next((root for root in found if root not in core.WRITTEN_KINDS), None)
        if declaration.form == "subtype" and (form := self._form(members[0])) in ("union", "record"):
            self._report.error(declaration.members[0], f"`{members[0]}` is a {form}, so it cannot have subtypes")
        elif len(members) > 1 and compound:
            self._report.error(declaration.name, f"union `{name}` holds `{compound}`, which is not a primitive type")
        elif len(found) > 1:
            self._report.error(declaration.name, f"union `{name}` mixes `{found[0]}` and `{found[1]}`")
        else:
            return found[0]
        return None

    def _define_compounds(self) -> None:
        compounds = {name: entry for name, entry in self.declared.items() if entry[0].branches}
        self._compound_names = {self.masks[name]: name for name in (*compounds, core.FACT)}
        places: dict[str, Name] = {}
        for name, (declaration, scope) in compounds.items():
            mask = self.masks[name]
            if declaration.form == "record":
                self.records[mask] = self.slots(declaration.branches[0][1], scope)
                self.core_types[name] = core.RecordType(self.columns(self.records[mask]))
                continue
            branches = {}
            for place, attributes in declaration.branches:
                branch = scope.qualify(scope.bound(place.text))
                if branch in places:
                    self._report.duplicate(place, f"branch `{branch}` is declared twice", places[branch])
                    continue
                places[branch] = place
                self.branches[branch] = BranchType(mask, self.slots(attributes, scope))
                branches[branch] = self.columns(self.branches[branch].fields)
            self.core_types[name] = core.SumType(branches)
