"""Finds the packages, and the folders of rustc's facts, that a command line means."""

from __future__ import annotations

import os
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.builds import MANIFEST_NAME, is_cargo_project, listing_of
from analyzer.project.files.selection import Selection, python_files_in

_FACTS_DEPTH = 3


def holds_rust(selection: Selection) -> bool:
    is_rust = {path: _is_rust(path, selection) for path in selection.paths}
    if not any(is_rust.values()):
        return False
    for path in (path for path in selection.paths if not is_rust[path]):
        if not os.path.exists(path):
            raise AnalyzerError(f"{path}: no such file or directory")
        raise AnalyzerError(f"{path}: not Rust, and one run checks one language")
    return True


def manifests_in(folder: Path, selection: Selection) -> set[Path]:
    """The folders that have one, spelled from `folder`."""
    top = Path(os.path.realpath(folder))
    found = (each.parent for each in listing_of(folder, selection).others if each.name == MANIFEST_NAME)
    return {folder / each.relative_to(top) for each in found}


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


def _is_rust(path: Path, selection: Selection) -> bool:
    if not os.path.isdir(path):
        return path.suffix == ".rs"
    return is_cargo_project(path, selection) or bool(function_folders(path) and not python_files_in(path, selection))
