"""Checks a project under its own settings and the caller's, and reports the findings."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from analyzer.check.checking import Request, load_catalogue, run_check
from analyzer.check.confinement import confined
from analyzer.check.findings import Outcome
from analyzer.check.languages import jobs_by_language, programs_to_check
from analyzer.check.merging import adds_findings, merged, within_scope
from analyzer.check.parts import Part, python_parts
from analyzer.check.selection import Choice, Selectors, choices_among, selected_ids
from analyzer.check.settings import THRESHOLDS, ProjectSettings, find_settings, split_words
from analyzer.check.survey import Survey, survey_of, uncovered, unknown_to_git, untracked
from analyzer.files import check_writable, write_text
from analyzer.project.files.selection import Selection, shown_name
from analyzer.project.files.sources import COMPILED_SUFFIXES
from analyzer.project.job import Job, RustOptions, Settings
from analyzer.project.languages import PYTHON
from analyzer.report.findings import (
    Detail,
    findings_github,
    findings_json,
    findings_text,
    statistics_text,
    summary_line,
)
from analyzer.report.style import Style
from analyzer.text import counted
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
    tracked: bool = False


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
    with ExitStack() as stack:
        parts, notices = _divide(job, settings, project, options, stack)
        baselines = _baselines(parts, project, options)
        outcomes: list[Outcome] = []
        for part in parts:
            request = Request(
                replace(part.job or job, selection=part.selection),
                settings if options.chooses_analysis else part.project.applied_to(settings),
                part.project,
                part.choice,
                options.packs,
                options.options,
                options.full,
                warn,
                with_routes=bool(baselines or options.write_baseline),
                is_alone=len(parts) == 1,
            )
            own_stack = stack.enter_context(ExitStack())
            outcome = within_scope(own_stack.enter_context(run_check(request)), part.in_scope)
            if len(parts) > 1 and not adds_findings(outcome, outcomes):
                # Nothing in it will be proved, and a build may have hundreds of programs.
                scopes = list(outcome.scopes()) if baselines else []
                outcome = replace(outcome, databases=[], scopes=partial(iter, scopes))
                own_stack.close()
            outcomes.append(outcome)
        outcome = merged(outcomes)
        if read := [file for file in outcome.context if file in outcome.inventory.modules]:
            notices.append(f"also read {counted(len(read), 'file')} from which data may reach the given paths")
        outcome = replace(outcome, notices=[*outcome.notices, *notices])
        for accept in baselines.values():
            outcome = accept(outcome)
        for path in written:
            refuse_replacing_input(path, job, outcome.inventory, *baselines, *(each.project.file for each in parts))
        newly_accepted = 0
        if options.write_baseline:
            from analyzer.check.baseline import accept_all

            newly_accepted = len(outcome.active)
            outcome, text = accept_all(outcome, project.boundary)
            write_text(options.write_baseline, [text])
        active = {(each.place, each.rule.id) for each in outcome.active}
        fails = any(
            (finding.place, finding.rule.id) in active and finding.reaches(options.fail_on or part.project.fail_on)
            for part, own in zip(parts, outcomes, strict=True)
            for finding in own.active
        )
        yield Verdict(outcome, not fails, options.full, newly_accepted)


def _divide(
    job: Job, settings: Settings, project: ProjectSettings, options: CheckOptions, stack: ExitStack
) -> tuple[list[Part], list[str]]:
    """The analyses to run, and notices of what they cover."""
    choice = Choice(
        Selectors(split_words(options.select), "--select"), Selectors(split_words(options.ignore), "--ignore")
    )
    narrowed = replace(job, selection=project.narrowing(job.selection), rust=job.rust or RustOptions())
    survey = survey_of(narrowed.selection)
    files = (*survey.others, *job.selection.paths)
    has_others = any(file.suffix in (*COMPILED_SUFFIXES, ".ll", ".bc") for file in files)
    jobs = jobs_by_language(
        narrowed,
        settings if options.chooses_analysis else project.applied_to(settings),
        _languages_with_rules(project, options, choice) if has_others else (),
    )
    parts: list[Part] = []
    notices: list[str] = []
    for language, own in jobs.items():
        selection = replace(job.selection, paths=own.selection.paths)
        if language == PYTHON.name:
            parts += (replace(part, job=own) for part in _python(selection, project, options, choice, survey, notices))
        else:
            # An entry is a function of one program only.
            programs = [own] if settings.entries else programs_to_check(own, len(jobs) == 1, stack, notices)
            parts += (Part(selection, project, project.boundary, choice=choice, job=each) for each in programs)
    checked = {part.job.language for part in parts if part.job and not part.job.ir.is_of_crates}
    return parts, [*uncovered(survey, checked), *unknown_to_git(survey), *notices]


def _languages_with_rules(project: ProjectSettings, options: CheckOptions, choice: Choice) -> set[str]:
    """A word that only the packs of a project further down know is for Python."""
    catalogue = load_catalogue(project, options.packs)
    known = Choice(choice.select.known_to(catalogue.rules), choice.ignore.known_to(catalogue.rules))
    if choice.select.words and not known.select.words:
        return {PYTHON.name}
    ids = selected_ids(catalogue.rules, project.choice, known)
    return {pack.language for pack in catalogue.packs.values() if any(rule.id in ids for rule in pack.rules)}


def _python(
    selection: Selection,
    project: ProjectSettings,
    options: CheckOptions,
    choice: Choice,
    survey: Survey,
    notices: list[str],
) -> list[Part]:
    if options.tracked and (without := untracked(survey, project.boundary)):
        selection = replace(selection, without=without)
        notices.append(f"not checked: {counted(len(without), 'file')} that git does not track")
    parts = python_parts(selection, project, survey, uses_settings=not (options.config or options.no_config))
    if folders := [shown_name(each.folder) for each in parts if each.folder]:
        notices.append(f"checked as projects of their own: {', '.join(folders)}")
    if len(parts) == 1:
        return [replace(parts[0], choice=choice)]
    choices = choices_among(choice, [load_catalogue(each.project, options.packs).rules for each in parts])
    idle = (shown_name(part.folder or part.top) for part, own in zip(parts, choices, strict=True) if not own)
    notices += [f"not checked: {name}, which has no selected rule" for name in idle]
    return [replace(part, choice=own) for part, own in zip(parts, choices, strict=True) if own]


def _baselines(
    parts: Sequence[Part], project: ProjectSettings, options: CheckOptions
) -> dict[Path, Callable[[Outcome], Outcome]]:
    """What applies each. They are read now, so that a damaged one fails before the analysis."""
    tops = {options.baseline: project.boundary} if options.baseline else {}
    if not (options.baseline or options.no_baseline or options.write_baseline):
        tops = {each.project.baseline: each.top for each in parts if each.project.baseline}
    if not tops:
        return {}
    from analyzer.check.baseline import apply_baseline
    from analyzer.check.baseline_file import read_baseline

    return {
        path: partial(apply_baseline, accepted=read_baseline(confined(path, project.boundary)), top=top)
        for path, top in tops.items()
    }
