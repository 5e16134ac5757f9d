"""The names that people know symbols by."""

from __future__ import annotations

import re

import pycxxfilt

from analyzer.facts.llvm.text import printable

LLVM_VERSION = pycxxfilt.LLVM_VERSION
_RUST_LEGACY = re.compile(r"_ZN(.+)17h[0-9a-f]{16}E")
_RUST_ESCAPE = re.compile(r"\$(u[0-9a-f]{1,5}|[A-Z]{1,2})\$|\.\.")
_RUST_CODES = {"SP": "@", "BP": "*", "RF": "&", "LT": "<", "GT": ">", "LP": "(", "RP": ")", "C": ","}
_LENGTH = re.compile(r"\d{1,9}")
# What the linker and the optimiser append to keep copies apart: `@file.c`, `.1`, `.llvm.123`.
_SUFFIX = re.compile(r"(\.[a-z_]*[.\d]*\d)*(@.*)?\Z")


def demangled(symbol: str) -> str:
    """A C++ or Rust name as in the source. Any other name is left as it is."""
    if symbol.startswith("?"):
        return _by_llvm(symbol) or symbol
    if not symbol.startswith(("_Z", "_R")):
        return symbol
    suffix = _SUFFIX.search(symbol)
    assert suffix
    mangled = symbol[: suffix.start()]
    name = _rust_legacy(mangled) or _by_llvm(mangled)
    return printable(name) + suffix[0] if name else symbol


def _by_llvm(mangled: str) -> str | None:
    try:
        return pycxxfilt.demangle(mangled)
    except ValueError:
        return None


def _rust_legacy(mangled: str) -> str | None:
    """Rust's first scheme is that of C++, with escapes of its own and a hash at the end."""
    if not (found := _RUST_LEGACY.fullmatch(mangled)):
        return None
    path, position, segments = found[1], 0, []
    while length := _LENGTH.match(path, position):
        position = length.end() + int(length[0])
        segment = path[length.end() : position]
        segments.append(_RUST_ESCAPE.sub(_rust_character, segment[1:] if segment.startswith("_$") else segment))
    return "::".join(segments) if position == len(path) else None


def _rust_character(escape: re.Match[str]) -> str:
    if not escape[1]:
        return "::"
    return chr(int(escape[1][1:], 16)) if escape[1][0] == "u" else _RUST_CODES.get(escape[1], escape[0])
