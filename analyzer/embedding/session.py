"""A result whose rules can change."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence, Set
from typing import Any

from analyzer.embedding.definitions import (
    Definitions,
    FilePath,
    Functions,
    Piece,
    Source,
    as_paths,
)
from analyzer.embedding.editor import Editor
from analyzer.embedding.result import Facts, Result
from analyzer.embedding.store import Store, check_limits
from analyzer.embedding.tables import Table
from analyzer.engine.database import Database


class Session(Result):
    """Relations that can be defined and redefined. Each is evaluated when it is read, and kept until it is outdated.

    A relation that has rules or facts needs no declaration. `functions` is looked at anew whenever rules change.
    The other arguments are those of `Program` and `Program.run`.
    """

    def __init__(
        self,
        source: Source = "",
        *,
        functions: Functions | None = None,
        libraries: Sequence[FilePath] = (),
        storage: Mapping[str, Callable[..., Any]] | None = None,
        include_dirs: Sequence[FilePath] = (),
        threads: int | None = None,
        max_memory: int | None = None,
        timeout: float | None = None,
    ) -> None:
        check_limits(threads, max_memory, timeout)
        definitions = Definitions({} if functions is None else functions, as_paths(include_dirs), infers=True)
        definitions = definitions.plus(definitions.read(source, "<session>"))
        program, implemented = definitions.compile()
        database = Database(
            program,
            threads=threads,
            proofs=True,
            max_memory=max_memory,
            functions=implemented,
            libraries=as_paths(libraries),
            storage=dict(storage or {}),
            revisable=True,
        )
        self._start(Store(database, timeout, has_proofs=True), definitions, implemented)

    def _start(self, store: Store, definitions: Definitions, functions: Functions, pack: str = "") -> None:
        super().__init__(store, definitions, functions)
        self._editor = Editor(store, definitions, functions, pack)

    def _rules(self) -> tuple[Definitions, Functions]:
        return self._editor.definitions, self._editor.functions

    @property
    def warnings(self) -> Sequence[str]:
        """What is allowed but probably a mistake, such as a variable that is used once."""
        return self._store.database.program.warnings

    def add(self, facts: Facts) -> None:
        """Adds facts. What follows from them is derived when it is read. If a row does not fit, nothing is added."""
        with self._editor.changing:
            self._editor.remember(self._insert(facts))

    def query(self, body: str, /, **given: object) -> Table:
        """As `Result.query`."""
        with self._editor.changing:
            if self._editor.definitions.implementations() != self._editor.functions:
                self._editor.define(Piece(), extend=True)
            return super().query(body, **given)

    def define(self, source: Source, *, extend: bool = False) -> Set[str]:
        """Adds statements, and returns the relations whose results are outdated by them.

        Rules and facts replace those that the session has for the same relation, unless `extend` is set. A relation
        that is declared again starts empty. After an error, the session is as it was.
        """
        return self._editor.define(self._editor.read(source), extend)

    def forget(self, *relations: str) -> Set[str]:
        """Removes relations, or for those of an analysis, the session's rules. Returns what that outdates."""
        return self._editor.forget(relations)

    def load(self, relation: str, data: Any) -> Set[str]:
        """Makes these the relation's facts: the path of a file for `read_table`, or whatever `add` takes.

        Unless the relation has a `.decl`, its columns and their types come from the data. Returns what is outdated.
        """
        return self._editor.load(relation, data)


def editor_of(session: Session) -> Editor:
    return session._editor
