"""The relations of a run, and their proofs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Self, TypeAlias

from analyzer.embedding.definitions import Definitions, Functions
from analyzer.embedding.inputs import Gathered, encode, gather, plain
from analyzer.embedding.store import Store, uninterrupted
from analyzer.embedding.stored import Snapshot, StoredTable
from analyzer.embedding.tables import Table
from analyzer.errors import AnalyzerError, a_type_of

if TYPE_CHECKING:
    from analyzer.builder import Relation

# The keys are names or relations of the builder. Mapping's are invariant, so that union would refuse a dict of either.
Facts: TypeAlias = Mapping[Any, Any]


class Proof(str):
    """The text of a proof. A notebook shows it as a tree."""

    __slots__ = ()

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        printer.text(str(self))

    def _repr_html_(self) -> str:
        from analyzer.embedding.display import tree_html

        return tree_html(self)


class Result(Mapping[str, Table]):
    """The relations of one run, by name. Its methods may be called from several threads, which then take turns."""

    def __init__(self, store: Store, definitions: Definitions, functions: Functions) -> None:
        self._store = store
        self._definitions = definitions
        self._functions = functions

    def __getitem__(self, relation: str | Relation) -> Table:
        return StoredTable(self._store, self._store.relation(relation).name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._store.names())

    def __len__(self) -> int:
        return len(self._store.names())

    def __repr__(self) -> str:
        names = self._store.names()
        listed = ", ".join(names) if len(names) <= 10 else f"{len(names):,} relations"
        return f"<{type(self).__name__}: {listed}>"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Gives up the engine now. Otherwise that happens when the result and its tables are gone."""
        self._store.close()

    def add(self, facts: Facts) -> None:
        """Adds facts and brings every relation up to date. If a row does not fit, nothing is added."""
        self._insert(facts)
        with self._store as database:
            database.run()

    def _insert(self, facts: Facts) -> Sequence[Gathered]:
        if not isinstance(facts, Mapping):
            raise AnalyzerError(f"facts are a mapping from relations to their rows, not {a_type_of(facts)}")
        # Read before the turn is taken, as they may come from this very result.
        gathered = [gather(rows, self._store.relation(name)) for name, rows in facts.items()]
        with self._store as database:
            encoded = [(each, encode(each, database.codec)) for each in gathered]
            self._store.forget_proofs()
            for each, words in encoded:
                database.insert_words(each.relation.name, words, each.rows)
        return gathered

    def query(self, body: str, /, **given: object) -> Table:
        """The solutions of a rule's body, with a column for each variable. `given` has the values of some."""
        from analyzer.embedding.queries import ANSWERS, with_query

        definitions, own_functions = self._rules()
        with self._store as database:
            before = database.blueprint
            program, functions = with_query(before.program, definitions, body, given)
            self._store.forget_proofs()
            try:
                with uninterrupted():
                    database.revise(program, functions={**functions, **own_functions})
                return Snapshot(self._store, database, ANSWERS)
            finally:
                with uninterrupted():
                    database.recover()
                    database.revise(before, functions=own_functions)

    def _rules(self) -> tuple[Definitions, Functions]:
        return self._definitions, self._functions

    def explain(
        self,
        fact: str | Relation,
        /,
        *values: object,
        why_not: bool = False,
        lineage: bool = False,
        raw: bool = False,
        full: bool = False,
        format: str = "text",
    ) -> Proof:
        """The proof of a fact, given as a relation and its values, or as the text of an atom. `...` is any value.

        The options are those of `analyze explain`. A fact that does not hold is an error, unless `why_not` is set.
        """
        from analyzer.workspace.explaining import Options, goal_from_text, goal_from_values, proof_of

        options = Options(format=format, why_not=why_not, lineage=lineage, raw=raw, full=full)
        if isinstance(fact, str) and not values:
            goal = goal_from_text(fact, self._store.database.program)
        else:
            goal = goal_from_values(self._store.relation(fact), tuple(map(plain, values)))
        with self._store:
            try:
                return Proof(proof_of(goal, self._store.explainer(), options, self._skipped_json()))
            except AnalyzerError as error:
                error.args = (str(error).replace("= help: --why-not", "= help: `why_not=True`"),)
                raise

    def _skipped_json(self) -> Sequence[object]:
        return []
