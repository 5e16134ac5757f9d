"""Turns the paths on a command line into named source files."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.exclusions import exclusions_at
from analyzer.project.files.selection import Selection
from analyzer.project.files.sources import Skipped, Source, read_source
from analyzer.project.files.walk import LEADS_OUTSIDE, SUFFIXES, walk
from analyzer.project.python.import_hints import ImportHint, import_hints
from analyzer.project.python.installed import find_installed
from analyzer.project.python.names import Parts, module_names
from analyzer.project.python.roots import RootFinder, is_package, is_project
from analyzer.text import printable

INSTALL_FOLDERS = frozenset({"site-packages", "dist-packages"})


@dataclass(frozen=True, slots=True)
class _File:
    content: bytes
    hints: frozenset[ImportHint]
    root: Path
    shown_as: str


class Project:
    """The selected files. It grows as `bring_in` learns what the files that were named one by one import."""

    def __init__(self, selection: Selection) -> None:
        self.skipped: list[Skipped] = []
        self._exclusions_at = cache(lambda folder: exclusions_at(folder, selection.excludes, selection.exclude_from))
        self._given_roots = [_checked_root(root) for root in selection.roots]
        self._allowed = [selection.confine_to, *self._given_roots] if selection.confine_to else []
        self._files: dict[Path, _File] = {}
        self._shown: dict[Path, str] = {}
        self._taken: set[str] = set()
        self._importers: set[Path] = set()
        self._names: dict[Path, Parts] = {}
        self._add_paths(selection.paths)
        own_roots = list(dict.fromkeys([*self._given_roots, *(file.root for file in self._files.values())]))
        for package in selection.follow:
            self._add_installed(*find_installed(package, own_roots))

    @property
    def files(self) -> dict[str, Path]:
        """Where each name that users see is, skipped ones included."""
        return {shown_as: path for path, shown_as in self._shown.items()}

    def sources(self) -> dict[Path, Source]:
        self._names = module_names({path: file.root for path, file in self._files.items()})
        importable = _importable(self._names)
        return {
            path: Source(
                file.content,
                file.shown_as,
                ".".join(self._names[path]),
                is_package=path.name == "__init__.py" and path.parent != file.root,
                renamed=self._renamed(path, importable),
            )
            for path, file in sorted(self._files.items(), key=lambda item: item[1].shown_as)
        }

    def bring_in(self, importer: Path, source: Source, imports: Iterable[str]) -> bool:
        """Adds what a file imports, and its own parent packages, if it was named or so added. True if any is new."""
        if importer not in self._importers:
            return False
        known = len(self._importers)
        own_root = self._files[importer].root
        plain_names = {module: name for name, module in source.renamed}
        prefix = self._names[importer][: -len(importer.relative_to(own_root).parts) + source.is_package]
        search_path = self._search_path(importer)
        for name in (source.module, *imports):
            parts = _as_written(tuple(name.split(".")), prefix, plain_names)
            for folder, root in search_path:
                if found := list(_files_on_import(folder, parts)):
                    for path in found:
                        self._add_imported(path, root)
                    break
        return len(self._importers) > known

    def _add_paths(self, paths: Sequence[Path]) -> None:
        tops: dict[Path, Path] = {}
        unreadable: dict[Path, tuple[Path, str]] = {}
        for given in paths:
            path = _checked_path(given)
            if not path.is_dir():
                if not self._exclusions_at(path.parent).is_excluded_with_its_folder(path):
                    tops.setdefault(path, path.parent)
                    self._importers.add(path)
                continue
            listing = walk(path, self._exclusions_at(path), self._may_read)
            if not listing.files:
                raise AnalyzerError(_nothing_in(given, path, listing.unreadable.get(path), listing.left_out))
            tops |= {file: path for file in listing.files if len(path.parts) < len(tops.get(file, file).parts)}
            unreadable |= {folder: (path, reason) for folder, reason in listing.unreadable.items()}
        if not tops:
            raise AnalyzerError("nothing to analyse: --exclude leaves out every file that was named")
        contents = {
            path: read_source(path, "") if self._may_read(path) else Skipped("", LEADS_OUTSIDE) for path in tops
        }
        hints = {path: import_hints(content) for path, content in contents.items() if isinstance(content, bytes)}
        self._finder = RootFinder(hints)
        for path, top in sorted(tops.items()):
            root = self._root_of(path, top)
            self._add(path, root, _shown_from(top, root), contents[path], hints.get(path))
        for folder, (top, reason) in unreadable.items():
            self.skipped.append(Skipped(self._show(folder, _shown_from(top, self._root_of(folder, top))), reason))

    def _may_read(self, path: Path) -> bool:
        return not self._allowed or any(map(Path(os.path.realpath(path)).is_relative_to, self._allowed))

    def _root_of(self, path: Path, top: Path) -> Path:
        containing = [root for root in self._given_roots if path.is_relative_to(root)]
        return max(containing, key=lambda root: len(root.parts)) if containing else self._finder.root_of(path, top)

    def _add_installed(self, root: Path, package: Path) -> None:
        files = walk(package, self._exclusions_at(package)).files if package.is_dir() else [package]
        parents = _files_on_import(root, package.relative_to(root).parts[:-1])
        for path in (*parents, *files):
            self._add(path, root, root)

    def _add_imported(self, path: Path, root: Path) -> None:
        if path in self._importers or self._exclusions_at(root).leaves_out_below(root, path):
            return
        if self._may_read(path):
            self._importers.add(path)
            self._add(path, root, _shown_from(root, root))
        elif any(map(path.is_relative_to, self._allowed)):
            self._add(path, root, _shown_from(root, root), Skipped("", LEADS_OUTSIDE))

    def _add(
        self,
        path: Path,
        root: Path,
        base: Path,
        content: bytes | Skipped | None = None,
        hints: frozenset[ImportHint] | None = None,
    ) -> None:
        if path in self._shown:
            return
        shown_as = self._show(path, base)
        content = read_source(path, shown_as) if content is None else content
        if isinstance(content, Skipped):
            self.skipped.append(Skipped(shown_as, content.reason))
        else:
            self._files[path] = _File(content, import_hints(content) if hints is None else hints, root, shown_as)

    def _show(self, path: Path, base: Path) -> str:
        """Facts tell files apart by this name, so it must be unique and fit in one cell of a table."""
        shown_as = printable(path.relative_to(base).as_posix(), full=True)
        if shown_as in self._taken:
            shown_as = printable(path.as_posix(), full=True)
        self._taken.add(shown_as)
        self._shown[path] = shown_as
        return shown_as

    def _script_folder(self, path: Path) -> Path | None:
        """The folder below its root that Python searches first when this file runs as a script or a test."""
        root, folder = self._files[path].root, path.parent
        while folder != root and is_package(folder):
            folder = folder.parent
        return None if folder == root or self._finder.is_namespace_package(folder, root) else folder

    def _search_path(self, path: Path) -> list[tuple[Path, Path]]:
        """Where the file's absolute imports are looked up, each place with the root that names what is in it."""
        root = self._files[path].root
        others = self._given_roots
        if not others and (project := next(filter(is_project, (root, *root.parents)), None)):
            others = [project / "src", project]
        script_folder = self._script_folder(path)
        return [*([(script_folder, root)] if script_folder else []), *((each, each) for each in (root, *others))]

    def _renamed(self, path: Path, importable: dict[tuple[Path, str], Parts]) -> tuple[tuple[str, str], ...]:
        file = self._files[path]
        script_folder = self._script_folder(path)
        renamed = []
        for name in sorted({hint.parts[0] for hint in file.hints if not hint.level}):
            meant = importable.get((file.root, name))
            if script_folder and name not in sys.stdlib_module_names and name != path.stem:
                meant = importable.get((script_folder, name), meant)
            if meant and meant != (name,):
                renamed.append((name, ".".join(meant)))
        return tuple(renamed)


