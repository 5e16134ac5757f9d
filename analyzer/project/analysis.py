"""Runs a rule pack on a project."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from analyzer.compiled.preamble import Preamble
from analyzer.compiled.shelf import shelf_in
from analyzer.errors import AnalyzerError
from analyzer.project.inventory import Inventory, ProjectFacts
from analyzer.project.job import Job, Settings
from analyzer.project.language import Language
from analyzer.project.languages import language_of

if TYPE_CHECKING:
    from analyzer.datalog.core import Program
    from analyzer.engine.blueprint import Blueprint
    from analyzer.engine.database import Database

TYPES_SCOPE = "types"
_SUMMARY = '.include "report/summary.dl"\n'


@dataclass(frozen=True, slots=True)
class Analysis:
    job: Job
    settings: Settings
    inventory: Inventory
    program: Program
    database: Database
    language: Language
    # The Datalog that `program` was compiled from, unless a caller added its own.
    source: str

    def evaluate(self, *relations: str) -> None:
        """Derives these relations and what they depend on, and nothing else."""
        self.job.show_progress("Analysing", detail=self.database.work_done)
        self.job.deadline.remaining("analysing")
        self.database.run(relations)
        self.job.show_progress("Writing the report", detail=self.database.work_done)


def extract(job: Job) -> ProjectFacts:
    job.show_progress("Finding files")
    language = language_of(job)
    language.check_options(job, Settings())
    with ExitStack() as stack:
        return language.start(job, stack, for_checks=True).finish(job.deadline, job.show_progress)


def compile_with_summary(preamble: Preamble) -> Blueprint:
    return preamble.compile(_SUMMARY, "analysis")


def compile_with_types(preamble: Preamble) -> Blueprint:
    listing = '.comp Types {\n.include "rules/types/listing.dl"\n}\n'
    return preamble.compile(f"{listing}.init {TYPES_SCOPE} = Types\n", "types")


@contextmanager
def analyse(
    job: Job,
    settings: Settings,
    *,
    proofs: bool = False,
    revisable: bool = False,
    compile_pack: Callable[[Preamble], Blueprint] = compile_with_summary,
) -> Iterator[Analysis]:
    """The pack, loaded with the project's facts. Relations are derived when they are asked for.

    `compile_pack` gets the Datalog that brings in the pointer analysis, and may add its own. Only then, or if rules
    may be added later (`revisable`), are the tables for checks extracted.
    """
    job.show_progress("Finding files")
    language = language_of(job)
    language.check_options(job, settings)
    settings = language.adapted(settings)
    with ExitStack() as stack:
        reading = language.start(job, stack, for_checks=revisable or compile_pack is not compile_with_summary)
        # Imported and compiled here, while the workers are busy.
        from analyzer.engine.database import Database, LimitError

        preamble = replace(language.preamble(settings.pack), shelf=shelf_in(job.cache_folder))
        job.show_progress("Compiling rules")
        blueprint = compile_pack(preamble)
        facts = reading.finish(job.deadline, job.show_progress)
    job.show_progress("Loading facts")
    timeout = job.deadline.remaining("loading facts")
    try:
        with Database(
            blueprint,
            threads=job.jobs,
            proofs=proofs,
            max_memory=settings.max_memory,
            timeout=timeout,
            revisable=revisable,
        ) as database:
            _load(database, facts, settings)
            source = preamble.text + _SUMMARY
            analysis = Analysis(job, settings, facts.inventory, database.program, database, language, source)
            _check_entries(analysis)
            yield analysis
    except LimitError as error:
        # The engine's own advice is for the authors of rules.
        cause = job.deadline.notice("analysing") if job.deadline.has_passed() else str(error).partition("\n")[0]
        raise LimitError(f"{cause}\n  = help: {_cheaper_ways(settings)}") from None


def _load(database: Database, facts: ProjectFacts, settings: Settings) -> None:
    for relation in sorted(facts.tables):
        # Popped, so that the text does not stay in memory beside the engine's copy.
        pieces = facts.tables.pop(relation)
        if relation in database.program.relations:
            database.load(relation, pieces, f"the extracted table {relation}")
    if "entry" not in database.program.relations:
        return
    database.insert("entry", [(name,) for name in settings.entries])
    if settings.pack == "kcfa":
        database.insert("context_depth", [(settings.k,)])
        database.insert("context_kind", [(settings.context,)])


def _check_entries(analysis: Analysis) -> None:
    if not analysis.settings.entries:
        return
    analysis.evaluate("unknown_entry")
    for (name,) in analysis.database.rows("unknown_entry"):
        advice = analysis.language.advice_on_entry(str(name), analysis.inventory, analysis.database)
        raise AnalyzerError(f"--entry {name}: no {analysis.language.entry_kinds} has this name\n  = help: {advice}")


def _cheaper_ways(settings: Settings) -> str:
    ways = ["analyse less, with --entry or --exclude"]
    if settings.pack == "kcfa":
        ways.insert(0, f"use -k {settings.k - 1}" if settings.k > 1 else "use --analysis andersen")
    return "; or ".join([*ways, "raise the limit"])
