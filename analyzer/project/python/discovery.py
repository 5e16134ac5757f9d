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
from analyzer.project.files.sources import NOTEBOOK_SUFFIX, Skipped, Source, read_code, read_source
from analyzer.project.files.walk import LEADS_OUTSIDE, SUFFIXES, walk
from analyzer.project.python.declared import Root, is_portion, package_folders, root_for
from analyzer.project.python.import_hints import ImportHint, import_hints
from analyzer.project.python.installed import find_installed
from analyzer.project.python.names import Parts, module_names, name_under
from analyzer.project.python.roots import RootFinder, is_package, is_project
from analyzer.text import printable

INSTALL_FOLDERS = frozenset({"site-packages", "dist-packages"})


@dataclass(frozen=True, slots=True)
class _File:
    content: bytes
    hints: frozenset[ImportHint]
    root: Root
    shown_as: str
    plain_name: Parts


class Project:
    """The selected files. It grows as `bring_in` learns what the files that were named one by one import."""

    def __init__(self, selection: Selection) -> None:
        self.skipped: list[Skipped] = []
        self._selection = selection
        self._exclusions_at = cache(lambda folder: exclusions_at(folder, selection.excludes, selection.exclude_from))
        self._templates_in = cache(
            lambda folder: {*walk(folder, self._exclusions_at(folder), self._may_read).templates}
        )
        self._given_roots = [_checked_root(root) for root in selection.roots]
        self._allowed = [selection.confine_to, *self._given_roots] if selection.confine_to else []
        self._files: dict[Path, _File] = {}
        self._shown: dict[Path, str] = {}
        self._taken: set[str] = set()
        self._importers: set[Path] = set()
        self._names: dict[Path, Parts] = {}
        self._portions: dict[Path, bool] = {}
        self._declared: dict[Path, Parts] = {}
        self._templates: dict[Path, Path] = {}
        self._add_paths(selection.paths)
        own_roots = list(dict.fromkeys([*self._given_roots, *(file.root.folder for file in self._files.values())]))
        for package in selection.follow:
            for root, path in find_installed(package, own_roots):
                self._add_installed(root, path)

    @property
    def files(self) -> dict[str, Path]:
        """Where each name that users see is, skipped ones included."""
        return {shown_as: path for path, shown_as in self._shown.items()}

    def sources(self) -> dict[Path, Source]:
        roots = {path: file.root.folder for path, file in self._files.items()}
        plain = {path: file.plain_name for path, file in self._files.items()}
        inits = {path: file for path, file in self._files.items() if path.name == "__init__.py"}
        extended = {file.plain_name for path, file in inits.items() if self._is_portion(path)}
        placed = {*self._declared.values(), *(file.root.package for file in self._files.values())}
        extended |= {package[:1] for package in placed if len(package) > 1}
        portions = {path for path, file in inits.items() if file.plain_name in extended}
        self._names = module_names(roots, plain, portions)
        # Each portion's folder means the package itself, whichever `__init__.py` has got its name.
        packages = {path: (*self._names[path][:-1], plain[path][-1]) for path in portions}
        importable = _importable(self._names | packages)
        return {
            path: Source(
                file.content,
                file.shown_as,
                ".".join(self._names[path]),
                is_package=path.name == "__init__.py" and Root(path.parent) != file.root,
                renamed=self._renamed(path, importable),
            )
            for path, file in sorted(self._files.items(), key=lambda item: item[1].shown_as)
        }

    def templates(self) -> dict[str, Path]:
        """Those under the given folders, and in a folder `templates` beside or above a single file."""
        bases = dict(self._templates)
        for path in sorted(self._importers & self._files.keys()):
            root = self._files[path].root
            for folder in (each / "templates" for each in path.parents if each.is_relative_to(root.folder)):
                found = self._templates_in(folder) if os.path.isdir(folder) and self._may_read(folder) else set()
                bases |= dict.fromkeys(found - bases.keys(), _shown_from(_outside(root), root))
        return {self._name(path, base): path for path, base in sorted(bases.items())}

    def bring_in(self, importer: Path, source: Source, imports: Iterable[str]) -> bool:
        """Adds what a file imports, and its own parent packages, if it was named or so added. True if any is new."""
        if importer not in self._importers:
            return False
        known = len(self._importers)
        plain_names = {module: name for name, module in source.renamed}
        prefix = self._names[importer][: -len(self._files[importer].plain_name)]
        search_path = self._search_path(importer)
        for name in (source.module, *imports):
            parts = _as_written(tuple(name.split(".")), prefix, plain_names)
            found = [(path, place, root) for place, root in search_path for path in _files_on_import(place, parts)]
            is_spread = any(place.package or self._is_portion(path) for path, place, _ in found)
            for path, place, root in found:
                if is_spread or place == found[0][1]:
                    self._add_imported(path, self._declared_root(path) or root)
        return len(self._importers) > known

    def _is_portion(self, path: Path) -> bool:
        if path not in self._portions:
            content = read_source(path, "") if path.name == "__init__.py" and self._may_read(path) else None
            self._portions[path] = isinstance(content, bytes) and is_portion(content)
        return self._portions[path]

    def _add_paths(self, paths: Sequence[Path]) -> None:
        tops: dict[Path, Path] = {}
        templates: dict[Path, list[Path]] = {}
        unreadable: dict[Path, tuple[Path, str]] = {}
        for given in paths:
            path = _checked_path(given, self._selection.with_notebooks)
            if not path.is_dir():
                if not self._exclusions_at(path.parent).is_excluded_with_its_folder(path):
                    tops.setdefault(path, path.parent)
                    self._importers.add(path)
                continue
            listing = walk(path, self._exclusions_at(path), self._may_read)
            notebooks = [each for each in listing.others if each.suffix == NOTEBOOK_SUFFIX]
            files = [*listing.files, *(notebooks if self._selection.with_notebooks else ())]
            if without := self._selection.without:
                files = [file for file in files if not any(each in without for each in (file, *file.parents))]
            if not files:
                raise AnalyzerError(_nothing_in(given, path, listing.unreadable.get(path), listing.left_out))
            tops |= {file: path for file in files if len(path.parts) < len(tops.get(file, file).parts)}
            templates[path] = listing.templates
            unreadable |= {folder: (path, reason) for folder, reason in listing.unreadable.items()}
        if not tops:
            raise AnalyzerError("nothing to analyse: --exclude leaves out every file that was named")
        contents = {path: read_code(path) if self._may_read(path) else Skipped("", LEADS_OUTSIDE) for path in tops}
        hints = {path: import_hints(content) for path, content in contents.items() if isinstance(content, bytes)}
        self._finder = RootFinder(hints, {path.parent.name for path in hints if self._is_portion(path)})
        above = {each for folder in {path.parent for path in tops} for each in (folder, *folder.parents)}
        for folder in sorted(above):
            self._declared |= package_folders(folder, self._may_read)
        for path, top in sorted(tops.items()):
            root = self._root_of(path, top)
            self._add(path, root, _shown_from(top, root), contents[path], hints.get(path))
        for top, found in templates.items():
            # They are named from where the folder's code is.
            first = next((path for path in sorted(tops) if path.is_relative_to(top)), top)
            base = _shown_from(top, self._root_of(first, top))
            self._templates |= dict.fromkeys(found, base if top.is_relative_to(base) else top)
        for folder, (top, reason) in unreadable.items():
            self.skipped.append(Skipped(self._show(folder, _shown_from(top, self._root_of(folder, top))), reason))

    def _may_read(self, path: Path) -> bool:
        return not self._allowed or any(map(Path(os.path.realpath(path)).is_relative_to, self._allowed))

    def _root_of(self, path: Path, top: Path) -> Root:
        if containing := [root for root in self._given_roots if path.is_relative_to(root)]:
            return Root(max(containing, key=lambda root: len(root.parts)))
        return self._declared_root(path) or Root(self._finder.root_of(path, top))

    def _declared_root(self, path: Path) -> Root | None:
        """A declaration does not reach into a project that is nested in its folder, or into a given root."""
        if not self._declared or any(map(path.is_relative_to, self._given_roots)):
            return None
        folder = next((each for each in path.parents if each in self._declared or is_project(each)), None)
        if folder not in self._declared or (is_project(folder) and not self._declared[folder]):
            return None
        return root_for(folder, self._declared[folder])

    def _add_installed(self, root: Root, package: Path) -> None:
        files = walk(package, self._exclusions_at(package)).files if package.is_dir() else [package]
        parents = _files_on_import(root, (*root.package, *package.relative_to(root.folder).parts)[:-1])
        for path in (*parents, *files):
            self._add(path, root, _outside(root))

    def _add_imported(self, path: Path, root: Root) -> None:
        if path in self._importers or self._exclusions_at(root.folder).leaves_out_below(root.folder, path):
            return
        if self._may_read(path):
            self._importers.add(path)
            self._add(path, root, _shown_from(_outside(root), root))
        elif any(map(path.is_relative_to, self._allowed)):
            self._add(path, root, _shown_from(_outside(root), root), Skipped("", LEADS_OUTSIDE))

    def _add(
        self,
        path: Path,
        root: Root,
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
            hints = import_hints(content) if hints is None else hints
            self._files[path] = _File(content, hints, root, shown_as, name_under(*root, path))

    def _show(self, path: Path, base: Path) -> str:
        self._shown[path] = shown_as = self._name(path, base)
        return shown_as

    def _name(self, path: Path, base: Path) -> str:
        """Facts tell files apart by this name, so it must be unique and fit in one cell of a table."""
        if (top := self._selection.shown_from) and path.is_relative_to(top):
            base = top
        shown_as = printable(path.relative_to(base).as_posix(), full=True)
        if shown_as in self._taken:
            shown_as = printable(path.as_posix(), full=True)
        self._taken.add(shown_as)
        return shown_as

    def _script_folder(self, path: Path) -> Path | None:
        """The folder below its root that Python searches first when this file runs as a script or a test."""
        root, folder = self._files[path].root.folder, path.parent
        while folder != root and is_package(folder):
            folder = folder.parent
        return None if folder == root or self._finder.is_namespace_package(folder, root) else folder

    def _search_path(self, path: Path) -> list[tuple[Root, Root]]:
        """Where the file's absolute imports are looked up, each place with the root that names what is in it."""
        root = self._files[path].root
        others = self._given_roots
        if not others and (project := next(filter(is_project, (root.folder, *root.folder.parents)), None)):
            others = [project / "src", project]
        script_folder = self._script_folder(path)
        declared = (root_for(*each) for each in self._declared.items())
        roots = dict.fromkeys([root, *declared, *map(Root, others)])
        return [*([(Root(script_folder), root)] if script_folder else []), *((each, each) for each in roots)]

    def _renamed(self, path: Path, importable: dict[tuple[Path, str], Parts]) -> tuple[tuple[str, str], ...]:
        file = self._files[path]
        script_folder = self._script_folder(path)
        renamed = []
        for name in sorted({hint.parts[0] for hint in file.hints if not hint.level}):
            if file.root.package:
                meant = (*self._names[path][: -len(file.plain_name)], name) if name == file.plain_name[0] else None
            else:
                meant = importable.get((file.root.folder, name))
            if script_folder and name not in sys.stdlib_module_names and name != path.stem:
                meant = importable.get((script_folder, name), meant)
            if meant and meant != (name,):
                renamed.append((name, ".".join(meant)))
        return tuple(renamed)


def _importable(names: dict[Path, Parts]) -> dict[tuple[Path, str], Parts]:
    """For each folder and name in it, the module that this is."""
    modules: dict[tuple[Path, str], Parts] = {}
    for path, parts in sorted(names.items(), key=lambda item: item[0].name == "__init__.py"):
        if path.suffix == NOTEBOOK_SUFFIX:
            continue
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


def _files_on_import(root: Root, parts: Parts) -> Iterator[Path]:
    """The files that importing a dotted name from this root would run."""
    folder, package = root
    if parts[: len(package)] != package:
        return
    if package and is_package(folder):
        yield folder / "__init__.py"
    for part in parts[len(package) :]:
        if not part or os.sep in part:
            return
        if is_package(folder / part):
            yield folder / part / "__init__.py"
        elif os.path.isfile(module := folder / f"{part}.py"):
            yield module
            return
        folder /= part


def _outside(root: Root) -> Path:
    """The folder from which a path still shows the package that it is in."""
    return root.folder.parent if root.package else root.folder


def _shown_from(top: Path, root: Root) -> Path:
    """Paths are shown from the working directory, or for code elsewhere, from the top of its project."""
    base = top if root.folder.is_relative_to(top) else root.folder
    here = Path.cwd()
    is_installed = base.name in INSTALL_FOLDERS
    return here if top.is_relative_to(here) and not is_installed else base


def _checked_root(root: Path) -> Path:
    if not os.path.isdir(root):
        raise AnalyzerError(f"--root {root}: {'not a folder' if os.path.exists(root) else 'no such folder'}")
    return Path(os.path.realpath(root))


def _checked_path(path: Path, with_notebooks: bool) -> Path:
    try:
        path.stat()
    except OSError as error:
        raise AnalyzerError(f"{path}: {os.strerror(error.errno or 0).lower()}") from None
    if path.is_dir():
        return Path(os.path.realpath(path))
    is_notebook = with_notebooks and path.suffix == NOTEBOOK_SUFFIX
    if path.suffix.lower() not in SUFFIXES and not is_notebook and not _is_python_script(path):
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
