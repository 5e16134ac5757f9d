"""Asks git what it tracks and ignores. A repository's own configuration can make it run nothing."""

from __future__ import annotations

import os
from functools import lru_cache
from pathlib import Path

_SECONDS = 60
_WITHOUT_PROGRAMS = ("-c", "core.fsmonitor=false", "-c", "protocol.allow=never")


def tracked_paths(top: Path) -> frozenset[Path] | None:
    """The files in the index, and the folders above them. None if git cannot say."""
    if (listed := _git(top, "ls-files", "-z", "--cached", "--recurse-submodules")) is None:
        return None
    return _paths_in(top, listed)


def personal_ignore_file(top: Path) -> Path:
    if named := (_git(top, "config", "--path", "--get", "core.excludesFile") or "").rstrip("\n"):
        return top / named
    return Path(os.environ.get("XDG_CONFIG_HOME") or os.path.expanduser("~/.config"), "git/ignore")


@lru_cache(maxsize=1)
def _paths_in(top: Path, listed: str) -> frozenset[Path]:
    names: set[str] = set()
    for name in listed.split("\0"):
        while name and name not in names:
            names.add(name)
            name = name.rpartition("/")[0]
    return frozenset(top / name for name in names)


def _git(top: Path, *arguments: str) -> str | None:
    import subprocess

    try:
        finished = subprocess.run(
            ["git", *_WITHOUT_PROGRAMS, *arguments],
            cwd=top,
            env={**os.environ, "GIT_NO_LAZY_FETCH": "1", "GIT_CEILING_DIRECTORIES": str(top.parent)},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired):
        return None
    return None if finished.returncode else os.fsdecode(finished.stdout)
