"""Each `console` block of the manual gives the output shown, on the program before it."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

MANUAL = Path(__file__).parents[2] / "docs" / "proofs.md"


def examples():
    program = None
    for language, block in re.findall(r"^```(\w+)\n(.*?)^```", MANUAL.read_text("utf-8"), re.MULTILINE | re.DOTALL):
        if language == "prolog":
            program = block
        elif language == "console":
            command, _, output = block.removeprefix("$ analyze ").partition("\n")
            yield pytest.param(program, command, output, id=command)


@pytest.mark.parametrize(("program", "command", "output"), list(examples()))
def test_example(program, command, output, tmp_path):
    (tmp_path / "example.dl").write_text(program)
    arguments = [sys.executable, "-m", "analyzer", *shlex.split(command)]
    done = subprocess.run(arguments, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stdout) == (0, output), done.stderr
