"""Every example, and the code of the manual's pages on Python and exploring, gives what it says that it gives."""

import io
import re
import runpy
import shlex
import sys

import pytest

from analyzer.cli import main
from tests.language.examples import assert_gives_stated_results

from .conftest import EXAMPLES, ROOT

SCRIPTS = sorted(path.name for path in EXAMPLES.glob("*.py") if "import marimo" not in path.read_text("utf-8"))
PROGRAMS = sorted(path.name for path in EXAMPLES.glob("*.dl"))
PAGES = ["embedding.md", "host-code.md", "exploring.md"]
PROMPT = re.compile(r"^(?:datalog>|    \.\.\.>) (.*\n)", re.MULTILINE)


def stated_output(code):
    return re.findall(r"# =>(?: (.*))?$", code, re.MULTILINE)


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", (ROOT / "docs" / page).read_text("utf-8"), re.MULTILINE | re.DOTALL
    )


@pytest.mark.parametrize("name", SCRIPTS)
def test_python_example(name, examples, capfd):
    runpy.run_path(str(examples / name), run_name="__main__")
    stated = stated_output((examples / name).read_text("utf-8"))
    assert stated and capfd.readouterr().out.splitlines() == stated


@pytest.mark.parametrize("name", PROGRAMS)
def test_datalog_example(name):
    assert_gives_stated_results((EXAMPLES / name).read_text("utf-8"))


@pytest.mark.parametrize("page", PAGES)
def test_a_page_s_python(page, examples, capfd):
    code = "\n".join(blocks(page, "python"))
    exec(compile(code, page, "exec"), {"__name__": "__main__"})
    assert stated_output(code) and capfd.readouterr().out.splitlines() == stated_output(code)


@pytest.mark.parametrize("transcript", blocks("exploring.md", "console"), ids=lambda text: text.partition("\n")[0])
def test_a_page_s_repl_session(transcript, examples, capfd, monkeypatch):
    command, _, dialogue = transcript.partition("\n")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("".join(PROMPT.findall(dialogue)).encode())))
    assert main(shlex.split(command.removeprefix("$ analyze"))) == 0
    assert capfd.readouterr().out == PROMPT.sub("", dialogue)
