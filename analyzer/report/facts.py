"""Exports a project's tables as `.facts` files, with their schema and a manifest."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from analyzer.datalog.compiler import compile_file
from analyzer.facts.python.tables import FACTS_VERSION
from analyzer.files import OutputFiles
from analyzer.project.analysis import PACKAGE_FOLDER
from analyzer.project.extraction import ProjectFacts
from analyzer.report.json_stream import json_report

SCHEMA_FILE = PACKAGE_FOLDER / "facts/python/schema.dl"
# What the packs read besides the schema. Empty files stand for the default options.
OPTION_RELATIONS = ("context_depth", "context_kind", "entry")


def export_facts(facts: ProjectFacts, folder: Path, outputs: OutputFiles) -> dict[str, int]:
    """Returns the rows of each relation. Empty ones get a file too, since `.input` needs one."""
    directives = compile_file(SCHEMA_FILE).directives
    relations = sorted({each.relation for each in directives if each.action == "input"}.union(OPTION_RELATIONS))
    sizes = {}
    for relation in relations:
        rows = dict.fromkeys(row for piece in facts.tables.get(relation, ()) for row in piece.splitlines(True))
        sizes[relation] = len(rows)
        with outputs.open(folder / f"{relation}.facts") as file:
            file.writelines(rows)
    with outputs.open(folder / "schema.dl") as file:
        file.write(SCHEMA_FILE.read_bytes())
    with outputs.open(folder / "manifest.json") as file:
        file.write("".join(_manifest(facts, sizes)).encode())
    return sizes


def _manifest(facts: ProjectFacts, sizes: dict[str, int]) -> Iterator[str]:
    fields = {
        "language": "python",
        "facts_version": FACTS_VERSION,
        "files": ({"file": file, "module": module} for file, module in facts.inventory.modules.items()),
        "relations": ({"name": name, "rows": size} for name, size in sizes.items()),
    }
    return json_report(facts.inventory.skipped, fields)
