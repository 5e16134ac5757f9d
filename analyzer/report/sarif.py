"""SARIF 2.1.0, within the limits of GitHub code scanning."""

from __future__ import annotations

import json
import os
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any
from urllib.parse import quote

from analyzer.check.findings import Finding, Outcome
from analyzer.check.pack import Rule
from analyzer.project.excerpts import Place, SourceFiles
from analyzer.proof.wording import Sentence, both_ends
from analyzer.text import counted, printable
from analyzer.version import installed_version

MAX_RESULTS = 25_000
MAX_SHOWN_RESULTS = 5_000
MAX_STEPS = 1_000
MIN_STEPS = 3
MAX_RELATED = 100
MAX_DESCRIPTION = 1_024
MAX_SNIPPET = 1_000
# GitHub takes 10 MB after gzip. Proofs are left out from here on, which leaves room for the remaining results.
MAX_COMPRESSED_BYTES_WITH_FLOWS = 6_000_000
SOURCE_ROOT = "%SRCROOT%"
_PROBLEM_SEVERITIES = {"error": "error", "warning": "warning", "note": "recommendation"}

Json = dict[str, Any]
Stories = Callable[[Finding], Iterable[Sequence[Sentence]]]


def _own_story(finding: Finding) -> list[list[Sentence]]:
    return [finding.steps()]


class SarifLog:
    """`cuts` says what was left out, once the log has been written."""

    def __init__(self, outcome: Outcome, stories: Stories | None = _own_story, total: int | None = None) -> None:
        """`stories` gives each result's code flows. `total` counts all results, if the outcome has only some."""
        self._stories = stories
        self.cuts: list[str] = []
        self._outcome = outcome
        self._total = len(outcome.findings) if total is None else total
        self._rule_numbers = {rule.id: number for number, rule in enumerate(outcome.rules)}
        self._shortened = self._without_flow = 0

    def pieces(self) -> Iterator[str]:
        driver = {
            "name": "analyze",
            "version": installed_version() or "unknown",
            "rules": list(map(_rule, self._outcome.rules)),
        }
        root = {SOURCE_ROOT: {"description": {"text": "The top of the repository, or else where the tool was run."}}}
        run = {"tool": {"driver": driver}, "columnKind": "utf16CodeUnits", "originalUriBaseIds": root}
        yield '{"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [\n'
        yield f'{json.dumps(run)[:-1]},\n "results": ['
        compressor, compressed = zlib.compressobj(1), 0
        for position, finding in enumerate(self._kept()):
            piece = json.dumps(self._result(finding, with_flow=compressed < MAX_COMPRESSED_BYTES_WITH_FLOWS))
            compressed += len(compressor.compress(piece.encode()))
            yield f"{',' if position else ''}\n  {piece}"
        if self._shortened:
            self.cuts.append(
                f"cut the code flows of {counted(self._shortened, 'result')} to GitHub's limit of {MAX_STEPS:,} steps"
            )
        if self._without_flow:
            self.cuts.append(
                f"left out the code flows of {counted(self._without_flow, 'result')}, to stay in GitHub's 10 MB"
            )
        yield f'],\n "invocations": [{json.dumps(self._invocation())}]}}]}}\n'

    def _kept(self) -> Sequence[Finding]:
        findings = self._outcome.findings
        if self._total > MAX_RESULTS:
            self.cuts.append(
                f"left out {self._total - MAX_RESULTS:,} of {self._total:,} results, to stay in GitHub's limit"
            )
        if self._total > MAX_SHOWN_RESULTS:
            self.cuts.append(f"GitHub shows only the {MAX_SHOWN_RESULTS:,} most severe of the {self._total:,} results")
        if len(findings) <= MAX_RESULTS:
            return findings

        def urgency(position: int) -> tuple[bool, int, float]:
            finding = findings[position]
            return bool(finding.suppression), -finding.severity, -(finding.rule.security_severity or 0)

        return [findings[position] for position in sorted(sorted(range(len(findings)), key=urgency)[:MAX_RESULTS])]

    def _result(self, finding: Finding, with_flow: bool) -> Json:
        sources = self._outcome.sources
        location = _location(finding.place, sources)
        if snippet := sources.text(finding.place):
            location["physicalLocation"]["region"] |= (
                {"snippet": {"text": snippet}} if len(snippet) <= MAX_SNIPPET else {}
            )
        # GitHub shows a related place only where the message links to it.
        related = finding.related[:MAX_RELATED]
        links = "".join(f"\n[{_bracket_safe(_text(each.message))}]({number})" for number, each in enumerate(related, 1))
        at = sources.cell_line(finding.place.file, finding.place.line)
        text = f"cell {at.cell}, line {at.line}: {finding.message}" if at else finding.message
        result: Json = {
            "ruleId": finding.rule.id,
            "ruleIndex": self._rule_numbers[finding.rule.id],
            "level": finding.rule.level,
            "message": {"text": _message(text, has_links=bool(links))["text"] + links},
            "locations": [location],
            # GitHub's uploader adds `primaryLocationLineHash`, and warns of one that it did not compute.
            "partialFingerprints": {"analyze/v1": finding.fingerprint},
        }
        if related:
            result["relatedLocations"] = [
                {"id": number, **_location(each.place, sources), "message": _message(each.message)}
                for number, each in enumerate(related, 1)
            ]
        if self._stories and not with_flow:
            self._without_flow += 1
        elif self._stories and (flows := self._flows(finding, self._stories(finding))):
            result["codeFlows"] = flows
        return result | _standing(finding, self._outcome.has_baseline)

    def _flows(self, finding: Finding, stories: Iterable[Sequence[Sentence]]) -> list[Json]:
        flows, room = [], MAX_STEPS
        for steps in filter(None, stories):
            if room >= min(len(steps), MIN_STEPS):
                kept = both_ends(steps, room, "the JSON format has them all")
                flows.append({"threadFlows": [{"locations": _flow(kept, finding.place, self._outcome.sources)}]})
            if (room := room - len(steps)) < 0:
                self._shortened += 1
                break
        return flows

    def _invocation(self) -> Json:
        outcome = self._outcome
        notifications: list[Json] = [
            {"level": "warning", "message": _message(text)} for text in (*self.cuts, *outcome.notices)
        ]
        for skipped in outcome.inventory.skipped:
            location = _location(outcome.sources.place(skipped.file, skipped.line or 1), outcome.sources)
            notifications.append({"level": "error", "message": _message(f"skipped {skipped}"), "locations": [location]})
        return {"executionSuccessful": True, "toolExecutionNotifications": notifications}


