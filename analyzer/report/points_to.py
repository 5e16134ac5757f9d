"""What the chosen variables may point to and why, as text or JSON."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import groupby
from typing import TYPE_CHECKING

from analyzer.project.analysis import Analysis
from analyzer.project.rows import rows
from analyzer.report import overview, variables
from analyzer.report.causes import Cause, empty_causes
from analyzer.report.json_stream import json_report
from analyzer.report.style import Style, as_lines, place, two_columns
from analyzer.report.variables import Object, Variable, object_of, select_variables, targets_of
from analyzer.text import counted

if TYPE_CHECKING:
    from analyzer.proof.explain import Explainer

MAX_LINES_PER_VARIABLE = 30
MAX_PROOFS_PER_VARIABLE = 3
MAX_PROOFS = 30
# The type of the object that stands for those that a variable has no room to list. It comes first, so no cut hides it.
TOO_MANY = "<too many values>"
# The analysed code's own objects say the most, so they come first.
KIND_ORDER = ("instance", "heap", "stack", "global", "function", "method", "class", "module", "constant", "external")


@dataclass(frozen=True, slots=True)
class Question:
    globs: Sequence[str] = ()
    with_temporaries: bool = False
    why: bool = False
    full: bool = False


def points_to_text(analysis: Analysis, question: Question, style: Style) -> Iterator[str]:
    return as_lines(variable_lines(analysis, _chosen(analysis, question), question, style))


def points_to_json(analysis: Analysis, question: Question, with_unresolved: bool) -> Iterator[str]:
    analysis.evaluate(*overview.RELATIONS, *(overview.UNRESOLVED_RELATIONS if with_unresolved else ()))
    chosen = _chosen(analysis, question)
    explainer = _explainer(analysis) if question.why else None
    causes = empty_causes(analysis, chosen, question.with_temporaries)
    mentioned: set[str] = set()

    def variable_items() -> Iterator[dict[str, object]]:
        for variable in chosen:
            targets = targets_of(analysis, variable)
            mentioned.update(targets)
            item = {"name": variable.name, "file": variable.file, "line": variable.line, "points_to": list(targets)}
            if variable in causes:
                item["empty_because"] = causes[variable]._asdict()
            if explainer:
                item["why"] = {held: explainer.json("points_to", (id, held)) for held, id in targets.items()}
            yield item

    def object_items() -> Iterator[dict[str, object]]:
        summaries = {id: _summarised(analysis, id) for id in mentioned if object_of(analysis, id).type == TOO_MANY}
        for id in sorted(mentioned.union(*summaries.values())):
            yield object_of(analysis, id)._asdict() | ({"stands_for": summaries[id]} if id in summaries else {})

    fields = {"summary": overview.summary_json(analysis), "variables": variable_items(), "objects": object_items()}
    unresolved = {"unresolved": overview.unresolved_json(analysis)} if with_unresolved else {}
    return json_report(analysis.inventory.skipped, fields | unresolved)


def variable_lines(analysis: Analysis, chosen: Sequence[Variable], question: Question, style: Style) -> Iterator[str]:
    # Causes are traced before the first line is written.
    causes = empty_causes(analysis, chosen, question.with_temporaries)
    return _variable_lines(analysis, chosen, causes, question, style)


def _variable_lines(
    analysis: Analysis, chosen: Sequence[Variable], causes: Mapping[Variable, Cause], question: Question, style: Style
) -> Iterator[str]:
    explainer = _explainer(analysis) if question.why else None
    lookup = cache(partial(object_of, analysis))
    facts = proofs = 0
    for position, variable in enumerate(chosen):
        targets = targets_of(analysis, variable)
        objects = sorted(map(lookup, targets), key=display_order)
        facts += len(objects)
        if position:
            yield ""
        yield f"{style.name(variable.name)}  {style.faint(place(variable.file, variable.line))}"
        if not objects:
            yield style.faint(f"  no known value: {causes[variable]}" if variable in causes else "  no known value")
        yield from _object_lines(objects, question.full, style)
        if explainer:
            proved = objects if question.full else objects[: min(MAX_PROOFS_PER_VARIABLE, MAX_PROOFS - proofs)]
            proofs += len(proved)
            for each in proved:
                yield ""
                yield explainer.text("points_to", (targets[each.id], each.id), full=question.full)
    if explainer and proofs < facts:
        yield ""
        yield style.faint(f"{proofs:,} of {facts:,} facts explained; --full explains them all")


def display_order(each: Object) -> tuple[object, ...]:
    rank = KIND_ORDER.index(each.kind) if each.kind in KIND_ORDER else len(KIND_ORDER)
    return (each.type != TOO_MANY, rank, each.type.startswith("builtins."), each.type, each.file, each.line, each.id)


def _summarised(analysis: Analysis, summary: str) -> list[str]:
    return [id for _, id in rows(analysis, "stands_for_object", summary, ...)]


def _chosen(analysis: Analysis, question: Question) -> list[Variable]:
    analysis.evaluate(*variables.RELATIONS, *(["temporary"] if question.with_temporaries else []))
    return select_variables(analysis, question.globs, question.with_temporaries)


def _object_lines(objects: Sequence[Object], full: bool, style: Style) -> Iterator[str]:
    """A long list has a line for each type instead of each object."""
    is_long = len(objects) > MAX_LINES_PER_VARIABLE and not full
    groups = [list(same) for _, same in groupby(objects, lambda each: (each.kind, each.type) if is_long else each.id)]
    listed = groups[:MAX_LINES_PER_VARIABLE] if is_long else groups
    width = max((len(first.kind) for first, *_ in listed), default=0)
    yield from two_columns([(f"{same[0].kind:{width}}  {same[0].type}", _places(same)) for same in listed], style)
    if is_long:
        unlisted = f"and {counted(len(groups) - len(listed), 'more type')}: " if len(listed) < len(groups) else ""
        yield style.faint(f"  … {unlisted}{len(objects):,} objects in all, which --full lists")


def _places(objects: Sequence[Object]) -> str:
    first = place(objects[0].file, objects[0].line)
    return first if len(objects) == 1 else f"{first} and {len(objects) - 1:,} more".lstrip()


def _explainer(analysis: Analysis) -> Explainer:
    from analyzer.proof.explain import Explainer

    return Explainer(analysis.program, analysis.database)
