"""The releases of libraries that a project holds itself to, since an old release may be unsafe where today's is not."""

from __future__ import annotations

import codecs
import os
import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from analyzer.project.files.sources import read_source

_FILES = ("requirements*.txt", "requirements/*.txt", "pyproject.toml", "uv.lock", "poetry.lock", "*.dist-info/METADATA")
# A requirement with a marker holds only on some platforms, so it is passed over.
_REQUIREMENT = re.compile(r"\s*(?P<name>\w[\w.-]*+)\s*+(?:\[[^\]]*\])?(?P<bounds>[^;#]*+)(?!;)")
_UPPER_BOUND = re.compile(r"(?P<operator>===?|~=|<=?)\s*(?P<major>\d{1,9})(?P<rest>(?:\.\d+)*)")


def pinned_releases(folders: Sequence[Path], boundary: Path) -> dict[str, int]:
    """The newest major release that each pinned distribution may have, as the nearest folder with such files says."""
    for folder in folders:
        files = [file for pattern in _FILES for file in folder.glob(pattern)] if folder.is_relative_to(boundary) else []
        if files := [file for file in files if Path(os.path.realpath(file)).is_relative_to(boundary)]:
            return dict(sorted(pin for file in files for line in _requirements(file) for pin in _pin(line)))
    return {}


def _requirements(file: Path) -> list[str]:
    content = read_source(file, "")
    if not isinstance(content, bytes):
        return []
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = content.decode("utf-16" if is_wide else "utf-8-sig", "replace")
    if file.suffix == ".txt":
        return text.splitlines()
    if file.name == "METADATA":
        return re.findall(r"^Requires-Dist:(.*)", text, re.MULTILINE)
    if file.suffix == ".lock":
        return ["==".join(pin) for pin in re.findall(r'^name = "(.*)"\r?\nversion = "(.*)"', text, re.MULTILINE)]
    # A broken file is for other tools to judge.
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        return [str(each) for each in tomllib.loads(text)["project"]["dependencies"]]
    return []


def _pin(requirement: str) -> Iterator[tuple[str, int]]:
    if match := _REQUIREMENT.match(requirement):
        limits = [
            int(bound["major"]) - (bound["operator"] == "<" and not bound["rest"].strip(".0"))
            for bound in _UPPER_BOUND.finditer(match["bounds"])
        ]
        if limits:
            yield re.sub(r"[_.]", "-", match["name"].lower()), min(limits)
