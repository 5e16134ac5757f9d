"""Rules that report a kind of taint: what their tables mean to the security pack, which follows the data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from analyzer.check.options import GivenOption, Row
from analyzer.check.pack import Pack, Rule
from analyzer.check.program import SCOPE, relation_name
from analyzer.project.analysis import Analysis
from analyzer.project.python.templates import InlineTemplate, load_templates


def models_in_rules(pack: Pack, rules: Sequence[Rule]) -> Iterator[GivenOption]:
    """A rule's sources, sinks and the like are written as the pack's options are, but for the kind."""
    for taint in (rule.taint for rule in rules if rule.taint):
        for key in taint.models.values:
            option = pack.options[key]
            if key == "sources":
                option = replace(option, relation="source_for")
            if key == "sinks":
                option = replace(option, defaults={"arguments": "*"})
            option = replace(option, defaults={**option.defaults, "kind": taint.kind}, choices={"kind": (taint.kind,)})
            yield GivenOption(replace(pack, options={key: option}), key, taint.models)


def with_templates(pack: Pack, analysis: Analysis) -> tuple[Analysis, list[str]]:
    """Reads the templates, if a selected rule looks into them. Also gives what the user should know of that."""

    def asked(relation: str) -> list[tuple[Any, ...]]:
        analysis.evaluate(name := relation_name(pack, relation))
        return list(analysis.database.rows(name))

    if relation_name(pack, "reads_templates") not in analysis.program.relations or not asked("reads_templates"):
        return analysis, []
    names = [name for (name,) in asked("mentioned_template")]
    strings = [InlineTemplate(*row) for row in asked("inline_template")]
    loaded = load_templates(SCOPE, analysis.job, analysis.inventory, analysis.database, names, strings)
    return replace(analysis, inventory=loaded.inventory), loaded.notices


def kind_rows(pack: Pack, rules: Sequence[Rule]) -> dict[str, list[Row]]:
    taints = {rule.id: rule.taint for rule in rules if rule.taint}
    return {
        relation_name(pack, "reports"): [(id, taint.kind) for id, taint in taints.items()],
        relation_name(pack, "own_kind"): [(each.kind,) for each in taints.values() if "sources" in each.models.values],
        relation_name(pack, "judged_as"): [(each.kind, each.like) for each in taints.values() if each.like],
    }
