"""Tells when a folder of facts is for a function that is gone. rustc never removes what it wrote on an earlier run."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Literal

from analyzer.project.files.builds import listing_of
from analyzer.project.files.selection import Selection
from analyzer.project.files.sources import read_source

# The scope of the whole body, which starts at the function's signature.
_PLACE = re.compile(r"let mut _0: .*?// (?:return place )?in scope 0 at (.+?):(\d+):\d+: ")
_UNNAMED = re.compile(r"\{.*\}")

Verdict = Literal["current", "deleted", "moved"]


class Staleness:
    """Only a source file that is newer than the facts can contradict them."""

    def __init__(self) -> None:
        self._sources_in = cache(_sources_in)
        self._lines = cache(_lines)

    def of(self, folder: Path, dump: str) -> Verdict:
        """`dump` is that of the function's intermediate code, or is empty. It says where the function was."""
        home, written = folder.parent.parent, _time(folder / "cfg_edge.facts")
        place = _PLACE.search(dump)
        sources = [home / place[1].replace("\0", "")] if place else self._sources_in(home)
        if place and not os.path.exists(sources[0]):
            return "deleted" if self._sources_in(home) and not os.path.isabs(place[1]) else "current"
        if all(_time(each) <= written for each in sources):
            return "current"
        name = next((each for each in reversed(folder.name.split("-")) if not _UNNAMED.fullmatch(each)), "")
        definition = re.compile(rf"\b(?:fn|const|static|static\s+mut)\s+(?:r#)?{re.escape(name)}\b")
        found = [at for each in sources for at, line in enumerate(self._lines(each), 1) if definition.search(line)]
        if not found:
            return "deleted"
        if not place or _UNNAMED.search(folder.name.rpartition("-")[2]):
            return "current"
        # Nothing but its parameters lies between a function's name and its result.
        before = [at for at in found if at <= int(place[2])]
        between = self._lines(sources[0])[before[-1] - 1 : int(place[2]) - 1] if before else ["{"]
        return "moved" if any("{" in line for line in between) else "current"


def _sources_in(home: Path) -> Sequence[Path]:
    return [each for each in listing_of(home, Selection(())).others if each.suffix == ".rs"]


def _lines(source: Path) -> list[str]:
    content = read_source(source, "")
    return content.decode(errors="replace").split("\n") if isinstance(content, bytes) else []


def _time(path: Path) -> int:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return 0
