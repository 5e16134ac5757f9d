"""The loop of `analyze repl`, for a terminal or for piped input."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import nullcontext

from analyzer.embedding.display import NUMERIC, cell_texts, size_note, table_text
from analyzer.embedding.result import Proof
from analyzer.embedding.tables import SHOWN_ROWS, Table, first_rows
from analyzer.engine.database import LimitError
from analyzer.errors import AnalyzerError
from analyzer.explore.console import Console, Output
from analyzer.explore.entries import Entry, classify, is_complete
from analyzer.explore.line_editing import LineEditor
from analyzer.terminal.messages import print_error, print_warning
from analyzer.terminal.output import drawing_for, write_report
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
        with StatusLine() as status:
            if entry.kind in ("query", "relation") or entry.command == "why":
                status("Evaluating; Ctrl-C stops", detail=self._console.work_done)
            else:
                status("Reading and compiling")
            outputs = list(self._console.enter(entry))
            if entry.kind == "definition" or entry.command in _CHANGING_COMMANDS:
                self._changes.append(entry)
            lines = [line for output in outputs for line in self._lines(output)]
        write_report(None, (f"{line}\n" for line in lines))

    def _lines(self, output: Output) -> Iterable[str]:
        if not isinstance(output, Table):
            drawing = drawing_for(sys.stdout, output.count("\n")) if isinstance(output, Proof) else None
            return drawing.tree(output) if drawing else _inert_lines(output)
        columns, rows = first_rows(output, self._limit)
        advice = "; `:limit N` shows more" if self._is_interactive and len(rows) < len(output) else ""
        if columns and (drawing := drawing_for(sys.stdout, len(rows))):
            is_figure = [column.type in NUMERIC for column in columns]
            table = drawing.table([column.name for column in columns], cell_texts(columns, rows), is_figure)
            return [*table, f"({size_note(len(rows), len(output))}{advice})"]
        return _inert_lines(table_text(columns, rows, len(output), advice))

    def _start_again(self) -> None:
        """An engine that has run out of memory cannot go on."""
        print_warning("starting again, with the same definitions and files")
        self._console.session.close()
        self._console = self._start()
        for entry in self._changes:
            list(self._console.enter(entry))


def _inert_lines(text: str) -> list[str]:
    return [printable(line.expandtabs(4), full=True) for line in text.split("\n")]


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
