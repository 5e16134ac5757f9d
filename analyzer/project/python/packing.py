"""The bytes in which sources travel to the workers, and their outcomes travel back and rest in the cache.

A message is one line of JSON, then the binary parts that it announces. Reading one never runs code.
Tables are compressed by the worker, and stay so until the engine reads them.
"""

from __future__ import annotations

import json
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from analyzer.facts.python.tables import Fault, ModuleFacts
from analyzer.project.files.sources import Source


@dataclass(frozen=True, slots=True)
class Failure:
    """`is_lasting` if the source is at fault, and not the circumstances of this run."""

    reason: str
    line: int | None = None
    is_lasting: bool = False


Outcome: TypeAlias = ModuleFacts | Failure


class _CompressedTables(Mapping[str, bytes]):
    def __init__(self, parts: dict[str, bytes]) -> None:
        self.parts = parts

    def __getitem__(self, relation: str) -> bytes:
        return zlib.decompress(self.parts[relation])

    def __iter__(self) -> Iterator[str]:
        return iter(self.parts)

    def __len__(self) -> int:
        return len(self.parts)


@dataclass(frozen=True, slots=True)
class _CompressedRows:
    """One relation's rows. Iterating gives them a file at a time."""

    parts: list[bytes]

    def __iter__(self) -> Iterator[bytes]:
        return map(zlib.decompress, self.parts)


def by_relation(modules: Iterable[ModuleFacts]) -> dict[str, Iterable[bytes]]:
    parts = defaultdict(list)
    for facts in modules:
        for relation, part in _compressed(facts).items():
            parts[relation].append(part)
    return {relation: _CompressedRows(each) for relation, each in parts.items()}


def _compressed(facts: ModuleFacts) -> dict[str, bytes]:
    if isinstance(facts.tables, _CompressedTables):
        return facts.tables.parts
    return {relation: zlib.compress(rows, level=1) for relation, rows in facts.tables.items()}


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
    parts = _compressed(outcome)
    sizes = {relation: len(part) for relation, part in parts.items()}
    header = {"imports": outcome.imports, "sizes": sizes, "fault": outcome.fault}
    return b"".join([json.dumps(header).encode(), b"\n", *parts.values()])


def unpack_outcome(message: bytes) -> Outcome:
    start = message.index(b"\n") + 1
    header = json.loads(message[:start])
    if "failure" in header:
        return Failure(*header["failure"])
    tables = {}
    for name, size in header["sizes"].items():
        tables[name] = message[start : start + size]
        start += size
    fault = header["fault"] and Fault(*header["fault"])
    return ModuleFacts(_CompressedTables(tables), tuple(header["imports"]), fault)
