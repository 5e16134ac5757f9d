"""What a program declares: its types, relations, functors and directives, checked against each other."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.check.components import Scope
from analyzer.datalog.check.lattices import DeclaredLattice, declare_lattice, lattice_of
from analyzer.datalog.check.named_fields import in_column_order
from analyzer.datalog.check.roles import Roles
from analyzer.datalog.check.type_table import ANY, Slot, TypeTable
from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.read.syntax import (
    Atom,
    Directive,
    FunctorDeclaration,
    LatticeDeclaration,
    Name,
    RelationDeclaration,
    RoleDeclaration,
    Statement,
    TypeDeclaration,
)
from analyzer.datalog.source import Place
from analyzer.text import counted

# What fits the engine's 64-bit and 32-bit counters.
_MAX_DIGITS = {"n": 18, "per_key": 9}


class DeclaredRelation(NamedTuple):
    declaration: RelationDeclaration
    slots: tuple[Slot, ...]
    columns: tuple[core.Column, ...]
    choice_domains: tuple[tuple[int, ...], ...]
    lattice: core.Lattice | None
    storage: str | None

    @property
    def is_inline(self) -> bool:
        qualifiers = self.declaration.qualifiers
        return (
            "inline" in qualifiers
            and "no_inline" not in qualifiers
            and not (self.lattice or self.storage or self.demand)
        )

    @property
    def demand(self) -> tuple[int, ...]:
        """The columns that each use supplies, if it is derived on demand."""
        names = {name.text for name in self.declaration.demand}
        return tuple(index for index, slot in enumerate(self.slots) if slot.name in names)

    @property
    def is_special(self) -> bool:
        """Whether its declaration makes it hold more or fewer facts than its rules derive."""
        return bool(self.choice_domains or self.lattice or self.storage) or "eqrel" in self.declaration.qualifiers


class Signature(NamedTuple):
    parameters: tuple[Slot, ...]
    result: Slot
    is_filter: bool
    is_stateful: bool


class Schema:
    def __init__(self, statements: Sequence[tuple[Statement, Scope]], report: Report, word_size: int = 32) -> None:
        self._report = report
        declarations = [(each, scope) for each, scope in statements if isinstance(each, TypeDeclaration)]
        uses = ((name, scope) for statement, scope in statements for name in _types_named_in(statement))
        roles = Roles([each for each, _ in statements if isinstance(each, RoleDeclaration)], report)
        self.types = TypeTable(declarations, uses, roles, report, word_size)
        self.lattices: dict[str, DeclaredLattice] = {}
        self.relations: dict[str, DeclaredRelation] = {}
        self.functors: dict[str, Signature] = {}
        self.directives: list[core.Directive] = []
        self.size_limits: dict[str, int] = {}
        self.key_limits: dict[str, core.KeyLimit] = {}
        self.widenings: dict[str, core.Widening] = {}
        self._single_directives: dict[tuple[str, str], Name] = {}
        for statement, scope in statements:
            if isinstance(statement, FunctorDeclaration):
                self._declare_functor(statement, scope)
        for statement, scope in statements:
            if isinstance(statement, LatticeDeclaration):
                self._declare_lattice(statement, scope)
        for statement, scope in statements:
            if isinstance(statement, RelationDeclaration):
                self._declare_relation(statement, scope)
        if self.types.mentions_facts:
            self.allow_facts()
        for statement, scope in statements:
            if isinstance(statement, Directive):
                self._add_directive(statement, scope)

    def allow_facts(self) -> None:
        """Makes facts values. Only a program that uses them pays for a type with a branch for each relation."""
        if core.FACT not in self.types.core_types:
            self.types.define_facts({name: relation.slots for name, relation in self.relations.items()})

    def resolve(self, atom: Atom, scope: Scope, *, is_complete: bool) -> Atom | None:
        """The atom with its relation's full name and an argument for each column, or None after reporting why not."""
        name = scope.find(atom.relation, self.relations)
        if name is None:
            place = Place(atom.start, min(atom.start + len(atom.relation), atom.end))
            self._report.unknown(place, "relation", atom.relation, lambda: scope.spellings(self.relations))
            return None
        slots = self.relations[name].slots
        try:
            args = in_column_order(atom, name, slots, is_complete=is_complete)
            if len(slots) != len(args):
                raise wrong_arity(atom, name, slots)
        except LocatedError as error:
            self._report.add(error)
            return None
        return Atom(name, args, atom.start, atom.end)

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
            masks = {slot.mask for slot in slots[-2:]} - {ANY}
            if len(slots) < 2 or len(masks) > 1:
                self._report.error(place, f"`{name}` is an `eqrel`, so its last two columns need one type")
            elif len(slots) > 2 and declaration.choice_domains:
                self._report.error(place, f"`{name}` is an `eqrel` with a key, so it cannot have a `choice-domain`")
        if "btree_delete" in declaration.qualifiers and not slots:
            self._report.error(place, f"`{name}` has no columns, so no fact of it can subsume another")
        positions = {slot.name: index for index, slot in enumerate(slots)}
        for domain in (*declaration.choice_domains, declaration.demand):
            for column in domain:
                if column.text not in positions:
                    self._report.unknown(column, "column", column.text, positions.keys)
        domains = tuple(
            tuple(dict.fromkeys(positions.get(column.text, 0) for column in domain))
            for domain in declaration.choice_domains
        )
        columns = self.types.columns(slots)
        lattice = storage = None
        try:
            storage = _storage_of(declaration, name, columns)
            lattice = lattice_of(declaration, slots, columns, self.lattices)
        except LocatedError as error:
            self._report.add(error)
        if (lattice or storage) and (domains or "eqrel" in declaration.qualifiers or (lattice and storage)):
            self._report.error(place, f"`{name}` can have only one of a lattice column, special storage and a choice")
        self.relations[name] = DeclaredRelation(declaration, slots, columns, domains, lattice, storage)

    def _declare_lattice(self, declaration: LatticeDeclaration, scope: Scope) -> None:
        slot = self.types.slot("value", declaration.name, scope)
        if slot.type in self.lattices:
            self._report.error(declaration.name, f"`{slot.type}` has two `.lattice` declarations")
        self.lattices[slot.type] = declare_lattice(declaration, slot, self.types, self.functors, self._report)

    def _declare_functor(self, declaration: FunctorDeclaration, scope: Scope) -> None:
        name = declaration.name.text
        parameters = tuple(self.types.slot(str(n), each, scope) for n, each in enumerate(declaration.parameters, 1))
        result = self.types.slot("result", declaration.result or declaration.name._replace(text="number"), scope)
        signature = Signature(parameters, result, declaration.result is None, declaration.is_stateful)
        if len(parameters) > core.MAX_ARITY:
            self._report.error(declaration.name, f"more than {core.MAX_ARITY} parameters")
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
        else:
            try:
                self._add_limits(name, directive, scope)
            except LocatedError as error:
                self._report.add(error)

    def _add_limits(self, name: str, directive: Directive, scope: Scope) -> None:
        _, place, options = directive
        widens = "summary" in options or "covers" in options
        is_per_key = "per_key" in options or "overflow" in options or widens
        if "n" in options or not is_per_key:
            self.size_limits[name] = _count(directive, "n")
        if not is_per_key:
            return
        most = _count(directive, "per_key")
        if not most:
            raise LocatedError(place, "`per_key` must be at least 1")
        if widens:
            self._add_widening(name, most, directive, scope)
            return
        if "overflow" not in options:
            raise LocatedError(place, "`per_key` needs `overflow`, the relation that lists the keys it cuts short")
        overflow = scope.find(options["overflow"], self.relations)
        if overflow is None:
            self._report.unknown(place, "relation", options["overflow"], lambda: scope.spellings(self.relations))
            return
        self._check_overflow(name, overflow, place)
        self.key_limits[name] = core.KeyLimit(most, overflow)

    def is_part_of_key_limit(self, name: str) -> bool:
        limits = (*self.key_limits.items(), *self.widenings.items())
        return any(name in (limited, *limit[1:]) for limited, limit in limits)

    def _add_widening(self, name: str, most: int, directive: Directive, scope: Scope) -> None:
        _, place, options = directive
        if "overflow" in options or "summary" not in options or "covers" not in options:
            raise LocatedError(place, "`per_key` needs either `overflow`, or both `summary` and `covers`")
        found = []
        for written in (options["summary"], options["covers"]):
            if (relation := scope.find(written, self.relations)) is None:
                self._report.unknown(place, "relation", written, lambda: scope.spellings(self.relations))
                return
            found.append(relation)
        widening = core.Widening(most, *found)
        self._check_widening(name, widening, place)
        self.widenings[name] = widening

    def _check_widening(self, name: str, widening: core.Widening, place: Name) -> None:
        _, summaries, covered = widening
        columns, given, pairs = (self.relations[each].columns for each in (name, summaries, covered))
        types = [column.type for column in columns]
        if not 2 <= len(given) <= len(types) or [each.type for each in given] != [*types[: len(given) - 1], types[-1]]:
            reason = f"`{summaries}` must have some first columns of the key of `{name}`, and then its last column"
            raise LocatedError(place, reason)
        if [column.type for column in pairs] != [types[-1]] * 2:
            advice = f"help: declare it as `{covered}(summary: {types[-1]}, value: {types[-1]})`"
            raise LocatedError(place, f"`{covered}` must pair a summary with a value of `{name}`", advice)
        for each in (name, summaries, covered):
            if self.relations[each].is_inline or self.relations[each].is_special:
                raise LocatedError(place, f"with `summary`, `{each}` cannot be `inline` or have special storage")
        widenings = {**self.widenings, name: widening}
        all_summaries = {each.summaries for each in widenings.values()}
        all_covered = {each.covered for each in widenings.values()}
        if all_summaries & all_covered or widenings.keys() & (all_summaries | all_covered):
            raise LocatedError(place, "a relation can be only one of: limited, a `summary`, and what `covers`")

    def _check_overflow(self, name: str, overflow: str, place: Name) -> None:
        key, listed = self.relations[name].slots[:-1], self.relations[overflow].slots
        if not key:
            raise LocatedError(place, f"`per_key` needs `{name}` to have at least two columns")
        if len(key) != len(listed) or any(a.mask & ~b.mask and a.mask != ANY for a, b in zip(key, listed, strict=True)):
            columns = ", ".join(f"{slot.name}: {slot.type}" for slot in key)
            advice = f"help: declare it as `{overflow}({columns})`"
            raise LocatedError(place, f"`{overflow}` must have the columns of `{name}`, without the last", advice)
        for each in (name, overflow):
            if self.relations[each].is_inline or self.relations[each].is_special:
                raise LocatedError(
                    place, f"with `per_key`, `{each}` cannot be `inline`, `eqrel` or have a `choice-domain`"
                )
        for other, limit in self.key_limits.items():
            if limit.overflow == overflow:
                raise LocatedError(place, f"`{overflow}` already lists the overflow of `{other}`")


