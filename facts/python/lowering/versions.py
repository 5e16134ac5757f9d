"""SSA: which version of each name is current at a point of a scope.

Merges and narrowings are made eagerly but become variables only when something reads them, which most never are.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeAlias

from .emitter import Emitter


@dataclass(slots=True, eq=False)
class Merge:
    """Where control flow joins. That of a loop's head is open: it gets more operands after it was read."""

    name: str
    at: int
    operands: list[Version]
    is_open: bool = False
    variable: str | None = None
    # Versions that arrive only if the `__exit__` called at this site swallows an exception.
    swallowed: list[tuple[Version, str]] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Narrowed:
    """The values of `source` that are (or are not) instances of one of the classes."""

    name: str
    at: int
    source: Version
    classes: list[str]
    is_instance: bool
    depth: int
    variable: str | None = None


Version: TypeAlias = str | Merge | Narrowed
Environment: TypeAlias = dict[str, Version]
# The environment on one path of control flow, or None if nothing gets there.
Path: TypeAlias = Environment | None


class Versions:
    def __init__(self, out: Emitter, function: str) -> None:
        self._out = out
        self._function = function
        self.current: Environment = {}
        self.is_reachable = True

    def save(self) -> Path:
        return self.current.copy() if self.is_reachable else None

    def resume(self, path: Path) -> None:
        """Go on from `path`, which the caller gives up. Unreachable code sees the latest versions."""
        self.is_reachable = path is not None
        if path is not None:
            self.current = path

    def leave(self) -> Path:
        path = self.save()
        self.is_reachable = False
        return path

    def open_merges(self, names: Iterable[str], at: int) -> list[Merge]:
        merges = [Merge(name, at, [], is_open=True) for name in dict.fromkeys(names)]
        self.add_operands(merges, self.current)
        self.current.update((merge.name, merge) for merge in merges)
        return merges

    def add_operands(self, merges: list[Merge], path: Path) -> None:
        for merge in merges:
            if path is not None and (version := path.get(merge.name, merge)) is not merge:
                merge.operands.append(version)
                if merge.variable is not None:
                    self._out.emit("merge", merge.variable, self.variable(version))

    def variable(self, version: Version) -> str:
        if isinstance(version, str):
            return version
        if version.variable is not None:
            return version.variable
        version.variable = variable = self._out.expression(self._function, version.at, version.name)
        if isinstance(version, Narrowed):
            source = self.variable(version.source)
            for class_variable in version.classes:
                self._out.emit("narrowing" if version.is_instance else "exclusion", variable, source, class_variable)
            return variable
        for operand in _flatten(version):
            self._out.emit("merge", variable, self.variable(operand))
        for operand, site in version.swallowed:
            self._out.emit("merge_if_swallowed", variable, self.variable(operand), site)
        return variable


def join(paths: Iterable[Path], at: int) -> Path:
    live = [path for path in paths if path is not None]
    if len(live) < 2:
        return live[0] if live else None
    first = live[0]
    differing = {name for path in live[1:] for name, _ in path.items() - first.items()}
    joined = first.copy()
    for name in differing:
        joined[name] = merge_of(name, at, [path[name] for path in live if name in path])
    return joined


def merge_of(name: str, at: int, versions: list[Version]) -> Version:
    common: Version | None = versions[0]
    for version in versions[1:]:
        if common is not None:
            common = _common_source(common, version)
    return Merge(name, at, versions) if common is None else common


def narrow(path: Path, name: str, at: int, classes: list[str], is_instance: bool) -> None:
    if path is not None and name in path:
        source = path[name]
        path[name] = Narrowed(name, at, source, classes, is_instance, _depth(source) + 1)


def _depth(version: Version) -> int:
    return version.depth if isinstance(version, Narrowed) else 0


def _common_source(one: Version, other: Version) -> Version | None:
    """The nearest version of which both are only narrowings."""
    while one != other:
        if _depth(one) < _depth(other):
            one, other = other, one
        if not isinstance(one, Narrowed):
            return None
        one = one.source
    return one


def _flatten(merge: Merge) -> list[Version]:
    """The operands of a merge, looking through the merges that nothing else has needed."""
    operands = []
    seen: set[Version] = {merge}
    pending = merge.operands[::-1]
    while pending:
        version = pending.pop()
        if version in seen:
            continue
        seen.add(version)
        if isinstance(version, Merge) and version.variable is None and not version.is_open and not version.swallowed:
            pending += version.operands[::-1]
        else:
            operands.append(version)
    return operands
