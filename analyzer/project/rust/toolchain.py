"""Finds rustc."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.selection import shown_name


def find_rustc(root: Path) -> str:
    wanted = os.environ.get("RUSTC") or "rustc"
    if found := shutil.which(wanted):
        return os.path.abspath(found)
    missing = "there is no rustc on the PATH" if wanted == "rustc" else f"RUSTC names {wanted}, which cannot be run"
    raise AnalyzerError(
        f"{shown_name(root)}: checking Rust source needs rustc, and {missing}\n"
        "  = help: install Rust, set RUSTC to the compiler, or name a folder that `rustc -Znll-facts` wrote"
    )
