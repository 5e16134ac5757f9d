"""Statements that contain others, and the paths of control flow through them."""

from __future__ import annotations

from collections.abc import Callable

from .. import syntax
from .blocks import Block
from .conditions import branch, class_variables
from .context import NONE, UNKNOWN_CLASS, Context
from .patterns import match_pattern
from .scopes import LoopExits, Scope
from .targets import assign, next_item
from .versions import Environment, Merge, Path, Version, join, merge_of, onward

LowerBlock = Callable[[Context, list[syntax.Statement]], None]


def lower_if(context: Context, node: syntax.If, block: LowerBlock) -> None:
    versions = context.scope.versions
    ends = []
    for test, body in node.branches:
        true, false = branch(context, test)
        versions.resume(true)
        block(context, body)
        ends.append(versions.save())
        versions.resume(false)
    block(context, node.otherwise)
    versions.resume(join([*ends, versions.save()], node.branches[0][0].at))


def lower_loop(context: Context, node: syntax.Loop, block: LowerBlock) -> None:
    versions, header = context.scope.versions, node.header
    if isinstance(header, syntax.Clause):
        item = next_item(context, header, context.value(header.iterable))
        merges = versions.open_merges(node.assigned, node.at)
        finished = onward(versions.save())
        versions.resume(onward(versions.save()))
        assign(context, header.target, item)
    else:
        merges = versions.open_merges(node.assigned, node.at)
        true, finished = branch(context, header)
        versions.resume(true)

    exits = LoopExits()
    context.scope.frame.loops.append(exits)
    block(context, node.body)
    context.scope.frame.loops.pop()
    versions.add_operands(merges, join([*exits.continues, versions.save()], node.at))

    versions.resume(finished)
    block(context, node.otherwise)
    versions.resume(join([*exits.breaks, versions.save()], node.at))


def lower_jump(context: Context, node: syntax.Jump) -> None:
    path = context.scope.versions.leave()
    for exits in context.scope.frame.loops[-1:]:
        (exits.breaks if node.is_break else exits.continues).append(path)


def lower_try(context: Context, node: syntax.Try, block: LowerBlock) -> None:
    scope, versions = context.scope, context.scope.versions
    before, already_bound = versions.save(), len(scope.history)
    jumps = [(paths, len(paths)) for exits in scope.frame.loops[-1:] for paths in (exits.breaks, exits.continues)]

    versions.resume(onward(versions.save()))
    attempt = context.out.block()
    scope.frame.attempts.append(attempt)
    block(context, node.body)
    scope.frame.attempts.pop()
    completed = versions.save()
    ends = []
    interrupted = _anywhere_since(scope, before, already_bound, node.at)
    for handler in node.handlers:
        if node.catches_groups:  # several handlers may run, one after another
            interrupted = _anywhere_since(scope, before, already_bound, node.at)
        versions.resume(None if interrupted is None else onward(interrupted.copy()))
        _catch(context, handler, attempt, node.catches_groups)
        block(context, handler.body)
        ends.append(versions.save())
    versions.resume(completed)
    block(context, node.otherwise)
    after = join([*ends, versions.save()], node.at)

    if node.final:
        versions.resume(_anywhere_since(scope, before, already_bound, node.at))
        bound_before_final = len(scope.history)
        block(context, node.final)
        rebound = {name for name, _ in scope.history[bound_before_final:] if name in versions.current}
        for path in [after, *(path for paths, count in jumps for path in paths[count:])]:
            if path is not None:
                path.update((name, versions.current[name]) for name in rebound)
        after = after if versions.is_reachable else None
    versions.resume(after)


def _bound_since(scope: Scope, before: Path, already_bound: int) -> dict[str, list[Version]]:
    """Every version that the names bound since a point have had from that point on."""
    bound: dict[str, list[Version]] = {}
    for name, variable in scope.history[already_bound:]:
        bound.setdefault(name, [before[name]] if before and name in before else []).append(variable)
    return bound


def _anywhere_since(scope: Scope, before: Path, already_bound: int, at: int) -> Path:
    """The path of an exception, which may have been raised at any point since `before`."""
    if before is None:
        return None
    bound = _bound_since(scope, before, already_bound)
    merged = {name: merge_of(name, at, versions) for name, versions in bound.items()}
    return Environment(before | merged, Block((before.block,)))


def _catch(context: Context, handler: syntax.Handler, attempt: str, catches_groups: bool) -> None:
    classes = class_variables(context, handler.type) if handler.type else []
    for class_variable in classes or [UNKNOWN_CLASS]:
        context.emit("attempt_catches", attempt, class_variable)
    if handler.type is not None:
        site = context.about(handler.type, "except {}")
        for class_variable in classes:
            context.emit("caught_class", site, class_variable)
    if handler.target is None:
        return
    caught = variable = context.scope.bind(handler.target.name, handler.target.at)
    if catches_groups:
        caught = context.about(handler.target, "an exception in {}")
        members = context.allocate(context.about(handler.target, "{}.exceptions"), "tuple")
        context.emit("field_write", members, members, "[?]", caught)
        context.emit("field_write", members, context.allocate(variable, "ExceptionGroup"), "exceptions", members)
    for class_variable in classes:
        context.emit("handler", caught, class_variable)


