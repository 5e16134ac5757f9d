"""Runs clang on the commands of a compilation database. It writes only to the scratch folder."""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.progress import Deadline
from analyzer.project.files.selection import shown_name
from analyzer.project.files.sources import read_source
from analyzer.project.llvm.compile_commands import WINDOWS_TARGET, Command
from analyzer.project.llvm.compiler_flags import is_switch
from analyzer.project.store import Store
from analyzer.text import printable

CACHE_FORMAT = 1
CLANG_NAMES = ("clang", *(f"clang-{version}" for version in range(22, 13, -1)))
# Some warnings are errors unless they are turned off by name, and GCC accepts that code.
_QUIET = ("-w", "-Wno-everything", "-fno-color-diagnostics", "-fno-crash-diagnostics")
# Unoptimised, so that every call of the source is in the IR.
_EMIT_IR = ("-c", "-emit-llvm", "-g", "-O0")
# In place of the first header that is included by a flag, clang would load a precompiled one that lies beside it.
_NO_PRECOMPILED = f"--include={os.devnull}"
_ENTERED_FILE = re.compile(rb'^# 1 "((?:[^"\\\n]|\\.)*)"', re.M)
# These change nothing but the preprocessed text and the way that code is linked.
_SEEN_IN_TEXT = re.compile(r"-[DUIi]|--(include|imacros|sysroot)=|-f(no-)?(pi[ce]|PI[CE]|visibility)")
_EARLIER_NAMES = {
    **{"c++26": "c++2c", "c++2c": "c++23", "c++23": "c++2b", "c++2b": "c++20", "c2y": "c23", "c23": "c2x"},
    "iso9899:2024": "c23",
}


class CompileError(Exception):
    """Its text says why, as the reason for skipping a file."""


@dataclass(frozen=True, slots=True)
class Prepared:
    """A command that this clang accepts. Two with the same `meaning` give the same code."""

    command: Command
    meaning: str
    cache_key: bytes


