"""Errors and warnings on standard error."""

import os
import re
import sys
from typing import TextIO

from analyzer.terminal.progress import screen_cleared
from analyzer.text import printable, without_commands


def print_error(text: str) -> None:
    _print("error", text)


def print_warning(text: str) -> None:
    _print("warning", text)


def print_note(text: str) -> None:
    """For text that is inert already. A job goes on, and keeps its status, when nobody reads its messages."""
    if sys.stderr is not None:
        try:
            with screen_cleared():
                print(without_commands(text), file=sys.stderr, flush=True)
        except OSError:
            discard(sys.stderr)


def discard(stream: TextIO) -> None:
    """Keeps later writes, and the interpreter's last flush, from failing again with an exit status of their own."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _print(level: str, text: str) -> None:
    """Rendered diagnostics bring their own heading."""
    if not text.startswith(("error:", "warning:")):
        text = f"{level}: {text}"
    # File names and source text may hold escape codes.
    print_note(re.sub(r"[^\n\t]+", lambda run: printable(run[0], full=True), text).rstrip("\n"))
