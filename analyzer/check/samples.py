"""Runs packs on sample code whose comments say what must be found."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from analyzer.check.catalogue import UNREADABLE_FILE, Catalogue
from analyzer.check.checking import Request, run_check
from analyzer.check.comments import comments
from analyzer.check.findings import Outcome
from analyzer.check.pack import Rule
from analyzer.check.selection import Choice, Selectors
from analyzer.check.settings import sample_settings, split_words
from analyzer.check.tables import advice_on
from analyzer.errors import AnalyzerError
from analyzer.progress import Deadline
from analyzer.project.cache import trusted_cache_folder
from analyzer.project.files.selection import Selection
from analyzer.project.job import Job, Settings

SAMPLE_SUFFIXES = (".py", ".ll", ".bc", ".rs")
_EXPECTATION = re.compile(r"(?:#|//|;)\s*finding:(?P<rules>[^#]*)")


def sample_projects(path: Path) -> list[Path]:
    """In a folder, each file and each subfolder is a project of its own. A package is one project."""
    if not os.path.exists(path):
        raise AnalyzerError(f"{path}: no such file or folder of samples")
    if not path.is_dir() or any((path / name).exists() for name in ("__init__.py", "analyzer.toml")):
        return [path]
    entries = (each for each in sorted(path.iterdir()) if not each.name.startswith((".", "__")))
    return [each for each in entries if any(file.suffix in SAMPLE_SUFFIXES for file in (each, *each.rglob("*")))]


def tested_rules(pack: str) -> list[Rule]:
    """A pack with no rules of its own is tested through those of the packs that it extends."""
    catalogue = Catalogue()
    packs = catalogue.add(pack)
    rules = [rule for each in packs for rule in each.rules]
    rules = rules or [rule for each in catalogue.with_used(packs) for rule in each.rules]
    if not rules:
        raise AnalyzerError(f"the pack {pack} has no rules to test")
    return rules


def mismatches(pack: str, sample: Path) -> list[str]:
    return run_sample(pack, sample)[0]


def run_sample(pack: str, sample: Path, deadline: Deadline | None = None) -> tuple[list[str], Counter[str]]:
    """What is wrong, and how often each rule was found where it was expected."""
    rules = tested_rules(pack)
    job = Job(Selection([sample]), cache_folder=trusted_cache_folder([sample]), deadline=deadline or Deadline())
    project = sample_settings(sample)
    choice = Choice(Selectors([rule.id for rule in rules]))
    with run_check(Request(job, project.applied_to(Settings()), project, choice, [pack])) as outcome:
        found = {(each.place.file, each.place.line, each.rule.id): each for each in reversed(outcome.active)}
        for finding in found.values():
            # A proof that cannot be told is a fault of the pack too.
            finding.steps()
    expected = set(_expectations(outcome, [*rules, UNREADABLE_FILE]))
    problems = [
        f"{file}:{line}: "
        + (f"unexpected {id}: {found[file, line, id].message}" if (file, line, id) in found else f"missing {id}")
        for file, line, id in sorted(expected ^ found.keys())
    ]
    return problems, Counter(id for *_, id in expected & found.keys())


def _expectations(outcome: Outcome, rules: Sequence[Rule]) -> Iterator[tuple[str, int, str]]:
    """Comments about the rules of other families are for other packs."""
    families = {rule.family for rule in rules}
    for file in outcome.inventory.contents:
        for comment in comments(outcome.sources.lines(file), file):
            match = _EXPECTATION.search(comment.text)
            for word in split_words([match["rules"].partition(" -- ")[0]]) if match else ():
                if ids := [rule.id for rule in rules if word in (rule.id, rule.name)]:
                    yield file, comment.line, ids[0]
                elif "/" not in word or word.partition("/")[0] in families:
                    advice = advice_on(word, [rule.id for rule in rules], "rules")
                    raise AnalyzerError(f"{file}:{comment.line}: the pack has no rule `{word}`\n  = help: {advice}")
