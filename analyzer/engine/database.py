"""One program and its facts, inside one engine."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from types import EllipsisType
from typing import Any, Literal, Self

from analyzer.cores import usable_cores
from analyzer.datalog import core
from analyzer.datalog.core import Atom, Datum, Query, Var
from analyzer.engine.conditions import with_conditions_apart
from analyzer.engine.encoding import Encoded, Names, depends_on_schedule, encode_query, encode_rule
from analyzer.engine.failures import EngineError, Failures, LimitError, LoadedRule
from analyzer.engine.host import Host, HostFunction
from analyzer.engine.layout import choose_set_columns, extremum_of
from analyzer.engine.native import ffi, lib
from analyzer.engine.terms import all_literals
from analyzer.engine.values import Codec, UnfitValueError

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

    `portable`, `eager` and `plan_seed` change how the engine works but never its results; tests use them.
    """

    def __init__(
        self,
        program: core.Program,
        *,
        threads: int | None = None,
        proofs: bool = False,
        max_memory: int | None = None,
        timeout: float | None = None,
        functions: Mapping[str, Callable[..., Any]] | None = None,
        jit: Literal["auto", "always", "never"] = "auto",
        profile: bool = False,
        portable: bool = False,
        eager: bool = False,
        plan_seed: int = 0,
    ) -> None:
        self.program = program
        self._evaluated = program = with_conditions_apart(program)
        self._rules: dict[str, list[core.Rule]] = defaultdict(list)
        for rule in program.rules:
            self._rules[rule.head.relation].append(rule)
        self._limited = {
            relation.key_limit.overflow: (name, relation.key_limit.most)
            for name, relation in program.relations.items()
            if relation.key_limit
        }
        self._complete: set[str] = set()
        self._lookups: dict[tuple[str, tuple[bool, ...] | None], PreparedQuery] = {}
        host = Host(_host_functions(program, functions or {}), must_compile=jit == "always")
        # Which unions built a class depends on their order, and proofs show them.
        explains_unions = proofs and any(relation.is_equivalence for relation in program.relations.values())
        is_serial = host.functions or explains_unions or depends_on_schedule(program)
        self._host = ffi.new_handle(host)
        options = {
            "threads": 1 if is_serial else min(threads or usable_cores(), _MOST_THREADS),
            "max_memory": min(max_memory or 0, 1 << 63),
            "timeout": timeout or 0,
            "proofs": proofs,
            "profile": profile,
            "portable": portable,
            "eager": eager,
            "plan_seed": plan_seed,
            "host": self._host,
            "poll": lib.poll_host,
            "call": lib.call_host,
            "jit": getattr(lib, f"DL_JIT_{jit.upper()}"),
            "compile": lib.compile_steps,
        }
        handle = lib.dl_new(ffi.new("dl_options *", options))
        if not handle:
            raise LimitError("out of memory")
        self._handle = ffi.gc(handle, lib.dl_free)
        self.loaded_rules: list[LoadedRule] = []
        self.check = Failures(handle, list(program.relations.values()), self.loaded_rules, max_memory, timeout).check
        self.codec = host.codec = Codec(handle, program, self.check)
        self._id = ffi.new("int32_t *")
        self._names = Names(self._declare_relations(), list(program.functors), self.codec)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if self._handle is not None:
            ffi.release(self._handle)
            self._handle = None

    @property
    def handle(self) -> Any:
        if self._handle is None:
            raise EngineError("the database is closed")
        return self._handle

    def relation_id(self, name: str) -> int:
        return self._names.relations[name]

    def _add_relation(self, name: str, types: Sequence[str], **fields: object) -> int:
        label, type_ids = (
            ffi.new("char[]", name.encode()),
            ffi.new("int32_t[]", [self.codec.type_ids[t] for t in types]),
        )
        declared = ffi.new("dl_relation *", {"name": label, "arity": len(types), "types": type_ids, **fields})
        self.check(lib.dl_add_relation(self.handle, declared, self._id))
        return int(self._id[0])

    def _declare_relations(self) -> dict[str, int]:
        ids, set_columns = {}, choose_set_columns(self._evaluated)
        for name, relation in self._evaluated.relations.items():
            storage, set_column = lib.DL_CHOICE if relation.choice_domains else lib.DL_PLAIN, set_columns[name]
            if relation.is_equivalence:
                storage, set_column = lib.DL_EQUIVALENCE, 1
            elif extremum := extremum_of(relation, self._rules[name]):
                storage, set_column = lib.DL_MINIMUM if extremum.keeps_least else lib.DL_MAXIMUM, extremum.column
                self._rules[name] = [rule for rule in self._rules[name] if not rule.dominator]
            domains = [sum(1 << column for column in set(domain)) for domain in relation.choice_domains]
            ids[name] = self._add_relation(
                name,
                self._column_types(name),
                set_column=set_column,
                storage=storage,
                choice_domains=ffi.new("uint64_t[]", domains),
                choice_domain_count=len(domains),
                size_limit=relation.size_limit or 0,
            )
        for overflow, (name, most) in self._limited.items():
            lib.dl_limit_keys(self.handle, ids[name], min(most, 2**32 - 1), ids[overflow])
        return ids

    def _column_types(self, relation: str) -> list[str]:
        return [column.type for column in self._evaluated.relations[relation].columns]

    def _add_rule(self, rule: core.Rule | None, encoded: Encoded) -> int:
        self.check(lib.dl_add_rule(self.handle, encoded.words, self._id))
        self.loaded_rules.append(LoadedRule(rule, encoded))
        return int(self._id[0])

    def insert(self, relation: str, rows: Iterable[Sequence[Datum]]) -> None:
        if relation in self._complete:
            raise EngineError(f"`{relation}` has been evaluated, and takes no more facts")
        handle, types, encode = self.handle, self._column_types(relation), self.codec.encode
        words: list[int] = []
        count = 0
        for count, row in enumerate(rows, 1):
            try:
                if isinstance(row, str) or len(row) != len(types):
                    raise UnfitValueError(f"expected {len(types)} values")
                words += map(encode, row, types)
            except (UnfitValueError, TypeError) as error:
                raise EngineError(f"row {count} of `{relation}`: {error}") from None
        self.check(lib.dl_insert(handle, self.relation_id(relation), words, count))

    def load(self, relation: str, data: bytes, name: str) -> None:
        """Adds tab-separated rows. `name` says where they came from, in errors."""
        from analyzer.engine.delimited import load

        load(self, relation, data, name)

    def _reads(self, relation: str) -> set[str]:
        literals = all_literals(
            literal for rule in self._rules[relation] for literal in (*rule.body, rule.dominator) if literal
        )
        reads = {literal.relation for literal in literals if isinstance(literal, Atom)}
        return reads | {self._limited[relation][0]} if relation in self._limited else reads

    def run(self, needed: Iterable[str] | None = None) -> None:
        """Evaluates these relations and what they depend on, or everything."""
        wanted = set(self._evaluated.relations if needed is None else needed) - self._complete
        strata = []
        for stratum in reversed(self._evaluated.strata if wanted else ()):
            if not wanted.isdisjoint(stratum) and stratum[0] not in self._complete:
                strata.append(stratum)
                wanted.update(*map(self._reads, stratum))
        for stratum in reversed(strata):
            for name in stratum:
                if facts := self._evaluated.relations[name].facts:
                    self.insert(name, facts)
                for rule in self._rules[name]:
                    self._add_rule(rule, encode_rule(rule, self._names))
            self.check(lib.dl_run_stratum(self.handle, [self.relation_id(name) for name in stratum], len(stratum)))
            self._complete.update(stratum)

    def size(self, relation: str) -> int:
        self.run([relation])
        size = ffi.new("uint64_t *")
        self.check(lib.dl_size(self.handle, self.relation_id(relation), size))
        return int(size[0])

    def decode_rows(self, rows: Any, types: Sequence[str]) -> list[Row]:
        if not types or not rows.count:
            return [()] * int(rows.count)
        words = ffi.unpack(rows.values, rows.count * len(types))
        columns = [self.codec.decode_column(words[place :: len(types)], name) for place, name in enumerate(types)]
        return list(zip(*columns, strict=True))

    def prepare(self, query: Query) -> PreparedQuery:
        self.run(literal.relation for literal in all_literals(query.body) if isinstance(literal, Atom))
        if len(query.select) > core.MAX_ARITY:
            raise EngineError(f"a query can select at most {core.MAX_ARITY} variables")
        types = [query.types.get(variable.name, "number") for variable in query.select]
        answers = self._add_relation("answers", types, set_column=max(len(types) - 1, 0))
        return PreparedQuery(self, self._add_rule(None, encode_query(query, answers, self._names)), query)

    def _lookup(self, relation: str, is_given: tuple[bool, ...] | None) -> PreparedQuery:
        """The query for the facts that have some columns given, or with None, for the round of a whole fact."""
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
        self.run([relation])
        rows = ffi.new("dl_rows *")
        self.check(lib.dl_read(self.handle, self.relation_id(relation), rows))
        return self.decode_rows(rows, self._column_types(relation))

    def contains(self, relation: str, row: Sequence[Datum]) -> bool:
        return bool(self.rows(relation, row))

    def round_of(self, relation: str, row: Sequence[Datum]) -> int | None:
        """When a fact appeared within its stratum, even if it was subsumed later. Needs `proofs`."""
        for (found,) in self._lookup(relation, None)(*row):
            assert isinstance(found, int)
            return found
        return None

    def unions(self, relation: str) -> list[tuple[Datum, Datum, int]]:
        """The pairs that built an equivalence relation, each with its round. Needs `proofs`."""
        self.run([relation])
        rows = ffi.new("dl_rows *")
        self.check(lib.dl_unions(self.handle, self.relation_id(relation), rows))
        decoded: list[Any] = self.decode_rows(rows, [*self._column_types(relation), "number"])
        return decoded


def _host_functions(program: core.Program, functions: Mapping[str, Callable[..., Any]]) -> list[HostFunction]:
    called = {getattr(literal, "op", None) for rule in program.rules for literal in all_literals(rule.body)}
    for name in program.functors:
        if name not in functions and f"@{name}" in called:
            raise EngineError(f"the functor `@{name}` has no implementation")
    return [HostFunction(signature, functions.get(name, int)) for name, signature in program.functors.items()]
