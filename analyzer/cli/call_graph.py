"""`analyze call-graph`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from analyzer.cli.options import output_option
from analyzer.cli.project_options import format_option, job_options, settings_options, unresolved_option
from analyzer.cli.reporting import answer
from analyzer.project.job import Job, Settings
from analyzer.workspace.projects import load
from analyzer.workspace.questions import CallGraph


@click.command("call-graph")
@click.option("--function", "globs", metavar="GLOB", multiple=True, help="Show only calls to and from these functions.")
@unresolved_option
@format_option(*CallGraph.FORMATS)
@output_option
@settings_options
@job_options
def call_graph(
    job: Job, settings: Settings, globs: Sequence[str], unresolved: bool, format_: str, output: Path | None
) -> None:
    """Find the functions that each function may call.

    PATH is a folder of Python, C, C++ or Rust; a .py file, which brings in what it imports; or LLVM IR (.ll or .bc).
    """
    if unresolved and format_ != "json" and (globs or format_ != "text"):
        raise click.UsageError("--unresolved is a report of its own; to have both, use --format json")
    answer(job, partial(load, settings=settings), CallGraph(globs), format_, output, unresolved=unresolved)
