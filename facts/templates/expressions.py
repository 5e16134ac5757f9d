"""The expressions of both languages, read by one grammar. Only where values go is kept, so operators have no ranks."""

from __future__ import annotations

from collections.abc import Iterator

from .nodes import Nodes
from .tokens import Piece, TemplateError, Token

_JOINING = frozenset({"+", "~", "%", "*", "or", "and"})
_ARITHMETIC = frozenset({"-", "/", "//", "**"})
_COMPARING = frozenset({"==", "!=", "<", ">", "<=", ">=", "in", "is", "not"})
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class Expressions:
    """A cursor in the tokens of one tag."""

    def __init__(self, nodes: Nodes, piece: Piece) -> None:
        self._nodes = nodes
        self._tokens = [*piece.tokens, Token("end", "", piece.end, piece.end)]
        self._at = 0
        self._brackets = 0
        # The strings read so far, which are the candidates where a template is named.
        self.texts: list[str] = []

    @property
    def next(self) -> Token:
        return self._tokens[self._at]

    @property
    def is_done(self) -> bool:
        return self.next.kind == "end"

    @property
    def is_at_keyword(self) -> bool:
        return self.next.kind == "name" and self._tokens[self._at + 1].text == "="

    def take(self, *texts: str) -> bool:
        if is_there := self.next.text in texts:
            self._at += 1
        return is_there

    def expect(self, text: str) -> None:
        if not self.take(text):
            raise self.error(f"`{text}`")

    def name(self) -> Token:
        if self.next.kind != "name":
            raise self.error("a name")
        self._at += 1
        return self._tokens[self._at - 1]

    def error(self, expected: str) -> TemplateError:
        found = "the end of the tag" if self.is_done else f"`{self.next.text[:20]}`"
        return TemplateError(f"expected {expected}, not {found}", self.next.start)

    def expression(self) -> str:
        start, value = self.next.start, self.operation()
        while self.take("if"):
            self.operation()
            value = self._made_of([value, self.expression()] if self.take("else") else [value], start)
        return value

    def sequence(self) -> str:
        start, values = self.next.start, [self.expression()]
        while self.take(",") and not self.is_done:
            values.append(self.expression())
        return values[0] if len(values) == 1 else self._made_of(values, start)

    def operation(self) -> str:
        start, parts = self.next.start, [self.operand()]
        is_alone, kept = True, 0
        while (operator := self.next.text) in _JOINING or operator in _ARITHMETIC or operator in _COMPARING:
            self._at += 1
            is_alone = False
            if operator in _COMPARING:
                self.take("in", "not")
            operand = self.operand()
            if operator == "is" and (self.next.kind == "text" or self.next.text.isdigit() or self._is_test_argument()):
                self.operand()
            # What is compared or subtracted gives no text, back to the last `and` or `or`.
            if operator in ("and", "or"):
                kept = len(parts)
            parts = [*parts, operand] if operator in _JOINING else parts[:kept]
        return parts[0] if is_alone else self._made_of(parts, start)

    def operand(self) -> str:
        start = self.next.start
        if self.take("not", "-", "+"):
            self.operand()
            return self._made_of([], start)
        value = self._primary()
        while True:
            if self.take("."):
                value = self._attribute(value, self.name().text, start)
            elif self.take("|"):
                value = self.filtered(value, start)
            elif self.next.text in ("[", "("):
                value = self._subscript(value, start) if self.take("[") else self._call(value, start)
            else:
                return value

    def filtered(self, value: str, start: int) -> str:
        name = self.name().text
        arguments: list[tuple[str, str]] = []
        if self.next.text == "(":
            arguments = self._arguments()
        elif not self._brackets and self.take(":"):
            self.take("-")
            argument_start, argument = self.next.start, self._primary()
            if self.next.text == "(":
                argument = self._call(argument, argument_start)
            while self.take("."):
                argument = self._attribute(argument, self.name().text, argument_start)
            arguments = [("0", argument)]
        self._nodes.emit("filter", node := self.with_arguments(arguments, start), name, value)
        return node

    def with_arguments(self, arguments: list[tuple[str, str]], start: int) -> str:
        node = self._made_of([], start)
        for slot, value in arguments:
            self._nodes.emit("argument", node, slot, value)
        return node

    def keyword(self) -> str:
        """The name before a `=`, or "" if there is none."""
        if not self.is_at_keyword:
            return ""
        self._at += 2
        return self._tokens[self._at - 2].text

    def _is_test_argument(self) -> bool:
        return self.next.kind == "name" and self.next.text not in ("if", "else", "for", *_JOINING, *_COMPARING)

    def _made_of(self, parts: list[str], start: int) -> str:
        return self._nodes.made_of(parts, start, self._tokens[self._at - 1].end)

    def _primary(self) -> str:
        token = self.next
        if token.text in _CLOSERS:
            return self._made_of([value for _, value in self._arguments()], token.start)
        if token.kind not in ("name", "text"):
            raise self.error("a value")
        self._at += 1
        if token.kind == "name" and not token.text[0].isdigit():
            return self._nodes.named(token.text, token.start, token.end)
        node = self._made_of([], token.start)
        self._nodes.literals[node] = token.text[1:-1] if token.kind == "text" else token.text
        self.texts += [token.text[1:-1]] * (token.kind == "text")
        return node

    def _attribute(self, base: str, name: str, start: int) -> str:
        self._nodes.emit("attribute", node := self._made_of([], start), base, name)
        return node

    def _subscript(self, base: str, start: int) -> str:
        first = self._at
        keys = [value for _, value in self._inside("]")]
        if any(token.text == ":" for token in self._tokens[first : self._at]):
            return self._made_of([base], start)
        if len(keys) == 1 and keys[0] in self._nodes.literals:
            return self._attribute(base, self._nodes.literals[keys[0]], start)
        self._nodes.emit("item", node := self._made_of([], start), base)
        return node

    def _call(self, callee: str, start: int) -> str:
        is_lookup = self._tokens[self._at - 1].text == "get" and self._tokens[self._at - 2].text == "."
        arguments = self._arguments()
        if is_lookup and arguments and arguments[0][1] in self._nodes.literals:
            base = next(row[1] for row in reversed(self._nodes.tables["template_attribute"]) if row[0] == callee)
            found = self._attribute(str(base), self._nodes.literals[arguments[0][1]], start)
            return self._made_of([found, *(value for _, value in arguments[1:])], start)
        self._nodes.emit("call", node := self.with_arguments(arguments, start), callee)
        return node

    def _arguments(self) -> list[tuple[str, str]]:
        self._at += 1
        return list(self._inside(_CLOSERS[self._tokens[self._at - 1].text]))

    def _inside(self, closer: str) -> Iterator[tuple[str, str]]:
        """The values up to a closing bracket, each with its keyword or position."""
        self._brackets += 1
        position = 0
        while not self.take(closer):
            if not self.take(",", ":", "*", "**", "for"):
                keyword = self.keyword()
                yield keyword or str(position), self.expression()
                position += not keyword
        self._brackets -= 1
