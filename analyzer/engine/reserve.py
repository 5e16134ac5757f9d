"""Engines that have been given a program, and wait for the facts of a run."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any
from weakref import ref

from analyzer.cores import usable_cores
from analyzer.engine.blueprint import Blueprint
from analyzer.engine.database import Database

_MOST_IDLE = 4
_Settings = tuple[int, bool, int | None]


class Reserve:
    """Lends revisable databases for one program. Each is with one borrower at a time, and comes to it as new.

    There is no lock, since a database may come back from a finaliser, at any moment. An idle engine has no threads,
    so it is as good in a child process as in its parent.
    """

    def __init__(
        self,
        blueprint: Blueprint,
        functions: Mapping[str, Callable[..., Any]],
        libraries: Sequence[Path],
        storage: Mapping[str, Callable[[], object]],
    ) -> None:
        self._parts = blueprint, functions, libraries, storage
        self._idle: dict[_Settings, list[Database]] = {}

    def __del__(self) -> None:
        self._close_idle()

    def __reduce__(self) -> tuple[object, ...]:
        return Reserve, self._parts

    def lend(self, threads: int | None, proofs: bool, max_memory: int | None) -> tuple[Database, Callable[[], None]]:
        """The function takes the place of `close`. After it, the borrower must leave the database alone."""
        settings = threads or usable_cores(), proofs, max_memory
        try:
            database = self._idle[settings].pop()
        except LookupError:
            database = self._prepared(*settings)
        # The cycle collector clears a reference that has a callback before it runs any finaliser. So while these
        # are alive, the collector is not about to free the engine.
        borrowed, lender = ref(database, _do_nothing), ref(self, _do_nothing)

        def take_back() -> None:
            reserve = lender()
            if not (reserve and borrowed() and reserve.keep(database, settings)):
                database.close()

        return database, take_back

    def keep(self, database: Database, settings: _Settings) -> bool:
        """Takes in a database that its borrower is done with, if it can serve again."""
        if settings not in self._idle and len(self._idle) >= _MOST_IDLE:
            self._close_idle()
        idle = self._idle.setdefault(settings, [])
        if len(idle) >= _MOST_IDLE or not database.rewind():
            return False
        idle.append(database)
        return True

    def _close_idle(self) -> None:
        before, self._idle = self._idle, {}
        for idle in list(before.values()):
            # A database belongs to whoever pops it.
            with suppress(IndexError):
                while True:
                    idle.pop().close()

    def _prepared(self, threads: int, proofs: bool, max_memory: int | None) -> Database:
        blueprint, functions, libraries, storage = self._parts
        database = Database(
            blueprint,
            threads=threads,
            proofs=proofs,
            max_memory=max_memory,
            functions=functions,
            libraries=libraries,
            storage=storage,
            revisable=True,
        )
        try:
            database.mark()
        except BaseException:
            database.close()
            raise
        return database


def _do_nothing(_: object) -> None:
    pass
