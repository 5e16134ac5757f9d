"""What every report says about the run: what was read, and how many calls were resolved."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from analyzer.project.analysis import Analysis
from analyzer.project.languages import LLVM
from analyzer.project.rows import rows
from analyzer.report.causes import Cause
from analyzer.report.style import Style, as_lines, inert
from analyzer.text import counted

RELATIONS = ("call_site", "summary.unresolved_site")
UNRESOLVED_RELATIONS = ("summary.unresolved_call", "summary.unresolved_cause")
MAX_LISTED = 5
WIDTH = 110
PACK_TITLES = {
    "andersen": "Andersen's analysis",
    "steensgaard": "Steensgaard's analysis",
    "strong-update": "Strong-update analysis",
}


def heading(analysis: Analysis, style: Style) -> Iterator[str]:
    settings, inventory = analysis.settings, analysis.inventory
    title = PACK_TITLES.get(settings.pack) or f"k-CFA (k = {settings.k}, {settings.context} contexts)"
    scope = f", from {', '.join(settings.entries)}" if settings.entries else ""
    size = counted(inventory.lines, analysis.language.unit)
    yield style.strong(f"{title} of {counted(len(inventory.modules), 'file')} ({size}){scope}")
    yield from (f"  skipped {inert(str(each))}" for each in inventory.skipped[:MAX_LISTED])
    if len(inventory.skipped) > MAX_LISTED:
        yield f"  skipped {counted(len(inventory.skipped) - MAX_LISTED, 'more file')}"


def coverage(analysis: Analysis) -> Iterator[str]:
    total, resolved = _call_site_counts(analysis)
    if total:
        # Rounded down, so that 100% means all.
        yield f"  {resolved:,} of {counted(total, 'call site')} resolved ({resolved * 1000 // total / 10:g}%)"
    if analysis.language is LLVM:
        yield from _unknown_function_lines(_unknown_functions(analysis))
        return
    if notice := crowding_notice(analysis):
        yield f"  {notice}"
    if sites := analysis.database.size("call_by_name"):
        yield f"  {counted(sites, 'call')} resolved by name alone"


def crowding_notice(analysis: Analysis) -> str | None:
    """Says how many variables hold a summary in place of some of their values, if any do."""
    variables = 0 if analysis.language is LLVM else analysis.database.size("incomplete_variable")
    return f"too many values to list in {counted(variables, 'variable')}" if variables else None


def _unknown_functions(analysis: Analysis) -> list[str]:
    return [name for (name,) in rows(analysis, "unknown_function")]


def _unknown_function_lines(names: list[str]) -> Iterator[str]:
    if not names:
        return
    yield f"  {counted(len(names), 'external function')} without a signature, which --signatures can give:"
    lines = [inert(names[0])]
    for name in map(inert, names[1:]):
        if len(lines[-1]) + len(name) < WIDTH:
            lines[-1] += f", {name}"
        else:
            lines[-1:] = [f"{lines[-1]},", name]
    yield from (f"    {line}" for line in lines[:MAX_LISTED])
    if len(lines) > MAX_LISTED:
        yield "    … --format json lists them all"


def has_unresolved(analysis: Analysis) -> bool:
    return analysis.database.size("summary.unresolved_site") > 0


def summary_json(analysis: Analysis) -> dict[str, object]:
    settings = analysis.settings
    total, resolved = _call_site_counts(analysis)
    shared: dict[str, object] = {
        "language": analysis.language.name,
        "analysis": settings.pack,
        **({"k": settings.k, "context": settings.context} if settings.pack == "kcfa" else {}),
        "files": len(analysis.inventory.modules),
        f"{analysis.language.unit}s": analysis.inventory.lines,
        "call_sites": total,
        "resolved_call_sites": resolved,
    }
    if analysis.language is LLVM:
        return shared | {"functions_without_signature": _unknown_functions(analysis)}
    return shared | {
        "call_sites_resolved_by_name": analysis.database.size("call_by_name"),
        "incomplete_variables": analysis.database.size("incomplete_variable"),
    }


def unresolved_text(analysis: Analysis, style: Style) -> Iterator[str]:
    analysis.evaluate(*UNRESOLVED_RELATIONS, *RELATIONS)
    return as_lines(_unresolved_lines(analysis, style))


def _unresolved_lines(analysis: Analysis, style: Style) -> Iterator[str]:
    calls, causes = rows(analysis, "summary.unresolved_call"), _unresolved_causes(analysis)
    for file, line, column, _, text, reason in calls:
        yield f"{inert(file)}:{line}:{column}  {style.name(text)}  {style.faint(reason)}"
        if cause := causes.get((file, line, column, text)):
            yield style.faint(f"  because {cause}")
    if calls:
        yield ""
    yield from heading(analysis, style)
    yield from coverage(analysis)
    reasons = Counter(reason for *_, reason in calls)
    yield from (f"  {count:,} unresolved: {inert(reason)}" for reason, count in reasons.most_common(MAX_LISTED))


def unresolved_json(analysis: Analysis) -> Iterator[dict[str, object]]:
    causes = _unresolved_causes(analysis)
    for file, line, column, caller, text, reason in rows(analysis, "summary.unresolved_call"):
        call = {"file": file, "line": line, "column": column, "caller": caller, "call": text, "reason": reason}
        cause = causes.get((file, line, column, text))
        yield call | ({"because": cause._asdict()} if cause else {})


def _unresolved_causes(analysis: Analysis) -> dict[tuple[object, ...], Cause]:
    return {tuple(row[:4]): Cause(*row[4:]) for row in rows(analysis, "summary.unresolved_cause")}


def _call_site_counts(analysis: Analysis) -> tuple[int, int]:
    total = analysis.database.size("call_site")
    return total, total - analysis.database.size("summary.unresolved_site")
