"""Evaluates the selected rules, and turns their rows into findings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from analyzer.check.findings import Finding, RelatedPlace
from analyzer.check.pack import TAINT_PACK, Pack, Rule
from analyzer.check.program import SCOPE, findings_relation, relation_name
from analyzer.project.analysis import Analysis
from analyzer.project.excerpts import Place, SourceFiles
from analyzer.project.rows import rows
from analyzer.text import counted

if TYPE_CHECKING:
    from analyzer.proof.steps import Fact

MAX_FACTS_ON_ROUTES = 5_000
MAX_STARTS = 10
_REPORTED, _PLACE, _SCOPE, _DEFINED = (f"{SCOPE}.check.{name}" for name in ("reported", "place", "scope", "defined"))


def evaluate(
    analysis: Analysis,
    packs: Sequence[Pack],
    selected: Mapping[str, Rule],
    background: Container[str],
    sources: SourceFiles,
    *,
    is_full: bool,
    with_routes: bool,
) -> Iterator[Finding]:
    """Unless `is_full`, proofs take the facts of the `background` relations as given."""
    checks = [
        (selected[rule.id], pack, findings_relation(pack, rule))
        for pack in packs
        for rule in pack.rules
        if rule.id in selected
    ]
    analysis.evaluate(*(relation for *_, relation in checks))
    found = [
        (rule, pack, relation, dict(zip(_columns(analysis, relation), row, strict=True)))
        for rule, pack, relation in checks
        for row in rows(analysis, relation)
        if not rule.taint or row[-1] == rule.id
    ]
    entities = {each for rule, _, _, row in found for each in (_subject(row), *(row[name] for name in _related(rule)))}
    if not entities:
        return
    starts = _starts(analysis) if any(rule.taint for rule, *_ in found) else {}
    entities.update(*starts.values())
    from analyzer.check.proofs import Narrator
    from analyzer.proof.steps import Fact

    narrator = Narrator(analysis, () if is_full else background)
    owners = {name: pack for pack in packs for *_, name in checks if name.startswith(relation_name(pack, ""))}
    routed = [(owners[name], Fact(name, tuple(row.values()))) for *_, name, row in found if owners[name].route]
    waypoints = _waypoints(analysis, routed, background) if with_routes and routed else {}
    entities.update(*filter(None, waypoints.values()))
    analysis.database.insert(_REPORTED, [(entity,) for entity in sorted(entities)])
    places = {entity: sources.place(*place) for entity, *place in reversed(rows(analysis, _PLACE))}
    scopes = dict(reversed(rows(analysis, _SCOPE)))

    def scope_of(entity: str) -> str:
        return _without_module(scopes.get(entity, ""), places[entity].file, analysis)

    def route_of(fact: Fact) -> dict[Place, str] | None:
        passed = waypoints.get(fact, set())
        return None if passed is None else {places[each]: scope_of(each) for each in sorted(passed) if each in places}

    seen = set()
    for rule, _, relation, row in found:
        analysis.job.deadline.remaining("wording findings")
        if (place := places.get(_subject(row))) is None:
            continue
        sentence = rule.taint.message if rule.taint else analysis.program.relations[relation].sentence
        message = narrator.fill(sentence, row) if sentence else rule.summary
        scope = scope_of(_subject(row))
        if (rule.id, place, scope, message) not in seen:
            seen.add((rule.id, place, scope, message))
            fact = Fact(relation, tuple(row.values()))
            related = [
                RelatedPlace(places[row[name]], narrator.fill(remark, row))
                for name, remark in _related(rule).items()
                if row[name] in places and not (rule.taint and _is_near(places[row[name]], place, analysis))
            ]
            callers = sorted(places[each] for each in starts.get((_subject(row), rule.id), ()) if each in places)
            remark = f"one of {len(callers)} calls that send the data there"
            yield Finding(
                rule,
                place,
                message,
                scope,
                [*related, *(RelatedPlace(each, remark) for each in callers[:MAX_STARTS])],
                partial(narrator.explain, fact, _last_step(rule)),
                route=route_of(fact),
                cause=repr([rule.id, *(row[name] for name in rule.cause)]) if rule.cause else "",
            )


def counts_of_limits(analysis: Analysis, packs: Sequence[Pack], selected: Container[str]) -> Iterator[str]:
    for pack in (each for each in packs if any(rule.id in selected for rule in each.rules)):
        for rule in (each for each in pack.rules if each.is_counted and each.id not in selected):
            analysis.evaluate(relation := relation_name(pack, rule.relation))
            if found := rows(analysis, relation):
                yield f"{rule.summary}, in {counted(len(found), 'place')}; --select {rule.id} lists them"


def scopes_in(analysis: Analysis) -> Iterator[tuple[str, str]]:
    analysis.evaluate(_DEFINED)
    return ((file, _without_module(name, file, analysis)) for file, name in rows(analysis, _DEFINED))


def _waypoints(
    analysis: Analysis, found: Sequence[tuple[Pack, Fact]], background: Container[str]
) -> dict[Fact, set[str] | None]:
    """What each finding's data comes by, on any of its ways."""
    from analyzer.proof.support import Support

    columns = {relation_name(pack, name): column for pack, _ in found for name, column in pack.route.items()}
    positions = {relation: _columns(analysis, relation).index(column) for relation, column in columns.items()}
    support = Support(analysis.program, analysis.database, positions, background)
    waypoints: dict[Fact, set[str] | None] = {}
    for _, fact in found:
        analysis.job.deadline.remaining("finding the routes of findings")
        facts = support.of(fact, MAX_FACTS_ON_ROUTES)
        waypoints[fact] = None if facts is None else {str(each.row[positions[each.relation]]) for each in facts}
    return waypoints


def _starts(analysis: Analysis) -> dict[tuple[str, str], list[str]]:
    """By sink and rule, the calls from which data sets out, where they are more than the one that a proof shows."""
    analysis.evaluate(relation := f"{SCOPE}.{TAINT_PACK}.sets_out")
    starts = defaultdict(list)
    for sink, rule, site in rows(analysis, relation):
        starts[sink, rule].append(site)
    return {key: sites for key, sites in starts.items() if len(sites) > 1}


def _related(rule: Rule) -> Mapping[str, str]:
    return {"value": "the template prints it here"} if rule.taint else rule.related


def _is_near(value: Place, finding: Place, analysis: Analysis) -> bool:
    """A value is shown apart from its sink only if it stands in a template, and the finding does not."""
    return value.file == finding.file or value.file not in analysis.inventory.templates


def _last_step(rule: Rule) -> str:
    """The story has told what the data is, so its last step is the message from the value on."""
    _, value, rest = (rule.taint.message if rule.taint else "").partition("{value}")
    return f"at {{call}}: {value}{rest}" if value else ""


def _columns(analysis: Analysis, relation: str) -> list[str]:
    return [column.name for column in analysis.program.relations[relation].columns]


def _subject(row: Mapping[str, Any]) -> Any:
    return next(iter(row.values()))


def _without_module(scope: str, file: str, analysis: Analysis) -> str:
    """A module's name depends on the import root, which a baseline should outlive."""
    module = analysis.inventory.modules.get(file, "")
    return "" if scope == module else scope.removeprefix(f"{module}.")
