"""The stored form of a baseline."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from analyzer.check.tables import Table
from analyzer.datalog.source import decode_text
from analyzer.errors import AnalyzerError
from analyzer.project.files.sources import Skipped, read_source

BASELINE_VERSION = 2


class Spot(NamedTuple):
    """`file` starts at the top of the project. `code` is a digest of the source."""

    file: str
    scope: str
    code: str


class Entry(NamedTuple):
    """`route` has where the finding's data starts, and the calls that pass it on. Version 1 has none."""

    rule: str
    spot: Spot
    route: Sequence[Spot] | None


def baseline_text(entries: Iterable[Entry]) -> str:
    """One line a finding, in an order that moving code keeps."""
    items = []
    for rule, spot, route in sorted(entries, key=lambda each: (each.spot.file, each.rule, each.spot, each.route or [])):
        known = {} if route is None else {"route": [each._asdict() for each in route]}
        items.append(f"\n  {json.dumps({'rule': rule, **spot._asdict(), **known})}")
    return f'{{"baseline": {BASELINE_VERSION}, "findings": [{",".join(items)}\n]}}\n'


def read_baseline(path: Path) -> list[Entry]:
    content = read_source(path, f"the baseline {path}")
    if isinstance(content, Skipped):
        raise AnalyzerError(f"{content.file} {content.reason}\n  = help: --write-baseline {path} makes one")
    text = decode_text(content, str(path))
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        cause = "it has a merge conflict" if "\n<<<<<<< " in text else f"not valid JSON: {error}"
        raise AnalyzerError(f"{path}: {cause}") from None
    if not isinstance(document, dict) or "baseline" not in document:
        raise AnalyzerError(f"{path}: not a baseline\n  = help: --write-baseline makes one")
    table = Table(document, str(path))
    table.check_version("baseline", BASELINE_VERSION)
    table.require("findings")
    entries = []
    for number, item in enumerate(table.items("findings", dict)):
        fields = Table(item, str(path), f"findings[{number}].")
        fields.require("rule")
        route = [_spot(Table(each, str(path), f"{fields.prefix}route.")) for each in fields.items("route", dict)]
        entries.append(Entry(fields.get("rule", ""), _spot(fields), route if "route" in item else None))
    return entries


def _spot(fields: Table) -> Spot:
    fields.require(*Spot._fields)
    return Spot(*(fields.get(name, "") for name in Spot._fields))
