"""JSON reports, written one list item at a time and one item a line, so that size costs no memory."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict

from analyzer.project.files.sources import Skipped

SCHEMA = 1


def skipped_json(skipped: Sequence[Skipped]) -> list[dict[str, object]]:
    return [asdict(each) for each in skipped]


def json_report(skipped: Sequence[Skipped], fields: Mapping[str, object]) -> Iterator[str]:
    """A field that is an iterator becomes a list. It is not started before the fields above it are written."""
    yield f'{{"schema": {SCHEMA}'
    for name, value in {"skipped": iter(skipped_json(skipped)), **fields}.items():
        yield f",\n {json.dumps(name)}: "
        if isinstance(value, Iterator):
            yield from _list(value)
        else:
            yield json.dumps(value)
    yield "}\n"


def _list(items: Iterator[object]) -> Iterator[str]:
    yield "["
    for position, item in enumerate(items):
        yield f"{',' if position else ''}\n  {json.dumps(item)}"
    yield "]"
