"""Tells what kind of project a folder is, and finds what its build left behind."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from analyzer.project.files.exclusions import NEVER_SOURCE, exclusions_at, is_environment, repository_of
from analyzer.project.files.selection import Selection, shown_name
from analyzer.project.files.sources import read_source
from analyzer.project.files.walk import Listing, walk

DATABASE_NAME = "compile_commands.json"
MANIFEST_NAME = "Cargo.toml"
C_SUFFIXES = (".c", ".cc", ".cpp", ".cxx", ".c++")
# As far down as out/build/debug.
DATABASE_DEPTH = 3
_PYTHON_TABLE = re.compile(rb"^\s*\[(project|build-system|tool\.(poetry|analyzer))\b", re.M)
_RECIPES = {
    "CMakeLists.txt": "cmake -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
    "meson.build": "meson setup build",
    "configure": "./configure && make clean && bear -- make",
    "configure.ac": "autoreconf -i && ./configure && make clean && bear -- make",
}
# Where builds keep the programs with which they try out the compiler.
_PROBES = frozenset({"CMakeFiles", "meson-private"})
_COMPILING = re.compile(rb"\b(CC|CXX|CFLAGS|CXXFLAGS|g?cc|clang)\b|[gc]\+\+|\.o\b")
_MAKEFILES = ("Makefile", "makefile", "GNUmakefile")


def listing_of(folder: Path, selection: Selection) -> Listing:
    def is_inside(link: Path) -> bool:
        return not selection.confine_to or Path(os.path.realpath(link)).is_relative_to(selection.confine_to)

    top = Path(os.path.realpath(folder))
    listing = walk(top, exclusions_at(top, selection.excludes, selection.exclude_from), is_inside)
    return replace(listing, others=[each for each in listing.others if _PROBES.isdisjoint(each.parts)])


def is_in_python_project(folder: Path) -> bool:
    """A pyproject.toml that only configures a formatter does not make one, and a nearer build of another kind wins."""
    for each in _up_from(folder):
        settings = read_source(each / "pyproject.toml", "")
        if os.path.isfile(each / "setup.py") or (isinstance(settings, bytes) and _PYTHON_TABLE.search(settings)):
            return True
        if has_c_build(each) or os.path.isfile(each / MANIFEST_NAME):
            break
    return False


def is_cargo_project(folder: Path, listing: Listing) -> bool:
    """It has a manifest and is no Python project's, or it has no other code and manifests are below or above it."""
    if os.path.isfile(folder / MANIFEST_NAME):
        return not (listing.files and is_in_python_project(folder))
    if listing.files or any(each.suffix in (*C_SUFFIXES, ".ll", ".bc") for each in listing.others):
        return False
    is_in_package = any(os.path.isfile(each / MANIFEST_NAME) for each in _up_from(folder))
    return any(each.name == MANIFEST_NAME or (is_in_package and each.suffix == ".rs") for each in listing.others)


def is_c_project(folder: Path, listing: Listing) -> bool:
    """It has C or C++, and any Python in it is only scripts: it has a build for C, or more C than Python."""
    sources = sum(each.suffix in C_SUFFIXES for each in listing.others)
    if not sources or (listing.files and is_in_python_project(folder)):
        return False
    return sources > len(listing.files) or has_c_build(folder) or bool(databases_for(folder))


def has_c_build(folder: Path) -> bool:
    """A Makefile may be for any language, so it has to show that it compiles."""
    makefiles = (read_source(folder / name, "") for name in _MAKEFILES)
    compiles = any(isinstance(each, bytes) and _COMPILING.search(each) for each in makefiles)
    return compiles or any(os.path.isfile(folder / name) for name in _RECIPES)


def stands_for_build(path: Path) -> bool:
    """It is a database, or the folder that CMake or Meson builds in. Either means all the sources of the build."""
    if not os.path.isdir(path):
        return path.name == DATABASE_NAME and os.path.isfile(path)
    is_generated = any(os.path.exists(path / name) for name in _PROBES)
    is_source = any(os.path.isfile(path / name) for name in _RECIPES)
    return is_generated and not is_source and os.path.isfile(path / DATABASE_NAME)


def databases_for(path: Path) -> list[Path]:
    """The compilation databases in a folder, or else in the nearest one above that has any. The likeliest are first."""
    for folder in _up_from(path):
        if found := list(_databases_in(folder, DATABASE_DEPTH)):
            return sorted(found, key=lambda each: (len(each.parts), each.parent.name != "build", each))
    return []


def command_for_database(path: Path) -> str | None:
    """The command that writes one, if the build is of a known kind."""
    recipes = _RECIPES | dict.fromkeys(_MAKEFILES, "bear -- make -B")
    for folder in reversed(_up_from(path)):
        if name := next((name for name in recipes if os.path.isfile(folder / name)), None):
            return f"cd {shlex.quote(shown_name(folder))} && " * (folder != Path.cwd()) + recipes[name]
    return None


def _up_from(path: Path) -> list[Path]:
    """The folders up to the top of the repository, or else up to the working directory."""
    real = Path(os.path.realpath(path))
    start = real if os.path.isdir(real) else real.parent
    top = repository_of(start) or Path.cwd()
    return [start, *(each for each in start.parents if each.is_relative_to(top) and each != each.parent)]


def _databases_in(folder: Path, depth: int) -> Iterator[Path]:
    """Git's ignore files do not count, since a database is built."""
    if os.path.isfile(folder / DATABASE_NAME):
        yield folder / DATABASE_NAME
        return
    with suppress(OSError):
        for entry in list(os.scandir(folder)) if depth else ():
            is_plain = entry.is_dir(follow_symlinks=False) and entry.name not in NEVER_SOURCE
            if is_plain and not is_environment(Path(entry.path)):
                yield from _databases_in(Path(entry.path), depth - 1)
