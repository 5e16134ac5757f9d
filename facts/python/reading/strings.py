"""String literals: plain, joined, formatted and template."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from .. import syntax
from .cursor import Cursor
from .nodes import cst

ReadExpression = Callable[[cst.BaseExpression], syntax.Expression]

_CONVERSIONS = {"s": "__str__", "r": "__repr__", "a": "__repr__"}
_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]{2})|(.))", re.DOTALL)
_RARE_ESCAPE = re.compile(r"\\(?:[NuU1-7]|0[0-7])")
_ESCAPED = dict(zip("\\'\"abfnrtv0", "\\'\"\a\b\f\n\r\t\v\0", strict=True)) | {"\n": ""}


def read_plain(cursor: Cursor, node: cst.SimpleString) -> syntax.Constant:
    literal = node.value
    start = cursor.take(literal)
    quoted = literal.lstrip("rRbBuU")
    prefix = literal[: -len(quoted)].lower()
    width = 3 if quoted.startswith(('"""', "'''")) else 1
    text = quoted[width:-width]
    value = text if "r" in prefix or "\\" not in text else _unescape(text)
    if "b" in prefix:
        return syntax.Constant(start, start, cursor.offset, "bytes", None, value)
    return syntax.Constant(start, start, cursor.offset, "str", None if "\\" in text else text, value)


def _unescape(text: str) -> str | None:
    if _RARE_ESCAPE.search(text):
        return None
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)) if found[1] else _ESCAPED.get(found[2], found[0]), text)


def read_joined(cursor: Cursor, runs: Sequence[cst.BaseExpression], read: ReadExpression) -> syntax.Expression:
    pieces: list[cst.BaseExpression] = []
    for node in runs:
        while isinstance(node, cst.ConcatenatedString):
            pieces.append(node.left)
            node = node.right
        pieces.append(node)

    starts: list[int] = []
    parts: list[str | syntax.Field] = []
    constants: list[syntax.Constant] = []
    for piece in pieces:
        if isinstance(piece, cst.SimpleString):
            constant = read_plain(cursor, piece)
            constants.append(constant)
            starts.append(constant.start)
            parts.append("\\" if constant.text is None else constant.text)
        elif isinstance(piece, cst.FormattedString | cst.TemplatedString):
            starts.append(cursor.take(piece.start))
            _read_parts(cursor, piece.parts, read, parts)
            cursor.take(piece.end)

    start = starts[0]
    if len(constants) < len(pieces):
        return syntax.FormattedText(start, start, cursor.offset, parts, isinstance(pieces[-1], cst.TemplatedString))
    texts = [constant.text for constant in constants if constant.text is not None]
    text = "".join(texts) if len(texts) == len(constants) else None
    values = [constant.value for constant in constants if constant.value is not None]
    value = "".join(values) if len(values) == len(constants) else None
    return syntax.Constant(start, start, cursor.offset, constants[0].type, text, value)


def _read_parts(
    cursor: Cursor, nodes: Sequence[cst.CSTNode], read: ReadExpression, parts: list[str | syntax.Field]
) -> None:
    for node in nodes:
        if isinstance(node, cst.FormattedStringText | cst.TemplatedStringText):
            cursor.offset += len(node.value)  # a `#` here starts no comment
            parts.append(node.value)
        elif isinstance(node, cst.FormattedStringExpression | cst.TemplatedStringExpression):
            cursor.take("{")
            shows_source = node.equal is not None and node.format_spec is None
            method = _CONVERSIONS.get(node.conversion or "", "__repr__" if shows_source else "__format__")
            match node.format_spec:
                case [cst.FormattedStringText(value=specification)]:
                    parts.append(syntax.Field(read(node.expression), method, specification))
                case _:
                    parts.append(syntax.Field(read(node.expression), method))
            if node.conversion:
                cursor.take(node.conversion)
            if node.format_spec is not None:
                cursor.take(":")
                _read_parts(cursor, node.format_spec, read, parts)
            cursor.take("}")
