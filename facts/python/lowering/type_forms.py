"""Annotations and type aliases, as forms that rules can take apart. A plain name is its own form."""

from __future__ import annotations

from .. import syntax
from ..reading.statements import read_type
from .context import NONE, Context
from .scopes import Scope

_UNKNOWN_FORM = "=ellipsis"
_DEEPEST_QUOTING = 3


def lower_types(context: Context) -> None:
    attributes: dict[tuple[str, str], str] = {}

    def form(node: syntax.Expression | None, scope: Scope, at: int, quoting: int) -> str:
        match node:
            case syntax.Name():
                return scope.read_later(node.name, at)
            case syntax.Constant(type="NoneType"):
                return NONE
            case syntax.Constant(type="str", text=str(text)) if quoting < _DEEPEST_QUOTING:
                return form(read_type(text), scope, at, quoting + 1)
            case syntax.Attribute():
                key = (form(node.base, scope, at, quoting), node.name)
                if key not in attributes:
                    attributes[key] = context.out.type_form(at)
                    context.emit("type_attribute", attributes[key], *key)
                return attributes[key]
            case syntax.Binary(method="__or__"):
                union = context.out.type_form(at)
                context.emit("type_alternative", union, form(node.left, scope, at, quoting))
                context.emit("type_alternative", union, form(node.right, scope, at, quoting))
                return union
            case syntax.Subscript(base=head, index=index):
                application = context.out.type_form(at)
                context.emit("type_application", application, form(head, scope, at, quoting))
                arguments = index.elements if isinstance(index, syntax.Display) and index.type == "tuple" else [index]
                for position, argument in enumerate([] if _is_named(head, "Literal") else arguments):
                    context.emit("type_argument", application, str(position), form(argument, scope, at, quoting))
                return application
            case syntax.Call(callee=callee, arguments=arguments):
                call = context.out.type_form(at)
                first = next((each for each in arguments.positional[:1] if not isinstance(each, syntax.Constant)), None)
                context.emit("type_call", call, form(callee, scope, at, quoting), form(first, scope, at, quoting))
                for keyword, value in arguments.keywords:
                    if keyword and isinstance(value, syntax.Constant) and value.type == "str":
                        context.emit("keyword_argument", call, keyword, context.fragment(value.value))
                    elif keyword and isinstance(value, syntax.Name):
                        context.emit("keyword_argument", call, keyword, form(value, scope, at, quoting))
                return call
        return _UNKNOWN_FORM

    for relation, columns, annotation, scope in context.unlowered_types:
        context.emit(relation, *columns, whole := form(annotation, scope, annotation.at, 0))
        if context.origin.for_checks and relation != "type_alternative":
            context.emit("form_text", whole, context.out.excerpt(annotation).strip("\"'"))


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
