"""The steps of expressions. Each gives the place that holds its value, if there is one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from analyzer.facts.flow.graph import ZERO, Graph, Place, variable

from .. import syntax
from ..lowering.context import Context
from ..lowering.scopes import Scope

Ends = list[str]
_LONGEST_TEST = 80
_MAKERS = (syntax.Call, syntax.Display, syntax.DictDisplay, syntax.Comprehension)


class Expressions:
    def __init__(self, context: Context, scope: Scope, graph: Graph) -> None:
        self.graph = graph
        self.emit = graph.emit
        self._context = context
        self._scope = scope
        self._comprehension_names: dict[str, Place] = {}
        # Gathers the ends from which an exception reaches a handler of this function.
        self.raising: Ends | None = None
        self.iterators: list[Place] = []
        self.loop_depth = 0
        self.expects_failure = False
        self.first_parameter: Place | None = None
        self.missing: list[tuple[str, str]] = []

    def site(self, node: syntax.Expression, template: str = "") -> str:
        return self._context.sites.get((id(node), template), "")

    def name(self, name: str) -> Place:
        if place := self._comprehension_names.get(name):
            return place
        scope = self._scope
        owner = (scope if name in scope.own_names else scope.owner(name) or scope.module).frame.id
        place = variable(f"{owner}/{name}")
        if self.graph.is_new(place.id):
            self.emit("step_name", place.id, name)
        if owner != self.graph.function and self.graph.is_new(f"shared {place.id}"):
            self.emit("step_shared", place.id, owner)
        return place

    def call(self, site: str, name: str, arguments: Iterable[tuple[str, Place | None]]) -> Place:
        if self.raising is not None and name != "_exit":  # `os._exit` runs no handler
            self.raising += self.graph.ends
        point = self.graph.step(site)
        self.emit("step_call", point, name)
        for position, place in arguments:
            if place:
                self.emit("step_argument", point, position, place.id)
        if self.expects_failure:
            self.emit("step_expected_to_fail", point)
        return variable(point)

    def value(self, node: syntax.Expression) -> Place | None:
        graph = self.graph
        if self.loop_depth and isinstance(node, _MAKERS):
            self.emit("step_repeated", self.site(node))
        match node:
            case syntax.Name():
                return self.name(node.name)
            case syntax.Constant():
                return None
            case syntax.Attribute():
                base = self.value(node.base)
                return base and graph.member(base, f".{node.name}")
            case syntax.Call():
                return self._written_call(node)
            case syntax.Subscript(index=syntax.Slice()):
                base = self.value(node.base)
                self.value(node.index)
                return base and self.call(self.site(node), "[:]", [(".", base)])
            case syntax.Subscript():
                base, key = self.value(node.base), self.key(node.index)
                self._look_up(base, key)
                return base and key and graph.item(base, key)
            case syntax.Await():
                return self.value(node.value)
            case syntax.Walrus():
                self.assign(node.target, self.value(node.value))
                return self.value(node.target)
            case syntax.Comparison(links=[("in" | "not in", _, container)]):
                key = self.key(node.left)
                self._look_up(self.value(container), key)
            case syntax.Logical():
                true, false = self.branch(node)
                graph.ends = true + false
            case syntax.Conditional():
                graph.ends, otherwise = self.branch(node.test)
                self.value(node.then)
                ends, graph.ends = graph.ends, otherwise
                self.value(node.otherwise)
                graph.ends = ends + graph.ends
            case syntax.Comprehension():
                return self._comprehension(node)
            case syntax.Yield():
                yielded = node.value and self.value(node.value)
                delegate = [self.call("", "for", [(".", yielded)])] if yielded and node.delegates else []
                for iterator in (*self.iterators, *delegate):
                    self.emit("step_suspend", graph.function, iterator.id)
            case _:
                for operand in _operands(node):
                    self.value(operand)
        return None

    def key(self, node: syntax.Expression) -> Place | None:
        """A literal is a place that never changes, and a tuple is known by its first part."""
        if isinstance(node, syntax.Display) and node.elements:
            first, *_ = [self.key(element) for element in node.elements]
            return first and self.graph.member(first, ",")
        if isinstance(node, syntax.Constant) and (tests := constant_tests(node)):
            if self.graph.is_new(tests[0]):
                self.emit("step_name", tests[0], tests[0][1:])
            return Place(tests[0], frozenset())
        return self.value(node)

    def assign(self, target: syntax.Expression, source: Place | None) -> None:
        match target:
            case syntax.Name() | syntax.Attribute():
                if place := self.value(target):
                    self.graph.assign(place, source)
            case syntax.Subscript():
                base, key = self.value(target.base), self.key(target.index)
                name = "__setslice__" if isinstance(target.index, syntax.Slice) else "__setitem__"
                point = self.call(self.site(target), name, [(".", base), ("0", key)])
                if base and key:
                    if (base.id, key.id) in self.missing:
                        self.emit("step_stores_missing", point.id)
                    self.graph.assign(self.graph.item(base, key), source)
            case syntax.Display() | syntax.Starred():
                for element in _operands(target):
                    self.assign(element, None)

    def branch(self, test: syntax.Expression) -> tuple[Ends, Ends]:
        """The ends at which the test was true, and false."""
        graph = self.graph
        match test:
            case syntax.Not():
                return self.branch(test.operand)[::-1]
            case syntax.Logical():
                early: Ends = []
                for operand in test.operands:
                    true, false = self.branch(operand)
                    graph.ends, leaving = (true, false) if test.is_and else (false, true)
                    early += leaving
                return (graph.leave(), early) if test.is_and else (early, graph.leave())
            case syntax.Constant() if tests := constant_tests(test):
                return ([], graph.leave()) if ZERO in tests else (graph.leave(), [])
            case syntax.Comparison(links=[(operator, _, syntax.Constant() as other)]) if tests := constant_tests(other):
                place = self.value(test.left)
                if place and operator in ("is", "__eq__"):
                    return graph.split(place, tests[0])
                if place and operator in ("is not", "__ne__"):
                    return graph.split(place, tests[0])[::-1]
            case _:
                if (place := self.value(test)) and not isinstance(test, syntax.Call):
                    return graph.split(place, ZERO)[::-1]
        # One step, so that a chain of tests does not double the ends each time.
        if len(graph.ends) > 1:
            graph.step()
        return list(graph.ends), graph.leave()

    def start_loop(self, clause: syntax.Clause, iterable: Place | None) -> tuple[Place, str]:
        """The iterator, and the step that begins each turn or ends the loop."""
        iterator = self.call(self.site(clause.iterable, "iter({})"), "for", [(".", iterable)])
        return iterator, self.call(self.site(clause.iterable, "an item of {}"), "next", [("0", iterator)]).id

    def bind_item(self, clause: syntax.Clause, iterator: Place) -> None:
        self.assign(clause.target, None)
        method = callee_name(clause.iterable) if isinstance(clause.iterable, syntax.Call) else ""
        pending = [] if method == "values" else [clause.target]
        if method == "items" and isinstance(clause.target, syntax.Display):
            pending = clause.target.elements[:1]
        for part in pending:
            if isinstance(part, syntax.Name):
                self.emit("step_key", iterator.id, self.name(part.name).id)
            pending += _operands(part)

    def _look_up(self, container: Place | None, key: Place | None) -> None:
        if container and key:
            self.emit("step_lookup", self.graph.function, container.id, key.id)

    def _written_call(self, node: syntax.Call) -> Place:
        callee, name = node.callee, callee_name(node)
        receiver = None
        if isinstance(callee, syntax.Attribute):
            receiver = self.value(callee.base)
            if isinstance(callee.base, syntax.Call) and callee_name(callee.base) == "super":
                receiver = self.first_parameter
        elif not isinstance(callee, syntax.Name):
            self.value(callee)
        arguments = [(".", receiver)]
        is_placed = True
        for position, argument in enumerate(node.arguments.positional):
            is_placed = is_placed and not isinstance(argument, syntax.Starred)
            place = self._argument(name, argument)
            arguments.append((str(position), place if is_placed else None))
        for keyword, argument in node.arguments.keywords:
            place = self.value(argument)
            arguments.append((keyword or "", place if keyword else None))
        return self.call(self.site(node), name, arguments)

    def _argument(self, method: str, node: syntax.Expression) -> Place | None:
        """What a container's method takes for a key is given as one."""
        match method, node:
            case "add" | "setdefault", _:
                return self.key(node)
            case "update", syntax.DictDisplay(entries=[(syntax.Expression() as key, value)]):
                place = self.key(key)
                self.value(value)
                return place
        return self.value(node)

    def _comprehension(self, node: syntax.Comprehension) -> Place | None:
        """A generator expression is taken to run at once, and to be an iterator over its first iterable too."""
        graph, outer = self.graph, self._comprehension_names
        source = self.value(node.clauses[0].iterable)
        self._comprehension_names = outer | {name: variable(graph.new_id()) for name in node.names}
        heads: list[str] = []
        self.loop_depth += 1
        for clause in node.clauses:
            iterator, head = self.start_loop(clause, self.value(clause.iterable) if heads else source)
            for enclosing in heads[-1:]:
                self.emit("step_edge", head, enclosing)
            heads.append(head)
            self.bind_item(clause, iterator)
            for condition in clause.conditions:
                passed, graph.ends = self.branch(condition)
                graph.link(head)
                graph.ends = passed
        for part in filter(None, (node.key, node.element)):
            self.value(part)
        if node.type == "generator":
            # Its consumer may stop after any item, as `next` and `any` do.
            graph.leave()
        graph.link(heads[-1])
        graph.ends = heads[:1]
        self._comprehension_names = outer
        self.loop_depth -= 1
        return self.call(self.site(node), "for", [(".", source)]) if node.type == "generator" else None


