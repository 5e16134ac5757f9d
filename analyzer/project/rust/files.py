"""Finds the crates, and the folders of rustc's facts, that a command line means."""

from __future__ import annotations

import os
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from analyzer.errors import AnalyzerError
from analyzer.facts.rust.nll_facts import decoded
from analyzer.project.files.selection import Selection, python_files_in, shown_name
from analyzer.project.files.sources import Skipped, read_source
from analyzer.project.job import EDITIONS, RustOptions

MANIFEST = "Cargo.toml"
_USUAL_ROOTS = ("src/lib.rs", "src/main.rs")
_FACTS_DEPTH = 3
_PACKAGE_FIELDS = ("name", "version", "description", "homepage", "repository", "license")


@dataclass(frozen=True, slots=True)
class Crate:
    """`variables` are those that Cargo would set for `env!`."""

    root: Path
    edition: str
    cfgs: Sequence[str] = ()
    variables: Mapping[str, str] = field(default_factory=dict)


def holds_rust(selection: Selection) -> bool:
    """A folder that has Python files too is taken for Python."""
    is_rust = {path: _is_rust(path, selection) for path in selection.paths}
    if not any(is_rust.values()):
        return False
    for path in (path for path in selection.paths if not is_rust[path]):
        if not os.path.exists(path):
            raise AnalyzerError(f"{path}: no such file or directory")
        raise AnalyzerError(f"{path}: not Rust, and one run checks one language")
    return True


def function_folders(top: Path, depth: int = _FACTS_DEPTH) -> list[Path]:
    """rustc writes the facts of each function to a folder of its own."""
    try:
        entries = sorted(os.scandir(top), key=lambda entry: entry.name)
    except OSError:
        return []
    if any(entry.name in ("cfg_edge.facts", "loan_issued_at.facts", "borrow_region.facts") for entry in entries):
        return [top]
    below = (each for each in entries if depth and each.name[0] != "." and each.is_dir(follow_symlinks=False))
    return [folder for entry in below for folder in function_folders(Path(entry.path), depth - 1)]


def crates_at(path: Path, options: RustOptions) -> list[Crate]:
    """A root file, or the library and the program of a package."""
    path = Path(os.path.normpath(path.absolute()))
    if not path.is_dir():
        roots = [path]
    elif (path / MANIFEST).is_file():
        library = _table(_manifest(path / MANIFEST), "lib").get("path")
        names = [library, _USUAL_ROOTS[1]] if isinstance(library, str) else _USUAL_ROOTS
        roots = [path / name for name in names if (path / name).is_file()]
    else:
        roots = []
    return [_crate(root, options) for root in roots]


def _is_rust(path: Path, selection: Selection) -> bool:
    if not os.path.isdir(path):
        return path.suffix == ".rs"
    if not os.path.isfile(path / MANIFEST) and not function_folders(path):
        return False
    return not python_files_in(path, selection)


def _crate(root: Path, options: RustOptions) -> Crate:
    folders = (each for each in root.parents if (each / MANIFEST).is_file())
    folder = next(folders, None)
    manifest = _manifest(folder / MANIFEST) if folder else {}
    if not (package := _table(manifest, "package")):
        return Crate(root, options.edition or "2021", options.cfgs)
    workspaces = (_table(each, "workspace") for each in (manifest, *(_manifest(up / MANIFEST) for up in folders)))
    shared = _table(next(filter(None, workspaces), {}), "package")
    package = {key: shared.get(key, "") if isinstance(value, dict) else value for key, value in package.items()}
    edition = options.edition or str(package.get("edition") or EDITIONS[0])
    if not edition.isdigit():
        raise AnalyzerError(f"{shown_name(folder / MANIFEST) if folder else root}: `edition` is not a year")
    variables = {f"CARGO_PKG_{key.upper()}": str(package.get(key, "")).replace("\0", "") for key in _PACKAGE_FIELDS}
    features = [f'feature="{name}"' for name in _default_features(_table(manifest, "features"))]
    return Crate(root, edition, [*features, *options.cfgs], variables | {"CARGO_MANIFEST_DIR": str(folder)})


def _default_features(features: Mapping[str, Any]) -> list[str]:
    found = ["default"] if "default" in features else []
    for name in found:
        implied = features[name] if isinstance(features[name], list) else []
        found += (each for each in implied if isinstance(each, str) and each in features and each not in found)
    return found


def _manifest(path: Path) -> dict[str, Any]:
    content = read_source(path, shown_name(path))
    if isinstance(content, Skipped):
        raise AnalyzerError(str(content))
    try:
        return tomllib.loads(decoded(content))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise AnalyzerError(f"{shown_name(path)}: not valid TOML: {error}") from None


def _table(parent: Mapping[str, Any], key: str) -> dict[str, Any]:
    return found if isinstance(found := parent.get(key), dict) else {}
