"""Sets of rows with named, typed columns: in Python's memory, or in the engine until they are read."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import cached_property
from itertools import islice
from typing import Any, TypeAlias

from analyzer.datalog.core import Column, Datum
from analyzer.errors import AnalyzerError

# Which column holds what is known only when the program runs.
Row: TypeAlias = tuple[Any, ...]

SHOWN_ROWS = 20


class Table(Set[Row]):
    """A set of tuples with named, typed columns. It has `len`, `in`, iteration and the operators of a set."""

    @property
    def columns(self) -> Mapping[str, str]:
        """The type of each column, by name, in order."""
        return dict(self._columns)

    def where(self, /, *values: object, **named: object) -> Table:
        """The rows that have these values, in the first columns or in the named ones. `...` is any value."""
        names = list(self.columns)
        if len(values) > len(names):
            raise AnalyzerError(f"the columns are ({', '.join(names)}), but {len(values)} values are given")
        for name in sorted(named.keys() - set(names[len(values) :])):
            problem = "is given twice" if name in names else f"does not exist; the columns are {', '.join(names)}"
            raise AnalyzerError(f"column `{name}` {problem}")
        pattern = (*values, *(named.get(name, ...) for name in names[len(values) :]))
        return self if all(each is ... for each in pattern) else ListedTable(self._columns, self._matching(pattern))

    def to_numpy(self) -> Any:
        """A two-dimensional array if the columns have one type, and otherwise a structured array."""
        from analyzer.embedding.frames import as_numpy

        return as_numpy(self)

    def to_pandas(self) -> Any:
        """A pandas DataFrame."""
        from analyzer.embedding.frames import as_pandas

        return as_pandas(self)

    def to_polars(self) -> Any:
        """A Polars DataFrame."""
        from analyzer.embedding.frames import as_polars

        return as_polars(self)

    def __repr__(self) -> str:
        from analyzer.embedding.display import table_text

        return table_text(self._columns, self._first(SHOWN_ROWS), len(self))

    def _repr_html_(self) -> str:
        from analyzer.embedding.display import table_html

        return table_html(self._columns, self._first(SHOWN_ROWS), len(self))

    @classmethod
    def _from_iterable(cls, rows: Iterable[Any]) -> frozenset[Any]:
        return frozenset(rows)

    @property
    @abstractmethod
    def _columns(self) -> Sequence[Column]: ...

    def _matching(self, pattern: Row) -> Sequence[Row]:
        given = [(place, value) for place, value in enumerate(pattern) if value is not ...]
        return [row for row in self if all(row[place] == value for place, value in given)]

    def _first(self, count: int) -> Sequence[Row]:
        return list(islice(self, count))

    def _by_column(self) -> Sequence[Sequence[Datum]]:
        """Each column's values. Numbers may come as a buffer, which NumPy takes without a copy."""
        return list(zip(*self, strict=True)) or [() for _ in self._columns]


class ListedTable(Table):
    """Distinct rows that Python holds."""

    def __init__(self, columns: Sequence[Column], rows: Sequence[Row]) -> None:
        self._declared = columns
        self._rows = rows

    @property
    def _columns(self) -> Sequence[Column]:
        return self._declared

    @cached_property
    def _members(self) -> frozenset[Row]:
        return frozenset(self._rows)

    def __contains__(self, row: object) -> bool:
        try:
            return row in self._members
        except TypeError:
            return False

    def __iter__(self) -> Iterator[Row]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)


def first_rows(table: Table, count: int | None) -> tuple[Sequence[Column], Sequence[Row]]:
    """For showing a table without converting all of it."""
    return table._columns, list(table) if count is None else table._first(count)
