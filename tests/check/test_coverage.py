"""A check looks at all that is in scope, and says what it saw and did not cover."""

import json
import shutil
import subprocess

import pytest

SOURCE = "import flask\nfrom {package} import (\n    other,  # why\n    db,\n)\ndb.run(flask.request.args['q'])\n"
SINK = "import os\ndef run(command):\n    os.system(command)\n"
WEAK = "import hashlib\nhashlib.md5(b'')\n"
COMMAND, HASH = "security/command-injection", "security/weak-hash"
needs_git = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


@pytest.fixture
def notices(analyze):
    return lambda *arguments: json.loads(analyze("check", "--format", "json", *arguments).out)["summary"]["notices"]


@pytest.mark.parametrize("path", ["app/store/db.py", "app/store"])
@pytest.mark.parametrize("marker", ["pyproject.toml", "README"])
def test_a_file_is_checked_with_the_data_that_its_callers_send(write, found, notices, path, marker):
    files = {"app/views.py": SOURCE.format(package=".store") + WEAK, "app/store/db.py": SINK, "app/apart.py": WEAK}
    write({**files, marker: "", "app/__init__.py": "", "app/store/__init__.py": ""})
    assert found(path) == [(COMMAND, "app/store/db.py", 3)]
    assert "from which data may reach" in notices(path)[0]


def test_a_finding_whose_source_was_not_read_is_not_called_stale(write, analyze, notices):
    write({"views.py": SOURCE.format(package="app"), "app/__init__.py": "", "app/db.py": SINK})
    analyze("check", "--write-baseline", "accepted.json")
    assert notices("app", "--baseline", "accepted.json") == []
    write({"views.py": ""})
    assert "no longer has" in notices("--baseline", "accepted.json")[0]


def service(name, settings=None):
    marker = "" if settings is None else f"[tool.analyzer]\n{settings}"
    return {f"{name}/pyproject.toml": marker, f"{name}/app/__init__.py": "", f"{name}/app/a.py": WEAK}


def test_each_project_has_its_own_settings(write, analyze, found):
    write({**service("one", 'ignore = ["security"]'), **service("two", 'fail-on = "error"'), "tool.py": ""})
    assert found() == [(HASH, "two/app/a.py", 2)]
    assert analyze("check").status == 0
    assert len(found("--no-config")) == 2
    write({"tool.py": WEAK})
    assert analyze("check").status == 1


def test_projects_keep_their_names_and_their_packs(project, write, found, notices):
    project({})
    pack = '/* pack\nformat = 1\n[rules."mine/r"]\nsummary = "Found"\n*/\n.decl r(c: symbol)\n'
    pack += 'r(c) :- within(c, "app.a"), may_call(c, "hashlib.md5").'
    write({**service("one", 'packs = ["mine.dl"]'), **service("two"), "one/mine.dl": pack})
    assert found("--select", "mine") == [("mine/r", "one/app/a.py", 2)]
    assert "not checked: two, which has no selected rule" in notices("--select", "mine")


def test_data_is_followed_from_a_project_into_a_shared_one(write, found):
    library = {"lib/pyproject.toml": "", "lib/shared/__init__.py": "", "lib/shared/db.py": SINK}
    write({**service("one"), **service("two"), **library, "two/app/a.py": SOURCE.format(package="shared")})
    assert found() == [(COMMAND, "lib/shared/db.py", 3), (HASH, "one/app/a.py", 2)]


@pytest.mark.parametrize("is_repository", [False, True])
def test_a_project_uses_its_own_baseline_from_above(write, analyze, found, is_repository):
    write({**service("one", 'baseline = "b.json"'), **service("two"), **({".git/HEAD": ""} if is_repository else {})})
    analyze("check", "one", "--write-baseline", "one/b.json")
    assert found() == [(HASH, "two/app/a.py", 2)]


def test_other_languages_are_named_with_their_commands(write, notices):
    write({"tool.py": "", "src/a.c": "", "src/b.cpp": "", "compile_commands.json": "[]", "crate/src/lib.rs": ""})
    write({"setup.py": ""})
    c, rust, cause = notices()
    assert "compiles no C or C++ file" in cause
    assert "2 C or C++ files" in c and "`analyze check --compile-commands compile_commands.json`" in c
    assert "1 Rust file" in rust and "`analyze check crate/src/lib.rs`" in rust
    assert notices("--exclude", "src/") == []


@needs_git
def test_the_files_are_those_that_git_sees(write, found, workspace, monkeypatch):
    names = ["a.py", "gen/kept.py", "gen/made.py", "kept_pb2.py", "made_pb2.py", "mine.py", "scratch.py"]
    write({**dict.fromkeys(names, WEAK), ".gitignore": "gen/\n*_pb2.py", "home/git/ignore": "mine.py"})
    monkeypatch.setenv("XDG_CONFIG_HOME", str(workspace / "home"))
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", "/dev/null")
    subprocess.run(["git", "init", "-q"], check=True)
    subprocess.run(["git", "add", "-f", "a.py", "gen/kept.py", "kept_pb2.py"], check=True)
    subprocess.run(["git", "config", "core.fsmonitor", "touch ran"], check=True)
    assert [file for _, file, _ in found()] == ["a.py", "gen/kept.py", "kept_pb2.py", "scratch.py"]
    assert [file for _, file, _ in found("--tracked")] == ["a.py", "gen/kept.py", "kept_pb2.py"]
    assert not (workspace / "ran").exists()


def test_a_repository_that_git_cannot_read(write, analyze, notices):
    write({".git/index": "", ".gitignore": "b.py", "a.py": "", "b.py": ""})
    assert "git could not list" in notices()[0]
    assert analyze("check", "--tracked").status == 2


def test_a_pattern_that_matches_no_file_gets_a_notice(write, notices):
    write({"analyzer.toml": 'per-file-ignores = {"a.py" = ["dead"], "tset/" = ["dead"]}', "a.py": "", "b.py": ""})
    assert notices() == ["`per-file-ignores` has the pattern tset/, which matches no file that was read"]
    assert notices("b.py") == []


def test_a_call_that_a_limit_drops_is_counted_and_listed(write, found, notices):
    def handlers(count):
        functions = "".join(f"def f{n}(x): os.system(x)\n" for n in range(count))
        listed = ", ".join(f"f{n}" for n in range(count))
        write(
            {"a.py": f"import os, flask\ndef view():\n  for f in [{listed}]: f(flask.request.args['q'])\n{functions}"}
        )

    handlers(12)
    assert len(found()) == 12 and notices() == []
    handlers(13)
    assert "in 1 place; --select security/unfollowed-call" in notices()[0]
    assert found("--select", "security/unfollowed-call") == [("security/unfollowed-call", "a.py", 3)]
