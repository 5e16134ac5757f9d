"""Files to one stream of tokens: includes, conditionals and macros, with no C preprocessor installed."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.includes import Included, IncludePath
from analyzer.datalog.limits import MAX_INCLUDE_DEPTH, MAX_INCLUDES
from analyzer.datalog.read.lexer import Token, is_word, place_of, scan_directive, spell, tokenize
from analyzer.datalog.read.macros import Macros
from analyzer.datalog.source import Place, Source, read_text
from analyzer.errors import AnalyzerError

_PREDEFINED = {"__SOUFFLE__": "1", "RAM_DOMAIN_SIZE": "32"}
_COMMENT_ADVICE = "help: a comment starts with `//`"
_CONTROL_KINDS = frozenset({"<directive>", ".include", ".once"})


class TokenStream(NamedTuple):
    """`sentences` and `expanded` are keyed by the start of a token."""

    tokens: list[Token]
    sentences: Mapping[int, str]
    expanded: set[int]


class _Conditional(NamedTuple):
    opening: Place
    is_active: bool
    is_settled: bool
    has_else: bool = False


def preprocess(
    source: Source, path: Path | None, include_path: IncludePath, macros: Mapping[str, str], report: Report
) -> TokenStream:
    """Raises ProgramError at the first fault, since what follows a lost file or macro would only mislead."""
    preprocessor = _Preprocessor(include_path, report)
    try:
        for name, value in {**_PREDEFINED, **macros}.items():
            line = report.sources.add("<command line>", f"#define {name} {value}")
            directive = ("<directive>", line.text, line.base, line.base + len(line.text))
            preprocessor.macros.define(scan_directive(directive)[1:], place_of(directive))
        preprocessor.read(source, path, 0)
    except LocatedError as error:
        report.add(error)
    report.raise_errors()
    tokens = _without_annotations(preprocessor.tokens, preprocessor.sentences, report)
    return TokenStream(tokens, preprocessor.sentences, preprocessor.macros.expanded)


class _Preprocessor:
    def __init__(self, include_path: IncludePath, report: Report) -> None:
        self.tokens: list[Token] = []
        self.sentences: dict[int, str] = {}
        self.macros = Macros(report.sources)
        self._include_path = include_path
        self._report = report
        self._files: dict[str, tuple[str, Source, list[Token]]] = {}
        self._passed_once: set[tuple[str, int]] = set()
        self._includes = 0

    def read(self, source: Source, path: Path | None, depth: int, tokens: list[Token] | None = None) -> None:
        if tokens is None:
            tokens = tokenize(source, self.sentences)
        conditionals: list[_Conditional] = []
        done = 0
        for index in [index for index, token in enumerate(tokens) if token[0] in _CONTROL_KINDS]:
            if index < done:
                continue
            token = tokens[index]
            is_active = not conditionals or conditionals[-1].is_active
            if is_active:
                self.tokens += self.macros.expand(tokens[done:index])
            done = index + 1
            words = scan_directive(token) if token[0] == "<directive>" else []
            if token[0] == "<directive>" and index and not self._starts_line(token, tokens[index - 1]):
                if is_active:
                    raise LocatedError(place_of(token), "a `#` directive must start its line", _COMMENT_ADVICE)
                continue
            if token[0] == "<directive>" and self._branch(words, place_of(token), conditionals):
                continue
            if not is_active:
                continue
            if token[0] == ".once" or [word[1] for word in words] == ["pragma", "once"]:
                once = (os.path.realpath(path or source.name), index)
                if once in self._passed_once:
                    return
                self._passed_once.add(once)
            elif token[0] == ".include":
                done += 1
                self._include(tokens[index + 1 : done], place_of(token), path, depth)
            elif words:
                self._obey(words, place_of(token), path, depth)
        if conditionals:
            raise LocatedError(conditionals[-1].opening, "this conditional has no `#endif`")
        self.tokens += self.macros.expand(tokens[done:])

    def _starts_line(self, token: Token, previous: Token) -> bool:
        return "\n" in self._report.sources.text(Place(previous[3], token[2]))

    def _branch(self, words: list[Token], place: Place, conditionals: list[_Conditional]) -> bool:
        """Follow `#if` and its relatives. Returns whether the directive was one of them."""
        name = words[0][1] if words else ""
        if name in ("if", "ifdef", "ifndef"):
            is_reached = not conditionals or conditionals[-1].is_active
            holds = is_reached and self._holds(name, words[1:], place)
            conditionals.append(_Conditional(place, holds, holds or not is_reached))
            return True
        if name not in ("elif", "else", "endif"):
            return False
        if not conditionals:
            raise LocatedError(place, f"`#{name}` has no `#if`")
        current = conditionals.pop()
        if name != "endif":
            if current.has_else:
                raise LocatedError(place, f"`#{name}` comes after `#else`")
            holds = not current.is_settled and (name == "else" or self._holds(name, words[1:], place))
            conditionals.append(_Conditional(current.opening, holds, holds or current.is_settled, name == "else"))
        return True

    def _holds(self, name: str, words: list[Token], place: Place) -> bool:
        if name in ("ifdef", "ifndef"):
            return (_macro_name(words, name, place) in self.macros.defined) == (name == "ifdef")
        from analyzer.datalog.read.conditions import condition_holds

        resolved: list[Token] = []
        pending = words[::-1]
        while pending:
            word = pending.pop()
            if word[1] == "defined":
                has_parentheses = len(pending) >= 3 and (pending[-1][0], pending[-3][0]) == ("(", ")")
                operand = pending[-2:-1] if has_parentheses else pending[-1:]
                del pending[-3 if has_parentheses else -1 :]
                is_defined = _macro_name(operand, name, place) in self.macros.defined
                word = ("<number>", str(int(is_defined)), word[2], word[3])
            resolved.append(word)
        return condition_holds(spell(self.macros.expand(resolved, relocate=False)), place)

    def _obey(self, words: list[Token], place: Place, path: Path | None, depth: int) -> None:
        (kind, name, _, _), *rest = words
        if name == "define":
            self.macros.define(rest, place)
        elif name == "undef":
            self.macros.defined.pop(_macro_name(rest, name, place), None)
        elif name == "include":
            is_literal = bool(rest) and rest[0][0] == "<"
            self._include(rest if is_literal else self.macros.expand(rest, relocate=False), place, path, depth)
        elif name == "error":
            self._report.error(place, spell(rest) or "`#error`")
        elif name == "warning":
            self._report.warn(place, spell(rest) or "`#warning`")
        elif name not in ("pragma", "line") and kind != "<number>":
            self._report.error(place, f"unknown directive `#{name}`", _COMMENT_ADVICE)

    def _include(self, words: list[Token], place: Place, includer: Path | None, depth: int) -> None:
        quoted = spell(words)
        if len(quoted) < 3 or quoted[0] + quoted[-1] not in ('""', "<>"):
            raise LocatedError(place, "expected the name of a file to include, in double quotes")
        place = Place(place.start, max(place.end, words[-1][3]) if words[-1][2] > place.start else place.end)
        self._includes += 1
        if depth >= MAX_INCLUDE_DEPTH:
            advice = "help: if a file includes itself, start it with `.once`"
            raise LocatedError(place, f"includes are nested more than {MAX_INCLUDE_DEPTH} deep", advice)
        if self._includes > MAX_INCLUDES:
            raise LocatedError(place, f"files are included more than {MAX_INCLUDES:,} times")
        name = quoted[1:-1]
        folders = [includer.parent if includer else self._include_path.start, *self._include_path.folders]
        path = self._include_path.find(folders[0], name)
        if path is None and not self._include_path.allows(folders[0] / name):
            note = "note: a pack may include only .dl files of its own folder, of its project or of the toolkit"
            raise LocatedError(place, f"cannot include `{name}`", note)
        if path is None:
            searched = ", ".join(map(str, folders))
            self._report.error(
                place, f"cannot find `{name}`", f"note: looked in {searched}", "help: `-I` adds a folder"
            )
            return
        identity = os.path.realpath(path)
        if identity not in self._files:
            try:
                text = read_text(path)
            except AnalyzerError as error:
                raise LocatedError(place, str(error)) from None
            source = self._report.sources.add(os.path.normpath(path), text)
            self._files[identity] = text, source, tokenize(source, self.sentences)
        text, source, tokens = self._files[identity]
        self._include_path.notify(Included(folders[0], name, path, text))
        self.read(source, path, depth + 1, tokens)


def _macro_name(words: list[Token], directive: str, place: Place) -> str:
    if not words or not is_word(words[0]):
        raise LocatedError(place, f"`#{directive}` needs the name of a macro")
    return words[0][1]


def _without_annotations(tokens: list[Token], sentences: dict[int, str], report: Report) -> list[Token]:
    """Drop each `@[...]`: annotations are for other tools."""
    if {"@[", "@!["}.isdisjoint([token[0] for token in tokens]):
        return tokens
    kept = []
    opening = tokens[0]
    depth = 0
    for index, token in enumerate(tokens):
        if token[0] in ("@[", "@![") or (depth and token[0] == "["):
            opening = opening if depth else token
            depth += 1
        elif not depth:
            kept.append(token)
        elif token[0] == "]":
            depth -= 1
            if not depth and opening[2] in sentences and index + 1 < len(tokens):
                sentences.setdefault(tokens[index + 1][2], sentences[opening[2]])
    if depth:
        report.error(place_of(opening), "this annotation has no closing `]`")
    return kept
