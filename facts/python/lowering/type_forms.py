"""Annotations and type aliases, as forms that rules can take apart. A plain name is its own form."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from .. import syntax
from ..reading.statements import read_type
from .context import NONE, Context
from .scopes import Scope

_UNKNOWN_FORM = "=ellipsis"
_DEEPEST_QUOTING = 3


def lower_types(context: Context) -> None:
    attributes: dict[tuple[str, str], str] = {}
    for relation, columns, annotation, scope, type_parameters in context.unlowered_types:
        whole = _FormWriter(context, scope, type_parameters, annotation.at, attributes).form(annotation)
        context.emit(relation, *columns, whole)
        if context.origin.for_checks and relation != "type_alternative":
            context.emit("form_text", whole, context.out.excerpt(annotation).strip("\"'"))


@dataclass(frozen=True, slots=True)
class _FormWriter:
    context: Context
    scope: Scope
    type_parameters: Mapping[str, str]
    at: int
    attributes: dict[tuple[str, str], str]
    quoting: int = 0

    def form(self, node: syntax.Expression | None) -> str:
        emit, out = self.context.emit, self.context.out
        match node:
            case syntax.Name():
                return self.type_parameters.get(node.name) or self.scope.read_later(node.name, self.at)
            case syntax.Constant(type="NoneType"):
                return NONE
            case syntax.Constant(type="str", text=str(text)) if self.quoting < _DEEPEST_QUOTING:
                return replace(self, quoting=self.quoting + 1).form(read_type(text))
            case syntax.Attribute():
                key = (self.form(node.base), node.name)
                if key not in self.attributes:
                    self.attributes[key] = out.type_form(self.at)
                    emit("type_attribute", self.attributes[key], *key)
                return self.attributes[key]
            case syntax.Binary(method="__or__"):
                union = out.type_form(self.at)
                emit("type_alternative", union, self.form(node.left))
                emit("type_alternative", union, self.form(node.right))
                return union
            case syntax.Subscript():
                return self._application(node)
            case syntax.Call(callee=callee, arguments=arguments):
                call = out.type_form(self.at)
                first = next((each for each in arguments.positional[:1] if not isinstance(each, syntax.Constant)), None)
                emit("type_call", call, self.form(callee), self.form(first))
                for keyword, value in arguments.keywords:
                    if keyword and isinstance(value, syntax.Constant) and value.type == "str":
                        emit("keyword_argument", call, keyword, self.context.fragment(value.value))
                    elif keyword and isinstance(value, syntax.Name):
                        emit("keyword_argument", call, keyword, self.form(value))
                return call
        return _UNKNOWN_FORM

    def _application(self, node: syntax.Subscript) -> str:
        emit, index = self.context.emit, node.index
        application = self.context.out.type_form(self.at)
        emit("type_application", application, self.form(node.base))
        arguments = index.elements if isinstance(index, syntax.Display) and index.type == "tuple" else [index]
        if _is_named(node.base, "Literal"):
            for argument in arguments:
                emit("type_literal", application, *_literal(argument))
            return application
        forms = [self.form(argument) for argument in arguments]
        if any(map(_is_unpacked, arguments)):  # positions say nothing then, so it reads as `tuple[A | B | Any, ...]`
            union = self.context.out.type_form(self.at)
            for form in (*forms, _UNKNOWN_FORM):
                emit("type_alternative", union, form)
            forms = [union, _UNKNOWN_FORM]
        for position, form in enumerate(forms):
            emit("type_argument", application, str(position), form)
        match arguments if self.context.origin.for_checks else None:
            case [syntax.Display(type="list", elements=listed), _] if not any(map(_is_unpacked, listed)):
                emit("type_list", application, str(len(listed)))
                for position, element in enumerate(listed):
                    emit("type_list_item", application, str(position), self.form(element))
        return application


def _literal(node: syntax.Expression) -> tuple[str, str]:
    if isinstance(node, syntax.Constant):
        value = None if node.type == "bytes" else node.text or node.value
        return node.type, value if value is not None and value.isprintable() else "?"
    return "?", "?"


def _is_unpacked(node: syntax.Expression) -> bool:
    return isinstance(node, syntax.Starred) or (isinstance(node, syntax.Subscript) and _is_named(node.base, "Unpack"))


def declare_type_parameters(context: Context, scope: Scope, parameters: Sequence[syntax.TypeParameter]) -> None:
    if not parameters:
        return
    forms = {each.name: context.out.type_form(each.at) for each in parameters}
    scope.type_parameters = {**scope.type_parameters, **forms}
    for position, each in enumerate(parameters):
        context.emit("type_parameter", scope.id, str(position), each.name, forms[each.name])
        if each.bound is not None:
            for bound in each.bound.elements if isinstance(each.bound, syntax.Display) else [each.bound]:
                context.defer_type("type_alternative", (forms[each.name],), bound, scope)


def note_applied_class(
    context: Context, variable: str, node: syntax.Expression, header_of: Scope | None = None
) -> None:
    """A base or a callee such as `Box[int]` is a type too."""
    match node if context.origin.for_checks else None:
        case syntax.Subscript(base=syntax.Name(name=name) | syntax.Attribute(name=name)):
            if name.lstrip("_")[:1].isupper() and not name.isupper():
                context.defer_type("written_form", (variable,), node, header_of)


def note_alias(context: Context, variable: str, value: syntax.Expression) -> None:
    """Whether `name = value` defines a type is not known here, so note whatever looks like one."""
    match value:
        case syntax.Subscript() | syntax.Binary(method="__or__"):
            context.defer_type("type_alternative", (variable,), value)
        case syntax.Call(callee=callee, arguments=arguments) if _is_named(callee, "TypeVar", "NewType"):
            bounds = [bound for keyword, bound in arguments.keywords if keyword == "bound"]
            for bound in arguments.positional[1:] + bounds:
                context.defer_type("type_alternative", (variable,), bound)


def _is_named(node: syntax.Expression, *names: str) -> bool:
    return isinstance(node, syntax.Name | syntax.Attribute) and node.name in names
