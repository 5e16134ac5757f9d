"""The steps of statements. A `finally` and the exit of a `with` are written out again on each way that leaves them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from analyzer.facts.flow.graph import Graph, Place

from .. import syntax
from ..lowering.context import Context
from ..lowering.scopes import Scope
from .expressions import Ends, Expressions, callee_name, constant_tests

# A `finally` inside a `finally` multiplies the copies.
_DEEPEST_CLEANUP = 3
_EXPECTING_FAILURE = ("raises", "assertRaises", "assertRaisesRegex", "assertRaisesMessage")


def write_flow(context: Context, body: list[syntax.Statement]) -> None:
    known: set[str] = set()
    for number, (node, scope) in enumerate([(None, context.scope), *context.functions]):
        graph = Graph(context.emit, scope.frame.id, f"{context.origin.prefix}:f{number}:", known)
        _Function(context, scope, graph).write(node.parameters if node else [], node.body if node else body)


@dataclass(slots=True)
class _Loop:
    breaks: Ends = field(default_factory=list)
    continues: Ends = field(default_factory=list)


@dataclass(slots=True)
class _Cleanup:
    write: Callable[[], object]
    raising: Ends | None


class _Function:
    def __init__(self, context: Context, scope: Scope, graph: Graph) -> None:
        self._graph = graph
        self._values = Expressions(context, scope, graph)
        self._enclosing: list[_Loop | _Cleanup] = []
        self._returns: Ends = []
        self._cleanup_depth = 0

    def write(self, parameters: list[syntax.Parameter], body: list[syntax.Statement]) -> None:
        graph = self._graph
        self._values.first_parameter = self._values.name(parameters[0].name.name) if parameters else None
        for position, parameter in enumerate(parameters):
            place = self._values.name(parameter.name.name).id
            if parameter.kind in ("positional", "either"):
                graph.emit("step_parameter", graph.function, str(position), place)
            if parameter.kind in ("either", "keyword"):
                graph.emit("step_parameter", graph.function, parameter.name.name, place)
        self._block(body)
        graph.ends += self._returns
        graph.finish()

    def _block(self, body: list[syntax.Statement]) -> None:
        known = len(self._values.missing)
        for statement in body:
            if self._graph.ends:
                self._statement(statement)
        del self._values.missing[known:]

    def _statement(self, node: syntax.Statement) -> None:
        graph, values = self._graph, self._values
        match node:
            case syntax.Expression():
                values.value(node)
            case syntax.Assign():
                self._assign(node.targets, node.value)
            case syntax.If():
                self._if(node)
            case syntax.Return():
                if node.value and (tests := constant_tests(node.value)):
                    graph.assign_constant(graph.result, tests)
                elif node.value:
                    graph.assign(graph.result, values.value(node.value))
                self._unwind(0)
                self._returns += graph.leave()
            case syntax.AnnotatedAssign(value=syntax.Expression() as value):
                self._assign([node.target], value)
            case syntax.AugmentedAssign(operation):
                self._update(operation)
            case syntax.Loop():
                self._loop(node)
            case syntax.Jump():
                self._jump(node)
            case syntax.Try():
                self._guarded(lambda: self._try(node), (lambda: self._block(node.final)) if node.final else None)
            case syntax.With():
                self._with(node, 0)
            case syntax.Raise():
                if node.exception:
                    values.value(node.exception)
                if values.raising is None:
                    self._unwind(0)
                self._raise()
            case syntax.Assert():
                graph.ends = values.branch(node.test)[0]
            case syntax.Delete():
                self._delete(node.target)
            case syntax.Match():
                self._match(node)
            case syntax.Definition(target) | syntax.Import(_, target):
                values.assign(target, None)

    def _assign(self, targets: list[syntax.Expression], node: syntax.Expression) -> None:
        values = self._values
        match targets, node:
            case [syntax.Name() | syntax.Attribute() as target], _ if tests := constant_tests(node):
                if place := values.value(target):
                    self._graph.assign_constant(place, tests)
            case [syntax.Display() as target], syntax.Display() if _pair_up(target, node):
                held = [place and self._graph.held(place) for place in map(values.value, node.elements)]
                for element, place in zip(target.elements, held, strict=True):
                    values.assign(element, place)
            case _:
                source = values.value(node)
                source = self._graph.held(source) if source and len(targets) > 1 else source
                for each in targets:
                    values.assign(each, source)

    def _update(self, operation: syntax.Binary) -> None:
        """A container changes in place, and anything else is replaced. The rules tell which."""
        target, right = self._values.value(operation.left), self._values.value(operation.right)
        self._values.call(self._values.site(operation), operation.method, [(".", target), ("0", right)])

    def _delete(self, target: syntax.Expression) -> None:
        values = self._values
        if isinstance(target, syntax.Display):
            for element in target.elements:
                self._delete(element)
        elif isinstance(target, syntax.Subscript):
            base, key = values.value(target.base), values.key(target.index)
            values.call(values.site(target, "del {}"), "__delitem__", [(".", base), ("0", key)])
        else:
            values.assign(target, None)

    def _if(self, node: syntax.If) -> None:
        graph, missing = self._graph, self._values.missing
        ends: Ends = []
        known = len(missing)
        for test, body in node.branches:
            graph.ends, otherwise = self._values.branch(test)
            before = len(missing)
            missing += self._missing_keys(test, True)
            self._block(body)
            missing[before:] = self._missing_keys(test, False)
            ends += graph.leave()
            graph.ends = otherwise
        self._block(node.otherwise)
        if ends:
            del missing[known:]
        graph.ends += ends

    def _missing_keys(self, test: syntax.Expression, outcome: bool) -> list[tuple[str, str]]:
        """The containers and keys of which this outcome says `key not in container`."""
        match test:
            case syntax.Not():
                return self._missing_keys(test.operand, not outcome)
            case syntax.Logical() if test.is_and == outcome:
                return [each for operand in test.operands for each in self._missing_keys(operand, outcome)]
            case syntax.Comparison(left=key, links=[(operator, _, base)]) if operator == ("in", "not in")[outcome]:
                if _is_plain(base) and _is_plain(key):
                    container, item = self._values.value(base), self._values.key(key)
                    return [(container.id, item.id)] if container and item else []
        return []

    def _loop(self, node: syntax.Loop) -> None:
        graph, values, header = self._graph, self._values, node.header
        outer_iterators = values.iterators
        if isinstance(header, syntax.Clause):
            iterator, head = values.start_loop(header, values.value(header.iterable))
            finished = [head]
            values.bind_item(header, iterator)
            values.iterators = [*outer_iterators, iterator]
        else:
            head = graph.step()
            graph.ends, finished = values.branch(header)
        self._enclosing.append(loop := _Loop())
        values.loop_depth += 1
        self._block(node.body)
        values.loop_depth -= 1
        self._enclosing.pop()
        values.iterators = outer_iterators
        graph.ends += loop.continues
        graph.link(head)
        graph.ends = finished
        self._block(node.otherwise)
        graph.ends = graph.ends + loop.breaks

    def _jump(self, node: syntax.Jump) -> None:
        for depth, loop in reversed(list(enumerate(self._enclosing))):
            if isinstance(loop, _Loop):
                self._unwind(depth)
                (loop.breaks if node.is_break else loop.continues).extend(self._graph.ends)
                break
        self._graph.leave()

    def _raise(self) -> None:
        ends = self._graph.leave()
        if self._values.raising is not None:
            self._values.raising += ends

    def _unwind(self, depth: int) -> None:
        enclosing, raising = self._enclosing, self._values.raising
        for position in reversed(range(depth, len(enclosing))):
            if isinstance(cleanup := enclosing[position], _Cleanup):
                self._enclosing, self._values.raising = enclosing[:position], cleanup.raising
                self._write_again(cleanup)
        self._enclosing, self._values.raising = enclosing, raising

    def _write_again(self, cleanup: _Cleanup) -> None:
        if self._cleanup_depth >= _DEEPEST_CLEANUP or not self._graph.ends:
            self._graph.leave()
            return
        self._cleanup_depth += 1
        cleanup.write()
        self._cleanup_depth -= 1

    def _guarded(self, write_body: Callable[[], None], write_cleanup: Callable[[], object] | None) -> None:
        """An exception is followed only as far as a handler of this function."""
        if write_cleanup is None:
            write_body()
            return
        graph, values = self._graph, self._values
        self._enclosing.append(cleanup := _Cleanup(write_cleanup, values.raising))
        raised: Ends | None = None if cleanup.raising is None else []
        values.raising = raised
        write_body()
        values.raising = cleanup.raising
        self._enclosing.pop()
        completed, graph.ends = graph.ends, list(dict.fromkeys(raised or ()))
        self._write_again(cleanup)
        self._raise()
        graph.ends = completed
        if completed:
            write_cleanup()

    def _try(self, node: syntax.Try) -> None:
        graph, values = self._graph, self._values
        outer, raised = values.raising, list(graph.ends)
        values.raising = raised if node.handlers else outer
        self._block(node.body)
        values.raising = outer
        self._block(node.otherwise)
        ends = graph.leave()
        for handler in node.handlers:
            graph.ends = list(dict.fromkeys(raised))
            raised = [graph.step()] if handler is node.handlers[0] else raised
            if handler.target:
                values.assign(handler.target, None)
            self._block(handler.body)
            ends += graph.leave()
        graph.ends = ends

    def _with(self, node: syntax.With, position: int) -> None:
        """`__enter__` is taken to return its receiver."""
        if position == len(node.items):
            self._block(node.body)
            return
        graph, values = self._graph, self._values
        expression, target = node.items[position]
        place = values.value(expression)
        manager = place and graph.held(place)
        entry, exit = (values.site(expression, f"{{}}.__{'a' * node.is_async}{each}__()") for each in ("enter", "exit"))
        values.call(entry, "__enter__", [(".", manager)])
        if target:
            values.assign(target, manager)
        expected = values.expects_failure
        values.expects_failure |= isinstance(expression, syntax.Call) and callee_name(expression) in _EXPECTING_FAILURE

        def leave() -> Place:
            return values.call(exit, "__exit__", [(".", manager)])

        self._guarded(lambda: self._with(node, position + 1), leave)
        values.expects_failure = expected

    def _match(self, node: syntax.Match) -> None:
        graph, values = self._graph, self._values
        values.value(node.subject)
        ends: Ends = []
        for case in node.cases:
            is_certain = isinstance(case.pattern, syntax.CapturePattern) and case.pattern.pattern is None
            failed = [] if is_certain else list(graph.ends)
            for name in _captures(case.pattern):
                values.assign(name, None)
            if case.guard:
                graph.ends, refused = values.branch(case.guard)
                failed += refused
            self._block(case.body)
            ends += graph.leave()
            graph.ends = failed
        graph.ends += ends


def _pair_up(target: syntax.Display, source: syntax.Display) -> bool:
    is_starred = any(isinstance(each, syntax.Starred) for each in (*target.elements, *source.elements))
    return source.type != "set" and len(target.elements) == len(source.elements) and not is_starred


def _is_plain(node: syntax.Expression) -> bool:
    """Whether evaluating it takes no step."""
    return (
        _is_plain(node.base) if isinstance(node, syntax.Attribute) else isinstance(node, syntax.Name | syntax.Constant)
    )


def _captures(pattern: syntax.Pattern | None) -> Iterator[syntax.Name]:
    parts: list[syntax.Pattern | None] = []
    target = None
    match pattern:
        case syntax.CapturePattern():
            parts, target = [pattern.pattern], pattern.target
        case syntax.StarPattern():
            target = pattern.target
        case syntax.MappingPattern():
            parts, target = [each for _, each in pattern.entries], pattern.rest
        case syntax.SequencePattern(items) | syntax.OrPattern(items):
            parts = [*items]
        case syntax.ClassPattern():
            parts = [*pattern.positional, *(each for _, each in pattern.keywords)]
    yield from [target] if target else []
    for part in parts:
        yield from _captures(part)
