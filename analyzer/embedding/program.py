"""A program that is checked once and run many times."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from analyzer.embedding.compiling import compile_program
from analyzer.embedding.definitions import FilePath, Functions, Source, as_paths
from analyzer.embedding.result import Facts, Result
from analyzer.embedding.store import Store, check_limits
from analyzer.engine.reserve import Reserve


class Program:
    """Datalog, checked once and run any number of times, from any number of threads.

    `source` is text, the path of a file, a relation of `analyzer.builder`, or a list of these. `functions` implements
    functors, `libraries` are shared libraries that implement others, and `storage` has a factory for each
    `storage = name`. `.input` and `.output` are ignored: facts come from `run`, and any relation can be read.
    `cache` lets the compiled form of a long program be kept on disk.
    """

    def __init__(
        self,
        source: Source,
        *,
        functions: Functions | None = None,
        libraries: Sequence[FilePath] = (),
        storage: Mapping[str, Callable[..., Any]] | None = None,
        include_dirs: Sequence[FilePath] = (),
        cache: bool = True,
    ) -> None:
        compiled = compile_program(source, dict(functions or {}), as_paths(include_dirs), cache=cache)
        self._definitions, blueprint, self._functions = compiled
        self._program = blueprint.program
        self._reserve = Reserve(blueprint, self._functions, as_paths(libraries), dict(storage or {}))

    @property
    def warnings(self) -> Sequence[str]:
        """What is allowed but probably a mistake, such as a variable that is used once."""
        return self._program.warnings

    def run(
        self,
        facts: Facts | None = None,
        *,
        threads: int | None = None,
        max_memory: int | None = None,
        timeout: float | None = None,
        proofs: bool = True,
    ) -> Result:
        """Derives all that follows from the facts, which are rows, an array or a data frame for each relation.

        `max_memory` is in bytes. `timeout` is in seconds, for this call and for each later one on the result.
        """
        check_limits(threads, max_memory, timeout)
        database, take_back = self._reserve.lend(threads, proofs, max_memory)
        store = Store(database, timeout, has_proofs=proofs, release=take_back)
        result = Result(store, self._definitions, self._functions)
        try:
            result.add({} if facts is None else facts)
        except BaseException:
            # The traceback would keep the engine's memory.
            result.close()
            raise
        return result
