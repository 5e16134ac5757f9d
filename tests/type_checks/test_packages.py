import json

import pytest

from analyzer.facts.python.typeshed.packages import PackageWriter

SITE = ".venv/lib/python3.11/site-packages"
CLIENT = """
    import typing as t
    from .replies import Reply
    raise SystemExit("a package is never imported")

    class Client:
        def __init__(self, host: str, port: int = None):
            self.host: str = host
            self.pool = []

        def get(self, path: str) -> "Reply | None": ...

        @some.decorator
        def wrapped(self) -> int: ...

        def unused(self) -> "t.List[huge.Thing]": ...

    from . import huge
"""
USE = """
    from web import Client
    Client("a", None).pool.anything, Client("a").wrapped(1).anything
    Client(1)
    Client("a").host.append
    def fetch(client: Client):
        return client.get("/").status
"""


@pytest.fixture
def found(write, analyze):
    write({".venv/pyvenv.cfg": ""})

    def run():
        done = analyze("check", "app", "--select", "types", "--format", "json")
        run.messages = " ".join(json.loads(done.out)["summary"]["notices"])
        return [(each["line"], each["rule"].removeprefix("types/")) for each in json.loads(done.out)["findings"]]

    return run


@pytest.fixture
def web(write):
    files = {"__init__.py": CLIENT, "py.typed": "", "replies.py": "class Reply:\n status: int\n", "huge.py": "def ("}
    write({f"{SITE}/web/{name}": text for name, text in files.items()} | {"app/main.py": USE, "pyproject.toml": ""})


@pytest.fixture(autouse=True)
def environment(workspace, monkeypatch):
    monkeypatch.setenv("VIRTUAL_ENV", str(workspace / ".venv"))


def test_typed_source_is_read_as_far_as_the_project_needs(web, found):
    assert found() == [(3, "argument-type"), (4, "missing-attribute"), (6, "none-use")]
    assert "huge" not in found.messages


def test_source_without_the_marker_is_unknown(web, found, workspace):
    (workspace / SITE / "web/py.typed").unlink()
    assert found() == []


def test_a_stub_package_comes_first(web, found, write):
    stub = "class Client:\n def __init__(self, *_): ...\n def __getattr__(self, name): ..."
    write({f"{SITE}/web-stubs/__init__.pyi": stub})
    assert found() == []


def test_the_cache_follows_the_package_and_the_names_in_use(web, found, write, monkeypatch):
    first = found()
    with monkeypatch.context() as patch:
        patch.delattr(PackageWriter, "write")
        assert found() == first
    write({"app/main.py": "import web\nweb.Client('a').unused().upper()\nweb.Client(1)\n"})
    assert found() == [(2, "missing-attribute"), (3, "argument-type")]
    write({f"{SITE}/web/__init__.py": CLIENT.replace("host: str,", "host: object,")})
    assert found() == [(2, "missing-attribute")]


@pytest.mark.parametrize("content", [b"def (", b"\0\xff", b"x = " + b"(" * 5000, b"# coding: nothing\n"])
def test_an_unreadable_stub_is_a_notice(content, found, write):
    write({f"{SITE}/odd.pyi": content, "app/main.py": "import odd\nodd.run().anything\n"})
    for _ in range(2):
        assert found() == []
        assert "odd.pyi are not used" in found.messages


def test_circles_and_doubling_aliases_end(found, write):
    aliases = "".join(f"T{n + 1} = tuple[T{n}, T{n}]\n" for n in range(60))
    stub = (
        f"from odd import *\nclass A(B): ...\nclass B(A): ...\nT0 = int\n{aliases}def run(a: A, b: T60) -> int: ...\n"
    )
    write({f"{SITE}/odd.pyi": stub, "app/main.py": "import odd\nodd.run(odd.A(), ()).upper()\n"})
    assert found() == [(2, "missing-attribute")]


def test_the_projects_own_stubs_count(found, write):
    write(
        {
            "app/__init__.py": "",
            "app/_fast.pyi": b"\xef\xbb\xbfdef crc(data: bytes) -> int: ...\r\n",
            "app/plain.py": "def name(number):\n    return number\n",
            "app/plain.pyi": "def name(number: int) -> object: ...\nLATE: int\n",
            "app/main.py": "from . import _fast, plain\n_fast.crc('a')\nplain.name('a')\nplain.LATE\n",
        }
    )
    assert found() == [(2, "argument-type"), (3, "argument-type")]


def test_a_callback_may_suit_any_of_several_callables(write, found):
    stub = """
    from typing import Callable
    def on(action: Callable[[], int] | Callable[[str], int]) -> None: ...
    def once(action: Callable[[], int] | None) -> None: ...
    """
    use = "import hooks\nhooks.on(lambda text: 1)\nhooks.once(lambda text: 1)\n"
    write({f"{SITE}/hooks/__init__.pyi": stub, "app/main.py": use, "pyproject.toml": ""})
    assert found() == [(3, "wrong-arguments")]
