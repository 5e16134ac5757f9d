"""The answer to a question about a project: rows for a program, and each format of the commands."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from functools import cached_property
from typing import TypeAlias

from analyzer.datalog.core import Column
from analyzer.embedding.tables import ListedTable, Row, Table
from analyzer.report.style import Style
from analyzer.workspace.projects import Loaded
from analyzer.workspace.questions import Question, Rendering

# Gives the analysis to one thread. The argument says whether proofs are needed.
Reading: TypeAlias = Callable[[bool], AbstractContextManager[Loaded]]


class Report(Table):
    """A result of an analysis. Its rows are found when they are first read."""

    def __init__(self, reading: Reading, question: Question) -> None:
        self._reading = reading
        self._question = question

    def render(self, format: str = "text", *, why: bool = False, full: bool = False, unresolved: bool = False) -> str:
        """What the command of the same name prints with `--format` and these flags."""
        notices: list[str] = []
        how = Rendering(format, Style(), notices.append, why, full, unresolved)
        with self._reading(why and self._question.HAS_PROOFS) as analysis:
            text = "".join(self._question.report(analysis, how))
        for notice in notices:
            warnings.warn(notice, stacklevel=2)
        return text

    @cached_property
    def _listed(self) -> ListedTable:
        with self._reading(False) as analysis:
            return ListedTable(self._columns, list(self._question.rows(analysis)))

    @property
    def _columns(self) -> Sequence[Column]:
        return self._question.COLUMNS

    def __contains__(self, row: object) -> bool:
        return row in self._listed

    def __iter__(self) -> Iterator[Row]:
        return iter(self._listed)

    def __len__(self) -> int:
        return len(self._listed)
