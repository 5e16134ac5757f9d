"""Building strings: the methods that formatting calls, and what is known of a name made this way."""

from __future__ import annotations

import re

from .. import syntax
from . import formats
from .context import Context, is_constant

_PART_OF_A_NAME = re.compile(r"[\w.]*")
_PERCENT_FIELD = re.compile(r"%(?:\(\w+\))?[sd]")
_POSITIONAL_FIELD = re.compile(r"%[-+ #\d.]*([a-zA-Z])")
_BRACE_FIELD = re.compile(r"\{\w*\}")


def formatted(context: Context, node: syntax.FormattedText) -> str:
    parts = [
        _convert(context, part.value, [] if node.is_template else [part.method])
        if isinstance(part, syntax.Field)
        else context.fragment(None if "\\" in part else part.replace("{{", "{").replace("}}", "}"))
        for part in node.parts
    ]
    if node.is_template:
        return context.constant("Template")
    ends = [part if isinstance(part, str) else "" for part in node.parts[:1] + node.parts[-1:]]
    result = _text(context, node, parts, *(ends if len(parts) > 1 else ["", ""]))
    for position, (part, value) in enumerate(zip(node.parts, parts, strict=True)):
        if isinstance(part, syntax.Field) and part.specification and part.method == "__format__":
            context.emit("formatting", result, "{}", result)
            context.emit("format_field", result, "{}", str(position), formats.need_of(part.specification))
            context.emit("format_operand", result, str(position), value)
    return result


def percent_formatted(context: Context, node: syntax.Binary, template: syntax.Constant) -> str:
    methods = ["__str__"] if template.text and "%r" not in template.text else ["__str__", "__repr__"]
    right = node.right
    if isinstance(right, syntax.DictDisplay):
        operands = [value for _, value in right.entries]
    else:
        operands = right.elements if isinstance(right, syntax.Display) and right.type == "tuple" else [right]
    values = [_convert(context, operand, methods) for operand in operands]
    pieces = _PERCENT_FIELD.split(template.text or "")
    parts = _interleave(context, template.text or template.value or "", values)
    result = _text(context, node, parts, *((pieces[0], pieces[-1]) if len(pieces) > 1 else ("", "")))
    if context.origin.for_checks and (keys := _operand_keys(right)) is not None:
        context.emit("formatting", result, "%", context.fragment(template.value))
        for key, value in zip(keys, values, strict=True):
            context.emit("format_operand", result, key, value)
        if isinstance(right, syntax.DictDisplay):
            context.emit("format_operand", result, "{}", result)
    return result


def _operand_keys(right: syntax.Expression) -> list[str] | None:
    """The keys of `format_operand`, unless a star or a computed key hides them."""
    if isinstance(right, syntax.DictDisplay):
        names = [key and _literal_text(key) for key, _ in right.entries]
        return [f".{name}" for name in names] if all(name and name.isprintable() for name in names) else None
    if isinstance(right, syntax.Display) and right.type == "tuple":
        is_spread = any(isinstance(element, syntax.Starred) for element in right.elements)
        return None if is_spread else [str(position) for position in range(len(right.elements))]
    return ["*"]


def _interleave(context: Context, template: str, values: list[str]) -> list[str]:
    """The parts of `template % values`. Where the fields cannot be paired with the values, their order is unknown."""
    pieces = _POSITIONAL_FIELD.split(template)
    if len(pieces) != 2 * len(values) + 1 or "%%" in template:
        return [context.fragment(template.partition("%")[0]), "=str", *values]
    parts = [context.fragment(pieces[0])]
    for value, conversion, after in zip(values, pieces[1::2], pieces[2::2], strict=True):
        parts += [value if conversion in "srac" else "=int", context.fragment(after)]
    return parts


def note_brace_template(context: Context, site: str, template: str) -> None:
    pieces = _BRACE_FIELD.split(template)
    if len(pieces) > 1:
        _note_pattern(context, site, pieces[0], pieces[-1])


def note_concatenation(context: Context, site: str, node: syntax.Binary, left: str) -> None:
    prefix = _literal_text(node.left) or context.name_patterns.get(left, ("", ""))[0]
    _note_pattern(context, site, prefix, _literal_text(node.right))


def _literal_text(node: syntax.Expression) -> str:
    return node.text or "" if isinstance(node, syntax.Constant) and node.type == "str" else ""


def _convert(context: Context, node: syntax.Expression, methods: list[str]) -> str:
    value = context.value(node)
    if methods and not is_constant(value):
        site = context.about(node, "the text of {}")
        for method in methods:
            context.special_call(site, value, method)
    return value


def _text(context: Context, node: syntax.Expression, parts: list[str], prefix: str, suffix: str) -> str:
    result = context.temporary(node)
    for position, part in enumerate(part for part in parts if part != '=""'):
        context.emit("text_part", result, str(position), part)
    context.emit("merge", result, context.constant("str"))
    _note_pattern(context, result, prefix, suffix)
    return result


def _could_be_name(prefix: str, suffix: str) -> bool:
    return bool((prefix + suffix).strip(".") and _PART_OF_A_NAME.fullmatch(prefix + suffix))


def _note_pattern(context: Context, variable: str, prefix: str, suffix: str) -> None:
    if _could_be_name(prefix, suffix):
        context.name_patterns[variable] = (prefix, suffix)
        context.emit("name_pattern", variable, prefix, suffix)
