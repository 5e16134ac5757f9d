"""Checks a project under its own settings and the caller's, and reports the findings."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.check.baseline import accept_all, apply_baseline
from analyzer.check.baseline_file import read_baseline
from analyzer.check.checking import Request, run_check
from analyzer.check.confinement import confined
from analyzer.check.findings import Outcome
from analyzer.check.selection import Choice, Selectors
from analyzer.check.settings import THRESHOLDS, find_settings, split_words
from analyzer.files import check_writable, write_text
from analyzer.project.job import Job, Settings
from analyzer.report.findings import (
    Detail,
    findings_github,
    findings_json,
    findings_text,
    statistics_text,
    summary_line,
)
from analyzer.report.style import Style
from analyzer.workspace.projects import refuse_replacing_input

__all__ = ["FORMATS", "THRESHOLDS", "CheckOptions", "Verdict", "check", "split_words"]

FORMATS = ("text", "json", "sarif", "html", "github")


@dataclass(frozen=True, slots=True)
class CheckOptions:
    """Those of `analyze check`. With `chooses_analysis`, the caller's replaces the settings' choice as a whole.

    `output` is where the caller will write the report. It is only checked here.
    """

    select: Sequence[str] = ()
    ignore: Sequence[str] = ()
    fail_on: str | None = None
    packs: Sequence[str] = ()
    options: Sequence[str] = ()
    baseline: Path | None = None
    no_baseline: bool = False
    write_baseline: Path | None = None
    config: Path | None = None
    no_config: bool = False
    full: bool = False
    chooses_analysis: bool = False
    output: Path | None = None


@dataclass(frozen=True, slots=True)
class Verdict:
    """`newly_accepted` counts the findings that were written to a baseline."""

    outcome: Outcome
    passes: bool
    is_full: bool
    newly_accepted: int

    @property
    def summary(self) -> str:
        return summary_line(self.outcome)

    def report(
        self, format: str, style: Style, warn: Callable[[str], None], *, raw: bool, omit_suppressed: bool
    ) -> Iterator[str]:
        """Proofs are made as the pieces are taken."""
        outcome = replace(self.outcome, findings=self.outcome.active) if omit_suppressed else self.outcome
        detail = Detail(raw, self.is_full)
        if format == "text":
            yield from findings_text(outcome, detail, style)
        elif format == "statistics":
            yield from statistics_text(outcome, style)
        elif format == "json":
            yield from findings_json(outcome, detail)
        elif format == "github":
            yield from findings_github(outcome)
        elif format == "html":
            from analyzer.report.findings_page import findings_html

            yield from findings_html(outcome, detail)
        else:
            from analyzer.report.sarif import SarifLog

            log = SarifLog(outcome)
            yield from log.pieces()
            for cut in log.cuts:
                warn(cut)


@contextmanager
def check(job: Job, settings: Settings, options: CheckOptions, warn: Callable[[str], None]) -> Iterator[Verdict]:
    """The verdict can be reported until the block ends."""
    paths = job.selection.paths or [job.ir.compile_commands or Path()]
    project = find_settings(paths, options.config, options.no_config)
    written = [path for path in (options.output, options.write_baseline) if path]
    for path in written:
        check_writable(confined(path, project.boundary))
    choice = Choice(
        Selectors(split_words(options.select), "--select"), Selectors(split_words(options.ignore), "--ignore")
    )
    accepted = None if options.no_baseline or options.write_baseline else options.baseline or project.baseline
    settings = settings if options.chooses_analysis else project.applied_to(settings)
    request = Request(
        job,
        settings,
        project,
        choice,
        options.packs,
        options.options,
        options.full,
        warn,
        bool(accepted or options.write_baseline),
    )
    entries = read_baseline(confined(accepted, project.boundary)) if accepted else []
    with run_check(request) as outcome:
        if accepted:
            outcome = apply_baseline(outcome, entries, project.boundary)
        for path in written:
            refuse_replacing_input(path, job, outcome.inventory, accepted, project.file)
        newly_accepted = 0
        if options.write_baseline:
            newly_accepted = len(outcome.active)
            outcome, text = accept_all(outcome, project.boundary)
            write_text(options.write_baseline, [text])
        yield Verdict(outcome, not outcome.fails(options.fail_on or project.fail_on), options.full, newly_accepted)
