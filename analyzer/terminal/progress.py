"""A status line on a terminal. Anywhere else, nothing is shown."""

from __future__ import annotations

import os
import sys
import threading
import time
from typing import Self

SECONDS_BEFORE_SHOWING = 0.3
SECONDS_PER_FRAME = 0.1
BAR_WIDTH = 20
CLEAR_LINE = "\r\x1b[K"


class StatusLine:
    """Redrawn by a thread, so that the clock runs while the engine does. A quick job never shows it."""

    def __init__(self) -> None:
        self._text = ""
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._draw_until_stopped, daemon=True)

    def __enter__(self) -> Self:
        if sys.stderr is not None and sys.stderr.isatty() and os.environ.get("TERM") != "dumb":
            self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def __call__(self, activity: str, done: int = 0, total: int | None = None, detail: object = "") -> None:
        if total:
            filled = BAR_WIDTH * done // total
            activity += f" [{'=' * filled:{BAR_WIDTH}}] {100 * done // total}%"
        self._text = activity

    def stop(self) -> None:
        self._stopped.set()
        if self._thread.is_alive():
            self._thread.join()

    def _draw_until_stopped(self) -> None:
        start = time.monotonic()
        if self._stopped.wait(SECONDS_BEFORE_SHOWING):
            return
        while not self._stopped.is_set():
            line = f"{time.monotonic() - start:4.1f} s  {self._text}"
            # A line that wrapped could not be cleared.
            columns = os.get_terminal_size(sys.stderr.fileno()).columns or len(line) + 1
            print(CLEAR_LINE + line[: columns - 1], end="", file=sys.stderr, flush=True)
            self._stopped.wait(SECONDS_PER_FRAME)
        print(CLEAR_LINE, end="", file=sys.stderr, flush=True)
