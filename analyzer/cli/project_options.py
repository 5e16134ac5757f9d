"""The options of the commands that read a project, gathered into one value each for reading and analysing."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import wraps
from pathlib import Path
from typing import Any

import click

from analyzer.cli.options import jobs_option, max_memory_option, timeout_option
from analyzer.progress import Deadline
from analyzer.project.cache import trusted_cache_folder
from analyzer.project.files.selection import Selection
from analyzer.project.job import ANALYSES, CONTEXTS, MAX_K, IrOptions, Job, Settings
from analyzer.terminal.messages import print_warning

Callback = Callable[..., None]


class _GivenPath(click.Path):
    """Discovery says what else is wrong with a path, and skips what it cannot read."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Path:
        if value == "":
            self.fail("it is empty; the working directory is `.`", param, ctx)
        return Path(value)


PATH = _GivenPath()

_JOB_OPTIONS = (
    click.argument("paths", metavar="PATH...", nargs=-1, type=PATH),
    click.option(
        "--root", "roots", metavar="DIR", multiple=True, type=PATH, help="An import root. By default it is inferred."
    ),
    click.option("--exclude", metavar="PATTERN", multiple=True, help="Leave out what a gitignore pattern matches."),
    click.option("--follow", metavar="PACKAGE", multiple=True, help="Also analyse this installed package's source."),
    click.option("--models", metavar="PATH", multiple=True, type=PATH, help="Add library models (*.pymodel)."),
    click.option("--compile-commands", metavar="FILE", type=PATH, help="Build LLVM IR from this compilation database."),
    click.option("--program", metavar="NAME", help="Analyse only this program of a database or Cargo workspace."),
    click.option(
        "--build-dependencies", is_flag=True, help="Let Cargo build a crate's dependencies, which runs their code."
    ),
    click.option(
        "--signatures", metavar="FILE", multiple=True, type=PATH, help="For IR: say what external functions do."
    ),
    click.option(
        "--no-promote", is_flag=True, help="For IR: let a local variable hold all that is ever assigned to it."
    ),
    click.option("--no-cache", is_flag=True, help="Neither read nor write the cache of files and programs."),
    jobs_option,
    timeout_option,
)
_SETTINGS_OPTIONS = (
    click.option("--entry", metavar="NAME", multiple=True, help="Analyse only what this function or module reaches."),
    click.option("--analysis", type=click.Choice(ANALYSES), help="The pointer analysis. By default, andersen."),
    click.option("-k", metavar="N", type=int, help="For kcfa: the depth of contexts. By default, 1."),
    click.option(
        "--context", type=click.Choice(CONTEXTS), help="For kcfa: what tells calls apart. By default, call-site."
    ),
    max_memory_option,
)


def optional_job_options(command: Callback) -> Callback:
    return job_options(command, needs_path=False)


def job_options(command: Callback, needs_path: bool = True) -> Callback:
    """Passes `job` to the command."""

    @wraps(command)
    def with_job(
        *,
        paths: Sequence[Path],
        roots: Sequence[Path],
        exclude: Sequence[str],
        follow: Sequence[str],
        models: Sequence[Path],
        compile_commands: Path | None,
        program: str | None,
        build_dependencies: bool,
        signatures: Sequence[Path],
        no_promote: bool,
        no_cache: bool,
        jobs: int,
        timeout: float | None,
        **others: Any,
    ) -> None:
        if needs_path and not paths and not compile_commands:
            raise click.MissingParameter(param_hint="'PATH...'", param_type="argument")
        ir = IrOptions(signatures, compile_commands, promotes=not no_promote, program=program)
        selection = Selection(paths, roots, exclude, follow)
        places = [*paths, *roots, *filter(None, [compile_commands])]
        cache = None if no_cache else trusted_cache_folder(places, print_warning)
        job = Job(selection, models, cache, jobs, Deadline(timeout), ir=ir, builds_dependencies=build_dependencies)
        command(job=job, **others)

    return _with_options(with_job, _JOB_OPTIONS)


def settings_options(command: Callback) -> Callback:
    """Passes `settings` to the command."""

    @wraps(command)
    def with_settings(
        *,
        entry: Sequence[str],
        analysis: str | None,
        k: int | None,
        context: str | None,
        max_memory: int | None,
        **others: Any,
    ) -> None:
        if k is not None and not 0 <= k <= MAX_K:
            raise click.BadParameter(f"{k} is not a number from 0 to {MAX_K}", param_hint="-k")
        if (k is not None or context) and analysis not in (None, "kcfa"):
            raise click.UsageError(f"-k and --context are for --analysis kcfa, not {analysis}")
        settings = Settings(entries=tuple(entry), max_memory=max_memory).choosing(analysis, k, context)
        command(settings=settings, **others)

    return _with_options(with_settings, _SETTINGS_OPTIONS)


def format_option(*formats: str) -> Callable[[Callback], Callback]:
    return click.option(
        "--format", "format_", type=click.Choice(formats), default=formats[0], help=f"By default, {formats[0]}."
    )


unresolved_option = click.option("--unresolved", is_flag=True, help="List the calls with no known target, and why.")


def _with_options(command: Callback, options: Sequence[Callable[[Callback], Callback]]) -> Callback:
    for option in reversed(options):
        command = option(command)
    return command
