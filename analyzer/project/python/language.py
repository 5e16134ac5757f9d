"""Python, as a `Language`."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import replace
from typing import TYPE_CHECKING

from analyzer.compiled.preamble import Preamble
from analyzer.facts.python.tables import FACTS_VERSION
from analyzer.project.files.selection import python_files_in
from analyzer.project.inventory import Inventory
from analyzer.project.job import Job, Settings
from analyzer.project.language import Language, Reading
from analyzer.project.python.cache import Cache
from analyzer.project.python.discovery import Project
from analyzer.project.python.extraction import Extraction
from analyzer.project.python.pool import WorkerPool
from analyzer.project.suggestions import advice_on_name

if TYPE_CHECKING:
    from analyzer.engine.database import Database


class Python(Language):
    name = "python"
    title = "Python"
    facts_version = FACTS_VERSION
    separator = "."
    entry_kinds = "function, class or module"
    options = ("--context object", "--entry", "--follow", "--models")

    def claims(self, job: Job) -> bool:
        """It is asked last, and its discovery says what is wrong with a path that holds no code."""
        return True

    def beside_others(self, job: Job) -> Job | None:
        folders = [path for path in job.selection.paths if path.is_dir() and python_files_in(path, job.selection)]
        narrowed = replace(job, selection=replace(job.selection, paths=folders), builds_dependencies=False)
        return narrowed if folders else None

    def start(self, job: Job, stack: ExitStack, for_checks: bool) -> Reading:
        project = Project(job.selection)
        job.show_progress("Reading files")
        cache = Cache(job.cache_folder) if job.cache_folder else None
        if cache:
            stack.callback(cache.prune)
        return Extraction(project, job.models, stack.enter_context(WorkerPool(job.jobs, cache)), cache, for_checks)

    def preamble(self, analysis: str) -> Preamble:
        return Preamble(f'.include "rules/{analysis}.dl"\n')

    def adapted(self, settings: Settings) -> Settings:
        # `pkg.mod:main` is how pyproject.toml spells an entry point.
        return replace(settings, entries=tuple(name.replace(":", ".") for name in settings.entries))

    def advice_on_entry(self, name: str, inventory: Inventory, database: Database) -> str:
        defined = (str(row[2]) for row in database.rows("definition"))
        return advice_on_name(name, {*inventory.modules.values(), *defined})
