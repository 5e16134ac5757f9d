"""A repository's settings, packs and links cannot make a check run code, or read or write outside it."""

import subprocess
import sys

import pytest

SECRET = "hunter2"
HEADER = "/* pack\nformat = 1\n*/\n"


@pytest.fixture
def outside(workspace, write):
    write({".git/config": SECRET, "main.py": "x = 1\n"})
    folder = workspace.parent / "outside"
    folder.mkdir()
    for name in ("secret.py", "secret.dl", "secret.toml", "secret.pymodel"):
        (folder / name).write_text(f"{SECRET} = = 1\n")
    return folder


def refusal(done):
    assert SECRET not in done.out + done.err
    assert done.status == 2
    return done.err


@pytest.mark.parametrize("key", ["packs", "models", "roots", "baseline"])
def test_settings_cannot_name_a_path_outside(write, analyze, outside, workspace, key):
    (workspace / "link").symlink_to(outside)
    for path in ("../outside", outside / "secret.dl", "link/secret.dl"):
        write({"analyzer.toml": f'{key} = "{path}"'})
        assert "leads outside the project" in refusal(analyze("check"))


@pytest.mark.parametrize(
    ("link", "settings", "arguments"),
    [
        ("pyproject.toml", None, []),
        ("checks/a.dl", 'packs = ["checks"]', []),
        ("models/a.pymodel", 'models = ["models"]', []),
        ("a.dl", "", ["--pack", "a.dl"]),
        ("a.toml", "", ["--config", "a.toml"]),
        ("a.json", "", ["--baseline", "a.json"]),
        ("a.json", "", ["--write-baseline", "a.json"]),
        ("out.sarif", "", ["-o", "out.sarif"]),
    ],
)
def test_a_link_to_the_outside_is_not_opened(write, analyze, outside, workspace, link, settings, arguments):
    write({} if settings is None else {"analyzer.toml": settings})
    (workspace / link).parent.mkdir(exist_ok=True)
    (workspace / link).symlink_to(outside / "secret.toml")
    assert f"{link}: is a link that leads outside" in refusal(analyze("check", *arguments))
    assert (outside / "secret.toml").read_text().startswith(SECRET)


def test_the_user_may_name_files_outside(analyze, outside):
    (outside / "mine.dl").write_text(HEADER)
    (outside / "mine.toml").write_text('packs = ["mine.dl"]')
    assert analyze("check", "--config", outside / "mine.toml", "-o", outside / "report.txt").status == 0
    assert (outside / "report.txt").read_text().startswith("No findings")


def test_linked_sources_are_findings(write, analyze, found, outside, workspace):
    write({"main.py": "import linked\n"})
    (workspace / "linked.py").symlink_to(outside / "secret.py")
    (workspace / "folder").symlink_to(outside)
    (workspace / "inside.py").symlink_to("main.py")
    assert found() == [("check/unreadable-file", "folder", 1), ("check/unreadable-file", "linked.py", 1)]
    assert found("main.py") == [("check/unreadable-file", "linked.py", 1)]
    assert SECRET not in analyze("check").out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('.include "../outside/secret.dl"', "cannot include"),
        ('#include "link.dl"', "cannot include"),
        ('.include ".git/config"', "cannot include"),
        ('.include "../outside/absent.dl"', "cannot include"),
        ('.decl a(x: symbol)\n.input a(filename="../outside/secret.py")', "a.dl:5: a pack cannot use `.input`"),
        ('.decl a(x: symbol)\na("x").\n.output a(filename="../outside/new")', "a.dl:6: a pack cannot use `.output`"),
        (".functor system(x: symbol): symbol", "packs cannot call code"),
    ],
)
def test_a_pack_has_no_effects(write, analyze, outside, workspace, text, message):
    write({"analyzer.toml": 'packs = ["a.dl"]', "a.dl": HEADER + text})
    (workspace / "link.dl").symlink_to(outside / "secret.dl")
    assert message in refusal(analyze("check", "--select", "check"))
    assert not (outside / "new").exists()


def test_a_repository_cannot_stand_in_for_the_toolkit(write, workspace):
    planted = "open('ran', 'w')\n"
    modules = ("libcst.py", "json.py", "sitecustomize.py", "conftest.py", "analyzer/__init__.py")
    rules = ("rules/andersen.dl", "rules/dead.dl", "facts/python/schema.dl")
    write({**dict.fromkeys(modules, planted), **dict.fromkeys(rules, "#error replaced"), "a.py": "def f(): ...\n"})
    command = [sys.executable, "-P", "-m", "analyzer", "check", "--select", "dead", "--no-cache"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.stdout.startswith("a.py:1:5: warning: no entry point reaches a.f"), done.stderr
    assert not (workspace / "ran").exists()


@pytest.mark.parametrize("format_", ["text", "github"])
def test_no_text_of_the_repository_is_a_workflow_command(write, analyze, format_):
    pack = r"""
        /* pack
        format = 1
        [rules."mine/r"]
        summary = "Found"
        */
        .decl r(call: symbol)
        r(call) :- may_call(call, "lib.f").
        check.notice("::stop-commands::x\n::error::y ESC[2J").
    """.replace("ESC", "\x1b")
    write({"mine.dl": pack, " ::warning::a.py": "import lib\nlib.f()  ##[error]z\n# analyze: ignore[absent]\n"})
    done = analyze("check", "--pack", "mine.dl", "--select", "mine", "--format", format_)
    lines = [line.strip() for line in (done.out + done.err).splitlines()]
    commands = [line.partition("=")[0] for line in lines if line.startswith("::") or "##[" in line]
    assert commands == (["::warning title", "::notice title"] if format_ == "github" else [])
    assert "stop-commands" in done.out and "\x1b" not in done.out
