"""Reads a command of a compilation database: its words, its response files, and what its compiler's name implies."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from analyzer.project.files.sources import read_source

MAX_RESPONSE_FILES = 64
_ON_WINDOWS = re.compile(r'\s*("?[A-Za-z]:\\|("[^"]*|\S*)(\.exe|\bcl)"?\s)', re.I)
_PIECE = re.compile(
    r"""(?P<gap>\s+|\\\r?\n)|\\(?P<escaped>.)|"(?P<double>(?:[^"\\]|\\.)*)"|'(?P<single>[^']*)'"""
    # An apostrophe inside a folder's name is no quote, although a shell would take it for one.
    r"""|(?P<plain>/[^\s\\"'=]*\w'(?=\w)|[^\s\\"'/]+|.)""",
    re.S,
)
_WINDOWS_PIECE = re.compile(r'(?P<gap>\s+)|\\(?P<escaped>")|"(?P<double>(?:\\"|[^"])*)"|(?P<plain>[^\s\\"]+|.)', re.S)
_COMPILER = re.compile(
    r"(?:(?P<prefix>.+)-)??(?P<tool>clang-cl|cl|clang(?:\+\+)?|gcc|\w*\+\+|\w*cc|\w*cxx|ic[xp]x?)"
    r"(?:-?(?P<version>\d+)[\d.]*)?(?:-posix|-win32)?(?:\.exe)?",
    re.I,
)
_LAUNCHERS = ("distcc", "icecc")
_TARGET = re.compile(
    r"(aarch64|arm|avr|i[3-6]86|loongarch|m68k|mips|msp430|powerpc|ppc|riscv|s390|sparc|thumb|wasm|x86_64|xtensa)[\w.-]*",
    re.A,
)
_CL_WITH_VALUE = {"D": "-D", "U": "-U", "I": "-I", "FI": "-include", "external:I": "-isystem", "imsvc": "-isystem"}
_CL_OPTION = re.compile(rf"[-/]({'|'.join(_CL_WITH_VALUE)})(.*)", re.S)
_CL_SWITCHES = {
    **{"TP": ["-xc++"], "TC": ["-xc"], "J": ["-funsigned-char"], "GR-": ["-fno-rtti"], "openmp": ["-fopenmp"]},
    **{
        "MT": ["-D_MT"],
        "MTd": ["-D_MT", "-D_DEBUG"],
        "MD": ["-D_MT", "-D_DLL"],
        "MDd": ["-D_MT", "-D_DLL", "-D_DEBUG"],
    },
    **{"std:c++latest": ["-std=c++26"], "std:clatest": ["-std=c23"], "arch:AVX": ["-mavx"], "arch:AVX2": ["-mavx2"]},
}
# Output, warnings, optimisation and code generation, and the file itself.
_CL_HARMLESS = re.compile(r"c|nologo|bigobj|utf-8|showIncludes|permissive-|(EH|RTC|MP|Z[i7]|external:|[FGOWYw]).*")


@dataclass(frozen=True, slots=True)
class Compiler:
    """`position` is that of its word, after launchers such as ccache. `target` is as in arm-none-eabi-gcc."""

    position: int
    tool: str = "cc"
    target: str = ""
    version: int | None = None

    @property
    def is_cl(self) -> bool:
        return self.tool in ("cl", "clang-cl")

    @property
    def is_cpp(self) -> bool:
        return self.tool.endswith(("++", "cxx", "icpx"))


def split_command(text: str, on_windows: bool | None = None) -> list[str]:
    """As a shell would, or Windows, where a backslash is part of a path. A quote that is not closed is a character."""
    if on_windows is None:
        on_windows = bool(_ON_WINDOWS.match(text))
    words: list[list[str]] = [[]]
    for piece in (_WINDOWS_PIECE if on_windows else _PIECE).finditer(text):
        if piece.lastgroup == "gap":
            words.append([])
        elif piece.lastgroup == "double":
            words[-1].append(re.sub(r'\\(")' if on_windows else r'\\(["\\$`])', r"\1", piece["double"]))
        else:
            words[-1].append(piece[piece.lastgroup or 0])
    return ["".join(pieces) for pieces in words if pieces]


def compiler_of(words: Sequence[str]) -> Compiler:
    for position, word in enumerate(words):
        if word.startswith("-"):
            break
        if (found := _COMPILER.fullmatch(re.split(r"[/\\]", word)[-1])) and found["tool"] not in _LAUNCHERS:
            tool = "clang-cl" if "--driver-mode=cl" in words else found["tool"].lower()
            target = found["prefix"] if _TARGET.fullmatch(found["prefix"] or "") else ""
            return Compiler(position, tool, target, int(found["version"][:4]) if found["version"] else None)
    return Compiler(0)


def expanded(words: Sequence[str], folder: Path, on_windows: bool, lost: list[str]) -> Iterator[str]:
    """`@file` stands for the flags in that file. One that cannot be read is added to `lost`."""
    pending, count = list(reversed(words)), 0
    while pending:
        if not (word := pending.pop()).startswith("@"):
            yield word
            continue
        count += 1
        content = read_source(folder / word[1:], word) if count <= MAX_RESPONSE_FILES else None
        if isinstance(content, bytes) and "\0" not in (text := _decoded(content)):
            pending += reversed(split_command(text, on_windows))
        else:
            lost.append(word)


def from_cl(words: Iterable[str], source: str) -> Iterator[str]:
    """The flags of Microsoft's compiler as GCC spells them. They are filtered afterwards, like any others."""
    remaining = iter(words)
    for word in remaining:
        name = word[1:] if word.startswith(("-", "/")) and word != source else "c"
        if name == "link":
            return
        if name != "c" and (found := _CL_OPTION.fullmatch(word)):
            value = found[2] or next(remaining, "")
            is_macro = found[1] in "DU"
            yield _CL_WITH_VALUE[found[1]]
            yield re.sub(r"\A(\w+)#", r"\1=", value) if is_macro else value.replace("\\", "/")
        elif name in _CL_SWITCHES:
            yield from _CL_SWITCHES[name]
        elif name.startswith("std:"):
            yield f"-std={name[4:]}"
        elif re.fullmatch(r"Zp\d*", name):
            yield f"-fpack-struct={name[2:] or 1}"
        elif not _CL_HARMLESS.fullmatch(name):
            yield name.removeprefix("clang:") if name.startswith("clang:") else f"-{name}"


def _decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    return os.fsdecode(content.removeprefix(codecs.BOM_UTF8))
