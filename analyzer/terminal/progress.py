"""A status line on a terminal. Anywhere else, nothing is shown."""

from __future__ import annotations

import os
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from typing import ClassVar, Self, TextIO, TypeVar

from analyzer.progress import Detail
from analyzer.text import counted

SECONDS_BEFORE_SHOWING = 0.3
SECONDS_PER_FRAME = 0.1
CLEAR_LINE = "\r\x1b[K"

_Piece = TypeVar("_Piece", str, bytes)


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty() and os.environ.get("TERM") != "dumb"


class StatusLine:
    """Redrawn by a thread, so that the clock runs while the engine does.

    It is drawn only when nothing has been printed for a moment, so a quick job never shows it, nor loads rich.
    """

    # The one that has the screen.
    current: ClassVar[StatusLine | None] = None

    def __init__(self) -> None:
        self._state: tuple[str, int, int | None, Detail] = ("", 0, None, "")
        self._screen = threading.RLock()
        self._is_drawn = False
        self._start = self._last_printed = time.monotonic()
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._draw_until_stopped, daemon=True)

    def __enter__(self) -> Self:
        if is_terminal(sys.stderr) and StatusLine.current is None:
            StatusLine.current = self
            self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def __call__(self, activity: str, done: int = 0, total: int | None = None, detail: Detail = "") -> None:
        self._state = activity, done, total, detail
        if not activity:
            with self._screen:
                self._clear()

    def stop(self) -> None:
        self._stopped.set()
        if StatusLine.current is self:
            StatusLine.current = None
            self._thread.join()

    def writing(self, pieces: Iterable[_Piece]) -> Iterable[_Piece]:
        """The same pieces, whose lines are counted as they are taken."""
        return self._counting(pieces) if StatusLine.current is self else pieces

    @contextmanager
    def cleared(self) -> Iterator[None]:
        with self._screen:
            self._clear()
            try:
                yield
            finally:
                self._last_printed = time.monotonic()

    def _counting(self, pieces: Iterable[_Piece]) -> Iterator[_Piece]:
        lines = 0
        state = self._state = ("Writing the report", 0, None, lambda: counted(lines, "line") if lines else "")
        for piece in pieces:
            # Making a piece may have meant more analysis.
            self._state = state
            lines += piece.count("\n") if isinstance(piece, str) else piece.count(b"\n")
            yield piece

    def _clear(self) -> None:
        if self._is_drawn:
            self._is_drawn = False
            print(CLEAR_LINE, end="", file=sys.stderr, flush=True)

    def _draw_until_stopped(self) -> None:
        if self._stopped.wait(SECONDS_BEFORE_SHOWING):
            return
        from analyzer.terminal.drawing import Drawing

        # A terminal that has gone away is no reason to stop the job.
        with suppress(OSError):
            drawing = Drawing(sys.stderr)
            while not self._stopped.is_set():
                with self._screen:
                    now, (activity, done, total, detail) = time.monotonic(), self._state
                    if activity and now - self._last_printed >= SECONDS_BEFORE_SHOWING:
                        counts = detail() if callable(detail) else detail
                        line = drawing.status(now - self._start, activity, done, total, counts)
                        print(CLEAR_LINE + line, end="", file=sys.stderr, flush=True)
                        self._is_drawn = True
                self._stopped.wait(SECONDS_PER_FRAME)
            with self._screen:
                self._clear()


def screen_cleared() -> AbstractContextManager[None]:
    """Keeps the status line away while something else is printed."""
    return StatusLine.current.cleared() if StatusLine.current else nullcontext()
