"""The loop of `analyze repl`, for a terminal or for piped input."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import nullcontext

from analyzer.embedding.display import table_text
from analyzer.embedding.tables import SHOWN_ROWS, Table
from analyzer.engine.database import LimitError
from analyzer.errors import AnalyzerError
from analyzer.explore.console import Console, Output
from analyzer.explore.entries import Entry, classify, is_complete
from analyzer.explore.line_editing import LineEditor
from analyzer.files import write_text
from analyzer.terminal.messages import print_error, print_warning
from analyzer.terminal.progress import StatusLine
from analyzer.text import printable

_CHANGING_COMMANDS = ("redefine", "forget", "import", "load")


class Repl:
    """`start` makes a console with the command line's paths loaded."""

    def __init__(self, start: Callable[[], Console]) -> None:
        self._start = start
        self._console = start()
        self._is_interactive = sys.stdin is not None and sys.stdin.isatty()
        self._limit: int | None = SHOWN_ROWS if self._is_interactive else None
        self._changes: list[Entry] = []

    def run(self) -> bool:
        """Whether all went well. On a terminal, errors have been seen and so do not count."""
        has_failed = False
        editor = LineEditor(lambda: self._console.session) if self._is_interactive else None
        with editor or nullcontext():
            for entry in map(classify, _typed(editor) if editor else _piped()):
                if entry.command in ("quit", "exit", "q"):
                    break
                try:
                    self._carry_out(entry)
                except AnalyzerError as error:
                    print_error(str(error))
                    has_failed = True
                    if isinstance(error, LimitError) and "memory" in str(error).partition("\n")[0]:
                        self._start_again()
                except KeyboardInterrupt:
                    if not self._is_interactive:
                        raise
                    print("\ninterrupted", file=sys.stderr)
        return self._is_interactive or not has_failed

    def _carry_out(self, entry: Entry) -> None:
        if entry.command == "limit":
            if not re.fullmatch(r"all|[0-9]{1,9}", entry.text):
                raise AnalyzerError("write `:limit 50` or `:limit all`")
            self._limit = None if entry.text == "all" else int(entry.text)
            return
        with StatusLine() if entry.kind in ("query", "relation") or entry.command == "why" else nullcontext() as status:
            if status:
                status("Evaluating; Ctrl-C stops")
            outputs = list(self._console.enter(entry))
            if entry.kind == "definition" or entry.command in _CHANGING_COMMANDS:
                self._changes.append(entry)
            texts = list(map(self._text, outputs))
        show(texts)

    def _text(self, output: Output) -> str:
        if not isinstance(output, Table):
            return output
        rows = list(output) if self._limit is None else output._first(self._limit)
        advice = "; `:limit N` shows more" if self._is_interactive and len(rows) < len(output) else ""
        return table_text(output._columns, rows, len(output), advice)

    def _start_again(self) -> None:
        """An engine that has run out of memory cannot go on."""
        print_warning("starting again, with the same definitions and files")
        self._console.session.close()
        self._console = self._start()
        for entry in self._changes:
            list(self._console.enter(entry))


def show(texts: Iterable[object]) -> None:
    lines = (line for text in texts for line in str(text).split("\n"))
    write_text(None, (printable(line.expandtabs(4), full=True) + "\n" for line in lines))


def _typed(editor: LineEditor) -> Iterator[str]:
    """An empty line ends an entry that seems unfinished, and Ctrl-C drops it."""
    while True:
        lines: list[str] = []
        try:
            while not lines or (lines[-1].strip() and not is_complete("\n".join(lines))):
                lines.append(editor.read("    ...> " if lines else "datalog> "))
            editor.remember(lines)
        except KeyboardInterrupt:
            print()
            continue
        except EOFError:
            print()
            return
        yield "\n".join(lines)


def _piped() -> Iterator[str]:
    text = ""
    for number, data in enumerate(sys.stdin.buffer if sys.stdin else (), 1):
        try:
            line = data.decode("utf-8-sig")
        except UnicodeDecodeError as error:
            raise AnalyzerError(f"<stdin>:{number}: byte 0x{data[error.start]:02X} is not valid UTF-8") from None
        text += line.rstrip("\r\n") + "\n"
        if is_complete(text):
            yield text
            text = ""
    yield text
