"""Tells which folders of facts are left over from an earlier run. rustc never removes what it wrote."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Literal

from analyzer.project.files.builds import listing_of
from analyzer.project.files.selection import Selection
from analyzer.project.files.sources import read_source

# A dump starts with the function's result, which is placed in its signature.
_PLACE = re.compile(r"let mut _0: .*?// (?:return place )?in scope 0 at ([^\0\n]+?):(\d{1,9}):\d+: ")
_UNNAMED = re.compile(r"\{.*\}")


def stale_folders(dumps: Mapping[Path, str]) -> Iterator[tuple[Path, Literal["left over", "moved"]]]:
    """`dumps` has that of each folder's function, or "". Only a source that is newer than facts can contradict them.

    If rustc has run since the source changed, what it did not write again is gone, or is unchanged and had no error.
    """
    sources_in, lines_of, time_of = cache(_sources_in), cache(_lines), cache(_time)
    places = {folder: _PLACE.search(dump) for folder, dump in dumps.items()}
    written = {folder: _time(folder / "cfg_edge.facts") for folder in dumps}
    origins = {folder: folder.parent.parent / (place[1] if place else "") for folder, place in places.items()}
    last_run: defaultdict[Path, int] = defaultdict(int)
    for folder, origin in origins.items():
        last_run[origin] = max(last_run[origin], written[folder])
    for folder, place in places.items():
        origin = origins[folder]
        if place and not os.path.exists(origin):
            if sources_in(folder.parent.parent) and not os.path.isabs(place[1]):
                yield folder, "left over"
            continue
        sources = [origin] if place else sources_in(origin)
        if (edited := max(map(time_of, sources), default=0)) <= written[folder]:
            continue
        name = next((each for each in reversed(folder.name.split("-")) if not _UNNAMED.fullmatch(each)), "")
        definition = re.compile(rf"\b(?:fn|const|static|static\s+mut)\s+(?:r#)?{re.escape(name)}\b")
        found = [at for each in sources for at, line in enumerate(lines_of(each), 1) if definition.search(line)]
        if not found or (place and last_run[origin] >= edited):
            yield folder, "left over"
        elif place and folder.name.endswith(name) and not _starts_at(lines_of(origin), found, int(place[2])):
            yield folder, "moved"


def _starts_at(lines: Sequence[str], definitions: Sequence[int], result: int) -> bool:
    """Nothing but its parameters lies between a function's name and its result."""
    before = [each for each in definitions if each <= result]
    return bool(before) and not any("{" in line for line in lines[before[-1] - 1 : result - 1])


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
