"""Changes the rules and facts of a session. `Session` and the REPL both work through this."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import replace
from os import PathLike
from pathlib import Path
from threading import RLock
from typing import Any

from analyzer.datalog import core
from analyzer.embedding.definitions import (
    Compiled,
    Definitions,
    Functions,
    Piece,
    Source,
    declared_relations,
    defined_relations,
)
from analyzer.embedding.inputs import Gathered, encode, gather
from analyzer.embedding.store import Store, uninterrupted
from analyzer.engine.database import Database
from analyzer.engine.revision import changed_types
from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER


class Editor:
    """`pack` is the Datalog that the store's program was compiled from, if it can only be added to."""

    def __init__(self, store: Store, definitions: Definitions, functions: Functions, pack: str = "") -> None:
        self.store = store
        self.functions = functions
        self._definitions = definitions
        self._pack = pack
        self._lock = RLock()
        self._inputs = 0
        # The relations whose columns came from their data, and so change with it.
        self._loaded: set[str] = set()
        self._compound_facts: list[Gathered] = []

    @property
    def changing(self) -> RLock:
        self.store.refuse_reentry()
        return self._lock

    @property
    def definitions(self) -> Definitions:
        # The pack is parsed again only for those who add to it.
        if self._pack and not self._definitions.fixed.statements:
            pack = self._definitions.parse(self._pack, "analysis", folder=PACKAGE_FOLDER)
            self._definitions = replace(self._definitions, fixed=pack)
        return self._definitions

    @property
    def program(self) -> core.Program:
        return self.store.database.program

    def read(self, source: Source) -> Piece:
        with self.changing:
            self._inputs += 1
            return self.definitions.read(source, f"<input {self._inputs}>")

    def define(self, piece: Piece, extend: bool) -> Set[str]:
        with self.changing:
            for name in () if extend else self.belonging_to_analysis(piece):
                advice = "help: choose another name, or to add to the analysis's own rules, extend it"
                raise AnalyzerError(f"`{name}` belongs to the analysis, so its rules cannot be replaced\n  = {advice}")
            definitions = self.definitions.plus(piece, replaces_rules=not extend)
            declared = declared_relations(piece.statements)
            outdated = self._adopt(definitions, definitions.compile(), declared)
            self._loaded -= declared
            return outdated

    def belonging_to_analysis(self, piece: Piece) -> list[str]:
        fixed = declared_relations(self.definitions.fixed.statements)
        return sorted(fixed & defined_relations(piece.statements) - declared_relations(piece.statements))

    def forget(self, relations: Sequence[str]) -> Set[str]:
        with self.changing:
            definitions = self.definitions
            own = definitions.own.statements
            names = {self.store.relation(each).name for each in relations}
            for name in sorted(names - declared_relations(own) - defined_relations(own)):
                raise AnalyzerError(f"`{name}` has no declaration, rule or fact of this session's own")
            definitions = definitions.without(names)
            compiled = definitions.compile()
            self._loaded -= names
            return self._adopt(definitions, compiled, ())

    def load(self, relation: str, data: Any) -> Set[str]:
        from analyzer.builder import Relation
        from analyzer.embedding.described import described
        from analyzer.embedding.reading import read_table

        with self.changing:
            definitions = self.definitions
            if relation in declared_relations(definitions.fixed.statements):
                raise AnalyzerError(f"`{relation}` belongs to the analysis, so its facts cannot be replaced")
            columns = self.declared_columns(relation)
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

    def load_inputs(self, before: Sequence[core.Directive], folder: Path, warn: Callable[[str], None]) -> None:
        """Reads the files of the `.input` directives that are not among those `before`."""
        with self.store as database:
            new = tuple(each for each in database.program.directives if each.action == "input" and each not in before)
            if new:
                from analyzer.io.channels import channels_of
                from analyzer.io.inputs import load_inputs

                inputs, _ = channels_of(replace(database.program, directives=new), folder, Path(), warn)
                load_inputs(database, inputs, [each.relation for each in new], warn)

    def declared_columns(self, relation: str) -> Mapping[str, str] | None:
        from analyzer.io.columns import Declared

        is_written = relation in declared_relations(self.definitions.own.statements) - self._loaded
        return Declared(self.store.relation(relation).columns) if is_written else None

    def _replace_facts(
        self, definitions: Definitions, compiled: Compiled, relation: core.Relation, data: Any
    ) -> Set[str]:
        facts = gather(data, relation)
        with self.store as database:
            types = database.program.types
            if core.PYTHON in _types_of(relation) and core.PYTHON not in types:
                # The rows are tried before the new program is adopted, and need its type.
                types = {**types, core.PYTHON: compiled.program.types[core.PYTHON]}
                with uninterrupted():
                    database.revise(replace(database.program, types=types), functions=self.functions)
            words = encode(facts, database.codec)
        with uninterrupted():
            outdated = self._adopt(definitions, compiled, [relation.name])
            with self.store as database:
                database.insert_words(relation.name, words, facts.rows)
            self.remember([facts])
        return outdated

    def _adopt(self, definitions: Definitions, compiled: Compiled, emptied: Collection[str]) -> Set[str]:
        with self.store as database, uninterrupted():
            known = [name for name in emptied if name in database.program.relations]
            types = changed_types(database.program.types, compiled.program.types)
            outdated = database.revise(compiled.program, functions=compiled.functions, emptied=known)
            self._definitions, self.functions = definitions, compiled.functions
            self.store.forget_proofs()
            self._insert_again(database, types, emptied)
        return outdated

    def remember(self, inserted: Sequence[Gathered]) -> None:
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
