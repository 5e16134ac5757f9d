"""Finds the packages, and the folders of rustc's facts, that a command line means."""

from __future__ import annotations

import os
import re
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.builds import MANIFEST_NAME, is_cargo_project, listing_of
from analyzer.project.files.selection import Selection
from analyzer.project.files.sources import read_source

_FACTS_DEPTH = 3
_UNSAFE = re.compile(rb"\bunsafe\s*(\{|fn\b|extern\b)")


def holds_rust(selection: Selection) -> bool:
    is_rust = {path: _is_rust(path, selection) for path in selection.paths}
    if not any(is_rust.values()):
        return False
    for path in (path for path in selection.paths if not is_rust[path]):
        if not os.path.exists(path):
            raise AnalyzerError(f"{path}: no such file or directory")
        raise AnalyzerError(f"{path}: not Rust, and one run checks one language")
    return True


def has_unsafe_code(selection: Selection) -> bool:
    """In a file's folder, if a file is named, since its modules lie there."""
    for path in selection.paths:
        is_package = os.path.isdir(path) or path.name in ("lib.rs", "main.rs")
        files = listing_of(path if os.path.isdir(path) else path.parent, selection).others if is_package else [path]
        contents = (read_source(file, "") for file in files if file.suffix == ".rs")
        if any(isinstance(each, bytes) and _UNSAFE.search(each) for each in contents):
            return True
    return False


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
    listing = listing_of(path, selection)
    return is_cargo_project(path, listing) or bool(not listing.files and function_folders(path))
