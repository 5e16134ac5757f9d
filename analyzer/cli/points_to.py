"""`analyze points-to`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from analyzer.cli.messages import print_warning
from analyzer.cli.options import output_option
from analyzer.cli.project_options import format_option, job_options, settings_options, unresolved_option
from analyzer.cli.reporting import analyse_and_report, style_for
from analyzer.project.analysis import Analysis, Job, Settings
from analyzer.report.overview import unresolved_text
from analyzer.report.points_to import Question, points_to_json, points_to_text
from analyzer.report.points_to_summary import summary_text


@click.command("points-to")
@click.option("--var", "globs", metavar="GLOB", multiple=True, help="List these variables, as in 'shop.cart.*'.")
@click.option("--why", is_flag=True, help="Prove the results.")
@click.option("--temporaries", is_flag=True, help="List unnamed values too.")
@click.option("--full", is_flag=True, help="Cut no list short, and with --why prove every result.")
@unresolved_option
@format_option("text", "json", "sarif", "html")
@output_option
@settings_options
@job_options
def points_to(
    job: Job,
    settings: Settings,
    globs: Sequence[str],
    why: bool,
    temporaries: bool,
    full: bool,
    unresolved: bool,
    format_: str,
    output: Path | None,
) -> None:
    """Find the objects that each variable may refer to.

    PATH is a folder, a .py file, which brings in what it imports, or LLVM IR (.ll or .bc).
    Without --var, the text is a summary.
    """
    question = Question(globs, temporaries, why, full)
    style = style_for(output)
    if unresolved and format_ != "json" and (format_ != "text" or globs or why or temporaries):
        raise click.UsageError("--unresolved is a report of its own; to have both, use --format json")

    cuts: list[str] = []

    def report(analysis: Analysis) -> Iterator[str]:
        if format_ == "json":
            return points_to_json(analysis, question, unresolved)
        if format_ == "sarif":
            from analyzer.report.points_to_sarif import points_to_sarif

            return points_to_sarif(analysis, question, cuts.append)
        if format_ == "html":
            from analyzer.report.browser_page import points_to_html

            return points_to_html(analysis, question)
        if unresolved:
            return unresolved_text(analysis, style)
        if globs or temporaries or full:
            return points_to_text(analysis, question, style)
        return summary_text(analysis, question, style)

    analyse_and_report(job, settings, report, output, proofs=why)
    for cut in cuts:
        print_warning(cut)
