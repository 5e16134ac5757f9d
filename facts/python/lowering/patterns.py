"""The patterns of `match`."""

from __future__ import annotations

from .. import syntax
from .context import Context
from .targets import UNKNOWN_POSITION, assign, rest_of
from .versions import join


def match_pattern(context: Context, pattern: syntax.Pattern, subject: str, case: syntax.Expression) -> str:
    """Bind the pattern's names, and return a variable for the values of the subject that it accepts."""
    match pattern:
        case syntax.CapturePattern():
            if pattern.pattern is not None:
                subject = match_pattern(context, pattern.pattern, subject, case)
            if pattern.target is not None:
                assign(context, pattern.target, subject)
        case syntax.SequencePattern():
            _match_sequence(context, pattern, subject, case)
        case syntax.MappingPattern():
            _match_mapping(context, pattern, subject, case)
        case syntax.ClassPattern():
            return _match_class(context, pattern, subject, case)
        case syntax.OrPattern():
            return _match_any(context, pattern, subject, case)
        case syntax.Expression():
            context.emit("operation", context.temporary(pattern), subject, "__eq__", context.value(pattern))
    return subject


def _match_sequence(context: Context, pattern: syntax.SequencePattern, subject: str, case: syntax.Expression) -> None:
    site = context.iterate(case, subject, "unpacking")
    follows_star = False
    for position, item in enumerate(pattern.items):
        if isinstance(item, syntax.StarPattern):
            follows_star = True
            if item.target is not None:
                assign(context, item.target, rest_of(context, item.target, site, position))
        else:
            part = context.about(case, "an item of {}")
            context.emit("unpacked_item", part, site, UNKNOWN_POSITION if follows_star else str(position))
            match_pattern(context, item, part, case)


def _match_mapping(context: Context, pattern: syntax.MappingPattern, subject: str, case: syntax.Expression) -> None:
    for key, item in pattern.entries:
        part = context.about(key, "the item at {}")
        context.emit("item_read", part, subject, context.value(key))
        match_pattern(context, item, part, case)
    if pattern.rest is not None:
        rest = context.allocate(context.temporary(pattern.rest), "dict")
        context.emit("item_copy", rest, subject)
        assign(context, pattern.rest, rest)


def _match_class(context: Context, pattern: syntax.ClassPattern, subject: str, case: syntax.Expression) -> str:
    class_variable = context.value(pattern.type)
    accepted = context.about(pattern.type, "the matched {}")
    context.emit("narrowing", accepted, subject, class_variable)
    for position, item in enumerate(pattern.positional):
        part = context.about(pattern.type, "a part of the matched {}")
        context.emit("matched_position", part, accepted, str(position))
        match_pattern(context, item, part, case)
    for name, item in pattern.keywords:
        part = context.temporary(name)
        context.emit("attribute_read", part, accepted, name.name)
        match_pattern(context, item, part, case)
    return accepted


def _match_any(context: Context, pattern: syntax.OrPattern, subject: str, case: syntax.Expression) -> str:
    versions = context.scope.versions
    accepted = context.about(case, "the matched {}")
    before = versions.save()
    ends = []
    for alternative in pattern.alternatives:
        versions.resume(None if before is None else before.copy())
        context.emit("merge", accepted, match_pattern(context, alternative, subject, case))
        ends.append(versions.save())
    versions.resume(join(ends, case.at))
    return accepted
