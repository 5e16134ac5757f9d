"""Running Datalog from Python."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from threading import Lock
from typing import Any

from analyzer.datalog.compiler import compile_source
from analyzer.datalog.core import Branch, Datum
from analyzer.engine.database import Database, Row
from analyzer.engine.values import UnfitValueError
from analyzer.errors import AnalyzerError
from analyzer.proof.explain import Explainer

__all__ = ["Branch", "Program", "Result"]


class Program:
    """Datalog source, checked once and run any number of times.

    `functions` implements the functors that the source declares with `.functor`. Directives such as `.input`
    and `.output` are ignored: facts come from `run`, and every relation can be read from its result.
    """

    def __init__(self, source: str, *, functions: Mapping[str, Callable[..., Any]] | None = None) -> None:
        self._program = compile_source(source)
        self._functions = dict(functions or {})

    def run(self, facts: Mapping[str, Iterable[Sequence[Datum]]] | None = None) -> Result:
        database = Database(self._program, proofs=True, functions=self._functions)
        for relation, rows in (facts or {}).items():
            if relation not in self._program.relations:
                raise AnalyzerError(f"the program has no relation `{relation}`")
            database.insert(relation, rows)
        database.run()
        return Result(database)


class Result(Mapping[str, Set[Row]]):
    """The relations of one run, by name. Each is a set of tuples that stays in the engine until it is read."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._lock = Lock()
        self._explainer = Explainer(database.program, database)
        self._relations = {
            name: _Facts(database, name, self._lock) for name in database.program.relations if not name.startswith("%")
        }

    def __getitem__(self, relation: str) -> Set[Row]:
        return self._relations[relation]

    def __iter__(self) -> Iterator[str]:
        return iter(self._relations)

    def __len__(self) -> int:
        return len(self._relations)

    def explain(self, relation: str, *values: Datum) -> str:
        """The proof of a fact, as text. Raises AnalyzerError if the fact does not hold."""
        if values not in self._relations.get(relation, ()):
            raise AnalyzerError(f"{relation}({', '.join(map(repr, values))}) does not hold")
        with self._lock:
            return self._explainer.text(relation, values)


class _Facts(Set[Row]):
    def __init__(self, database: Database, relation: str, lock: Lock) -> None:
        self._database = database
        self._relation = relation
        self._lock = lock

    @classmethod
    def _from_iterable(cls, rows: Iterable[Any]) -> frozenset[Any]:
        return frozenset(rows)

    def __contains__(self, row: object) -> bool:
        arity = len(self._database.program.relations[self._relation].columns)
        if not isinstance(row, tuple) or len(row) != arity or ... in row:
            return False
        try:
            with self._lock:
                return self._database.contains(self._relation, row)
        except UnfitValueError:
            return False

    def __iter__(self) -> Iterator[Row]:
        with self._lock:
            return iter(self._database.rows(self._relation))

    def __len__(self) -> int:
        with self._lock:
            return self._database.size(self._relation)

    def __repr__(self) -> str:
        return f"<{self._relation}: {len(self):,} facts>"
