"""Checks the keyword arguments that say which code to read and how to analyse it."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Literal, TypedDict

from analyzer.cores import usable_cores
from analyzer.embedding.definitions import FilePath, as_paths, several
from analyzer.embedding.store import check_limits
from analyzer.errors import AnalyzerError
from analyzer.project.cache import trusted_cache_folder
from analyzer.project.files.selection import Selection
from analyzer.project.job import ANALYSES, CONTEXTS, MAX_K, IrOptions, Job, Settings


class SourceOptions(TypedDict, total=False):
    roots: Sequence[FilePath]
    exclude: Sequence[str]
    follow: Sequence[str]
    models: Sequence[FilePath]
    compile_commands: FilePath | None
    program: str | None
    build_dependencies: bool
    signatures: Sequence[FilePath]
    cache: bool
    threads: int | None
    timeout: float | None


class ProjectOptions(SourceOptions, total=False):
    analysis: str | None
    k: int | None
    context: Literal["call-site", "object"] | None
    entries: Sequence[str]
    max_memory: int | None


def split_options(
    paths: Sequence[FilePath], options: Mapping[str, Any], allowed: type = ProjectOptions
) -> tuple[Job, Settings, float | None]:
    """The last is the timeout."""
    for name in options.keys() - allowed.__annotations__.keys():
        raise TypeError(f"got an unexpected keyword argument {name!r}")
    of_source = {name: value for name, value in options.items() if name in SourceOptions.__annotations__}
    of_analysis = {name: value for name, value in options.items() if name not in of_source}
    check_limits(None, None, timeout := of_source.pop("timeout", None))
    return _job_from(paths, **of_source), _settings_from(**of_analysis), timeout


def _job_from(
    paths: Sequence[FilePath],
    *,
    roots: Sequence[FilePath] = (),
    exclude: Sequence[str] = (),
    follow: Sequence[str] = (),
    models: Sequence[FilePath] = (),
    compile_commands: FilePath | None = None,
    program: str | None = None,
    build_dependencies: bool = False,
    signatures: Sequence[FilePath] = (),
    cache: bool = True,
    threads: int | None = None,
) -> Job:
    check_limits(threads, None, None)
    if not paths and compile_commands is None:
        raise AnalyzerError("nothing to analyse: give a path")
    selection = Selection(as_paths(paths), as_paths(roots), several(exclude), several(follow))
    warn = partial(warnings.warn, stacklevel=5)  # the user's call
    ir = IrOptions(as_paths(signatures), optional_path(compile_commands), program=program)
    places = [*selection.paths, *selection.roots, *filter(None, [ir.compile_commands])]
    folder = trusted_cache_folder(places, warn) if cache else None
    jobs = threads or usable_cores()
    return Job(selection, as_paths(models), folder, jobs, ir=ir, builds_dependencies=build_dependencies)


def optional_path(path: FilePath | None) -> Path | None:
    return None if path is None else as_paths([path])[0]


def named_file(choice: FilePath | bool) -> Path | None:
    return None if isinstance(choice, bool) else optional_path(choice)


def pack_names(packs: Sequence[FilePath]) -> list[str]:
    """A string stays as it is, since `./name` is a folder and `name` may be an installed pack."""
    return [each if isinstance(each, str) else str(as_paths([each])[0].absolute()) for each in several(packs)]


def _settings_from(
    analysis: str | None = None,
    k: int | None = None,
    context: str | None = None,
    entries: Sequence[str] = (),
    max_memory: int | None = None,
) -> Settings:
    check_limits(None, max_memory, None)
    if analysis not in (None, *ANALYSES):
        raise AnalyzerError(f"there is no analysis {analysis!r}; the analyses are {', '.join(ANALYSES)}")
    if (k is not None or context) and analysis not in (None, "kcfa"):
        raise AnalyzerError(f"`k` and `context` are for kcfa, not {analysis}")
    if k is not None and not (isinstance(k, int) and 0 <= k <= MAX_K):
        raise AnalyzerError(f"`k` must be a number from 0 to {MAX_K}, not {k!r}")
    if context not in (None, *CONTEXTS):
        raise AnalyzerError(f'`context` must be "call-site" or "object", not {context!r}')
    return Settings(entries=several(entries), max_memory=max_memory).choosing(analysis, k, context)
