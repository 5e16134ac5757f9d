"""Keeps each file's tables between runs, outside the analysed code.

An entry is named by a hash of everything that its content depends on, and starts with a checksum of its name and
content. Whatever goes wrong in reading one is a miss, and whatever goes wrong in writing one is ignored.
"""

from __future__ import annotations

import hashlib
import os
import sys
import time
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

import analyzer.facts.flow
import analyzer.facts.python
from analyzer.project.files.sources import Source
from analyzer.project.python.packing import Outcome, pack_outcome, pack_source, unpack_outcome

CACHE_FORMAT = 1
DAY = 24 * 60 * 60
KEEP_UNUSED_FOR = 30 * DAY
CHECKSUM_SIZE = hashlib.sha256().digest_size


class Cache:
    def __init__(self, folder: Path) -> None:
        self._folder = folder / f"python-{CACHE_FORMAT}"
        self._version = _extractor_version()

    def get(self, source: Source) -> Outcome | None:
        entry = self._entry(source)
        try:
            if not entry.is_file():
                return None
            stored = entry.read_bytes()
            packed = stored[CHECKSUM_SIZE:]
            if stored[:CHECKSUM_SIZE] != _checksum(entry, packed):
                return None
            outcome = unpack_outcome(packed)
        except (OSError, ValueError):
            return None
        with suppress(OSError):
            os.utime(entry)
        return outcome

    def put(self, source: Source, outcome: Outcome) -> None:
        entry = self._entry(source)
        packed = pack_outcome(outcome)
        draft = entry.with_suffix(f".{os.urandom(8).hex()}")
        try:
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            draft.write_bytes(_checksum(entry, packed) + packed)
            draft.replace(entry)
        except OSError:
            with suppress(OSError):
                draft.unlink()

    def prune(self) -> None:
        """At most once a day, removes the entries that have gone unused for a month."""
        stamp = self._folder / "pruned"
        now = time.time()
        with suppress(OSError):
            if stamp.exists() and now - stamp.stat().st_mtime < DAY:
                return
            stamp.touch()
            for entry in self._folder.iterdir():
                with suppress(OSError):
                    if now - entry.stat().st_mtime > KEEP_UNUSED_FOR:
                        entry.unlink()

    def _entry(self, source: Source) -> Path:
        return self._folder / hashlib.sha256(self._version + pack_source(source)).hexdigest()


def _checksum(entry: Path, packed: bytes) -> bytes:
    return hashlib.sha256(entry.name.encode() + packed).digest()


def _extractor_version() -> bytes:
    """A hash of the extractor's own code, of Python's version and of libcst's, found without importing libcst."""
    files = sorted(Path(analyzer.facts.python.__file__).parent.rglob("*.py"))
    files += sorted(Path(analyzer.facts.flow.__file__).parent.glob("*.py"))
    if (libcst := find_spec("libcst")) and libcst.origin:
        files += Path(libcst.origin).parent.glob("_version.py")
    digest = hashlib.sha256(sys.version.encode())
    for file in files:
        digest.update(hashlib.sha256(file.read_bytes()).digest())
    return digest.digest()
