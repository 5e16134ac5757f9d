import json
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent

import pytest

from analyzer.cli import main


@dataclass(frozen=True)
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture(scope="session")
def shared_cache(tmp_path_factory):
    return tmp_path_factory.mktemp("cache")


@pytest.fixture(autouse=True)
def workspace(tmp_path, shared_cache, monkeypatch):
    """Every test starts in an empty folder, away from the user's cache and environment."""
    folder = tmp_path / "work"
    folder.mkdir()
    monkeypatch.chdir(folder)
    monkeypatch.setenv("ANALYZER_CACHE_DIR", str(shared_cache))
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parents[2]))
    monkeypatch.delenv("VIRTUAL_ENV", raising=False)
    return folder


@pytest.fixture
def write(workspace):
    def write_files(files):
        for name, content in files.items():
            path = workspace / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else dedent(content).lstrip("\n").encode())

    return write_files


@pytest.fixture
def analyze(capfd):
    def run(*arguments):
        status = main([str(each) for each in arguments])
        return Run(status, *capfd.readouterr())

    return run
