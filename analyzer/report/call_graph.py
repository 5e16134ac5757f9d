"""The call graph, as text, JSON, DOT or PyCG's map."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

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
    """`functions` gives the place of each name that the analysed code defines. `focus` is what --function chose."""

    functions: dict[str, tuple[str, int]]
    edges: list[tuple[str, str]]
    focus: set[str] | None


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
    graph = _graph(analysis, relation, globs)
    callees: dict[str, list[str]] = {name: [] for name in _nodes(graph)}
    for caller, callee in graph.edges:
        callees[caller].append(callee)
    entries = (f" {json.dumps(name)}: {json.dumps(called)}" for name, called in callees.items())
    return iter(["{\n", ",\n".join(entries), "\n}\n"])


def _graph(analysis: Analysis, relation: str, globs: Sequence[str]) -> _Graph:
    places = sorted((name, file, line) for _, name, file, line in rows(analysis, "function"))
    # A name that is defined twice, such as a property and its setter, is placed at its first definition.
    functions = {name: next(group)[1:] for name, group in groupby(places, key=lambda each: each[0])}
    edges: list[tuple[str, str]] = rows(analysis, relation)
    if not globs:
        return _Graph(functions, edges, None)
    focus = select_names(analysis, [*functions, *(callee for _, callee in edges)], globs, "--function", "function")
    edges = [edge for edge in edges if not focus.isdisjoint(edge)]
    shown = focus.union(*edges)
    return _Graph({name: at for name, at in functions.items() if name in shown}, edges, focus)


def _nodes(graph: _Graph) -> list[str]:
    return sorted(set(graph.functions).union(*graph.edges))


def _calls_by_caller(analysis: Analysis, graph: _Graph) -> Iterator[tuple[str, dict[str, list[tuple[str, int]]]]]:
    for caller, edges in groupby(graph.edges, key=lambda edge: edge[0]):
        sites: dict[str, list[tuple[str, int]]] = {callee: [] for _, callee in edges}
        for _, callee, file, line in rows(analysis, "call_at", caller, ..., ..., ...):
            if callee in sites:
                sites[callee].append((file, line))
        yield caller, sites


def _text_lines(analysis: Analysis, graph: _Graph, style: Style) -> Iterator[str]:
    for caller, callees in _calls_by_caller(analysis, graph):
        yield f"{style.name(caller)}  {style.faint(place(*graph.functions.get(caller, ('', 0))))}".rstrip()
        ordered = sorted(callees, key=lambda callee: callee not in graph.functions)
        yield from two_columns([(f"-> {callee}", _site_lines(callees[callee])) for callee in ordered], style)
    for name in sorted((graph.focus or set()).difference(*graph.edges)):
        yield f"{style.name(name)}  {style.faint('has no callers and makes no calls')}"
    if graph.edges or graph.focus:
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
    for name in _nodes(graph):
        if name in graph.functions:
            attributes = f"tooltip={dot_string(place(*graph.functions[name]))}"
        else:
            attributes = "style=dashed, color=gray50, fontcolor=gray40"
        yield f"  {dot_string(name)} [{attributes}{', penwidth=2' if name in (graph.focus or ()) else ''}];"
    yield from (f"  {dot_string(caller)} -> {dot_string(callee)};" for caller, callee in graph.edges)
    yield "}"
