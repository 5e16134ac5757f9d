"""Builds IR with clang, from the compilation database that CMake, Meson or Bear writes.

The database's own compiler is never run.
"""

from __future__ import annotations

import json
import os
import shlex
import shutil
import subprocess
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.progress import Deadline, ShowProgress, share
from analyzer.project.files.selection import Selection, is_excluded, shown_name
from analyzer.project.files.sources import Skipped
from analyzer.project.llvm.compiler_flags import RefusedFlagError, kept_flags

DATABASE_NAME = "compile_commands.json"
SOURCE_SUFFIXES = (".c", ".i", ".cc", ".cp", ".cpp", ".cxx", ".c++", ".C", ".ii")
CLANG_NAMES = ("clang", *(f"clang-{version}" for version in range(22, 13, -1)))
MAX_RESPONSE_DEPTH = 8
# Unoptimised, so that every call of the source is in the IR.
_EMIT_IR = ("-c", "-emit-llvm", "-g", "-O0", "-w", "-fno-color-diagnostics", "-fno-crash-diagnostics")


@dataclass(frozen=True, slots=True)
class Command:
    """With a `refusal`, which says why, it is not run."""

    folder: Path
    source: Path
    flags: tuple[str, ...] = ()
    refusal: str = ""


def read_commands(database: Path, selection: Selection) -> list[Command]:
    """One for each C or C++ file: the first, if it is compiled several times."""
    if database.is_dir():
        database /= DATABASE_NAME
    commands: dict[Path, Command] = {}
    for number, entry in enumerate(_entries(database), 1):
        try:
            command = _command(entry, database.absolute().parent)
        except ValueError as error:
            raise AnalyzerError(f"{database}: entry {number}: {error}") from None
        if command.source.suffix in SOURCE_SUFFIXES and not is_excluded(command.source, selection):
            commands.setdefault(command.source, command)
    if not commands:
        raise AnalyzerError(f"nothing to analyse: {database} compiles no C or C++ file that is not excluded")
    return [commands[source] for source in sorted(commands)]


def build(
    commands: Sequence[Command], folder: Path, jobs: int, deadline: Deadline, show_progress: ShowProgress
) -> Iterator[tuple[str, Path] | Skipped]:
    """Each source's name with its bitcode in `folder`, or why it has none."""
    clang = _find_clang()
    threads = ThreadPoolExecutor(jobs)
    try:
        outputs = [folder / f"{number}.bc" for number in range(len(commands))]
        failures = threads.map(lambda command, output: _compile(clang, command, output, deadline), commands, outputs)
        for done, (command, output, failure) in enumerate(zip(commands, outputs, failures, strict=True)):
            show_progress("Compiling", done, len(commands), share(done, len(commands), "file"))
            yield Skipped(shown_name(command.source), failure) if failure else (shown_name(command.source), output)
    finally:
        threads.shutdown(cancel_futures=True)


def _entries(database: Path) -> list[object]:
    try:
        entries = json.loads(database.read_bytes())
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
        words = shlex.split(entry["command"])
    if not isinstance(words, list) or not words or not all(isinstance(word, str) for word in (*words, directory)):
        raise ValueError('expected "arguments", a list of strings, or "command", a string')
    if any("\0" in word for word in (*words, directory, entry["file"])):
        raise ValueError("it holds a zero byte")
    folder = Path(os.path.normpath(beside / directory))
    is_cpp = any(word.endswith("++") and not word.startswith("-") for word in words[:2])
    source = Path(os.path.normpath(folder / entry["file"]))
    if source.name.startswith("@"):
        # The driver hands the bare name on to its front end.
        return Command(folder, source, refusal="clang would take a name that starts with `@` for a file of flags")
    try:
        flags = ["--driver-mode=g++"] * is_cpp + list(kept_flags(_expanded(words[1:], folder), folder))
    except RefusedFlagError as error:
        return Command(folder, source, refusal=str(error))
    return Command(folder, source, tuple(flags))


def _expanded(words: Sequence[str], folder: Path, depth: int = 0) -> Iterator[str]:
    """`@file` stands for the flags in that file."""
    for word in words:
        if not word.startswith("@"):
            yield word
        elif depth < MAX_RESPONSE_DEPTH and (folder / word[1:]).is_file():
            with suppress(OSError):
                yield from _expanded(shlex.split(os.fsdecode((folder / word[1:]).read_bytes())), folder, depth + 1)


def _find_clang() -> str:
    chosen = os.environ.get("ANALYZER_CLANG")
    for name in [chosen] if chosen else CLANG_NAMES:
        if found := shutil.which(name):
            return os.path.abspath(found)
    raise AnalyzerError(
        f"--compile-commands needs clang, and `{chosen or 'clang'}` was not found"
        "\n  = help: install clang 14 or later, or name it in ANALYZER_CLANG"
    )


def _compile(clang: str, command: Command, output: Path, deadline: Deadline) -> str | None:
    """Why it failed, if it did."""
    if command.refusal:
        return f"is not compiled: {command.refusal}"
    activity = f"compiling {shown_name(command.source)}"
    try:
        finished = subprocess.run(
            [clang, *command.flags, *_EMIT_IR, "-o", output, command.source],
            cwd=command.folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=deadline.remaining(activity),
        )
    except subprocess.TimeoutExpired:
        raise AnalyzerError(deadline.notice(activity)) from None
    except OSError as error:
        return f"cannot be compiled: {error.filename}: {os.strerror(error.errno or 0).lower()}"
    if not finished.returncode:
        return None
    lines = finished.stderr.decode(errors="replace").splitlines()
    cause = next((line for line in lines if "error:" in line), f"clang ended with status {finished.returncode}")
    return f"does not compile: {cause.removeprefix(os.path.join(Path.cwd(), ''))}"
