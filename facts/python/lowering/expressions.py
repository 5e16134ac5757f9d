"""Expressions: each function lowers one kind, and returns the variable that holds its value."""

from __future__ import annotations

from .. import syntax
from . import calls, conditions, displays, text
from .context import NONE, Context, Evaluators, is_constant
from .targets import HIDDEN_FIELDS, UNKNOWN_POSITION


def _name(context: Context, node: syntax.Name) -> str:
    enclosing_class = context.scope.frame.enclosing_class
    if node.name == "__class__" and enclosing_class is not None:
        result = context.temporary(node)
        context.emit("class_reference", result, enclosing_class.id)
        return result
    return context.scope.read(node.name, node.at)


def read_attribute(context: Context, node: syntax.Attribute, base: str) -> str:
    result = context.temporary(node)
    if base in context.super_objects:
        context.emit("super_read", result, *context.super_objects[base], node.name)
    elif context.origin.is_model and node.name in HIDDEN_FIELDS:
        context.emit("field_read", result, base, HIDDEN_FIELDS[node.name])
    else:
        context.emit("attribute_read", result, base, node.name)
    return result


def read_item(context: Context, node: syntax.Subscript, base: str, key: str) -> str:
    result = context.temporary(node)
    match node.index:
        case syntax.Slice(lower=None, step=None):
            context.emit("slice_read", result, base, "0")
        case syntax.Slice(lower=syntax.Constant(type="int", text=str(start)), step=None) if len(start) < 4:
            context.emit("slice_read", result, base, start)
        case syntax.Slice():
            context.emit("slice_read", result, base, UNKNOWN_POSITION)
    if isinstance(node.index, syntax.Slice):
        context.emit("slice_bounds", result, *context.slice_bounds)
    context.emit("item_read", result, base, key)
    return result


def _slice(context: Context, node: syntax.Slice) -> str:
    bounds = [NONE if bound is None else context.value(bound) for bound in (node.lower, node.upper, node.step)]
    context.slice_bounds = bounds
    return context.constant("slice")


def _binary(context: Context, node: syntax.Binary) -> str:
    if node.method == "__mod__" and isinstance(node.left, syntax.Constant) and node.left.type == "str":
        return text.percent_formatted(context, node, node.left)
    return apply_operator(context, node, context.value(node.left))


def apply_operator(context: Context, node: syntax.Binary, left: str) -> str:
    right = context.value(node.right)
    if node.method in ("__add__", "__iadd__") and _is_literal_text(left) and _is_literal_text(right):
        is_known = left in context.literals and right in context.literals
        return context.literal("str", context.literals[left] + context.literals[right] if is_known else None)
    site = context.temporary(node)
    context.emit("operation", site, left, node.method, right)
    if node.method == "__add__":
        text.note_concatenation(context, site, node, left)
    return site


def _is_literal_text(variable: str) -> bool:
    return variable == "=str" or variable.startswith(("='", '="'))


def _comparison(context: Context, node: syntax.Comparison) -> str:
    left = context.value(node.left)
    result = ""
    for method, at, operand in node.links:
        right = context.value(operand)
        result = context.out.cover(context.described(at, context.out.excerpt(node)), node.start, node.end)
        if method.startswith("is") or (is_constant(left) and is_constant(right)):
            context.emit("merge", result, context.constant("bool"))
        elif method.endswith("in"):
            context.emit("operation", result, right, "__contains__", left)
        else:
            context.emit("operation", result, left, method, right)
        if len(node.links) == 1:
            context.emit("compared", result, left, method, right)
        left = right
    return result


def _yield(context: Context, node: syntax.Yield) -> str:
    result = context.temporary(node)
    value = context.constant("NoneType") if node.value is None else context.value(node.value)
    generator = context.scope.frame.resumable
    if generator is None:
        return result
    if node.delegates and node.value is not None:
        context.emit("field_write", result, generator, "__items__", context.iterate(node.value, value))
        context.emit("field_read", result, value, "__result__")
        sent = context.about(node, "what is sent to {}")
        context.emit("field_read", sent, generator, "__sent__")
        context.emit("field_write", result, value, "__sent__", sent)
    else:
        context.emit("field_write", result, generator, "__items__", value)
        context.emit("field_read", result, generator, "__sent__")
        context.emit("merge", result, context.constant("NoneType"))
    return result


def _walrus(context: Context, node: syntax.Walrus) -> str:
    value = context.value(node.value)
    variable = displays.enclosing_block(context.scope).bind(node.target.name, node.at)
    context.emit("assignment", variable, value)
    return variable


def define_function(context: Context, node: syntax.Function) -> tuple[str, str]:
    """Returns the variable that holds the new function, and the function. Its body is lowered later."""
    defaults = [context.value(each.default) if each.default else None for each in node.parameters]
    scope = context.scope
    variable = context.described(node.at, node.name if node.name[0] == "<" else f"def {node.name}")
    name = f"{scope.name}.{node.name}"
    function = context.definition_id(variable, name)
    context.emit("function_definition", function, variable, scope.id, name, node.name)
    context.unlowered_functions.append((node, function, name, scope, defaults))
    return variable, function


EVALUATORS: Evaluators = {
    syntax.Name: _name,
    syntax.Constant: lambda context, node: context.literal(node.type, node.text or node.value),
    syntax.FormattedText: text.formatted,
    syntax.Attribute: lambda context, node: read_attribute(context, node, context.value(node.base)),
    syntax.Subscript: lambda context, node: read_item(
        context, node, context.value(node.base), context.value(node.index)
    ),
    syntax.Slice: _slice,
    syntax.Starred: lambda context, node: context.iterate(node.value, context.value(node.value)),
    syntax.Call: calls.call,
    syntax.Unary: lambda context, node: context.special_call(
        context.temporary(node), context.value(node.operand), node.method
    ),
    syntax.Binary: _binary,
    syntax.Comparison: _comparison,
    syntax.Not: conditions.negation,
    syntax.Logical: conditions.logical,
    syntax.Conditional: conditions.conditional,
    syntax.Display: displays.display,
    syntax.DictDisplay: displays.display,
    syntax.Comprehension: displays.comprehension,
    syntax.Await: lambda context, node: context.wait_for(
        node.value, context.value(node.value), context.temporary(node)
    ),
    syntax.Yield: _yield,
    syntax.Walrus: _walrus,
    syntax.Function: lambda context, node: define_function(context, node)[0],
}
