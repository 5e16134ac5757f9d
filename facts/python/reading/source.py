"""Decoding, as Python itself would."""

from __future__ import annotations

import codecs
import tokenize

from ..tables import ExtractionError

_WIDE_MARKS = (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


def decode(source: bytes) -> tuple[str, str]:
    """The text of a file, with every kind of line end as a newline and bad bytes as surrogates, and its encoding."""
    if source.startswith(_WIDE_MARKS):
        raise ExtractionError("the file is in UTF-16 or UTF-32, which Python does not read; save it as UTF-8")
    source = source.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if source.count(b"\0") > source.count(b"\n"):
        reason = "the file contains a null byte; if it is in UTF-16, save it as UTF-8"
        raise ExtractionError(reason, source.count(b"\n", 0, source.index(b"\0")) + 1)
    encoding = _declared_encoding(source)
    try:
        try:
            text = source.decode(encoding)
        except UnicodeDecodeError:  # not every codec takes this handler
            text = source.decode(encoding, "surrogateescape")
    except (LookupError, UnicodeError):
        raise ExtractionError(f"the coding line names {encoding}, which cannot decode the file", 1) from None
    return text.replace("\r\n", "\n").replace("\r", "\n"), encoding.removesuffix("-sig")


def _declared_encoding(source: bytes) -> str:
    # The coding line is ASCII, but `tokenize` insists that the lines around it are UTF-8.
    head = [line.decode("utf-8", "replace").encode() + b"\n" for line in source.split(b"\n", 2)[:2]]
    try:
        return tokenize.detect_encoding(iter(head).__next__)[0]
    except SyntaxError as error:
        raise ExtractionError(f"the coding line cannot be used: {error.msg}", 1) from None
