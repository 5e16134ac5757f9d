"""Tokens to the trees inside a rule: formulas, atoms and expressions."""

import re
from collections.abc import Callable

from analyzer.datalog.diagnostics import LocatedError
from analyzer.datalog.limits import MAX_NESTING
from analyzer.datalog.read.cursor import Cursor
from analyzer.datalog.read.lexer import RESERVED_WORDS, Token, place_of
from analyzer.datalog.read.syntax import (
    Aggregate,
    Atom,
    Comparison,
    Connective,
    Constant,
    Expression,
    Formula,
    Operation,
    Variable,
)

_LEVELS = ("lor", "lxor", "land", "bor", "bxor", "band", "bshl bshr bshru", "+ -", "* / %", "^")
_PRECEDENCE = {op: level for level, ops in enumerate(_LEVELS, 1) for op in ops.split()}
_POWER = _PRECEDENCE["^"]
_COMPARISONS = frozenset({"=", "!=", "<", "<=", ">", ">="})
_AGGREGATES = frozenset({"count", "sum", "min", "max", "mean"})
_INTRINSICS = frozenset(
    {"cat", "ord", "range", "strlen", "substr", "autoinc", "to_float", "to_number", "to_string", "to_unsigned"}
)
_ESCAPES = dict(zip("\"'\\abfnrtv", "\"'\\\a\b\f\n\r\t\v", strict=True)) | {"\n": ""}
_LONGEST_INTEGER = 64


