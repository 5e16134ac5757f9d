"""Which relations of an engine are up to date, and what it takes to make the others so."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence, Set
from typing import TypeAlias

from analyzer.datalog import core
from analyzer.engine.blueprint import Blueprint, Stratum
from analyzer.engine.declarations import Declarations
from analyzer.engine.encoding import encode_rules
from analyzer.engine.failures import EngineError
from analyzer.engine.native import ffi, lib
from analyzer.engine.revision import keeps_columns

# Puts some facts into the engine's relation of that number.
Feed: TypeAlias = Callable[[int], None]
# For some relations, the last use that is made of each.
Readers: TypeAlias = Mapping[str, Callable[[], None]]


class Evaluation:
    """A relation that must be derived again is replaced by a new one, so a revisable evaluation keeps its feeds."""

    def __init__(self, blueprint: Blueprint, declarations: Declarations, *, is_revisable: bool) -> None:
        self.blueprint = blueprint
        self._is_revisable = is_revisable
        # Counts the changes after which prepared queries are of no use.
        self.generation = 0
        self._declarations = declarations
        self._complete: set[str] = set()
        self._grown: set[str] = set()
        self._unsettled: set[str] = set()
        self._feeds: dict[str, list[Feed]] = defaultdict(list)
        self._waiting: dict[str, list[Feed]] = defaultdict(list)
        self._furnished: set[str] = set()
        declarations.declare(blueprint, blueprint.relations)

    def furnish_all(self) -> None:
        """Gives the engine the rules and facts of every relation at once, instead of each when it is needed."""
        for name in self.blueprint.relations:
            self._furnish(name)
        self._furnished = set(self.blueprint.relations)

    def rewind(self) -> None:
        """Follows the engine back to the moment before any input."""
        for state in self._complete, self._grown, self._unsettled, self._feeds, self._waiting:
            state.clear()

    def add_input(self, relation: str, feed: Feed, *, is_lazy: bool = False) -> None:
        """A lazy feed waits until the relation is needed."""
        target = self._intake(relation)
        if target in self._complete:
            if not self._is_revisable:
                raise EngineError(f"`{relation}` has been evaluated, and takes no more facts")
            if self.blueprint.can_resume(self.blueprint.stratum_of[target]):
                self._grown.add(target)
            else:
                self._invalidate([target])
        if is_lazy and target not in self._complete:
            self._waiting[target].append(feed)
        else:
            feed(self._declarations.ids[target])
        if self._is_revisable:
            self._feeds[relation].append(feed)

    def run(self, needed: Collection[str] | None, readers: Readers | None = None) -> None:
        if self._grown:
            self._resume()
        if len(self._complete) == len(self.blueprint.relations):
            return
        strata = self._strata_for(needed)
        spent = {} if readers is None or not needed else self._spent_after(strata, {*needed} - readers.keys())
        for stratum in strata:
            self._unsettled = set(stratum)
            for name in stratum:
                self._furnish(name)
            self._run_stratum(stratum)
            self._complete.update(stratum)
            if readers is not None:
                self._free(spent.get(stratum, set()), readers)
        self._unsettled = set()

    def _free(self, spent: Set[str], readers: Readers) -> None:
        self._declarations.drop(spent - readers.keys())
        for name in sorted(spent & readers.keys()):
            readers[name]()
            self._declarations.drop([name])

    def _spent_after(self, strata: Sequence[Stratum], kept: Iterable[str]) -> dict[Stratum, set[str]]:
        """For each stratum, the relations that it is the last to need."""
        spent, later = {}, set(kept)
        for stratum in reversed(strata):
            spent[stratum] = {*stratum, *self.blueprint.reads[stratum].all} - later
            later |= spent[stratum]
        return spent

    def _strata_for(self, needed: Iterable[str] | None) -> Sequence[Stratum]:
        blueprint, complete = self.blueprint, self._complete
        if needed is None:
            return [stratum for stratum in blueprint.strata if stratum[0] not in complete]
        wanted, strata = set(needed) - complete, []
        for stratum in reversed(blueprint.strata if wanted else ()):
            if not wanted.isdisjoint(stratum) and stratum[0] not in complete:
                strata.append(stratum)
                wanted |= blueprint.reads[stratum].all
        return strata[::-1]

    def revise(self, blueprint: Blueprint, changed: Set[str], emptied: Set[str], types: Set[str]) -> set[str]:
        """Goes over to another program, in which these relations and types have changed. Returns what was dropped."""
        old, relations = self.blueprint.relations, blueprint.relations
        for name in list(self._feeds):
            if name in emptied or name not in relations or not keeps_columns(old[name], relations[name], types):
                del self._feeds[name]
        gone = old.keys() - relations.keys()
        self._forget(gone)
        self.blueprint = blueprint
        known = self._complete | gone
        emptied_intakes = (self._intake(name) for name in emptied if name in relations)
        return (self._invalidate([*changed, *emptied_intakes]) | gone) & known

    def recover(self) -> None:
        """Gives up the work that an exception cut short."""
        if self._is_revisable and lib.dl_recover(self._declarations.handle):
            self._declarations.check(lib.dl_forget_gains(self._declarations.handle))
            self._invalidate(self._unsettled)
            self._unsettled = set()

    def _intake(self, relation: str) -> str:
        return self.blueprint.relations[relation].intake or relation

    def _furnish(self, name: str) -> None:
        blueprint, declarations = self.blueprint, self._declarations
        relation = blueprint.relations[name]
        for feed in self._waiting.pop(name, ()):
            feed(declarations.ids[name])
        if name in self._furnished:
            return
        if relation.facts:
            words = declarations.codec.encode_rows(relation.facts, relation)
            declarations.insert(declarations.ids[name], words, len(relation.facts))
        if rules := blueprint.rules(name):
            batch = encode_rules(rules, declarations.names) if self.generation else blueprint.batch(name)
            declarations.add_rules(rules, batch)

    def _run_stratum(self, stratum: Stratum) -> None:
        declarations = self._declarations
        ids = [declarations.ids[name] for name in stratum]
        declarations.check(lib.dl_run_stratum(declarations.handle, ids, len(ids)))
        if self.blueprint.relations[stratum[0]].storage == core.CLOSED_ONCE:
            steps = declarations.ids.get(core.STEPS + stratum[0], ids[0])
            declarations.check(lib.dl_close_transitively(declarations.handle, ids[0], steps))

    def _resume(self) -> None:
        blueprint, fed, gained = self.blueprint, self._grown, set[str]()
        self._grown, self._unsettled = set(), set(fed)
        for stratum in blueprint.strata:
            reads = blueprint.reads[stratum]
            if stratum[0] not in self._complete or (fed.isdisjoint(stratum) and gained.isdisjoint(reads.all)):
                continue
            if not gained.isdisjoint(reads.strict) or not blueprint.can_resume(stratum):
                self._invalidate(stratum)
                continue
            sizes = list(map(self.size, stratum))
            self._run_stratum(stratum)
            gained.update(name for name, size in zip(stratum, sizes, strict=True) if self.size(name) > size)
        self._declarations.check(lib.dl_forget_gains(self._declarations.handle))
        self._unsettled = set()

    def size(self, relation: str) -> int:
        """As it stands, without evaluating."""
        size, declarations = ffi.new("uint64_t *"), self._declarations
        declarations.check(lib.dl_size(declarations.handle, declarations.ids[relation], size))
        return int(size[0])

    def _forget(self, relations: Set[str]) -> None:
        self._declarations.drop(relations)
        self._complete -= relations
        self._grown -= relations
        self._furnished -= relations
        for name in relations:
            self._waiting.pop(name, None)

    def _invalidate(self, relations: Iterable[str]) -> set[str]:
        stale = self.blueprint.with_dependents(relations)
        self.generation += 1
        self._forget(stale)
        self._declarations.declare(self.blueprint, [name for name in self.blueprint.relations if name in stale])
        for name in stale:
            if self._intake(core.written_name(name)) == name:
                self._waiting[name] = list(self._feeds.get(core.written_name(name), ()))
        return stale
