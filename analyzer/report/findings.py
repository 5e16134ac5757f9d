"""Findings as text, as JSON, and as annotations for GitHub Actions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import click

from analyzer.check.findings import Finding, Outcome, RelatedPlace
from analyzer.check.pack import LEVELS, Rule
from analyzer.datalog.diagnostics import marked_excerpt
from analyzer.project.excerpts import Place, SourceFiles
from analyzer.proof.tree import draw_tree
from analyzer.proof.wording import Sentence, both_ends
from analyzer.report.json_stream import json_report
from analyzer.report.style import MAX_ALIGNED_WIDTH, Style, as_lines, inert, place, two_columns
from analyzer.text import counted, printable, without_commands

MAX_STEPS = 16
MAX_EXCERPT_LINES = 4
MAX_JSON_EXCERPT = 2000
_COLOURS = {"error": "red", "warning": "yellow", "note": "blue"}


@dataclass(frozen=True, slots=True)
class Detail:
    """`raw` shows the Datalog of each proof, and `full` cuts none short."""

    raw: bool = False
    full: bool = False


def findings_text(outcome: Outcome, detail: Detail, style: Style) -> Iterator[str]:
    for finding in _one_for_each_cause(outcome):
        yield from as_lines(map(without_commands, _finding_lines(finding, outcome.sources, detail, style)))
        yield "\n"
    yield from _closing_lines(outcome, style)


def statistics_text(outcome: Outcome, style: Style) -> Iterator[str]:
    """How many findings each rule has, the most first."""
    counts = Counter(group[0].rule.id for group in outcome.by_cause())
    width = len(f"{max(counts.values(), default=0):,}")
    rules = sorted((rule for rule in outcome.rules if rule.id in counts), key=lambda rule: -counts[rule.id])
    rows = [
        (f"{counts[rule.id]:{width},}  {rule.level:7}  {rule.id}", without_commands(rule.summary)) for rule in rules
    ]
    yield from as_lines(two_columns(rows, style, indent=""))
    yield from _closing_lines(outcome, style)


def _one_for_each_cause(outcome: Outcome) -> Iterator[Finding]:
    for first, *others in outcome.by_cause():
        also = [RelatedPlace(each.place, f"from the same cause: {each.message}") for each in others]
        yield replace(first, related=[*first.related, *also])


def _closing_lines(outcome: Outcome, style: Style) -> Iterator[str]:
    yield from as_lines(
        [style.strong(summary_line(outcome)), *(style.faint(without_commands(each)) for each in outcome.notices)]
    )


def summary_line(outcome: Outcome) -> str:
    groups = outcome.by_cause()
    levels = Counter(group[0].rule.level for group in groups)
    found = ", ".join(counted(levels[level], level) for level in reversed(LEVELS) if levels[level]) or "No findings"
    if len(groups) < len(outcome.active):
        found += f", in {len(outcome.active):,} places"
    kinds = Counter[str](finding.suppression.kind for finding in outcome.findings if finding.suppression)
    hidden = [
        f"{kinds[kind]:,} {how}"
        for kind, how in (("comment", "suppressed"), ("baseline", "in the baseline"))
        if kinds[kind]
    ]
    extent = f"{counted(len(outcome.inventory.modules), 'file')}, {counted(len(outcome.rules), 'rule')}"
    if skipped := len(outcome.inventory.skipped):
        hidden.append(f"{counted(skipped, 'file')} not wholly read")
    return f"{found} ({'; '.join([extent, *hidden])})"


def findings_json(outcome: Outcome, detail: Detail) -> Iterator[str]:
    def items(findings: Sequence[Finding]) -> Iterator[dict[str, object]]:
        for finding in findings:
            shared = {"same_cause_as": firsts[id(finding)]} if id(finding) in firsts else {}
            yield _finding_json(finding, outcome.sources, detail) | shared

    firsts = {id(other): first.fingerprint for first, *others in outcome.by_cause() for other in others}
    levels = Counter(finding.rule.level for finding in outcome.active)
    summary = {
        "files": len(outcome.inventory.modules),
        "lines": outcome.inventory.lines,
        **{f"{level}s": levels[level] for level in reversed(LEVELS)},
        "by_rule": dict(sorted(Counter(finding.rule.id for finding in outcome.active).items())),
        "notices": list(outcome.notices),
    }
    fields = {
        "summary": summary,
        "rules": map(rule_json, outcome.rules),
        "findings": items(outcome.active),
        "suppressed": items([finding for finding in outcome.findings if finding.suppression]),
    }
    return json_report(outcome.inventory.skipped, fields)


def rule_json(rule: Rule) -> dict[str, object]:
    return {
        "id": rule.id,
        "level": rule.level,
        "default": rule.is_default,
        "summary": rule.summary,
        "help": rule.help,
        "cwe": list(rule.cwes),
        "security_severity": rule.security_severity,
    }


def findings_github(outcome: Outcome) -> Iterator[str]:
    """GitHub shows only the first few annotations of a step, so the gravest come first."""
    for finding in sorted(outcome.active, key=lambda finding: -finding.severity):
        at = outcome.sources.as_stored(finding.place)
        properties = {"title": finding.rule.id, "file": outcome.sources.repository_path(at.file), "line": at.line}
        properties["endLine"] = at.end_line
        if at.line == at.end_line:
            properties |= {"col": at.column, "endColumn": max(at.column, at.end_column - 1)}
        listed = ",".join(f"{name}={_command_text(str(value), ':,')}" for name, value in properties.items())
        # The log shows the message alone, without the properties.
        lines = [f"{outcome.sources.as_shown(finding.place)}: {finding.message}"]
        lines += _step_lines(finding, outcome.sources, Detail(), Style())
        message = "%0A".join(_command_text(printable(line, full=False)) for line in lines)
        yield f"::{'notice' if finding.rule.level == 'note' else finding.rule.level} {listed}::{message}\n"
    yield f"{summary_line(outcome)}\n"
    yield from (f"::notice title=analyze::{_command_text(notice)}\n" for notice in outcome.notices)


def _command_text(text: str, also: str = "") -> str:
    escaped = "".join(f"%{ord(each):02X}" if each in f"%\r\n{also}" else each for each in text)
    return inert(escaped)


def _finding_lines(finding: Finding, sources: SourceFiles, detail: Detail, style: Style) -> Iterator[str]:
    def coloured(text: str) -> str:
        return click.style(text, fg=_COLOURS[finding.rule.level], bold=True) if style.has_colour else text

    at = finding.place
    message = style.strong(printable(finding.message, full=detail.full))
    yield f"{style.name(str(sources.as_shown(at)))}: {coloured(finding.rule.level)}: {message} [{finding.rule.id}]"
    for gutter, text, is_marks in _excerpt(at, sources):
        yield f"{style.faint(gutter)} {coloured(text) if is_marks else text}".rstrip()
    for related, remark in finding.related:
        yield f"  {style.name(str(sources.as_shown(related)))}: {printable(remark, full=detail.full)}"
        for gutter, text, is_marks in _excerpt(related, sources):
            yield f"{style.faint(gutter)} {text.replace('^', '-') if is_marks else text}".rstrip()
    if detail.raw and finding.explain:
        yield from (
            f"  {line}".rstrip() for line in draw_tree(finding.explain().tree(raw=True), full=detail.full).split("\n")
        )
    else:
        yield from _step_lines(finding, sources, detail, style)


def _excerpt(at: Place, sources: SourceFiles) -> Iterator[tuple[str, str, bool]]:
    """Each line of the place, and under it the marks."""
    last = min(at.end_line, at.line + MAX_EXCERPT_LINES - 1)
    shift = sources.as_shown(at).line - at.line
    blank = f"{'':{len(str(last + shift)) + 3}} |"
    for number in range(at.line, last + 1):
        line = sources.line(at.file, number)
        if line.strip():
            start = at.column - 1 if number == at.line else len(line) - len(line.lstrip())
            end = at.end_column - 1 if number == at.end_line else len(line.rstrip())
            text, marks = marked_excerpt(line, start, end - start)
            yield f"{number + shift:{len(blank) - 2}} |", text, False
            yield blank, marks, True
    if last < at.end_line:
        yield blank, "…", False


def _step_lines(finding: Finding, sources: SourceFiles, detail: Detail, style: Style) -> Iterator[str]:
    steps = finding.steps()
    shown = steps if detail.full else both_ends(steps, MAX_STEPS, "--full shows them")
    places = [place(*sources.as_shown(_line_of(step))[:2]) for step in shown]
    width = max((len(each) for each in places if len(each) <= MAX_ALIGNED_WIDTH), default=0)
    for position, (step, where) in enumerate(zip(shown, places, strict=True), 1):
        fork = "└─" if position == len(shown) else "├─"
        column = f"{style.faint(where.ljust(width))}  " if width or where else ""
        yield f"  {style.faint(fork)} {column}{printable(step.text, full=detail.full)}"


def _finding_json(finding: Finding, sources: SourceFiles, detail: Detail) -> dict[str, object]:
    item: dict[str, object] = {
        "rule": finding.rule.id,
        "level": finding.rule.level,
        "message": finding.message,
        **_place_json(finding.place, sources),
        "scope": finding.scope,
        "excerpt": sources.text(finding.place)[:MAX_JSON_EXCERPT],
        "fingerprint": finding.fingerprint,
        "related": [{**_place_json(each.place, sources), "message": each.message} for each in finding.related],
        "proof": [_step_json(step, sources) for step in finding.steps()],
    }
    if finding.suppression:
        item["suppression"] = finding.suppression._asdict()
    if detail.raw and finding.explain:
        item["derivation"] = finding.explain().json()
    return item


def _line_of(step: Sentence) -> Place:
    return Place(step.file or "", step.line or 0, 0, step.line or 0, 0)


def _place_json(at: Place, sources: SourceFiles) -> dict[str, object]:
    in_cell = sources.cell_line(at.file, at.line)
    return {**sources.as_shown(at)._asdict(), "file": at.file, **({"cell": in_cell.cell} if in_cell else {})}


def _step_json(step: Sentence, sources: SourceFiles) -> dict[str, object]:
    at = _place_json(_line_of(step), sources)
    return {"text": step.text, **{key: at[key] for key in ("file", "cell", "line") if key in at}}
