"""What the analysing commands share: progress, warnings, and writing the report."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.progress import Deadline
from analyzer.project.job import Job
from analyzer.terminal.messages import discard, print_warning
from analyzer.terminal.output import style_for, write_report
from analyzer.terminal.progress import StatusLine
from analyzer.workspace.projects import Loaded, refuse_replacing_input, warn_of_skipped

if TYPE_CHECKING:
    from analyzer.workspace.questions import Question

Load = Callable[[Job], AbstractContextManager[Loaded]]


def load_and_report(job: Job, load: Load, report: Callable[[Loaded], Iterable[str]], output: Path | None) -> None:
    with StatusLine() as status, load(replace(job, show_progress=status)) as loaded:
        try:
            refuse_replacing_input(output, job, loaded.inventory)
            write_report(output, status.writing(_within(job.deadline, report(loaded))))
        finally:
            # Even on an error: a skipped file may be why a variable or a fact was not found.
            status.stop()
            warn_of_skipped(loaded.inventory, print_warning)


def answer(job: Job, load: Load, question: Question, format_: str, output: Path | None, **flags: bool) -> None:
    from analyzer.workspace.questions import Rendering

    notices: list[str] = []
    how = Rendering(format_, style_for(output), notices.append, **flags)
    load_and_report(job, load, lambda loaded: question.report(loaded, how), output)
    for notice in notices:
        print_warning(notice)


def write_verdict(output: Path | None, pieces: Iterable[str]) -> None:
    """A reader such as `head` may leave early, which must not turn a failure into a pass."""
    try:
        write_report(output, pieces)
    except BrokenPipeError:
        discard(sys.stdout)


def _within(deadline: Deadline, pieces: Iterable[str]) -> Iterator[str]:
    for piece in pieces:
        deadline.remaining("writing the report")
        yield piece
