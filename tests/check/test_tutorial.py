"""docs/writing-packs.md works as written: each file is created, and each command gives the output shown."""

import re
import shlex
from pathlib import Path

DOCS = Path(__file__).parents[2] / "docs"
BLOCK = re.compile(r"^(?:`(?P<file>[\w/.]+)`:\n\n)?```(?P<language>\w+)\n(?P<text>.*?)^```", re.MULTILINE | re.DOTALL)


def test_the_tutorial(write, analyze):
    commands = 0
    for block in BLOCK.finditer((DOCS / "writing-packs.md").read_text("utf-8")):
        if block["file"]:
            write({block["file"]: block["text"]})
        elif block["language"] == "console":
            for example in block["text"].split("$ analyze ")[1:]:
                command, _, output = example.partition("\n")
                done = analyze(*shlex.split(command))
                assert (done.out, done.err) == (output, ""), command
                assert done.status == int(command.startswith("check"))
                commands += 1
    assert commands >= 6


def test_the_settings_in_the_manual(write, found):
    (settings,) = re.findall(r"```toml\n(.*?)```", (DOCS / "checking.md").read_text("utf-8"), re.DOTALL)
    unused = "def unused(): ...\n"
    files = ("app/jobs/nightly.py", "app/old.py", "migrations/first.py", "tests/helpers.py")
    write({"pyproject.toml": settings, "app/__init__.py": "", **dict.fromkeys(files, unused)})
    assert found() == [("dead/unreachable-function", "app/old.py", 1)]
