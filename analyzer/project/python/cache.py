"""Keeps each Python file's tables between runs."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path

import analyzer.facts.flow
import analyzer.facts.python
from analyzer.project.files.sources import Source
from analyzer.project.python.packing import Outcome, pack_outcome, pack_source, unpack_outcome
from analyzer.project.store import Store, version_of

CACHE_FORMAT = 1


class Cache:
    def __init__(self, folder: Path) -> None:
        self._store = Store(folder / f"python-{CACHE_FORMAT}", _extractor_version())

    def get(self, source: Source) -> Outcome | None:
        packed = self._store.get(pack_source(source))
        try:
            return None if packed is None else unpack_outcome(packed)
        except ValueError:
            return None

    def put(self, source: Source, outcome: Outcome) -> None:
        self._store.put(pack_source(source), pack_outcome(outcome))

    def prune(self) -> None:
        self._store.prune()


def _extractor_version() -> bytes:
    """Of the extractor's own code and of libcst, which is not imported for it."""
    files = sorted(Path(analyzer.facts.python.__file__).parent.rglob("*.py"))
    files += sorted(Path(analyzer.facts.flow.__file__).parent.glob("*.py"))
    if (libcst := find_spec("libcst")) and libcst.origin:
        files += Path(libcst.origin).parent.glob("_version.py")
    return version_of(files)
