"""The types of third-party packages, and of the project's own stubs.

A package may be huge, so only what the project can get to is written: the members whose names it mentions anywhere,
and the classes in their types. The other members are listed as unknown.
"""

from __future__ import annotations

import ast
from collections.abc import Container, Iterable

from .convert import PROPERTIES, Converter, Writer, overloads_of
from .forms import ANY, BESIDE_SOURCE
from .stubs import Entity, decorator_names, define_instance_attributes

_PLAIN_DECORATORS = PROPERTIES | {
    *("staticmethod", "classmethod", "abstractmethod", "overload", "final", "override", "deprecated"),
    *("setter", "deleter", "type_check_only"),
}


class PackageWriter(Writer):
    def __init__(self, converter: Converter, mentioned: Container[str]) -> None:
        super().__init__(converter)
        self.offered: set[str] = set()  # the names for which it matters whether they are mentioned
        self._mentioned = mentioned
        self._pending: list[Entity] = []
        self._seen: set[str] = set()

    def write(self, modules: Iterable[str]) -> None:
        for name in modules:
            if (module := self._stubs.module(name)) and name.endswith(BESIDE_SOURCE):
                self._beside_source(module, name.removesuffix(BESIDE_SOURCE))
            elif module:
                self._need(module)
        for entity in self._pending:
            self.define(entity)

    def define(self, entity: Entity) -> None:
        if _is_wrapped(entity):
            self._variable(entity, None, ANY)
            return
        self._emit("third_party", entity.id)
        if isinstance(entity.node, ast.ClassDef):
            define_instance_attributes(entity)
        super().define(entity)

    def _need(self, entity: Entity) -> None:
        if self._stubs.text_of(entity) is None:
            super()._need(entity)
        elif entity.id not in self._seen:
            self._seen.add(entity.id)
            self._pending.append(entity)

    def _members(self, relation: str, key: str, scope: Entity, names: Iterable[str]) -> None:
        for name in names:
            self.offered.add(name)
            is_wanted = name in self._mentioned or (name.endswith("__") and scope.node is not None)
            entity = self._stubs.member(scope, name) if is_wanted else None
            self._emit(relation, key, name, entity.id if entity else ANY.id)
            if entity:
                self._need(entity)

    def _constructor(self, entity: Entity) -> None:
        lineage = self._hierarchy.of(entity)
        owners = [entity, *(self._forms.classes[name] for name in list(lineage.ancestors)[1:])]
        methods = [owner.members.get(name) for owner in owners for name in ("__init__", "__new__")]
        if lineage.is_incomplete or any(isinstance(each, Entity) and _is_wrapped(each) for each in methods):
            self._emit("incomplete", entity.id)
        else:
            super()._constructor(entity)

    def _beside_source(self, scope: Entity, prefix: str) -> None:
        for name, entity in scope.members.items():
            if not isinstance(entity, Entity):
                continue
            self._emit("declares", prefix, name)
            if isinstance(entity.node, ast.ClassDef):
                self._beside_source(entity, f"{prefix}.{name}")
            elif len(overloads := overloads_of(entity)) == 1:
                node, arguments = overloads[0], overloads[0].args
                for parameter in (*arguments.posonlyargs, *arguments.args, *arguments.kwonlyargs):
                    form = self._parameter_form(node, parameter, entity.module)
                    self._emit("annotation", f"{prefix}.{name}", parameter.arg, self._form(form))
                self._emit(
                    "annotation",
                    f"{prefix}.{name}",
                    "return",
                    self._form(self._forms.read(node.returns, entity.module)),
                )


def _is_wrapped(entity: Entity) -> bool:
    return any(decorator_names(node) - _PLAIN_DECORATORS for node in overloads_of(entity))
