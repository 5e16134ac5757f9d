"""Runs a rule pack on a project."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import analyzer
from analyzer.errors import AnalyzerError
from analyzer.facts.python.tables import most_objects
from analyzer.project.cache import Cache
from analyzer.project.discovery import Project, Selection
from analyzer.project.extraction import Extraction, Inventory, ProjectFacts
from analyzer.project.pool import WorkerPool
from analyzer.project.progress import Deadline, ShowProgress, show_nothing
from analyzer.project.suggestions import advice_on_name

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


@cache
def _compile_with_summary(preamble: str) -> Program:
    from analyzer.datalog.compiler import compile_source

    return compile_source(f'{preamble}.include "report/summary.dl"\n', name="analysis", include_dirs=[PACKAGE_FOLDER])


@contextmanager
def analyse(
    job: Job,
    settings: Settings,
    *,
    proofs: bool = False,
    compile_pack: Callable[[str], Program] = _compile_with_summary,
) -> Iterator[Analysis]:
    """The pack, loaded with the project's facts. Relations are derived when they are asked for.

    `compile_pack` gets the Datalog that brings in the pointer analysis, and may add its own.
    """
    with _extracting(job) as extraction:
        # Imported and compiled here, while the workers are busy.
        from analyzer.engine.database import Database, LimitError

        limit = most_objects(extraction.source_bytes, settings.pack)
        program = compile_pack(f'#define MOST_OBJECTS {limit}\n.include "rules/{settings.pack}.dl"\n')
        facts = extraction.finish(job.deadline, job.show_progress)
    job.show_progress("Loading facts")
    timeout = job.deadline.remaining("loading facts")
    try:
        with Database(
            program, threads=job.jobs, proofs=proofs, max_memory=settings.max_memory, timeout=timeout
        ) as database:
            _load(database, facts, settings)
            analysis = Analysis(job, settings, facts.inventory, program, database)
            _check_entries(analysis)
            yield analysis
    except LimitError as error:
        # The engine's own advice is for the authors of rules.
        cause = job.deadline.notice("analysing") if job.deadline.has_passed() else str(error).partition("\n")[0]
        raise LimitError(f"{cause}\n  = help: {_cheaper_ways(settings)}") from None


@contextmanager
def _extracting(job: Job) -> Iterator[Extraction]:
    job.show_progress("Finding files")
    project = Project(job.selection)
    job.show_progress("Reading files")
    store = Cache(job.cache_folder) if job.cache_folder else None
    with WorkerPool(job.jobs, store) as pool:
        yield Extraction(project, job.models, pool, store)
    if store:
        store.prune()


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
        known = {*analysis.inventory.modules.values(), *(str(row[2]) for row in analysis.database.rows("definition"))}
        advice = advice_on_name(str(name), known)
        raise AnalyzerError(f"--entry {name}: no function, class or module has this name\n  = help: {advice}")


def _cheaper_ways(settings: Settings) -> str:
    ways = ["analyse less, with --entry or --exclude"]
    if settings.pack == "kcfa":
        ways.insert(0, f"use -k {settings.k - 1}" if settings.k > 1 else "use --analysis andersen")
    return "; or ".join([*ways, "raise the limit"])
