"""Findings as a page to search, filter and unfold."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from analyzer.check.findings import Finding, Outcome
from analyzer.project.excerpts import Place
from analyzer.project.files.notebooks import is_heading
from analyzer.report.findings import Detail, rule_json, summary_line
from analyzer.report.page import page, shown_line, tree_json
from analyzer.text import printable

CONTEXT_LINES = 3
MAX_MARKED_LINES = 12


def findings_html(outcome: Outcome, detail: Detail) -> Iterator[str]:
    """The page holds only the lines that it shows."""
    # By the name that is shown, which in a notebook is that of a cell.
    wanted: dict[str, dict[int, str]] = defaultdict(dict)

    def show_line(file: str, number: int) -> Place:
        shown = outcome.sources.as_shown(Place(file, number, 0, number, 0))
        lines = wanted[shown.file]
        if number <= len(outcome.sources.lines(file)) and not is_heading(text := outcome.sources.line(file, number)):
            lines[shown.line] = text
        return shown

    def excerpt(place: Place) -> dict[str, object]:
        shown = outcome.sources.as_shown(place)
        first = max(1, shown.line - CONTEXT_LINES)
        last = min(shown.end_line, shown.line + MAX_MARKED_LINES) + CONTEXT_LINES
        for number in range(first, last + 1):
            show_line(place.file, number + place.line - shown.line)
        return {**shown._asdict(), "first": first, "last": last}

    def item(finding: Finding) -> dict[str, object]:
        explanation = finding.explain() if finding.explain else None
        steps = explanation.steps() if explanation else []
        places = [show_line(step.file, step.line)[:2] if step.file and step.line else step[1:] for step in steps]
        return {
            "id": finding.fingerprint,
            "rule": finding.rule.id,
            "level": finding.rule.level,
            "message": printable(finding.message, full=False),
            "place": excerpt(finding.place),
            "related": [[excerpt(place), printable(message, full=False)] for place, message in finding.related],
            "suppression": finding.suppression and [finding.suppression.kind, shown_line(finding.suppression.reason)],
            "steps": [[printable(step.text, full=False), *at] for step, at in zip(steps, places, strict=True)],
            "proof": tree_json(explanation.tree(raw=detail.raw)) if explanation else None,
        }

    def sources() -> Iterator[object]:
        for file, lines in sorted(wanted.items()):
            yield [file, {number: shown_line(lines[number]) for number in sorted(lines)}]

    data = {
        "summary": summary_line(outcome),
        "notices": list(outcome.notices),
        "rules": map(rule_json, outcome.rules),
        "findings": map(item, sorted(outcome.findings, key=lambda finding: -finding.severity)),
        "sources": sources(),
    }
    return page(f"analyze check: {summary_line(outcome)}", "findings.js", data)