def _types_named_in(statement: Statement) -> Iterator[Name]:
    if isinstance(statement, RelationDeclaration):
        yield from (attribute.type for attribute in statement.attributes)
    elif isinstance(statement, TypeDeclaration):
        yield from statement.members
        yield from (attribute.type for _, attributes in statement.branches for attribute in attributes)
    elif isinstance(statement, FunctorDeclaration):
        yield from filter(None, (*statement.parameters, statement.result))


def _storage_of(declaration: RelationDeclaration, name: str, columns: Sequence[core.Column]) -> str | None:
    storage = min((word for word in declaration.qualifiers if word.startswith(("trrel", "@"))), default=None)
    is_chain = len(columns) >= 2 and columns[-2].type == columns[-1].type
    if storage in ("trrel", "trrel_uf") and not is_chain:
        raise LocatedError(declaration.name, f"`{name}` is a `{storage}`, so its last two columns need one type")
    if storage and not columns:
        raise LocatedError(declaration.name, f"`{name}` has no columns, so it cannot have storage of its own")
    return storage


def _count(directive: Directive, option: str) -> int:
    digits = directive.options.get(option, "")
    if not digits.isdecimal() or len(digits) > _MAX_DIGITS[option]:
        advice = f"help: write `.limitsize {directive.relation.text}({option}=1000)`"
        raise LocatedError(directive.relation, "`.limitsize` needs a number of facts", advice)
    return int(digits)


def wrong_arity(atom: Atom, relation: str, columns: Sequence[Slot | core.Column]) -> LocatedError:
    declared = ", ".join(f"{column.name}: {column.type}" for column in columns)
    return LocatedError(
        atom,
        f"`{atom.relation}` has {counted(len(columns), 'column')}, but is given {len(atom.args)}",
        f"note: it is declared as `{relation}({declared})`",
    )
