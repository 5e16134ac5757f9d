"""What needs several files or an option: imports, entries, models, unresolved calls and the limits of scale."""

import re

import pytest
from analysis import CORPUS, analyse


def test_imports_of_every_kind():
    result = analyse(
        {
            "shop/__init__.py": "from .cart import *\nfrom . import prices as tariff\n",
            "shop/cart.py": "__all__ = ['add']\ndef add(): ...\ndef unlisted(): ...\n",
            "shop/prices.py": "def net(): ...\ndef _hidden(): ...\ndef __getattr__(name): return net\n",
            "shop/spaces/deep.py": "from ..prices import *\ndef run():\n    net()\n    _hidden()\n",
            "main.py": "import shop.spaces.deep\n"
            "shop.add(), shop.unlisted(), shop.tariff.old(), shop.spaces.deep.run()",
        }
    )
    assert result.callees("main") == {
        "shop.cart.add",
        "shop.prices.__getattr__",
        "shop.prices.net",
        "shop.spaces.deep.run",
    }
    assert result.callees("shop.spaces.deep.run") & result.functions == {"shop.prices.net"}


def test_setting_a_module_attribute_reaches_its_functions():
    result = analyse(
        {
            "hooks.py": "hook = None\ndef fire(): hook()\n",
            "main.py": "import hooks\ndef mine(): ...\nhooks.hook = mine\n",
        }
    )
    assert result.callees("hooks.fire") == {"main.mine"}


def test_externals_are_named_by_the_way_to_them():
    source = """
import re
from vendor import Base, route
class Page(Base):
    def __init__(self):
        super().__init__()
        self.pattern = re.compile("a")
    @route("/")
    def show(self):
        self.pattern.match("a")
        self.render()
Page().show()
"""
    result = analyse({"main.py": source})
    assert result.callees("main.Page.__init__") == {"builtins.super", "vendor.Base.__init__", "re.compile"}
    assert result.callees("main.Page.show") == {"re.compile().match", "vendor.Base.render"}
    assert "main.Page.show" in result.callees("main")


def test_unresolved_calls_have_reasons():
    source = """class A: ...
def from_caller(callback): callback()
def by_name(name): getattr(A, name)()
def misspelt(): A().rnu()
def not_callable(): (1)()
def deep(): import json; [json.loads("")][0].a.b()
"""
    assert analyse({"main.py": source}).unresolved == {
        2: "the callee comes from a caller outside the project",
        3: "the callee is looked up by a name that is not known",
        4: "no value of the receiver has the attribute `rnu`",
        5: "no value of the callee can be called",
        6: "the callee comes from a library that is not analysed",
    }


def test_entry_restricts_to_what_it_reaches():
    source = """
import vendor
class A:
    def go(self): ...
class B:
    def go(self): ...
def run(thing): thing.go()
def callback(): ...
def used(extra: A):
    run(extra)
    vendor.later(callback)
def unused(): run(B())
"""
    result = analyse({"main.py": source, "other.py": "import main\nmain.unused()\n"}, entries=["main.used"])
    assert result.functions == {"main.used", "main.run", "main.A.go", "main.callback"}
    assert result.described("main.run.thing") == {"main.A"}


def test_users_model_a_library_or_add_to_a_model():
    models = {
        "jobs": "# model format 1\ndef enqueue(task, *args): return [task(*args)]\n",
        "functools": "# model format 1\ndef twice(f): return f(f(None))\n",
    }
    source = """
import functools, jobs
class A: ...
def echo(value): return value
def other(value): ...
got = jobs.enqueue(echo, A())[0]
functools.twice(other)
jobs.unmodelled()
"""
    result = analyse({"main.py": source}, models=models)
    assert result.described("main.got") == {"main.A"}
    assert result.callees("main") == {"jobs.enqueue", "main.echo", "functools.twice", "main.other", "jobs.unmodelled"}


def test_cyclic_and_inconsistent_bases_still_inherit():
    source = """
class A:
    def go(self): ...
class B(A): ...
class Wrong(A, B): ...
Loop = A
for _ in "ab":
    class Loop(Loop): ...
def one(): Wrong().go()
def other(): Loop().go()
"""
    result = analyse({"main.py": source})
    assert result.callees("main.one") == result.callees("main.other") == {"main.A.go"}


def test_histories_stay_finite_under_recursion():
    source = "class A: ...\ndef wrap(n, value): return wrap(n, [value]) if n else value\ngot = wrap(1, A())\n"
    assert analyse({"main.py": source}, "3-call-site").described("main.got") == {"main.A", "builtins.list"}


