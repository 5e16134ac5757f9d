"""The integer expressions of `#if`, with C's operators and precedence."""

import operator
import re
from collections.abc import Callable

from analyzer.datalog.diagnostics import LocatedError
from analyzer.datalog.limits import MAX_NESTING
from analyzer.datalog.source import Place

_WORD_BITS = 64
_LEVELS = ("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
_PRECEDENCE = {symbol: level for level, symbols in enumerate(_LEVELS, 1) for symbol in symbols.split()}


def _divide(left: int, right: int) -> int:
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


_UNARY: dict[str, Callable[[int], int]] = {"!": operator.not_, "~": operator.inv, "-": operator.neg, "+": operator.pos}
_BINARY: dict[str, Callable[[int, int], int]] = {
    "||": lambda left, right: bool(left or right),
    "&&": lambda left, right: bool(left and right),
    "|": operator.or_,
    "^": operator.xor,
    "&": operator.and_,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
    "<<": lambda left, right: left << right % _WORD_BITS,
    ">>": lambda left, right: left >> right % _WORD_BITS,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "%": lambda left, right: left - right * _divide(left, right),
}


def condition_holds(text: str, directive: Place) -> bool:
    """Evaluate a condition whose macros are expanded. A name that is left counts as 0."""
    condition = _Condition(text, directive)
    value = condition.choice(0, is_live=True)
    condition.expect("")
    return bool(value)


class _Condition:
    """`is_live` is false in an operand that C would skip, where dividing by zero is no error."""

    def __init__(self, text: str, directive: Place) -> None:
        self._words = ["", *reversed(re.findall(r"\w+|&&|\|\||<<|>>|[<>=!]=|\S", text))]
        self._directive = directive

    def expect(self, word: str) -> None:
        if self._words[-1] != word:
            raise self._unexpected()
        self._words.pop()

    def choice(self, depth: int, is_live: bool) -> int:
        value = self._binary(1, depth, is_live)
        if self._words[-1] != "?":
            return value
        self._words.pop()
        if_true = self.choice(depth + 1, is_live and bool(value))
        self.expect(":")
        if_false = self.choice(depth + 1, is_live and not value)
        return if_true if value else if_false

    def _binary(self, lowest: int, depth: int, is_live: bool) -> int:
        left = self._operand(depth, is_live)
        while (level := _PRECEDENCE.get(self._words[-1], 0)) >= lowest:
            symbol = self._words.pop()
            is_decided = symbol == ("||" if left else "&&")
            right = self._binary(level + 1, depth + 1, is_live and not is_decided)
            if right or symbol not in "/%":
                half = 1 << (_WORD_BITS - 1)
                left = (_BINARY[symbol](left, right) + half) % (2 * half) - half
            elif is_live:
                raise LocatedError(self._directive, "division by zero in this condition")
        return left

    def _operand(self, depth: int, is_live: bool) -> int:
        if depth > MAX_NESTING:
            raise LocatedError(self._directive, f"this condition is nested more than {MAX_NESTING} deep")
        word = self._words[-1]
        if word in _UNARY:
            return _UNARY[self._words.pop()](self._operand(depth + 1, is_live))
        if word == "(":
            self._words.pop()
            value = self.choice(depth + 1, is_live)
            self.expect(")")
            return value
        digits = word.rstrip("uUlL")
        try:
            value = 0 if word.isidentifier() else int(digits, 8 if digits.isdigit() and digits[0] == "0" else 0)
        except ValueError:
            raise self._unexpected() from None
        self._words.pop()
        return value

    def _unexpected(self) -> LocatedError:
        word = self._words[-1]
        return LocatedError(
            self._directive, f"unexpected `{word}` in this condition" if word else "this condition is incomplete"
        )
