"""Python's scoping: which variable a name means.

A scope reads its own names through their SSA versions. Everyone else reads a name's cell, which holds
all its versions. Function bodies are lowered after the scope around them, so by then those are known.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from .. import syntax
from .blocks import Block
from .emitter import Emitter
from .versions import Path, Versions


@dataclass(slots=True)
class LoopExits:
    breaks: list[Path] = field(default_factory=list)
    continues: list[Path] = field(default_factory=list)


@dataclass(slots=True)
class Frame:
    """The code of one function or module body, with the class bodies and comprehensions in it."""

    id: str
    parent: Frame | None
    result: str = ""
    resumable: str | None = None  # the generator or coroutine that a call returns
    first_parameter: str | None = None
    enclosing_class: Scope | None = None
    used: dict[str, None] = field(default_factory=dict)  # the variables of others
    written: dict[str, None] = field(default_factory=dict)
    loops: list[LoopExits] = field(default_factory=list)
    attempts: list[str] = field(default_factory=list)  # the statements around this point that catch exceptions


class Scope:
    def __init__(
        self,
        out: Emitter,
        kind: Literal["module", "function", "class", "comprehension"],
        identity: tuple[str, str],
        namespace: syntax.Namespace,
        frame: Frame,
        parent: Scope | None,
    ) -> None:
        self._out = out
        self.kind = kind
        self.id, self.name = identity
        self.namespace = namespace
        self.frame = frame
        self.parent = parent
        self.module: Scope = parent.module if parent else self
        self.own_names = set(namespace.bound) - namespace.global_names - namespace.nonlocal_names
        if parent is None:
            self.own_names |= namespace.rebound_inside
        start = Block((parent.versions.block,)) if parent and parent.frame is frame else Block((), id=frame.id)
        self.versions: Versions = Versions(out, frame.id, start)
        # The forms of the parameters of `class Box[T]` and `def first[T]`, by name.
        self.type_parameters: Mapping[str, str] = parent.type_parameters if parent else {}
        self.history: list[tuple[str, str]] = []  # each name bound so far, with its variable
        self._bindings: defaultdict[str, list[str]] = defaultdict(list)
        self._cells: dict[str, str] = {}
        self._undefined: dict[str, str] = {}
        self._first_bound_at: dict[str, int] = {}

    def read(self, name: str, at: int) -> str:
        if name in self.own_names:
            if name in self.namespace.rebound_inside:
                return self.cell(name, at)
            if name in self.versions.current:
                return self.versions.variable(self.versions.current[name])
            if self.kind in ("function", "comprehension"):
                unbound = self._out.cover(self._out.expression(self.frame.id, at, name), at, at + len(name))
                self._out.emit("unbound_local", unbound, name)
                return unbound
            return self._use(self.module, self.module.read(name, at) if self.parent else self._undefined_name(name, at))
        owner = self.owner(name)
        if owner is None:
            return self._use(self.module, self.module._undefined_name(name, at))
        if owner.frame is self.frame:
            return owner.read(name, at)
        return self._use(owner, owner.cell(name, at))

    def read_later(self, name: str, at: int) -> str:
        """What a name means in an annotation, which may be evaluated at any time or never."""
        owner = self if name in self.own_names else self.owner(name)
        if owner is self and self.kind == "class" and name not in self._bindings:
            owner = self.owner(name)
        return owner.cell(name, at) if owner else self.module._undefined_name(name, at)

    def bind(self, name: str, at: int) -> str:
        """A new version of a name, for the caller to give a value."""
        owner = self if name in self.own_names else self.owner(name) or self.module
        variable = self.versions.place(self._out.binding(self.frame.id, owner.id, name, at))
        if owner is self:
            self.versions.current[name] = variable
            self.history.append((name, variable))
            self._first_bound_at.setdefault(name, at)
            if name not in self._cells:
                self._bindings[name].append(variable)
                return variable
        self.share(owner, owner.cell(name, at), variable)
        return variable

    def share(self, owner: Scope, cell: str, variable: str) -> None:
        """Make a variable of this scope flow into one of an outer scope."""
        self._out.emit("merge", self._use(owner, cell, writes=True), variable)

    def owner(self, name: str) -> Scope | None:
        """The outer scope that defines a name."""
        scope: Scope | None = self
        while scope is not None:
            if name in scope.namespace.global_names and (scope is self or scope.kind != "class"):
                return self.module
            if scope is not self and scope.kind != "class" and name in scope.own_names:
                return scope
            scope = scope.parent
        return None

    def is_builtin(self, name: str) -> bool:
        return name not in self.own_names and self.owner(name) is None

    def cell(self, name: str, at: int) -> str:
        if name not in self._cells:
            bindings = self._bindings[name]
            if len(bindings) == 1 and name not in self.namespace.rebound_inside:
                self._cells[name] = bindings[0]
            else:
                cell = self._cells[name] = self._out.expression(self.frame.id, self._first_bound_at.get(name, at), name)
                for binding in bindings:
                    self._out.emit("merge", cell, binding)
        return self._cells[name]

    def _undefined_name(self, name: str, at: int) -> str:
        if name not in self._undefined:
            self._undefined[name] = self._out.expression(self.frame.id, at, name)
            self._out.emit("undefined_name", self._undefined[name], self.name, name)
        return self._undefined[name]

    def _use(self, owner: Scope, variable: str, writes: bool = False) -> str:
        """Closures are flat: each function between the owner and the user carries the variable too."""
        frame: Frame | None = self.frame
        while frame is not None and frame is not owner.frame:
            frame.used[variable] = None
            if writes:
                frame.written[variable] = None
            frame = frame.parent if owner.parent else None
        return variable
