"""Building strings: the methods that formatting calls, and what is known of a name made this way."""

from __future__ import annotations

import re

from .. import syntax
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
    return _text(context, node, parts, *(ends if len(parts) > 1 else ["", ""]))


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
    return _text(context, node, parts, *((pieces[0], pieces[-1]) if len(pieces) > 1 else ("", "")))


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
