"""Random programs give the reference's facts, and proofs that replay, under every setting of the engine.

ANALYZER_PROPERTY_RUNS=50 runs fifty times as many programs, and ANALYZER_PROPERTY_SEED=1000 starts at another seed.
"""

import os

import pytest

from .functors import Unsuitable
from .generator import SCALES, generate
from .shrinking import describe, shrink
from .trial import run_trial

RUNS = int(os.environ.get("ANALYZER_PROPERTY_RUNS", "1"))
FIRST_SEED = int(os.environ.get("ANALYZER_PROPERTY_SEED", "0"))
PROGRAMS = {"tiny": 60, "sets": 12, "wide": 1, "long": 2, "growing": 2}
CASES = [(scale, FIRST_SEED + number) for scale, count in PROGRAMS.items() for number in range(count * RUNS)]


@pytest.mark.parametrize(("scale", "seed"), CASES)
def test_random_program(scale, seed):
    layers = generate(seed, scale)
    budget = 10 * SCALES[scale].budget
    try:
        run_trial(layers, seed, budget)
    except Unsuitable as reason:
        pytest.skip(f"the reference cannot judge this program: {reason}")
    except AssertionError as failure:
        kind = type(failure)
        smallest = shrink(layers, lambda smaller: fails_with(kind, smaller, seed, budget))
        failure.add_note(f"A smaller program that fails too:\n{describe(smallest)}")
        raise


def fails_with(kind, layers, seed, budget):
    try:
        run_trial(layers, seed, budget)
    except Exception as error:
        return type(error) is kind
    return False
