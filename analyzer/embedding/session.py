"""A result whose rules can change."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import replace
from os import PathLike
from threading import RLock
from typing import Any

from analyzer.datalog import core
from analyzer.embedding.definitions import (
    Compiled,
    Definitions,
    FilePath,
    Functions,
    Piece,
    Source,
    as_paths,
    declared_relations,
    defined_relations,
)
from analyzer.embedding.inputs import Gathered, encode, gather
from analyzer.embedding.result import Facts, Result
from analyzer.embedding.store import Store, check_limits, uninterrupted
from analyzer.embedding.tables import Table
from analyzer.engine.database import Database
from analyzer.engine.revision import changed_types
from analyzer.errors import AnalyzerError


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

    def _start(self, store: Store, definitions: Definitions, functions: Functions) -> None:
        super().__init__(store, definitions, functions)
        self._lock = RLock()
        self._inputs = 0
        # The relations whose columns came from their data, and so change with it.
        self._loaded: set[str] = set()
        self._compound_facts: list[Gathered] = []

    @property
    def _changing(self) -> RLock:
        self._store.refuse_reentry()
        return self._lock

    @property
    def warnings(self) -> Sequence[str]:
        """What is allowed but probably a mistake, such as a variable that is used once."""
        return self._store.database.program.warnings

    def add(self, facts: Facts) -> None:
        """Adds facts. What follows from them is derived when it is read. If a row does not fit, nothing is added."""
        with self._changing:
            self._remember(self._insert(facts))

    def query(self, body: str, /, **given: object) -> Table:
        """As `Result.query`."""
        with self._changing:
            if self._current_definitions().implementations() != self._functions:
                self._define(Piece(), extend=True)
            return super().query(body, **given)

    def define(self, source: Source, *, extend: bool = False) -> Set[str]:
        """Adds statements, and returns the relations whose results are outdated by them.

        Rules and facts replace those that the session has for the same relation, unless `extend` is set. A relation
        that is declared again starts empty. After an error, the session is as it was.
        """
        return self._define(self._read(source), extend)

    def _read(self, source: Source) -> Piece:
        with self._changing:
            self._inputs += 1
            return self._current_definitions().read(source, f"<input {self._inputs}>")

    def _define(self, piece: Piece, extend: bool) -> Set[str]:
        with self._changing:
            for name in () if extend else self._belonging_to_analysis(piece):
                advice = "help: choose another name, or to add to the analysis's own rules, extend it"
                raise AnalyzerError(f"`{name}` belongs to the analysis, so its rules cannot be replaced\n  = {advice}")
            definitions = self._current_definitions().plus(piece, replaces_rules=not extend)
            declared = declared_relations(piece.statements)
            outdated = self._adopt(definitions, definitions.compile(), declared)
            self._loaded -= declared
            return outdated

    def _belonging_to_analysis(self, piece: Piece) -> list[str]:
        fixed = declared_relations(self._current_definitions().fixed.statements)
        return sorted(fixed & defined_relations(piece.statements) - declared_relations(piece.statements))

    def forget(self, *relations: str) -> Set[str]:
        """Removes relations, or for those of an analysis, the session's rules. Returns what that outdates."""
        with self._changing:
            definitions = self._current_definitions()
            own = definitions.own.statements
            names = {self._store.relation(each).name for each in relations}
            for name in sorted(names - declared_relations(own) - defined_relations(own)):
                raise AnalyzerError(f"`{name}` has no declaration, rule or fact of this session's own")
            definitions = definitions.without(names)
            compiled = definitions.compile()
            self._loaded -= names
            return self._adopt(definitions, compiled, ())

    def load(self, relation: str, data: Any) -> Set[str]:
        """Makes these the relation's facts: the path of a file for `read_table`, or whatever `add` takes.

        Unless the relation has a `.decl`, its columns and their types come from the data. Returns what is outdated.
        """
        from analyzer.builder import Relation
        from analyzer.embedding.described import described
        from analyzer.embedding.reading import read_table

        with self._changing:
            definitions = self._current_definitions()
            if relation in declared_relations(definitions.fixed.statements):
                raise AnalyzerError(f"`{relation}` belongs to the analysis, so its facts cannot be replaced")
            columns = self._declared_columns(relation)
            if isinstance(data, str | PathLike):
                data = read_table(data, types=columns)
            if columns is None:
                inferred, data = described(data, relation)
                piece = definitions.read(repr(Relation(relation, dict(inferred))), f"<{relation}>")
                # Unlike a written declaration, this one keeps the relation's rules.
                kept = tuple(each for each in definitions.own.statements if relation not in declared_relations([each]))
                definitions = replace(definitions, own=definitions.own._replace(statements=kept) | piece)
            compiled = definitions.compile()
            outdated = self._replace_facts(definitions, compiled, compiled.program.relations[relation], data)
            if columns is None:
                self._loaded.add(relation)
            return outdated

    def _declared_columns(self, relation: str) -> Mapping[str, str] | None:
        from analyzer.io.columns import Declared

        is_written = relation in declared_relations(self._current_definitions().own.statements) - self._loaded
        return Declared(self[relation].columns) if is_written else None

    def _replace_facts(
        self, definitions: Definitions, compiled: Compiled, relation: core.Relation, data: Any
    ) -> Set[str]:
        facts = gather(data, relation)
        with self._store as database:
            words = encode(facts, database.codec)
        with uninterrupted():
            outdated = self._adopt(definitions, compiled, [relation.name])
            with self._store as database:
                database.insert_words(relation.name, words, facts.rows)
            self._remember([facts])
        return outdated

    def _adopt(self, definitions: Definitions, compiled: Compiled, emptied: Collection[str]) -> Set[str]:
        with self._store as database, uninterrupted():
            known = [name for name in emptied if name in database.program.relations]
            types = changed_types(database.program.types, compiled.program.types)
            outdated = database.revise(compiled.program, functions=compiled.functions, emptied=known)
            self._definitions, self._functions = definitions, compiled.functions
            self._store.forget_proofs()
            self._insert_again(database, types, emptied)
        return outdated

    def _remember(self, inserted: Sequence[Gathered]) -> None:
        self._compound_facts += [each for each in inserted if not _types_of(each.relation) <= set(core.KINDS)]

    def _insert_again(self, database: Database, types: Set[str], emptied: Collection[str]) -> None:
        """The engine drops the facts of a type that has changed, as `fact` does with each new relation."""
        relations = database.program.relations
        remembered, self._compound_facts = self._compound_facts, []
        for facts in remembered:
            name, columns = facts.relation.name, facts.relation.columns
            if name in emptied or name not in relations or relations[name].columns != columns:
                continue
            # Those that the new type cannot hold stay dropped.
            with suppress(AnalyzerError):
                if not types.isdisjoint(_types_of(facts.relation)):
                    database.insert_words(name, encode(facts, database.codec), facts.rows)
                self._compound_facts.append(facts)


def _types_of(relation: core.Relation) -> set[str]:
    return {column.type for column in relation.columns}
