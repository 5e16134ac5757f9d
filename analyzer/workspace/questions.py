"""What can be asked of a loaded project: each answer as rows, and in each of its formats."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, ClassVar, NamedTuple

from analyzer.datalog.core import Column
from analyzer.errors import AnalyzerError, a_type_of
from analyzer.project.rows import rows, select_names
from analyzer.report import call_graph, overview, points_to, variables
from analyzer.report.points_to_summary import summary_text
from analyzer.report.style import Style
from analyzer.workspace.projects import Loaded


class Rendering(NamedTuple):
    format: str
    style: Style
    warn: Callable[[str], None]
    why: bool = False
    full: bool = False
    unresolved: bool = False


@dataclass(frozen=True)
class Question(ABC):
    """It is about the names that match `globs`, or with none, about all."""

    FORMATS: ClassVar[Sequence[str]]
    COLUMNS: ClassVar[Sequence[Column]]
    HAS_PROOFS: ClassVar[bool] = False

    globs: Sequence[str] = ()

    def __post_init__(self) -> None:
        for glob in (each for each in self.globs if not isinstance(each, str)):
            raise AnalyzerError(f"a glob is a string, and each is an argument of its own, not {a_type_of(glob)}")

    def report(self, analysis: Loaded, how: Rendering) -> Iterator[str]:
        """In pieces, since it can be larger than memory."""
        check_format(how.format, self.FORMATS)
        if not how.unresolved or how.format == "json":
            return self._formatted(analysis, how)
        if how.format != "text" or self.globs or how.why:
            raise AnalyzerError("the unresolved calls are a report of their own; to have both, use the format json")
        return overview.unresolved_text(analysis, how.style)

    @abstractmethod
    def rows(self, analysis: Loaded) -> Iterator[tuple[Any, ...]]: ...

    @abstractmethod
    def _formatted(self, analysis: Loaded, how: Rendering) -> Iterator[str]: ...


def check_format(format: str, formats: Sequence[str]) -> None:
    if format not in formats:
        raise AnalyzerError(f"there is no format {format!r} here; the formats are {', '.join(formats)}")


def columns_named(*names: str) -> tuple[Column, ...]:
    return tuple(Column(name, "number" if name.endswith(("line", "column")) else "symbol") for name in names)


@dataclass(frozen=True)
class PointsTo(Question):
    FORMATS = ("text", "json", "sarif", "html")
    COLUMNS = columns_named("variable", "file", "line", "object", "kind", "type", "object_file", "object_line")
    HAS_PROOFS = True

    with_temporaries: bool = False

    def rows(self, analysis: Loaded) -> Iterator[tuple[Any, ...]]:
        object_of = cache(partial(variables.object_of, analysis))
        for variable in variables.select_variables(analysis, self.globs, self.with_temporaries):
            for held in variables.targets_of(analysis, variable):
                yield (variable.name, variable.file, variable.line, *object_of(held))

    def _formatted(self, analysis: Loaded, how: Rendering) -> Iterator[str]:
        question = points_to.Question(self.globs, self.with_temporaries, how.why, how.full)
        if how.format == "json":
            return points_to.points_to_json(analysis, question, how.unresolved)
        if how.format == "sarif":
            from analyzer.report.points_to_sarif import points_to_sarif

            return points_to_sarif(analysis, question, how.warn)
        if how.format == "html":
            from analyzer.report.browser_page import points_to_html

            return points_to_html(analysis, question)
        if self.globs or self.with_temporaries or how.full:
            return points_to.points_to_text(analysis, question, how.style)
        return summary_text(analysis, question, how.style)


class CallGraph(Question):
    FORMATS = ("text", "json", "html", "dot", "pycg")
    COLUMNS = columns_named("caller", "callee", "file", "line")

    def rows(self, analysis: Loaded) -> Iterator[tuple[Any, ...]]:
        edges = rows(analysis, "call_edge")
        if self.globs:
            names = [*(row[1] for row in rows(analysis, "function")), *(callee for _, callee in edges)]
            focus = select_names(analysis, names, self.globs, "--function", "function")
            edges = [edge for edge in edges if not focus.isdisjoint(edge)]
        sites = defaultdict(list)
        for row in rows(analysis, "call_at"):
            sites[row[:2]].append(row)
        return (row for edge in edges for row in sites.get(edge, [(*edge, "", 0)]))

    def _formatted(self, analysis: Loaded, how: Rendering) -> Iterator[str]:
        if how.why or how.full:
            raise AnalyzerError("`why` and `full` are for points-to; `explain` proves a `call_edge`")
        if how.format == "json":
            return call_graph.call_graph_json(analysis, self.globs, how.unresolved)
        if how.format == "html":
            from analyzer.report.browser_page import call_graph_html

            return call_graph_html(analysis, self.globs)
        if how.format == "text":
            return call_graph.call_graph_text(analysis, self.globs, how.style)
        graph = (call_graph.call_graph_dot if how.format == "dot" else call_graph.call_graph_pycg)(analysis, self.globs)
        # These formats have no summary in which to say that the graph is incomplete.
        if notice := overview.crowding_notice(analysis):
            how.warn(notice)
        return graph


class Types(Question):
    """For a project from `load_with_types`."""

    FORMATS = ("text", "json")
    COLUMNS = columns_named("name", "kind", "file", "line", "type")

    def rows(self, analysis: Loaded) -> Iterator[tuple[Any, ...]]:
        from analyzer.report.types import type_rows

        return type_rows(analysis, self.globs)

    def report(self, analysis: Loaded, how: Rendering) -> Iterator[str]:
        if how.why or how.full or how.unresolved:
            raise AnalyzerError("`why`, `full` and `unresolved` are not for types")
        return super().report(analysis, how)

    def _formatted(self, analysis: Loaded, how: Rendering) -> Iterator[str]:
        from analyzer.report.types import types_json, types_text

        return types_json(analysis, self.globs) if how.format == "json" else types_text(analysis, self.globs, how.style)
