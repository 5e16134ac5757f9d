"""Knows a finding, and the places on its route, by their code rather than their line."""

from __future__ import annotations

import hashlib
import json
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from analyzer.check.catalogue import UNREADABLE_FILE
from analyzer.check.comments import without_comments
from analyzer.check.findings import Finding
from analyzer.project.excerpts import Place, SourceFiles

# What formatters add and take away. Stored baselines and fingerprints depend on this, so it is fixed.
_LAYOUT = re.compile(r"""[\s,()'"\\]+""")
_SELECTIONS = re.compile(r"(?:\s*+\.\w++|\[[^\]]*+\]|\([^()]*+\))*+")
_LINES_OF_SELECTIONS = 10


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()[:16]


def with_fingerprints(findings: Sequence[Finding], sources: SourceFiles, top: Path) -> list[Finding]:
    """Findings that are alike in all but their line are numbered in order."""
    seen = Counter[str]()
    marked = []
    for each in findings:
        key = json.dumps(
            [each.rule.id, sources.path_from(top, each.place.file), each.scope, text_digest(each, sources)]
        )
        seen[key] += 1
        marked.append(replace(each, fingerprint=f"{digest(key)}:{seen[key]}"))
    return marked


def text_digest(finding: Finding, sources: SourceFiles) -> str:
    """Of the finding's expression with its comments, as in fingerprints and in version 1 of the baseline."""
    return digest("" if finding.rule.id == UNREADABLE_FILE.id else _LAYOUT.sub("", sources.text(finding.place)))


def code_digest(finding: Finding, sources: SourceFiles) -> str:
    """Of the finding's expression. What could not be read is known by all of its file."""
    file = finding.place.file
    if finding.rule.id != UNREADABLE_FILE.id:
        return digest(_LAYOUT.sub("", without_comments(sources.text(finding.place), file)))
    content = sources.inventory.contents.get(file)
    return digest(finding.message if content is None else content.replace(b"\r\n", b"\n").hex())


def waypoint_digest(place: Place, sources: SourceFiles) -> str:
    """With what is selected from it, which tells `request.args["a"]` from `request.args["b"]`."""
    rest = sources.lines(place.file)[place.end_line - 1 : place.end_line + _LINES_OF_SELECTIONS]
    selections = _SELECTIONS.match(without_comments("\n".join(rest)[place.end_column - 1 :], place.file))
    code = without_comments(sources.text(place), place.file) + (selections[0] if selections else "")
    return digest(_LAYOUT.sub("", code))
