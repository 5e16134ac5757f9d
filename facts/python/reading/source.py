"""Decoding and parsing, as Python itself would."""

from __future__ import annotations

import codecs
import contextlib
import io
import re
import tokenize

from ..tables import ExtractionError
from .nodes import RefusalError, cst, parse_module

_WIDE_MARKS = (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_TEMPLATE_PREFIX = re.compile(r"""\b([rR]?)[tT](?=[rR]?["'])""")
_BRACKETED_TARGET = re.compile(r"^([ \t]*)\(([\w.]+)\)(?=[ \t]*:)", re.MULTILINE)
_PARSER_JARGON = re.compile(r"^(?:parser error|unsupported syntax on line \d+): | at byte range \d+\.\.\d+")
_STRINGS_PER_RUN = 1000


def decode(source: bytes) -> str:
    """The text of a file, with every kind of line end as a newline."""
    if source.startswith(_WIDE_MARKS):
        raise ExtractionError("the file is in UTF-16 or UTF-32, which Python does not read; save it as UTF-8")
    source = source.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if b"\0" in source:
        reason = "the file contains a null byte; if it is in UTF-16, save it as UTF-8"
        raise ExtractionError(reason, source.count(b"\n", 0, source.index(b"\0")) + 1)
    encoding = _declared_encoding(source)
    try:
        return source.decode(encoding)
    except UnicodeDecodeError as error:
        reason = (
            f"byte 0x{error.object[error.start]:02x} is not valid {encoding.removesuffix('-sig')}; "
            "save the file as UTF-8, or name its encoding in a `# coding:` line"
        )
        raise ExtractionError(reason, error.object.count(b"\n", 0, error.start) + 1) from None
    except (LookupError, UnicodeError):
        raise ExtractionError(f"the coding line names {encoding}, which cannot decode the file", 1) from None


def _declared_encoding(source: bytes) -> str:
    # The coding line is ASCII, but `tokenize` insists that the lines around it are UTF-8.
    head = [line.decode("utf-8", "replace").encode() + b"\n" for line in source.split(b"\n", 2)[:2]]
    try:
        return tokenize.detect_encoding(iter(head).__next__)[0]
    except SyntaxError as error:
        raise ExtractionError(f"the coding line cannot be used: {error.msg}", 1) from None


def parse(text: str) -> tuple[cst.Module, str]:
    """The tree, and the text that it stands for. Lines are always those of the original."""
    try:
        return _parse(text), text
    except ExtractionError:
        reworded = _reword(text)
        if reworded != text:
            with contextlib.suppress(ExtractionError):
                return _parse(reworded), reworded
        raise


def _parse(text: str) -> cst.Module:
    try:
        return parse_module(text)
    except RefusalError as error:
        reason = _PARSER_JARGON.sub("", str(error).splitlines()[0])
        raise ExtractionError(f"syntax error: {reason}", error.line) from None
    except UnicodeError as error:
        raise ExtractionError(f"syntax error: {error}") from None


def _reword(text: str) -> str:
    """Say otherwise the valid code that libcst refuses: joined t-strings, `(x): T`, and very many joined strings."""
    text = _TEMPLATE_PREFIX.sub(r"\1f", text)
    text = _BRACKETED_TARGET.sub(r"\1\2  ", text)
    lines = text.split("\n")
    for line, column in reversed(_breaks_in_string_runs(text)):
        lines[line - 1] = f"{lines[line - 1][:column]}+{lines[line - 1][column:]}"
    return "\n".join(lines)


def _breaks_in_string_runs(text: str) -> list[tuple[int, int]]:
    breaks = []
    run = 0
    with contextlib.suppress(tokenize.TokenError, SyntaxError):
        for token in tokenize.generate_tokens(io.StringIO(text).readline):
            if token.type == tokenize.STRING:
                run += 1
                if run % _STRINGS_PER_RUN == 0:
                    breaks.append(token.start)
            elif token.type not in (tokenize.NL, tokenize.COMMENT):
                run = 0
    return breaks
