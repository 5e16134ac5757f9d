"""Lists, tuples, sets and dicts written out, and comprehensions."""

from __future__ import annotations

from .. import syntax
from .conditions import branch
from .context import Context, is_constant
from .scopes import Scope
from .targets import assign, next_item
from .versions import join

# In a longer display, constants lose their positions, so that a table of data makes only a few facts.
_LONGEST_EXACT_DISPLAY = 16
_POSITIONS = 32  # as in keys.dl


def display(context: Context, node: syntax.Display) -> str:
    result = context.allocate(context.temporary(node), node.type)
    is_long = len(node.elements) > _LONGEST_EXACT_DISPLAY
    follows_star = False
    contents: dict[tuple[str, str], None] = {}
    for position, element in enumerate(node.elements):
        follows_star = follows_star or isinstance(element, syntax.Starred)
        value = _entry(context, element, is_long)
        is_loose = follows_star or position >= _POSITIONS or (is_long and is_constant(value))
        contents["__items__" if node.type == "set" else "[?]" if is_loose else f"[{position}]", value] = None
    for field, value in contents:
        context.emit("field_write", result, result, field, value)
    return result


def _entry(context: Context, node: syntax.Expression, is_long: bool) -> str:
    return (
        context.constant(node.type, node.text) if is_long and isinstance(node, syntax.Constant) else context.value(node)
    )


def dict_display(context: Context, node: syntax.DictDisplay) -> str:
    result = context.allocate(context.temporary(node), "dict")
    is_long = len(node.entries) > _LONGEST_EXACT_DISPLAY
    entries: dict[tuple[str, str], None] = {}
    for key_node, value_node in node.entries:
        if key_node is None:
            context.emit("item_copy", result, context.value(value_node))
        elif is_long and isinstance(key_node, syntax.Constant) and isinstance(value_node, syntax.Constant):
            entries[context.constant(key_node.type), _entry(context, value_node, is_long)] = None
        else:
            entries[context.value(key_node), context.value(value_node)] = None
    for key, value in entries:
        context.emit("item_write", result, result, key, value)
    return result


def comprehension(context: Context, node: syntax.Comprehension) -> str:
    result = context.allocate(context.temporary(node), node.type)
    iterable = context.value(node.clauses[0].iterable)
    outer = context.scope
    enclosing = enclosing_block(outer)
    merges = enclosing.versions.open_merges(node.assigned, node.at)
    before = enclosing.versions.save()

    namespace = syntax.Namespace(node.names)
    context.scope = inner = Scope(context.out, "comprehension", (outer.id, outer.name), namespace, outer.frame, outer)
    for clause in node.clauses:
        if clause is not node.clauses[0]:
            iterable = context.value(clause.iterable)
        assign(context, clause.target, next_item(context, clause, iterable))
        for condition in clause.conditions:
            inner.versions.resume(branch(context, condition)[0])
    is_filtered = any(clause.conditions for clause in node.clauses)
    site = context.temporary(node) if is_filtered else result  # in the block that the conditions lead to
    if node.key is not None:
        context.emit("item_write", site, result, context.value(node.key), context.value(node.element))
    else:
        field = "[?]" if node.type == "list" else "__items__"
        context.emit("field_write", site, result, field, context.value(node.element))
    context.scope = outer

    if merges:
        enclosing.versions.add_operands(merges, enclosing.versions.current)
        enclosing.versions.resume(join([before, enclosing.versions.save()], node.at))
    return result


def enclosing_block(scope: Scope) -> Scope:
    """The scope in which `:=` binds."""
    while scope.kind == "comprehension" and scope.parent is not None:
        scope = scope.parent
    return scope
