"""Folders of stored programs. Whatever goes wrong in reading one is a miss, and a failure to write is ignored."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

SUFFIX = ".program"
MOST_BYTES = 128 << 20
MOST_ENTRIES = 256
# A younger draft may be one that another process is still writing.
_DRAFT_SECONDS = 60 * 60


class Shelf:
    """With `is_bounded`, it drops the entries that have gone unused for longest."""

    def __init__(self, folder: Path, *, is_bounded: bool) -> None:
        self.folder = folder
        self._is_bounded = is_bounded
        self._used: set[Path] = set()

    def entry(self, key: str) -> Path:
        return self.folder / f"{key}{SUFFIX}"

    def get(self, key: str) -> bytes | None:
        entry = self.entry(key)
        self._used.add(entry)
        try:
            if not entry.is_file() or entry.stat().st_size > MOST_BYTES:
                return None
            stored = entry.read_bytes()
        except OSError:
            return None
        if self._is_bounded:
            with suppress(OSError):
                os.utime(entry)
        return stored

    def put(self, key: str, content: Callable[[], bytes]) -> None:
        """`content` is called only if there is somewhere to write it."""
        draft = self.folder / f"{key}.{os.urandom(8).hex()}"
        try:
            with suppress(OSError, RecursionError):
                self.folder.mkdir(mode=0o700 if self._is_bounded else 0o777, parents=True, exist_ok=True)
                with draft.open("xb") as file:
                    file.write(content())
                draft.replace(self.entry(key))
                if self._is_bounded:
                    self._trim()
        finally:
            with suppress(OSError):
                draft.unlink()

    def drop_unused(self) -> None:
        """Removes whatever this process has not asked for."""
        for entry in set(self.folder.iterdir()) - self._used:
            entry.unlink()

    def _trim(self) -> None:
        entries = []
        for entry in self.folder.iterdir():
            with suppress(OSError):
                status = entry.stat()
                if entry.suffix == SUFFIX and status.st_size <= MOST_BYTES:
                    entries.append((status.st_mtime_ns, status.st_size, entry))
                elif entry.suffix == SUFFIX or time.time() - status.st_mtime > _DRAFT_SECONDS:
                    entry.unlink()
        total = 0
        for count, (_, size, entry) in enumerate(sorted(entries, reverse=True), 1):
            total += size
            if count > MOST_ENTRIES or total > MOST_BYTES:
                entry.unlink(missing_ok=True)


# Filled when the package is built.
BUILT = Shelf(Path(__file__).parent / "built", is_bounded=False)


def shelf_in(cache_folder: Path | None) -> Shelf | None:
    return Shelf(cache_folder / "programs-1", is_bounded=True) if cache_folder else None