def callee_name(node: syntax.Call) -> str:
    return node.callee.name if isinstance(node.callee, syntax.Name | syntax.Attribute) else "()"


def constant_tests(node: syntax.Expression) -> list[str]:
    """Those that a literal passes, the one for equality first."""
    if not isinstance(node, syntax.Constant):
        return []
    if node.type == "NoneType":
        return ["=None", ZERO]
    if node.text is None or len(node.text) > _LONGEST_TEST or not node.text.isprintable():
        return []
    if node.type == "str":
        return [f"='{node.text}'"] + [ZERO] * (not node.text)
    number = {"True": "1", "False": "0"}.get(node.text, node.text)
    return [f"={number}"] + [ZERO] * (number == "0")


def _operands(node: syntax.Expression) -> Iterator[syntax.Expression]:
    match node:
        case syntax.Binary():
            yield from (node.left, node.right)
        case syntax.Comparison():
            yield from (node.left, *(operand for *_, operand in node.links))
        case syntax.Unary() | syntax.Not():
            yield node.operand
        case syntax.Starred():
            yield node.value
        case syntax.Display():
            yield from node.elements
        case syntax.DictDisplay():
            yield from (part for entry in node.entries for part in entry if part)
        case syntax.Slice():
            yield from filter(None, (node.lower, node.upper, node.step))
        case syntax.FormattedText():
            yield from (part.value for part in node.parts if isinstance(part, syntax.Field))
