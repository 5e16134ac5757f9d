import io
import os
import pty
import select
import signal
import sys
from pathlib import Path

import pytest

from analyzer import Session
from analyzer.cli import main
from analyzer.explore.entries import classify, is_complete
from analyzer.explore.line_editing import completions


@pytest.fixture
def repl(capfd, monkeypatch):
    def run(text, *arguments):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        return main(["repl", *arguments]), *capfd.readouterr()

    return run


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("edge(1, 2).", "definition"),
        ("a(1). a(2). // two", "definition"),
        ("total(count : edge(_, _)).", "definition"),
        ("why(x) :- a(x).", "definition"),
        (".decl edge(a: number)", "definition"),
        (".comp C {\n a(x) :- b(x).\n}", "definition"),
        ("edge(1, 2)", "query"),
        ("edge(1, x).", "query"),
        ("?- edge(1, 2).", "query"),
        ("edge(x, y), x < y?", "query"),
        ('label(x, ":-")', "query"),
        ("summary.width", "relation"),
        ("why not edge(1, 2)", "command"),
        (":import it's (odd.csv", "command"),
        ("// nothing", "nothing"),
    ],
)
def test_entries(text, kind):
    assert is_complete(text) and classify(text).kind == kind


@pytest.mark.parametrize(
    "text",
    [
        "a(x) :-",
        "a(x) :- b(x)",
        "a(x) :- c.b(x)",
        "a(1,",
        "a(x),",
        ".comp C {",
        "/* open",
        "/// said",
        ":redefine a(x) :- b(x)",
    ],
)
def test_unfinished_entries(text):
    assert not is_complete(text)


def test_errors_are_reported_and_the_session_goes_on(repl):
    entries = (
        'a(1).\nb(x) :- typo(x).\na("x").\n:halp\nwhy a(2)\nwhy\n:import absent.csv\nc(1 / 0).\nc\na\nb(x) :- a(x)'
    )
    status, out, err = repl(entries)
    assert status == 2 and out == "c1\n──\n 1\n(1 row)\n"
    for message in "`typo`", "`:help`?", "help: `why not` shows", "absent.csv", "by zero", "expected `,` or `.`":
        assert message in err
    assert "Traceback" not in err


@pytest.mark.parametrize(("limit", "cause"), [("--timeout=0.2", "time limit"), ("--max-memory=8M", "memory limit")])
def test_a_runaway_rule_can_be_redefined(repl, limit, cause):
    status, out, err = repl("a(7).\nn(0).\nn(x + 1) :- n(x).\nn\n:redefine n(x) :- a(x).\nn(7)\n", limit)
    assert status == 2 and cause in err and out.endswith("true\n")


def test_paths_are_programs_tables_and_code(repl, examples):
    Path("facts").mkdir()
    Path("facts/hub.facts").write_text("Oslo\n")
    Path("codes.csv").write_text("code\n7\n")
    Path("rules.dl").write_text(
        ".decl hub, codes(name: symbol)\n.input hub\n.output hub\nnear(b) :- hub(a), flights(a, b, km), km < 1000."
    )
    entries = 'near("Berlin"), codes("7"), call_edge(_, "shop.app.buy")\n:load rules.dl\nnear("Berlin")\n'
    status, out, _ = repl(entries, "rules.dl", "examples/data/flights.csv", "codes.csv", "examples/shop", "-Ffacts")
    assert status == 0 and out.startswith("true\n") and out.endswith("true\n")


def test_the_example_session(repl, examples):
    status, out, err = repl((examples / "repl_session.txt").read_text(), "examples/shop")
    before, _, after = out.partition("checkout may call")
    assert (
        (status, err) == (0, "")
        and "shop.app.main" in before
        and after.endswith("shop.payments.Card.charge\n(1 row)\n")
    )


def test_import_options(repl):
    Path("my data.csv").write_text("Title\na;b\n1,5;007\n;1\n")
    status, out, _ = repl(':import t "my data.csv" skip=1 decimal=, drop_missing=true types=b:number\nt(1.5, 7)\n')
    assert (status, out) == (0, "t(a: double, b: number): 1 fact\ntrue\n")


def test_values_cannot_act_on_the_terminal(repl):
    _, out, err = repl('a("\x1b[2J").\na\nwhy a(_)\n:rules a\nb(x) :- a(x), \x1b.\n')
    assert "\x1b" not in out + err and out.count("\\x1b[2J") == 3


@pytest.mark.parametrize(
    ("before", "word", "expected"),
    [
        ("", "ca", ["call(", "cart("]),
        ("why not ", "cal", ["call("]),
        ("", ":re", [":redefine ", ":relations "]),
        (":rules ", "car", ["cart"]),
        ("x = ", "strl", ["strlen"]),
        ("cart(_), call(", "calle", ["callee: ", "caller: "]),
        ('call("', "shop.", ["shop.a", "shop.b c"]),
        ('call("shop.b ', "", ["c"]),
        ('call(_, "', "", ["x", "y"]),
        ('call(callee: "', "y", ["y"]),
        (":load ", "ru", ["rules/"]),
    ],
)
def test_completion(before, word, expected):
    Path("rules").mkdir()
    session = Session('.decl call(caller: symbol, callee: symbol) call("shop.a", "x"). call("shop.b c", "y"). cart(1).')
    assert completions(session, before, word) == expected


class Terminal:
    def __init__(self):
        command = [sys.executable, "-m", "analyzer", "repl"]
        self.process, self.screen = pty.fork()
        if not self.process:
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            os.execve(sys.executable, command, {**os.environ, "TERM": "xterm", "INPUTRC": os.devnull})

    def type(self, keys, until):
        os.write(self.screen, keys.encode())
        shown = b""
        while until.encode() not in shown:
            assert select.select([self.screen], [], [], 60)[0], shown
            shown += os.read(self.screen, 4096)

    def __enter__(self):
        self.type("", "datalog> ")
        return self

    def __exit__(self, *_):
        os.kill(self.process, signal.SIGKILL)
        os.waitpid(self.process, 0)
        os.close(self.screen)


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_terminal_has_completion_history_and_ctrl_c():
    pytest.importorskip("readline")
    with Terminal() as terminal:
        terminal.type("natural(0).\n", "\ndatalog> ")
        terminal.type("natural(n + 1) :-\n", "...> ")
        terminal.type("natu\tn).\n", "\ndatalog> ")
        terminal.type("natural\n", "Ctrl-C stops")
        terminal.type("\x03", "interrupted\r\ndatalog> ")
        terminal.type(":redefine natural(6 * 7).\n", "\ndatalog> ")
        terminal.type("\x1b[A\x1b[A\n", "42")
    with Terminal() as terminal:
        terminal.type("\x1b[A" * 4, "(n + 1) :- natural(n).")


@pytest.mark.parametrize(
    ("arguments", "message"), [(["--follow", "os"], "need a PATH of code"), (["-F", "gone"], "-F gone: no such folder")]
)
def test_an_option_that_can_have_no_effect_is_an_error(repl, arguments, message):
    status, _, err = repl("", *arguments)
    assert status == 2 and message in err
