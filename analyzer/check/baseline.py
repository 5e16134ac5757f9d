"""Baselines: the findings that a project has accepted for now."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from analyzer.check.baseline_file import Entry, Spot, baseline_text
from analyzer.check.catalogue import UNREADABLE_FILE
from analyzer.check.findings import Finding, Outcome, RelatedPlace, Suppression
from analyzer.check.fingerprints import code_digest, text_digest, waypoint_digest
from analyzer.project.excerpts import Place
from analyzer.text import counted

# Lambdas and comprehensions are numbered, so their names change when one is added.
_UNNAMED_SCOPE = re.compile(r"\.?<[^>]*>.*")


def accept_all(outcome: Outcome, top: Path) -> tuple[Outcome, str]:
    """The outcome under a new baseline, and its text."""
    code = _Code(outcome, top)
    entries = []
    for finding in outcome.active:
        route = code.route(finding)
        entries.append(Entry(finding.rule.id, code.spot(finding), None if route is None else sorted(route.values())))
    findings = [replace(each, suppression=each.suppression or Suppression("baseline")) for each in outcome.findings]
    return replace(outcome, findings=findings, has_baseline=True), baseline_text(entries)


def apply_baseline(outcome: Outcome, accepted: Sequence[Entry], top: Path) -> Outcome:
    """Each entry excuses one finding, unless data now takes a route to it that the entry does not have."""
    code = _Code(outcome, top)
    findings = list(outcome.findings)
    wanted = {
        position: [(each.rule.id, spot) for spot in code.spellings(each)]
        for position, each in enumerate(findings)
        if not each.suppression
    }
    pairs = code.pair(wanted, [(entry.rule, entry.spot) for entry in accepted])
    unguarded = 0
    for position, number in pairs.items():
        finding, entry = findings[position], accepted[number]
        route = None if entry.route is None else code.route(finding)
        if route is None:
            unguarded += finding.route != {} or finding.rule.id == UNREADABLE_FILE.id
        if new := code.departures(route or {}, entry.route or ()):
            remarks = [RelatedPlace(place, "this way to it is not in the baseline") for place in new]
            others = [each for each in finding.related if each.place not in (finding.route or ())]
            findings[position] = replace(finding, related=[*others, *remarks])
        else:
            findings[position] = replace(finding, suppression=Suppression("baseline"))
    ran, used = {rule.id for rule in outcome.rules}, set(pairs.values())
    stale = sum(code.was_sought(entry) for n, entry in enumerate(accepted) if n not in used and entry.rule in ran)
    notices = [f"the baseline has {counted(stale, 'finding')} that the code no longer has"] * bool(stale)
    if unguarded:
        notices.append(
            f"the baseline accepts {counted(unguarded, 'finding')} by place alone, which hides any new cause there; "
            "if it is of version 1, write it again"
        )
    return replace(outcome, findings=findings, notices=[*outcome.notices, *notices], has_baseline=True)


class _Code:
    """The code that was checked, in the terms of a baseline."""

    def __init__(self, outcome: Outcome, top: Path) -> None:
        self._outcome, self._sources, self._top = outcome, outcome.sources, top
        self._files = {self._path(file): file for file in outcome.inventory.files}

    def spot(self, finding: Finding) -> Spot:
        return Spot(self._path(finding.place.file), finding.scope, code_digest(finding, self._sources))

    def spellings(self, finding: Finding) -> list[Spot]:
        """As this version of the baseline has it, and as the first did."""
        spot = self.spot(finding)
        return [spot, spot._replace(code=text_digest(finding, self._sources))]

    def route(self, finding: Finding) -> dict[Place, Spot] | None:
        if finding.route is None:
            return None
        return {
            place: Spot(self._path(place.file), scope, waypoint_digest(place, self._sources))
            for place, scope in sorted(finding.route.items())
        }

    def departures(self, route: Mapping[Place, Spot], accepted: Sequence[Spot]) -> list[Place]:
        wanted = {number: [("", spot)] for number, spot in enumerate(route.values())}
        paired = self.pair(wanted, [("", spot) for spot in accepted])
        return [place for number, place in enumerate(route) if number not in paired]

    def pair(
        self, wanted: Mapping[int, Sequence[tuple[str, Spot]]], accepted: Sequence[tuple[str, Spot]]
    ) -> dict[int, int]:
        """Gives each of `wanted` its own one of `accepted`, with the same rule and code, where there is one.

        Code may be in another function or file only if its old function is gone, and so was renamed or moved.
        """
        passes: list[tuple[Callable[[Spot], Hashable], Callable[[str, Spot], bool]]] = [
            (lambda spot: spot, lambda *_: True),
            (lambda spot: spot._replace(scope=_UNNAMED_SCOPE.sub("", spot.scope)), lambda *_: True),
            (lambda spot: (spot.file, spot.code), lambda _, spot: not spot.scope or self._is_gone(spot)),
            (lambda spot: spot.code, lambda rule, spot: rule != UNREADABLE_FILE.id and self._is_gone(spot)),
        ]
        pairs: dict[int, int] = {}
        left = dict(enumerate(accepted))
        for key, is_eligible in passes:
            waiting: dict[Hashable, list[int]] = defaultdict(list)
            for number, (rule, spot) in left.items() if len(pairs) < len(wanted) else ():
                if is_eligible(rule, spot):
                    waiting[rule, key(spot)].append(number)
            for position, spellings in wanted.items():
                for rule, spot in spellings:
                    if position not in pairs and (numbers := waiting.get((rule, key(spot)))):
                        pairs[position] = numbers.pop()
                        del left[pairs[position]]
        return pairs

    def was_sought(self, entry: Entry) -> bool:
        """Whether this run read all that the finding was made of."""
        spots = (entry.spot, *(entry.route or ()))
        is_read = entry.spot.file in self._files and self._files[entry.spot.file] not in self._outcome.context
        return is_read and all(spot.file in self._files or self._is_gone(spot) for spot in spots)

    def _is_gone(self, spot: Spot) -> bool:
        if file := self._files.get(spot.file):
            scope = _UNNAMED_SCOPE.sub("", spot.scope)
            return bool(scope) and (file, scope) not in self._scopes
        return not os.path.isabs(spot.file) and ".." not in spot.file and not os.path.lexists(self._top / spot.file)

    @cached_property
    def _scopes(self) -> set[tuple[str, str]]:
        return set(self._outcome.scopes())

    def _path(self, file: str) -> str:
        return self._sources.path_from(self._top, file)
