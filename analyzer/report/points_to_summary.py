"""The default report of `points-to`: one screen, whatever the size of the project."""

from __future__ import annotations

import shlex
from collections import Counter
from collections.abc import Iterator, Sequence

from analyzer.project.analysis import Analysis
from analyzer.report import overview, variables
from analyzer.report.points_to import Question, display_order, variable_lines
from analyzer.report.rows import rows
from analyzer.report.style import Style, as_lines, counted, inert, place, two_columns
from analyzer.report.variables import Object, Variable, object_of, targets_of, variable_at

MAX_VARIABLES = 10
MAX_TYPES = 4
BANDS = ((0, 0, "none"), (1, 1, "one"), (2, 5, "2 to 5"), (6, 20, "6 to 20"), (21, 2**31, "more"))


def summary_text(analysis: Analysis, question: Question, style: Style) -> Iterator[str]:
    analysis.evaluate(*variables.RELATIONS, *overview.RELATIONS, "summary.spread", "summary.held")
    return as_lines(_lines(analysis, question, style))


def _lines(analysis: Analysis, question: Question, style: Style) -> Iterator[str]:
    spread: list[tuple[int, int]] = rows(analysis, "summary.spread")
    yield from overview.heading(analysis, style)
    yield from _counts(analysis, spread)
    yield overview.call_sites_line(analysis)
    widest = _widest(analysis, spread)
    if not widest:
        return
    yield ""
    yield style.strong("Variables that may point to the most objects")
    if question.why:
        yield from variable_lines(analysis, widest, question, style)
        return
    for variable in widest:
        objects = [object_of(analysis, id) for id in targets_of(analysis, variable)]
        yield f"  {style.name(variable.name)}  {style.faint(place(variable.file, variable.line))}"
        yield f"    {inert(_types(objects))}"
    yield ""
    yield style.strong("To see more, add")
    yield from two_columns(_next_steps(analysis, widest[0]), style)


def _counts(analysis: Analysis, spread: Sequence[tuple[int, int]]) -> Iterator[str]:
    size = analysis.database.size
    yield (
        f"  {counted(size('summary.width'), 'variable')}, {counted(size('summary.held'), 'object')},"
        f" {counted(size('summary.holds'), 'points-to fact')}"
    )
    total = size("summary.width")
    bands = [(name, sum(count for width, count in spread if low <= width <= high)) for low, high, name in BANDS]
    if total:
        yield "  objects per variable: " + ", ".join(f"{name} {count / total:.0%}" for name, count in bands if count)


def _widest(analysis: Analysis, spread: Sequence[tuple[int, int]]) -> list[Variable]:
    found: list[Variable] = []
    for width, _ in reversed(spread):
        if width and len(found) < MAX_VARIABLES:
            places = rows(analysis, "summary.width", ..., ..., ..., width)[: MAX_VARIABLES - len(found)]
            found += [variable_at(analysis, name, file, line) for name, file, line, _ in places]
    return found


def _types(objects: Sequence[Object]) -> str:
    names = Counter(each.type for each in sorted(objects, key=display_order))
    listed = ", ".join(list(names)[:MAX_TYPES])
    rest = f" and {len(names) - MAX_TYPES:,} more" if len(names) > MAX_TYPES else ""
    return f"{counted(len(objects), 'object')}: {listed}{rest}"


def _next_steps(analysis: Analysis, example: Variable) -> list[tuple[str, str]]:
    scope = example.name.rpartition(".")[0]
    steps = [
        (f"--var {shlex.quote(f'{scope}.*')}", "the objects of some variables"),
        (f"--var {shlex.quote(example.name)} --why", "with proofs"),
        ("--format json", "everything"),
    ]
    return steps + [("--unresolved", "the calls with no known target")] * overview.has_unresolved(analysis)
