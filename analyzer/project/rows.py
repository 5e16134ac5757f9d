"""Typed views of the packs' result relations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fnmatch import filter as matching
from types import EllipsisType
from typing import Any, cast

from analyzer.datalog.core import Datum
from analyzer.errors import AnalyzerError
from analyzer.project.analysis import Analysis


def rows(analysis: Analysis, relation: str, *pattern: Datum | EllipsisType) -> list[tuple[Any, ...]]:
    return cast("list[tuple[Any, ...]]", analysis.database.rows(relation, pattern or None))


def select_names(analysis: Analysis, names: Iterable[str], globs: Sequence[str], option: str, noun: str) -> set[str]:
    """The names that match any of the globs. A glob that matches nothing is taken for a mistake."""
    known = set(names)
    selected: set[str] = set()
    for glob in globs:
        matches = [glob] if glob in known else matching(known, glob)
        if not matches:
            advice = analysis.language.advice_on_glob(glob, known)
            raise AnalyzerError(f"{option} {glob}: no {noun} matches\n  = help: {advice}")
        selected.update(matches)
    return selected
