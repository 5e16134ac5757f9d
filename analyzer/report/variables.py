"""Reads variables and the objects that they point to, one variable at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from analyzer.project.analysis import Analysis
from analyzer.project.rows import rows, select_names

RELATIONS = ("variable", "object", "points_to")


@dataclass(frozen=True, slots=True)
class Variable:
    """The bindings of one name on one line. There are several where, say, branches join."""

    name: str
    file: str
    line: int
    ids: tuple[str, ...]


class Object(NamedTuple):
    id: str
    kind: str
    type: str
    file: str
    line: int


def select_variables(analysis: Analysis, globs: Sequence[str], with_temporaries: bool) -> list[Variable]:
    """All of them without a glob, ordered by name and place."""
    bindings = rows(analysis, "variable") + (rows(analysis, "temporary") if with_temporaries else [])
    if globs:
        names = select_names(analysis, (name for _, name, _, _ in bindings), globs, "--var", "variable")
        bindings = [binding for binding in bindings if binding[1] in names]
    return _merged(bindings)


def variable_at(analysis: Analysis, name: str, file: str, line: int) -> Variable:
    return _merged(rows(analysis, "variable", ..., name, file, line))[0]


def targets_of(analysis: Analysis, variable: Variable) -> dict[str, str]:
    """The ids of its objects in order, each with a binding that points to it."""
    targets = {held: id for binding in reversed(variable.ids) for id, held in rows(analysis, "points_to", binding, ...)}
    return targets if len(variable.ids) == 1 else dict(sorted(targets.items()))


def object_of(analysis: Analysis, id: str) -> Object:
    return Object(*rows(analysis, "object", id, ..., ..., ..., ...)[0])


def _merged(bindings: Sequence[tuple[str, str, str, int]]) -> list[Variable]:
    ids = defaultdict(list)
    for id, name, file, line in bindings:
        ids[name, file, line].append(id)
    return [Variable(*key, tuple(ids[key])) for key in sorted(ids)]
