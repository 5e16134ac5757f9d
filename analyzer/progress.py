"""How a long job tells its caller where it is, and learns that its time is up."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol, TypeAlias

from analyzer.errors import AnalyzerError
from analyzer.text import counted

# Counts in words. A function is asked again at each redrawing, from another thread.
Detail: TypeAlias = str | Callable[[], str]


class ShowProgress(Protocol):
    """`done` and `total` may be in any unit, since they only fill a bar. No activity leaves the screen to others."""

    def __call__(self, activity: str, done: int = 0, total: int | None = None, detail: Detail = "") -> None: ...


def show_nothing(activity: str, done: int = 0, total: int | None = None, detail: Detail = "") -> None:
    pass


def share(done: int, total: int, noun: str) -> str:
    return f"{done:,} of {counted(total, noun)}"


@dataclass(slots=True)
class Deadline:
    seconds: float | None = None
    start: float = field(default_factory=time.monotonic)

    def restart(self) -> None:
        self.start = time.monotonic()

    def has_passed(self) -> bool:
        return self.seconds is not None and time.monotonic() >= self.start + self.seconds

    def notice(self, activity: str) -> str:
        return f"stopped at the --timeout of {self.seconds:g} s, while {activity}"

    def remaining(self, activity: str) -> float | None:
        """The seconds that are left, or None without a limit. Raises when there are none."""
        if self.seconds is None:
            return None
        left = self.start + self.seconds - time.monotonic()
        if left <= 0:
            raise AnalyzerError(self.notice(activity))
        return left