class Clang:
    """Several threads may use it at once."""

    def __init__(self, cache_folder: Path | None, deadline: Deadline) -> None:
        self._program = _find_clang()
        self._deadline = deadline
        status = os.stat(self._program)
        version = f"{self._program} {status.st_size} {status.st_mtime_ns} {_QUIET} {_EMIT_IR}"
        self.store = Store(cache_folder / f"clang-{CACHE_FORMAT}", os.fsencode(version)) if cache_folder else None
        self._accepts = cache(self._try_flags)
        self._digest = cache(_digest_of)

    def prepare(self, command: Command) -> Prepared:
        """Preprocesses the file, which shows all that its code depends on."""
        if command.refusal:
            raise CompileError(f"is not compiled: {command.refusal}")
        try:
            text = self._run(command, "-E", "-o", "-")
        except CompileError:
            if (adapted := self._adapted(command)) == command:
                raise
            return self.prepare(adapted)
        switches = [flag for flag in command.flags if not _SEEN_IN_TEXT.match(flag)]
        # The text has no comments or spacing, which columns depend on.
        files = [self._digest(command.folder, name) for name in dict.fromkeys(_ENTERED_FILE.findall(text))]
        code = hashlib.sha256(re.sub(rb"(?m)^(# \d+ .*)?\n", b"", text)).hexdigest()
        key = json.dumps([str(command.folder), str(command.source), command.flags, code, files])
        return Prepared(command, json.dumps([str(command.source), switches, code]), key.encode())

    def compile(self, prepared: Prepared, output: Path) -> None:
        if self.store and (stored := self.store.get(prepared.cache_key)):
            output.write_bytes(stored)
            return
        self._run(prepared.command, *_EMIT_IR, "-o", str(output))
        if self.store:
            self.store.put(prepared.cache_key, output.read_bytes())

    def _adapted(self, command: Command) -> Command:
        """Without the switches that this clang refuses. If it has none, without the headers of Windows."""
        flags: list[str] = []
        lost = list(command.lost)
        # A target comes first, since the others depend on it.
        for flag in sorted(filter(is_switch, command.flags), key=lambda flag: not flag.startswith("--target=")):
            is_cpp = "++" in flag or flag.startswith("-fcoroutines")
            known = (each for each in _spellings(flag) if self._accepts((*flags, each), is_cpp))
            if is_cpp and command.source.suffix == ".c" and "--driver-mode=g++" not in command.flags:
                continue
            if spelling := next(known, None):
                flags.append(spelling)
            lost += [flag] * (not spelling)
        if sorted(flags) == sorted(filter(is_switch, command.flags)):
            if WINDOWS_TARGET not in flags:
                return command
            flags.remove(WINDOWS_TARGET)
            lost.append(WINDOWS_TARGET)
        return replace(command, flags=(*flags, *(f for f in command.flags if not is_switch(f))), lost=tuple(lost))

    def _try_flags(self, flags: Sequence[str], is_cpp: bool) -> bool:
        """The last one, for the target that the others choose."""
        chosen = [*(flag for flag in flags[:-1] if flag.startswith(("--target=", "-m"))), flags[-1]]
        try:
            self._run(Command(Path("/"), Path(os.devnull), (*chosen, "-xc++" if is_cpp else "-xc")), "-fsyntax-only")
        except CompileError:
            return False
        return True

    def _run(self, command: Command, *action: str) -> bytes:
        activity = f"compiling {shown_name(command.source)}"
        guard = [_NO_PRECOMPILED] * any(flag.startswith("--include=") for flag in command.flags)
        try:
            finished = subprocess.run(
                [self._program, *guard, *command.flags, *_QUIET, *action, command.source],
                cwd=command.folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=self._deadline.remaining(activity),
            )
        except subprocess.TimeoutExpired:
            raise AnalyzerError(self._deadline.notice(activity)) from None
        except OSError as error:
            raise CompileError(
                f"cannot be compiled: {error.filename}: {os.strerror(error.errno or 0).lower()}"
            ) from None
        if not finished.returncode:
            return finished.stdout
        lines = finished.stderr.decode(errors="replace").splitlines()
        cause = next((line for line in lines if "error:" in line), f"clang ended with status {finished.returncode}")
        advice = "; if the build generates it, build once first" * cause.endswith("file not found")
        shown = printable(cause.removeprefix(os.path.join(Path.cwd(), "")), full=False)
        raise CompileError(f"does not compile: {shown}{advice}")


def _spellings(flag: str) -> list[str]:
    """The flag, and then the names that earlier releases of clang have for it."""
    if flag == "-fcoroutines":
        return [flag, "-fcoroutines-ts"]
    option, _, name = flag.partition("=")
    earlier = _EARLIER_NAMES.get(name.replace("gnu", "c")) if option.endswith("-std") else None
    if not earlier:
        return [flag]
    return [flag, *_spellings(f"{option}={earlier.replace('c', 'gnu', 1) if 'gnu' in name else earlier}")]


def _digest_of(folder: Path, quoted: bytes) -> str:
    name = re.sub(rb"\\([0-3][0-7]{2}|.)", lambda m: bytes([int(m[1], 8)]) if len(m[1]) > 1 else m[1], quoted)
    content = read_source(folder / os.fsdecode(name.replace(b"\0", b"")), "")
    if isinstance(content, bytes):
        return f"{quoted!r} {hashlib.sha256(content).hexdigest()}"
    # A file that is too large to read gets no entry that could be found again.
    return os.urandom(8).hex() if content.reason.startswith("is larger") else repr(quoted)


def _find_clang() -> str:
    chosen = os.environ.get("ANALYZER_CLANG")
    for name in [chosen] if chosen else CLANG_NAMES:
        if found := shutil.which(name):
            return os.path.abspath(found)
    raise AnalyzerError(
        f"a compilation database needs clang, and `{chosen or 'clang'}` was not found"
        "\n  = help: install clang 14 or later, or name it in ANALYZER_CLANG"
    )
