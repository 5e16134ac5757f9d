"""`analyze check`."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from analyzer.check.checking import Request, run_check
from analyzer.check.confinement import confined
from analyzer.check.findings import Outcome
from analyzer.check.selection import Choice, Selectors
from analyzer.check.settings import THRESHOLDS, ProjectSettings, find_settings, split_words
from analyzer.cli.options import config_options, pack_option
from analyzer.cli.project_options import PATH, format_option, job_options, settings_options
from analyzer.cli.reporting import files_read, style_for, write_verdict
from analyzer.files import check_writable, refuse_replacing, write_text
from analyzer.project.job import Job, Settings
from analyzer.terminal.messages import print_warning
from analyzer.terminal.progress import StatusLine
from analyzer.text import counted

EXIT_FINDINGS = 1
_OPTIONS = (
    click.option("--select", metavar="IDS", multiple=True, help="Run these rules or families, not the default ones."),
    click.option("--ignore", metavar="IDS", multiple=True, help="Do not run these rules or families."),
    click.option(
        "--fail-on", type=click.Choice(THRESHOLDS), help="The level that gives exit status 1. By default, warning."
    ),
    pack_option,
    click.option("--option", "options", metavar="PACK.KEY=VALUE", multiple=True, help="Give a pack's option a value."),
    click.option("--baseline", metavar="FILE", type=PATH, help="Accept the findings that FILE lists."),
    click.option("--no-baseline", is_flag=True, help="Do not use the baseline that the settings name."),
    click.option("--write-baseline", metavar="FILE", type=PATH, help="Write the present findings to FILE, and pass."),
    config_options,
    format_option("text", "json", "sarif", "html", "github"),
    click.option("-o", "--output", metavar="FILE", type=PATH, help="Write to FILE instead of standard output."),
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
    select: Sequence[str],
    ignore: Sequence[str],
    fail_on: str | None,
    packs: Sequence[str],
    options: Sequence[str],
    baseline: Path | None,
    no_baseline: bool,
    write_baseline: Path | None,
    config: Path | None,
    no_config: bool,
    format_: str,
    output: Path | None,
    omit_suppressed: bool,
    raw: bool,
    full: bool,
) -> None:
    if baseline and (no_baseline or write_baseline):
        raise click.UsageError(f"--baseline cannot be used with --{'no' if no_baseline else 'write'}-baseline")
    if write_baseline == Path("-"):
        raise click.UsageError("--write-baseline needs a file; the report goes to standard output")
    if select and not split_words(select):
        raise click.UsageError("--select is empty, so nothing would be checked")
    project = find_settings(job.selection.paths or [job.ir.compile_commands or Path()], config, no_config)
    output = None if output == Path("-") else output
    for path in filter(None, (output, write_baseline)):
        check_writable(confined(path, project.boundary))
    if output and write_baseline and os.path.realpath(output) == os.path.realpath(write_baseline):
        raise click.UsageError("-o and --write-baseline name the same file")
    choice = Choice(Selectors(split_words(select), "--select"), Selectors(split_words(ignore), "--ignore"))
    accepted = None if no_baseline or write_baseline else baseline or project.baseline
    warnings: list[str] = []
    with StatusLine() as status:
        job = replace(job, show_progress=status)
        request = Request(
            job, _analysis(settings, project), project, choice, packs, options, accepted, full, warnings.append
        )
        try:
            with run_check(request) as outcome:
                status.stop()
                for written in output, write_baseline:
                    refuse_replacing(written, [*files_read(job, outcome.inventory), accepted, project.file])
                if write_baseline:
                    outcome = _accept(outcome, write_baseline, project)
                shown = replace(outcome, findings=outcome.active) if omit_suppressed else outcome
                write_verdict(output, _report(shown, format_, output, raw, full, warnings))
        finally:
            status.stop()
            for warning in dict.fromkeys(warnings):
                print_warning(warning)
    if output:
        from analyzer.report.findings import summary_line

        click.echo(summary_line(outcome), err=True)
    if outcome.fails(fail_on or project.fail_on):
        click.get_current_context().exit(EXIT_FINDINGS)


def _analysis(given: Settings, project: ProjectSettings) -> Settings:
    """The command line replaces the settings' choice of analysis as a whole."""
    source_of = click.get_current_context().get_parameter_source
    if any(source_of(name) is not ParameterSource.DEFAULT for name in ("analysis", "k", "context")):
        return given
    return project.applied_to(given)


def _accept(outcome: Outcome, path: Path, project: ProjectSettings) -> Outcome:
    from analyzer.check.baseline import accept_all

    accepted, text = accept_all(outcome, project.boundary)
    write_text(path, [text])
    click.echo(f"wrote {counted(len(outcome.active), 'finding')} to the baseline", err=True)
    return accepted


def _report(
    outcome: Outcome, format_: str, output: Path | None, raw: bool, full: bool, warnings: list[str]
) -> Iterable[str]:
    from analyzer.report.findings import Detail, findings_github, findings_json, findings_text

    if format_ == "text":
        yield from findings_text(outcome, Detail(raw, full), style_for(output))
    elif format_ == "json":
        yield from findings_json(outcome, Detail(raw, full))
    elif format_ == "github":
        yield from findings_github(outcome)
    elif format_ == "html":
        from analyzer.report.findings_page import findings_html

        yield from findings_html(outcome, Detail(raw, full))
    else:
        from analyzer.report.sarif import SarifLog

        log = SarifLog(outcome)
        yield from log.pieces()
        warnings += log.cuts
