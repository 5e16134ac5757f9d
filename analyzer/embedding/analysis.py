"""The analyses of a project."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from typing import Literal, Unpack

from analyzer.embedding.definitions import Definitions, FilePath, Functions, as_paths, several
from analyzer.embedding.options import ProjectOptions, SourceOptions, split_options
from analyzer.embedding.reports import Report
from analyzer.embedding.session import Session
from analyzer.embedding.store import Store
from analyzer.progress import Deadline
from analyzer.project.job import Job, Settings
from analyzer.workspace.projects import Loaded, export, load, load_with_types, skipped_for_json, warn_of_skipped
from analyzer.workspace.questions import CallGraph, PointsTo, Types


class _Project:
    """A loaded project that threads take turns at. It is freed with its store."""

    def __init__(self, loading: AbstractContextManager[Loaded], proofs: bool, timeout: float | None) -> None:
        owner = ExitStack()
        self.loaded = owner.enter_context(loading)
        self.store = Store(self.loaded.database, timeout, has_proofs=proofs)
        self.store.owner = owner

    @contextmanager
    def reading(self, needs_proofs: bool) -> Iterator[Loaded]:
        with self.store as database:
            if needs_proofs:
                self.store.explainer()
            yield replace(self.loaded, program=database.program)


class Analysis(Session):
    """A session that starts with a project's facts and the rules of a pointer analysis. `analyse` makes one."""

    def __init__(
        self, loading: AbstractContextManager[Loaded], proofs: bool, functions: Functions | None, timeout: float | None
    ) -> None:
        self._project = project = _Project(loading, proofs, timeout)
        definitions = Definitions({} if functions is None else functions, infers=True)
        self._start(project.store, definitions, {}, project.loaded.source)

    @property
    def skipped(self) -> Sequence[str]:
        """The files that could not be analysed, each with the reason."""
        return [str(each) for each in self._project.loaded.inventory.skipped]

    def points_to(self, *variables: str, temporaries: bool = False) -> Report:
        """The objects that each variable may refer to: all variables, or those that match these globs."""
        return Report(self._project.reading, PointsTo(variables, temporaries))

    def call_graph(self, *functions: str) -> Report:
        """The calls: all of them, or those to and from the functions that match these globs."""
        return Report(self._project.reading, CallGraph(functions))

    def _skipped_json(self) -> Sequence[object]:
        return skipped_for_json(self._project.loaded)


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
    program: str | None = None,
    build_dependencies: bool = False,
    signatures: Sequence[FilePath] = (),
    cache: bool = True,
    functions: Functions | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
    timeout: float | None = None,
    proofs: bool = True,
) -> Analysis:
    """Reads a project in Python or LLVM IR. The options are those of `analyze points-to`, and of `Session`."""
    options = ProjectOptions(
        analysis=analysis,
        k=k,
        context=context,
        entries=entries,
        roots=roots,
        exclude=exclude,
        follow=follow,
        models=models,
        compile_commands=compile_commands,
        program=program,
        build_dependencies=build_dependencies,
        signatures=signatures,
        cache=cache,
        threads=threads,
        max_memory=max_memory,
        timeout=timeout,
    )
    job, settings, timeout = split_options(paths, options)
    return open_analysis(job, settings, functions, timeout, proofs)


def open_analysis(
    job: Job, settings: Settings, functions: Functions | None, timeout: float | None, proofs: bool
) -> Analysis:
    return Analysis(load(job, settings, proofs=proofs, revisable=True), proofs, functions, timeout)


def infer_types(*paths: FilePath, names: Sequence[str] = (), **options: Unpack[ProjectOptions]) -> Report:
    """The types of variables, parameters and results: all, or those whose names match these globs."""
    question = Types(several(names))
    job, settings, timeout = split_options(paths, options)
    project = _Project(load_with_types(job, settings, warnings.warn, revisable=True), False, timeout)
    warn_of_skipped(project.loaded.inventory, partial(warnings.warn, stacklevel=3))
    return Report(project.reading, question)


def export_facts(*paths: FilePath, output: FilePath, **options: Unpack[SourceOptions]) -> Mapping[str, int]:
    """Writes the extracted relations and their schema to the folder `output`. Gives the number of rows in each."""
    job, _, timeout = split_options(paths, options, SourceOptions)
    sizes, inventory = export(replace(job, deadline=Deadline(timeout)), as_paths([output])[0])
    warn_of_skipped(inventory, partial(warnings.warn, stacklevel=3))
    return sizes
