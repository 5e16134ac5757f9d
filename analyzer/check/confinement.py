"""Keeps a repository's links from leading a check to read or write elsewhere."""

from __future__ import annotations

import os
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.walk import LEADS_OUTSIDE


def is_inside(path: Path, boundary: Path) -> bool:
    return Path(os.path.realpath(path)).is_relative_to(boundary)


def confined(path: Path, boundary: Path | None) -> Path:
    """The path, unless a link in the project takes it outside. One that never enters the project is the user's own."""
    if boundary and not is_inside(path, boundary):
        for part in (path.absolute(), *path.absolute().parents):
            if os.path.islink(part) and is_inside(part.parent, boundary) and not is_inside(part, boundary):
                raise AnalyzerError(
                    f"{from_here(part)}: {LEADS_OUTSIDE}\n  = help: if you trust it, name the file by its real path"
                )
    return path


def from_here(path: Path) -> Path:
    """The same file, by the name that is shortest in messages."""
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
