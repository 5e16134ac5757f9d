"""`analyze repl`."""

from __future__ import annotations

import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from analyzer.cli import EXIT_FAILED
from analyzer.cli.project_options import PATH, optional_job_options, settings_options
from analyzer.errors import AnalyzerError
from analyzer.progress import Deadline
from analyzer.project.job import IrOptions, Job, Settings
from analyzer.terminal.messages import print_note, print_warning
from analyzer.terminal.progress import StatusLine

if TYPE_CHECKING:
    from analyzer.embedding.session import Session
    from analyzer.explore.console import Console

_TABLE_SUFFIXES = (".csv", ".tsv", ".facts", ".json", ".jsonl", ".ndjson")


@click.command()
@click.option("-F", "--fact-dir", metavar="DIR", type=PATH, default=".", help="Where `.input` finds its files.")
@settings_options
@optional_job_options
def repl(job: Job, settings: Settings, fact_dir: Path) -> None:
    """Ask questions and try rules on a project's analysis.

    PATH is code, as for points-to; a Datalog file (.dl); or a CSV, TSV or JSON file, which becomes a relation.
    Entries may be piped in. --timeout applies to each of them.
    """
    from analyzer.explore.terminal import Repl

    if not fact_dir.is_dir():
        raise AnalyzerError(f"-F {fact_dir}: no such folder")
    loop = Repl(lambda: _console(job, settings, fact_dir))
    if sys.stdin is not None and sys.stdin.isatty():
        print("Enter a rule, a query, or `why` and a fact. Tab completes, :help says more, and Ctrl-D quits.")
    if not loop.run():
        click.get_current_context().exit(EXIT_FAILED)


next(each for each in repl.params if each.name == "paths").metavar = "[PATH...]"


def _console(job: Job, settings: Settings, fact_folder: Path) -> Console:
    from analyzer.explore.console import Console

    files = [path for path in job.selection.paths if not path.is_dir()]
    programs = [path for path in files if path.suffix.lower() == ".dl"]
    tables = [path for path in files if path.name.lower().removesuffix(".gz").endswith(_TABLE_SUFFIXES)]
    code = [path for path in job.selection.paths if path not in (*programs, *tables)]
    session = _session(replace(job, selection=replace(job.selection, paths=code)), settings)
    console = Console(session, print_warning, fact_folder)
    with StatusLine() as status:
        status("Reading and compiling")
        for note in console.open(programs, tables):
            print_note(str(note))
    return console


def _session(job: Job, settings: Settings) -> Session:
    from analyzer.embedding.analysis import open_analysis
    from analyzer.embedding.session import Session

    timeout = job.deadline.seconds
    if not job.selection.paths and not job.ir.compile_commands:
        if settings != Settings(max_memory=settings.max_memory):
            raise click.UsageError("--analysis, -k, --context and --entry need a PATH of code")
        selection = job.selection
        if selection.roots or selection.excludes or selection.follow or job.models or job.ir != IrOptions():
            raise click.UsageError("the options that say how code is read need a PATH of code")
        return Session(threads=job.jobs, max_memory=settings.max_memory, timeout=timeout)
    with StatusLine() as status:
        analysis = open_analysis(replace(job, deadline=Deadline(), show_progress=status), settings, None, timeout, True)
    for skipped in analysis.skipped:
        print_warning(f"skipped {skipped}")
    return analysis
