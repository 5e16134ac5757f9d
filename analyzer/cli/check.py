"""`analyze check`."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from analyzer.cli import EXIT_FINDINGS
from analyzer.cli.options import config_options, pack_option
from analyzer.cli.project_options import PATH, format_option, job_options, settings_options
from analyzer.cli.reporting import write_verdict
from analyzer.project.job import Job, Settings
from analyzer.terminal.messages import print_note, print_warning
from analyzer.terminal.output import style_for
from analyzer.terminal.progress import StatusLine
from analyzer.text import counted
from analyzer.workspace import checks

_OPTIONS = (
    click.option("--select", metavar="IDS", multiple=True, help="Run these rules or families, not the default ones."),
    click.option("--ignore", metavar="IDS", multiple=True, help="Do not run these rules or families."),
    click.option(
        "--fail-on",
        type=click.Choice(checks.THRESHOLDS),
        help="The level that gives exit status 1. By default, warning.",
    ),
    pack_option,
    click.option("--option", "options", metavar="PACK.KEY=VALUE", multiple=True, help="Give a pack's option a value."),
    click.option("--baseline", metavar="FILE", type=PATH, help="Accept the findings that FILE lists."),
    click.option("--no-baseline", is_flag=True, help="Do not use the baseline that the settings name."),
    click.option("--write-baseline", metavar="FILE", type=PATH, help="Write the present findings to FILE, and pass."),
    click.option("--tracked", is_flag=True, help="In folders, check only the Python files that git tracks."),
    config_options,
    format_option(*checks.FORMATS),
    click.option("-o", "--output", metavar="FILE", type=PATH, help="Write to FILE instead of standard output."),
    click.option("--statistics", is_flag=True, help="Count the findings of each rule, and do not list them."),
    click.option("--omit-suppressed", is_flag=True, help="Leave suppressed findings out of JSON, SARIF and HTML."),
    click.option("--raw", is_flag=True, help="Show proofs as Datalog."),
    click.option("--full", is_flag=True, help="Cut no proof short, and prove its side conditions too."),
    settings_options,
    job_options,
)


def check_options(command: Callable[..., Any]) -> Callable[..., Any]:
    for option in reversed(_OPTIONS):
        command = option(command)
    paths = next(each for each in vars(command)["__click_params__"] if each.name == "paths")
    paths.metavar = "[PATH]..."
    paths.callback = lambda context, _, given: given or (() if context.params.get("compile_commands") else (Path(),))
    return command


@click.command("check")
@check_options
def check(**arguments: Any) -> None:
    """Run rule packs, and report each finding with its proof.

    PATH is a folder, by default this one, or a file, which brings in what it imports. Settings come from
    [tool.analyzer] in pyproject.toml, or from analyzer.toml. The exit status is 1 if there are findings.
    """
    check_and_report(**arguments)


def check_and_report(
    *,
    job: Job,
    settings: Settings,
    format_: str,
    output: Path | None,
    omit_suppressed: bool,
    raw: bool,
    statistics: bool,
    **given: Any,
) -> None:
    context = click.get_current_context()
    sources = map(context.get_parameter_source, ("analysis", "k", "context"))
    output = None if output == Path("-") else output
    options = checks.CheckOptions(
        **given, chooses_analysis=any(each is not ParameterSource.DEFAULT for each in sources), output=output
    )
    _refuse_misuse(options)
    if statistics and format_ != "text":
        raise click.UsageError("--statistics is for text; the summary of --format json has the counts too")
    warnings: list[str] = []
    try:
        with (
            StatusLine() as status,
            checks.check(replace(job, show_progress=status), settings, options, warnings.append) as verdict,
        ):
            if options.write_baseline:
                print_note(f"wrote {counted(verdict.newly_accepted, 'finding')} to the baseline")
            report = verdict.report(
                "statistics" if statistics else format_,
                style_for(output),
                warnings.append,
                raw=raw,
                omit_suppressed=omit_suppressed,
            )
            write_verdict(output, status.writing(report))
    finally:
        for warning in dict.fromkeys(warnings):
            print_warning(warning)
    if output:
        print_note(verdict.summary)
    if not verdict.passes:
        context.exit(EXIT_FINDINGS)


def _refuse_misuse(options: checks.CheckOptions) -> None:
    written, output = options.write_baseline, options.output
    if options.baseline and (options.no_baseline or written):
        raise click.UsageError(f"--baseline cannot be used with --{'no' if options.no_baseline else 'write'}-baseline")
    if written == Path("-"):
        raise click.UsageError("--write-baseline needs a file; the report goes to standard output")
    if options.select and not checks.split_words(options.select):
        raise click.UsageError("--select is empty, so nothing would be checked")
    if output and written and os.path.realpath(output) == os.path.realpath(written):
        raise click.UsageError("-o and --write-baseline name the same file")
