"""Baselines: the findings that a project has accepted for now, known by their code rather than their line."""

from __future__ import annotations

import hashlib
import json
import os
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from analyzer.check.catalogue import UNREADABLE_FILE
from analyzer.check.findings import Finding, Outcome, Suppression
from analyzer.check.tables import Table
from analyzer.datalog.source import decode_text
from analyzer.errors import AnalyzerError
from analyzer.project.excerpts import SourceFiles
from analyzer.project.files.sources import Skipped, read_source

BASELINE_VERSION = 1
# What formatters add and take away. Stored baselines depend on this, so it is fixed for their version.
_LAYOUT = re.compile(r"""[\s,()'"\\]+""")


class Entry(NamedTuple):
    """`file` starts at the top of the project. `code` is a digest of the finding's source."""

    rule: str
    file: str
    scope: str
    code: str


def entry_of(finding: Finding, sources: SourceFiles, top: Path) -> Entry:
    file = sources.path_from(top, finding.place.file)
    text = "" if finding.rule.id == UNREADABLE_FILE.id else sources.text(finding.place)
    return Entry(finding.rule.id, file, finding.scope, digest(_LAYOUT.sub("", text)))


def with_fingerprints(findings: Sequence[Finding], entries: Sequence[Entry]) -> list[Finding]:
    """Findings that are alike in all but their line are numbered in order."""
    seen: Counter[Entry] = Counter()
    marked = []
    for finding, entry in zip(findings, entries, strict=True):
        seen[entry] += 1
        marked.append(replace(finding, fingerprint=f"{digest(json.dumps(entry))}:{seen[entry]}"))
    return marked


def accept_all(outcome: Outcome, top: Path) -> tuple[Outcome, str]:
    """The outcome under a new baseline, and its text: one line a finding, in an order that moving code keeps."""
    entries = sorted(entry_of(finding, outcome.sources, top) for finding in outcome.active)
    lines = ",".join(f"\n  {json.dumps(entry._asdict())}" for entry in sorted(entries, key=lambda entry: entry.file))
    findings = [replace(each, suppression=each.suppression or Suppression("baseline")) for each in outcome.findings]
    text = f'{{"baseline": {BASELINE_VERSION}, "findings": [{lines}\n]}}\n'
    return replace(outcome, findings=findings, has_baseline=True), text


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
        fields.require(*Entry._fields)
        entries.append(Entry(*(fields.get(name, "") for name in Entry._fields)))
    return entries


def apply_baseline(
    findings: Sequence[Finding], entries: Sequence[Entry], accepted: Sequence[Entry], top: Path, files: Collection[str]
) -> tuple[list[Finding], list[Entry]]:
    """The findings, marked, and the accepted entries that matched none. Each entry excuses one finding.

    An entry still matches when its function was renamed, or when its file is gone and the code is in another.
    """

    def is_gone(file: str) -> bool:
        return file not in files and not os.path.isabs(file) and ".." not in file and not os.path.lexists(top / file)

    passes: list[tuple[Callable[[Entry], Entry], Callable[[str], bool]]] = [
        (lambda entry: entry, lambda _: True),
        (lambda entry: entry._replace(scope=""), lambda _: True),
        (lambda entry: entry if entry.rule == UNREADABLE_FILE.id else entry._replace(file=""), is_gone),
    ]
    marked = list(findings)
    left = dict(enumerate(accepted))
    for key, is_eligible in passes:
        waiting: dict[Entry, list[int]] = defaultdict(list)
        for number, entry in left.items():
            if is_eligible(entry.file):
                waiting[key(entry)].append(number)
        for position, entry in enumerate(entries):
            if not marked[position].suppression and (numbers := waiting.get(key(entry))):
                del left[numbers.pop()]
                marked[position] = replace(marked[position], suppression=Suppression("baseline"))
    return marked, list(left.values())


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()[:16]
