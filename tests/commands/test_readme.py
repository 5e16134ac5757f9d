import re
import shlex
from pathlib import Path

from analyzer.cli import main

ROOT = Path(__file__).parents[2]


def test_the_output_shown_is_real(capfd, monkeypatch):
    readme = (ROOT / "README.md").read_text("utf-8")
    command, shown = re.search(r"```console\n\$ analyze (.*?)\n(.*?)```", readme, re.DOTALL).groups()
    monkeypatch.chdir(ROOT / "examples")
    assert main([*shlex.split(command), "--no-cache"]) == 0
    assert capfd.readouterr().out.startswith(shown)
