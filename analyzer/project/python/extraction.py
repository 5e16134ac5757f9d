"""Gets the tables of a whole project, from the cache or from the workers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from concurrent.futures import Future, wait
from dataclasses import replace
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.facts.python.library import MODEL_SUFFIX, model_files, model_module
from analyzer.facts.python.tables import ModuleFacts
from analyzer.progress import Deadline, ShowProgress, share
from analyzer.project.files.sources import Skipped, Source, read_source
from analyzer.project.inventory import Inventory, NothingReadError, ProjectFacts
from analyzer.project.python.cache import Cache
from analyzer.project.python.discovery import Project
from analyzer.project.python.packing import Failure, Outcome, by_relation
from analyzer.project.python.pool import WorkerPool

CORE_MODELS = ("builtins", "__model__")


class Extraction:
    """Starts at once. The caller may do other work before it calls `finish`."""

    def __init__(
        self, project: Project, models: Sequence[Path], pool: WorkerPool, cache: Cache | None, for_checks: bool
    ) -> None:
        self._for_checks = for_checks
        self._project = project
        self._pool = pool
        self._cache = cache
        self._outcomes: dict[Source, Future[Outcome]] = {}
        self._models = _read_models(models)
        self._sources = self._list_sources()
        self._start([*self._sources.values(), *self._models])

    def finish(self, deadline: Deadline, show_progress: ShowProgress) -> ProjectFacts:
        self._wait(deadline, show_progress)
        while self._bring_in_imports():
            self._sources = self._list_sources()
            self._start(self._sources.values())
            self._wait(deadline, show_progress)
        return self._assemble()

    def _list_sources(self) -> dict[Path, Source]:
        return {path: replace(source, for_checks=self._for_checks) for path, source in self._project.sources().items()}

    def _start(self, sources: Iterable[Source]) -> None:
        for source in _largest_first(sources):
            if source in self._outcomes:
                continue
            if self._cache and (cached := self._cache.get(source)):
                self._outcomes[source] = Future()
                self._outcomes[source].set_result(cached)
            else:
                self._outcomes[source] = self._pool.submit(source)

    def _wait(self, deadline: Deadline, show_progress: ShowProgress) -> None:
        total = sum(len(source.content) for source in self._sources.values())
        done = 0
        for number, source in enumerate(_largest_first(self._sources.values())):
            show_progress("Reading files", done, total, share(number, len(self._sources), "file"))
            self._wait_for(source, deadline)
            done += len(source.content)
        for model in self._models:
            self._wait_for(model, deadline)

    def _wait_for(self, source: Source, deadline: Deadline) -> None:
        outcome = self._outcomes[source]
        while not outcome.done():
            wait([outcome], timeout=min(deadline.remaining(f"reading {source.path}") or 1, 1))
        outcome.result()

    def _bring_in_imports(self) -> bool:
        has_grown = False
        for path, source in self._sources.items():
            if isinstance(facts := self._outcomes[source].result(), ModuleFacts):
                has_grown |= self._project.bring_in(path, source, facts.imports)
        return has_grown

    def _assemble(self) -> ProjectFacts:
        skipped = list(self._project.skipped)
        analysed: dict[Source, ModuleFacts] = {}
        for source in self._sources.values():
            if isinstance(outcome := self._outcomes[source].result(), Failure):
                skipped.append(Skipped(source.path, outcome.reason, outcome.line))
            else:
                analysed[source] = outcome
                if outcome.fault:
                    skipped.append(Skipped(source.path, *outcome.fault))
        skipped.sort(key=lambda each: each.file)
        contents = {source.path: source.content for source in self._sources.values()}
        if not analysed:
            raise NothingReadError(Inventory({}, 0, skipped, self._project.files, contents))
        modules = {source.path: source.module for source in analysed}
        tables = by_relation([*analysed.values(), *self._model_facts(set(modules.values()))])
        self._outcomes.clear()  # so that each table is freed once the engine has read it
        lines = sum(len(source.content.splitlines()) for source in analysed)
        templates = self._project.templates() if self._for_checks else {}
        return ProjectFacts(tables, Inventory(modules, lines, skipped, self._project.files, contents, templates))

    def _model_facts(self, own_modules: set[str]) -> Iterable[ModuleFacts]:
        """A module's source, where the project has it, replaces its model."""
        for model in self._models:
            if isinstance(outcome := self._outcomes[model].result(), Failure):
                raise AnalyzerError(f"bad model {Skipped(model.path, outcome.reason, outcome.line)}")
            if model.module in CORE_MODELS or model.module not in own_modules:
                yield outcome


def _largest_first(sources: Iterable[Source]) -> list[Source]:
    """So that no worker is left alone with a large file at the end."""
    return sorted(sources, key=lambda source: -len(source.content))


def _read_models(places: Sequence[Path]) -> list[Source]:
    for place in places:
        if not place.exists():
            raise AnalyzerError(f"--models {place}: no such file or directory")
        if not (any(place.glob(f"*{MODEL_SUFFIX}")) if place.is_dir() else place.suffix == MODEL_SUFFIX):
            raise AnalyzerError(f"--models {place}: expected a file named MODULE{MODEL_SUFFIX}, or a folder of them")
    models = []
    for file in dict.fromkeys(model_files(places)):
        content = read_source(file, str(file))
        if isinstance(content, Skipped):
            raise AnalyzerError(f"bad model {content}")
        models.append(Source(content, str(file), model_module(file), is_model=True))
    return models
