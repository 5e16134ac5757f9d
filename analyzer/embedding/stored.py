"""Tables whose rows are the engine's words until someone reads them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

from analyzer.datalog.core import Atom, Column, Datum, Query, Var
from analyzer.embedding.inputs import plain
from analyzer.embedding.store import Store
from analyzer.embedding.tables import Row, Table
from analyzer.engine.database import Database
from analyzer.engine.values import UnfitValueError

_ROWS_AT_A_TIME = 4096
# A larger relation is not sorted just to show a few of its rows.
_MOST_SORTED_FOR_SHOW = 2_000_000
_WORD_FORMATS = {"number": "i", "unsigned": "I", "float": "f"}


class Snapshot(Table):
    """The sorted rows that a relation had at one moment."""

    def __init__(self, store: Store, database: Database, relation: str) -> None:
        self._store = store
        self._declared = database.program.relations[relation].columns
        words, self._count = database.read_words(relation)
        self._bytes = memoryview(words.obj)

    @property
    def _columns(self) -> Sequence[Column]:
        return self._declared

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Row]:
        if not self._declared:
            yield from [()] * self._count
            return
        for start in range(0, self._count, _ROWS_AT_A_TIME):
            with self._store as database:
                columns = [
                    database.codec.decode_column(self._words(place)[start : start + _ROWS_AT_A_TIME].tolist(), kind)
                    for place, (_, kind) in enumerate(self._declared)
                ]
            yield from zip(*columns, strict=True)

    @cached_property
    def _members(self) -> frozenset[Row]:
        return frozenset(self)

    def __contains__(self, row: object) -> bool:
        try:
            return row in self._members
        except TypeError:
            return False

    def _words(self, place: int, format_: str = "i") -> memoryview:
        words: memoryview = self._bytes.cast(format_)  # type: ignore[call-overload]
        return words[place :: len(self._declared)]

    def _by_column(self) -> Sequence[Sequence[Datum]]:
        with self._store as database:
            return [
                self._words(place, _WORD_FORMATS[kind])
                if kind in _WORD_FORMATS
                else database.codec.decode_column(self._words(place).tolist(), kind)
                for place, (_, kind) in enumerate(self._declared)
            ]


class StoredTable(Table):
    """A relation as it is now. Its size and searches come from the engine's indexes."""

    def __init__(self, store: Store, relation: str) -> None:
        self._store = store
        self._relation = relation

    @property
    def _name(self) -> str:
        """Checked on each use, as a session can forget the relation."""
        return self._store.relation(self._relation).name

    @property
    def _columns(self) -> Sequence[Column]:
        return self._store.relation(self._relation).columns

    def __len__(self) -> int:
        with self._store as database:
            return database.size(self._name)

    def __contains__(self, row: object) -> bool:
        if not isinstance(row, tuple) or len(row) != len(self._columns) or any(each is ... for each in row):
            return False
        return bool(self._matching(row))

    def __iter__(self) -> Iterator[Row]:
        return iter(self._snapshot())

    def _snapshot(self) -> Snapshot:
        with self._store as database:
            return Snapshot(self._store, database, self._name)

    def _matching(self, pattern: Row) -> Sequence[Row]:
        with self._store as database:
            try:
                return database.rows(self._name, [plain(each) for each in pattern])
            except UnfitValueError:
                return []

    def _first(self, count: int) -> Sequence[Row]:
        if len(self) <= _MOST_SORTED_FOR_SHOW:
            return super()._first(count)
        types = dict(self._columns)
        terms = tuple(map(Var, types))
        with self._store as database:
            return database.prepare(Query(terms, (Atom(self._name, terms),), types))(limit=count)

    def _by_column(self) -> Sequence[Sequence[Datum]]:
        return self._snapshot()._by_column()
