"""Chooses what clang is told, from the command line that a compilation database gives.

Only flags that bear on what the source means are kept: others can load plugins or write files. Each is parsed, and
written anew as one word with its value, so that no word of the database can be read as another flag. Clang's driver
hands values on to its front end as words of their own, where `@file` reads more flags, so no value starts with `@`.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

# By the spelling that may take its value from the next word: the spelling that is joined to the value.
_FOLDERS = {name: name for name in ("-I", "-isystem", "-iquote", "-idirafter", "-isysroot")} | {
    "--sysroot": "--sysroot="
}
_HEADERS = {"-include": "--include=", "-imacros": "--imacros="}
_MACRO = re.compile(r"(?:[^\W\d]|\$).*", re.DOTALL)
_WORDS = {
    "-D": ("-D", _MACRO),
    "-U": ("-U", _MACRO),
    "-x": ("-x", re.compile(r"none|(objective-)?c(\+\+)?(-header)?|(c\+\+-)?cpp-output")),
    # A target also names a file of flags that clang looks for.
    "-target": ("--target=", re.compile(r"\w[\w.-]*")),
}
_WITH_VALUE = (*_FOLDERS, *_HEADERS, *_WORDS)
_JOINED = re.compile(r"(-[DUIx]|-i(?:system|quote|dirafter|sysroot|nclude|macros))([^-].*)", re.DOTALL)
_LONG = {"--sysroot": "--sysroot", "--target": "-target", "--include": "-include", "--imacros": "-imacros"}
_DROPPED_WITH_VALUE = frozenset(
    {"-o", "-MF", "-MT", "-MQ", "-MJ", "-mllvm", "-include-pch", "-isystem-after", "-arch", "--param"}
    | {"-Xclang", "-Xpreprocessor", "-Xassembler", "-Xlinker"}
)
_SWITCH = re.compile(
    r"--?(std|stdlib)=\w[\w+:]*|-nostdinc(\+\+)?|-ansi|-pthread"
    r"|-m(32|64|arch=\w[\w.+-]*|(sse|ssse|avx|bmi)[\w.]*|aes|fma|f16c|pclmul|popcnt|sha)"
    r"|-f(no-)?(exceptions|rtti|(un)?signed-char|short-(enums|wchar)|pack-struct(=\d+)?|ms-extensions|common|blocks|openmp"
    r"|gnu89-inline|freestanding|char8_t|sized-deallocation|visibility=\w+|pic|PIC)"
)


class RefusedFlagError(Exception):
    """A flag that bears on what the source means has a value that cannot be passed on."""


def kept_flags(words: Iterable[str], folder: Path) -> Iterator[str]:
    """`folder` is the absolute one in which the compiler runs."""
    remaining = iter(words)
    for word in remaining:
        name, equals, value = word.partition("=")
        if word in _DROPPED_WITH_VALUE:
            next(remaining, None)
        elif word in _WITH_VALUE:
            if (following := next(remaining, None)) is not None:
                yield _with_value(word, following, folder)
        elif equals and name in _LONG:
            yield _with_value(_LONG[name], value, folder)
        elif joined := _JOINED.fullmatch(word):
            yield _with_value(joined[1], joined[2], folder)
        elif _SWITCH.fullmatch(word):
            yield word


def _with_value(option: str, value: str, folder: Path) -> str:
    if option in _FOLDERS:
        # A search path that starts with `=` is in the system root.
        is_in_root = value.startswith("=/") and "sysroot" not in option
        return _FOLDERS[option] + (value if is_in_root else os.path.join(folder, value))
    if option in _HEADERS:
        # A header is looked for along the search path, so its name stays relative.
        return _HEADERS[option] + (value if re.match(r"[\w./]", value) else f"./{value}")
    spelling, allowed = _WORDS[option]
    if not allowed.fullmatch(value):
        raise RefusedFlagError(f"{value[:80]!r} is not accepted as the value of {option}")
    return spelling + value
