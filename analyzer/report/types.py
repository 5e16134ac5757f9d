"""The inferred types of variables, parameters and results, as text and JSON."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from analyzer.project.analysis import TYPES_SCOPE, Analysis
from analyzer.project.rows import rows, select_names
from analyzer.report.json_stream import json_report
from analyzer.report.style import Style, as_lines, inert
from analyzer.report.type_names import ANY, TypeNames
from analyzer.text import counted


@dataclass(slots=True)
class _Entry:
    """A function's nodes are those of its result. A name that one line binds twice has two."""

    name: str
    kind: str
    file: str
    line: int
    scope: str
    nodes: list[str] = field(default_factory=list)
    parameters: list[tuple[str, str]] = field(default_factory=list)


def type_rows(analysis: Analysis, globs: Sequence[str]) -> Iterator[tuple[str, str, str, int, str]]:
    """A function's type is that of its result."""
    entries, names = _read(analysis, globs)
    for each in entries:
        yield each.name, each.kind, each.file, each.line, " | ".join(names.alternatives(each.nodes, qualified=True))


def types_json(analysis: Analysis, globs: Sequence[str]) -> Iterator[str]:
    entries, names = _read(analysis, globs)

    def typed(nodes: Sequence[str]) -> dict[str, object]:
        alternatives = names.alternatives(nodes, qualified=True)
        return {"type": " | ".join(alternatives), "types": alternatives}

    variables = (
        {"name": each.name, "kind": each.kind, "file": each.file, "line": each.line, **typed(each.nodes)}
        for each in entries
        if each.kind != "function"
    )
    functions = (
        {
            "name": each.name,
            "file": each.file,
            "line": each.line,
            "parameters": [{"name": name, **typed([node])} for name, node in each.parameters],
            "returns": typed(each.nodes),
        }
        for each in entries
        if each.kind == "function"
    )
    return json_report(analysis.inventory.skipped, {"variables": variables, "functions": functions})


def types_text(analysis: Analysis, globs: Sequence[str], style: Style) -> Iterator[str]:
    entries, names = _read(analysis, globs)
    functions = {each.name for each in entries if each.kind == "function"}

    def line_of(entry: _Entry) -> str:
        module = analysis.inventory.modules.get(entry.file, "")
        is_local = entry.kind == "variable" and entry.scope in functions
        name = style.name(entry.name.removeprefix(f"{entry.scope if is_local else module}."))
        text = style.strong(names.text(entry.nodes))
        if entry.kind != "function":
            return f"{'    ' * is_local}{name}: {text}"
        parameters = ", ".join(f"{name}: {names.text([node])}" for name, node in entry.parameters)
        return f"def {name}({inert(parameters)}) -> {text}"

    def lines() -> Iterator[str]:
        shown = [each for each in entries if each.kind != "parameter" or each.scope not in functions]
        for file, group in groupby(shown, lambda entry: entry.file):
            yield style.strong(file)
            yield from (f"{style.faint(f'{entry.line:>6}')}  {line_of(entry)}" for entry in group)
            yield ""
        known = sum(ANY not in names.alternatives(each.nodes) for each in entries)
        yield f"{known:,} of {counted(len(entries), 'type')} known (variables, parameters and results)"

    return as_lines(lines())


def _read(analysis: Analysis, globs: Sequence[str]) -> tuple[list[_Entry], TypeNames]:
    analysis.evaluate(*(f"{TYPES_SCOPE}.{name}" for name in ("listed", "listed_parameter", *TypeNames.RELATIONS)))
    parameters = defaultdict(list)
    for node, _, _, name, variable in rows(analysis, f"{TYPES_SCOPE}.listed_parameter"):
        parameters[node].append((name, variable))
    entries: dict[tuple[str, int, bool, str, str], _Entry] = {}
    for node, scope, short_name, kind, file, line in rows(analysis, f"{TYPES_SCOPE}.listed"):
        name = f"{scope}.{short_name}"
        entry = entries.setdefault((file, line, kind != "function", name, kind), _Entry(name, kind, file, line, scope))
        entry.nodes.append(node)
        entry.parameters = parameters.get(node, [])
    chosen = select_names(analysis, (each.name for each in entries.values()), globs, "--var", "variable or function")
    listed = [entry for _, entry in sorted(entries.items()) if not globs or entry.name in chosen]
    return listed, TypeNames(lambda relation: rows(analysis, f"{TYPES_SCOPE}.{relation}"))
