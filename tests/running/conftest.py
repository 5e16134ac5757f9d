from pathlib import Path
from typing import NamedTuple

import pytest

from analyzer.cli import main


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    def result(self, name="r.csv"):
        """A file that a run wrote without a word of complaint."""
        assert (self.status, self.err) == (0, "")
        return Path(name).read_bytes().decode()

    def error(self):
        assert (self.status, self.out) == (2, "")
        assert self.err.startswith(("error: ", "Usage: ")) and "Traceback" not in self.err
        return self.err


@pytest.fixture
def run(tmp_path, monkeypatch, capfd):
    """Runs a program as `p.dl` in an empty folder, after writing the files given by name."""
    monkeypatch.chdir(tmp_path)

    def run(program, *arguments, files=None):
        for name, content in {"p.dl": program, **(files or {})}.items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        return Ran(main(["run", "p.dl", *arguments]), *capfd.readouterr())

    return run


@pytest.fixture
def copy(run):
    """Reads `facts` into a relation `r` and writes it out again."""

    def copy(columns, facts, options="", *arguments, types="", output=""):
        program = f'{types}\n.decl r({columns})\n.input r(filename="r.facts"{options and ", "}{options})\n'
        return run(f"{program}.output r({output})\n", *arguments, files={"r.facts": facts})

    return copy
