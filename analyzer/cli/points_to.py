"""`analyze points-to`."""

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
from analyzer.workspace.questions import PointsTo


@click.command("points-to")
@click.option("--var", "globs", metavar="GLOB", multiple=True, help="List these variables, as in 'shop.cart.*'.")
@click.option("--why", is_flag=True, help="Prove the results.")
@click.option("--temporaries", is_flag=True, help="List unnamed values too.")
@click.option("--full", is_flag=True, help="Cut no list short, and with --why prove every result.")
@unresolved_option
@format_option(*PointsTo.FORMATS)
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

    PATH is a folder of Python, C, C++ or Rust; a .py file, which brings in what it imports; or LLVM IR (.ll or .bc).
    Without --var, the text is a summary.
    """
    if unresolved and format_ != "json" and (format_ != "text" or globs or why or temporaries):
        raise click.UsageError("--unresolved is a report of its own; to have both, use --format json")
    loading = partial(load, settings=settings, proofs=why)
    answer(job, loading, PointsTo(globs, temporaries), format_, output, why=why, full=full, unresolved=unresolved)