def _importable(names: dict[Path, Parts]) -> dict[tuple[Path, str], Parts]:
    """For each folder and name in it, the module that this is."""
    modules: dict[tuple[Path, str], Parts] = {}
    for path, parts in sorted(names.items(), key=lambda item: item[0].name == "__init__.py"):
        place = path.parent if path.name == "__init__.py" else path.with_suffix("")
        modules[place.parent, place.name] = parts
        while (parts := parts[:-1]) and ((place := place.parent).parent, place.name) not in modules:
            modules[place.parent, place.name] = parts
    return modules


def _as_written(parts: Parts, prefix: Parts, plain_names: dict[str, str]) -> Parts:
    """Undoes the renaming of an import, to get the names of folders and files."""
    for length in range(len(parts), 0, -1):
        if plain := plain_names.get(".".join(parts[:length])):
            return (plain, *parts[length:])
    return parts[len(prefix) :] if parts[: len(prefix)] == prefix else parts


def _files_on_import(folder: Path, parts: Parts) -> Iterator[Path]:
    """The files that importing a dotted name from this folder would run."""
    for part in parts:
        if not part or os.sep in part:
            return
        if is_package(folder / part):
            yield folder / part / "__init__.py"
        elif os.path.isfile(module := folder / f"{part}.py"):
            yield module
            return
        folder /= part


def _shown_from(top: Path, root: Path) -> Path:
    """Paths are shown from the working directory, or for code elsewhere, from the top of its project."""
    base = top if root.is_relative_to(top) else root
    here = Path.cwd()
    is_installed = base.name in INSTALL_FOLDERS
    return here if top.is_relative_to(here) and not is_installed else base


def _checked_root(root: Path) -> Path:
    if not os.path.isdir(root):
        raise AnalyzerError(f"--root {root}: {'not a folder' if os.path.exists(root) else 'no such folder'}")
    return Path(os.path.realpath(root))


def _checked_path(path: Path) -> Path:
    try:
        path.stat()
    except OSError as error:
        raise AnalyzerError(f"{path}: {os.strerror(error.errno or 0).lower()}") from None
    if path.is_dir():
        return Path(os.path.realpath(path))
    if path.suffix not in SUFFIXES and not _is_python_script(path):
        raise AnalyzerError(f"{path}: not a folder or a Python file (.py, or a script that starts with `#!…python`)")
    return Path(os.path.realpath(path.parent)) / path.name


def _is_python_script(path: Path) -> bool:
    content = read_source(path, "")
    return isinstance(content, bytes) and content.startswith(b"#!") and b"python" in content.partition(b"\n")[0]


def _nothing_in(given: Path, folder: Path, unreadable: str | None, left_out: Sequence[Path]) -> str:
    if unreadable:
        return f"{given}: {unreadable}"
    message = f"nothing to analyse: no Python files in {given}"
    if names := [str(path.relative_to(folder)) for path in left_out if path.name not in (".git", "__pycache__")]:
        listed = ", ".join(names[:5]) + (", …" if len(names) > 5 else "")
        message += f"\n  = note: left out as environments, git-ignored or excluded: {listed}"
    return message
