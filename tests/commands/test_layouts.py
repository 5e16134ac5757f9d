"""Layouts that a project declares, rather than shows."""

import json

import pytest

EXTENDS = "from pkgutil import extend_path\n__path__ = extend_path(__path__, __name__)\n"
RUNS = "open('ran', 'w')\n"


@pytest.fixture
def edges(analyze, workspace):
    def run(*arguments):
        report = json.loads(analyze("call-graph", *arguments, "--format", "json").out)
        assert not (workspace / "ran").exists()
        return {(edge["caller"], edge["callee"]) for edge in report["edges"] if not edge["external"]}

    return run


@pytest.mark.parametrize("second", [EXTENDS, "", None])
@pytest.mark.parametrize("arguments", [["."], ["one", "two"], ["two/ns/b.py", "--root", "one", "--root", "two"]])
def test_portions_are_one_package(write, edges, second, arguments):
    write(
        {
            "one/ns/__init__.py": EXTENDS,
            "one/ns/a.py": "from . import c\ndef f(): c.h()",
            "two/ns/b.py": "from ns.a import f\ndef g(): f()",
            "two/ns/c.py": "def h(): ...",
        }
    )
    write({} if second is None else {"two/ns/__init__.py": second})
    assert edges(*arguments) == {("ns.b.g", "ns.a.f"), ("ns.a.f", "ns.c.h")}


DECLARATIONS = {
    "pyproject": {"pyproject.toml": "[tool.setuptools.package-dir]\nshop = 'lib'\n'shop.pay' = 'x/y'\n'' = 'code'"},
    "cfg": {"setup.cfg": "[options]\npackage_dir =\n    = code\n    shop = lib\n    shop.pay = x/y/\n"},
    "keyword": {"setup.py": RUNS + "setup(package_dir={'shop': 'lib', 'shop.pay': './x/y', '': 'code', 'z': z()})"},
    "names": {"setup.py": "L = 'lib'\nD = {'shop': L, 'shop.pay': 'x/y', '': 'code'}\nsetup(**{'package_dir': D})"},
}


@pytest.mark.parametrize("declaration", DECLARATIONS.values(), ids=DECLARATIONS)
@pytest.mark.parametrize("path", [".", "tests/test_a.py"])
def test_package_dir(write, edges, declaration, path):
    write(
        {
            **declaration,
            "lib/__init__.py": "from .cart import total",
            "lib/cart.py": "import json\nfrom shop.pay.card import charge\ndef total(): charge(); json.dumps()",
            "lib/json.py": "def dumps(): ...",
            "x/y/card.py": "import tool\ndef charge(): tool.run()",
            "code/tool.py": "def run(): ...",
            "tests/test_a.py": "import shop\nshop.total()",
        }
    )
    assert {(caller.removeprefix("tests."), callee) for caller, callee in edges(path)} == {
        ("test_a", "shop.cart.total"),
        ("shop.cart.total", "shop.pay.card.charge"),
        ("shop.pay.card.charge", "tool.run"),
    }


@pytest.mark.parametrize("name", ["pyproject.toml", "setup.cfg", "setup.py"])
def test_a_broken_declaration_leaves_the_layout_to_be_inferred(write, edges, name):
    write({name: "x = 1\n[package_dir package-dir", "src/a.py": "import b\nb.f()", "src/b.py": "def f(): ..."})
    assert edges("src") == {("a", "b.f")}


@pytest.mark.parametrize("folder", ["shop", "lib"])
def test_follow_reads_the_finder_of_an_editable_install(write, edges, workspace, folder):
    mapping = {"shop": str(workspace / "other" / folder), "single": str(workspace / "other/single")}
    write(
        {
            "app/main.py": "import shop, single\nshop.total()\nsingle.one()",
            "app/.venv/pyvenv.cfg": "",
            "app/.venv/lib/python3.12/site-packages/__editable___shop_1_0_finder.py": (
                f"{RUNS}MAPPING: dict[str, str] = {mapping}\n"
            ),
            f"other/{folder}/__init__.py": "from .cart import total",
            f"other/{folder}/cart.py": "def total(): ...",
            "other/single.py": "def one(): ...",
        }
    )
    found = edges("app", "--follow", "shop", "--follow", "single")
    assert found == {("main", "shop.cart.total"), ("main", "single.one")}