class RuleParser(Cursor):
    def formula(self) -> Formula:
        start = self.token[2]
        parts = self.separated(self._conjunction, ";")
        return parts[0] if len(parts) == 1 else Connective("or", parts, start, self.end)

    def atom(self) -> Atom:
        name, start, _ = self.qualified_name("the name of a relation")
        return Atom(name, self._arguments("(", ")", self._column), start, self.end)

    def string(self) -> str:
        token = self.expect("<string>", "a string")
        text = token[1][1:-1]
        return re.sub(r"\\([\s\S])", lambda escape: self._unescape(escape[1], token), text) if "\\" in text else text

    def expression(self, lowest: int = 1, first: Expression | None = None) -> Expression:
        self.descend()
        left = first or self._operand()
        while (level := _PRECEDENCE.get(self.kind, 0)) >= lowest:
            op = self.take()[0]
            right = self.expression(level if level == _POWER else level + 1)
            left = Operation("intrinsic", op, (left, right), left.start, self.end)
        self.depth -= 1
        return left

    def _conjunction(self) -> Formula:
        start = self.token[2]
        parts = [self._literal()]
        while self.accept(","):
            parts.append(self._literal())
        return parts[0] if len(parts) == 1 else Connective("and", tuple(parts), start, self.end)

    def _literal(self) -> Formula:
        self.descend()
        kind, _, start, _ = self.token
        literal: Formula
        if kind == "<name>" and self.peek() in ("(", "."):
            literal = atom = self.atom()
            if self.kind in _COMPARISONS or self.kind in _PRECEDENCE:
                literal = self._comparison(Operation("call", *atom))
        elif self.accept("!"):
            literal = Connective("not", (self._literal(),), start, self.end)
        elif kind == "(" and not self._parenthesis_is_operand():
            self.take()
            literal = self.formula()
            self.expect(")", "`,`, `;` or `)`")
        elif kind in ("true", "false"):
            literal = Connective("and" if kind == "true" else "or", (), start, self.take()[3])
        elif kind in ("match", "contains"):
            self.take()
            self.expect("(")
            left = self.expression()
            self.expect(",")
            literal = Comparison(kind, left, self.expression(), start, self.expect(")")[3])
        else:
            literal = self._comparison(None)
        self.depth -= 1
        return literal

    def _comparison(self, first: Expression | None) -> Comparison:
        start = first.start if first else self.token[2]
        left = self.expression(first=first)
        if self.kind in _COMPARISONS:
            return Comparison(self.take()[0], left, self.expression(), start, self.end)
        if isinstance(left, Operation) and left.form == "functor":
            return Comparison("!=", left, Constant("integer", 0, start, self.end), start, self.end)
        raise self.unexpected("`(` or a comparison" if isinstance(left, Variable) else "a comparison")

    def _column(self) -> Expression:
        if self.kind != "<name>" or self.peek() != ":":
            return self.expression()
        name = self.name()
        self.take()
        return Operation("field", name.text, (self.expression(),), name.start, self.end)

    def _arguments(
        self, opening: str, closing: str, argument: Callable[[], Expression] | None = None
    ) -> tuple[Expression, ...]:
        self.expect(opening)
        args = []
        argument = argument or self.expression
        if self.kind != closing:
            args.append(argument())
            while self.kind == ",":
                self.take()
                args.append(argument())
        if self.kind != closing:
            raise self.unexpected(f"`,` or `{closing}`")
        self.take()
        return tuple(args)

    def _operand(self) -> Expression:
        kind, text, start, end = self.tokens[self.index]
        if kind in ("<name>", "_"):
            self.take()
            if self.kind == "(":
                return Operation("call", text, self._arguments("(", ")", self._column), start, self.end)
            return Variable(text, start, end)
        if kind == "<number>":
            return _number(self.take())
        if kind == "<string>":
            return Constant("symbol", self.string(), start, end)
        if kind == "[":
            return Operation("record", "", self._arguments("[", "]"), start, self.end)
        if kind in _AGGREGATES and self.peek() not in (",", ")", "=") and not self._is_call_of_min_or_max():
            return self._aggregate(self.take()[0], start)
        if (kind in _INTRINSICS or kind in ("min", "max")) and self.peek() == "(":
            self.take()
            return Operation("intrinsic", kind, self._arguments("(", ")"), start, self.end)
        if kind in ("-", "bnot", "lnot"):
            return self._prefixed()
        return self._rare_operand()

    def _rare_operand(self) -> Expression:
        kind, _, start, end = token = self.token
        if self.accept("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if self.accept("nil"):
            return Constant("nil", None, start, end)
        if self.accept("$"):
            if self.kind != "<name>":
                self.outdated(token, "`autoinc()`")
                return Operation("intrinsic", "autoinc", (), start, end)
            branch = self.qualified_name().text
            return Operation("branch", branch, self._arguments("(", ")") if self.kind == "(" else (), start, self.end)
        if self.accept("@"):
            if self.accept("@"):
                return self._aggregate(f"@@{self.name('the name of a functor').text}", start)
            functor = self.name("the name of a functor").text
            return Operation("functor", functor, self._arguments("(", ")"), start, self.end)
        if kind == "as" and self.peek() == "(":
            self.take()
            self.take()
            value = self.expression()
            self.expect(",")
            return Operation("cast", self.qualified_name("a type").text, (value,), start, self.expect(")")[3])
        if kind == "recursive_iteration_cnt":
            advice = "help: count the steps in a column of the relation"
            raise LocatedError(place_of(token), f"`{kind}` is not supported", advice)
        raise self.unexpected("a value")

    def _prefixed(self) -> Expression:
        op, _, start, _ = self.take()
        operand = self.expression(_POWER)
        value = operand.value if isinstance(operand, Constant) else None
        if op == "-" and isinstance(operand, Constant) and isinstance(value, int | float) and value >= 0:
            return Constant(operand.form, -value, start, operand.end)
        return Operation("intrinsic", op, (operand,), start, self.end)

    def _aggregate(self, op: str, start: int) -> Aggregate:
        self.descend()
        value = None if op == "count" else self.expression()
        self.expect(":")
        initial = None
        if op[0] == "@" and self.kind not in ("{", "<name>"):
            initial = self.expression()
            self.expect(",")
        if self.accept("{"):
            body = self.formula()
            self.expect("}", "`,` or `}`")
        elif self.kind == "<name>" or self.kind in RESERVED_WORDS:
            body = self.atom()
        else:
            raise self.unexpected("`{` or an atom")
        self.depth -= 1
        return Aggregate(op, value, body, initial, start, self.end)

    def _parenthesis_is_operand(self) -> bool:
        following, _ = self._look_past_parenthesis(self.index)
        return following in _PRECEDENCE or following in _COMPARISONS

    def _is_call_of_min_or_max(self) -> bool:
        return self.kind in ("min", "max") and self.peek() == "(" and self._look_past_parenthesis(self.index + 1)[1]

    def _look_past_parenthesis(self, opening: int) -> tuple[str, bool]:
        """The kind of the token after the matching `)`, and whether a comma lies directly between the two."""
        depth, has_comma = 0, False
        for index in range(opening, len(self.tokens)):
            kind = self.tokens[index][0]
            depth += (kind in ("(", "[", "{")) - (kind in (")", "]", "}"))
            has_comma |= depth == 1 and kind == ","
            if not depth:
                return self.tokens[index + 1][0], has_comma
            if kind == ":-" or depth > MAX_NESTING:
                break
        return "<end>", has_comma

    def _unescape(self, letter: str, token: Token) -> str:
        if letter not in _ESCAPES and not self.legacy:
            advice = f"help: for a backslash, write `\\\\{letter}`"
            self.report.error(place_of(token), f"unknown escape `\\{letter}` in this string", advice)
        return _ESCAPES.get(letter, f"\\{letter}")


def _number(token: Token) -> Constant:
    _, text, start, end = token
    if len(text) > _LONGEST_INTEGER and "." not in text:
        raise LocatedError(place_of(token), "this number is too long")
    if text.isdigit():
        return Constant("integer", int(text), start, end)
    if text[-1] == "u" or text.startswith(("0x", "0b")):
        digits = text.removesuffix("u")
        value = int(digits, 10 if digits.isdigit() else 0)
        return Constant("unsigned" if text[-1] == "u" else "integer", value, start, end)
    if text.count(".") < 3:
        return Constant("float", float(text), start, end)
    parts = text.split(".")
    if any(len(part) > 3 or int(part) > 255 for part in parts):
        raise LocatedError(place_of(token), "each part of an IPv4 address is at most 255")
    return Constant("integer", int.from_bytes(bytes(map(int, parts)), signed=True), start, end)
