"""The bytes in which sources travel to the workers, and their outcomes travel back and rest in the cache.

A message is one line of JSON, then the binary parts that it announces. Reading one never runs code.
"""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import TypeAlias

from analyzer.facts.python.tables import ModuleFacts
from analyzer.project.files.sources import Source


@dataclass(frozen=True, slots=True)
class Failure:
    """`is_lasting` if the source is at fault, and not the circumstances of this run."""

    reason: str
    line: int | None = None
    is_lasting: bool = False


Outcome: TypeAlias = ModuleFacts | Failure


def pack_source(source: Source) -> bytes:
    header = [source.path, source.module, source.is_package, source.renamed, source.is_model, source.for_checks]
    return json.dumps(header).encode() + b"\n" + source.content


def unpack_source(message: bytes) -> Source:
    header, _, content = message.partition(b"\n")
    path, module, is_package, renamed, is_model, for_checks = json.loads(header)
    return Source(content, path, module, is_package, tuple(map(tuple, renamed)), is_model, for_checks)


def pack_outcome(outcome: Outcome) -> bytes:
    if isinstance(outcome, Failure):
        return json.dumps({"failure": [outcome.reason, outcome.line, outcome.is_lasting]}).encode() + b"\n"
    header = {"imports": outcome.imports, "sizes": {name: len(rows) for name, rows in outcome.tables.items()}}
    return b"".join([json.dumps(header).encode(), b"\n", *outcome.tables.values()])


def unpack_outcome(message: bytes) -> Outcome:
    start = message.index(b"\n") + 1
    header = json.loads(message[:start])
    if "failure" in header:
        return Failure(*header["failure"])
    tables = {}
    for name, size in header["sizes"].items():
        tables[name] = message[start : start + size]
        start += size
    return ModuleFacts(tables, tuple(header["imports"]))
