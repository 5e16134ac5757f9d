"""What `analyze packs list` and `show` print."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

from analyzer.check.catalogue import OWN_RULES
from analyzer.check.pack import Pack, Rule
from analyzer.datalog.core import Relation
from analyzer.report.style import Style, inert

# Lays out rows of id, level, state and summary. The width is that of the longest id of any pack.
DrawRules: TypeAlias = Callable[[Sequence[tuple[str, str, str, str]], int], Iterable[str]]


def listing(
    packs: Sequence[Pack], unused: Sequence[str], selected: set[str], style: Style, draw: DrawRules | None
) -> Iterator[str]:
    """`unused` are the installed packs that nothing has asked for."""
    groups = [(_title(pack, style), pack.rules) for pack in packs]
    groups.append((f"{style.name('check')}  {style.faint('built in')}", OWN_RULES))
    width = max(len(rule.id) for _, rules in groups for rule in rules)
    for title, rules in groups:
        yield title
        rows = [(rule.id, rule.level, "on" if rule.id in selected else "off", inert(rule.summary)) for rule in rules]
        yield from (draw or _aligned)(rows, width)
        yield ""
    for name in unused:
        yield f"{style.name(name)}  {style.faint(f'installed; add it with --pack {name}')}"
        yield ""
    yield style.faint("`analyze packs show NAME` describes a pack or a rule, and `python` the vocabulary.")


def _aligned(rows: Sequence[tuple[str, str, str, str]], width: int) -> Iterator[str]:
    return (f"  {id:{width}}  {level:7}  {state:3}  {summary}" for id, level, state, summary in rows)


def rule_description(rule: Rule, style: Style) -> Iterator[str]:
    traits = [
        rule.level,
        "on by default" if rule.is_default else "off by default",
        *(f"CWE-{cwe}" for cwe in rule.cwes),
    ]
    traits += [f"security severity {rule.security_severity:g}"] if rule.security_severity else []
    yield f"{style.name(rule.id)}  {style.faint(', '.join(traits))}"
    yield f"  {style.strong(rule.summary)}"
    yield from _indented(rule.help)


def pack_description(pack: Pack, relations: Mapping[str, Relation], prefix: str, style: Style) -> Iterator[str]:
    """`relations` are by the names that the header uses. Other packs write `prefix` before them."""
    yield _title(pack, style)
    yield from _indented(pack.summary)
    if pack.uses:
        yield f"  uses {', '.join(pack.uses)}"
    if pack.rules:
        yield from ("", style.strong("Rules"))
    for rule in pack.rules:
        yield ""
        yield from rule_description(rule, style)
    if pack.options:
        yield from ("", style.strong(f"Options, under [tool.analyzer.options.{pack.name}]"))
    for key, option in pack.options.items():
        yield from ("", style.name(key))
        yield from _indented(option.help)
        for column in relations[option.relation].columns:
            choices = f", one of {', '.join(option.choices[column.name])}" if column.name in option.choices else ""
            default = f"; by default {option.defaults[column.name]!r}" if column.name in option.defaults else ""
            yield style.faint(
                f"    {column.name}: {'a string' if column.type == 'symbol' else 'a number'}{choices}{default}"
            )
        if not relations[option.relation].columns:
            yield style.faint("    true or false")
    if names := list(dict.fromkeys([*(rule.relation for rule in pack.rules if not rule.taint), *pack.public])):
        yield from ("", style.strong("Relations"), "")
    for name in names:
        relation = relations[name]
        columns = ", ".join(f"{column.name}: {column.type}" for column in relation.columns)
        yield f"{style.name(prefix + name)}({columns})"
        yield from _indented(re.sub(r"\{(\w+)(?:!\w+)?\}", lambda match: match[1].upper(), relation.sentence or ""))


def _title(pack: Pack, style: Style) -> str:
    source = str(pack.path) if pack.origin == "local" else pack.origin
    return f"{style.name(pack.name)}  {style.faint(f'{source}, for {pack.language}')}"


def _indented(text: str) -> Iterator[str]:
    return (f"  {inert(line)}".rstrip() for line in text.splitlines())
