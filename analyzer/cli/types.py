"""`analyze types`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import click

from analyzer.cli.options import output_option
from analyzer.cli.project_options import format_option, job_options, settings_options
from analyzer.cli.reporting import files_read, style_for, warn_of_skipped
from analyzer.errors import AnalyzerError
from analyzer.files import refuse_replacing, write_text
from analyzer.project.analysis import analyse
from analyzer.project.job import Job, Settings
from analyzer.project.languages import PYTHON, language_of
from analyzer.report.types import compile_inference, types_json, types_text
from analyzer.terminal.progress import StatusLine


@click.command("types")
@click.option("--var", "globs", metavar="GLOB", multiple=True, help="List only these variables and functions.")
@format_option("text", "json")
@output_option
@settings_options
@job_options
def types(job: Job, settings: Settings, globs: Sequence[str], format_: str, output: Path | None) -> None:
    """Infer the types of variables, parameters and results.

    PATH is a folder, or a .py file, which brings in what it imports. `analyze check` reports the errors.
    """
    if (language := language_of(job)) is not PYTHON:
        raise AnalyzerError(f"types are inferred for Python, not for {language.title}")
    with (
        StatusLine() as status,
        analyse(replace(job, show_progress=status), settings, compile_pack=compile_inference) as analysis,
    ):
        try:
            refuse_replacing(output, files_read(job, analysis.inventory))
            is_json = format_ == "json"
            pieces = types_json(analysis, globs) if is_json else types_text(analysis, globs, style_for(output))
        finally:
            status.stop()
            warn_of_skipped(analysis.inventory)
        write_text(output, pieces)
