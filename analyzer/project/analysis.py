"""Runs a rule pack on a project."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING

import analyzer
from analyzer.errors import AnalyzerError
from analyzer.project.cache import Cache
from analyzer.project.discovery import Project, Selection
from analyzer.project.extraction import Extraction, Inventory, ProjectFacts
from analyzer.project.pool import WorkerPool
from analyzer.project.progress import Deadline, ShowProgress, show_nothing

if TYPE_CHECKING:
    from analyzer.datalog.core import Program
    from analyzer.engine.database import Database

PACKAGE_FOLDER = Path(analyzer.__file__).parent


@dataclass(frozen=True, slots=True)
class Job:
    """What to read, and with which resources."""

    selection: Selection
    models: Sequence[Path] = ()
    cache_folder: Path | None = None
    jobs: int = 1
    deadline: Deadline = field(default_factory=Deadline)
    show_progress: ShowProgress = show_nothing


@dataclass(frozen=True, slots=True)
class Settings:
    """Which pack to run, and how. `k` and `context` are for kcfa alone."""

    pack: str = "andersen"
    k: int = 1
    context: str = "call-site"
    entries: Sequence[str] = ()
    max_memory: int | None = None


@dataclass(frozen=True, slots=True)
class Analysis:
    job: Job
    settings: Settings
    inventory: Inventory
    program: Program
    database: Database

    def evaluate(self, *relations: str) -> None:
        """Derives these relations and what they depend on, and nothing else."""
        self.job.show_progress("Analysing")
        self.job.deadline.remaining("analysing")
        self.database.run(relations)
        self.job.show_progress("Reporting")


def extract(job: Job) -> ProjectFacts:
    with _extracting(job) as extraction:
        return extraction.finish(job.deadline, job.show_progress)


@contextmanager
def analyse(job: Job, settings: Settings, *, proofs: bool = False) -> Iterator[Analysis]:
    """The pack, loaded with the project's facts. Relations are derived when they are asked for."""
    with _extracting(job) as extraction:
        # Imported and compiled here, while the workers are busy.
        from analyzer.engine.database import Database

        program = _compile(settings.pack)
        facts = extraction.finish(job.deadline, job.show_progress)
    job.show_progress("Loading facts")
    timeout = job.deadline.remaining("loading facts")
    with Database(
        program, threads=job.jobs, proofs=proofs, max_memory=settings.max_memory, timeout=timeout
    ) as database:
        _load(database, facts, settings)
        analysis = Analysis(job, settings, facts.inventory, program, database)
        _check_entries(analysis)
        yield analysis


@contextmanager
def _extracting(job: Job) -> Iterator[Extraction]:
    job.show_progress("Finding files")
    project = Project(job.selection)
    cache = Cache(job.cache_folder) if job.cache_folder else None
    with WorkerPool(job.jobs, cache) as pool:
        yield Extraction(project, job.models, pool, cache)
    if cache:
        cache.prune()


def _compile(pack: str) -> Program:
    from analyzer.datalog.compiler import compile_source

    text = f'.include "rules/{pack}.dl"\n.include "report/summary.dl"\n'
    return compile_source(text, name=pack, include_dirs=[PACKAGE_FOLDER])


def _load(database: Database, facts: ProjectFacts, settings: Settings) -> None:
    for relation in sorted(facts.tables):
        # Popped, so that the text does not stay in memory beside the engine's copy.
        database.load(relation, b"".join(facts.tables.pop(relation)), f"the extracted table {relation}")
    database.insert("entry", [(name,) for name in settings.entries])
    if settings.pack == "kcfa":
        database.insert("context_depth", [(settings.k,)])
        database.insert("context_kind", [(settings.context,)])


def _check_entries(analysis: Analysis) -> None:
    if not analysis.settings.entries:
        return
    analysis.evaluate("unknown_entry")
    for (name,) in analysis.database.rows("unknown_entry"):
        similar = get_close_matches(str(name), analysis.inventory.modules.values(), n=1)
        hint = f"did you mean {similar[0]}?" if similar else "give a dotted name, such as package.module.function"
        raise AnalyzerError(f"--entry {name}: no function, class or module has this name\n  = help: {hint}")
