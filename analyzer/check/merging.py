"""Makes one outcome of those of a check's parts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from analyzer.check.catalogue import CUT_SHORT, UNUSED_SUPPRESSION
from analyzer.check.findings import Finding, Outcome
from analyzer.project.excerpts import SourceFiles
from analyzer.project.inventory import Inventory


def within_scope(outcome: Outcome, in_scope: Callable[[Path], bool]) -> Outcome:
    """A finding in a file that is only context counts if its proof comes through one that is not.

    So does one that says that the search was cut short, wherever it is placed.
    """
    context = {name for name, path in outcome.inventory.files.items() if not in_scope(path)}
    findings = [
        each
        for each in outcome.findings
        if each.place.file not in context
        or each.rule.id == CUT_SHORT
        or any(step.file and step.file not in context for step in each.steps())
    ]
    return replace(outcome, findings=findings, context=context)


def adds_findings(outcome: Outcome, earlier: Sequence[Outcome]) -> bool:
    return not {_key(each) for other in earlier for each in other.findings}.issuperset(map(_key, outcome.findings))


def merged(outcomes: Sequence[Outcome]) -> Outcome:
    """Their files have the same names in all of them. What two parts find at one place is one finding."""
    if len(outcomes) == 1:
        return outcomes[0]
    inventories = [each.inventory for each in outcomes]
    modules = {file: module for each in inventories for file, module in each.modules.items()}
    contents = {file: content for each in inventories for file, content in each.contents.items()}
    inventory = Inventory(
        modules,
        sum(len(contents[file].splitlines()) for file in modules if file in contents),
        sorted({skipped for each in inventories for skipped in each.skipped}, key=str),
        {file: path for each in inventories for file, path in each.files.items()},
        contents,
    )
    findings: dict[object, Finding] = {}
    for number, outcome in enumerate(outcomes):
        for each in outcome.findings:
            first = findings.get(key := _key(each), each)
            route = None if first.route is None or each.route is None else {**first.route, **each.route}
            findings[key] = replace(first, route=route, cause=each.cause and f"{number} {each.cause}")
    for outcome in outcomes:
        # A comment is in use if any program that has its file needs it.
        own, files = set(map(_key, outcome.findings)), outcome.inventory.contents.keys() - outcome.context
        for key, each in list(findings.items()):
            if each.rule.id == UNUSED_SUPPRESSION.id and each.place.file in files and key not in own:
                del findings[key]
    rules = {rule.id: rule for each in reversed(outcomes) for rule in each.rules}
    return Outcome(
        [rules[id] for id in sorted(rules)],
        sorted(findings.values(), key=lambda finding: (finding.place, finding.rule.id, finding.message)),
        inventory,
        SourceFiles(inventory),
        list(dict.fromkeys(notice for each in outcomes for notice in each.notices)),
        databases=[database for each in outcomes for database in each.databases],
        scopes=lambda: (scope for each in outcomes for scope in each.scopes()),
    )


def _key(finding: Finding) -> object:
    return finding.place, finding.rule.id, finding.message
