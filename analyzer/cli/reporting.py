"""What the analysing commands share: progress, warnings, and writing the report."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.cli import drop_pending_output
from analyzer.files import refuse_replacing, write_text
from analyzer.progress import Deadline
from analyzer.project.analysis import analyse
from analyzer.project.inventory import Inventory
from analyzer.project.job import Job, Settings
from analyzer.report.style import Style
from analyzer.terminal.messages import print_warning
from analyzer.terminal.progress import StatusLine

if TYPE_CHECKING:
    from analyzer import Analysis

Report = Callable[["Analysis"], Iterable[str]]


def analyse_and_report(job: Job, settings: Settings, report: Report, output: Path | None, proofs: bool = False) -> None:
    with StatusLine() as status, analyse(replace(job, show_progress=status), settings, proofs=proofs) as loaded:
        from analyzer.embedding.analysis import Analysis

        analysis = Analysis(loaded, proofs=proofs)
        try:
            refuse_replacing(output, files_read(job, loaded.inventory))
            pieces = report(analysis)
            may_reach_terminal = output is None or (output.exists() and not output.is_file())
            if may_reach_terminal:
                status.stop()
            write_text(output, _within(job.deadline, pieces))
        finally:
            # Even on an error: a skipped file may be why a variable or a fact was not found.
            status.stop()
            warn_of_skipped(loaded.inventory)


def files_read(job: Job, inventory: Inventory) -> list[Path | None]:
    return [*inventory.files.values(), *job.models, *job.ir.signatures, job.ir.compile_commands]


def warn_of_skipped(inventory: Inventory) -> None:
    for skipped in inventory.skipped:
        print_warning(f"skipped {skipped}")


def write_verdict(output: Path | None, pieces: Iterable[str]) -> None:
    """A reader such as `head` may leave early, which must not turn a failure into a pass."""
    try:
        write_text(output, pieces)
    except BrokenPipeError:
        drop_pending_output()


def style_for(output: Path | None) -> Style:
    is_terminal = output is None and sys.stdout is not None and sys.stdout.isatty()
    return Style(has_colour=is_terminal and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb")


def _within(deadline: Deadline, pieces: Iterable[str]) -> Iterator[str]:
    for piece in pieces:
        deadline.remaining("writing the report")
        yield piece
