"""`analyze call-graph`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from analyzer.cli.messages import print_warning
from analyzer.cli.options import output_option
from analyzer.cli.project_options import format_option, job_options, settings_options, unresolved_option
from analyzer.cli.reporting import analyse_and_report, style_for
from analyzer.project.analysis import Analysis, Job, Settings
from analyzer.report.call_graph import call_graph_dot, call_graph_json, call_graph_pycg, call_graph_text
from analyzer.report.overview import crowding_notice, unresolved_text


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
    style = style_for(output)
    if unresolved and format_ != "json" and (globs or format_ != "text"):
        raise click.UsageError("--unresolved is a report of its own; to have both, use --format json")

    notices: list[str | None] = []

    def report(analysis: Analysis) -> Iterator[str]:
        if format_ == "json":
            return call_graph_json(analysis, globs, unresolved)
        if format_ == "html":
            from analyzer.report.browser_page import call_graph_html

            return call_graph_html(analysis, globs)
        if format_ == "text":
            return unresolved_text(analysis, style) if unresolved else call_graph_text(analysis, globs, style)
        graph = call_graph_dot(analysis, globs) if format_ == "dot" else call_graph_pycg(analysis, globs)
        # These formats have no summary in which to say that the graph is incomplete.
        notices.append(crowding_notice(analysis))
        return graph

    analyse_and_report(job, settings, report, output)
    for notice in filter(None, notices):
        print_warning(notice)
