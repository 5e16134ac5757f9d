"""Component instantiation. Statements are not rewritten: each is paired with the scope that gives its names meaning."""

from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.limits import MAX_INSTANCES, MAX_INSTANTIATED_STATEMENTS, MAX_NESTING
from analyzer.datalog.read.syntax import (
    Atom,
    Clause,
    Component,
    ComponentUse,
    Instance,
    Name,
    RelationDeclaration,
    Statement,
    TypeDeclaration,
)
from analyzer.text import counted


class Scope(NamedTuple):
    """`prefixes` run from the innermost instance (`outer.inner.`) to the top level (empty)."""

    prefixes: tuple[str, ...]
    bindings: Mapping[str, str]

    def qualify(self, name: str) -> str:
        return self.prefixes[0] + name

    def find(self, name: str, declared: Container[str]) -> str | None:
        for prefix in self.prefixes:
            if prefix + name in declared:
                return prefix + name
        return None

    def bound(self, name: str) -> str:
        """What a parameter of the component stands for; any other name stands for itself."""
        return self.bindings.get(name, name)

    def spellings(self, declared: Mapping[str, object]) -> Iterator[str]:
        """The shortest way to write each declared name in this scope."""
        for name in declared:
            yield next(name.removeprefix(prefix) for prefix in self.prefixes if name.startswith(prefix))


TOP_LEVEL = Scope(("",), {})


def instantiate(statements: Sequence[Statement], report: Report) -> list[tuple[Statement, Scope]]:
    """Every statement of the program and of its instances. Raises ProgramError if instances never end."""
    library = _Library(statements, report)
    _check_names(statements, report)
    instantiation = _Instantiation(library, report)
    try:
        for definition in library.definitions:
            library.check(definition)
        instantiation.add(statements, library.top, TOP_LEVEL, frozenset(), 0)
    except LocatedError as error:
        report.add(error)
        report.raise_errors()
    return instantiation.scoped


class _Definition:
    """A component in the place where it is written, or the top level."""

    def __init__(self, component: Component, enclosing: "_Definition | None") -> None:
        self.component = component
        self.enclosing = enclosing
        self.nested: dict[str, _Definition] = {}
        self.is_cyclic = False

    def has_parameter(self, name: str) -> bool:
        return any(parameter.text == name for parameter in self.component.parameters)


class _Library:
    """Finds components by name: among those nested or inherited here, then further out."""

    def __init__(self, statements: Sequence[Statement], report: Report) -> None:
        self._report = report
        self._ancestors: dict[_Definition, list[_Definition]] = {}
        self.top = _Definition(Component(Name("", 0, 0), (), (), (), tuple(statements)), None)
        self.definitions = [self.top]
        for outer in self.definitions:
            for statement in outer.component.statements:
                if isinstance(statement, Component):
                    definition = _Definition(statement, outer)
                    outer.nested.setdefault(statement.name.text, definition)
                    self.definitions.append(definition)

    def resolve(self, use: ComponentUse, name: str, site: _Definition | None) -> _Definition | None:
        definition = self._find(name, site, 0)
        if definition is None:
            known = [other.component.name.text for other in self.definitions]
            self._report.unknown(use.name, "component", name, lambda: known)
        elif len(use.arguments) != len(parameters := definition.component.parameters):
            wanted = counted(len(parameters), "parameter")
            self._report.error(use.name, f"component `{name}` has {wanted}, but is given {len(use.arguments)}")
            return None
        return definition

    def check(self, definition: _Definition) -> None:
        """Report the faults that show without an instance."""
        component = definition.component
        uses = [(base, definition.enclosing) for base in component.bases]
        uses += [(each.component, definition) for each in component.statements if isinstance(each, Instance)]
        for use, site in uses:
            if not definition.has_parameter(use.name.text):
                self.resolve(use, use.name.text, site)
        ancestors = self._ancestors_of(definition, 0)
        if definition in ancestors:
            definition.is_cyclic = True
            self._report.error(component.name, f"component `{component.name.text}` inherits from itself")
        for name in component.overrides:
            if any(_declarations(definition, name.text)):
                self._report.error(name, f"`{name.text}` is declared in this component, so it cannot be overridden")
            for ancestor in ancestors:
                for declaration in _declarations(ancestor, name.text):
                    if "overridable" not in declaration.qualifiers:
                        advice = f"help: add `overridable` to its declaration at {self._report.where(declaration.name)}"
                        self._report.error(name, f"`{name.text}` cannot be overridden", advice)

    def _find(self, name: str, site: _Definition | None, depth: int) -> _Definition | None:
        while site is not None:
            for holder in (site, *self._ancestors_of(site, depth)):
                if name in holder.nested:
                    return holder.nested[name]
            site = site.enclosing
        return None

    def _ancestors_of(self, definition: _Definition, depth: int) -> list[_Definition]:
        if definition not in self._ancestors:
            # Recorded before it is filled, so that a lookup that comes back here ends.
            found = self._ancestors[definition] = []
            pending = [definition]
            while pending:
                heir = pending.pop()
                for use in heir.component.bases:
                    if depth > MAX_NESTING or len(found) > MAX_NESTING:
                        raise LocatedError(use.name, f"a component inherits from more than {MAX_NESTING} others")
                    if not heir.has_parameter(use.name.text):
                        base = self._find(use.name.text, heir.enclosing, depth + 1)
                        if base is not None and base not in found:
                            found.append(base)
                            pending.append(base)
        return self._ancestors[definition]


