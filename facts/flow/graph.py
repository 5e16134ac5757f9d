"""Builds the steps of one function, as schema.dl describes them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

ZERO = "0"


class Place(NamedTuple):
    """`reads` are the variables that decide what it is: its root, and its indexes."""

    id: str
    reads: frozenset[str]


def variable(id: str) -> Place:
    return Place(id, frozenset((id,)))


class Graph:
    """`ends` are the steps from which control gets to the next one. Code that nothing reaches has none."""

    def __init__(self, emit: Callable[..., None], function: str, prefix: str, known: set[str]) -> None:
        """Ids start with `prefix`. `known` has those that other functions have described already."""
        self.emit = emit
        self.function = function
        self.ends = [function]
        self.result = variable(f"{prefix}result")
        self._prefix = prefix
        self._known = known
        self._count = 0
        emit("step", function, function, "")

    def new_id(self) -> str:
        self._count += 1
        return f"{self._prefix}{self._count}"

    def step(self, site: str = "") -> str:
        point = self.new_id()
        self.emit("step", point, self.function, site)
        self.link(point)
        self.ends = [point]
        return point

    def link(self, point: str) -> None:
        """Control goes to a step that exists."""
        for end in self.ends:
            self.emit("step_edge", end, point)
        self.ends = []

    def leave(self) -> list[str]:
        ends, self.ends = self.ends, []
        return ends

    def finish(self) -> None:
        if self.ends:
            self.emit("step_exit", self.function, self.step(), self.result.id)

    def is_new(self, id: str) -> bool:
        if is_new := id not in self._known:
            self._known.add(id)
        return is_new

    def member(self, base: Place, field: str) -> Place:
        if self.is_new(id := base.id + field):
            self.emit("step_member", id, base.id, field)
        return Place(id, base.reads)

    def item(self, base: Place, index: Place) -> Place:
        if self.is_new(field := f"[{index.id}]"):
            self.emit("step_index", field, index.id)
        return Place(self.member(base, field).id, base.reads | index.reads)

    def held(self, source: Place) -> Place:
        """A new variable with the present value of a place."""
        point = self.step()
        self.emit("step_copy", point, point, source.id)
        return variable(point)

    def assign(self, target: Place, source: Place | None, site: str = "") -> str:
        if source and (target.id in source.reads or source.id.startswith(target.id)):
            source = self.held(source)
        point = self.step(site)
        if source:
            self.emit("step_copy", point, target.id, source.id)
        else:
            self.emit("step_define", point, target.id)
        return point

    def assign_constant(self, target: Place, tests: Iterable[str]) -> None:
        point = self.step()
        for test in tests:
            self.emit("step_constant", point, target.id, test)

    def assume(self, place: Place, test: str, outcome: bool) -> None:
        self.emit("step_assume", self.step(), place.id, test, str(int(outcome)))

    def split(self, place: Place, test: str) -> tuple[list[str], list[str]]:
        """The ends at which the test has passed, and failed."""
        before = self.ends
        self.assume(place, test, True)
        passed, self.ends = self.ends, before
        self.assume(place, test, False)
        return passed, self.leave()
