import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
PATHS = """
.decl edge(a: number, b: number)
.decl path(a: number, b: number)
path(a, b) :- edge(a, b).
path(a, c) :- path(a, b), edge(b, c).
"""


@pytest.fixture(scope="session")
def shared_cache(tmp_path_factory):
    return tmp_path_factory.mktemp("cache")


@pytest.fixture(autouse=True)
def workspace(tmp_path, shared_cache, monkeypatch):
    """Every test starts in a folder of its own, away from the user's cache, history and settings."""
    folder = tmp_path / "work"
    folder.mkdir()
    monkeypatch.chdir(folder)
    monkeypatch.setenv("ANALYZER_CACHE_DIR", str(shared_cache))
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    for name in "XDG_STATE_HOME", "XDG_CONFIG_HOME", "IPYTHONDIR":
        monkeypatch.setenv(name, str(tmp_path / "home"))
    return folder


@pytest.fixture
def examples(workspace):
    """The folder `examples`, as a user in the repository sees it."""
    return Path(shutil.copytree(EXAMPLES, "examples", ignore=shutil.ignore_patterns("__*cache__", "__marimo__")))
