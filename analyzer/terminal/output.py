"""Writes results: decorated for a terminal, and as plain bytes for anything else."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, TextIO

from analyzer.files import encoded, may_reach_terminal, open_output
from analyzer.report.style import Style
from analyzer.terminal.progress import StatusLine, is_terminal, screen_cleared

if TYPE_CHECKING:
    from analyzer.terminal.drawing import Drawing

# rich lays out about a thousand lines a second, and nobody reads more than this on a screen.
MOST_DRAWN_LINES = 500
_HELD_BYTES = 8192


def style_for(output: Path | None) -> Style:
    return Style(has_colour=output is None and is_terminal(sys.stdout) and not os.environ.get("NO_COLOR"))


def drawing_for(stream: TextIO | None, lines: int = 0) -> Drawing | None:
    """None if text of so many lines should stay plain."""
    if stream is None or not is_terminal(stream) or lines > MOST_DRAWN_LINES:
        return None
    from analyzer.terminal.drawing import Drawing

    return Drawing(stream)


def as_tree(proof: str) -> str:
    """A proof, for standard output."""
    drawing = drawing_for(sys.stdout, proof.count("\n"))
    return "\n".join(drawing.tree(proof)) if drawing else proof


def write_report(path: Path | None, pieces: Iterable[str]) -> None:
    """To a file, whole or not at all, or for None to standard output."""
    with open_output(path) as file:
        write_shared(file, encoded(pieces))


def write_shared(file: BinaryIO, pieces: Iterable[bytes]) -> None:
    """Where the text may meet the status line, it goes out in whole lines, while that is away."""
    if StatusLine.current is None or not may_reach_terminal(file):
        file.writelines(pieces)
        return
    held = bytearray()

    def send(end: int) -> None:
        lines = held[:end]
        del held[:end]
        if lines:
            with screen_cleared():
                file.write(lines)
                file.flush()

    try:
        for piece in pieces:
            held += piece
            if len(held) >= _HELD_BYTES and b"\n" in piece:
                send(held.rfind(b"\n") + 1)
    finally:
        send(len(held))
