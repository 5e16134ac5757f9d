import os
import random
import shutil
import subprocess
from pathlib import Path

import pytest

from analyzer.errors import AnalyzerError
from analyzer.project.files.selection import Selection
from analyzer.project.python.discovery import Project


def project(*paths, roots=(), excludes=(), follow=()):
    return Project(Selection([Path(path) for path in paths], [Path(root) for root in roots], excludes, follow))


def modules(*paths, **options):
    return {source.path: source.module for source in project(*paths, **options).sources().values()}


# Each file has its text, then the module name that it must get.
LAYOUTS = {
    "flat": {"main.py": ("import shop", "main"), "shop/__init__.py": ("", "shop"), "shop/cart.py": ("", "shop.cart")},
    "src": {"src/shop/__init__.py": ("", "shop"), "tests/test_a.py": ("import shop", "tests.test_a")},
    "src with a namespace package": {"src/acme/pay/a.py": ("", "acme.pay.a")},
    "src imported as a package": {"src/a.py": ("", "src.a"), "main.py": ("from src.a import f", "main")},
    "src with a stray __init__": {
        "src/__init__.py": ("", "__init__"),
        "src/a.py": ("import b", "a"),
        "src/b.py": ("", "b"),
    },
    "src inside a package": {"shop/__init__.py": ("", "shop"), "shop/src/a.py": ("", "shop.src.a")},
    "namespace package": {"main.py": ("from tools import (\n  text,\n)", "main"), "tools/text.py": ("", "tools.text")},
    "namespace folder in a package": {"web/__init__.py": ("", "web"), "web/sansio/app.py": ("", "web.sansio.app")},
    "backend folder": {
        "backend/app/__init__.py": ("", "app"),
        "backend/app/views.py": ("from app.models import User", "app.views"),
    },
    "application folder of namespace packages": {
        "app/main.py": ("from apis.users import route", "main"),
        "app/apis/users.py": ("", "apis.users"),
    },
    "application folder with a module that those below import": {
        "app/config.py": ("", "config"),
        "app/jobs/nightly.py": ("import config", "jobs.nightly"),
    },
    "project and package of one name": {
        "shop/shop/__init__.py": ("", "shop"),
        "shop/shop/tests.py": ("", "shop.tests"),
        "shop/tests/a.py": ("import shop.tests", "tests.a"),
    },
    "namespace package in two projects": {
        "one/setup.cfg": ("", None),
        "one/acme/pay.py": ("", "acme.pay"),
        "two/setup.cfg": ("", None),
        "two/acme/ship.py": ("", "acme.ship"),
    },
    "one name in two projects": {
        "one/pyproject.toml": ("", None),
        "one/app/__init__.py": ("", "one.app"),
        "one/only.py": ("", "only"),
        "two/pyproject.toml": ("", None),
        "two/app/__init__.py": ("", "two.app"),
    },
    "a built copy": {
        "src/shop/__init__.py": ("import shop", "shop"),
        "build/lib/shop/__init__.py": ("", "build.lib.shop"),
    },
    "module beside its package": {"a.py": ("", "a~2"), "a/__init__.py": ("", "a")},
    "odd names": {"my scripts/run-it.py": ("", "my scripts.run-it"), "é.v2.py": ("", "é_v2")},
}
IGNORE_PATTERNS = r"* */ *.py a a/ /a b/ a/b a/* a/** **/b **/a/x.py a/**/y.py /x.py [^x].py ?.py \#z.py #z.py */x.py"


@pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)
def test_modules_get_the_names_that_the_project_imports(write, layout):
    write({path: text for path, (text, _) in layout.items()})
    assert modules(".") == {path: name for path, (_, name) in layout.items() if name}


def test_a_part_of_a_package_keeps_its_full_name(write):
    write({"shop/__init__.py": "", "shop/db/__init__.py": "", "shop/db/rows.py": "", "shop/other.py": ""})
    assert modules("shop/db") == {"shop/db/__init__.py": "shop.db", "shop/db/rows.py": "shop.db.rows"}


@pytest.mark.parametrize("statement", ["from acme.b import f", "from .b import f", "from . import b"])
def test_a_named_folder_is_a_namespace_package_if_it_is_imported_as_one(write, statement):
    write({"acme/a.py": statement, "acme/b.py": ""})
    assert set(modules("acme").values()) == {"acme.a", "acme.b"}


def test_a_named_folder_of_scripts_is_a_root(write):
    write({"tools/a.py": "import b", "tools/b.py": ""})
    assert modules("tools") == {"tools/a.py": "a", "tools/b.py": "b"}


def test_root_overrides_what_is_inferred(write):
    write({"src/shop/__init__.py": "", "src/shop/cart.py": ""})
    assert modules("src", roots=["."])["src/shop/cart.py"] == "src.shop.cart"
    assert modules("src", roots=["src/shop"])["src/shop/cart.py"] == "cart"


def test_scripts_import_their_own_siblings(write):
    write(
        {
            "a/main.py": "import utils, json",
            "a/utils.py": "",
            "a/json.py": "",
            "b/main.py": "import utils",
            "b/utils.py": "",
        }
    )
    for paths in (["."], ["a", "b"]):
        renamed = {source.module: dict(source.renamed) for source in project(*paths).sources().values()}
        assert renamed["a.main"] == {"utils": "a.utils"}
        assert renamed["b.main"] == {"utils": "b.utils"}


def test_code_elsewhere_is_shown_from_the_top_of_its_project(write, workspace, monkeypatch):
    write({"one/shop/__init__.py": "", "one/main.py": "", "two/main.py": "", "here/x": ""})
    monkeypatch.chdir("here")
    assert list(modules("../one/shop")) == ["shop/__init__.py"]
    assert set(modules("../one", "../two")) == {"main.py", "shop/__init__.py", f"{workspace}/two/main.py"}


