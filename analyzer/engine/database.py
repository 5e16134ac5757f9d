"""One program and its facts, inside one engine."""

from __future__ import annotations

from _thread import get_ident
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from pathlib import Path
from types import EllipsisType
from typing import TYPE_CHECKING, Any, Literal, Self

from analyzer.cores import usable_cores
from analyzer.datalog import core
from analyzer.datalog.core import Atom, Datum, Query, Var, all_literals
from analyzer.datalog.nested_facts import nested_facts
from analyzer.engine.blueprint import Blueprint, blueprint_of
from analyzer.engine.declarations import Declarations
from analyzer.engine.encoding import encode_query
from analyzer.engine.evaluation import Evaluation, Feed, Readers
from analyzer.engine.failures import EngineError, Failures, LimitError
from analyzer.engine.host import Host
from analyzer.engine.native import ffi, lib
from analyzer.engine.revision import changed_relations, changed_types
from analyzer.engine.values import Codec, UnfitValueError
from analyzer.text import counted

if TYPE_CHECKING:
    from analyzer.engine.kernels import CodeStore

__all__ = ["Database", "EngineError", "LimitError", "PreparedQuery", "Row"]

Row = tuple[Datum, ...]
_MOST_THREADS = 256


class PreparedQuery:
    """A query that is planned once and asked many times."""

    def __init__(self, database: Database, rule: int, query: Query) -> None:
        self._database = database
        self._rule = rule
        self._given = [query.types[variable.name] for variable in query.given]
        self._selected = [query.types.get(variable.name, "number") for variable in query.select]
        self._rows = ffi.new("dl_rows *")

    def __call__(self, *given: Datum, limit: int | None = None) -> list[Row]:
        """The distinct answers, sorted. With `limit`, it stops once it has that many, whichever they are."""
        database = self._database
        handle, encode = database.handle, database.codec.encode
        words = [encode(value, type_name) for value, type_name in zip(given, self._given, strict=True)]
        database.check(lib.dl_query(handle, self._rule, words, limit or 0, self._rows))
        return database.decode_rows(self._rows, self._selected)


