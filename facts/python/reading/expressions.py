"""Reading expressions, and noting the names that they bind."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Sequence
from typing import Any, Literal

from .. import syntax
from . import operators, strings
from .cursor import Cursor
from .nodes import cst
from .rewording import JOINED_STRINGS, STARRED_BASE

_NAMED_CONSTANTS = {"None": "NoneType", "True": "bool", "False": "bool"}
_LONGEST_KEPT_INTEGER = 18


class ExpressionReader:
    def __init__(self, text: str) -> None:
        self.cursor = Cursor(text)
        self.take = self.cursor.take
        self.namespaces = [syntax.Namespace()]
        self.private_prefix = ""
        self._readers: dict[type, Callable[[Any], syntax.Expression]] = {
            cst.Name: self._name_or_constant,
            cst.Attribute: self._attribute,
            cst.Call: self._call,
            cst.Subscript: self._subscript,
            cst.SimpleString: lambda node: strings.read_plain(self.cursor, node),
            cst.ConcatenatedString: self._joined_string,
            cst.FormattedString: self._joined_string,
            cst.TemplatedString: self._joined_string,
            cst.Integer: self._integer,
            cst.Float: lambda node: self._literal(node.value, "float"),
            cst.Imaginary: lambda node: self._literal(node.value, "complex"),
            cst.Ellipsis: lambda _: self._literal("...", "ellipsis"),
            cst.UnaryOperation: self._unary,
            cst.BinaryOperation: self._binary,
            cst.BooleanOperation: self._logical,
            cst.Comparison: self._comparison,
            cst.IfExp: self._conditional,
            cst.Tuple: self._tuple,
            cst.List: lambda node: self._display(node.elements, "list", "[]"),
            cst.Set: lambda node: self._display(node.elements, "set", "{}"),
            cst.Dict: self._dict,
            cst.StarredElement: lambda node: self._starred(node.value),
            cst.ListComp: lambda node: self._comprehension("list", None, node.elt, node.for_in, "[]"),
            cst.SetComp: lambda node: self._comprehension("set", None, node.elt, node.for_in, "{}"),
            cst.DictComp: lambda node: self._comprehension("dict", node.key, node.value, node.for_in, "{}"),
            cst.GeneratorExp: lambda node: self._comprehension("generator", None, node.elt, node.for_in, ""),
            cst.Lambda: self._lambda,
            cst.Await: self._await,
            cst.Yield: self._yield,
            cst.NamedExpr: self._walrus,
        }

    def read(self, node: cst.BaseExpression) -> syntax.Expression:
        if not node.lpar:
            return self._readers[type(node)](node)
        starts = [self.take("(") for _ in node.lpar]
        expression = self._readers[type(node)](node)
        for _ in node.rpar:
            self.take(")")
        expression.start, expression.end = starts[0], self.cursor.offset
        return expression

    def read_optional(self, node: cst.BaseExpression | None) -> syntax.Expression | None:
        return None if node is None else self.read(node)

    def target(self, node: cst.BaseExpression) -> syntax.Expression:
        target = self.read(node)
        self.namespaces[-1].bound.extend(_names_bound_by(target))
        return target

    def word(self, node: cst.Name) -> str:
        """An identifier as Python spells it, for the places where private names stay as they are."""
        self.take(node.value)
        return node.value if node.value.isascii() else unicodedata.normalize("NFKC", node.value)

    def name(self, node: cst.Name) -> syntax.Name:
        name = node.value
        start = self.take(name)
        if not name.isascii():
            name = unicodedata.normalize("NFKC", name)
        if name[:2] == "__" and name[-2:] != "__":
            name = self.private_prefix + name
        return syntax.Name(start, start, self.cursor.offset, name)

    def bound_name(self, node: cst.Name) -> syntax.Name:
        name = self.name(node)
        self.namespaces[-1].bound.append(name.name)
        return name

    def arguments(self, nodes: Sequence[cst.Arg]) -> syntax.Arguments:
        arguments = syntax.Arguments([], [])
        for node in nodes:
            if node.keyword is not None and node.keyword.value != STARRED_BASE:
                arguments.keywords.append((self.word(node.keyword), self.read(node.value)))
            elif node.keyword is None and not node.star:
                arguments.positional.append(self.read(node.value))
            elif node.star != "**":
                arguments.positional.append(self._starred(node.value))
            else:
                arguments.keywords.append((None, self.read(node.value)))
        return arguments

    def parameters(self, node: cst.Parameters) -> list[syntax.Parameter]:
        groups: list[tuple[syntax.ParameterKind, Sequence[object]]] = [
            ("positional", node.posonly_params),
            ("either", node.params),
            ("*", [node.star_arg]),
            ("keyword", node.kwonly_params),
            ("**", [node.star_kwarg]),
        ]
        return [
            syntax.Parameter(
                self.name(parameter.name),
                kind,
                self.read(parameter.annotation.annotation) if parameter.annotation else None,
                self.read_optional(parameter.default),
            )
            for kind, group in groups
            for parameter in group
            if isinstance(parameter, cst.Param)
        ]

    def open_function(self, parameters: list[syntax.Parameter]) -> None:
        self.namespaces.append(syntax.Namespace([parameter.name.name for parameter in parameters]))

    def _name_or_constant(self, node: cst.Name) -> syntax.Expression:
        if node.value in _NAMED_CONSTANTS:
            return self._literal(node.value, _NAMED_CONSTANTS[node.value], node.value)
        return self.name(node)

    def _literal(self, token: str, type_name: str, text: str | None = None) -> syntax.Constant:
        start = self.take(token)
        return syntax.Constant(start, start, self.cursor.offset, type_name, text)

    def _integer(self, node: cst.Integer) -> syntax.Constant:
        text = str(int(node.value, 0)) if len(node.value) <= _LONGEST_KEPT_INTEGER else None
        return self._literal(node.value, "int", text)

    def _joined_string(self, node: cst.BaseExpression) -> syntax.Expression:
        return strings.read_joined(self.cursor, [node], self.read)

    def _attribute(self, node: cst.Attribute) -> syntax.Attribute:
        base = self.read(node.value)
        name = self.name(node.attr)
        return syntax.Attribute(base.start, name.at, name.end, base, name.name)

    def _call(self, node: cst.Call) -> syntax.Expression:
        if type(node.func) is cst.Name and node.func.value == JOINED_STRINGS:
            return strings.read_joined(self.cursor, [each.value for each in node.args], self.read)
        callee = self.read(node.func)
        bracket = self.take("(")
        arguments = self.arguments(node.args)
        at = callee.at if isinstance(callee, syntax.Name | syntax.Attribute) else bracket
        return syntax.Call(callee.start, at, self.cursor.take_through(")"), callee, arguments)

    def _subscript(self, node: cst.Subscript) -> syntax.Subscript:
        base = self.read(node.value)
        at = self.take("[")
        indexes = [self._index(element.slice) for element in node.slice]
        end = self.cursor.take_through("]")
        is_single = not node.slice[0].comma and not isinstance(indexes[0], syntax.Starred)
        index = indexes[0] if is_single else syntax.Display(at + 1, at + 1, end - 1, "tuple", indexes)
        return syntax.Subscript(base.start, at, end, base, index)

    def _index(self, node: cst.BaseSlice) -> syntax.Expression:
        if isinstance(node, cst.Index):
            return self._starred(node.value) if node.star else self.read(node.value)
        assert isinstance(node, cst.Slice)
        lower = self.read_optional(node.lower)
        at = self.take(":")
        upper, step = self.read_optional(node.upper), self.read_optional(node.step)
        return syntax.Slice(lower.start if lower else at, at, self.cursor.offset, lower, upper, step)

    def _starred(self, node: cst.BaseExpression) -> syntax.Starred:
        start = self.take("*")
        value = self.read(node)
        return syntax.Starred(start, start, value.end, value)

    def _unary(self, node: cst.UnaryOperation) -> syntax.Expression:
        token, method = operators.UNARY.get(type(node.operator), ("not", None))
        start = self.take(token)
        operand = self.read(node.expression)
        if method is None:
            return syntax.Not(start, start, operand.end, operand)
        if isinstance(operand, syntax.Constant) and token == "-" and operand.type == "int" and operand.text:
            return syntax.Constant(start, start, operand.end, "int", value=str(-int(operand.text)))
        if isinstance(operand, syntax.Constant):
            return syntax.Constant(start, start, operand.end, "int" if operand.type == "bool" else operand.type)
        return syntax.Unary(start, start, operand.end, method, operand)

    def _binary(self, node: cst.BinaryOperation) -> syntax.Binary:
        left = self.read(node.left)
        token, method = operators.BINARY[type(node.operator)]
        at = self.take(token)
        right = self.read(node.right)
        return syntax.Binary(left.start, at, right.end, left, method, right)

    def _logical(self, node: cst.BooleanOperation) -> syntax.Logical:
        is_and = isinstance(node.operator, cst.And)
        left = self.read(node.left)
        at = self.take("and" if is_and else "or")
        right = self.read(node.right)
        operands = left.operands if isinstance(left, syntax.Logical) and left.is_and == is_and else [left]
        operands.append(right)
        return syntax.Logical(left.start, at, right.end, is_and, operands)

    def _comparison(self, node: cst.Comparison) -> syntax.Comparison:
        left = self.read(node.left)
        links = []
        for link in node.comparisons:
            tokens, method = operators.COMPARISON[type(link.operator)]
            starts = [self.take(token) for token in tokens]
            links.append((method, starts[0], self.read(link.comparator)))
        return syntax.Comparison(left.start, links[0][1], self.cursor.offset, left, links)

    def _conditional(self, node: cst.IfExp) -> syntax.Conditional:
        then = self.read(node.body)
        at = self.take("if")
        test = self.read(node.test)
        self.take("else")
        otherwise = self.read(node.orelse)
        return syntax.Conditional(then.start, at, otherwise.end, test, then, otherwise)

    def _elements(self, nodes: Sequence[cst.BaseElement]) -> list[syntax.Expression]:
        return [self.read(node if isinstance(node, cst.StarredElement) else node.value) for node in nodes]

    def _tuple(self, node: cst.Tuple) -> syntax.Display:
        bracket = self.cursor.offset - 1
        elements = self._elements(node.elements)
        start = bracket if node.lpar else elements[0].start
        return syntax.Display(start, start, self.cursor.offset, "tuple", elements)

    def _display(self, nodes: Sequence[cst.BaseElement], kind: Literal["list", "set"], brackets: str) -> syntax.Display:
        start = self.take(brackets[0])
        elements = self._elements(nodes)
        return syntax.Display(start, start, self.cursor.take_through(brackets[1]), kind, elements)

    def _dict(self, node: cst.Dict) -> syntax.DictDisplay:
        start = self.take("{")
        entries = [
            (self.read(entry.key) if isinstance(entry, cst.DictElement) else None, self.read(entry.value))
            for entry in node.elements
        ]
        return syntax.DictDisplay(start, start, self.cursor.take_through("}"), entries)

    def _comprehension(
        self,
        kind: Literal["list", "set", "dict", "generator"],
        key_node: cst.BaseExpression | None,
        element_node: cst.BaseExpression,
        clause_node: cst.CompFor | None,
        brackets: str,
    ) -> syntax.Comprehension:
        start = self.take(brackets[0]) if brackets else None
        bound = self.namespaces[-1].bound
        already_bound = len(bound)
        key, element = self.read_optional(key_node), self.read(element_node)
        clauses = []
        while clause_node is not None:
            clauses.append(self._clause(clause_node))
            clause_node = clause_node.inner_for_in
        end = self.cursor.take_through(brackets[1]) if brackets else self.cursor.offset
        start = element.start if start is None else start
        names = [name for clause in clauses for name in _names_bound_by(clause.target)]
        return syntax.Comprehension(start, start, end, kind, key, element, clauses, names, bound[already_bound:])

    def _clause(self, node: cst.CompFor) -> syntax.Clause:
        if node.asynchronous:
            self.take("async")
        self.take("for")
        target = self.read(node.target)
        self.take("in")
        clause = syntax.Clause(target, self.read(node.iter), [], node.asynchronous is not None)
        for condition in node.ifs:
            self.take("if")
            clause.conditions.append(self.read(condition.test))
        return clause

    def _lambda(self, node: cst.Lambda) -> syntax.Function:
        start = self.take("lambda")
        self.namespaces[-1].lambda_count += 1
        name = f"<lambda{self.namespaces[-1].lambda_count}>"
        parameters = self.parameters(node.params)
        self.take(":")
        self.open_function(parameters)
        value = self.read(node.body)
        body: list[syntax.Statement] = [syntax.Return(value.start, value)]
        return syntax.Function(start, start, value.end, name, parameters, None, body, self.namespaces.pop(), False)

    def _await(self, node: cst.Await) -> syntax.Await:
        start = self.take("await")
        value = self.read(node.expression)
        return syntax.Await(start, start, value.end, value)

    def _yield(self, node: cst.Yield) -> syntax.Yield:
        start = self.take("yield")
        self.namespaces[-1].is_generator = True
        if isinstance(node.value, cst.From):
            self.take("from")
            value = self.read_optional(node.value.item)
        else:
            value = self.read_optional(node.value)
        return syntax.Yield(start, start, self.cursor.offset, value, isinstance(node.value, cst.From))

    def _walrus(self, node: cst.NamedExpr) -> syntax.Walrus:
        assert isinstance(node.target, cst.Name)
        target = self.bound_name(node.target)
        value = self.read(node.value)
        return syntax.Walrus(target.start, target.at, value.end, target, value)


def _names_bound_by(target: syntax.Expression) -> list[str]:
    if isinstance(target, syntax.Name):
        return [target.name]
    if isinstance(target, syntax.Starred):
        return _names_bound_by(target.value)
    if isinstance(target, syntax.Display):
        return [name for element in target.elements for name in _names_bound_by(element)]
    return []
