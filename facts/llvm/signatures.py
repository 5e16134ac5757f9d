"""Reads the files that say what external functions do with pointers. docs/llvm.md describes the format."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple, NoReturn

from analyzer.facts.llvm.decoding import decoded
from analyzer.facts.llvm.names import demangled
from analyzer.facts.llvm.tables import InputError

VERSION = 1
MAX_TOKENS = 200
BUILT_IN_FILE = Path(__file__).with_name("runtime.signatures")
_ENTRY = re.compile(r'((?:"[^"]+"|[^\s,"():]+)(?:\s*,\s*(?:"[^"]+"|[^\s,"():]+))*)\s*\(([^()]*)\)\s*(?::(.*))?')
_NAME = re.compile(r'"([^"]+)"|([^\s,"]+)')
_TOKEN = re.compile(r"[$@]?[A-Za-z_]\w*|\d{1,8}|\S", re.ASCII)
_WORDS = ("return", "result", "new", "text", "opaque", "inside", "copy", "free")


class Term(NamedTuple):
    """A node of an effect. `detail` is a parameter's position, a number or a name."""

    operator: str
    operands: tuple[Term, ...] = ()
    detail: int | str = 0


@dataclass(frozen=True, slots=True)
class Signature:
    effects: tuple[Term, ...]
    is_users: bool


class Signatures:
    """A later file overrides an earlier one. Only a user's signature replaces a body."""

    def __init__(self) -> None:
        self._exact: dict[str, Signature] = {}
        self._patterns: list[tuple[str, Signature]] = []
        self.add(BUILT_IN_FILE.read_bytes(), is_users=False)

    def __len__(self) -> int:
        return len(self._exact) + len(self._patterns)

    def add(self, content: bytes, is_users: bool = True) -> None:
        lines = [
            (number, line.partition("#")[0].strip()) for number, line in enumerate(decoded(content).split("\n"), 1)
        ]
        entries = [(number, line) for number, line in lines if line]
        if entries and (version := re.fullmatch(r"version\s+(\S+)", entries[0][1])):
            if version[1] != str(VERSION):
                raise InputError(f"has version {version[1]}, and this release reads version {VERSION}", entries[0][0])
            del entries[0]
        for number, line in entries:
            if not (entry := _ENTRY.fullmatch(line)):
                raise InputError("expected `name(parameters): effects`, as in `xstrchr(s, c): return s`", number)
            signature = Signature(_Parser(entry[2], entry[3] or "", number).effects(), is_users)
            for quoted, plain in _NAME.findall(entry[1]):
                if "*" in plain:
                    self._patterns.insert(0, (plain, signature))
                else:
                    self._exact[quoted or plain] = signature

    def find(self, symbol: str, has_body: bool) -> Signature | None:
        """By the linker's name, or by the demangled one with or without its parameters."""
        source_name = demangled(symbol)
        found = [self._exact.get(name) for name in (symbol, source_name, source_name.partition("(")[0])]
        found += [
            each for pattern, each in self._patterns if (each.is_users or not has_body) and fnmatchcase(symbol, pattern)
        ]
        usable = [each for each in found if each and (each.is_users or not has_body)]
        return max(usable, key=lambda each: each.is_users, default=None)


class _Parser:
    def __init__(self, parameters: str, text: str, line: int) -> None:
        self._line = line
        self._parameters = [each.strip() for each in parameters.split(",") if parameters.strip()]
        self._tokens = _TOKEN.findall(text)[::-1]
        if len(self._tokens) > MAX_TOKENS:
            self._fail(f"a signature can have at most {MAX_TOKENS} words and signs")
        for position, name in enumerate(self._parameters):
            if name not in ("_", "...") and (
                not name.isidentifier() or name in (*_WORDS, *self._parameters[:position])
            ):
                self._fail(f"`{name}` cannot name a parameter: give each a plain name of its own, without a type")

    def effects(self) -> tuple[Term, ...]:
        effects = []
        while self._tokens:
            effects.append(self._effect())
            if self._tokens:
                self._expect(";")
        return tuple(effects)

    def _effect(self) -> Term:
        if self._take("return"):
            return Term("return", (self._value(),))
        if self._take("free"):
            return Term("free", self._arguments(1))
        if self._take("copy"):
            self._expect("(")
            to, _, source = self._value(), self._expect(","), self._value()
            size = self._size() if self._take(",") else Term("unknown")
            self._expect(")")
            return Term("copy", (to, source, size))
        term = self._value()
        if term.operator == "load" and self._take("="):
            return Term("store", (term.operands[0], self._value()))
        if term.operator != "call":
            self._fail("expected an effect: `return x`, `*p = x`, `copy(to, from)`, `free(p)` or a call")
        return term

    def _value(self) -> Term:
        term = self._factor()
        while self._tokens[-1:] in (["+"], ["-"]):
            sign = -1 if self._tokens.pop() == "-" else 1
            if not (distance := self._next("a number of bytes")).isdecimal():
                self._fail(f"expected a number of bytes, not `{distance}`")
            term = Term("offset", (term,), sign * int(distance))
        return term

    def _factor(self) -> Term:
        token = self._next("a value")
        if token == "*":
            return Term("load", (self._factor(),))
        if token == "new":
            size = Term("unknown")
            if self._take("("):
                size, _ = self._size(), self._expect(")")
            return Term("new", (size,))
        if token == "inside":
            return Term("inside", self._arguments(1))
        if token == "(":
            term, _ = self._value(), self._expect(")")
        elif token in ("result", "text", "opaque", "_"):
            term = Term(token)
        elif token[0] in "$@" and token[1:]:
            term = Term(token[0], detail=token[1:])
        else:
            term = self._parameter(token)
        return Term("call", (term, *self._arguments())) if self._tokens[-1:] == ["("] else term

    def _size(self) -> Term:
        token = self._next("a size")
        term = Term("number", detail=int(token)) if token.isdecimal() else self._parameter(token)
        return Term("product", (term, self._size())) if self._take("*") else term

    def _parameter(self, token: str) -> Term:
        if token not in self._parameters:
            self._fail(f"`{token}` is not a parameter" if token.isidentifier() else f"expected a value, not `{token}`")
        return Term("parameter", detail=self._parameters.index(token))

    def _arguments(self, count: int | None = None) -> tuple[Term, ...]:
        self._expect("(")
        arguments: list[Term] = []
        while not self._take(")"):
            if arguments:
                self._expect(",", ")")
            arguments.append(self._value())
        if count not in (None, len(arguments)):
            self._fail(f"expected {count} argument, not {len(arguments)}")
        return tuple(arguments)

    def _take(self, token: str) -> bool:
        is_there = self._tokens[-1:] == [token]
        if is_there:
            self._tokens.pop()
        return is_there

    def _next(self, wanted: str) -> str:
        if not self._tokens:
            self._fail(f"expected {wanted} at the end of the line")
        return str(self._tokens.pop())

    def _expect(self, *tokens: str) -> str:
        wanted = _either(tokens)
        if (found := self._next(wanted)) not in tokens:
            self._fail(f"expected {wanted}, not `{found}`")
        return found

    def _fail(self, reason: str) -> NoReturn:
        raise InputError(reason, self._line)


def _either(tokens: Sequence[str]) -> str:
    return " or ".join(f"`{token}`" for token in tokens)
