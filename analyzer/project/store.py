"""Keeps what was made from each file between runs, outside the analysed code.

An entry is named by a hash of everything that its content depends on, and starts with a checksum of its name and
content. Whatever goes wrong in reading one is a miss, and whatever goes wrong in writing one is ignored.
"""

from __future__ import annotations

import hashlib
import os
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

DAY = 24 * 60 * 60
KEEP_UNUSED_FOR = 30 * DAY
CHECKSUM_SIZE = hashlib.sha256().digest_size


class Store:
    def __init__(self, folder: Path, version: bytes) -> None:
        """`version` stands for whatever makes the entries."""
        self._folder = folder
        self._version = version

    def get(self, key: bytes) -> bytes | None:
        entry = self._entry(key)
        try:
            stored = entry.read_bytes() if entry.is_file() else b""
        except OSError:
            return None
        content = stored[CHECKSUM_SIZE:]
        if stored[:CHECKSUM_SIZE] != _checksum(entry, content):
            return None
        with suppress(OSError):
            os.utime(entry)
        return content

    def put(self, key: bytes, content: bytes) -> None:
        entry = self._entry(key)
        draft = entry.with_suffix(f".{os.urandom(8).hex()}")
        try:
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            draft.write_bytes(_checksum(entry, content) + content)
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

    def _entry(self, key: bytes) -> Path:
        return self._folder / hashlib.sha256(self._version + key).hexdigest()


def version_of(files: Iterable[Path]) -> bytes:
    """A hash of these files and of Python's version."""
    digest = hashlib.sha256(sys.version.encode())
    for file in files:
        digest.update(hashlib.sha256(file.read_bytes()).digest())
    return digest.digest()


def _checksum(entry: Path, content: bytes) -> bytes:
    return hashlib.sha256(entry.name.encode() + content).digest()
