"""What only a real process shows: pipes, terminals, signals and exit statuses."""

import os
import pty
import signal
import subprocess
import sys

import pytest

ANALYZE = [sys.executable, "-m", "analyzer"]
MANY_CALLS = "".join(f"def f{number}(x):\n    return f{number + 1}([x])\n" for number in range(400))


def test_the_bytes_depend_on_neither_jobs_nor_hash_seed_nor_locale(write):
    write({"a.py": MANY_CALLS, "é.py": "import a\né = a.f0({})"})
    outputs = [
        subprocess.run(
            [*ANALYZE, "points-to", ".", "--var", "*.é", "--var", "a.f1*", "--why", "-j", jobs],
            env={**os.environ, "PYTHONHASHSEED": jobs, "PYTHONIOENCODING": encoding},
            capture_output=True,
            check=True,
        )
        for jobs, encoding in (("1", "ascii"), ("4", "utf-8"))
    ]
    assert outputs[0].stdout == outputs[1].stdout
    assert "é.é".encode() in outputs[0].stdout
    assert b"\x1b" not in outputs[0].stdout
    assert outputs[0].stderr == b""


def test_a_reader_that_leaves_early_is_no_error(write):
    write({"a.py": MANY_CALLS})
    with subprocess.Popen([*ANALYZE, "call-graph", "."], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 0


def allow_ctrl_c():
    """A job that a shell starts in the background inherits an ignored SIGINT."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def test_a_terminal_shows_progress_and_ctrl_c_stops_the_workers(write):
    write({f"a{number}.py": MANY_CALLS for number in range(200)})
    screen, terminal = pty.openpty()
    command = [*ANALYZE, "points-to", ".", "--no-cache", "-o", "result"]
    with subprocess.Popen(
        command, stderr=terminal, env={**os.environ, "TERM": "xterm"}, start_new_session=True, preexec_fn=allow_ctrl_c
    ) as process:
        os.close(terminal)
        shown = b""
        while b"Reading files" not in shown:
            shown += os.read(screen, 1000)
        os.killpg(process.pid, signal.SIGINT)
        while b"interrupted" not in shown:
            shown += os.read(screen, 1000)
    os.close(screen)
    assert process.returncode == 130
    assert b"Traceback" not in shown
    assert not os.path.exists("result")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["point-to"], "Did you mean 'points-to'?"),
        (["points-to", "missing"], "missing: no such file or directory"),
        (["points-to", ""], "it is empty"),
        (["points-to", ".", "-j", "-1"], "not `auto` or a number"),
        (["points-to", ".", "--max-memory", "512"], "give a unit"),
        (["points-to", ".", "--timeout", "nan"], "not a positive number"),
        (["points-to", ".", "-o", "no/such"], "cannot write no/such"),
        (["points-to", ".", "--root", "nowhere"], "--root nowhere: no such folder"),
        (["points-to", ".", "--models", "a.py"], "expected a file named MODULE.pymodel"),
        (["points-to", ".", "--analysis", "andersen", "-k", "2"], "are for --analysis kcfa"),
        (["call-graph", ".", "--unresolved", "--format", "dot"], "use --format json"),
        (["call-graph", ".", "-o", "a.py"], "cannot write a.py: it is one of the files that this command reads"),
        (["facts", ".", "-o", "a.py"], "a.py is a file, not a folder"),
    ],
)
def test_a_mistake_is_exit_2_with_its_cause(write, analyze, arguments, message):
    write({"a.py": ""})
    run = analyze(*arguments)
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_a_folder_of_python_is_not_analysed_with_ir(write, analyze):
    write({"app/a.py": "", "a.ll": ""})
    assert "app: Python and LLVM IR cannot be analysed in one run" in analyze("call-graph", "a.ll", "app").err


def test_a_working_directory_that_is_gone_is_named(workspace, analyze):
    workspace.rmdir()
    run = analyze("packs", "list")
    assert (run.status, run.err) == (2, "error: the working directory has been removed\n")


def run_unread(arguments, stream):
    """The status of a command whose stream is a pipe that nobody reads."""
    reader, writer = os.pipe()
    os.close(reader)
    try:
        streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, stream: writer}
        return subprocess.run([*ANALYZE, *arguments], **streams).returncode
    finally:
        os.close(writer)


@pytest.mark.parametrize(
    ("arguments", "stream", "status"),
    [
        (["check", "-o", "report"], "stderr", 1),
        (["check"], "stdout", 1),
        (["check", "absent"], "stderr", 2),
        (["check", "--absent"], "stderr", 2),
    ],
)
def test_a_closed_pipe_keeps_the_status(write, arguments, stream, status):
    write({"a.py": "(3)()"})
    assert run_unread(arguments, stream) == status


def test_a_closed_pipe_loses_no_file_unsaid(write, workspace):
    program = ".decl a, b(x: number)\na(1).\nb(x) :- a(x), a(y).\n.output b\n"
    write({"warns.dl": program, "prints.dl": f"{program}.printsize a\n"})
    assert run_unread(["run", "warns.dl", "-D", "out"], "stderr") == 0
    assert (workspace / "out/b.csv").read_text() == "1\n"
    assert run_unread(["run", "prints.dl", "-D", "other"], "stdout") != 0 or (workspace / "other/b.csv").exists()


def test_sigterm_leaves_no_draft(write, workspace):
    script = """
import os, signal, sys
from analyzer.cli import main
from analyzer.workspace.checks import Verdict

def report(*_, **__):
    yield "begun"
    assert any(name.endswith(".tmp") for name in os.listdir())
    signal.raise_signal(signal.SIGTERM)

Verdict.report = report
sys.exit(main())
"""
    write({"a.py": ""})
    done = subprocess.run([sys.executable, "-c", script, "check", "-o", "report"], capture_output=True)
    assert (done.returncode, done.stderr) == (-signal.SIGTERM, b"")
    assert os.listdir(workspace) == ["a.py"]
