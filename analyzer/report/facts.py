"""Exports a project's tables as `.facts` files, with their schema and a manifest."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from analyzer.datalog.compiler import compile_file
from analyzer.files import OutputFiles
from analyzer.home import PACKAGE_FOLDER
from analyzer.project.inventory import ProjectFacts
from analyzer.project.language import Language
from analyzer.report.json_stream import json_report

# What the packs read besides the schema. Empty files stand for the default options.
OPTION_RELATIONS = ("context_depth", "context_kind", "entry")


def export_facts(facts: ProjectFacts, language: Language, folder: Path, outputs: OutputFiles) -> dict[str, int]:
    """Returns the rows of each relation. Empty ones get a file too, since `.input` needs one."""
    schema_file = PACKAGE_FOLDER / "facts" / language.name / "schema.dl"
    directives = compile_file(schema_file).directives
    relations = sorted({each.relation for each in directives if each.action == "input"}.union(OPTION_RELATIONS))
    sizes = {}
    for relation in relations:
        rows = dict.fromkeys(row for piece in facts.tables.get(relation, ()) for row in piece.splitlines(True))
        sizes[relation] = len(rows)
        with outputs.open(folder / f"{relation}.facts") as file:
            file.writelines(rows)
    with outputs.open(folder / "schema.dl") as file:
        file.write(_without_roles(schema_file.read_bytes()))
    with outputs.open(folder / "manifest.json") as file:
        file.write("".join(_manifest(facts, language, sizes)).encode())
    return sizes


def _without_roles(schema: bytes) -> bytes:
    """An exported schema stands alone, and Soufflé must read it."""
    return re.sub(rb"(?<=: )[A-Z]\w*(?=[,)])", b"symbol", re.sub(rb'\.include "\.\./roles\.dl"\s', b"", schema))


def _manifest(facts: ProjectFacts, language: Language, sizes: dict[str, int]) -> Iterator[str]:
    fields = {
        "language": language.name,
        "facts_version": language.facts_version,
        "files": ({"file": file, "module": module} for file, module in facts.inventory.modules.items()),
        "relations": ({"name": name, "rows": size} for name, size in sizes.items()),
    }
    return json_report(facts.inventory.skipped, fields)
