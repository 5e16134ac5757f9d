"""Puts a Python object behind the engine's `dl_provider`. analyzer/storage.py says what the object must do."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from analyzer.datalog import core
from analyzer.engine.host import Host, HostFault, remember
from analyzer.engine.native import ffi, lib
from analyzer.engine.values import Codec


class _Stored(NamedTuple):
    relation: core.Relation
    storage: Any
    host: Host
    codec: Codec

    def serve(self, method: str, worker: int, action: Callable[[], bool]) -> bool:
        with self.host.serving(worker):
            try:
                return not self.host.fault and action()
            except BaseException as error:
                self.host.fault = HostFault(f"`{method}` of the storage of `{self.relation.name}`", error)
                return False

    def give(self, rows: Iterable[Sequence[core.Datum]], sink: Any) -> bool:
        words = self.codec.encode_rows(rows, self.relation)
        return bool(sink.add(sink, ffi.from_buffer("dl_value[]", words), len(words) // len(self.relation.columns)))


def provider_for(relation: core.Relation, factory: Callable[[], object], host: Host) -> Any:
    assert host.codec is not None
    storage = host.stores[relation.name] = factory()
    host.held.append(storage)
    if isinstance(address := getattr(storage, "provider_address", None), int):
        return ffi.cast("dl_provider *", address)
    state = ffi.new_handle(_Stored(relation, storage, host, host.codec))
    host.held.append(state)
    return ffi.new("dl_provider *", [state, lib.storage_insert, lib.storage_look_up, lib.storage_size])


def storage_insert(state: Any, rows: Any, count: int, delta: Any) -> bool:
    stored: _Stored = ffi.from_handle(state)
    types = [column.type for column in stored.relation.columns]

    def insert() -> bool:
        return stored.give(stored.storage.insert(stored.codec.decode_rows(rows, count, types)), delta)

    return stored.serve("insert", delta.worker, insert)


def storage_look_up(state: Any, known: int, pattern: Any, found: Any) -> bool:
    stored: _Stored = ffi.from_handle(state)

    def look_up() -> bool:
        if not known:
            return stored.give(stored.storage, found)
        columns = enumerate(stored.relation.columns)
        values = tuple(stored.codec.decode(pattern[n], column.type) if known >> n & 1 else ... for n, column in columns)
        return stored.give(stored.storage.look_up(values), found)

    return stored.serve("look_up" if known else "__iter__", found.worker, look_up)


def storage_size(state: Any, facts: Any) -> bool:
    stored: _Stored = ffi.from_handle(state)

    def size() -> bool:
        facts[0] = len(stored.storage)
        return True

    return stored.serve("__len__", 0, size)


for _callback in storage_insert, storage_look_up, storage_size:
    ffi.def_extern(onerror=remember)(_callback)
