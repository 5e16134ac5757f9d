import json

import pytest
from commands.conftest import analyze, shared_cache, workspace, write  # noqa: F401


@pytest.fixture
def check(analyze):  # noqa: F811
    """The findings of the security pack, as JSON gives them."""

    def findings(*arguments, select="security"):
        run = analyze("check", *arguments, "--select", select, "--format", "json")
        assert run.status in (0, 1), run.err
        return json.loads(run.out)["findings"]

    return findings
