"""Finds the source of an installed package for `--follow`, without importing anything."""

from __future__ import annotations

import os
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.exclusions import is_environment, repository_of

ENVIRONMENT_NAMES = (".venv", "venv", "env", ".env")


def find_installed(package: str, project_roots: Sequence[Path]) -> tuple[Path, Path]:
    """The import root that holds the package, and its folder or file."""
    parts = package.split(".")
    places = list(dict.fromkeys(Path(os.path.realpath(place)) for place in _search_path(project_roots)))
    if all(part.isidentifier() for part in parts):
        candidates = [(place, place.joinpath(*parts)) for place in places]
        for place, folder in candidates:
            if os.path.isfile(folder / "__init__.py"):
                return place, folder
            if os.path.isfile(file := folder.with_suffix(".py")):
                return place, file
        for place, folder in candidates:
            if os.path.isdir(folder) and any(folder.rglob("*.py")):
                return place, folder
    raise AnalyzerError(
        f"--follow {package}: found no Python source for a package of that name\n"
        f"  = searched: {', '.join(str(place) for place in places if os.path.isdir(place))}\n"
        "  = help: use the name that `import` takes, and activate the project's environment or set PYTHONPATH"
    )


def _search_path(project_roots: Sequence[Path]) -> Iterator[Path]:
    """The project's own environment comes before the one that this tool is installed in."""
    yield from project_roots
    yield from (Path(each) for each in os.environ.get("PYTHONPATH", "").split(os.pathsep) if each)
    for environment in _environments(project_roots):
        for site in sorted(environment.glob("lib/*/site-packages")):
            yield site
            yield from _editable_installs(site)
    yield from (Path(each) for each in sys.path if each)
    yield Path(sysconfig.get_path("stdlib"))


def _environments(project_roots: Sequence[Path]) -> Iterator[Path]:
    if active := os.environ.get("VIRTUAL_ENV"):
        yield Path(active)
    for root in project_roots:
        for folder in filter(None, (root, root.parent if root.name == "src" else None, repository_of(root))):
            yield from filter(is_environment, (folder / name for name in ENVIRONMENT_NAMES))
    if active := os.environ.get("CONDA_PREFIX"):
        yield Path(active)


def _editable_installs(site: Path) -> Iterator[Path]:
    """The folders that `.pth` files name. Their other lines are code, which is not run."""
    for file in filter(os.path.isfile, sorted(site.glob("*.pth"))):
        with suppress(OSError):
            lines = file.read_text(encoding="utf-8-sig", errors="replace").splitlines()
            yield from (site / line for line in map(str.strip, lines) if line and os.path.isdir(site / line))
