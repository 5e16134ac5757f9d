from pathlib import Path

import pytest

from .examples import assert_gives_stated_results


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("programs").glob("*.dl")), ids=lambda path: path.stem)
def test_program(path):
    assert_gives_stated_results(path.read_text("utf-8"))
