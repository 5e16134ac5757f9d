"""Which code to analyse, and the names by which users see its files."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from analyzer.project.files.exclusions import exclusions_at
from analyzer.project.files.walk import walk
from analyzer.text import printable


@dataclass(frozen=True, slots=True)
class Selection:
    """Which code to analyse, as the command line says it.

    `excludes` may also start at `exclude_from`. No link or import leads out of `confine_to` and the roots.
    What is in `without` is not taken from a folder. Files under `shown_from` are named from there.
    """

    paths: Sequence[Path]
    roots: Sequence[Path] = ()
    excludes: Sequence[str] = ()
    follow: Sequence[str] = ()
    exclude_from: Path | None = None
    confine_to: Path | None = None
    without: Collection[Path] = ()
    shown_from: Path | None = None
    with_notebooks: bool = False


def python_files_in(folder: Path, selection: Selection) -> Collection[Path]:
    top = Path(os.path.realpath(folder))
    return walk(top, exclusions_at(top, selection.excludes)).files


def is_excluded(file: Path, selection: Selection) -> bool:
    if not selection.excludes:
        return False
    file = Path(os.path.realpath(file.parent)) / file.name
    return exclusions_at(file.parent, selection.excludes, selection.exclude_from).is_excluded_with_its_folder(file)


def shown_name(file: Path) -> str:
    whole = Path(os.path.normpath(file))
    return printable(str(whole.relative_to(Path.cwd()) if whole.is_relative_to(Path.cwd()) else whole), full=True)
