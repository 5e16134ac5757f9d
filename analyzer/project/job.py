"""What a caller asks for: which code to read, and which analysis to run on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from analyzer.progress import Deadline, ShowProgress, show_nothing
from analyzer.project.files.selection import Selection
from analyzer.project.files.sources import Skipped

EDITIONS = ("2015", "2018", "2021", "2024")
ANALYSES = ("andersen", "steensgaard", "kcfa", "strong-update")
CONTEXTS = ("call-site", "object")
MAX_K = 2**31 - 1


@dataclass(frozen=True, slots=True)
class IrOptions:
    signatures: Sequence[Path] = ()
    compile_commands: Path | None = None
    promotes: bool = True
    program: str | None = None
    # Only the crates under the paths, as a second look after their borrows have been checked.
    is_of_crates: bool = False


@dataclass(frozen=True, slots=True)
class Unit:
    """A file of IR, with the source that it was built from and the build's names for what it goes into."""

    file: Path
    source: Path | None = None
    targets: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Build:
    """IR that is ready to be read. Without `programs`, which list the names of their units, it is one."""

    units: dict[str, Unit] = field(default_factory=dict)
    skipped: list[Skipped] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    programs: dict[str, list[str]] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class RustOptions:
    edition: str | None = None
    cfgs: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Job:
    """What to read, and with which resources. Without `rust`, Rust is read only as IR.

    `language` settles which one is read, where the paths hold several. `build` is the IR, if it has been built.
    """

    selection: Selection
    models: Sequence[Path] = ()
    cache_folder: Path | None = None
    jobs: int = 1
    deadline: Deadline = field(default_factory=Deadline)
    show_progress: ShowProgress = show_nothing
    ir: IrOptions = field(default_factory=IrOptions)
    rust: RustOptions | None = None
    builds_dependencies: bool = False
    language: str | None = None
    build: Build | None = None


@dataclass(frozen=True, slots=True)
class Settings:
    """Which pack to run, and how. `k` and `context` are for kcfa alone."""

    pack: str = "andersen"
    k: int = 1
    context: str = "call-site"
    entries: Sequence[str] = ()
    max_memory: int | None = None

    def choosing(self, analysis: str | None, k: int | None, context: str | None) -> Settings:
        """With what a user has given of these. `k` or `context` implies kcfa."""
        if k is None and not context:
            return replace(self, pack=analysis or self.pack)
        return replace(self, pack="kcfa", k=self.k if k is None else k, context=context or self.context)
