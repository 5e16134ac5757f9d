"""Splits the text that LLVM prints. Strings are masked first, so that brackets and commas can be trusted."""

from __future__ import annotations

import re

NAME = r"[-\w$.§]+"
_STRING = re.compile(r'"([^"\n]*)"')
_MASK = re.compile(r"§(\d+)")
_ESCAPE = re.compile(rb"\\([0-9A-Fa-f]{2}|\\)")
_BRACKET = re.compile(r"[(\[{<]|[)\]}>]")
_OPENERS = "([{<"


class Strings:
    """Each quoted string of a module stands in its text as `§N`."""

    def __init__(self) -> None:
        self._masks: dict[str, str] = {}
        self._strings: list[str] = []

    def mask(self, text: str) -> str:
        return _STRING.sub(self._mask_of, text) if '"' in text else text

    def _mask_of(self, found: re.Match[str]) -> str:
        if (mask := self._masks.get(found[1])) is None:
            mask = self._masks[found[1]] = f"§{len(self._strings)}"
            self._strings.append(found[1])
        return mask

    def quoted(self, text: str) -> str:
        """The text as LLVM wrote it, which has no tab or line break."""
        return _MASK.sub(lambda found: f'"{self._strings[int(found[1])]}"', text) if "§" in text else text

    def plain(self, text: str) -> str:
        """The text without quotes and escapes, except for characters that cannot be printed."""
        return _MASK.sub(lambda found: _unescaped(self._strings[int(found[1])]), text) if "§" in text else text


def _unescaped(string: str) -> str:
    if "\\" not in string:
        return string
    raw = _ESCAPE.sub(lambda found: b"\\" if found[1] == b"\\" else bytes([int(found[1], 16)]), string.encode())
    return printable(raw.decode(errors="backslashreplace"))


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def split_list(text: str) -> list[str]:
    """The items between the commas that are outside all brackets."""
    pieces = text.split(", ") if text else []
    if len(pieces) < 2 or not _BRACKET.search(text):
        return pieces
    items: list[str] = []
    depth = first = 0
    for position, piece in enumerate(pieces):
        for bracket in _BRACKET.findall(piece):
            depth += 1 if bracket in _OPENERS else -1
        if not depth:
            items.append(", ".join(pieces[first : position + 1]))
            first = position + 1
    return items


def closing(text: str, start: int) -> int:
    """The position after the bracket that closes the first one from `start` on."""
    depth = 0
    for found in _BRACKET.finditer(text, start):
        depth += 1 if found[0] in _OPENERS else -1
        if not depth:
            return found.end()
    return len(text)


def opening(text: str) -> int:
    """The position of the bracket that the last character closes."""
    depth = 0
    for found in _BRACKET.finditer(text[::-1]):
        depth += -1 if found[0] in _OPENERS else 1
        if not depth:
            return len(text) - found.end()
    return 0
