"""The analyses of a project. `analyze points-to`, `call-graph`, `explain` and `repl` are built on this."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, Literal

from analyzer.cores import usable_cores
from analyzer.embedding.definitions import PACKAGE_FOLDER, Definitions, FilePath, Functions, as_paths, several
from analyzer.embedding.reports import CallGraph, PointsTo, Report
from analyzer.embedding.session import Session
from analyzer.embedding.store import Store, check_limits
from analyzer.errors import AnalyzerError
from analyzer.project import analysis as project
from analyzer.project.cache import trusted_cache_folder
from analyzer.project.files.selection import Selection
from analyzer.project.job import ANALYSES, CONTEXTS, MAX_K, IrOptions, Job, Settings
from analyzer.report.json_stream import skipped_json

if TYPE_CHECKING:
    from analyzer.builder import Relation


class Analysis(Session):
    """A session that starts with a project's facts and the rules of a pointer analysis. `analyse` makes one."""

    def __init__(
        self,
        loaded: project.Analysis,
        *,
        proofs: bool,
        functions: Functions | None = None,
        timeout: float | None = None,
    ) -> None:
        self._project = loaded
        store = Store(loaded.database, timeout, has_proofs=proofs)
        self._start(store, Definitions({} if functions is None else functions, infers=True), {})

    @property
    def skipped(self) -> Sequence[str]:
        """The files that could not be analysed, each with the reason."""
        return [str(each) for each in self._project.inventory.skipped]

    def points_to(self, *variables: str, temporaries: bool = False) -> Report:
        """The objects that each variable may refer to: all variables, or those that match these globs."""
        return PointsTo(self._reading, variables, temporaries)

    def call_graph(self, *functions: str) -> Report:
        """The calls: all of them, or those to and from the functions that match these globs."""
        return CallGraph(self._reading, functions)

    @contextmanager
    def _reading(self, needs_proofs: bool) -> Iterator[project.Analysis]:
        with self._store as database:
            if needs_proofs:
                self._store.explainer()
            yield replace(self._project, program=database.program)

    def _current_definitions(self) -> Definitions:
        # The pack is parsed again only for those who add to it.
        if not self._definitions.fixed.statements:
            pack = self._definitions.parse(self._project.source, "analysis", folder=PACKAGE_FOLDER)
            self._definitions = replace(self._definitions, fixed=pack)
        return self._definitions

    def _pattern(self, fact: str | Relation, values: tuple[object, ...]) -> tuple[str, tuple[Any, ...]]:
        relation, pattern = super()._pattern(fact, values)
        with self._store:
            # This way shows a command's progress.
            self._project.evaluate(relation)
        return relation, pattern

    def _skipped_json(self) -> Sequence[object]:
        return skipped_json(self._project.inventory.skipped)


def analyse(
    *paths: FilePath,
    analysis: str | None = None,
    k: int | None = None,
    context: Literal["call-site", "object"] | None = None,
    entries: Sequence[str] = (),
    roots: Sequence[FilePath] = (),
    exclude: Sequence[str] = (),
    follow: Sequence[str] = (),
    models: Sequence[FilePath] = (),
    compile_commands: FilePath | None = None,
    signatures: Sequence[FilePath] = (),
    cache: bool = True,
    functions: Functions | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
    timeout: float | None = None,
    proofs: bool = True,
) -> Analysis:
    """Reads a project in Python or LLVM IR. The options are those of `analyze points-to`, and of `Session`."""
    check_limits(threads, max_memory, timeout)
    if not paths and compile_commands is None:
        raise AnalyzerError("nothing to analyse: give a path")
    selection = Selection(as_paths(paths), as_paths(roots), several(exclude), several(follow))
    warn_caller = partial(warnings.warn, stacklevel=3)
    folder = trusted_cache_folder([*selection.paths, *selection.roots], warn_caller) if cache else None
    ir = IrOptions(as_paths(signatures), None if compile_commands is None else as_paths([compile_commands])[0])
    job = Job(selection, as_paths(models), folder, threads or usable_cores(), ir=ir)
    settings = replace(_settings(analysis, k, context), entries=several(entries), max_memory=max_memory)
    return open_analysis(job, settings, functions, timeout, proofs)


def open_analysis(
    job: Job, settings: Settings, functions: Functions | None, timeout: float | None, proofs: bool
) -> Analysis:
    owner = ExitStack()
    loaded = owner.enter_context(project.analyse(job, settings, proofs=proofs, revisable=True))
    analysis = Analysis(loaded, proofs=proofs, functions=functions, timeout=timeout)
    analysis._store.owner = owner
    return analysis


def _settings(analysis: str | None, k: int | None, context: str | None) -> Settings:
    if analysis not in (None, *ANALYSES):
        raise AnalyzerError(f"there is no analysis {analysis!r}; the analyses are {', '.join(ANALYSES)}")
    if (k is not None or context) and analysis not in (None, "kcfa"):
        raise AnalyzerError(f"`k` and `context` are for kcfa, not {analysis}")
    if k is not None and not (isinstance(k, int) and 0 <= k <= MAX_K):
        raise AnalyzerError(f"`k` must be a number from 0 to {MAX_K}, not {k!r}")
    if context not in (None, *CONTEXTS):
        raise AnalyzerError(f'`context` must be "call-site" or "object", not {context!r}')
    return Settings().choosing(analysis, k, context)
