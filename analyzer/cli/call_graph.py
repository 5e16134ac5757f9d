"""`analyze call-graph`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from analyzer.cli.options import output_option
from analyzer.cli.project_options import format_option, job_options, settings_options, unresolved_option
from analyzer.cli.reporting import analyse_and_report, style_for
from analyzer.project.job import Job, Settings
from analyzer.terminal.messages import print_warning

if TYPE_CHECKING:
    from analyzer import Analysis


@click.command("call-graph")
@click.option("--function", "globs", metavar="GLOB", multiple=True, help="Show only calls to and from these functions.")
@unresolved_option
@format_option("text", "json", "html", "dot", "pycg")
@output_option
@settings_options
@job_options
def call_graph(
    job: Job, settings: Settings, globs: Sequence[str], unresolved: bool, format_: str, output: Path | None
) -> None:
    """Find the functions that each function may call.

    PATH is a folder, a .py file, which brings in what it imports, or LLVM IR (.ll or .bc).
    """
    if unresolved and format_ != "json" and (globs or format_ != "text"):
        raise click.UsageError("--unresolved is a report of its own; to have both, use --format json")

    notices: list[str] = []

    def report(analysis: Analysis) -> Iterator[str]:
        from analyzer.embedding.reports import Rendering

        how = Rendering(format_, style_for(output), notices.append, unresolved=unresolved)
        return analysis.call_graph(*globs)._stream(how)

    analyse_and_report(job, settings, report, output)
    for notice in notices:
        print_warning(notice)
