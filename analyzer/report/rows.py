"""Typed views of the packs' result relations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from fnmatch import filter as matching
from types import EllipsisType
from typing import Any, cast

from analyzer.datalog.core import Datum
from analyzer.errors import AnalyzerError
from analyzer.project.analysis import Analysis


def rows(analysis: Analysis, relation: str, *pattern: Datum | EllipsisType) -> list[tuple[Any, ...]]:
    return cast("list[tuple[Any, ...]]", analysis.database.rows(relation, pattern or None))


def select_names(names: Iterable[str], globs: Sequence[str], option: str, noun: str) -> set[str]:
    """The names that match any of the globs. A glob that matches nothing is taken for a mistake."""
    known = set(names)
    selected: set[str] = set()
    for glob in globs:
        matches = [glob] if glob in known else matching(known, glob)
        if not matches:
            raise AnalyzerError(f"{option} {glob}: no {noun} matches\n  = help: {_advice(glob, known)}")
        selected.update(matches)
    return selected


def _advice(glob: str, known: set[str]) -> str:
    if matching(known, f"*.{glob}"):
        return f"names start with their module; try '*.{glob}'"
    if matching(known, f"{glob}.*"):
        return f"for what is inside it, try '{glob}.*'"
    if similar := similar_name(glob, known):
        return f"did you mean {similar}?"
    return "names are dotted, as in package.module.Class.method, and `*` matches any text"


def similar_name(name: str, known: Iterable[str]) -> str | None:
    """Only names that share the first or the last part are compared, which keeps this quick on large projects."""
    scope, _, last = name.rpartition(".")
    near = [each for each in known if each.rpartition(".")[0] == scope or each.endswith(f".{last}")]
    return next(iter(get_close_matches(name, near, n=1, cutoff=0.75)), None)
