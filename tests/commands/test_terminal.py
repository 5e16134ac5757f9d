"""What a terminal shows, and that nothing else pays for it."""

import os
import pty
import re
import subprocess
import sys
import termios
from pathlib import Path

import pytest

from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database
from analyzer.project.files.selection import Selection
from analyzer.project.job import Job
from analyzer.terminal import progress
from analyzer.terminal.drawing import Drawing
from analyzer.terminal.messages import print_warning
from analyzer.terminal.output import write_shared
from analyzer.workspace.projects import export

MARKUP = "[bold red]x[/] [/nothing] :smile: [link=a]b \\[c]"
PROGRAM = f""".decl a, b(x: symbol)
a("{MARKUP.replace(chr(92), chr(92) * 2)}"). b(x) :- a(x).
"""


class Screen:
    def __init__(self, columns):
        self.outer, inner = pty.openpty()
        termios.tcsetwinsize(inner, (24, columns))
        self.stream = open(inner, "w", encoding="utf-8")  # noqa: SIM115
        self.received = b""

    def wait_for(self, text):
        while text.encode() not in self.received:
            self.received += os.read(self.outer, 65536)

    def lines(self):
        """As they finally stand."""
        print("END", file=self.stream, flush=True)
        self.wait_for("END")
        return [plain(line.rpartition(progress.CLEAR_LINE)[2]) for line in self.received.decode().split("\r\n")][:-2]


def plain(text):
    return re.sub(r"\x1b\[[\d;]*m", "", text)


@pytest.fixture
def screen(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    screen = Screen(100)
    yield screen
    screen.stream.close()
    os.close(screen.outer)


@pytest.mark.parametrize(
    ("arguments", "entries"),
    [
        (["run", "p.dl", "--explain", "b(_)"], ""),
        (["repl", "p.dl"], "b\n"),
        (["repl", "p.dl"], "why b(_)\n"),
    ],
)
def test_a_user_s_text_is_never_markup(screen, arguments, entries):
    Path("p.dl").write_text(PROGRAM)
    command = [sys.executable, "-m", "analyzer", *arguments]
    piped = subprocess.run(command, input=entries, text=True, capture_output=True, check=True).stdout
    subprocess.run(command, input=entries, text=True, stdout=screen.stream, check=True)
    shown = screen.lines()
    assert b"\x1b[" in screen.received and "\x1b" not in piped
    assert ":smile:" in piped and shown == piped.splitlines()


def test_a_narrow_terminal_loses_no_text(screen):
    termios.tcsetwinsize(screen.stream, (24, 20))
    drawing = Drawing(screen.stream)
    deep = "\n".join(["top", *(f"{'   ' * depth}└─ {'Z' * 50}" for depth in range(12))])
    assert "".join(drawing.tree(deep)).count("Z") == 600
    table = drawing.table(list("abcdef"), [["Z" * 30] * 5 + ["1234567890123"]], [False] * 5 + [True])
    assert "".join(table).count("Z") == 150 and "1234567890123" in "".join(table)


def test_a_long_step_wraps_inside_its_branch(screen):
    lines = list(map(plain, Drawing(screen.stream).tree(f"top\n├─ {'word ' * 25}end\n└─ last \x1b[2J")))
    assert [line[:7] for line in lines] == ["top", "├─ word", "│  word", "└─ last"]
    assert lines[-1].endswith("\\x1b[2J")


def test_the_status_line_counts_and_makes_way_for_output(screen, monkeypatch):
    monkeypatch.setattr(sys, "stderr", screen.stream)
    monkeypatch.setattr(progress, "SECONDS_BEFORE_SHOWING", 0)
    monkeypatch.setattr(progress, "SECONDS_PER_FRAME", 0.001)

    def report():
        yield b"first\nhalf"
        screen.wait_for("1 line")
        yield b" and half\n"

    with progress.StatusLine() as status:
        status("Reading [b]", 1, 4, lambda: "1 of 4 files")
        screen.wait_for("1 of 4 files")
        print_warning("careful")
        write_shared(screen.stream.buffer, status.writing(report()))
    assert screen.lines() == ["warning: careful", "first", "half and half"]
    assert b"Reading [b]" in screen.received and b"Writing the report" in screen.received


def test_files_are_counted(write):
    write({"a.py": "x = 1", "b.py": "y = 2"})
    shown = []
    export(Job(Selection([Path()]), show_progress=lambda *state, **_: shown.append(state)), Path("out"))
    assert [state[3] for state in shown if len(state) > 3][:2] == ["0 of 2 files", "1 of 2 files"]


def test_the_engine_counts_its_rounds_and_facts():
    source = ".decl n, copy(x: number)\nn(x + 1) :- n(x), x < 10.\ncopy(x) :- n(x), x > 7."
    with Database(compile_source(source)) as database:
        database.insert("n", [(0,)])
        database.run()
        # Ten rounds add a number each, one adds nothing, and one copies three.
        assert database.work_done() == "12 rounds, 13 facts"


@pytest.mark.parametrize("arguments", [["run", "p.dl", "--explain", "b(_)", "--profile"], ["packs", "list"]])
def test_rich_is_not_imported_without_a_terminal(arguments):
    Path("p.dl").write_text(PROGRAM)
    script = "import sys; from analyzer.cli import main; sys.exit(main(sys.argv[1:]) or 'rich' in sys.modules)"
    environment = os.environ | {"FORCE_COLOR": "1", "TERM": "xterm"}
    subprocess.run([sys.executable, "-c", script, *arguments], env=environment, capture_output=True, check=True)
