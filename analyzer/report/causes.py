"""Why a variable or a callee has no known value. The rules trace that only for a report that prints it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from analyzer.project.analysis import Analysis
from analyzer.project.rows import rows
from analyzer.report.style import place
from analyzer.report.variables import Variable


class Cause(NamedTuple):
    kind: str
    text: str
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.text} ({place(self.file, self.line)})" if self.file else self.text


def empty_causes(analysis: Analysis, chosen: Sequence[Variable], with_temporaries: bool) -> dict[Variable, Cause]:
    """A cause for each of them that is empty, if the language's rules give causes."""
    if "empty_because" not in analysis.program.relations:
        return {}
    relations = ["empty_variable", *(["empty_temporary"] if with_temporaries else [])]
    analysis.evaluate(*relations)
    ids = {id for relation in relations for (id,) in rows(analysis, relation)}
    empty = [variable for variable in chosen if ids.issuperset(variable.ids)]
    if empty:
        analysis.evaluate("empty_because")
    return {each: Cause(*rows(analysis, "empty_because", each.ids[0], ..., ..., ..., ...)[0][1:]) for each in empty}
