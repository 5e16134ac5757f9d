"""Findings as a page to search, filter and unfold."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from analyzer.check.findings import Finding, Outcome
from analyzer.project.excerpts import Place
from analyzer.report.findings import Detail, rule_json, summary_line
from analyzer.report.page import page, shown_line, tree_json
from analyzer.text import printable

CONTEXT_LINES = 3
MAX_MARKED_LINES = 12


def findings_html(outcome: Outcome, detail: Detail) -> Iterator[str]:
    """The page holds only the lines that it shows."""
    wanted: dict[str, set[int]] = defaultdict(set)

    def excerpt(place: Place) -> dict[str, object]:
        first = max(1, place.line - CONTEXT_LINES)
        last = min(place.end_line, place.line + MAX_MARKED_LINES) + CONTEXT_LINES
        wanted[place.file].update(range(first, last + 1))
        return {**place._asdict(), "first": first, "last": last}

    def item(finding: Finding) -> dict[str, object]:
        explanation = finding.explain() if finding.explain else None
        steps = explanation.steps() if explanation else []
        for step in steps:
            if step.file and step.line:
                wanted[step.file].add(step.line)
        return {
            "id": finding.fingerprint,
            "rule": finding.rule.id,
            "level": finding.rule.level,
            "message": printable(finding.message, full=False),
            "place": excerpt(finding.place),
            "related": [[excerpt(place), printable(message, full=False)] for place, message in finding.related],
            "suppression": finding.suppression and [finding.suppression.kind, shown_line(finding.suppression.reason)],
            "steps": [[printable(step.text, full=False), step.file, step.line] for step in steps],
            "proof": tree_json(explanation.tree(raw=detail.raw)) if explanation else None,
        }

    def sources() -> Iterator[object]:
        for file, numbers in sorted(wanted.items()):
            lines = outcome.sources.lines(file)
            yield [file, {number: shown_line(lines[number - 1]) for number in sorted(numbers) if number <= len(lines)}]

    data = {
        "summary": summary_line(outcome),
        "notices": list(outcome.notices),
        "rules": map(rule_json, outcome.rules),
        "findings": map(item, sorted(outcome.findings, key=lambda finding: -finding.severity)),
        "sources": sources(),
    }
    return page(f"analyze check: {summary_line(outcome)}", "findings.js", data)
