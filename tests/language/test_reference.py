"""The examples of docs/language.md."""

import re
from pathlib import Path

import pytest

from .examples import assert_gives_stated_results

REFERENCE = (Path(__file__).parents[2] / "docs" / "language.md").read_text("utf-8")


@pytest.mark.parametrize("text", re.findall(r"```prolog\n(.*?)```", REFERENCE, re.DOTALL), ids=lambda text: text[:24])
def test_example(text):
    assert_gives_stated_results(text)


def test_the_error_shown_is_real():
    assert (Path(__file__).with_name("errors") / "negation_cycle.txt").read_text("utf-8") in REFERENCE