def _flow(steps: Sequence[Sentence], end: Place, sources: SourceFiles) -> list[Json]:
    """GitHub needs a place for each step, so a step without one is told at the place of the step before."""
    places = []
    at = next((sources.place(step.file, step.line or 1) for step in steps if step.file), end)
    for step in steps:
        at = sources.place(step.file, step.line or 1) if step.file else at
        places.append(at)
    if (at.file, at.line) == (end.file, end.line):
        places[-1] = end
    return [
        {"location": {**_location(place, sources), "message": _message(step.text)}}
        for place, step in zip(places, steps, strict=True)
    ]


def _standing(finding: Finding, has_baseline: bool) -> Json:
    kind, reason = finding.suppression or ("", "")
    suppression = {
        "kind": "inSource" if kind == "comment" else "external",
        **({"justification": reason} if reason else {}),
    }
    state = {"baselineState": "unchanged" if kind else "new"} if has_baseline else {}
    return {"suppressions": [suppression] if kind else [], **state}


def _rule(rule: Rule) -> Json:
    is_security = rule.security_severity is not None
    tags = [*(["security"] if is_security else []), *(f"external/cwe/cwe-{number}" for number in rule.cwes)]
    properties: Json = {"tags": tags or [rule.family], "problem.severity": _PROBLEM_SEVERITIES[rule.level]}
    if rule.precision:
        properties["precision"] = rule.precision
    if is_security:
        properties["security-severity"] = f"{rule.security_severity:.1f}"
    help_text = rule.help or rule.summary
    return {
        "id": rule.id,
        "name": "".join(word.capitalize() for word in rule.name.split("-"))[:255],
        "shortDescription": {"text": rule.summary[:MAX_DESCRIPTION]},
        "fullDescription": {"text": " ".join(help_text.partition("\n\n")[0].split())[:MAX_DESCRIPTION]},
        "help": {"text": help_text, "markdown": help_text},
        "defaultConfiguration": {"level": rule.level},
        "properties": properties,
    }


def _location(place: Place, sources: SourceFiles) -> Json:
    def utf16_column(line: int, column: int) -> int:
        before = sources.line(place.file, line)[: column - 1]
        return column if before.isascii() else column + sum(each > "\uffff" for each in before)

    place = sources.as_stored(place)
    region = {
        "startLine": place.line,
        "startColumn": utf16_column(place.line, place.column),
        "endLine": place.end_line,
        "endColumn": utf16_column(place.end_line, place.end_column),
    }
    path = sources.repository_path(place.file)
    uri = quote(os.fsencode(path))
    artifact = {"uri": f"file://{uri}"} if path.startswith("/") else {"uri": uri, "uriBaseId": SOURCE_ROOT}
    return {"physicalLocation": {"artifactLocation": artifact, "region": region}}


def _message(text: str, has_links: bool = False) -> Json:
    """In a message, `[text](target)` is a link, and `{0}` a placeholder."""
    plain = _text(text)
    return {"text": (_bracket_safe(plain) if has_links or "](" in plain else plain) or "(no text)"}


def _text(text: str) -> str:
    return printable(text, full=False).replace("{", "{{").replace("}", "}}")


def _bracket_safe(text: str) -> str:
    """The space is for viewers that know links but not their escapes."""
    return text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]").replace("](", "] (")
