"""Decides when a run of steps has earned machine code, and gets that from the cache or from the compiler."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any, Protocol

from analyzer.engine import machine_code
from analyzer.engine.kernel_source import kernel_source
from analyzer.engine.native import ffi

if TYPE_CHECKING:
    from analyzer.engine.jit import Compiler

# In seconds. The first kernel also has to load the compiler.
_FIRST_KERNEL_COST, _KERNEL_COST = 0.15, 0.015
# Over how many runs the cost of a kernel that is stored is spread.
_EXPECTED_RUNS = 5
_CHECKSUM_BYTES = 16


class CodeStore(Protocol):
    def get(self, key: str) -> bytes | None: ...
    def put(self, key: str, content: Callable[[], bytes]) -> None: ...


class Kernels:
    """Owns one engine's kernels. Planning a rule again often gives the same steps, and then the same kernel."""

    def __init__(self, compiler: Callable[[], Compiler], store: CodeStore | None) -> None:
        self._compiler = compiler
        self._processor = machine_code.processor() if store else None
        self._store = store if self._processor else None
        self._cost = _FIRST_KERNEL_COST
        self._addresses: dict[str, int] = {}
        self._mappings: list[object] = []

    def address(self, steps: Sequence[Any], column_bytes: int, forgone: float) -> int:
        """0 if a kernel is not yet worth its cost, given the seconds that it would have saved."""
        source = kernel_source(steps, column_bytes)
        if source not in self._addresses:
            key = "kernel-" + _checksum(f"{self._processor}{source}".encode()).hex()
            address = self._stored(key)
            if not address and forgone * (_EXPECTED_RUNS if self._store else 1) < self._cost:
                return 0
            self._addresses[source] = address or self._compiled(key, source)
        return self._addresses[source]

    def _stored(self, key: str) -> int:
        stored = (self._store and self._store.get(key)) or b""
        code = stored[_CHECKSUM_BYTES:]
        return self._run_from(code) if code and stored.startswith(_checksum(key.encode() + code)) else 0

    def _compiled(self, key: str, source: str) -> int:
        compiler, self._cost = self._compiler(), _KERNEL_COST
        code = machine_code.linked(compiler.object_file(source)) if self._store else None
        if self._store and code and (address := self._run_from(code)):
            self._store.put(key, lambda: _checksum(key.encode() + code) + code)
            return address
        return compiler.load(source)

    def _run_from(self, code: bytes) -> int:
        with suppress(OSError, AttributeError):
            self._mappings.append(buffer := ffi.from_buffer(machine_code.mapped(code)))
            return int(ffi.cast("uintptr_t", buffer))
        return 0


def _checksum(data: bytes) -> bytes:
    return hashlib.blake2b(data, digest_size=_CHECKSUM_BYTES).digest()
