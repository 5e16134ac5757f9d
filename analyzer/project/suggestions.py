"""Advice for a dotted name or glob that matches nothing."""

from __future__ import annotations

from collections.abc import Collection
from difflib import get_close_matches
from fnmatch import filter as matching


def similar_name(name: str, known: Collection[str]) -> str | None:
    """Only names that share the scope or the last part are compared, which keeps this quick on large projects."""
    if longer := [each for each in known if each.endswith(f".{name}")]:
        return min(longer, key=lambda each: (len(each), each))
    scope, _, last = name.rpartition(".")
    near = [each for each in known if each.rpartition(".")[0] == scope or each.endswith(f".{last}")]
    return next(iter(get_close_matches(name, near, n=1, cutoff=0.75)), None)


def advice_on_name(name: str, known: Collection[str]) -> str:
    similar = similar_name(name, known)
    return f"did you mean {similar}?" if similar else "names are dotted, as in package.module.Class.method"


def advice_on_glob(glob: str, known: Collection[str]) -> str:
    if matching(known, f"*.{glob}"):
        return f"names start with their module; try '*.{glob}'"
    if matching(known, f"{glob}.*"):
        return f"for what is inside it, try '{glob}.*'"
    return advice_on_name(glob, known)
