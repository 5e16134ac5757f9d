"""Tells bitcode from text, and decodes text as editors and shells save it."""

from __future__ import annotations

import codecs
import re

from analyzer.facts.llvm.tables import InputError

# The second is the wrapper that Apple's tools put around bitcode.
_BITCODE_MAGIC = (b"BC\xc0\xde", b"\xde\xc0\x17\x0b")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = {
    b"\x7fELF": "machine code; compile with -emit-llvm",
    b"!<arch>": "an archive; unpack it with `ar x`",
    b"\x1f\x8b": "compressed; unpack it",
    b"PK\x03\x04": "a zip archive; unpack it",
}
_TOP_LEVEL = re.compile(
    rb"^(?:; ModuleID = |source_filename = |target (?:datalayout|triple) = |de(?:fine|clare) .*@)", re.M
)


def is_bitcode(content: bytes) -> bool:
    return content.startswith(_BITCODE_MAGIC)


def looks_like_ir(start: bytes) -> bool:
    return is_bitcode(start) or bool(_TOP_LEVEL.search(start))


def decoded(content: bytes) -> str:
    """Bytes that are not UTF-8 become LLVM's escapes, which mean the same in a string and nothing in a comment."""
    for magic, what in _OTHER_FORMATS.items():
        if content.startswith(magic):
            raise InputError(f"is {what}")
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")
    text = re.sub(r"\r\n?", "\n", content.decode(encoding, "surrogateescape" if encoding == "utf-8-sig" else "replace"))
    if "\0" in text:
        raise InputError("holds zero bytes, so it is neither bitcode nor text in UTF-8 or with a byte-order mark")
    if not text.strip():
        raise InputError("is empty")
    return text if text.isascii() else re.sub("[\udc80-\udcff]", lambda byte: f"\\{ord(byte[0]) - 0xDC00:02X}", text)
