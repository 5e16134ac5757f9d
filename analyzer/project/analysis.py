"""Runs a rule pack on a project."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import analyzer
from analyzer.errors import AnalyzerError
from analyzer.facts.python.tables import most_objects
from analyzer.progress import Deadline, ShowProgress, show_nothing
from analyzer.project.files.selection import Selection
from analyzer.project.files.sources import Skipped
from analyzer.project.inventory import Inventory, ProjectFacts
from analyzer.project.languages import LLVM, PYTHON, RUST, RUST_PREAMBLE, Language, advice_on_ir_name, language_of
from analyzer.project.llvm.files import IrOptions, find_ir
from analyzer.project.python.cache import Cache
from analyzer.project.python.discovery import Project
from analyzer.project.python.extraction import Extraction
from analyzer.project.python.pool import WorkerPool
from analyzer.project.python.suggestions import advice_on_name
from analyzer.project.rust.files import RustOptions, holds_rust

if TYPE_CHECKING:
    from analyzer.datalog.core import Program
    from analyzer.engine.database import Database
    from analyzer.project.llvm.extraction import IrExtraction
    from analyzer.project.rust.extraction import RustExtraction

PACKAGE_FOLDER = Path(analyzer.__file__).parent
ANALYSES = ("andersen", "steensgaard", "kcfa", "strong-update")
CONTEXTS = ("call-site", "object")
MAX_K = 2**31 - 1


@dataclass(frozen=True, slots=True)
class Job:
    """What to read, and with which resources. Without `rust`, Rust is not read."""

    selection: Selection
    models: Sequence[Path] = ()
    cache_folder: Path | None = None
    jobs: int = 1
    deadline: Deadline = field(default_factory=Deadline)
    show_progress: ShowProgress = show_nothing
    ir: IrOptions = field(default_factory=IrOptions)
    rust: RustOptions | None = None

    def language(self) -> Language:
        """Looks at the files."""
        if self.rust and not self.ir.compile_commands and holds_rust(self.selection):
            return RUST
        return language_of(self.selection, self.ir)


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
        self.job.show_progress("Analysing")
        self.job.deadline.remaining("analysing")
        self.database.run(relations)
        self.job.show_progress("Reporting")


def extract(job: Job) -> ProjectFacts:
    with _extracting(job, job.language(), for_checks=True) as extraction:
        return extraction.finish(job.deadline, job.show_progress)


def _with_summary(preamble: str) -> str:
    return f'{preamble}.include "report/summary.dl"\n'


@cache
def _compile_with_summary(preamble: str) -> Program:
    from analyzer.datalog.compiler import compile_source

    text = _with_summary(preamble)
    return compile_source(text, name="analysis", include_dirs=[PACKAGE_FOLDER], folder=PACKAGE_FOLDER)


@contextmanager
def analyse(
    job: Job,
    settings: Settings,
    *,
    proofs: bool = False,
    revisable: bool = False,
    compile_pack: Callable[[str], Program] = _compile_with_summary,
) -> Iterator[Analysis]:
    """The pack, loaded with the project's facts. Relations are derived when they are asked for.

    `compile_pack` gets the Datalog that brings in the pointer analysis, and may add its own. Only then, or if rules
    may be added later (`revisable`), are the tables for checks extracted.
    """
    language = job.language()
    if language is not LLVM and settings.pack == "strong-update":
        raise AnalyzerError(f"--analysis {settings.pack} does not apply to {language.title}")
    if language is LLVM and settings.context != "call-site":
        raise AnalyzerError(f"--context {settings.context} does not apply to {language.title}")
    if language is RUST and settings.entries:
        raise AnalyzerError(f"--entry does not apply to {language.title}")
    if language is not LLVM:
        # `pkg.mod:main` is how pyproject.toml spells an entry point.
        settings = replace(settings, entries=tuple(name.replace(":", ".") for name in settings.entries))
    with _extracting(job, language, for_checks=revisable or compile_pack is not _compile_with_summary) as extraction:
        # Imported and compiled here, while the workers are busy.
        from analyzer.engine.database import Database, LimitError

        limits = ""
        if isinstance(extraction, Extraction):
            limits = f"#define MOST_OBJECTS {most_objects(extraction.source_bytes, settings.pack)}\n"
        preamble = RUST_PREAMBLE if language is RUST else f'{limits}.include "{language.packs}/{settings.pack}.dl"\n'
        program = compile_pack(preamble)
        facts = extraction.finish(job.deadline, job.show_progress)
    job.show_progress("Loading facts")
    timeout = job.deadline.remaining("loading facts")
    try:
        with Database(
            program,
            threads=job.jobs,
            proofs=proofs,
            max_memory=settings.max_memory,
            timeout=timeout,
            revisable=revisable,
        ) as database:
            _load(database, facts, settings)
            analysis = Analysis(job, settings, facts.inventory, program, database, language, _with_summary(preamble))
            _check_entries(analysis)
            yield analysis
    except LimitError as error:
        # The engine's own advice is for the authors of rules.
        cause = job.deadline.notice("analysing") if job.deadline.has_passed() else str(error).partition("\n")[0]
        raise LimitError(f"{cause}\n  = help: {_cheaper_ways(settings)}") from None


@contextmanager
def _extracting(job: Job, language: Language, for_checks: bool) -> Iterator[Extraction | IrExtraction | RustExtraction]:
    job.show_progress("Finding files")
    _check_options(job, language)
    with ExitStack() as stack:
        if language is LLVM:
            yield _start_on_ir(job, stack, for_checks)
            return
        if language is RUST and job.rust:
            from analyzer.project.rust.extraction import RustExtraction

            yield RustExtraction(job.selection, job.rust, stack)
            return
        project = Project(job.selection)
        job.show_progress("Reading files")
        store = Cache(job.cache_folder) if job.cache_folder else None
        yield Extraction(project, job.models, stack.enter_context(WorkerPool(job.jobs, store)), store, for_checks)
    if store:
        store.prune()


def _start_on_ir(job: Job, stack: ExitStack, for_checks: bool) -> IrExtraction:
    from tempfile import TemporaryDirectory

    from analyzer.project.llvm.compile_commands import build, read_commands
    from analyzer.project.llvm.extraction import IrExtraction

    skipped: list[Skipped] = []
    files = find_ir(job.selection, skipped)
    if job.ir.compile_commands:
        commands = read_commands(job.ir.compile_commands, job.selection)
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="analyzer-")))
        for built in build(commands, folder, job.jobs, job.deadline, job.show_progress):
            if isinstance(built, Skipped):
                skipped.append(built)
            else:
                files[built[0]] = built[1]
    if not files and not skipped:
        raise AnalyzerError("nothing to analyse: --exclude leaves out every file that was named")
    return stack.enter_context(IrExtraction(files, skipped, job.ir, for_checks))


def _check_options(job: Job, language: Language) -> None:
    """An option that would be passed over in silence is refused."""
    others: dict[str, object] = {}
    if language is not PYTHON:
        others |= {"--follow": job.selection.follow, "--models": job.models}
    if language is not LLVM:
        others |= {"--signatures": job.ir.signatures, "--no-promote": not job.ir.promotes}
    if language is not RUST and job.rust:
        others |= {"--edition": job.rust.edition, "--cfg": job.rust.cfgs}
    for option in (option for option, values in others.items() if values):
        raise AnalyzerError(f"{option} does not apply to {language.title}")


def _load(database: Database, facts: ProjectFacts, settings: Settings) -> None:
    for relation in sorted(facts.tables):
        # Popped, so that the text does not stay in memory beside the engine's copy.
        pieces = facts.tables.pop(relation)
        if relation in database.program.relations:
            database.load(relation, b"".join(pieces), f"the extracted table {relation}")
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
        if analysis.language is LLVM:
            advice = advice_on_ir_name(
                str(name), {str(row[1]) for row in analysis.database.rows("function_definition")}
            )
        else:
            defined = (str(row[2]) for row in analysis.database.rows("definition"))
            advice = advice_on_name(str(name), {*analysis.inventory.modules.values(), *defined})
        raise AnalyzerError(f"--entry {name}: no {analysis.language.entry_kinds} has this name\n  = help: {advice}")


def _cheaper_ways(settings: Settings) -> str:
    ways = ["analyse less, with --entry or --exclude"]
    if settings.pack == "kcfa":
        ways.insert(0, f"use -k {settings.k - 1}" if settings.k > 1 else "use --analysis andersen")
    return "; or ".join([*ways, "raise the limit"])
