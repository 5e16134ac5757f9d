"""SSA: which version of each name is current at a point of a scope.

Merges and narrowings are made eagerly but become variables only when something reads them, which most never are.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from .blocks import Block, block_id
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
    # The block that each operand comes from, unless an exception may bring it from anywhere.
    routes: list[Block] = field(default_factory=list)
    junction: str | None = None  # its id in `arrival`, while it has no variable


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


class Environment(dict[str, Version]):
    """The version of each name, at a point in a block."""

    __slots__ = ("block",)

    def __init__(self, versions: Mapping[str, Version], block: Block) -> None:
        super().__init__(versions)
        self.block = block

    def copy(self) -> Environment:
        return Environment(self, self.block)


# The environment on one path of control flow, or None if nothing gets there.
Path: TypeAlias = Environment | None


class Versions:
    def __init__(self, out: Emitter, function: str, start: Block) -> None:
        self._out = out
        self._function = function
        self.current = Environment({}, start)
        self.is_reachable = True
        self._nowhere = Block(())

    @property
    def block(self) -> Block:
        return self.current.block if self.is_reachable else self._nowhere

    def place(self, variable: str) -> str:
        """Note that the variable gets its value in the current block."""
        if self._out.for_checks and (block := self.block).id != self._function:
            self._out.emit("runs_in", variable, block.id or block_id(self._out, self._function, block))
        return variable

    def arrive(self, target: str, source: str, route: Block) -> None:
        if self._out.for_checks:
            self._out.emit("arrival", target, source, block_id(self._out, self._function, route))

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
                merge.routes.append(path.block)
                if merge.variable is not None:
                    self._out.emit("merge", merge.variable, self.variable(version))
                    self.arrive(merge.variable, self.variable(version), path.block)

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
        if self._out.for_checks:
            self._note_arrivals(variable, version)
        return variable

    def _note_arrivals(self, target: str, merge: Merge) -> None:
        for operand, route in zip(merge.operands, merge.routes, strict=False):
            self.arrive(target, self._junction(operand), route)

    def _junction(self, version: Version) -> str:
        """Unlike `merge`, `arrival` keeps the merges in between, as each has conditions of its own."""
        if not isinstance(version, Merge) or not version.routes or not _is_transparent(version):
            return self.variable(version)
        if version.junction is None:
            version.junction = self._out.block()
            self._note_arrivals(version.junction, version)
        return version.junction


def onward(path: Path, condition: str | None = None, outcome: bool = True) -> Path:
    """The same path in a new block, which it enters only if the condition has this truth."""
    if path is not None:
        path.block = Block((path.block,), condition, outcome)
    return path


def join(paths: Iterable[Path], at: int) -> Path:
    live = [path for path in paths if path is not None]
    if len(live) < 2:
        return live[0] if live else None
    first = live[0]
    others = [path for path in live[1:] if path != first]
    differing = {name for path in others for name, version in path.items() if first.get(name) != version}
    joined = Environment(first, Block(tuple(path.block for path in live)))
    for name in differing:
        binding = [path for path in live if name in path]
        joined[name] = merge_of(name, at, [path[name] for path in binding], [path.block for path in binding])
    return joined


def merge_of(name: str, at: int, versions: list[Version], routes: Iterable[Block] = ()) -> Version:
    common: Version | None = versions[0]
    for version in versions[1:]:
        if common is not None:
            common = _common_source(common, version)
    return Merge(name, at, versions, routes=list(routes)) if common is None else common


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


def _is_transparent(merge: Merge) -> bool:
    return merge.variable is None and not merge.is_open and not merge.swallowed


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
        if isinstance(version, Merge) and _is_transparent(version):
            pending += version.operands[::-1]
        else:
            operands.append(version)
    return operands
