"""Each program in corpora/python states its own results, in comments of these forms:

# calls: f, Class.method     exactly the project's functions that this line may call
# name: A, class B, None     exactly what the variable bound on this line may hold
# 1-object name: A           the same under another analysis than Andersen's; `;` separates claims
"""

import itertools
import re

import pytest
from analysis import SAMPLES, analyse_sample

CLAIM = re.compile(r"(?:([\w-]+) )?(\w+): (.+)")


def claims(sample):
    for number, line in enumerate(sample.read_text().splitlines(), 1):
        for claim in filter(None, line.partition("  # ")[2].split("; ")):
            analysis, subject, expected = CLAIM.fullmatch(claim).groups()
            yield number, analysis or "andersen", subject, set(expected.split(", "))


def shorten(names, module):
    return {re.sub(rf"\b({module}|builtins)\.", "", name).replace("NoneType", "None") for name in names}


def found(result, sample, line, subject):
    if subject == "calls":
        return result.calls[sample.name, line] & result.functions
    (name,) = (name for name, at in result.values if at == line and name.endswith(f".{subject}"))
    return result.described(name, line)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)
def test_sample_has_the_results_that_it_states(sample):
    expected = {(line, analysis, subject): names for line, analysis, subject, names in claims(sample)}
    actual = {
        (line, analysis, subject): shorten(found(analyse_sample(sample, analysis), sample, line, subject), sample.stem)
        for line, analysis, subject in expected
    }
    assert expected
    assert actual == expected


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)
def test_each_analysis_is_within_the_next(sample):
    results = [analyse_sample(sample, analysis) for analysis in ("1-call-site", "andersen", "steensgaard")]
    for precise, coarse in itertools.pairwise(results):
        assert precise.edges <= coarse.edges
        assert {key: ids - coarse.values[key] for key, ids in precise.values.items() if ids - coarse.values[key]} == {}
