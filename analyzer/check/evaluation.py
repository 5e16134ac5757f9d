"""Evaluates the selected rules, and turns their rows into findings."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from analyzer.check.findings import Finding, RelatedPlace
from analyzer.check.pack import Pack, Rule
from analyzer.check.program import SCOPE, relation_name
from analyzer.project.analysis import Analysis
from analyzer.project.excerpts import Place, SourceFiles
from analyzer.project.rows import rows

_REPORTED, _PLACE, _SCOPE = (f"{SCOPE}.check.{name}" for name in ("reported", "place", "scope"))


def evaluate(
    analysis: Analysis,
    packs: Sequence[Pack],
    selected: Mapping[str, Rule],
    background: Container[str],
    sources: SourceFiles,
) -> Iterator[Finding]:
    """Proofs take the facts of the `background` relations as given."""
    checks = [
        (selected[rule.id], rule.related, relation_name(pack, rule.relation))
        for pack in packs
        for rule in pack.rules
        if rule.id in selected
    ]
    analysis.evaluate(*(relation for *_, relation in checks))
    found = [
        (rule, related, relation, dict(zip(_columns(analysis, relation), row, strict=True)))
        for rule, related, relation in checks
        for row in rows(analysis, relation)
    ]
    entities = {each for _, related, _, row in found for each in (_subject(row), *(row[name] for name in related))}
    if not entities:
        return
    from analyzer.check.proofs import Narrator
    from analyzer.proof.steps import Fact

    narrator = Narrator(analysis, background)
    analysis.database.insert(_REPORTED, [(entity,) for entity in sorted(entities)])
    places = {entity: sources.place(*place) for entity, *place in reversed(rows(analysis, _PLACE))}
    scopes = dict(reversed(rows(analysis, _SCOPE)))
    seen = set()
    for rule, related, relation, row in found:
        analysis.job.deadline.remaining("wording findings")
        if (place := places.get(_subject(row))) is None:
            continue
        sentence = analysis.program.relations[relation].sentence
        message = narrator.fill(sentence, row) if sentence else rule.summary
        scope = _without_module(scopes.get(_subject(row), ""), place, analysis)
        if (rule.id, place, scope, message) not in seen:
            seen.add((rule.id, place, scope, message))
            yield Finding(
                rule,
                place,
                message,
                scope,
                [
                    RelatedPlace(places[row[name]], narrator.fill(related[name], row))
                    for name in related
                    if row[name] in places
                ],
                partial(narrator.explain, Fact(relation, tuple(row.values()))),
            )


def _columns(analysis: Analysis, relation: str) -> list[str]:
    return [column.name for column in analysis.program.relations[relation].columns]


def _subject(row: Mapping[str, Any]) -> Any:
    return next(iter(row.values()))


def _without_module(scope: str, place: Place, analysis: Analysis) -> str:
    """A module's name depends on the import root, which a baseline should outlive."""
    module = analysis.inventory.modules.get(place.file, "")
    return "" if scope == module else scope.removeprefix(f"{module}.")
