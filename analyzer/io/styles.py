"""The punctuation of each form of output, for the engine's writer."""

from __future__ import annotations

from collections.abc import Sequence

from analyzer.datalog import core
from analyzer.engine.delimited import Layout, Style
from analyzer.engine.values import shapes_of

# In JSON a branch is ["$Name", fields...], or an object with its name under this key.
BRANCH_KEY = "$"


def _around(opening: str, labels: Sequence[str], separator: str, closing: str) -> list[str]:
    """What comes before each labelled value, and after the last."""
    if not labels:
        return [opening + closing]
    return [opening + labels[0], *(separator + label for label in labels[1:]), closing]


def _text_shape(branch: str | None, arity: int) -> list[str]:
    if branch is None:
        return _around("[", [""] * arity, ", ", "]")
    return _around(f"${branch}(", [""] * arity, ", ", ")") if arity else [f"${branch}"]


def delimited_style(program: core.Program, relation: core.Relation, layout: Layout) -> Style:
    row = _around("", [""] * len(relation.columns), layout.delimiter, "\n") if relation.columns else ["()\n"]
    for place, column in enumerate(relation.columns):
        if layout.rfc4180 and column.type in program.types:
            row[place] += '"'
            row[place + 1] = '"' + row[place + 1]
    shapes = {(name, branch): _text_shape(branch, len(fields)) for name, branch, fields in shapes_of(program.types)}
    return Style(row, shapes, "nil", "rfc4180" if layout.rfc4180 else "bare", delimiter=layout.delimiter)


def _json_shape(branch: str | None, fields: Sequence[core.Column], as_objects: bool) -> list[str]:
    """Names in Datalog have no character that JSON would escape."""
    opening, closing = "{}" if as_objects else "[]"
    if branch is not None:
        opening += f'"{BRANCH_KEY}": "{branch}"' if as_objects else f'"{BRANCH_KEY}{branch}"'
        opening += ", " if fields else ""
    return _around(opening, [f'"{field.name}": ' if as_objects else "" for field in fields], ", ", closing)


def json_style(program: core.Program, relation: core.Relation, as_objects: bool) -> Style:
    row = _json_shape(None, relation.columns, as_objects) if relation.columns else ["null\n"]
    shapes = {
        (name, branch): _json_shape(branch, fields, as_objects) for name, branch, fields in shapes_of(program.types)
    }
    return Style(row, shapes, "null", "json", between_rows=",\n", short_floats=True)
