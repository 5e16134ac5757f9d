"""pytest's fixtures and marks supply the parameters of tests."""

import functools

import pytest
from analysis import analyse

OUTSIDE = "external <argument from outside>"
HEAD = "import pytest\nfrom kinds import *\n"
FILES = {
    "kinds.py": "".join(f"class {name}:\n    def go(self): ...\n" for name in "ABCDE"),
    "plugin.py": HEAD + "@pytest.fixture\ndef plugged(): return E()\n@pytest.fixture\ndef base(): return E()",
    "suite/conftest.py": HEAD
    + """
pytest_plugins = ["plugin"]
@pytest.fixture
def base(): return A()
@pytest.fixture(scope="session")
def yielded():
    yield B()
@pytest.fixture(name="renamed")
def _make(): return C()
@pytest.fixture
def setting(): return A()
@pytest.fixture
def built(setting): return setting
@pytest.fixture(params=[A(), pytest.param(B(), id="b")])
def varied(request): return request.param
@pytest.fixture
def relayed(request): return request.param
@pytest.fixture
def prepared(): ...
@pytest.fixture
async def awaited(): return D()
""",
    "suite/test_plain.py": """
def test_all(base, yielded, renamed, plugged, varied, awaited, tmp_path, _make, below, prepared=1): base.go()
def helper(base): ...
""",
    "suite/deep/conftest.py": HEAD
    + """
@pytest.fixture
def base(base): return [base]
@pytest.fixture(autouse=True)
def below(): return D()
@pytest.fixture(autouse=False)
def idle(): ...
""",
    "suite/deep/test_deep.py": HEAD
    + """
@pytest.fixture()
def setting(): return D()
def test_override(base, built): inner = base[0]
@pytest.mark.usefixtures("prepared")
def test_marked(): ...
class Shared:
    def test_inherited(self, setting): ...
class TestOwn(Shared):
    @pytest.fixture
    def setting(self): return self.make()
    def make(self): return E()
    class TestInner:
        def test_nested(self, setting): ...
""",
    "suite/test_marks.py": HEAD
    + f"""
ROWS = [(A(), B()), pytest.param(C(), D(), id="x")]
both = pytest.mark.parametrize("one, two", ROWS)
pytestmark = [pytest.mark.usefixtures("prepared")]
def rows():
    yield A(), B()
@both
def test_text(one, two): ...
@pytest.mark.parametrize(argnames=("one", "two"), argvalues=rows())
def test_list(one, two): ...
@pytest.mark.parametrize("base", [(A(), B()), pytest.param(C())])
@pytest.mark.parametrize(["single"], [(D(),)])
def test_single(base, single): ...
@pytest.mark.parametrize("one,two", [{"(A(), 1), " * 40}])
def test_long(one, two): ...
@pytest.mark.parametrize("relayed,plain", [(E(), A())], indirect=["relayed"])
def test_indirect(relayed, plain): ...
@pytest.mark.parametrize("kind", [A, B])
class TestKinds:
    def test_made(self, kind): kind().go()
""",
    "other/test_apart.py": "def test_apart(base): base.go()",
}
EXPECTED = {
    "test_plain.test_all": {
        "base": "A",
        "yielded": "B",
        "renamed": "C",
        "plugged": "E",
        "varied": "A B",
        "awaited": "D",
    },
    "deep.test_deep.test_override": {"base": "list", "inner": "A", "built": "D"},
    "deep.test_deep.Shared.test_inherited": {"setting": "E"},
    "deep.test_deep.TestOwn.TestInner.test_nested": {"setting": "E"},
    "test_marks.test_text": {"one": "A C", "two": "B D"},
    "test_marks.test_list": {"one": "A", "two": "B"},
    "test_marks.test_single": {"base": "tuple C", "single": "D"},
    "test_marks.test_long": {"one": "A", "two": "int"},
    "test_marks.test_indirect": {"relayed": "E", "plain": "A"},
}


@functools.cache
def result(analysis="andersen"):
    return analyse(FILES, analysis)


@pytest.mark.parametrize("analysis", ["andersen", "1-object"])
def test_parameters_hold_what_pytest_passes(analysis):
    for test, variables in EXPECTED.items():
        for name, types in variables.items():
            found = {each.rpartition(".")[2] for each in result(analysis).described(f"suite.{test}.{name}")}
            assert found == set(types.split()), (test, name)


def test_what_no_visible_fixture_supplies_comes_from_outside():
    for name in ("test_all.tmp_path", "test_all._make", "test_all.below", "helper.base"):
        assert result().described(f"suite.test_plain.{name}") == {OUTSIDE}
    assert result().described("suite.test_plain.test_all.prepared") == {OUTSIDE, "builtins.int"}


def test_a_test_calls_its_fixtures():
    callees = result().callees
    assert callees("suite.deep.test_deep.test_marked") == {"suite.conftest.prepared", "suite.deep.conftest.below"}
    assert callees("suite.deep.conftest.base") == {"suite.conftest.base"}
    assert callees("suite.test_marks.test_single") == {"suite.conftest.prepared"}
    assert callees("suite.test_marks.TestKinds.test_made") == {"suite.conftest.prepared", "kinds.A.go", "kinds.B.go"}


def test_tests_in_another_folder_are_not_affected():
    assert result().described("other.test_apart.test_apart.base") == {OUTSIDE}
    assert result().callees("other.test_apart.test_apart") == set()


def test_an_entry_reaches_its_fixtures():
    reached = analyse(FILES, entries=["suite.test_plain.test_all"])
    assert {"suite.conftest.yielded", "plugin.plugged", "kinds.A.go"} <= reached.functions
    assert not {"suite.conftest.prepared", "kinds.B.go"} & reached.functions


def test_a_low_limit_loses_no_row():
    rows = "pytest.param(A()), pytest.param(B()), pytest.param(C()), D()"
    test = HEAD + f"@pytest.mark.parametrize('each', [{rows}])\ndef test_go(each): each.go()"
    widened = analyse({"kinds.py": FILES["kinds.py"], "test_it.py": test}, cap=1)
    assert widened.callees("test_it.test_go") == {f"kinds.{name}.go" for name in "ABCD"}
