"""Finds each file's import root: the folder that would be on `sys.path` when the project runs.

`__init__.py` files alone cannot tell a namespace package from a root such as `src` or `backend`, so the
project's own imports decide.
"""

from __future__ import annotations

import os
import sys
from collections import defaultdict
from collections.abc import Mapping, Set
from itertools import islice
from pathlib import Path

from analyzer.project.python.import_hints import ImportHint

PROJECT_MARKERS = ("pyproject.toml", "setup.py", "setup.cfg", ".git")


def is_package(folder: Path) -> bool:
    return os.path.isfile(folder / "__init__.py")


def is_project(folder: Path) -> bool:
    return any(os.path.exists(folder / marker) for marker in PROJECT_MARKERS)


def holds_module(folder: Path, name: str) -> bool:
    return os.path.isfile(folder / f"{name}.py") or os.path.isdir(folder / name)


class RootFinder:
    def __init__(self, hints: Mapping[Path, frozenset[ImportHint]], extended: Set[str]) -> None:
        """`extended` names the packages that gather their portions from all roots."""
        self._extended = extended
        self._imported_from: dict[tuple[str, ...], set[str]] = defaultdict(set)
        self._importing_folders: dict[str, set[Path]] = defaultdict(set)
        self._imported_relatively: set[Path] = set()
        self._roots: dict[tuple[Path, Path], Path] = {}
        relative = set()
        for file, hints_of_file in hints.items():
            for hint in hints_of_file:
                if hint.level:
                    relative.add((file.parent, hint.level, hint.parts[0]))
                else:
                    self._importing_folders[hint.parts[0]].add(file.parent)
                    for length, name in enumerate(hint.parts):
                        self._imported_from[hint.parts[:length]].add(name)
        for folder, level, name in relative:
            climbed = [folder, *islice(folder.parents, level - 1)]
            if not self._imported_relatively.issuperset(climbed) and holds_module(climbed[-1], name):
                self._imported_relatively.update(climbed)
        self._top_names = self._imported_from[()] - sys.stdlib_module_names

    def root_of(self, file: Path, top: Path) -> Path:
        """The root of a file that was found under the folder `top`."""
        below = []
        folder = file.parent
        while (top, folder) not in self._roots and folder != top:
            below.append(folder)
            folder = folder.parent
        if (top, folder) not in self._roots:
            self._roots[top, folder] = self._root_at_or_above(top)
        root = self._roots[top, folder]
        for folder in reversed(below):
            root = self._roots[top, folder] = folder if self._is_inner_root(folder, root) else root
        return root

    def is_namespace_package(self, folder: Path, root: Path) -> bool:
        """Whether a folder without `__init__.py` is imported as a package, rather than being a folder of scripts."""
        return folder in self._imported_relatively or self._is_imported_from(folder, root)

    def _root_at_or_above(self, folder: Path) -> Path:
        while folder != folder.parent:
            if is_package(folder):
                if self._has_stray_init(folder, folder.parent):
                    break
            elif is_project(folder):
                break
            elif outer := next((each for each in folder.parents if self._is_imported_from(folder, each)), None):
                return outer
            elif folder not in self._imported_relatively or self._provided_by(folder):
                break
            folder = folder.parent
        return folder

    def _is_inner_root(self, folder: Path, root: Path) -> bool:
        if is_package(folder):
            return self._has_stray_init(folder, root)
        if self.is_namespace_package(folder, root):
            return False
        if is_project(folder) or (folder.name == "src" and not is_package(folder.parent)):
            return True
        return not is_package(folder.parent) and any(
            self._needs_root(folder, name) and (root / name == folder or not holds_module(root, name))
            for name in self._provided_by(folder)
        )

    def _needs_root(self, folder: Path, name: str) -> bool:
        """Scripts find a module beside them without help. A package needs a root, and so does an importer below."""
        if os.path.isdir(folder / name):
            return is_package(folder / name) or name in self._extended or self._is_imported_from(folder / name, folder)
        return any(folder in each.parents and not holds_module(each, name) for each in self._importing_folders[name])

    def _has_stray_init(self, folder: Path, root: Path) -> bool:
        """An `__init__.py` in a project's top folder or `src`, which the imports show to be no package."""
        looks_like_root = folder.name == "src" or not folder.name.isidentifier() or is_project(folder)
        return looks_like_root and not self.is_namespace_package(folder, root) and bool(self._provided_by(folder))

    def _is_imported_from(self, folder: Path, root: Path) -> bool:
        parts = folder.relative_to(root).parts
        names = self._imported_from.get(parts, ())
        # In `shop/shop/`, `import shop.x` means the inner one.
        return any(holds_module(folder, name) for name in names) and not is_package(folder / parts[0])

    def _provided_by(self, folder: Path) -> set[str]:
        """The names in the folder that something imports as top-level modules."""
        try:
            return self._top_names.intersection(name.removesuffix(".py") for name in os.listdir(folder))
        except OSError:
            return set()
