"""Reading statements."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from .. import syntax
from ..tables import ExtractionError
from . import operators
from .expressions import ExpressionReader
from .nodes import RefusalError, cst, parse_expression
from .patterns import read_pattern


def read_module(tree: cst.Module, text: str) -> tuple[list[syntax.Statement], syntax.Namespace]:
    reader = _StatementReader(text)
    try:
        return reader.block(tree), reader.expressions.namespaces[0]
    except KeyError as error:
        line = text.count("\n", 0, reader.expressions.cursor.offset) + 1
        raise ExtractionError(f"syntax newer than Python 3.14: {error.args[0].__name__}", line) from None


def read_type(text: str) -> syntax.Expression | None:
    """The expression in a quoted annotation, if it is one."""
    if text.isidentifier() and text.isascii() and text != "None":
        return syntax.Name(0, 0, 0, text)
    text = f"({text}\n)"
    try:
        return ExpressionReader(text).read(parse_expression(text))
    except (RefusalError, KeyError):
        return None


class _StatementReader:
    def __init__(self, text: str) -> None:
        self.expressions = ExpressionReader(text)
        self._take = self.expressions.take
        self._read = self.expressions.read
        self._readers: dict[type, Callable[[Any], syntax.Statement | list[syntax.Statement]]] = {
            cst.SimpleStatementLine: self.block,
            cst.Expr: lambda node: self._read(node.value),
            cst.Assign: self._assign,
            cst.AnnAssign: self._annotated_assign,
            cst.AugAssign: self._augmented_assign,
            cst.TypeAlias: self._type_statement,
            cst.Del: self._delete,
            cst.Return: lambda node: syntax.Return(self._take("return"), self.expressions.read_optional(node.value)),
            cst.Raise: self._raise,
            cst.Assert: self._assert,
            cst.Pass: self._pass,
            cst.Break: lambda _: self._jump("break"),
            cst.Continue: lambda _: self._jump("continue"),
            cst.Global: self._global,
            cst.Nonlocal: self._nonlocal,
            cst.Import: self._import,
            cst.ImportFrom: self._import_from,
            cst.If: self._if,
            cst.While: self._loop,
            cst.For: self._loop,
            cst.Try: self._try,
            cst.TryStar: self._try,
            cst.With: self._with,
            cst.Match: self._match,
            cst.FunctionDef: self._function,
            cst.ClassDef: self._class,
        }

    def block(self, node: cst.Module | cst.BaseSuite | cst.SimpleStatementLine) -> list[syntax.Statement]:
        statements: list[syntax.Statement] = []
        if not isinstance(node, cst.Module | cst.SimpleStatementLine):
            # This passes any bracket of the header, which the first statement could take for its own.
            self._take(":")
        for child in node.body:
            statement = self._readers[type(child)](child)
            if isinstance(statement, list):
                statements += statement
            else:
                statements.append(statement)
        return statements

    def _clause(self, keyword: str, node: cst.Else | cst.Finally | None) -> list[syntax.Statement]:
        if node is None:
            return []
        self._take(keyword)
        return self.block(node.body)

    def _take_async(self, node: cst.For | cst.With | cst.FunctionDef) -> bool:
        if node.asynchronous:
            self._take("async")
        return node.asynchronous is not None

    def _assign(self, node: cst.Assign) -> syntax.Assign:
        return syntax.Assign([self.expressions.target(each.target) for each in node.targets], self._read(node.value))

    def _annotated_assign(self, node: cst.AnnAssign) -> syntax.AnnotatedAssign:
        target, annotation = self.expressions.target(node.target), self._read(node.annotation.annotation)
        return syntax.AnnotatedAssign(target, annotation, self.expressions.read_optional(node.value))

    def _augmented_assign(self, node: cst.AugAssign) -> syntax.AugmentedAssign:
        target = self.expressions.target(node.target)
        token, method = operators.AUGMENTED[type(node.operator)]
        at = self._take(token)
        value = self._read(node.value)
        return syntax.AugmentedAssign(syntax.Binary(target.start, at, value.end, target, method, value))

    def _type_statement(self, node: cst.TypeAlias) -> syntax.TypeStatement:
        self._take("type")
        target = self.expressions.bound_name(node.name)
        self._type_parameters(node.type_parameters)
        return syntax.TypeStatement(target, self._read(node.value))

    def _type_parameters(self, node: cst.TypeParameters | None) -> list[syntax.TypeParameter]:
        parameters = []
        for each in node.params if node else ():
            at = self._take(each.param.name.value)
            bound = self.expressions.read_optional(each.param.bound) if isinstance(each.param, cst.TypeVar) else None
            self.expressions.read_optional(each.default)
            parameters.append(syntax.TypeParameter(each.param.name.value, at, bound))
        return parameters

    def _delete(self, node: cst.Del) -> syntax.Delete:
        self._take("del")
        return syntax.Delete(self.expressions.target(node.target))

    def _raise(self, node: cst.Raise) -> syntax.Raise:
        at = self._take("raise")
        exception = self.expressions.read_optional(node.exc)
        if node.cause is None:
            return syntax.Raise(at, exception, None)
        self._take("from")
        return syntax.Raise(at, exception, self._read(node.cause.item))

    def _assert(self, node: cst.Assert) -> syntax.Assert:
        self._take("assert")
        return syntax.Assert(self._read(node.test), self.expressions.read_optional(node.msg))

    def _pass(self, _: cst.Pass) -> list[syntax.Statement]:
        self._take("pass")
        return []

    def _jump(self, keyword: str) -> syntax.Jump:
        self._take(keyword)
        return syntax.Jump(keyword == "break")

    def _global(self, node: cst.Global) -> list[syntax.Statement]:
        self._take("global")
        names = [self.expressions.name(item.name).name for item in node.names]
        module, *inner = self.expressions.namespaces
        if inner:
            inner[-1].global_names.update(names)
            module.rebound_inside.update(names)
        return []

    def _nonlocal(self, node: cst.Nonlocal) -> list[syntax.Statement]:
        self._take("nonlocal")
        names = [self.expressions.name(item.name).name for item in node.names]
        self.expressions.namespaces[-1].nonlocal_names.update(names)
        for outer in self.expressions.namespaces[1:-1]:
            outer.rebound_inside.update(names)
        return []

    def _dotted(self, node: cst.BaseExpression) -> str:
        if isinstance(node, cst.Attribute):
            return f"{self._dotted(node.value)}.{self.expressions.word(node.attr)}"
        assert isinstance(node, cst.Name)
        return self.expressions.word(node)

    def _imported(self, node: cst.ImportAlias) -> tuple[str, syntax.Name]:
        """What is imported, and the name that this binds."""
        before = self.expressions.cursor.offset
        dotted = self._dotted(node.name)
        if node.asname is not None:
            return dotted, self._alias(node.asname)
        first: cst.BaseExpression = node.name
        while isinstance(first, cst.Attribute):
            first = first.value
        assert isinstance(first, cst.Name)
        after, self.expressions.cursor.offset = self.expressions.cursor.offset, before
        target = self.expressions.bound_name(first)
        self.expressions.cursor.offset = after
        return dotted, target

    def _alias(self, node: cst.AsName) -> syntax.Name:
        self._take("as")
        assert isinstance(node.name, cst.Name)
        return self.expressions.bound_name(node.name)

    def _import(self, node: cst.Import) -> list[syntax.Statement]:
        self._take("import")
        return [syntax.Import(*self._imported(alias), alias.asname is not None) for alias in node.names]

    def _import_from(self, node: cst.ImportFrom) -> syntax.ImportFrom:
        at = self._take("from")
        module = self._dotted(node.module) if node.module else ""
        self._take("import")
        if isinstance(node.names, cst.ImportStar):
            return syntax.ImportFrom(self._take("*"), len(node.relative), module, None)
        return syntax.ImportFrom(at, len(node.relative), module, [self._imported(alias) for alias in node.names])

    def _if(self, first: cst.If) -> syntax.If:
        branches: list[tuple[syntax.Expression, list[syntax.Statement]]] = []
        node: cst.If | cst.Else | None = first
        while isinstance(node, cst.If):
            self._take("elif" if branches else "if")
            branches.append((self._read(node.test), self.block(node.body)))
            node = node.orelse
        return syntax.If(branches, self._clause("else", node))

    def _loop(self, node: cst.While | cst.For) -> syntax.Loop:
        bound = self.expressions.namespaces[-1].bound
        already_bound = len(bound)
        header: syntax.Expression | syntax.Clause
        if isinstance(node, cst.While):
            at = self._take("while")
            header = self._read(node.test)
        else:
            is_async = self._take_async(node)
            at = self._take("for")
            target = self.expressions.target(node.target)
            self._take("in")
            header = syntax.Clause(target, self._read(node.iter), [], is_async)
        body = self.block(node.body)
        assigned = bound[already_bound:]
        return syntax.Loop(at, header, body, self._clause("else", node.orelse), assigned)

    def _try(self, node: cst.Try | cst.TryStar) -> syntax.Try:
        return syntax.Try(
            self._take("try"),
            self.block(node.body),
            [self._handler(handler) for handler in node.handlers],
            self._clause("else", node.orelse),
            self._clause("finally", node.finalbody),
            isinstance(node, cst.TryStar),
        )

    def _handler(self, node: cst.ExceptHandler | cst.ExceptStarHandler) -> syntax.Handler:
        self._take("except")
        caught = self.expressions.read_optional(node.type)
        return syntax.Handler(caught, self._alias(node.name) if node.name else None, self.block(node.body))

    def _with(self, node: cst.With) -> syntax.With:
        is_async = self._take_async(node)
        self._take("with")
        items = []
        for item in node.items:
            manager, target = self._read(item.item), None
            if item.asname is not None:
                self._take("as")
                target = self.expressions.target(item.asname.name)
            items.append((manager, target))
        return syntax.With(items, self.block(node.body), is_async)

    def _match(self, node: cst.Match) -> syntax.Match:
        self._take("match")
        return syntax.Match(self._read(node.subject), [self._case(case) for case in node.cases])

    def _case(self, node: cst.MatchCase) -> syntax.Case:
        at = self._take("case")
        pattern = read_pattern(self.expressions, node.pattern)
        if node.guard is not None:
            self._take("if")
        return syntax.Case(at, pattern, self.expressions.read_optional(node.guard), self.block(node.body))

    def _decorators(self, nodes: Sequence[cst.Decorator]) -> list[syntax.Expression]:
        return [self._read(node.decorator) for node in nodes]

    def _defined_name(self, node: cst.FunctionDef | cst.ClassDef) -> tuple[syntax.Name, str]:
        """The name bound, and the definition's own name, which is never mangled."""
        target = self.expressions.bound_name(node.name)
        is_private = node.name.value.startswith("__") and not node.name.value.endswith("__")
        return target, target.name.removeprefix(self.expressions.private_prefix) if is_private else target.name

    def _function(self, node: cst.FunctionDef) -> syntax.Definition:
        decorators = self._decorators(node.decorators)
        is_async = self._take_async(node)
        start = self._take("def")
        target, name = self._defined_name(node)
        generic = self._type_parameters(node.type_parameters)
        self._take("(")
        parameters = self.expressions.parameters(node.params)
        returns = self._read(node.returns.annotation) if node.returns else None
        self.expressions.open_function(parameters)
        body = self.block(node.body)
        namespace = self.expressions.namespaces.pop()
        function = syntax.Function(
            start, target.at, target.end, name, parameters, returns, body, namespace, is_async, generic
        )
        return syntax.Definition(target, function, decorators)

    def _class(self, node: cst.ClassDef) -> syntax.Definition:
        decorators = self._decorators(node.decorators)
        start = self._take("class")
        target, name = self._defined_name(node)
        generic = self._type_parameters(node.type_parameters)
        if node.bases or node.keywords:
            self._take("(")
        arguments = self.expressions.arguments([*node.bases, *node.keywords])
        outer_prefix = self.expressions.private_prefix
        self.expressions.private_prefix = f"_{name.lstrip('_')}" if name.strip("_") else ""
        self.expressions.namespaces.append(syntax.Namespace())
        body = self.block(node.body)
        self.expressions.private_prefix = outer_prefix
        definition = syntax.Class(
            start, target.at, target.end, name, arguments, body, self.expressions.namespaces.pop(), generic
        )
        return syntax.Definition(target, definition, decorators)
