"""Finds the files of LLVM IR that a command line means."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.facts.llvm.decoding import looks_like_ir
from analyzer.project.files import walk
from analyzer.project.files.exclusions import NEVER_SOURCE, exclusions_at, is_environment
from analyzer.project.files.selection import Selection, is_excluded, python_files_in, shown_name
from analyzer.project.files.sources import Skipped

SUFFIXES = (".ll", ".bc")
SNIFFED_BYTES = 4096
_EMIT_IR = {
    **dict.fromkeys((".c", ".cc", ".cpp", ".cxx"), "make IR with `clang -g -c -emit-llvm`, or use --compile-commands"),
    ".rs": "make IR with `rustc -g --emit=llvm-bc`",
}


def holds_ir(path: Path, selection: Selection, prefers_ir: bool) -> bool:
    """A folder with Python files is taken for Python, unless more IR files lie directly in it or the options say so."""
    if os.path.isdir(path):
        top = Path(os.path.realpath(path))
        if not prefers_ir and (scripts := python_files_in(top, selection)):
            return sum(name.endswith(SUFFIXES) for name in os.listdir(top)) > len(scripts)
        return any(_walk(top, selection, []))
    if path.suffix in _EMIT_IR and os.path.isfile(path):
        raise AnalyzerError(f"{path}: not a Python file or LLVM IR\n  = help: {_EMIT_IR[path.suffix]}")
    return path.suffix.lower() in SUFFIXES or (path.suffix not in walk.SUFFIXES and _starts_like_ir(path))


def find_ir(selection: Selection, skipped: list[Skipped]) -> dict[str, Path]:
    """The files by the names that users see, in order. Git's ignore files do not count, since IR is built."""
    found: dict[Path, Path] = {}
    for given in selection.paths:
        try:
            given.stat()
        except OSError as error:
            raise AnalyzerError(f"{given}: {os.strerror(error.errno or 0).lower()}") from None
        files = list(_walk(given.absolute(), selection, skipped)) if given.is_dir() else [given.absolute()]
        if not files:
            raise AnalyzerError(f"nothing to analyse: no .ll or .bc files in {given}")
        for file in files:
            real = Path(os.path.realpath(file))
            if selection.confine_to and not real.is_relative_to(selection.confine_to):
                skipped.append(Skipped(shown_name(file), walk.LEADS_OUTSIDE))
            elif given.is_dir() or not is_excluded(file, selection):
                found.setdefault(real, file)
    return dict(sorted((shown_name(file), file) for file in found.values()))


def _starts_like_ir(path: Path) -> bool:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return looks_like_ir(file.read(SNIFFED_BYTES))
    return False


def _walk(top: Path, selection: Selection, skipped: list[Skipped]) -> Iterator[Path]:
    real_top = Path(os.path.realpath(top))
    rules = exclusions_at(real_top, selection.excludes, selection.exclude_from)

    def note(error: OSError) -> None:
        skipped.append(Skipped(shown_name(Path(error.filename)), f"cannot be listed: {error.strerror}".lower()))

    for folder, folders, files in os.walk(top, onerror=note):
        here = real_top / os.path.relpath(folder, top)
        folders[:] = [
            name
            for name in folders
            if not (name in NEVER_SOURCE or is_environment(here / name) or rules.is_excluded(here / name, True))
        ]
        for name in files:
            is_ir = name.lower().endswith(SUFFIXES) and not name.startswith(("._", ".#"))
            if is_ir and not rules.is_excluded(here / name, is_folder=False):
                yield Path(folder, name)
