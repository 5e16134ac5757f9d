"""Lowers the model of a library's function. Models look like Python, but are only parsed. See docs/memory.md."""

from __future__ import annotations

import ast
from collections.abc import Callable

from analyzer.facts.llvm.paths.routine import ZERO, Routine, Term, number

_OPERATORS = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.FloorDiv: "sdiv",
    ast.Mod: "srem",
    ast.BitAnd: "and",
    ast.BitOr: "or",
    ast.Eq: "eq",
    ast.NotEq: "not eq",
    ast.Lt: "slt",
    ast.GtE: "not slt",
}
_FORMULAS = frozenset({"unknown", "known", "derived", "index"})
# Which of an action's three operands the arguments are.
_ACTIONS = {
    **dict.fromkeys(("store", "copy", "fill", "allocate"), (0, 1, 2)),
    **dict.fromkeys(("load", "touch"), (0, 2)),
    **dict.fromkeys(("free", "scribble", "mark"), (0, 1)),
    **dict.fromkeys(("length", "source_of", "hand_over", "overwrite", "blur", "untrusted"), (0,)),
    **dict.fromkeys(("forget", "chance", "null"), ()),
}
# rules/memory/ knows these by their numbers.
_CONSTANTS = {
    **{name: value for value, name in enumerate(("ANY", "MALLOC", "NEW", "NEW_ARRAY", "STREAM", "INNER", "RUST"))},
    **{name: value for value, name in enumerate(("SCREEN", "COMMAND", "FORMAT", "PATH", "PATH_IN_FOLDER"))},
    **{name: value for value, name in enumerate(("LOCAL", "REMOTE"))},
    "ALL": 2**40,
}


class ModelLowering:
    def __init__(self, id: str, helper: Callable[[str], str], pointer_size: int) -> None:
        self._routine = Routine(id)
        self._helper = helper
        self._constants = _CONSTANTS | {"WORD": pointer_size}
        self._held = 0

    def lower(self, model: ast.FunctionDef) -> Routine:
        for position, parameter in enumerate(model.args.args):
            self._routine.assign(parameter.arg, self._routine.receive(position))
        self._statements(model.body)
        self._routine.end("return")
        return self._routine

    def _statements(self, statements: list[ast.stmt]) -> None:
        routine = self._routine
        for statement in statements:
            match statement:
                case ast.Assign([ast.Name(name)], value):
                    routine.assign(name, self._value(value))
                case ast.Assign([ast.Subscript(base, index)], value):
                    address, offset, stored = self._values([base, index, value])
                    routine.act("store", self._word(address, offset), stored, number(self._constants["WORD"]))
                case ast.Expr(value):
                    self._value(value)
                case ast.Return(value):
                    words = value.elts if isinstance(value, ast.Tuple) else [value] if value else []
                    routine.end("return", gives=self._values(words))
                    routine.block = routine.new_block()
                case ast.Raise(cause):
                    routine.end("stop" if cause else "throw")
                    routine.block = routine.new_block()
                case ast.If(test, body, otherwise) | ast.While(test, body, otherwise):
                    start, after = (
                        routine.new_block() if isinstance(statement, ast.While) else None,
                        routine.new_block(),
                    )
                    if start:
                        routine.end("jump", next=start)
                        routine.block = start
                    is_allocation = ast.unparse(test) == "OUT_OF_MEMORY"
                    yes, no = routine.fork(ZERO, "allocation") if is_allocation else routine.fork(self._test(test))
                    for block, part, successor in ((yes, body, start or after), (no, otherwise, after)):
                        routine.block = block
                        self._statements(part)
                        routine.end("jump", next=successor)
                    routine.block = after
                case _:
                    assert isinstance(statement, ast.Pass), ast.unparse(statement)

    def _test(self, test: ast.expr) -> Term:
        value = self._value(test)
        return value if isinstance(test, ast.Compare) else self._routine.compute("not eq", value)

    def _word(self, address: Term, index: Term) -> Term:
        assert not index.register
        return address.moved(index.plus * self._constants["WORD"])

    def _values(self, expressions: list[ast.expr]) -> list[Term]:
        """A call ends the block, so earlier values wait in variables."""
        names = []
        for each in expressions:
            value = self._value(each)
            self._held += 1
            names.append((value, f" {self._held}"))
            self._routine.assign(names[-1][1], value)
        return [self._routine.read(name) if value.register else value for value, name in names]

    def _value(self, expression: ast.expr) -> Term:
        routine = self._routine
        match expression:
            case ast.Constant(int(value)):
                return number(value)
            case ast.Constant(str(character)):
                return number(ord(character))
            case ast.UnaryOp(ast.USub(), ast.Constant(int(value))):
                return number(-value)
            case ast.UnaryOp(ast.Not(), operand):
                return routine.compute("eq", self._value(operand))
            case ast.Attribute(ast.Name("cells"), name):
                return routine.address("global", f"${name}")
            case ast.Attribute(ast.Name("globals"), name):
                return routine.address("global", f"@{name}")
            case ast.Name(name):
                return number(self._constants[name]) if name in self._constants else routine.read(name)
            case ast.BinOp(left, operator, right) | ast.Compare(left, [operator], [right]):
                first, second = self._values([left, right])
                return routine.compute(_OPERATORS[type(operator)], first, second)
            case ast.Subscript(base, index):
                address = self._word(*self._values([base, index]))
                return routine.act("load", address, size=number(self._constants["WORD"]))
        assert isinstance(expression, ast.Call), ast.unparse(expression)
        return self._call(ast.unparse(expression.func), self._values(expression.args))

    def _call(self, name: str, arguments: list[Term]) -> Term:
        routine = self._routine
        if name in _FORMULAS:
            first, second, *_ = *arguments, ZERO, ZERO
            return routine.compute(name, first, second)
        if name in _ACTIONS:
            given = dict(zip(_ACTIONS[name], arguments, strict=False))
            return routine.act(name, *(given.get(position, ZERO) for position in range(3)))
        if name == "call":
            routine.call(arguments[0], arguments[1:], ("", "", self._helper("unseen_callback")), None)
        else:
            routine.call(ZERO, arguments, ("", id := self._helper(name), id), None)
        return routine.receive(0)