class Database:
    """Load facts, run, then read. Not for use from two threads at once.

    A `revisable` one also takes facts, or another program, after it has run. Queries prepared before that are void.
    `portable`, `eager` and `plan_seed` change how the engine works but never its results; tests use them.
    With `verify`, it checks all its structures after every round, which is slow.
    """

    def __init__(
        self,
        program: core.Program | Blueprint,
        *,
        threads: int | None = None,
        proofs: bool = False,
        max_memory: int | None = None,
        timeout: float | None = None,
        functions: Mapping[str, Callable[..., Any]] | None = None,
        libraries: Sequence[Path | str] = (),
        storage: Mapping[str, Callable[[], object]] | None = None,
        revisable: bool = False,
        jit: Literal["auto", "always", "never"] = "auto",
        code_store: CodeStore | None = None,
        profile: bool = False,
        portable: bool = False,
        eager: bool = False,
        plan_seed: int = 0,
        verify: bool = False,
    ) -> None:
        blueprint = blueprint_of(program)
        self.program = blueprint.program
        self.is_revisable = revisable
        self._functions = functions or {}
        self._lookups: dict[tuple[str, tuple[bool, ...] | None], PreparedQuery] = {}
        self._lookups_generation = 0
        self._host = host = Host(storage or {}, libraries, must_compile=jit == "always", code_store=code_store)
        # Which unions built a class depends on their order, and proofs show them.
        self._is_serial = bool(blueprint.unordered) or (proofs and blueprint.has_equivalence)
        self._host_pointer = ffi.new_handle(host)
        self._progress = ffi.new("dl_progress *")
        options = {
            "progress": self._progress,
            "threads": 1 if self._is_serial else min(threads or usable_cores(), _MOST_THREADS),
            "max_memory": min(max_memory or 0, 1 << 63),
            "timeout": timeout or 0,
            "proofs": proofs,
            "recoverable": revisable,
            "profile": profile,
            "portable": portable,
            "eager": eager,
            "plan_seed": plan_seed,
            "verify": verify,
            "host": self._host_pointer,
            "poll": lib.poll_host,
            "call": lib.call_host,
            "jit": getattr(lib, f"DL_JIT_{jit.upper()}"),
            "compile": lib.compile_steps,
        }
        handle = lib.dl_new(ffi.new("dl_options *", options))
        if not handle:
            raise LimitError("out of memory")
        self._handle = ffi.gc(handle, lib.dl_free)
        self._failures = Failures(handle, host, max_memory, timeout)
        self.check = self._failures.check
        self.codec = host.codec = Codec(handle, self.check)
        self.codec.declare(self.program.types, self.program.types)
        self._declarations = Declarations(handle, self.check, self.codec, host)
        self._failures.relations, self._failures.rules = self._declarations.relations, self._declarations.rules
        self.loaded_rules = self._declarations.rules
        self._add_functors(blueprint, self.program.functors)
        self._evaluation = Evaluation(blueprint, self._declarations, is_revisable=revisable)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if self._handle is not None:
            ffi.release(self._handle)
            self._handle = None

    def mark(self) -> None:
        """Hands the engine the whole program now, so that `rewind` can come back to this moment."""
        # Where results can show the order in which values were met, the input has to come first.
        if not self._is_serial:
            self._evaluation.furnish_all()
        if not self._host.stores and lib.dl_mark(self.handle):
            self._declarations.mark()

    def rewind(self) -> bool:
        """Forgets all since `mark`, if that is possible, and otherwise changes nothing."""
        if self._handle is None or self._evaluation.generation or not lib.dl_rewind(self._handle):
            return False
        self._progress.rounds = self._progress.facts = 0
        self._lookups.clear()
        self._failures.timeout = None
        for part in self._host, self.codec, self._declarations, self._evaluation:
            part.rewind()
        return True

    @property
    def handle(self) -> Any:
        self._require_open()
        return self._handle

    @property
    def blueprint(self) -> Blueprint:
        return self._evaluation.blueprint

    def _require_open(self) -> None:
        if self._handle is None:
            raise EngineError("the database is closed")

    @property
    def is_in_callback(self) -> bool:
        """Whether this thread is running a function or storage of the host's for this database."""
        return self._host.thread == get_ident()

    def work_done(self) -> str:
        """The rounds and derived facts so far. Any thread may ask, at any time."""
        return f"{counted(self._progress.rounds, 'round')}, {counted(self._progress.facts, 'fact')}"

    def relation_id(self, name: str) -> int:
        return self._declarations.ids[name]

    def set_timeout(self, seconds: float | None) -> None:
        """Counts from now."""
        self._failures.timeout = seconds
        lib.dl_set_timeout(self.handle, seconds or 0)

    def _add_functors(self, blueprint: Blueprint, renewed: Iterable[str]) -> None:
        for call in blueprint.calls:
            name = call[0].lstrip("@")
            if name in renewed or call not in self._host.functor_ids:
                signature = blueprint.program.functors[name]
                self.check(self._host.add_functor(self.handle, call, signature, self._functions.get(name)))

    def _column_types(self, relation: str) -> list[str]:
        return [column.type for column in self.program.relations[relation].columns]

    def add_input(self, relation: str, feed: Feed, *, is_lazy: bool = False) -> None:
        """`feed` puts facts into the engine's relation with a given number. A revisable database may call it again."""
        self._require_open()
        self._evaluation.add_input(relation, feed, is_lazy=is_lazy)

    def insert(self, relation: str, rows: Iterable[Sequence[Datum]]) -> None:
        self._require_open()
        declared, rows = self.program.relations[relation], list(rows)
        try:
            words = self.codec.encode_rows(rows, declared)
        except UnfitValueError as error:
            raise EngineError(f"row {error.position + 1} of `{relation}`: {error}") from None
        self._insert_words(relation, words, len(rows))
        self._assert_facts_in(rows, declared)

    def insert_words(self, relation: str, words: Any, count: int) -> None:
        """Adds rows of 32-bit words that lie end to end in a buffer."""
        self._insert_words(relation, bytes(words) if self.is_revisable else words, count)
        if core.FACT in self.program.types:
            rows = self.codec.decode_rows(ffi.from_buffer("dl_value[]", words), count, self._column_types(relation))
            self._assert_facts_in(rows, self.program.relations[relation])

    def _insert_words(self, relation: str, words: Any, count: int) -> None:
        declarations = self._declarations
        self.add_input(relation, lambda target: declarations.insert(target, words, count))

    def _assert_facts_in(self, rows: Iterable[Sequence[Datum]], relation: core.Relation) -> None:
        if core.FACT not in self.program.types:
            return
        nested: dict[str, list[Row]] = {}
        for fact in nested_facts(rows, relation.columns, self.program.types):
            nested.setdefault(fact.name, []).append(fact.fields)
        for name, facts in nested.items():
            self._insert_words(name, self.codec.encode_rows(facts, self.program.relations[name]), len(facts))

    def assert_facts_loaded(self, relation: str, feed: Feed) -> None:
        """Asserts the facts that are nested in the rows which `feed` gives."""
        declared, types = self.program.relations[relation], self._column_types(relation)
        if core.FACT in self.program.types and not self.program.types.keys().isdisjoint(types):
            copy, rows = self._declarations.add_relation(types, None), ffi.new("dl_rows *")
            feed(copy)
            self.check(lib.dl_read(self.handle, copy, rows))
            self._assert_facts_in(self.decode_rows(rows, types), declared)
            self.check(lib.dl_drop(self.handle, copy))

    def load(self, relation: str, data: bytes | Iterable[bytes], name: str) -> None:
        """Adds tab-separated rows, which are parsed only if they are needed. `name` is their origin, for errors.

        They may come as pieces of whole rows, which are never all held at once, and may be iterated again.
        """
        from analyzer.engine.delimited import load

        load(self, relation, [data] if isinstance(data, bytes) else data, name)

    def run(self, needed: Collection[str] | None = None, *, last_readers: Readers | None = None) -> None:
        """Evaluates these relations and what they depend on, or everything.

        With `last_readers`, a relation that no more rules will read is freed for good: after its reader is called, or
        if it has none and is not one of those needed.
        """
        self._require_open()
        self._evaluation.run(needed, last_readers)

    def revise(
        self,
        program: core.Program | Blueprint,
        *,
        functions: Mapping[str, Callable[..., Any]] | None = None,
        emptied: Iterable[str] = (),
    ) -> set[str]:
        """Goes over to another program, and returns the evaluated relations that it could not keep.

        Inserted facts stay, unless their relation is `emptied`, is gone or has other columns.
        """
        assert self.is_revisable
        self._evaluation.generation += 1
        old, old_functions = self._evaluation.blueprint, self._functions
        new = blueprint_of(program)
        self._functions = old_functions if functions is None else functions
        types = changed_types(old.program.types, new.program.types)
        renewed = {
            name
            for name, signature in new.program.functors.items()
            if signature != old.program.functors.get(name)
            or self._functions.get(name) is not old_functions.get(name)
            or not types.isdisjoint((*signature.parameters, signature.result))
        }
        self._add_functors(new, renewed)
        self.codec.declare(new.program.types, types)
        self.program = new.program
        dropped = self._evaluation.revise(new, changed_relations(old, new, types, renewed), set(emptied), types)
        return {name for name in dropped if not name.startswith("%")}

    def recover(self) -> None:
        """After an exception, makes a revisable database usable again, unless it ran out of memory."""
        if self._handle is not None:
            self._host.fault = None
            self._evaluation.recover()

    def size(self, relation: str) -> int:
        self.run([relation])
        return self._evaluation.size(relation)

    def decode_rows(self, rows: Any, types: Sequence[str]) -> list[Row]:
        return self.codec.decode_rows(rows.values, rows.count, types)

    def _read(self, relation: str) -> Any:
        self.run([relation])
        rows = ffi.new("dl_rows *")
        self.check(lib.dl_read(self.handle, self.relation_id(relation), rows))
        return rows

    def read_words(self, relation: str) -> tuple[memoryview, int]:
        """The sorted rows as 32-bit words that lie end to end, and their number."""
        rows = self._read(relation)
        size = 4 * rows.count * len(self._column_types(relation))
        return memoryview(bytearray(ffi.buffer(rows.values, size)) if size else bytearray()).cast("i"), int(rows.count)

    def prepare(self, query: Query) -> PreparedQuery:
        self.run([literal.relation for literal in all_literals(query.body) if isinstance(literal, Atom)])
        if len(query.select) > core.MAX_ARITY:
            raise EngineError(f"a query can select at most {core.MAX_ARITY} variables")
        types = [query.types.get(variable.name, "number") for variable in query.select]
        declarations = self._declarations
        answers = declarations.add_relation(types, None, set_column=max(len(types) - 1, 0))
        rule = declarations.add_rules([None], encode_query(query, answers, declarations.names))
        return PreparedQuery(self, rule, query)

    def _lookup(self, relation: str, is_given: tuple[bool, ...] | None) -> PreparedQuery:
        """The query for the facts that have some columns given, or with None, for the round of a whole fact."""
        self.run([relation])
        if self._lookups_generation != self._evaluation.generation:
            self._lookups, self._lookups_generation = {}, self._evaluation.generation
        if (relation, is_given) not in self._lookups:
            types = {f"c{place}": name for place, name in enumerate(self._column_types(relation))}
            columns = tuple(map(Var, types))
            body = (Atom(relation, columns),)
            if is_given is None:
                query = Query((Var("round"),), body, types, columns, {0: Var("round")})
            else:
                given = tuple(column for column, chosen in zip(columns, is_given, strict=True) if chosen)
                query = Query(columns, body, types, given)
            self._lookups[relation, is_given] = self.prepare(query)
        return self._lookups[relation, is_given]

    def rows(self, relation: str, pattern: Sequence[Datum | EllipsisType] | None = None) -> list[Row]:
        """The facts, sorted by value. In a pattern, `...` matches anything."""
        given = [value for value in pattern or () if not isinstance(value, EllipsisType)]
        if pattern and given:
            return self._lookup(relation, tuple(value is not ... for value in pattern))(*given)
        return self.decode_rows(self._read(relation), self._column_types(relation))

    def contains(self, relation: str, row: Sequence[Datum]) -> bool:
        return bool(self.rows(relation, row))

    def round_of(self, relation: str, row: Sequence[Datum]) -> int | None:
        """When a fact appeared within its stratum, even if it was subsumed later. Needs `proofs`."""
        for (found,) in self._lookup(relation, None)(*row):
            assert isinstance(found, int)
            return found
        return None

    def support(self, relation: str, row: Sequence[Datum]) -> list[Row]:
        """The inserted rows from which a fact of the host's storage follows, if the storage can tell."""
        support = getattr(self._host.stores[relation], "support", None)
        return list(map(tuple, support(tuple(row)))) if support else []

    def unions(self, relation: str) -> list[tuple[Datum, Datum, int]]:
        """The pairs that built an equivalence relation, each with its round. Needs `proofs`."""
        self.run([relation])
        rows = ffi.new("dl_rows *")
        self.check(lib.dl_unions(self.handle, self.relation_id(relation), rows))
        decoded: list[Any] = self.decode_rows(rows, [*self._column_types(relation), "number"])
        return decoded
