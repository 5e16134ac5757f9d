"""Binding a value to the left side of an assignment, a `for` or a `with`."""

from __future__ import annotations

from .. import syntax
from .context import Context

# In a model these attributes name the hidden fields of an object.
HIDDEN_FIELDS = {"__items__": "__items__", "__result__": "__result__", "__sent__": "__sent__", "__anywhere__": "[?]"}
UNKNOWN_POSITION = "-1"


def assign(context: Context, target: syntax.Expression, value: str) -> None:
    match target:
        case syntax.Name():
            variable = context.scope.bind(target.name, target.at)
            context.emit("assignment", variable, value)
            if value in context.super_objects:
                context.super_objects[variable] = context.super_objects[value]
        case syntax.Attribute():
            write_attribute(context, target, context.value(target.base), value)
        case syntax.Subscript():
            write_item(context, target, context.value(target.base), context.value(target.index), value)
        case syntax.Display():
            _unpack(context, target, value)


def write_attribute(context: Context, target: syntax.Attribute, base: str, value: str) -> None:
    if context.origin.is_model and target.name in HIDDEN_FIELDS:
        context.emit("field_write", context.temporary(target), base, HIDDEN_FIELDS[target.name], value)
    else:
        context.emit("attribute_write", context.temporary(target), base, target.name, value)


def write_item(context: Context, target: syntax.Subscript, base: str, key: str, value: str) -> None:
    context.emit("item_write", context.temporary(target), base, key, value)
    if isinstance(target.index, syntax.Slice):
        context.special_call(context.temporary(target), base, "__setslice__", value)


def assign_expression(context: Context, target: syntax.Expression, node: syntax.Expression) -> None:
    """`a, b = x, y` needs no tuple."""
    for single_target, value in _pair_up(context, target, node):
        assign(context, single_target, value)


def _pair_up(
    context: Context, target: syntax.Expression, node: syntax.Expression
) -> list[tuple[syntax.Expression, str]]:
    if not isinstance(target, syntax.Display) or not isinstance(node, syntax.Display):
        return [(target, context.value(node))]
    targets, values = target.elements, node.elements
    if node.type == "set" or any(isinstance(value, syntax.Starred) for value in values):
        return [(target, context.value(node))]
    for position, element in enumerate(targets):
        if isinstance(element, syntax.Starred) and len(values) >= len(targets) - 1:
            end = position + len(values) - len(targets) + 1
            rest = syntax.Display(element.start, element.at, element.end, "list", values[position:end])
            targets = [*targets[:position], element.value, *targets[position + 1 :]]
            values = [*values[:position], rest, *values[end:]]
    if len(targets) != len(values):
        return [(target, context.value(node))]
    return [pair for each in zip(targets, values, strict=True) for pair in _pair_up(context, *each)]


def _unpack(context: Context, target: syntax.Display, source: str) -> None:
    site = context.iterate(target, source, "unpacking")
    follows_star = False
    if not any(isinstance(element, syntax.Starred) for element in target.elements):
        context.emit("unpacking_size", site, str(len(target.elements)))
    for position, element in enumerate(target.elements):
        if isinstance(element, syntax.Starred):
            follows_star = True
            assign(context, element.value, rest_of(context, element, site, position))
        elif isinstance(element, syntax.Name):
            variable = context.scope.bind(element.name, element.at)
            context.emit("unpacked_item", variable, site, UNKNOWN_POSITION if follows_star else str(position))
        else:
            part = context.temporary(element)
            context.emit("unpacked_item", part, site, UNKNOWN_POSITION if follows_star else str(position))
            assign(context, element, part)


def rest_of(context: Context, node: syntax.Expression, unpacking: str, position: int) -> str:
    """The list that `*name` collects."""
    rest = context.allocate(context.temporary(node), "list")
    context.emit("unpacked_rest", rest, unpacking, str(position))
    return rest


def next_item(context: Context, clause: syntax.Clause, iterable: str) -> str:
    node = clause.iterable
    if not clause.is_async:
        return context.iterate(node, iterable)
    iterator = context.special_call(context.about(node, "aiter({})"), iterable, "__aiter__")
    step = context.special_call(context.about(node, "the next step of {}"), iterator, "__anext__")
    item = context.wait_for(node, step, context.about(node, "an item of {}"))
    context.emit("field_read", item, iterable, "__items__")
    context.emit("field_read", item, iterator, "__items__")
    return item
