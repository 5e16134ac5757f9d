"""What a class of the stubs inherits, with the type arguments of each ancestor."""

from __future__ import annotations

import ast
from dataclasses import dataclass

from .forms import ANY, SELF, Form, FormReader
from .stubs import Entity, Stubs, decorator_names

_MARKERS = ("typing.Generic", "typing.Protocol")
_PLAIN_DECORATORS = {"final", "runtime_checkable", "type_check_only", "disjoint_base", "deprecated", "unique"}


@dataclass(frozen=True, slots=True)
class Lineage:
    """`ancestors` starts with the class itself, whose arguments are its parameters."""

    ancestors: dict[str, tuple[Form, ...]]
    is_protocol: bool
    is_incomplete: bool

    @property
    def parameters(self) -> tuple[Form, ...]:
        return next(iter(self.ancestors.values()))


class Hierarchy:
    def __init__(self, stubs: Stubs, forms: FormReader) -> None:
        self._stubs = stubs
        self._forms = forms
        self._lineages: dict[str, Lineage] = {}

    def of(self, entity: Entity) -> Lineage:
        if entity.id not in self._lineages:
            # This is what a class that is its own ancestor finds.
            self._lineages[entity.id] = Lineage({entity.id: ()}, is_protocol=False, is_incomplete=True)
            self._lineages[entity.id] = self._trace(entity)
        return self._lineages[entity.id]

    def _trace(self, entity: Entity) -> Lineage:
        assert isinstance(entity.node, ast.ClassDef)
        markers, listed, bases = [], [], []
        for node in entity.node.bases:
            head = self._stubs.resolve(node.value if isinstance(node, ast.Subscript) else node, entity.module)
            if head is None or head.id not in _MARKERS:
                bases.append(self._forms.read(node, entity.module).as_class())
                continue
            markers.append(head.id)
            if isinstance(node, ast.Subscript):
                nodes = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
                listed += [self._forms.read(each, entity.module) for each in nodes]
        parameters = [each for each in listed if each.kind == "variable"] or dict.fromkeys(
            variable for base in bases for variable in base.variables()
        )
        ancestors = {entity.id: tuple(parameters)}
        is_incomplete = any(base.kind != "class" for base in bases)
        if self._stubs.text_of(entity):
            is_incomplete |= _is_remade(entity.node) or any(base.name == "typing.NamedTuple" for base in bases)
        for base in bases:
            if base.kind == "class":
                is_incomplete |= self._inherit(ancestors, base)
        self._imply_iteration(entity, ancestors)
        return Lineage(ancestors, "typing.Protocol" in markers, is_incomplete)

    def _inherit(self, ancestors: dict[str, tuple[Form, ...]], base: Form) -> bool:
        """An ancestor that several bases share goes after all of them."""
        inherited = self.of(self._forms.classes[base.name])
        values = dict.fromkeys(inherited.parameters, ANY) | dict(
            zip(inherited.parameters, base.arguments, strict=False)
        )
        for ancestor, arguments in inherited.ancestors.items():
            ancestors[ancestor] = ancestors.pop(ancestor, ()) or tuple(each.substituted(values) for each in arguments)
        return inherited.is_incomplete

    def _imply_iteration(self, entity: Entity, ancestors: dict[str, tuple[Form, ...]]) -> None:
        """A class that can be iterated is taken to derive from the protocol, so that its items have a type."""
        if entity.module == "typing":
            return
        owners = [entity, *(self._forms.classes[name] for name in list(ancestors)[1:])]
        iterator, step = (self._result(owners, name, ancestors) for name in ("__iter__", "__next__"))
        if iterator is None:
            return
        is_iterator = iterator.name in ("typing.Iterator", "typing.Generator") and iterator.arguments
        item = step or (iterator.arguments[0] if is_iterator else ANY)
        protocol = self._forms.named("typing.Iterator" if step else "typing.Iterable").name
        self._inherit(ancestors, Form("class", protocol, (item.substituted({SELF: ANY}),)))
        # The nearest method counts where bases disagree, as those of a text file do.
        if item != ANY:
            ancestors.update(dict.fromkeys([protocol, "typing.Iterable"], (item.substituted({SELF: ANY}),)))

    def _result(self, owners: list[Entity], name: str, ancestors: dict[str, tuple[Form, ...]]) -> Form | None:
        for owner in owners:
            method = owner.members.get(name)
            if isinstance(method, Entity) and isinstance(method.node, ast.FunctionDef):
                parameters = ancestors[owner.id] if owner is owners[0] else self.of(owner).parameters
                values = dict(zip(parameters, ancestors[owner.id], strict=False))
                return self._forms.read(method.node.returns, owner.module).substituted(values)
        return None


def _is_remade(node: ast.ClassDef) -> bool:
    """Whether a decorator or a metaclass may give the class what its body does not show."""
    metaclasses = [ast.unparse(each.value) for each in node.keywords if each.arg == "metaclass"]
    return bool(decorator_names(node) - _PLAIN_DECORATORS) or any(not name.endswith("ABCMeta") for name in metaclasses)