PASSING = """
class A:
    def named(self): return self
class B(A): ...
class C: ...
def _same(value): return value
def _or_default(value, fallback=None):
    if value is None:
        return C()
    return value
a, b = _same(A()), _same(value=B())
kept, replaced = _or_default(A() if a else None), _or_default(None)
chained = B().named()
A().named()
bound = A().named
later = bound()
"""


@pytest.mark.parametrize("analysis", ["andersen", "1-object"])
def test_each_call_gets_back_its_own_argument(analysis):
    result = analyse({"main.py": PASSING}, analysis)
    found = {name: result.described(f"main.{name}") for name in ("a", "b", "kept", "replaced", "chained")}
    assert found == {
        "a": {"main.A"},
        "b": {"main.B"},
        "kept": {"main.A", "main.C"},
        "replaced": {"main.C"},
        "chained": {"main.B"},
    }
    assert "main.A" in result.described("main.later")


def test_only_a_proxy_passes_for_another_class():
    source = """
class A: ...
class Lenient:
    def __getattr__(self, name): return ""
class Proxy:
    def __getattr__(self, name): return getattr(self.target, name)
class Impostor:
    __class__ = A
for each in (A(), Lenient(), Proxy(), Impostor()):
    if isinstance(each, A):
        tested = each
"""
    result = analyse({"main.py": source})
    assert result.described("main.tested") == {"main.A", "main.Impostor"}


def test_entry_reaches_the_methods_that_an_outside_base_may_call():
    source = """
import logging
def send(): ...
class Handler(logging.Handler):
    def emit(self, record): self.flush()
    def flush(self): send()
class Unused(logging.Handler):
    def emit(self, record): ...
def start(): logging.root.addHandler(Handler())
"""
    result = analyse({"main.py": source}, entries=["main.start"])
    assert result.functions == {"main.start", "main.Handler.emit", "main.Handler.flush", "main.send"}


def test_unpacked_keywords_skip_the_parameters_that_are_given():
    source = """
class A: ...
class B:
    def take(this, first, second, *, third): ...
def run(name): B().take(1, third=None, **{name: A()})
"""
    result = analyse({"main.py": source})
    found = [result.described(f"main.B.take.{name}") for name in ("this", "first", "second", "third")]
    assert found == [{"main.B"}, {"builtins.int"}, {"main.A"}, {"builtins.NoneType"}]


def test_the_model_in_the_manual():
    model = re.search(r"```python\n(.*?)```", (CORPUS.parents[1] / "docs/python.md").read_text(), re.DOTALL)[1]
    source = "import jobs\nclass A: ...\n@jobs.retry(3)\ndef send(a): return a\ngot = jobs.enqueue(send, A()).result()"
    assert analyse({"main.py": source}, models={"jobs": model}).described("main.got") == {"main.A"}


def test_annotation_names_a_value_from_a_library():
    source = "import typing\nfrom orm import Session\ndef save(db: Session | None, row: typing.Any): db.add(row)\n"
    result = analyse({"main.py": source})
    assert result.callees("main.save") == {"orm.Session().add"}
    assert result.described("main.save.row") == {"external <argument from outside>"}


def test_a_library_may_have_its_own_property_and_call_what_it_is_given():
    source = """
import vendor
class Log: ...
def _hook(value): ...
class App:
    @vendor.cached_property
    def log(self): return Log()
log = App().log
vendor.dump(**{"default": _hook})
"""
    result = analyse({"main.py": source})
    assert result.described("main.log") == {"main.Log"}
    assert result.described("main._hook.value") == {"external <argument from outside>"}


def test_outside_code_uses_descriptors_and_members_that_factories_make():
    source = """
class lazy:
    def __init__(self, compute): self.compute = compute
    def __get__(self, instance, owner): return self.compute(instance)
def _header():
    def read(response): return response.headers()
    return property(read)
class Response:
    vary = _header()
    @lazy
    def text(self): ...
    def headers(self): ...
class Middleware:
    def __call__(self): ...
class Rule:
    def __call__(self, value): ...
def serve(app): app()
"""
    result = analyse({"main.py": source})
    assert result.callees("main.lazy.__get__") == {"main.Response.text"}
    assert result.callees("main._header.read") == {"main.Response.headers"}
    assert result.callees("main.serve") == {"main.Middleware.__call__"}
    assert "main.lazy.__get__" not in result.callees("main")


def test_annotation_says_what_a_library_proxy_stands_for():
    files = {
        "app.py": "class Json:\n    def dumps(self): ...\nclass App:\n    def __init__(self): self.json = Json()\n",
        "current.py": "import vendor\nfrom app import App\napp: App = vendor.Proxy()\n",
        "main.py": "from current import app\ndef dumps(): app.json.dumps()\n",
    }
    assert "app.Json.dumps" in analyse(files).callees("main.dumps")
