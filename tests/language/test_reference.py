"""The examples of the pages on the language."""

import re
from pathlib import Path

import pytest

from .examples import assert_gives_stated_results

PAGES = ("language.md", "lattices.md", "first-class-facts.md", "storage.md")
REFERENCE = "".join((Path(__file__).parents[2] / "docs" / page).read_text("utf-8") for page in PAGES)


@pytest.mark.parametrize("text", re.findall(r"```prolog\n(.*?)```", REFERENCE, re.DOTALL), ids=lambda text: text[:24])
def test_example(text):
    assert_gives_stated_results(text)


def test_the_error_shown_is_real():
    assert (Path(__file__).with_name("errors") / "negation_cycle.txt").read_text("utf-8") in REFERENCE
