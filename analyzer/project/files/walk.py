"""Lists the Python files under a folder, in the same order on every machine."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from analyzer.project.files.exclusions import Exclusions
from analyzer.project.files.sources import COMPILED_SUFFIXES, NOTEBOOK_SUFFIX, TEMPLATE_SUFFIXES

SUFFIXES = (".py", ".pyw")
# Notebooks, other languages, and what marks a project.
_OTHER_ENDINGS = (NOTEBOOK_SUFFIX, ".ll", ".bc", ".toml", "setup.cfg", *COMPILED_SUFFIXES)
LEADS_OUTSIDE = "is a link that leads outside the project"


@dataclass(frozen=True, slots=True)
class Listing:
    files: list[Path] = field(default_factory=list)
    unreadable: dict[Path, str] = field(default_factory=dict)
    left_out: list[Path] = field(default_factory=list)
    others: list[Path] = field(default_factory=list)
    templates: list[Path] = field(default_factory=list)


def walk(top: Path, exclusions: Exclusions, may_enter: Callable[[Path], bool] = lambda _: True) -> Listing:
    """`top` is a real path. Of the links to one folder only the first is followed, so loops end."""
    listing = Listing()
    linked: set[Path] = set()
    pending = deque([(top, exclusions)])
    while pending:
        folder, rules = pending.popleft()
        try:
            with os.scandir(folder) as scan:
                entries = sorted(scan, key=lambda entry: entry.name)
        except OSError as error:
            listing.unreadable[folder] = f"cannot be listed: {os.strerror(error.errno or 0).lower()}"
            continue
        for entry in entries:
            is_folder = _is_folder(entry)
            if not is_folder and not _is_source_name(entry.name, SUFFIXES):
                for endings, found in ((_OTHER_ENDINGS, listing.others), (TEMPLATE_SUFFIXES, listing.templates)):
                    if _is_source_name(entry.name, endings) and not rules.leaves_out(folder / entry.name, False):
                        found.append(folder / entry.name)
                continue
            path = folder / entry.name
            if rules.leaves_out(path, is_folder):
                listing.left_out.append(path)
            elif not is_folder:
                listing.files.append(path)
            elif entry.is_symlink() and not may_enter(path):
                listing.unreadable[path] = LEADS_OUTSIDE
            elif not entry.is_symlink() or _should_follow(path, top, linked):
                pending.append((path, rules.inside(path)))
    return listing


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:
        return False


def _is_source_name(name: str, endings: tuple[str, ...]) -> bool:
    """`._a.py` is macOS's metadata and `.#a.py` is Emacs's lock."""
    return name.endswith(endings) and not name.startswith(("._", ".#"))


def _should_follow(link: Path, top: Path, linked: set[Path]) -> bool:
    target = Path(os.path.realpath(link))
    if target in linked or top.is_relative_to(target) or Path(os.path.realpath(link.parent)).is_relative_to(target):
        return False
    # A second name for a folder of the project matters only where it makes a subpackage.
    if target.is_relative_to(top) and not os.path.exists(link.parent / "__init__.py"):
        return False
    linked.add(target)
    return True
