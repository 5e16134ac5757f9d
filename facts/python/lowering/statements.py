"""Simple statements, and the module as a whole."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .. import syntax
from . import control, definitions, imports, targets, type_forms
from .conditions import branch
from .context import Context
from .expressions import apply_operator, read_attribute, read_item


def lower_module(context: Context, body: list[syntax.Statement]) -> None:
    scope = context.scope
    _lower_block(context, body)
    imports.lower_exports(context, body, scope.namespace)
    while context.unlowered_functions:
        definitions.lower_next_function(context, _lower_block)
    type_forms.lower_types(context)
    for name in sorted(scope.own_names):
        context.emit("global_variable", context.origin.module, name, scope.cell(name, 0))
    for module in context.imports:
        context.emit("module_dependency", context.origin.module, module)


def _lower_block(context: Context, body: list[syntax.Statement]) -> None:
    for statement in body:
        if not isinstance(statement, syntax.Expression):
            _LOWERERS[type(statement)](context, statement)
        elif not isinstance(statement, syntax.Constant):
            context.value(statement)


def _assign(context: Context, node: syntax.Assign) -> None:
    if len(node.targets) == 1:
        targets.assign_expression(context, node.targets[0], node.value)
        if context.scope.kind == "module" and (variable := _just_bound(context, node.targets[0])):
            type_forms.note_alias(context, variable, node.value)
    else:
        value = context.value(node.value)
        for target in node.targets:
            targets.assign(context, target, value)


def _annotated_assign(context: Context, node: syntax.AnnotatedAssign) -> None:
    match node.target if context.origin.for_checks else None:
        case syntax.Name(name=name) if context.scope.kind != "class":
            context.defer_type("target_annotation", (context.scope.id, name), node.annotation)
        case syntax.Attribute(base=syntax.Name() as base, name=name):
            context.defer_type("target_annotation", (context.value(base), name), node.annotation)
    if node.value is None:
        return
    _assign(context, syntax.Assign([node.target], node.value))
    if variable := _just_bound(context, node.target):
        context.defer_type("annotation", (variable,), node.annotation)
        if context.out.excerpt(node.annotation).endswith("TypeAlias"):
            context.defer_type("type_alternative", (variable,), node.value)


def _just_bound(context: Context, target: syntax.Expression) -> str | None:
    is_own = isinstance(target, syntax.Name) and target.name in context.scope.own_names
    return context.scope.history[-1][1] if is_own else None


def _augmented_assign(context: Context, node: syntax.AugmentedAssign) -> None:
    operation, target = node.operation, node.operation.left
    if isinstance(target, syntax.Attribute):
        base = context.value(target.base)
        result = apply_operator(context, operation, read_attribute(context, target, base))
        targets.write_attribute(context, target, base, result)
    elif isinstance(target, syntax.Subscript):
        base, key = context.value(target.base), context.value(target.index)
        result = apply_operator(context, operation, read_item(context, target, base, key))
        targets.write_item(context, target, base, key, result)
    else:
        targets.assign(context, target, apply_operator(context, operation, context.value(target)))


def _type_statement(context: Context, node: syntax.TypeStatement) -> None:
    targets.assign(context, node.target, context.constant("TypeAliasType"))
    if variable := _just_bound(context, node.target):
        context.defer_type("type_alternative", (variable,), node.value)


def _delete(context: Context, target: syntax.Expression) -> None:
    match target:
        case syntax.Name():
            context.scope.versions.current.pop(target.name, None)
        case syntax.Attribute():
            context.emit("attribute_deletion", context.about(target, "del {}"), context.value(target.base), target.name)
        case syntax.Subscript():
            base, key = context.value(target.base), context.value(target.index)
            context.special_call(context.place(context.about(target, "del {}")), base, "__delitem__", key)
        case syntax.Display():
            for element in target.elements:
                _delete(context, element)


def _raise(context: Context, node: syntax.Raise) -> None:
    if node.exception is not None:
        site = context.described(node.at, f"raise {context.out.excerpt(node.exception)}")
        context.out.cover(site, node.at, node.exception.end)
        context.emit("raise_statement", site, context.value(node.exception))
        if node.cause is not None:
            context.emit("field_write", site, site, "__cause__", context.value(node.cause))
    context.scope.versions.is_reachable = False


def _assert(context: Context, node: syntax.Assert) -> None:
    true, false = branch(context, node.test)
    if node.message is not None:
        context.scope.versions.resume(false)
        context.value(node.message)
    context.scope.versions.resume(true)


_LOWERERS: dict[type, Callable[[Context, Any], None]] = {
    syntax.Assign: _assign,
    syntax.AnnotatedAssign: _annotated_assign,
    syntax.AugmentedAssign: _augmented_assign,
    syntax.TypeStatement: _type_statement,
    syntax.Delete: lambda context, node: _delete(context, node.target),
    syntax.Return: definitions.lower_return,
    syntax.Raise: _raise,
    syntax.Assert: _assert,
    syntax.Jump: control.lower_jump,
    syntax.Import: imports.lower_import,
    syntax.ImportFrom: imports.lower_import_from,
    syntax.If: lambda context, node: control.lower_if(context, node, _lower_block),
    syntax.Loop: lambda context, node: control.lower_loop(context, node, _lower_block),
    syntax.Try: lambda context, node: control.lower_try(context, node, _lower_block),
    syntax.With: lambda context, node: control.lower_with(context, node, _lower_block),
    syntax.Match: lambda context, node: control.lower_match(context, node, _lower_block),
    syntax.Definition: lambda context, node: definitions.lower_definition(context, node, _lower_block),
}
