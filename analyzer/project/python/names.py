"""Gives every file a module name of its own, even where several roots hold the same name."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterable, Mapping, Set
from pathlib import Path

from analyzer.project.files.sources import NOTEBOOK_SUFFIX
from analyzer.text import printable

Parts = tuple[str, ...]


def module_names(roots: Mapping[Path, Path], plain: Mapping[Path, Parts], portions: Set[Path]) -> dict[Path, Parts]:
    """Where the plain names clash, folders above the roots tell them apart.

    `portions` are the `__init__.py` files of packages that lie under several roots by design.
    """
    by_top_name: dict[str, list[Path]] = defaultdict(list)
    for file, parts in plain.items():
        by_top_name[parts[0]].append(file)
    names: dict[Path, Parts] = {}
    for files in by_top_name.values():
        prefixes = (
            _prefixes({roots[file] for file in files})
            if _clash([plain[file] for file in files if file not in portions])
            else {}
        )
        names |= {file: prefixes.get(roots[file], ()) + plain[file] for file in files}
    return _numbered(names)


def name_under(root: Path, package: Parts, file: Path) -> Parts:
    folders = (*package, *file.parts[len(root.parts) : -1])
    # A notebook cannot be imported, so it must not take the name of a module.
    stem = file.name if file.suffix == NOTEBOOK_SUFFIX else file.stem
    return _as_parts(folders if folders and file.name == "__init__.py" else (*folders, stem))


def _as_parts(names: Iterable[str]) -> Parts:
    return tuple(printable(name, full=True).replace(".", "_") for name in names)


def _clash(names: list[Parts]) -> bool:
    """Portions of a namespace package may lie under several roots, as long as no module is there twice."""
    return len(set(names)) < len(names) or any(len(parts) == 1 for parts in names)


def _prefixes(roots: set[Path]) -> dict[Path, Parts]:
    """A root that lies higher than all the others keeps its plain names: `src` beside `build/lib`."""
    shared = len(Path(os.path.commonpath(list(roots))).parts)
    depth = min(len(root.parts) for root in roots)
    highest = [root for root in roots if len(root.parts) == depth]
    return {root: _as_parts(root.parts[shared:]) for root in roots if [root] != highest}


def _numbered(names: Mapping[Path, Parts]) -> dict[Path, Parts]:
    """As in Python, `a/__init__.py` is `a` even beside `a.py`, which becomes `a~2`."""
    seen: dict[Parts, int] = defaultdict(int)
    unique = {}
    for file in sorted(names, key=lambda file: (file.name != "__init__.py", file.suffix != ".py", file.parts)):
        parts = names[file]
        seen[parts] += 1
        unique[file] = parts if seen[parts] == 1 else (*parts[:-1], f"{parts[-1]}~{seen[parts]}")
    return unique