class _Instantiation:
    def __init__(self, library: _Library, report: Report) -> None:
        self.scoped: list[tuple[Statement, Scope]] = []
        self._library = library
        self._report = report
        self._instances = 0
        self._statements = 0

    def add(
        self, statements: Sequence[Statement], site: _Definition, scope: Scope, overridden: frozenset[str], depth: int
    ) -> None:
        for statement in statements:
            if isinstance(statement, Instance):
                prefixes = (f"{scope.qualify(statement.name.text)}.", *scope.prefixes)
                self._add_component(statement.component, site, scope._replace(prefixes=prefixes), frozenset(), depth)
            elif overridden and isinstance(statement, Atom | Clause):
                heads = (statement,) if isinstance(statement, Atom) else statement.heads
                if kept := tuple(head for head in heads if head.relation.partition(".")[0] not in overridden):
                    self.scoped.append(
                        (statement if isinstance(statement, Atom) else statement._replace(heads=kept), scope)
                    )
            elif not isinstance(statement, Component):
                self.scoped.append((statement, scope))

    def _add_component(
        self, use: ComponentUse, site: _Definition | None, scope: Scope, overridden: frozenset[str], depth: int
    ) -> None:
        self._instances += 1
        if depth >= MAX_NESTING:
            advice = "help: a component may not instantiate itself"
            raise LocatedError(use.name, f"components are instantiated more than {MAX_NESTING} deep", advice)
        if self._instances > MAX_INSTANCES:
            raise LocatedError(use.name, f"components are instantiated more than {MAX_INSTANCES:,} times")
        definition = self._library.resolve(use, scope.bound(use.name.text), site)
        if definition is None or definition.is_cyclic:
            self._report.raise_errors()
            return
        component = definition.component
        self._statements += len(component.statements)
        if self._statements > MAX_INSTANTIATED_STATEMENTS:
            raise LocatedError(use.name, f"instances hold more than {MAX_INSTANTIATED_STATEMENTS:,} statements in all")
        pairs = zip(component.parameters, use.arguments, strict=True)
        inner = Scope(scope.prefixes, {parameter.text: scope.bound(argument.text) for parameter, argument in pairs})
        overridden_in_bases = overridden.union(name.text for name in component.overrides)
        for base in component.bases:
            self._add_component(base, definition.enclosing, inner, overridden_in_bases, depth + 1)
        self.add(component.statements, definition, inner, overridden, depth + 1)


def _declarations(definition: _Definition, name: str) -> list[RelationDeclaration]:
    statements = definition.component.statements
    return [each for each in statements if isinstance(each, RelationDeclaration) and each.name.text == name]


def _check_names(statements: Sequence[Statement], report: Report) -> None:
    taken = {
        each.name.text: each.name for each in statements if isinstance(each, RelationDeclaration | TypeDeclaration)
    }
    for statement in statements:
        if isinstance(statement, Component | Instance):
            first = taken.setdefault(statement.name.text, statement.name)
            if first is not statement.name:
                report.duplicate(statement.name, f"the name `{first.text}` is declared twice", first)
