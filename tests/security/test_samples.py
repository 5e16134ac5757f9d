import re
from pathlib import Path

import pytest

from analyzer.check import samples

ROOT = Path(__file__).parents[2]
TESTED_ELSEWHERE = {"security/incomplete", "security/unfollowed-call", "security/custom-sink"}
CORPUS = ROOT / "corpora" / "security"


@pytest.mark.parametrize("sample", samples.sample_projects(CORPUS), ids=lambda sample: sample.stem)
def test_the_findings_are_those_that_the_sample_states(sample):
    assert samples.mismatches("security", sample) == []


def test_every_rule_has_a_sample_and_is_in_the_manual():
    rules = {rule.id for rule in samples.tested_rules("security")}
    stated = [names for file in CORPUS.rglob("*.py") for names in re.findall(r"# finding: (.*)", file.read_text())]
    shown = set(" ".join(stated).replace(",", " ").split())
    assert rules - {f"security/{name}" for name in shown} == TESTED_ELSEWHERE
    manual = "".join(page.read_text() for page in (ROOT / "docs").glob("security*.md"))
    assert set(re.findall(r"^\| `(security/[\w-]+)`", manual, re.M)) == rules


@pytest.mark.parametrize("analysis", ["steensgaard", "kcfa"])
def test_other_pointer_analyses_find_the_same(check, analysis):
    def places(*options):
        return [(each["rule"], each["file"], each["line"]) for each in check(CORPUS / "flask_shop", *options)]

    assert places("--analysis", analysis) == places() != []
