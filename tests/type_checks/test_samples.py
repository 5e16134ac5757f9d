import re
import runpy
import traceback
from pathlib import Path

import pytest

from analyzer.check import samples

ROOT = Path(__file__).parents[2]
CORPUS = ROOT / "corpora" / "types"
SAMPLES = sorted(CORPUS.glob("*.py"))
# These are not run: most contradict only their annotations.
DECLARED = sorted(CORPUS.glob("declared/*.py"))
each_sample = pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)


@pytest.mark.parametrize("sample", SAMPLES + DECLARED, ids=lambda sample: sample.stem)
def test_the_findings_are_those_that_the_sample_states(sample):
    assert samples.mismatches("types", sample) == []


@each_sample
@pytest.mark.filterwarnings("ignore:coroutine .* was never awaited")
def test_the_bugs_really_fail_and_the_look_alikes_run_clean(sample):
    marked = {
        number
        for number, line in enumerate(sample.read_text().splitlines(), 1)
        if re.search(r"# finding: (?!unchecked-none)", line)
    }
    failing, failures = set(), 0
    for name, function in runpy.run_path(str(sample)).items():
        if name.startswith("works_"):
            function()
        elif name.startswith("fails_"):
            with pytest.raises((TypeError, AttributeError, NameError, ImportError, LookupError, ValueError)) as raised:
                function()
            failures += 1
            failing |= {frame.lineno for frame in traceback.extract_tb(raised.tb) if frame.filename == str(sample)}
    # A value that contradicts an annotation, or work that was never done, causes a failure only later.
    assert failures == len(marked) if sample.stem in ("annotations", "coroutines") else marked <= failing


def test_every_rule_has_a_sample_and_is_in_the_manual():
    rules = {rule.id for rule in samples.tested_rules("types")}
    shown = {name for file in SAMPLES + DECLARED for name in re.findall(r"# finding: (\S+)", file.read_text())}
    assert {f"types/{name}" for name in shown} == rules
    assert set(re.findall(r"^\| `(types/[\w-]+)`", (ROOT / "docs" / "types.md").read_text(), re.M)) == rules
