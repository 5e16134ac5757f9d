"""Runs an analysis of IR, and compares it with what a sample's comments state."""

import re
import shutil
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import pytest

from analyzer.project.analysis import analyse, compile_with_summary
from analyzer.project.files.selection import Selection
from analyzer.project.job import IrOptions, Job, Settings

CORPORA = Path(__file__).parents[2] / "corpora"
CLAIM = re.compile(r"// (points to|may point to|calls): (.*)")
needs_clang = pytest.mark.skipif(not shutil.which("clang"), reason="clang is not installed")


@dataclass
class Results:
    """Objects by variable name, objects of the source's variables by place, and callees by place."""

    of: dict
    declared_at: dict
    called_at: dict
    edges: set


def results(*paths, pack="andersen", k=1, entries=(), compile_pack=compile_with_summary, **options):
    job = Job(Selection([Path(path) for path in paths]), ir=IrOptions(**options))
    with analyse(job, Settings(pack, k, entries=entries), compile_pack=compile_pack) as analysis:
        rows = analysis.database.rows
        types = {id: type for id, _, type, _, _ in rows("object")}
        found = Results({}, defaultdict(set), defaultdict(set), set(rows("call_edge")))
        held = defaultdict(set)
        for id, target in rows("points_to"):
            held[id].add(types[target])
        for id, name, file, line in rows("variable") + rows("temporary"):
            found.of.setdefault(name, set()).update(held[id])
            if ":%" not in name:
                found.declared_at[Path(file).name, line] |= held[id]
        for _, callee, file, line in rows("call_at"):
            found.called_at[Path(file).name, line].add(callee)
        return found


def broken_claims(sources, found, exactly=True):
    """With `exactly` off, results may hold more than a comment says."""
    claims = [
        (source.name, number, *claim.groups())
        for source in sources
        for number, line in enumerate(source.read_text().splitlines(), 1)
        if (claim := CLAIM.search(line))
    ]
    assert claims
    broken = []
    for file, line, kind, listed in claims:
        expected = set(listed.split(", ")) - {"nothing"}
        actual = (found.called_at if kind == "calls" else found.declared_at)[file, line]
        if not (expected == actual if exactly and kind != "may point to" else expected <= actual):
            broken.append(f"{file}:{line}: {kind} {sorted(actual)}, not {sorted(expected)}")
    return broken


def edges(run):
    return {(each["caller"], each["callee"]) for each in run.json["edges"]}
