import shutil
from pathlib import Path

import pytest
from commands.conftest import shared_cache, workspace  # noqa: F401

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
PATHS = """
.decl edge(a: number, b: number)
.decl path(a: number, b: number)
path(a, b) :- edge(a, b).
path(a, c) :- path(a, b), edge(b, c).
"""


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Keeps every test away from the user's history and settings."""
    for name in "XDG_STATE_HOME", "XDG_CONFIG_HOME", "IPYTHONDIR":
        monkeypatch.setenv(name, str(tmp_path / "home"))


@pytest.fixture
def examples():
    """The folder `examples`, as a user in the repository sees it."""
    return Path(shutil.copytree(EXAMPLES, "examples", ignore=shutil.ignore_patterns("__*cache__", "__marimo__")))
