import json
import runpy
from html.parser import HTMLParser
from types import SimpleNamespace

import pytest

from analyzer import Session

HOSTILE = "<img src=x onerror=alert(1)></td></summary>&lt; $x$"


class Page(HTMLParser):
    """Each piece of text, with the number of `details` elements around it."""

    def __init__(self, html):
        super().__init__()
        self.open, self.tags, self.texts = [], set(), []
        self.feed(html)
        assert not self.open

    def handle_starttag(self, tag, _attributes):
        self.tags.add(tag)
        self.open += [tag] * (tag != "br")

    def handle_endtag(self, tag):
        assert self.open.pop() == tag

    def handle_data(self, text):
        self.texts.append((self.open.count("details") - ("summary" in self.open), text))


def test_users_text_stays_text():
    session = Session()
    session.load("said", [HOSTILE])
    session.define("heard(x) :- said(x).")
    for shown in session["heard"], session.explain("heard", HOSTILE):
        page = Page(shown._repr_html_())
        assert "img" not in page.tags and any(HOSTILE in text for _, text in page.texts)


def test_a_proof_is_a_tree():
    session = Session("e(n, n + 1) :- n = range(0, 300). p(x, y) :- e(x, y). p(x, z) :- p(x, y), e(y, z).")
    steps = [(depth, text.partition("  ")[0]) for depth, text in Page(session.explain("p", 0, 2)._repr_html_()).texts]
    assert [step for step in steps if step[1][:2] in ("p(", "e(")] == [
        (0, "p(0, 2)"),
        (1, "p(0, 1)"),
        (2, "e(0, 1)"),
        (1, "e(1, 2)"),
    ]
    assert max(depth for depth, _ in Page(session.explain("p", 0, 300, full=True)._repr_html_()).texts) < 12


@pytest.fixture
def shell():
    from IPython.core.interactiveshell import InteractiveShell
    from traitlets.config import Config

    shell = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}))
    shell.run_cell("%load_ext analyzer").raise_error()
    yield shell
    shell.restore_sys_module_state()
    InteractiveShell.clear_instance()


def test_the_jupyter_example(shell, examples, monkeypatch):
    cells = json.loads((examples / "jupyter_notebook.ipynb").read_text())["cells"]
    monkeypatch.chdir(examples)
    runs = [shell.run_cell("".join(cell["source"])) for cell in cells if cell["cell_type"] == "code"]
    assert all(run.success for run in runs)
    routes, proof, far, call = (run.result for run in runs if run.result is not None)
    assert ("Oslo", "Cairo") in routes and 'flight("Rome", "Cairo", 2134)' in proof
    assert far == [("Oslo", "Reykjavik", 1086), ("Rome", "Cairo", 1326)] and "cart.py:12" in call


def test_an_edited_cell_replaces_its_rules(shell):
    shell.user_ns["pairs"] = [(1, 2), (2, 3)]
    cell = "%%datalog --load pairs\np(x)\n  :- pairs(x, _).\np(x) :- q(x).\nq(9)."
    assert shell.run_cell(cell + "\np").result == {(1,), (2,), (9,)}
    assert shell.run_cell("%%datalog\np(y) :- pairs(_, y).").result == {(2,), (3,)}
    assert shell.run_cell("%%datalog --extend\np(0).").result == {(0,), (2,), (3,)}
    assert shell.run_cell("%datalog").result["q"] == {(9,)}


def test_a_cell_s_error_has_its_line_and_no_traceback(shell, capsys):
    assert not shell.run_cell("%%datalog\na(1).\na\nb(x) :- typo(x).").success
    shown = capsys.readouterr().out
    assert "3 | b(x) :- typo(x)." in shown and "Traceback" not in shown


def test_the_marimo_notebook_follows_its_controls(examples, monkeypatch):
    monkeypatch.setattr("sys.argv", ["notebook"])
    app = runpy.run_path(str(examples / "call_graph_notebook.py"))["app"]
    _, names = app.run()
    assert names["nearby"][0] == ("shop.app.buy", 0) and ("shop.payments.audit", 3) in names["nearby"]
    controls = {"start": "shop.payments.audit", "direction": "callers", "depth": 2}
    chosen = {name: SimpleNamespace(value=value) for name, value in controls.items()}
    _, names = app.run(defs={"project": names["project"], **chosen})
    labels = [text.get_text() for text in names["figure"].axes[0].texts if text.get_text()]
    assert labels == ["payments.audit", "Card.charge", "Cart.checkout"]
    assert "shop.payments.Card.charge" in names["proof"]
