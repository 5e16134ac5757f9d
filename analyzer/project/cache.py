"""Where the cache is, and whether it can be trusted."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from analyzer.project.files.exclusions import repository_of


def cache_folder() -> Path | None:
    if chosen := os.environ.get("ANALYZER_CACHE_DIR"):
        return Path(os.path.realpath(chosen))
    for base in (os.environ.get("XDG_CACHE_HOME", ""), os.path.expanduser("~/.cache")):
        if os.path.isabs(base):
            return Path(os.path.realpath(base), "analyzer")
    return None


def trusted_cache_folder(paths: Iterable[Path], warn: Callable[[str], None] = lambda _: None) -> Path | None:
    """The cache for analysing these paths, if one may be used."""
    folder = cache_folder()
    if folder and _is_inside_project(folder, paths):
        warn(f"not using the cache {folder}, which is inside the analysed project; set ANALYZER_CACHE_DIR")
        return None
    return folder


def _is_inside_project(folder: Path, paths: Iterable[Path]) -> bool:
    """A repository could ship entries that hide its own code. The user's home does not count as one."""
    home = Path(os.path.realpath(os.path.expanduser("~")))
    analysed = [Path(os.path.realpath(path)) for path in paths]
    places = filter(None, [*analysed, *map(repository_of, analysed)])
    return any(folder.is_relative_to(place) and not home.is_relative_to(place) for place in places)
