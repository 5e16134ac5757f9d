"""One template in, its tables out. Jinja's and Django's tags are read alike, and so are Tornado's."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from ..python.tables import Fault
from .expressions import Expressions
from .markup import Markup
from .nodes import Nodes, Row
from .tokens import Piece, TemplateError, pieces

TEMPLATE_FOLDER = re.compile(r"(.*[-_])?(templates?|jinja2?|tmpl)([-_].*)?")
_ESCAPING = {"on": "on", "true": "on", "True": "on", "off": "off", "false": "off", "False": "off", "None": "off"}
# They print nothing of the data, or only what they have escaped themselves.
_SILENT_TAGS = frozenset({"elif", "else", "empty", "load", "url", "static", "csrf_token", "now", "pluralize", "plural"})
_TRANSLATING_TAGS = ("trans", "blocktrans", "blocktranslate")
# These are open until their own end tag.
_MUST_END = frozenset({"if", "for", "block", "macro", "with", "call", "filter"})


@dataclass(frozen=True, slots=True)
class TemplateFacts:
    """`uses` are the names of the templates that this one includes, extends or imports."""

    tables: Mapping[str, Sequence[Row]]
    uses: Sequence[str]
    fault: Fault | None


@dataclass(slots=True)
class _Frame:
    """A tag that is still open. `detail` is a block's name, a filter's, or the escaping."""

    tag: str
    start: int
    detail: str = ""
    calls_super: bool = False


def extract_file(source: str, file: str, path: Sequence[str]) -> TemplateFacts:
    nodes = Nodes(source, file, file, file)
    for first in range(len(path)):
        is_usual = first > 0 and TEMPLATE_FOLDER.fullmatch(path[first - 1])
        nodes.emit("name", file, "/".join(path[first:]), int(bool(is_usual)))
    return _Reader(nodes).read(source)


def extract_string(source: str, variable: str, number: int) -> TemplateFacts:
    return _Reader(Nodes(source, variable, "", f"<template {number}>")).read(source)


class _Reader:
    def __init__(self, nodes: Nodes) -> None:
        self._nodes = nodes
        self._markup = Markup()
        self._frames: list[_Frame] = []
        self._uses: list[str] = []
        self._parents: list[str] = []
        self._errors: list[TemplateError] = []
        self._tags: dict[str, Callable[[Expressions, Piece], None]] = {
            "autoescape": self._autoescape,
            "block": self._block,
            "call": self._call,
            "extends": self._use,
            "filter": self._filter,
            "firstof": self._first_of,
            "for": self._for,
            "from": self._import,
            "if": lambda _, piece: self._open(piece),
            "import": self._import,
            "include": self._use,
            "macro": self._macro,
            "raw": lambda cursor, piece: self._print(cursor.sequence(), piece, "off"),
            "set": self._set,
            "with": self._with,
            **dict.fromkeys(_TRANSLATING_TAGS, self._translate),
        }

    def read(self, source: str) -> TemplateFacts:
        nodes = self._nodes
        try:
            for piece in pieces(source):
                if piece.kind == "text":
                    self._markup.feed(source[piece.start : piece.end])
                else:
                    self._read_tag(piece)
        except TemplateError as error:
            self._errors.append(error)
        unended = [frame for frame in self._frames if frame.tag in _MUST_END]
        self._errors += [TemplateError(f"`{frame.tag}` has no `end{frame.tag}`", frame.start) for frame in unended]
        # A parent is rendered after all that its child has set.
        for site in self._parents:
            self._pass_names(site, {})
        if self._markup.has_tags:
            nodes.emit("has_markup", nodes.template)
        faults = (Fault(error.reason, nodes.position(error.offset)[0]) for error in self._errors)
        return TemplateFacts(nodes.tables, self._uses, next(faults, None))

    def _read_tag(self, piece: Piece) -> None:
        cursor = Expressions(self._nodes, piece)
        try:
            if piece.kind == "output":
                self._output(cursor, piece)
            elif (tag := cursor.name().text).startswith("end"):
                self._close(tag.removeprefix("end"))
            elif tag not in _SILENT_TAGS:
                self._tags.get(tag, self._other_tag)(cursor, piece)
        except TemplateError as error:
            self._errors.append(error)
        except RecursionError:
            self._errors.append(TemplateError("an expression nests too deeply", piece.start))

    def _open(self, piece: Piece, detail: str = "") -> None:
        self._frames.append(_Frame(piece.tokens[0].text, piece.start, detail))
        self._nodes.names = self._nodes.names.new_child()

    def _close(self, tag: str) -> None:
        """An end tag that matches nothing belongs to a tag that was not known to have one."""
        depth = next((n for n, frame in enumerate(reversed(self._frames), 1) if tag in ("", frame.tag)), 0)
        nodes = self._nodes
        for _ in range(depth):
            frame, bound = self._frames.pop(), nodes.names.maps[0]
            nodes.names = nodes.names.parents
            if frame.tag == "block" and not frame.calls_super:
                nodes.emit("replaces", nodes.template, frame.detail)
            for name, node in bound.items() if frame.tag == "if" else ():
                nodes.names[name] = self._either(node, nodes.named(name, frame.start, frame.start), frame.start)

    def _either(self, one: str, other: str, at: int) -> str:
        return self._nodes.made_of([one, other], at, at)

    @property
    def _escaping(self) -> str:
        return next((frame.detail for frame in reversed(self._frames) if frame.tag == "autoescape"), "default")

    def _output(self, cursor: Expressions, piece: Piece) -> None:
        if any(token.text == "super" for token in piece.tokens):
            for frame in self._frames:
                frame.calls_super = True
        value = cursor.sequence()
        while cursor.next.kind == "text":
            cursor.sequence()
        self._print(value, piece)
        if not cursor.is_done:
            raise cursor.error("`}}`")

    def _print(self, value: str, piece: Piece, escaping: str = "") -> None:
        nodes = self._nodes
        for frame in (each for each in reversed(self._frames) if each.tag == "filter"):
            nodes.emit("filter", filtered := nodes.new(piece.start, piece.end), frame.detail, value)
            value = filtered
        output = nodes.new(piece.start, piece.end)
        nodes.emit("output", output, value, self._markup.place, escaping or self._escaping)
        self._note_blocks(output)

    def _note_blocks(self, node: str) -> None:
        for frame in (each for each in self._frames if each.tag == "block"):
            self._nodes.emit("in_block", node, frame.detail)

    def _autoescape(self, cursor: Expressions, piece: Piece) -> None:
        self._open(piece, _ESCAPING.get(cursor.next.text, "default"))

    def _block(self, cursor: Expressions, piece: Piece) -> None:
        words = [token for token in piece.tokens[1:] if token.text not in ("scoped", "required")]
        self._open(piece, "".join(token.text for token in words) or cursor.next.text)

    def _filter(self, cursor: Expressions, piece: Piece) -> None:
        self._open(piece, cursor.next.text)

    def _first_of(self, cursor: Expressions, piece: Piece) -> None:
        values = []
        while not cursor.is_done and cursor.next.text != "as":
            values.append(cursor.operand())
        value = self._nodes.made_of(values, piece.start, piece.end)
        if cursor.take("as"):
            self._nodes.names[cursor.name().text] = value
        else:
            self._print(value, piece)

    def _targets(self, cursor: Expressions) -> list[str]:
        names = []
        while not cursor.is_done and cursor.next.text not in ("in", "=", "|"):
            if not cursor.take("(", ")", ","):
                names.append(cursor.name().text)
                while cursor.take("."):
                    cursor.name()
        return names

    def _bind(self, names: list[str], value: str, piece: Piece) -> None:
        nodes = self._nodes
        for position, name in enumerate(names):
            node = value
            if len(names) > 1:
                nodes.emit("unpacked", node := nodes.new(piece.start, piece.end), value, position)
            nodes.names[name] = node

    def _for(self, cursor: Expressions, piece: Piece) -> None:
        self._open(piece)
        names = self._targets(cursor)
        cursor.expect("in")
        self._nodes.emit("item", item := self._nodes.new(piece.start, piece.end), cursor.operation())
        self._bind(names, item, piece)

    def _set(self, cursor: Expressions, piece: Piece) -> None:
        names = self._targets(cursor)
        # Without a value it captures a body, whose outputs are judged where they stand.
        value = cursor.sequence() if cursor.take("=") else self._nodes.new(piece.start, piece.end)
        bound = self._nodes.names.maps[0]
        earlier = {name: bound[name] for name in names if name in bound}
        self._bind(names, value, piece)
        # It may be in another branch of the same `if`.
        for name in earlier if self._frames and self._frames[-1].tag == "if" else ():
            bound[name] = self._either(bound[name], earlier[name], piece.start)

    def _assignments(self, cursor: Expressions) -> dict[str, str]:
        """`a=b c=d`, `a=b, c=d` or `b as a`, among words such as `with` and `trimmed`."""
        bound = {}
        while not cursor.is_done:
            if name := cursor.keyword():
                bound[name] = cursor.expression()
            elif not cursor.take(",", "with", "and", "count"):
                value = cursor.operand()
                if cursor.take("as"):
                    bound[cursor.name().text] = value
        return bound

    def _with(self, cursor: Expressions, piece: Piece) -> None:
        self._open(piece)
        self._nodes.names.update(self._assignments(cursor))

    def _translate(self, cursor: Expressions, piece: Piece) -> None:
        """Django's `trans` has no body, and Jinja's has one."""
        if piece.tokens[0].text == "trans" and not cursor.is_at_keyword:
            self._other_tag(cursor, piece)
        else:
            self._with(cursor, piece)

    def _macro(self, cursor: Expressions, piece: Piece) -> None:
        nodes, name = self._nodes, cursor.next.text
        nodes.emit("macro", macro := nodes.new(piece.start, piece.end), nodes.template, name)
        nodes.names[name] = macro
        self._open(piece)
        cursor.name()
        self._parameters(cursor, macro)

    def _parameters(self, cursor: Expressions, macro: str) -> None:
        nodes, position = self._nodes, 0
        cursor.expect("(")
        while not cursor.take(")"):
            name = cursor.name()
            node = nodes.made_of([cursor.expression()] if cursor.take("=") else [], name.start, name.end)
            nodes.names[name.text] = node
            nodes.emit("parameter", macro, str(position), node)
            nodes.emit("parameter", macro, name.text, node)
            position += 1
            cursor.take(",")

    def _call(self, cursor: Expressions, piece: Piece) -> None:
        self._open(piece)
        if cursor.next.text == "(":
            self._parameters(cursor, self._nodes.new(piece.start, piece.end))
        cursor.expression()

    def _name_templates(self, cursor: Expressions, piece: Piece, verb: str) -> str:
        cursor.expression()
        site = self._nodes.new(piece.start, piece.end)
        for name in cursor.texts:
            self._nodes.emit("use", site, verb, _plain(name), self._escaping)
            self._uses.append(_plain(name))
        return site

    def _use(self, cursor: Expressions, piece: Piece) -> None:
        verb = piece.tokens[0].text
        site = self._name_templates(cursor, piece, verb)
        if verb == "extends":
            self._parents.append(site)
            return
        self._note_blocks(site)
        given = self._assignments(cursor)
        if any(token.text in ("only", "without") for token in piece.tokens[-2:]):
            self._nodes.emit("only", site)
            for name, value in given.items():
                self._nodes.emit("passes", site, name, value)
        else:
            self._pass_names(site, given)

    def _pass_names(self, site: str, given: Mapping[str, str]) -> None:
        for name, value in {**self._nodes.names, **given}.items():
            self._nodes.emit("passes", site, name, value)

    def _import(self, cursor: Expressions, piece: Piece) -> None:
        nodes = self._nodes
        site = self._name_templates(cursor, piece, "import")
        if [token.text for token in piece.tokens[-2:]] != ["with", "context"]:
            nodes.emit("only", site)
        is_whole = not cursor.take("import")
        while not cursor.is_done and cursor.next.text not in ("with", "without"):
            member = "" if is_whole else cursor.name().text
            name = cursor.name().text if cursor.take("as") else member
            if not name:
                raise cursor.error("`as`")
            nodes.names[name] = node = nodes.new(piece.start, piece.end)
            for other in cursor.texts:
                nodes.emit("import", node, _plain(other), member)
            cursor.take(",")

    def _other_tag(self, cursor: Expressions, piece: Piece) -> None:
        """Such a tag may have any syntax, so what is no list of arguments is no fault."""
        arguments: list[tuple[str, str]] = []
        with suppress(TemplateError):
            while not cursor.is_done and cursor.next.text != "as":
                arguments.append((cursor.keyword() or str(len(arguments)), cursor.operand()))
        node = cursor.with_arguments(arguments, piece.start)
        self._nodes.emit("tag", node, piece.tokens[0].text)
        if cursor.take("as") and cursor.next.kind == "name":
            self._nodes.names[cursor.name().text] = node


def _plain(name: str) -> str:
    """A relative name is looked up by its end."""
    return re.sub(r"^(\.{0,2}/)+", "", name)
