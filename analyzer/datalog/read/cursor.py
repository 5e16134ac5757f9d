"""The parser's place in the tokens, and the wording of syntax errors."""

from collections.abc import Callable
from typing import TypeVar

from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.limits import MAX_NESTING
from analyzer.datalog.read.lexer import RESERVED_WORDS, Token, place_of
from analyzer.datalog.read.syntax import Name
from analyzer.datalog.source import Place

_Item = TypeVar("_Item")


class Cursor:
    def __init__(self, tokens: list[Token], report: Report, *, legacy: bool) -> None:
        end = tokens[-1][3] if tokens else 0
        # Three ends, so that looking ahead never runs off the list.
        self.tokens = [*tokens, *[("<end>", "", end, end)] * 3]
        self.index = 0
        self.kind = self.tokens[0][0]
        self.depth = 0
        self.report = report
        self.legacy = legacy

    @property
    def token(self) -> Token:
        return self.tokens[self.index]

    @property
    def end(self) -> int:
        """Where the last token taken ends."""
        return self.tokens[self.index - 1][3]

    def peek(self, distance: int = 1) -> str:
        return self.tokens[self.index + distance][0]

    def take(self) -> Token:
        index = self.index = self.index + 1
        self.kind = self.tokens[index][0]
        return self.tokens[index - 1]

    def accept(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self.take()
        return True

    def expect(self, kind: str, wanted: str = "") -> Token:
        if self.kind != kind:
            raise self.unexpected(wanted or f"`{kind}`")
        return self.take()

    def name(self, wanted: str = "a name") -> Name:
        return Name(*self.expect("<name>", wanted)[1:])

    def qualified_name(self, wanted: str = "a name") -> Name:
        _, text, start, end = self.expect("<name>", wanted)
        while self.kind == "." and self.peek() == "<name>" and not self._dot_ends_statement():
            self.take()
            _, part, _, end = self.take()
            text += f".{part}"
        return Name(text, start, end)

    def separated(self, item: Callable[[], _Item], separator: str = ",") -> tuple[_Item, ...]:
        items = [item()]
        while self.kind == separator:
            self.take()
            items.append(item())
        return tuple(items)

    def enclosed(self, opening: str, item: Callable[[], _Item], closing: str) -> tuple[_Item, ...]:
        self.expect(opening)
        items = () if self.kind == closing else self.separated(item)
        self.expect(closing, f"`,` or `{closing}`")
        return items

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise too_deep(place_of(self.token))

    def outdated(self, token: Token, replacement: str) -> None:
        if not self.legacy:
            advice = f"help: write {replacement}, or pass `--legacy`"
            self.report.warn(place_of(token), f"`{token[1]}` is outdated here", advice)

    def unexpected(self, wanted: str) -> LocatedError:
        kind, text, start, end = self.token
        place = Place(start, end)
        if kind == "<invalid>":
            return LocatedError(place, _invalid_text(text))
        found = f"`{text}`" if text else "the end of the text"
        notes = []
        if kind in RESERVED_WORDS and wanted.startswith(("a ", "the ")):
            notes.append(f"note: `{text}` is a reserved word")
        elif "`.`" in wanted and self.index and self.report.sources.starts_line(start):
            # The period belongs at the end of the line before, so point there.
            place = Place(self.end, self.end + 1)
        return LocatedError(place, f"expected {wanted}, found {found}", *notes)

    def _dot_ends_statement(self) -> bool:
        following = self.tokens[self.index + 1][2]
        return following > self.token[3] and self.report.sources.starts_line(following)


def too_deep(place: Place) -> LocatedError:
    return LocatedError(place, f"this is nested more than {MAX_NESTING} deep")


def _invalid_text(text: str) -> str:
    if text.startswith('"'):
        return "this string has no closing quote on its line"
    if text.startswith("/*"):
        return "this comment has no closing `*/`"
    if text in "'\u2018\u2019\u201c\u201d":
        return f'unexpected character `{text}`; strings are written between straight double quotes, as in "text"'
    return f"unexpected character `{text}`"
