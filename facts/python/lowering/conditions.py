"""Expressions that branch, and what their tests say about the names in them."""

from __future__ import annotations

from .. import syntax
from .context import Context, is_constant
from .versions import Path, join, narrow, onward


def branch(context: Context, test: syntax.Expression) -> tuple[Path, Path]:
    """Lower a test, and return the paths on which it was true and false."""
    if isinstance(test, syntax.Not):
        return branch(context, test.operand)[::-1]
    if not isinstance(test, syntax.Logical):
        return _evaluate_and_branch(context, test)[1:]
    exits: list[Path] = []
    for operand in test.operands:
        true, false = branch(context, operand)
        going_on, leaving = (true, false) if test.is_and else (false, true)
        exits.append(leaving)
        context.scope.versions.resume(going_on)
    left_early = join(exits, test.at)
    return (going_on, left_early) if test.is_and else (left_early, going_on)


def negation(context: Context, node: syntax.Not) -> str:
    result, true, false = _negate(context, node)
    context.scope.versions.resume(join([false, true], node.at))
    return result


def _negate(context: Context, node: syntax.Not) -> tuple[str, Path, Path]:
    result = context.temporary(node)
    context.emit("merge", result, context.constant("bool"))
    true, false = branch(context, node)
    _arrive(context, result, context.literal("bool", "True"), true)
    _arrive(context, result, context.literal("bool", "False"), false)
    return result, true, false


def _arrive(context: Context, result: str, value: str, path: Path) -> None:
    if path is not None:
        context.scope.versions.arrive(result, value, path.block)


def logical(context: Context, node: syntax.Logical) -> str:
    result = context.temporary(node)
    exits: list[Path] = []
    for operand in node.operands[:-1]:
        value, true, false = _evaluate_and_branch(context, operand)
        if node.is_and:
            context.emit("merge", result, value)
        else:
            context.emit("exclusion", result, value, context.constant("NoneType"))
        exits.append(false if node.is_and else true)
        _arrive(context, result, value, exits[-1])
        context.scope.versions.resume(true if node.is_and else false)
    exits.append(_end_with(context, result, node.operands[-1]))
    context.scope.versions.resume(join(exits, node.at))
    return result


def conditional(context: Context, node: syntax.Conditional) -> str:
    result = context.temporary(node)
    versions = context.scope.versions
    ends = []
    for path, value in zip(branch(context, node.test), (node.then, node.otherwise), strict=True):
        versions.resume(path)
        ends.append(_end_with(context, result, value))
    versions.resume(join(ends, node.at))
    return result


def _end_with(context: Context, result: str, node: syntax.Expression) -> Path:
    value = context.value(node)
    context.emit("merge", result, value)
    end = context.scope.versions.save()
    _arrive(context, result, value, end)
    return end


def _evaluate_and_branch(context: Context, test: syntax.Expression) -> tuple[str, Path, Path]:
    if isinstance(test, syntax.Not):
        return _negate(context, test)
    value, true, false = _evaluate_and_narrow(context, test)
    return value, onward(true, value, True), onward(false, value, False)


def _evaluate_and_narrow(context: Context, test: syntax.Expression) -> tuple[str, Path, Path]:
    versions = context.scope.versions
    match test:
        case syntax.Constant(type="bool" | "int", text="True" | "1"):
            return context.value(test), versions.save(), None
        case syntax.Comparison(
            left=subject, links=[("is" | "is not" as operator, _, syntax.Constant(type="NoneType"))]
        ):
            value = context.value(test)
            paths = _split(context, subject, [context.constant("NoneType")])
            return value, *(paths if operator == "is" else paths[::-1])
        case syntax.Call(callee=syntax.Name(name="isinstance"), arguments=syntax.Arguments([subject, classes], [])) if (
            context.scope.is_builtin("isinstance") or context.origin.is_model
        ) and not isinstance(subject, syntax.Starred):
            site = context.temporary(test)
            context.emit("call", site, context.value(test.callee))
            value = context.value(subject)
            context.emit("positional_argument", site, "0", value)
            alternatives = class_variables(context, classes)
            for alternative in alternatives:
                context.emit("compared", site, value, "isinstance", alternative)
                context.emit("instance_test", site, value, alternative)
            return site, *_split(context, subject, alternatives)
        case syntax.Call(callee=syntax.Name(name="callable"), arguments=syntax.Arguments([subject], [])) if (
            context.scope.is_builtin("callable")
        ):
            return context.value(test), *_split(context, subject, [context.value(test.callee)])
    value = context.value(test)
    if not is_constant(value) and not isinstance(test, syntax.Comparison):
        context.special_call(context.about(test, "the truth of {}"), value, "__bool__")
    if isinstance(test, syntax.Name | syntax.Walrus):
        return value, _split(context, test, [context.constant("NoneType")])[1], versions.save()
    return value, versions.save(), versions.save()


def _split(context: Context, subject: syntax.Expression, classes: list[str]) -> tuple[Path, Path]:
    """The paths on which the subject is, and is not, an instance of one of the classes."""
    true, false = context.scope.versions.save(), context.scope.versions.save()
    name = subject.target if isinstance(subject, syntax.Walrus) else subject
    if isinstance(name, syntax.Name) and classes:
        narrow(true, name.name, name.at, classes, is_instance=True)
        narrow(false, name.name, name.at, classes, is_instance=False)
    return true, false


def class_variables(context: Context, node: syntax.Expression) -> list[str]:
    """The alternatives in `(A, B)` or `A | B`."""
    if isinstance(node, syntax.Display):
        return [variable for element in node.elements for variable in class_variables(context, element)]
    if isinstance(node, syntax.Binary) and node.method == "__or__":
        return class_variables(context, node.left) + class_variables(context, node.right)
    return [context.value(node)]
