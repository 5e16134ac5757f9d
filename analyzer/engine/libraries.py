"""Native functors: C functions in shared libraries, which the engine calls with no Python in between."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from analyzer.datalog import core
from analyzer.engine.failures import EngineError
from analyzer.engine.native import ffi

if TYPE_CHECKING:
    from analyzer.engine.host import Host

_C_TYPES = {
    "number": "i32",
    "unsigned": "i32",
    "float": "float",
    "long": "i64",
    "unsigned long": "i64",
    "double": "double",
    "symbol": "ptr",
}


def library_address(name: str, libraries: Sequence[Path | str]) -> int | None:
    """Of the function in the first library that has it. A library stays loaded for good."""
    for path in libraries:
        try:
            library = ctypes.CDLL(os.path.abspath(path) if os.path.exists(path) else os.fspath(path))
        except OSError as error:
            raise EngineError(f"cannot load the library {path}: {error}") from None
        try:
            return ctypes.cast(library[name], ctypes.c_void_p).value
        except AttributeError:
            continue
    return None


def native_functor(op: str, signature: core.Functor, libraries: Sequence[Path | str], host: Host) -> Any:
    """The `dl_functor` for `@name`."""
    name = op.lstrip("@")
    address = library_address(name, libraries)
    if address is None:
        advice = f"none of the libraries has a function `{name}`" if libraries else "give it a function, or a library"
        raise EngineError(f"the functor `@{name}` has no implementation\n  = help: {advice}")
    if op[1] == "@" or any(each not in _C_TYPES for each in (*signature.parameters, signature.result)):
        raise EngineError(f"`@{name}` is native, so it cannot be an aggregate, or take or give records")
    kinds = ffi.new("dl_kind[]", [core.KINDS.index(each) for each in signature.parameters])
    host.held.append(kinds)
    fields = {
        "native": ffi.cast("dl_native", host.compiler().load(_adapter(address, signature))),
        "arity": len(signature.parameters),
        "parameters": kinds,
        "result": core.KINDS.index(signature.result),
    }
    return ffi.new("dl_functor *", fields)


def _adapter(address: int, signature: core.Functor) -> str:
    """LLVM IR for a `dl_native` that calls the function as the platform's C would. Words are little-endian."""
    types, result = [_C_TYPES[each] for each in signature.parameters], _C_TYPES[signature.result]
    loads = (
        f"  %place{n} = getelementptr i64, ptr %arguments, i64 {n}\n  %argument{n} = load {each}, ptr %place{n}\n"
        for n, each in enumerate(types)
    )
    passed = ", ".join(f"{each} %argument{n}" for n, each in enumerate(types))
    return (
        "define void @kernel(ptr %arguments, ptr %result) {\n"
        f"{''.join(loads)}"
        f"  %value = call {result} inttoptr (i64 {address} to ptr)({passed})\n"
        f"  store {result} %value, ptr %result\n"
        "  ret void\n}\n"
    )
