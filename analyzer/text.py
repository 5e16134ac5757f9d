"""Counts, widths and escapes, for messages and reports."""

import re
from collections.abc import Sequence

MAX_LINE_LENGTH = 400


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def some_of(names: Sequence[str], most: int = 3) -> str:
    return ", ".join(names[:most]) + f" and {len(names) - most:,} more" * (len(names) > most)


def display_width(text: str) -> int:
    """In the cells of a terminal."""
    if text.isascii():
        return len(text)
    from unicodedata import combining, east_asian_width

    return sum(2 if east_asian_width(c) in "WF" else 1 for c in text if not combining(c))


def printable(text: str, *, full: bool) -> str:
    """One line, with control and invisible characters spelled out. Unless `full`, a very long one loses its middle."""
    if not full and len(text) > MAX_LINE_LENGTH:
        text = f"{text[: MAX_LINE_LENGTH // 2]} … {text[-MAX_LINE_LENGTH // 2 :]}"
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else each.encode("unicode_escape").decode() for each in text)


def without_commands(text: str) -> str:
    """A CI runner obeys a line of the log that starts with `::` or holds `##[`, so one character is spelled out."""
    if "::" in text:
        text = re.sub(r"(?m)^([^\S\n]*):(?=:)", r"\1\\x3a", text)
    return text.replace("##[", "##\\x5b")


def listed(names: str) -> list[str]:
    return names.replace(",", " ").split()
