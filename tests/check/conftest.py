import json
import os

import pytest
from commands.conftest import analyze, shared_cache, workspace, write  # noqa: F401

CALLS = """
/* pack
format = 1
[rules."ours/banned"]
summary = "A banned function is called"
help = "Call `allowed` instead."
level = "error"
cwe = [78]
security-severity = 8

[rules."ours/discouraged"]
summary = "A discouraged function is reached"

[rules."ours/noted"]
summary = "A noted function is called"
level = "note"
default = false
*/
/// {call} is banned
.decl banned(call: symbol)
banned(call) :- may_call(call, "lib.banned").
.decl discouraged(call: symbol)
discouraged(call) :- may_reach(call, "lib.discouraged").
.decl noted(call: symbol)
noted(call) :- may_call(call, "lib.noted").
"""


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The pack, installed. Having one path, it is compiled once. Its package fails if it is imported."""
    folder = tmp_path_factory.mktemp("site")
    files = {
        "acme-1.0.dist-info/METADATA": "Name: acme\nVersion: 1.0\n",
        "acme-1.0.dist-info/entry_points.txt": "[analyzer.packs]\nacme = acme_tools.checks\n",
        "acme_tools/__init__.py": "raise SystemExit(9)\n",
        "acme_tools/checks/ours.dl": CALLS,
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    return folder


@pytest.fixture
def project(write, site, monkeypatch):  # noqa: F811
    """Writes files, and settings that run the pack about `lib.banned`, `lib.discouraged` and `lib.noted`."""
    monkeypatch.syspath_prepend(site)
    monkeypatch.setenv("PYTHONPATH", str(site), prepend=os.pathsep)

    def write_project(files, settings=""):
        write({"analyzer.toml": f'packs = ["acme"]\nselect = ["ours"]\n{settings}', **files})

    return write_project


@pytest.fixture
def found(analyze):  # noqa: F811
    """The rule, file and line of each finding."""

    def run(*arguments):
        done = analyze("check", "--format", "json", *arguments)
        assert done.status in (0, 1), done.err
        return [(each["rule"], each["file"], each["line"]) for each in json.loads(done.out)["findings"]]

    return run
