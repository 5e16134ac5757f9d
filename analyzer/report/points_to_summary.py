"""The default report of `points-to`: one screen, whatever the size of the project."""

from __future__ import annotations

import shlex
from collections.abc import Iterator, Sequence

from analyzer.project.analysis import Analysis
from analyzer.project.languages import PYTHON
from analyzer.project.rows import rows
from analyzer.report import overview, variables
from analyzer.report.points_to import Question, display_order, variable_lines
from analyzer.report.style import Style, as_lines, inert, place, two_columns
from analyzer.report.variables import Object, Variable, object_of, select_variables, targets_of, variable_at
from analyzer.text import counted

MAX_TO_SHOW_ALL = 20
MAX_EXAMPLES = 8
# A width this close to one that was tried usually belongs to another view of the same merged set.
NEXT_WIDTH = 0.9
TYPES_WIDTH = 60
BANDS = ((0, 0, "none"), (1, 1, "one"), (2, 5, "2 to 5"), (6, 20, "6 to 20"), (21, 2**31, "more"))


def summary_text(analysis: Analysis, question: Question, style: Style) -> Iterator[str]:
    analysis.evaluate(*variables.RELATIONS, *overview.RELATIONS, "summary.spread", "summary.held")
    return as_lines(_lines(analysis, question, style))


def _lines(analysis: Analysis, question: Question, style: Style) -> Iterator[str]:
    spread: list[tuple[int, int]] = rows(analysis, "summary.spread")
    yield from overview.heading(analysis, style)
    yield from _counts(analysis, spread)
    yield from overview.coverage(analysis)
    is_small = analysis.database.size("summary.width") <= MAX_TO_SHOW_ALL
    shown = select_variables(analysis, (), with_temporaries=False) if is_small else _widest(analysis, spread)
    if not shown:
        return
    yield ""
    if question.why:
        yield from variable_lines(analysis, shown, question, style)
        return
    objects = {variable: [object_of(analysis, id) for id in targets_of(analysis, variable)] for variable in shown}
    if is_small:
        yield style.strong("Variables")
        width = max(len(variable.name) for variable in shown)
        lines = [
            (f"{each.name:{width}}  {_contents(analysis, objects[each])}", place(each.file, each.line))
            for each in shown
        ]
        yield from two_columns(lines, style)
    else:
        yield style.strong("Variables with the most objects, look-alikes left out")
        for variable in shown:
            yield f"  {style.name(variable.name)}  {style.faint(place(variable.file, variable.line))}"
            yield f"    {inert(_contents(analysis, objects[variable]))}"
    example = min(shown, key=lambda each: (all(held.kind != "instance" for held in objects[each]), len(each.name)))
    yield ""
    yield style.strong("To see more, add")
    yield from two_columns(_next_steps(analysis, example), style)


def _counts(analysis: Analysis, spread: Sequence[tuple[int, int]]) -> Iterator[str]:
    total, objects, facts = map(analysis.database.size, ("summary.width", "summary.held", "summary.holds"))
    yield f"  {counted(total, 'variable')}, {counted(objects, 'object')}, {counted(facts, 'points-to fact')}"
    if total > MAX_TO_SHOW_ALL:
        bands = [(name, sum(count for width, count in spread if low <= width <= high)) for low, high, name in BANDS]
        shares = (f"{name} {max(count / total, 0.001):.1%}" for name, count in bands if count)
        yield f"  objects per variable: {', '.join(shares)}"


def _widest(analysis: Analysis, spread: Sequence[tuple[int, int]]) -> list[Variable]:
    """Wide variables, none of which has most of its objects in one that is listed before it."""
    chosen: dict[Variable, set[str]] = {}
    for variable in _candidates(analysis, spread):
        objects = set(targets_of(analysis, variable))
        if all(other.name != variable.name and 2 * len(objects & its) <= len(objects) for other, its in chosen.items()):
            chosen[variable] = objects
            if len(chosen) == MAX_EXAMPLES:
                break
    return list(chosen)


def _candidates(analysis: Analysis, spread: Sequence[tuple[int, int]]) -> Iterator[Variable]:
    limit = float("inf")
    for width, count in reversed(spread):
        if 0 < width <= limit:
            limit = width * NEXT_WIDTH
            # Neighbours in name order tend to hold the same objects.
            spaced = rows(analysis, "summary.width", ..., ..., ..., width)[:: max(1, count // MAX_EXAMPLES)]
            yield from (variable_at(analysis, name, file, line) for name, file, line, _ in spaced)


def _contents(analysis: Analysis, objects: Sequence[Object]) -> str:
    ordered = sorted(objects, key=display_order)
    names = list(dict.fromkeys(_short_name(each) if analysis.language is PYTHON else each.type for each in ordered))
    if not names:
        return "nothing"
    fitting = 1
    while fitting < len(names) and len(", ".join(names[: fitting + 1])) <= TYPES_WIDTH:
        fitting += 1
    listed = ", ".join(names[:fitting] + ["…"] * (fitting < len(names)))
    return listed if len(objects) == 1 else f"{counted(len(objects), 'object')}: {listed}"


def _short_name(each: Object) -> str:
    if each.kind in ("instance", "constant"):
        return each.type.rpartition(".")[2]
    return f"{each.kind} {each.type if each.kind in ('module', 'external') else each.type.rpartition('.')[2]}"


def _next_steps(analysis: Analysis, example: Variable) -> list[tuple[str, str]]:
    scope = "".join(example.name.rpartition(analysis.language.separator)[:2]) or "@"
    steps = [
        (f"--var {shlex.quote(f'{scope}*')}", "variables and their objects"),
        (f"--var {shlex.quote(example.name)} --why", "with proofs"),
        ("--format json", "every variable"),
    ]
    return steps + [("--unresolved", "calls with no known target")] * overview.has_unresolved(analysis)
