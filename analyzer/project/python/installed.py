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
from analyzer.project.files.sources import read_source
from analyzer.project.python.declared import Root, editable_packages, is_portion, root_for
from analyzer.project.python.names import Parts

ENVIRONMENT_NAMES = (".venv", "venv", "env", ".env")


def find_installed(package: str, project_roots: Sequence[Path]) -> list[tuple[Root, Path]]:
    """The folder or file of the package, or of each of its portions, with the import root that holds it."""
    parts = tuple(package.split("."))
    places = search_path(project_roots)
    if all(part.isidentifier() for part in parts):
        candidates = [each for place in places for each in candidates_in(place, parts)]
        for root, path in candidates:
            if isinstance(init := read_source(path / "__init__.py", ""), bytes):
                if is_portion(init):
                    break
                # An editable install may keep some subpackages elsewhere.
                return [(root, path), *(each for each in candidates if len(each[0].package) > len(parts))]
            if os.path.isfile(file := path.with_name(f"{path.name}.py")):
                return [(Root(file.parent) if root.folder == path else root, file)]
        if portions := [(root, path) for root, path in candidates if os.path.isdir(path) and any(path.rglob("*.py"))]:
            return portions
    raise AnalyzerError(
        f"--follow {package}: found no Python source for a package of that name\n"
        f"  = searched: {', '.join(str(place) for place in places if os.path.isdir(place))}\n"
        "  = help: use the name that `import` takes, and activate the project's environment or set PYTHONPATH"
    )


def search_path(project_roots: Sequence[Path]) -> list[Path]:
    return list(dict.fromkeys(Path(os.path.realpath(place)) for place in _search_path(project_roots)))


def candidates_in(place: Path, parts: Parts) -> Iterator[tuple[Root, Path]]:
    yield Root(place), place.joinpath(*parts)
    for package, path in editable_packages(place):
        if package and package[: len(parts)] == parts[: len(package)]:
            yield root_for(path, package), path.joinpath(*parts[len(package) :])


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
