"""All that the rest of the toolkit needs from a language. Each has a folder that implements this."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar, Protocol

from analyzer.compiled.preamble import Preamble
from analyzer.errors import AnalyzerError
from analyzer.progress import Deadline, ShowProgress
from analyzer.project.inventory import Inventory, ProjectFacts
from analyzer.project.job import Job, Settings
from analyzer.project.suggestions import advice_on_glob, advice_on_name

if TYPE_CHECKING:
    from analyzer.engine.database import Database


class Reading(Protocol):
    """Extraction that is under way. The caller may do other work before it calls `finish`."""

    def finish(self, deadline: Deadline, show_progress: ShowProgress) -> ProjectFacts: ...


class Language(ABC):
    name: ClassVar[str]
    title: ClassVar[str]
    facts_version: ClassVar[int]
    # What `Inventory.lines` counts.
    unit: ClassVar[str] = "line"
    # What ends the scope in a variable's name.
    separator: ClassVar[str]
    entry_kinds: ClassVar[str] = "function"
    # Those that apply to it, of the options that some language refuses.
    options: ClassVar[Collection[str]]

    @abstractmethod
    def claims(self, job: Job) -> bool:
        """Whether the job's paths hold this language. A mix of languages is an error."""

    @abstractmethod
    def beside_others(self, job: Job) -> Job | None:
        """Where another language has claimed the job: one for the code of this language in its folders, if any."""

    def divided(self, job: Job, stack: ExitStack) -> list[Job]:
        """One for each program, to be checked by itself. They are good until `stack` closes."""
        return [job]

    @abstractmethod
    def start(self, job: Job, stack: ExitStack, for_checks: bool) -> Reading:
        """`stack` stops whatever this starts. Some tables are extracted only `for_checks`."""

    @abstractmethod
    def preamble(self, analysis: str) -> Preamble:
        """The Datalog that brings in a pointer analysis. Without `reading`, it is only for its declarations."""

    def adapted(self, settings: Settings) -> Settings:
        """With names spelt as in the facts."""
        return settings

    def with_sources(self, inventory: Inventory, database: Database, boundary: Path | None) -> Inventory:
        """With the files that reports quote, where those are not the files that were read."""
        return inventory

    def advice_on_entry(self, name: str, inventory: Inventory, database: Database) -> str:
        """For an `--entry` that names nothing."""
        return advice_on_name(name, inventory.modules.values())

    def advice_on_glob(self, glob: str, known: Collection[str]) -> str:
        """For a glob that matches nothing."""
        return advice_on_glob(glob, known)

    def check_options(self, job: Job, settings: Settings) -> None:
        """An option that would be passed over in silence is refused."""
        given = {
            "--analysis strong-update": settings.pack == "strong-update",
            "--context object": settings.context == "object",
            "--entry": settings.entries,
            "--follow": job.selection.follow,
            "--models": job.models,
            "--signatures": job.ir.signatures,
            "--no-promote": not job.ir.promotes,
            "--program": job.ir.program,
            "--build-dependencies": job.builds_dependencies,
            "--edition": job.rust and job.rust.edition and not job.ir.is_of_crates,
            "--cfg": job.rust and job.rust.cfgs and not job.ir.is_of_crates,
        }
        for option, value in given.items():
            if value and option not in self.options:
                raise AnalyzerError(f"{option} does not apply to {self.title}")