def lower_with(context: Context, node: syntax.With, block: LowerBlock) -> None:
    scope, versions = context.scope, context.scope.versions
    exit_sites = []
    outer_attempts = len(scope.frame.attempts)
    for manager_node, target in node.items:
        manager = context.value(manager_node)
        entered = _call_manager(context, manager_node, manager, "enter", node.is_async)
        if _expects_exceptions(manager_node):
            scope.frame.attempts.append(manager)
        exit_sites.append(_call_manager(context, manager_node, manager, "exit", node.is_async))
        if target is not None:
            assign(context, target, entered)
    before, already_bound = versions.save(), len(scope.history)
    block(context, node.body)
    del scope.frame.attempts[outer_attempts:]
    if before is None:
        return

    # `__exit__` may swallow an exception, and then the code goes on from anywhere in the body.
    end = versions.save()
    after = Environment({}, Block((before.block,), exit_sites[-1])) if end is None else end
    at = node.items[0][0].at
    for name, earlier in _bound_since(scope, before, already_bound).items():
        last = [after[name]] if name in after else []
        swallowed = [(version, site) for version in earlier if version not in last for site in exit_sites]
        if swallowed:
            after[name] = Merge(name, at, last, swallowed=swallowed)
    if not versions.is_reachable:
        kept = {name: _only_if_swallowed(name, at, version, exit_sites) for name, version in before.items()}
        after = Environment(kept | after, after.block)
    versions.resume(after)


def _expects_exceptions(manager: syntax.Expression) -> bool:
    match manager:
        case syntax.Call(callee=syntax.Name(name=name) | syntax.Attribute(name=name)):
            return name in ("suppress", "raises") or name.startswith("assertRaises")
    return False


def _only_if_swallowed(name: str, at: int, version: Version, exit_sites: list[str]) -> Merge:
    return Merge(name, at, [], swallowed=[(version, site) for site in exit_sites])


def _call_manager(context: Context, node: syntax.Expression, manager: str, action: str, is_async: bool) -> str:
    method = f"__{'a' * is_async}{action}__"
    site = context.place(context.about(node, f"{{}}.{method}()"))
    arguments = [context.constant("NoneType")] * 3 if action == "exit" else []
    context.special_call(site, manager, method, *arguments)
    return context.wait_for(node, site, context.about(node, "await {}")) if is_async else site


def _split_on_pattern(context: Context, pattern: syntax.Pattern, subject: str, case: syntax.Expression) -> Path:
    """Go on where the pattern matches, and return the path on which it does not."""
    versions = context.scope.versions
    alternatives = pattern.alternatives if isinstance(pattern, syntax.OrPattern) else [pattern]
    literals = [each for each in alternatives if isinstance(each, syntax.Constant)]
    if len(literals) < len(alternatives):
        test = context.about(case, "the match of {}") if (classes := _tested_classes(context, pattern)) else None
        for class_variable in classes:
            context.emit("instance_test", test or "", subject, class_variable)
        failed = onward(versions.save(), test, False)
        versions.resume(onward(versions.save(), test, True))
        return failed
    matched = []
    for literal in literals:
        test = context.about(literal, "the match with {}")
        context.emit("compared", test, subject, "__eq__", context.value(literal))
        matched.append(onward(versions.save(), test, True))
        versions.resume(onward(versions.save(), test, False))
    failed = versions.save()
    versions.resume(join(matched, literals[0].at))
    return failed


def _tested_classes(context: Context, pattern: syntax.Pattern) -> list[str]:
    """Nothing, for a pattern that always matches."""
    match pattern:
        case syntax.CapturePattern():
            return [] if pattern.pattern is None else _tested_classes(context, pattern.pattern)
        case syntax.OrPattern():
            return [each for alternative in pattern.alternatives for each in _tested_classes(context, alternative)]
        case syntax.Constant(type="NoneType"):
            return [NONE]
        case syntax.ClassPattern():
            parts = [*pattern.positional, *(part for _, part in pattern.keywords)]
            only_captures = all(isinstance(part, syntax.CapturePattern) and part.pattern is None for part in parts)
            return [context.value(pattern.type), *([] if only_captures else [UNKNOWN_CLASS])]
    return [UNKNOWN_CLASS]


def lower_match(context: Context, node: syntax.Match, block: LowerBlock) -> None:
    versions = context.scope.versions
    subject = context.value(node.subject)
    ends = []
    for case in node.cases:
        place = syntax.Expression(node.subject.start, case.at, node.subject.end)
        failed = _split_on_pattern(context, case.pattern, subject, place)
        name = node.subject.name if isinstance(node.subject, syntax.Name) else ""
        unmatched = versions.current.get(name)
        accepted = match_pattern(context, case.pattern, subject, place)
        if (
            unmatched is not None
            and versions.current.get(name) is unmatched
            and versions.variable(unmatched) == subject
        ):
            versions.current[name] = accepted
        if isinstance(case.pattern, syntax.CapturePattern) and case.pattern.pattern is None:
            failed = None
        if case.guard is not None:
            true, false = branch(context, case.guard)
            failed = join([failed, false], case.at)
            versions.resume(true)
        block(context, case.body)
        ends.append(versions.save())
        versions.resume(failed)
    versions.resume(join([*ends, versions.save()], node.subject.at))
