"""`analyze types`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from analyzer.cli.options import output_option
from analyzer.cli.project_options import format_option, job_options, settings_options
from analyzer.cli.reporting import answer
from analyzer.project.job import Job, Settings
from analyzer.terminal.messages import print_warning
from analyzer.workspace.projects import load_with_types
from analyzer.workspace.questions import Types


@click.command("types")
@click.option("--var", "globs", metavar="GLOB", multiple=True, help="List only these variables and functions.")
@format_option(*Types.FORMATS)
@output_option
@settings_options
@job_options
def types(job: Job, settings: Settings, globs: Sequence[str], format_: str, output: Path | None) -> None:
    """Infer the types of variables, parameters and results.

    PATH is a folder, or a .py file, which brings in what it imports. `analyze check` reports the errors.
    """
    answer(job, partial(load_with_types, settings=settings, warn=print_warning), Types(globs), format_, output)
