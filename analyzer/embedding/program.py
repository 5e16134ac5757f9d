"""A program that is checked once and run many times."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from analyzer.embedding.definitions import Definitions, FilePath, Functions, Source, as_paths
from analyzer.embedding.result import Facts, Result
from analyzer.embedding.store import Store, check_limits
from analyzer.engine.blueprint import blueprint_of
from analyzer.engine.database import Database


class Program:
    """Datalog, checked once and run any number of times, from any number of threads.

    `source` is text, the path of a file, a relation of `analyzer.builder`, or a list of these. `functions` implements
    functors, `libraries` are shared libraries that implement others, and `storage` has a factory for each
    `storage = name`. `.input` and `.output` are ignored: facts come from `run`, and any relation can be read.
    """

    def __init__(
        self,
        source: Source,
        *,
        functions: Functions | None = None,
        libraries: Sequence[FilePath] = (),
        storage: Mapping[str, Callable[..., Any]] | None = None,
        include_dirs: Sequence[FilePath] = (),
    ) -> None:
        definitions = Definitions(dict(functions or {}), as_paths(include_dirs))
        self._definitions = definitions.plus(definitions.read(source, "<program>"))
        self._program, self._functions = self._definitions.compile()
        self._blueprint = blueprint_of(self._program)
        self._libraries = as_paths(libraries)
        self._storage = dict(storage or {})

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
        database = Database(
            self._blueprint,
            threads=threads,
            proofs=proofs,
            max_memory=max_memory,
            functions=self._functions,
            libraries=self._libraries,
            storage=self._storage,
            revisable=True,
        )
        result = Result(Store(database, timeout, has_proofs=proofs), self._definitions, self._functions)
        try:
            result.add({} if facts is None else facts)
        except BaseException:
            # The traceback would keep the engine's memory.
            result.close()
            raise
        return result