def test_overlapping_paths_give_each_file_once(write):
    write({"shop/__init__.py": "", "shop/a.py": ""})
    assert modules("shop/a.py", ".", "./shop/", "shop/../shop") == modules(".")


def test_environments_are_left_out_whatever_their_name(write):
    write({"a.py": "", "odd/pyvenv.cfg": "", "odd/bin/x.py": "", "conda/conda-meta/x": "", "conda/y.py": ""})
    write({"lib/site-packages/z.py": "", "node_modules/n.py": "", "venv/__init__.py": ""})
    assert list(modules(".")) == ["a.py", "venv/__init__.py"]


def test_ignore_files_above_the_path_count_unless_they_ignore_the_path_itself(write):
    write({".git/info/exclude": "local.py", ".gitignore": "*_pb2.py\nvendor/", "vendor/lib/a_pb2.py": ""})
    write({"shop/a.py": "", "shop/a_pb2.py": "", "shop/local.py": ""})
    assert list(modules("shop")) == ["shop/a.py"]
    assert list(modules("vendor/lib")) == ["vendor/lib/a_pb2.py"]
    assert list(modules("shop/local.py")) == ["shop/local.py"]


@pytest.mark.skipif(not shutil.which("git"), reason="git is the oracle")
def test_ignore_files_mean_what_they_mean_to_git(write):
    files = [f"{folder}{name}.py" for folder in ("", "a/", "b/", "a/a/", "a/b/", "b/a/b/") for name in ("x", "y", "#z")]
    write(dict.fromkeys(files, ""))
    subprocess.run(["git", "init", "-q"], check=True)
    choices = random.Random(1)
    for _ in range(60):
        for name in (".gitignore", "a/.gitignore"):
            lines = [
                choices.choice(["", "!"]) + choices.choice(IGNORE_PATTERNS.split()) + choices.choice(["", " "])
                for _ in range(4)
            ]
            Path(name).write_text(choices.choice(["\n", "\r\n"]).join(lines))
        command = ["git", "-c", "core.excludesFile=", "ls-files", "--others", "--exclude-standard", "*.py"]
        if expected := subprocess.run(command, capture_output=True, text=True, check=True).stdout.split():
            assert sorted(modules(".")) == sorted(expected)


@pytest.mark.parametrize(
    "pattern", ["tests", "tests/", "shop/tests", "./shop/tests/", "test_*.py", "**/tests/**", "*/tests/*"]
)
def test_exclude(write, pattern):
    write({"shop/a.py": "", "shop/tests/test_a.py": ""})
    assert list(modules("shop", excludes=[pattern])) == ["shop/a.py"]
    assert list(modules("shop/a.py", "shop/tests/test_a.py", excludes=[pattern])) == ["shop/a.py"]


def test_links_are_followed_but_never_in_circles(write, workspace):
    write({"top/a.py": "", "top/sub/b.py": "", "outside/c.py": ""})
    links = {
        "top/sub/up": "..",
        "top/self": "self",
        "top/again": "sub",
        "top/out": "../outside",
        "outside/back": "../top",
    }
    for link, target in links.items():
        (workspace / link).symlink_to(target)
    assert list(modules("top")) == ["top/a.py", "top/out/c.py", "top/sub/b.py"]


def test_what_cannot_be_read_is_skipped_with_the_reason(write):
    write({"a.py": "", "folder.py/b.py": "", "huge.py": ""})
    os.mkfifo("pipe.py")
    os.symlink("gone.py", "link.py")
    os.truncate("huge.py", 2**30)
    found = project(".")
    assert [str(each) for each in found.skipped] == [
        "huge.py: is larger than the limit of 16 MiB",
        "link.py: is a broken link",
        "pipe.py: is not a regular file",
    ]
    assert [source.path for source in found.sources().values()] == ["a.py", "folder.py/b.py"]


def test_control_characters_in_a_name_are_spelled_out(write):
    write({"a\tb\n\x1b.py": ""})
    assert modules(".") == {"a\\tb\\n\\x1b.py": "a\\tb\\n\\x1b"}


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("missing", "missing: no such file or directory"),
        ("notes.txt", "notes.txt: not a folder or a Python file"),
        ("empty", "no Python files in empty$"),
        ("ignored", "left out as environments, git-ignored or excluded: a.py"),
    ],
)
def test_a_path_with_nothing_to_analyse_is_an_error(write, path, message):
    write({"notes.txt": "x = 1", "empty/readme": "", "ignored/.gitignore": "*", "ignored/a.py": ""})
    with pytest.raises(AnalyzerError, match=message):
        project(path)


def test_a_script_needs_no_suffix(write):
    write({"tool": "#!/usr/bin/env python3\n"})
    assert modules("tool") == {"tool": "tool"}


def test_follow_prefers_the_environment_of_the_project(write):
    site = ".venv/lib/python3.12/site-packages"
    write({"main.py": "", ".venv/pyvenv.cfg": "", ".venv/.gitignore": "*", f"{site}/click/__init__.py": ""})
    write(
        {
            f"{site}/click/own.py": "",
            f"{site}/six.py": "",
            f"{site}/edit.pth": "../../../elsewhere",
            ".venv/elsewhere/ed.py": "",
        }
    )
    assert set(modules(".", follow=["click", "six", "ed"]).values()) == {"main", "click", "click.own", "six", "ed"}
    with pytest.raises(AnalyzerError, match="--follow no_such: found no Python source"):
        project(".", follow=["no_such"])
