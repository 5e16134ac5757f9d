"""Points-to sets and the call graph: rows for a program, and each format of the commands."""

from __future__ import annotations

import warnings
from abc import abstractmethod
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from functools import cache, cached_property, partial
from typing import ClassVar, NamedTuple, TypeAlias

from analyzer.datalog.core import Column
from analyzer.embedding.tables import ListedTable, Row, Table
from analyzer.errors import AnalyzerError, a_type_of
from analyzer.project.analysis import Analysis
from analyzer.project.rows import rows, select_names
from analyzer.report import call_graph, overview, points_to, variables
from analyzer.report.points_to_summary import summary_text
from analyzer.report.style import Style

# Gives the analysis to one thread. The argument says whether proofs are needed.
Reading: TypeAlias = Callable[[bool], AbstractContextManager[Analysis]]


class Rendering(NamedTuple):
    format: str
    style: Style
    warn: Callable[[str], None]
    why: bool = False
    full: bool = False
    unresolved: bool = False


class Report(Table):
    """A result of an analysis. Its rows are found when they are first read."""

    _FORMATS: ClassVar[Sequence[str]]
    _COLUMNS: ClassVar[Sequence[Column]]

    def __init__(self, reading: Reading, globs: Sequence[str]) -> None:
        for glob in (each for each in globs if not isinstance(each, str)):
            raise AnalyzerError(f"a glob is a string, and each is an argument of its own, not {a_type_of(glob)}")
        self._reading = reading
        self._globs = globs

    def render(self, format: str = "text", *, why: bool = False, full: bool = False, unresolved: bool = False) -> str:
        """What the command of the same name prints with `--format` and these flags."""
        if format not in self._FORMATS:
            raise AnalyzerError(f"there is no format {format!r} here; the formats are {', '.join(self._FORMATS)}")
        notices: list[str] = []
        with self._reading(why) as analysis:
            text = "".join(self._report(analysis, Rendering(format, Style(), notices.append, why, full, unresolved)))
        for notice in notices:
            warnings.warn(notice, stacklevel=2)
        return text

    def _stream(self, how: Rendering) -> Iterator[str]:
        """For a command, which has one thread, and whose report can be larger than memory."""
        with self._reading(how.why) as analysis:
            return self._report(analysis, how)

    def _report(self, analysis: Analysis, how: Rendering) -> Iterator[str]:
        if not how.unresolved or how.format == "json":
            return self._formatted(analysis, how)
        if how.format != "text" or self._globs or how.why:
            raise AnalyzerError("the unresolved calls are a report of their own; to have both, use the format json")
        return overview.unresolved_text(analysis, how.style)

    @abstractmethod
    def _formatted(self, analysis: Analysis, how: Rendering) -> Iterator[str]: ...

    @abstractmethod
    def _rows(self, analysis: Analysis) -> Iterator[Row]: ...

    @cached_property
    def _listed(self) -> ListedTable:
        with self._reading(False) as analysis:
            return ListedTable(self._COLUMNS, list(self._rows(analysis)))

    @property
    def _columns(self) -> Sequence[Column]:
        return self._COLUMNS

    def __contains__(self, row: object) -> bool:
        return row in self._listed

    def __iter__(self) -> Iterator[Row]:
        return iter(self._listed)

    def __len__(self) -> int:
        return len(self._listed)


def _named(*names: str) -> tuple[Column, ...]:
    return tuple(Column(name, "number" if name.endswith("line") else "symbol") for name in names)


class PointsTo(Report):
    _FORMATS = ("text", "json", "sarif", "html")
    _COLUMNS = _named("variable", "file", "line", "object", "kind", "type", "object_file", "object_line")

    def __init__(self, reading: Reading, globs: Sequence[str], with_temporaries: bool) -> None:
        super().__init__(reading, globs)
        self._with_temporaries = with_temporaries

    def _rows(self, analysis: Analysis) -> Iterator[Row]:
        object_of = cache(partial(variables.object_of, analysis))
        for variable in variables.select_variables(analysis, self._globs, self._with_temporaries):
            for held in variables.targets_of(analysis, variable):
                yield (variable.name, variable.file, variable.line, *object_of(held))

    def _formatted(self, analysis: Analysis, how: Rendering) -> Iterator[str]:
        question = points_to.Question(self._globs, self._with_temporaries, how.why, how.full)
        if how.format == "json":
            return points_to.points_to_json(analysis, question, how.unresolved)
        if how.format == "sarif":
            from analyzer.report.points_to_sarif import points_to_sarif

            return points_to_sarif(analysis, question, how.warn)
        if how.format == "html":
            from analyzer.report.browser_page import points_to_html

            return points_to_html(analysis, question)
        if self._globs or self._with_temporaries or how.full:
            return points_to.points_to_text(analysis, question, how.style)
        return summary_text(analysis, question, how.style)


class CallGraph(Report):
    _FORMATS = ("text", "json", "html", "dot", "pycg")
    _COLUMNS = _named("caller", "callee", "file", "line")

    def _rows(self, analysis: Analysis) -> Iterator[Row]:
        edges = rows(analysis, "call_edge")
        if self._globs:
            names = [*(row[1] for row in rows(analysis, "function")), *(callee for _, callee in edges)]
            focus = select_names(analysis, names, self._globs, "--function", "function")
            edges = [edge for edge in edges if not focus.isdisjoint(edge)]
        sites = defaultdict(list)
        for row in rows(analysis, "call_at"):
            sites[row[:2]].append(row)
        return (row for edge in edges for row in sites.get(edge, [(*edge, "", 0)]))

    def _formatted(self, analysis: Analysis, how: Rendering) -> Iterator[str]:
        if how.why or how.full:
            raise AnalyzerError("`why` and `full` are for points-to; `explain` proves a `call_edge`")
        if how.format == "json":
            return call_graph.call_graph_json(analysis, self._globs, how.unresolved)
        if how.format == "html":
            from analyzer.report.browser_page import call_graph_html

            return call_graph_html(analysis, self._globs)
        if how.format == "text":
            return call_graph.call_graph_text(analysis, self._globs, how.style)
        graph = (call_graph.call_graph_dot if how.format == "dot" else call_graph.call_graph_pycg)(
            analysis, self._globs
        )
        # These formats have no summary in which to say that the graph is incomplete.
        if notice := overview.crowding_notice(analysis):
            how.warn(notice)
        return graph
