"""Lists, tuples, sets and dicts written out, and comprehensions."""

from __future__ import annotations

from typing import TypeAlias

from .. import syntax
from .conditions import branch
from .context import Context, is_constant
from .scopes import Scope
from .targets import assign, next_item
from .versions import join

# A longer display is a table of data. Its constants lose their positions, and its rows share an allocation.
_LONGEST_EXACT_DISPLAY = 16
_POSITIONS = 32  # as in keys.dl

_AnyDisplay: TypeAlias = syntax.Display | syntax.DictDisplay


def display(context: Context, node: _AnyDisplay) -> str:
    allocation = _Allocation(context, node, is_shared=False)
    allocation.fill(node)
    allocation.write()
    return allocation.variable


class _Allocation:
    """What one display makes, or all the displays of one shape at one place in a table."""

    __slots__ = ("_contents", "_context", "_inner", "_is_shared", "_relation", "variable")

    def __init__(self, context: Context, node: _AnyDisplay, is_shared: bool) -> None:
        self.variable = context.allocate(context.temporary(node), _shape(node)[0])
        self._context = context
        self._is_shared = is_shared
        self._relation = "field_write" if isinstance(node, syntax.Display) else "item_write"
        self._contents: dict[tuple[str, str], None] = {}
        self._inner: dict[tuple[str, str, int], _Allocation] = {}

    def fill(self, node: _AnyDisplay) -> None:
        if isinstance(node, syntax.Display):
            self._add_elements(node)
        else:
            self._add_entries(node)

    def write(self) -> None:
        for key, value in self._contents:
            self._context.emit(self._relation, self.variable, self.variable, key, value)
        for inner in self._inner.values():
            inner.write()

    def _add_elements(self, node: syntax.Display) -> None:
        is_long = len(node.elements) > _LONGEST_EXACT_DISPLAY
        follows_star = False
        for position, element in enumerate(node.elements):
            follows_star = follows_star or isinstance(element, syntax.Starred)
            field = "__items__" if node.type == "set" else "[?]" if follows_star else f"[{position}]"
            value = self._value(element, is_long, "" if is_long else field)
            is_loose = position >= _POSITIONS or (is_long and (is_constant(value) or isinstance(element, _AnyDisplay)))
            self._contents["[?]" if is_loose and node.type != "set" else field, value] = None

    def _add_entries(self, node: syntax.DictDisplay) -> None:
        context = self._context
        is_long = len(node.entries) > _LONGEST_EXACT_DISPLAY
        for key_node, value_node in node.entries:
            if key_node is None:
                context.emit("item_copy", self.variable, context.value(value_node))
            elif is_long and isinstance(key_node, syntax.Constant) and isinstance(value_node, syntax.Constant):
                self._contents[context.constant(key_node.type), self._value(value_node, is_long, "")] = None
            else:
                is_exact = isinstance(key_node, syntax.Constant) and not self._is_shared
                key = context.value(key_node) if is_exact else self._value(key_node, is_long, "key")
                self._contents[key, self._value(value_node, is_long, "")] = None

    def _value(self, node: syntax.Expression, is_long: bool, column: str) -> str:
        if not is_long and not self._is_shared:
            return self._context.value(node)
        if isinstance(node, syntax.Constant):
            # In a row, only strings are told apart: they may be names.
            return self._context.constant(node.type, node.text if node.type == "str" or not self._is_shared else None)
        if not isinstance(node, _AnyDisplay) or not (is_long or _is_data(node)):
            return self._context.value(node)
        place = column, *_shape(node)
        if place not in self._inner:
            self._inner[place] = _Allocation(self._context, node, is_shared=True)
        self._inner[place].fill(node)
        return self._inner[place].variable


def _shape(node: _AnyDisplay) -> tuple[str, int]:
    """A short tuple's length is part of its type."""
    if isinstance(node, syntax.DictDisplay):
        return "dict", 0
    return node.type, min(len(node.elements), _LONGEST_EXACT_DISPLAY + 1) if node.type == "tuple" else 0


def _is_data(node: syntax.Expression | None) -> bool:
    """Whether it holds nothing but constants, at any depth."""
    if isinstance(node, syntax.Display):
        return all(map(_is_data, node.elements))
    if isinstance(node, syntax.DictDisplay):
        return all(_is_data(key) and _is_data(value) for key, value in node.entries)
    return isinstance(node, syntax.Constant)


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
