"""Calls and their arguments."""

from __future__ import annotations

from collections.abc import Iterable

from .. import syntax
from . import text
from .context import Context
from .type_forms import note_applied_class


def call(context: Context, node: syntax.Call) -> str:
    site = context.temporary(node)
    callee, called = node.callee, ""
    if context.origin.is_model and isinstance(callee, syntax.Attribute) and callee.name.endswith("__"):
        context.special_call(site, context.value(callee.base), callee.name)
    else:
        context.emit("call", site, called := context.value(callee))
        note_applied_class(context, called, callee)
    positional = pass_arguments(context, site, node.arguments)

    match callee, node.arguments.positional:
        case syntax.Name(name="super"), _ if context.scope.is_builtin("super"):
            _note_super(context, site, positional)
        case syntax.Attribute(base=syntax.Constant(type="str", text=str(template)), name="format"), _:
            text.note_brace_template(context, site, template)
        case (
            syntax.Name(name="namedtuple" | "NamedTuple") | syntax.Attribute(name="namedtuple" | "NamedTuple"),
            [syntax.Constant(text=str(name)), fields],
        ) if name.isidentifier():
            return _define_named_tuple(context, node, name, fields)
        case (
            syntax.Name(name="TypedDict") | syntax.Attribute(name="TypedDict"),
            [syntax.Constant(text=str(name)), syntax.DictDisplay() as keys],
        ) if name.isidentifier() and (annotations := _key_annotations(keys)):
            return _define_typed_dict(context, node, name, called, annotations)
        case syntax.Name(name="cast") | syntax.Attribute(name="cast"), [annotation, _]:
            context.defer_type("annotation", (site,), annotation)
        case (
            syntax.Name(name="import_module" | "__import__") | syntax.Attribute(name="import_module"),
            [syntax.Constant(type="str", text=str(module)), *_],
        ):
            name = module.lstrip(".")
            if all(part.isidentifier() for part in name.split(".")):
                context.note_import(context.origin.absolute(name, len(module) - len(name)))
    return site


def pass_arguments(context: Context, site: str, arguments: syntax.Arguments) -> list[str]:
    """Returns the variables of the positional arguments whose positions are known."""
    placed: list[str] = []
    follows_star = False
    for position, node in enumerate(arguments.positional):
        if isinstance(node, syntax.Starred) and not follows_star:
            sequence = context.value(node.value)
            context.emit("star_argument", site, str(position), sequence)
            context.emit("unplaced_argument", site, str(position), context.iterate(node.value, sequence, "unpacking"))
            follows_star = True
        elif follows_star:
            context.emit("unplaced_argument", site, str(len(placed)), context.value(node))
        else:
            placed.append(context.value(node))
            context.emit("positional_argument", site, str(position), placed[-1])
    for keyword, node in arguments.keywords:
        if keyword is None:
            context.emit("double_star_argument", site, context.value(node))
        else:
            context.emit("keyword_argument", site, keyword, context.value(node))
    return placed


def _define_class(context: Context, variable: str, name: str, base: str, fields: Iterable[str]) -> str:
    """The call is a class definition in all but syntax."""
    qualified = f"{context.scope.name}.{name}"
    class_id = context.definition_id(variable, qualified)
    context.emit("class_definition", class_id, variable, context.scope.id, qualified, name)
    context.emit("base_class", class_id, "0", base)
    for position, field in enumerate(fields):
        context.emit("annotated_field", class_id, str(position), field)
    return class_id


def _define_named_tuple(context: Context, node: syntax.Call, name: str, fields: syntax.Expression) -> str:
    variable, base = context.temporary(node), context.described(node.at, "tuple")
    context.emit("name_import", base, "__model__", "named_tuple")
    _define_class(context, variable, name, base, _field_names(fields))
    return variable


def _define_typed_dict(
    context: Context, node: syntax.Call, name: str, base: str, annotations: dict[str, syntax.Expression]
) -> str:
    variable = context.temporary(node)
    class_id = _define_class(context, variable, name, base, annotations)
    for key, annotation in annotations.items():
        context.defer_type("attribute_annotation", (class_id, key), annotation)
    creation = context.described(node.at, f"the creation of {name}")
    context.emit("class_creation", creation, class_id)
    pass_arguments(context, creation, syntax.Arguments([], node.arguments.keywords))
    return variable


def _key_annotations(keys: syntax.DictDisplay) -> dict[str, syntax.Expression]:
    """Nothing, unless every key is a plain string."""
    texts = [key.text if isinstance(key, syntax.Constant) and key.type == "str" else None for key, _ in keys.entries]
    annotations = {
        text: value for text, (_, value) in zip(texts, keys.entries, strict=True) if text and text.isprintable()
    }
    return annotations if len(annotations) == len(texts) else {}


def _field_names(node: syntax.Expression) -> list[str]:
    """From `"x y"`, `["x", "y"]` or `[("x", int), ("y", int)]`."""
    if isinstance(node, syntax.Display):
        entries = [
            each.elements[0] if isinstance(each, syntax.Display) and each.elements else each for each in node.elements
        ]
        return [name for entry in entries for name in _field_names(entry)]
    return (node.text or "").replace(",", " ").split() if isinstance(node, syntax.Constant) else []


def _note_super(context: Context, site: str, arguments: list[str]) -> None:
    frame = context.scope.frame
    if len(arguments) == 2:
        context.super_objects[site] = (arguments[0], arguments[1])
    elif frame.enclosing_class is not None and frame.first_parameter is not None:
        context.super_objects[site] = (frame.enclosing_class.id, frame.first_parameter)
