"""Finds the files of LLVM IR that a command line means, or the projects from which to build them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Literal

from analyzer.errors import AnalyzerError
from analyzer.facts.llvm.decoding import looks_like_ir
from analyzer.project.files import walk
from analyzer.project.files.builds import (
    C_SUFFIXES,
    DATABASE_NAME,
    command_for_database,
    databases_for,
    is_c_project,
    is_cargo_project,
    listing_of,
    stands_for_build,
)
from analyzer.project.files.exclusions import NEVER_SOURCE, exclusions_at, is_environment
from analyzer.project.files.selection import Selection, is_excluded, shown_name
from analyzer.project.files.sources import Skipped
from analyzer.project.job import IrOptions, Job
from analyzer.text import some_of

SUFFIXES = (".ll", ".bc")
SNIFFED_BYTES = 4096

Kind = Literal["ir", "c", "cargo"]


def kind_of(path: Path, job: Job) -> Kind | None:
    """Whether a path has IR, C that a database builds, or crates. C that nothing builds is an error.

    A folder with Python files is taken for Python, unless it is a project in C or Rust, more IR files lie directly in
    it, or the options say so. IR that lies directly in a folder is not built again.
    """
    selection = job.selection
    if job.ir.is_of_crates:
        return "cargo"
    if stands_for_build(path):
        return "c"
    if not os.path.isdir(path):
        return _kind_of_file(path, job)
    top, prefers_ir = Path(os.path.realpath(path)), job.ir != IrOptions()
    at_top = sum(name.endswith(SUFFIXES) for name in _names_in(top))
    may_build = not (at_top or selection.roots or selection.follow or job.models)
    listing = listing_of(path, selection)
    is_c = may_build and is_c_project(path, listing)
    if (is_c or (may_build and prefers_ir)) and not job.ir.compile_commands and has_database(path, selection):
        return "c"
    scripts = () if prefers_ir else listing.files
    if at_top > len(scripts) if scripts else any(_walk(top, selection, [])):
        return "ir"
    if job.ir.compile_commands:
        return "c"
    if may_build and is_cargo_project(path, listing):
        return "cargo"
    if is_c:
        raise _without_database(path, bool(scripts))
    return None


def has_database(folder: Path, selection: Selection) -> bool:
    """And sources for it to build."""
    sources = (each for each in listing_of(folder, selection).others if each.suffix in C_SUFFIXES)
    return os.path.isdir(folder) and any(sources) and bool(databases_for(folder))


def sources_without_ir(paths: Iterable[Path], ir: Iterable[Path], selection: Selection) -> Iterator[str]:
    """A notice, since a stray file of IR would otherwise stand for a whole project."""
    stems = {each.name.partition(".")[0] for each in ir}
    for folder in filter(os.path.isdir, paths):
        sources = (each for each in listing_of(folder, selection).others if each.suffix in C_SUFFIXES)
        if left := [shown_name(each) for each in sources if each.name.partition(".")[0] not in stems]:
            databases = databases_for(folder)
            advice = f"; --compile-commands {shown_name(databases[0])} builds them" if databases else ""
            yield f"not analysed, unless the IR was linked from them: {some_of(left)}{advice}"


def _kind_of_file(path: Path, job: Job) -> Kind | None:
    if path.suffix in C_SUFFIXES and os.path.isfile(path):
        if job.ir.compile_commands or databases_for(path):
            return "c"
        raise _without_database(path, has_python=False)
    if path.suffix == ".rs" and os.path.isfile(path):
        return "cargo"
    is_ir = path.suffix.lower() in SUFFIXES or (path.suffix not in walk.SUFFIXES and _starts_like_ir(path))
    return "ir" if is_ir else None


def _without_database(path: Path, has_python: bool) -> AnalyzerError:
    command = command_for_database(path)
    advice = f"write it with `{command}`" if command else "write it with `bear -- BUILD-COMMAND`"
    lines = [
        f"{path}: C and C++ are built as a {DATABASE_NAME} says, and none was found",
        f"= help: {advice}, and run this again; or make IR with `clang -g -c -emit-llvm`",
        *["= help: for the Python files alone, name them, or leave the others out with --exclude"] * has_python,
    ]
    return AnalyzerError("\n  ".join(lines))


def _names_in(folder: Path) -> list[str]:
    try:
        return os.listdir(folder)
    except OSError:
        return []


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
