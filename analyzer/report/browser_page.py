"""The call graph as a page to browse, and for `points-to`, each function's variables with it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence

from analyzer.check.proofs import Narrator
from analyzer.project.analysis import Analysis
from analyzer.project.excerpts import SourceFiles
from analyzer.project.rows import rows, select_names
from analyzer.proof.steps import Fact
from analyzer.report import overview, variables
from analyzer.report.page import page, shown_line, tree_json
from analyzer.report.points_to import Question, display_order
from analyzer.report.style import Style, inert
from analyzer.report.variables import Variable, object_of, select_variables, targets_of

MAX_SOURCE_BYTES = 30 * 2**20
GLOBALS = "(globals)"


def call_graph_html(analysis: Analysis, globs: Sequence[str]) -> Iterator[str]:
    places, calls = _graph(analysis)
    if globs:
        focus = select_names(analysis, {*places, *(callee for _, callee in calls)}, globs, "--function", "function")
        calls = {edge: lines for edge, lines in calls.items() if not focus.isdisjoint(edge)}
        shown = focus.union(*calls)
        places = {name: place for name, place in places.items() if name in shown}
    names = sorted(set(places).union(*calls))
    return page("analyze call-graph", "browser.js", _page_data(analysis, "call-graph", names, places, calls))


def points_to_html(analysis: Analysis, question: Question) -> Iterator[str]:
    analysis.evaluate(*variables.RELATIONS, *(["temporary"] if question.with_temporaries else []))
    chosen = select_variables(analysis, question.globs, question.with_temporaries)
    places, calls = _graph(analysis)
    owners = [_owner(variable.name, places) for variable in chosen]
    names = sorted(set(places).union(owners, *calls))
    numbers = {name: number for number, name in enumerate(names)}
    narrator = Narrator(analysis) if question.why else None
    # Few sets are distinct, so each is written once.
    sets: dict[tuple[str, ...], int] = {}
    objects: dict[str, int] = {}

    def variable_item(variable: Variable, owner: str) -> list[object]:
        targets = targets_of(analysis, variable)
        name = variable.name.removeprefix(owner)[1:] if variable.name.startswith(owner) else variable.name
        item: list[object] = [
            numbers[owner],
            inert(name or variable.name),
            variable.line,
            sets.setdefault(tuple(targets), len(sets)),
        ]
        if narrator:
            proofs = {
                objects.setdefault(held, len(objects)): Fact("points_to", (id, held)) for held, id in targets.items()
            }
            item.append({number: tree_json(narrator.explain(fact).tree()) for number, fact in proofs.items()})
        return item

    def set_items() -> Iterator[list[int]]:
        yield from ([objects.setdefault(held, len(objects)) for held in members] for members in sets)

    def object_items() -> Iterator[list[object]]:
        found = [object_of(analysis, id) for id in objects]
        ranks = {each.id: rank for rank, each in enumerate(sorted(found, key=display_order))}
        yield from ([each.kind, inert(each.type), each.file, each.line, ranks[each.id]] for each in found)

    data = _page_data(analysis, "points-to", names, places, calls)
    data |= {"variables": map(variable_item, chosen, owners), "sets": set_items(), "objects": object_items()}
    return page("analyze points-to", "browser.js", data)


def _graph(analysis: Analysis) -> tuple[dict[str, tuple[str, int]], dict[tuple[str, str], list[int]]]:
    """Where each function is first defined, and the lines of each caller's calls to each callee."""
    analysis.evaluate("function", "call_at", *overview.RELATIONS)
    places = {
        name: (file, line) for name, file, line in sorted((row[1:] for row in rows(analysis, "function")), reverse=True)
    }
    calls = defaultdict(list)
    for caller, callee, _, line in rows(analysis, "call_at"):
        calls[caller, callee].append(line)
    return places, calls


def _page_data(
    analysis: Analysis,
    command: str,
    names: Sequence[str],
    places: Mapping[str, tuple[str, int]],
    calls: Mapping[tuple[str, str], Sequence[int]],
) -> dict[str, object]:
    numbers = {name: number for number, name in enumerate(names)}
    callees = defaultdict(list)
    for (caller, callee), lines in calls.items():
        callees[caller].append([numbers[callee], *lines])
    title, *notices = [*overview.heading(analysis, Style()), *overview.coverage(analysis)]
    return {
        "command": command,
        "summary": title,
        "notices": [notice.strip() for notice in notices],
        "functions": ([inert(name), *places.get(name, ("", 0)), callees[name]] for name in names),
        "sources": _sources(analysis, sorted({file for file, _ in places.values()})),
    }


def _sources(analysis: Analysis, files: Sequence[str]) -> Iterator[object]:
    sources, room = SourceFiles.of(analysis), MAX_SOURCE_BYTES
    for file in files:
        lines = sources.lines(file)
        if lines and (size := sum(map(len, lines))) <= room:
            room -= size
            yield [file, list(map(shown_line, lines))]


def _owner(variable: str, functions: Container[str]) -> str:
    """The innermost function whose name starts the variable's."""
    for end in range(len(variable) - 1, 0, -1):
        if variable[end] in ".:" and variable[:end] in functions:
            return variable[:end]
    return GLOBALS
