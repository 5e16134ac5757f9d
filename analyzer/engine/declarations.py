"""Declares a program's relations and rules to an engine, and knows their numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from analyzer.datalog import core
from analyzer.engine.blueprint import Blueprint
from analyzer.engine.encoding import Batch, Names, operator_code
from analyzer.engine.failures import EngineError
from analyzer.engine.host import Host
from analyzer.engine.loaded_rules import LoadedRules
from analyzer.engine.native import ffi, lib
from analyzer.engine.values import Codec


class Declarations:
    def __init__(self, handle: Any, check: Callable[[int], None], codec: Codec, host: Host) -> None:
        self.handle = handle
        self.check = check
        self.codec = codec
        self.ids: dict[str, int] = {}
        self.names = Names(self.ids, host.functor_ids, codec.type_ids, codec.shape_ids)
        # By the engine's numbers.
        self.relations: list[core.Relation | None] = []
        self.rules = LoadedRules(self.names)
        self._host = host
        self._id = ffi.new("int32_t *")
        self._marked = 0, 0

    def mark(self) -> None:
        self._marked = len(self.relations), self.rules.count

    def rewind(self) -> None:
        """Forgets the queries and rules that were added since `mark`."""
        relations, rules = self._marked
        del self.relations[relations:]
        self.rules.truncate(rules)

    def declare(self, blueprint: Blueprint, names: Iterable[str]) -> None:
        relations = blueprint.relations
        declared = [relations[name] for name in names]
        for relation in declared:
            types = [column.type for column in relation.columns]
            self.ids[relation.name] = self.add_relation(types, relation, **self._storage(blueprint, relation))
        for relation in declared:
            if limit := relation.key_limit:
                most = min(limit.most, 2**32 - 1)
                lib.dl_limit_keys(self.handle, self.ids[relation.name], most, self.ids[limit.overflow])
            if widening := relation.widening:
                others = self.ids[widening.summaries], self.ids[widening.covered]
                lib.dl_widen_keys(self.handle, self.ids[relation.name], widening.most, *others)

    def add_relation(self, types: Sequence[str], relation: core.Relation | None, **fields: object) -> int:
        """Without `relation`, it is for the answers of a query."""
        label = ffi.new("char[]", relation.name.encode() if relation else b"answers")
        type_ids = ffi.new("int32_t[]", [self.codec.type_ids[name] for name in types])
        declared = ffi.new("dl_relation *", {"name": label, "arity": len(types), "types": type_ids, **fields})
        self.check(lib.dl_add_relation(self.handle, declared, self._id))
        self.relations.append(relation)
        return int(self._id[0])

    def add_rules(self, rules: Sequence[core.Rule | None], batch: Batch) -> int:
        """Returns the number of the first."""
        words, encode = batch.words[:], self.codec.encode
        for place, value, type_name in batch.constants:
            words[place] = encode(value, type_name)
        self.check(lib.dl_add_rules(self.handle, ffi.from_buffer("int32_t[]", words), len(words), self._id))
        self.rules.extend(rules)
        return int(self._id[0])

    def insert(self, relation: int, words: Any, count: int) -> None:
        with ffi.from_buffer("dl_value[]", words) as start:
            self.check(lib.dl_insert(self.handle, relation, start, count))

    def drop(self, names: Iterable[str]) -> None:
        for name in names:
            if name in self.ids:
                self.check(lib.dl_drop(self.handle, self.ids.pop(name)))

    def _storage(self, blueprint: Blueprint, relation: core.Relation) -> dict[str, object]:
        fields: dict[str, object] = {"set_column": blueprint.set_columns[relation.name]}
        last = len(relation.columns) - 1
        if relation.size_limit:
            fields["size_limit"] = relation.size_limit
        if relation.is_equivalence:
            fields |= {"storage": lib.DL_EQUIVALENCE, "set_column": last}
        elif lattice := blueprint.lattices.get(relation.name):
            join = operator_code(lattice.join, self.names)
            fields |= {"storage": lib.DL_LATTICE, "set_column": lattice.column, "join": join}
        elif relation.choice_domains:
            domains = [sum(1 << column for column in set(domain)) for domain in relation.choice_domains]
            masks = ffi.new("uint64_t[]", domains)
            fields |= {"storage": lib.DL_CHOICE, "choice_domains": masks, "choice_domain_count": len(domains)}
        elif relation.storage == "trrel_uf":
            fields |= {"storage": lib.DL_REACHABILITY, "set_column": last}
        elif relation.storage == core.CLOSED_ONCE:
            fields["set_column"] = last
        elif relation.storage and relation.storage[0] == "@":
            factory = self._host.storage.get(relation.storage[1:])
            if factory is None:
                raise EngineError(f"the storage `{relation.storage[1:]}` of `{relation.name}` has no implementation")
            fields |= {"storage": lib.DL_CUSTOM, "set_column": last, "provider": self._host.provider(relation, factory)}
        return fields
