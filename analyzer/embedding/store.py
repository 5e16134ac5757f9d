"""A database that threads take turns at, and that outlives a failed call."""

from __future__ import annotations

import math
from _thread import allocate_lock, get_ident
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from analyzer.datalog import core
from analyzer.datalog.diagnostics import did_you_mean
from analyzer.engine.database import Database
from analyzer.errors import AnalyzerError

if TYPE_CHECKING:
    from analyzer.proof.explain import Explainer


class UnknownRelationError(AnalyzerError, KeyError):
    """A KeyError too, as a mapping's would be."""

    __str__ = AnalyzerError.__str__


class Store:
    """`with store as database:` gives the database to one thread, for at most `timeout` seconds of evaluation."""

    def __init__(
        self, database: Database, timeout: float | None, *, has_proofs: bool, release: Callable[[], None] | None = None
    ) -> None:
        """`release` is called once, in place of closing the database."""
        self._release = release or database.close
        self.database = database
        self.timeout = timeout
        # Whatever would close the database if it were collected.
        self.owner: object = None
        self._has_proofs = has_proofs
        self._explainer: Explainer | None = None
        self._lock = allocate_lock()
        self._user: int | None = None
        self._is_closed = False

    def __del__(self) -> None:
        # The database is in reference cycles, and Python's collector cannot see how much memory it holds.
        if not self._is_closed:
            self._is_closed = True
            self._release()

    def __enter__(self) -> Database:
        self.refuse_reentry()
        self._lock.acquire()
        if self._is_closed:
            self._lock.release()
            raise AnalyzerError("this result is closed")
        self._user = get_ident()
        if self.timeout is not None:
            self.database.set_timeout(self.timeout)
        return self.database

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is not None:
                self._explainer = None
                self.database.recover()
        finally:
            self._user = None
            self._lock.release()

    def refuse_reentry(self) -> None:
        """It would wait for ever. A rule's function may run on one of the engine's threads."""
        if self._user == get_ident() or (self.database.is_in_callback and not self._is_closed):
            raise AnalyzerError("a function that a rule calls cannot use the result that is being evaluated")

    def close(self) -> None:
        if not self._is_closed:
            self.refuse_reentry()
            with self._lock:
                was_closed, self._is_closed = self._is_closed, True
            if not was_closed:
                self._release()

    def names(self) -> list[str]:
        return [name for name in self.database.program.relations if not name.startswith("%")]

    def relation(self, name: object) -> core.Relation:
        """`name` may also be a relation of the rule builder."""
        name = getattr(name, "name", name)
        relation = self.database.program.relations.get(name) if isinstance(name, str) else None
        if relation is None or relation.name[0] == "%":
            advice = did_you_mean(str(name), self.names())
            raise UnknownRelationError("\n  = ".join([f"the program has no relation `{name}`", *advice]))
        return relation

    def explainer(self) -> Explainer:
        from analyzer.proof.explain import Explainer

        if not self._has_proofs:
            raise AnalyzerError("this result has no proofs, because it was made with `proofs=False`")
        self._explainer = self._explainer or Explainer(self.database.program, self.database)
        return self._explainer

    def forget_proofs(self) -> None:
        self._explainer = None


def check_limits(threads: int | None, max_memory: int | None, timeout: float | None) -> None:
    if threads is max_memory is timeout is None:
        return
    for name, count in ("threads", threads), ("max_memory", max_memory):
        if count is not None and (not isinstance(count, int) or count < 1):
            raise AnalyzerError(f"`{name}` must be a positive integer or None, not {count!r}")
    if timeout is not None and not (isinstance(timeout, int | float) and 0 < timeout < math.inf):
        raise AnalyzerError(f"`timeout` must be a positive number of seconds or None, not {timeout!r}")


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Holds Ctrl-C back while Python's view of the engine is being changed."""
    import signal
    import threading

    if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGINT) is None:
        yield
        return
    pressed = []
    previous = signal.signal(signal.SIGINT, lambda *_: pressed.append(True))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
        if pressed:
            signal.raise_signal(signal.SIGINT)
