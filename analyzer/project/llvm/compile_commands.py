"""Reads the compilation database that CMake, Meson or Bear writes. Its own compiler is never run."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.builds import DATABASE_NAME
from analyzer.project.llvm.command_lines import Compiler, compiler_of, expanded, from_cl, split_command
from analyzer.project.llvm.compiler_flags import RefusedFlagError, kept_flags
from analyzer.text import printable

SOURCE_SUFFIXES = (".c", ".i", ".cc", ".cp", ".cpp", ".cxx", ".c++", ".C", ".CPP", ".ii")
HEADER_SUFFIXES = (".h", ".hh", ".hpp", ".hxx")
WINDOWS_TARGET = "--target=x86_64-pc-windows-msvc"
# It is left by joining the pieces that `clang -MJ` writes.
_LAST_COMMA = re.compile(rb"\},\s*\]\s*\Z")
# The folders in which CMake, Meson and Bazel put the objects of one target.
_TARGET_FOLDER = re.compile(r"CMakeFiles/([^/]+)\.dir/|([^/]+)\.p/|_objs/([^/]+)/")


@dataclass(frozen=True, slots=True)
class Command:
    """With a `refusal`, which says why, it is not run. `lost` are the flags that are not passed on and may matter.

    `target` is the build's name for the program or library that `output` goes into, if the command shows it.
    """

    folder: Path
    source: Path
    flags: tuple[str, ...] = ()
    refusal: str = ""
    lost: tuple[str, ...] = ()
    output: str = ""
    target: str = ""

    @property
    def is_c_family(self) -> bool:
        return self.source.suffix in SOURCE_SUFFIXES or not {"-xc", "-xc++"}.isdisjoint(self.flags)


def read_commands(database: Path) -> list[Command]:
    """All but those that precompile a header."""
    if database.is_dir():
        database /= DATABASE_NAME
    commands = []
    for number, entry in enumerate(_entries(database), 1):
        try:
            command = _command(entry, Path(os.path.realpath(database)).parent)
        except ValueError as error:
            raise AnalyzerError(f"{database}: entry {number}: {error}") from None
        is_header = command.source.suffix in HEADER_SUFFIXES and not command.is_c_family
        if not is_header and not any(flag.startswith("-x") and flag.endswith("-header") for flag in command.flags):
            commands.append(command)
    return commands


def _entries(database: Path) -> list[object]:
    try:
        entries = json.loads(_LAST_COMMA.sub(b"}]", database.read_bytes()))
    except OSError as error:
        raise AnalyzerError(f"--compile-commands {database}: {os.strerror(error.errno or 0).lower()}") from None
    except json.JSONDecodeError as error:
        raise AnalyzerError(f"{database}:{error.lineno}: not valid JSON: {error.msg.lower()}") from None
    except UnicodeDecodeError:
        raise AnalyzerError(f"{database}: not valid JSON: save it as UTF-8") from None
    except (RecursionError, ValueError):
        entries = None
    if not isinstance(entries, list):
        raise AnalyzerError(f"{database}: not a compilation database, which is a list of commands")
    return entries


def _command(entry: object, beside: Path) -> Command:
    if not isinstance(entry, dict) or not isinstance(entry.get("file"), str):
        raise ValueError('expected an object with "directory", "file", and "arguments" or "command"')
    words, directory = entry.get("arguments"), entry.get("directory", ".")
    if words is None and isinstance(entry.get("command"), str):
        words = split_command(entry["command"])
    if not isinstance(words, list) or not words or not all(isinstance(word, str) for word in (*words, directory)):
        raise ValueError('expected "arguments", a list of strings, or "command", a string')
    # The names of files are in UTF-8, whatever the locale.
    file, directory, *words = (os.fsdecode(each.encode()) for each in (entry["file"], directory, *words))
    if any("\0" in word for word in (file, directory, *words)):
        raise ValueError("it holds a zero byte")
    compiler, lost = compiler_of(words), list[str]()
    folder = Path(os.path.normpath(beside / _as_path(directory, compiler)))
    source = Path(os.path.normpath(folder / _as_path(file, compiler)))
    given = list(expanded(words[compiler.position + 1 :], folder, compiler.is_cl, lost))
    output = _as_path(_output(entry.get("output"), given), compiler)
    command = Command(folder, source, output=printable(output, full=True), target=_target(output, source))
    if source.name.startswith("@"):
        # The driver hands the bare name on to its front end.
        return replace(command, refusal="clang would take a name that starts with `@` for a file of flags")
    implied = _implied(compiler, words[compiler.position], source, given)
    try:
        flags = kept_flags([*implied, *(from_cl(given, file) if compiler.is_cl else given)], folder, lost)
        return replace(command, flags=(*["--driver-mode=g++"] * compiler.is_cpp, *flags), lost=tuple(lost))
    except RefusedFlagError as error:
        return replace(command, refusal=str(error))


def _as_path(text: str, compiler: Compiler) -> str:
    return text.replace("\\", "/") if compiler.is_cl else text


def _implied(compiler: Compiler, word: str, source: Path, given: Sequence[str]) -> Iterator[str]:
    """The flags that the compiler does not need to be told. Those of the command come later, and so win."""
    if compiler.is_cl:
        yield from (WINDOWS_TARGET, "-fms-extensions")
        return
    if compiler.target:
        yield f"--target={compiler.target}"
        # Where a cross toolchain keeps its C library.
        for root in (Path(word).parent.parent, Path("/usr"), Path("/usr/lib")):
            if root.is_absolute() and os.path.isdir(headers := root / compiler.target / "include"):
                yield f"-idirafter{headers}"
    if (compiler.version or 99) < 10:
        yield "-fcommon"
    is_cpp = source.suffix not in (".c", ".i") or compiler.is_cpp
    has_own_default = (compiler.version or 99) < (16 if "clang" in compiler.tool else 11)
    if is_cpp and not has_own_default and not any(each.startswith(("-x", "-std=", "--std=")) for each in given):
        yield "-std=gnu++17"


def _output(named: object, words: Sequence[str]) -> str:
    if isinstance(named, str):
        return named
    joined = (word[3:] for word in words if word.startswith(("/Fo", "-Fo")))
    return words[words.index("-o") + 1] if "-o" in words[:-1] else next(joined, "")


def _target(output: str, source: Path) -> str:
    if found := _TARGET_FOLDER.search(output):
        return printable(found[found.lastindex or 0], full=True)
    name = printable(os.path.basename(output), full=True)
    stem, suffix = os.path.splitext(name)
    if suffix in ("", ".exe", ".out", ".elf", ".so"):
        # The command compiles and links at once.
        return name
    # Automake puts the target before the name of an object.
    return stem.removesuffix(f"-{source.stem}") if stem.endswith(f"-{source.stem}") else ""
