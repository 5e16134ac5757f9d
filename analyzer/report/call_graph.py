"""The call graph, as text, JSON, DOT or PyCG's map."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from analyzer.datalog.core import Atom, Query, Var
from analyzer.project.analysis import Analysis
from analyzer.project.languages import PYTHON
from analyzer.project.rows import rows, select_names
from analyzer.proof.escaping import dot_string
from analyzer.report import overview
from analyzer.report.json_stream import json_report
from analyzer.report.style import Style, as_lines, place, two_columns
from analyzer.text import counted

MAX_LISTED_LINES = 6


@dataclass(frozen=True, slots=True)
class _Graph:
    """`functions` gives the place of each name that the analysed code defines. `focus` is what --function chose.

    The edges stay in the engine, and are read one caller at a time: there can be millions.
    """

    analysis: Analysis
    relation: str
    functions: dict[str, tuple[str, int]]
    focus: set[str] | None

    def ends(self, position: int) -> list[str]:
        """The callers for 0, and the callees for 1, of all the edges in the relation."""
        end = Var("end")
        edge = Atom(self.relation, (None, end) if position else (end, None))
        return [str(name) for (name,) in self.analysis.database.prepare(Query((end,), (edge,), {"end": "symbol"}))()]

    def callees(self, caller: str) -> list[str]:
        callees = [callee for _, callee in rows(self.analysis, self.relation, caller, ...)]
        return (
            callees if self.focus is None or caller in self.focus else [each for each in callees if each in self.focus]
        )

    def edges_by_caller(self) -> Iterator[tuple[str, list[str]]]:
        return ((caller, callees) for caller in self.ends(0) if (callees := self.callees(caller)))

    def connected(self) -> set[str]:
        if self.focus is None:
            return {*self.ends(0), *self.ends(1)}
        return {name for caller, callees in self.edges_by_caller() for name in (caller, *callees)}

    def nodes(self) -> list[str]:
        return sorted(self.connected().union(self.functions))


def call_graph_text(analysis: Analysis, globs: Sequence[str], style: Style) -> Iterator[str]:
    analysis.evaluate("function", "call_edge", "call_at", "summary.inner_edge", *overview.RELATIONS)
    return as_lines(_text_lines(analysis, _graph(analysis, "call_edge", globs), style))


def call_graph_json(analysis: Analysis, globs: Sequence[str], with_unresolved: bool) -> Iterator[str]:
    extra = overview.UNRESOLVED_RELATIONS if with_unresolved else ()
    analysis.evaluate("function", "call_edge", "call_at", *overview.RELATIONS, *extra)
    graph = _graph(analysis, "call_edge", globs)
    functions = ({"name": name, "file": file, "line": line} for name, (file, line) in graph.functions.items())
    edges = (
        {
            "caller": caller,
            "callee": callee,
            "external": callee not in graph.functions,
            "sites": [{"file": file, "line": line} for file, line in sites],
        }
        for caller, callees in _calls_by_caller(analysis, graph)
        for callee, sites in callees.items()
    )
    fields = {"summary": overview.summary_json(analysis), "functions": functions, "edges": edges}
    unresolved = {"unresolved": overview.unresolved_json(analysis)} if with_unresolved else {}
    return json_report(analysis.inventory.skipped, fields | unresolved)


def call_graph_dot(analysis: Analysis, globs: Sequence[str]) -> Iterator[str]:
    analysis.evaluate("function", "call_edge")
    return as_lines(_dot_lines(_graph(analysis, "call_edge", globs)))


def call_graph_pycg(analysis: Analysis, globs: Sequence[str]) -> Iterator[str]:
    relation = "pycg_edge" if analysis.language is PYTHON else "call_edge"
    analysis.evaluate("function", relation)
    return _pycg_pieces(_graph(analysis, relation, globs))


def _pycg_pieces(graph: _Graph) -> Iterator[str]:
    yield "{\n"
    for position, name in enumerate(graph.nodes()):
        separator = ",\n" if position else ""
        yield f"{separator} {json.dumps(name)}: {json.dumps(graph.callees(name))}"
    yield "\n}\n"


def _graph(analysis: Analysis, relation: str, globs: Sequence[str]) -> _Graph:
    places = sorted((name, file, line) for _, name, file, line in rows(analysis, "function"))
    # A name that is defined twice, such as a property and its setter, is placed at its first definition.
    functions = {name: next(group)[1:] for name, group in groupby(places, key=lambda each: each[0])}
    graph = _Graph(analysis, relation, functions, None)
    if not globs:
        return graph
    focus = select_names(analysis, [*functions, *graph.ends(1)], globs, "--function", "function")
    graph = replace(graph, focus=focus)
    shown = focus | graph.connected()
    return replace(graph, functions={name: at for name, at in functions.items() if name in shown})


def _calls_by_caller(analysis: Analysis, graph: _Graph) -> Iterator[tuple[str, dict[str, list[tuple[str, int]]]]]:
    for caller, callees in graph.edges_by_caller():
        sites: dict[str, list[tuple[str, int]]] = {callee: [] for callee in callees}
        for _, callee, file, line in rows(analysis, "call_at", caller, ..., ..., ...):
            if callee in sites:
                sites[callee].append((file, line))
        yield caller, sites


def _text_lines(analysis: Analysis, graph: _Graph, style: Style) -> Iterator[str]:
    for caller, callees in _calls_by_caller(analysis, graph):
        yield f"{style.name(caller)}  {style.faint(place(*graph.functions.get(caller, ('', 0))))}".rstrip()
        ordered = sorted(callees, key=lambda callee: callee not in graph.functions)
        yield from two_columns([(f"-> {callee}", _site_lines(callees[callee])) for callee in ordered], style)
    for name in sorted(graph.focus - graph.connected() if graph.focus else ()):
        yield f"{style.name(name)}  {style.faint('has no callers and makes no calls')}"
    if graph.focus or analysis.database.size(graph.relation):
        yield ""
    yield from overview.heading(analysis, style)
    size = analysis.database.size
    inner = size("summary.inner_edge")
    yield (
        f"  {counted(size('function'), 'function')}, with {counted(inner, 'edge')} among them"
        f" and {size('call_edge') - inner:,} to other code"
    )
    yield from overview.coverage(analysis)


def _site_lines(sites: list[tuple[str, int]]) -> str:
    sites = [site for site in sites if site[1]]
    lines = [str(line) for _, line in sites[:MAX_LISTED_LINES]] + ["…"] * (len(sites) > MAX_LISTED_LINES)
    return f"line{'s' * (len(sites) > 1)} {', '.join(lines)}" if sites else ""


def _dot_lines(graph: _Graph) -> Iterator[str]:
    yield "digraph calls {"
    yield "  rankdir=LR;"
    yield '  node [shape=box, fontname="sans-serif"];'
    for name in graph.nodes():
        if name in graph.functions:
            attributes = f"tooltip={dot_string(place(*graph.functions[name]))}"
        else:
            attributes = "style=dashed, color=gray50, fontcolor=gray40"
        yield f"  {dot_string(name)} [{attributes}{', penwidth=2' if name in (graph.focus or ()) else ''}];"
    for caller, callees in graph.edges_by_caller():
        yield from (f"  {dot_string(caller)} -> {dot_string(callee)};" for callee in callees)
    yield "}"
