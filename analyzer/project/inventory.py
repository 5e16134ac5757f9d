"""What reading a project gives, whatever its language."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.sources import Skipped

MAX_LISTED_FAILURES = 10


@dataclass(frozen=True, slots=True)
class Inventory:
    """What was read. `modules` maps each analysed file to its module. `files` and `contents` have skipped ones too."""

    modules: Mapping[str, str]
    lines: int
    skipped: Sequence[Skipped]
    files: Mapping[str, Path] = field(default_factory=dict)
    contents: Mapping[str, bytes] = field(default_factory=dict)
    # The files that may be templates. They are read only if a rule needs them.
    templates: Mapping[str, Path] = field(default_factory=dict)
    # What else limits the reading.
    notices: Sequence[str] = ()


class NothingReadError(AnalyzerError):
    def __init__(self, inventory: Inventory, message: str = "") -> None:
        super().__init__(message or _nothing_was_read(inventory.skipped))
        self.inventory = inventory


class NothingBuiltError(NothingReadError):
    """The likely fault is in how the code was built, so a check of nothing else fails instead of reporting it."""


@dataclass(frozen=True, slots=True)
class ProjectFacts:
    """`tables` holds each relation's rows, in one piece per file. They can be iterated more than once."""

    tables: dict[str, Iterable[bytes]]
    inventory: Inventory


def _nothing_was_read(skipped: Sequence[Skipped]) -> str:
    lines = [f"  {each}" for each in skipped[:MAX_LISTED_FAILURES]]
    if len(skipped) > MAX_LISTED_FAILURES:
        lines.append(f"  … and {len(skipped) - MAX_LISTED_FAILURES} more")
    return "\n".join(["nothing to analyse: no file could be read", *lines])
