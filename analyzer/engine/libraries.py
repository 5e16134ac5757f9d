"""Native functors: C functions in shared libraries, which the engine calls with no Python in between."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from analyzer.datalog import core
from analyzer.engine.encoding import Call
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


# Only LLVM's C++ library has this, and its strings are laid out differently from GCC's.
_LIBCXX_MARK = "_ZNSt3__14coutE"


def _library_with(name: str, libraries: Sequence[Path | str]) -> ctypes.CDLL:
    """The first that has the function. A library stays loaded for good."""
    for path in libraries:
        try:
            library = ctypes.CDLL(os.path.abspath(path) if os.path.exists(path) else os.fspath(path))
        except OSError as error:
            raise EngineError(f"cannot load the library {path}: {error}") from None
        if hasattr(library, name):
            return library
    advice = f"none of the libraries has a function `{name}`" if libraries else "give it a function, or a library"
    raise EngineError(f"the functor `@{name}` has no implementation\n  = help: {advice}")


def native_functor(call: Call, signature: core.Functor, libraries: Sequence[Path | str], host: Host) -> Any:
    """The `dl_functor` for `@name`, or for the aggregate `@@name`."""
    assert host.codec is not None
    op, initial = call
    name = op.lstrip("@")
    library = _library_with(name, libraries)
    if op[1] == "@" and not initial:
        raise EngineError(
            f"`@{name}` is native, so as an aggregate it needs a first value, as in `@@{name} x : 0, ...`"
        )
    address = ctypes.cast(library[name], ctypes.c_void_p).value or 0
    type_ids = ffi.new("int32_t[]", [host.codec.type_ids[each] for each in signature.parameters])
    host.held.append(type_ids)
    fields = {
        "native": ffi.cast("dl_native", host.compiler().load(_adapter(address, *_c_types(name, signature, library)))),
        "arity": len(signature.parameters),
        "parameters": type_ids,
        "result": host.codec.type_ids[signature.result],
        "word_bytes": signature.stateful_bits // 8,
        "is_aggregate": bool(initial),
        "initial": host.codec.encode(initial[0], signature.result) if initial else 0,
    }
    return ffi.new("dl_functor *", fields)


def _c_types(name: str, signature: core.Functor, library: ctypes.CDLL) -> tuple[list[str], str]:
    if signature.stateful_bits:
        if hasattr(library, _LIBCXX_MARK):
            raise EngineError(f"`@{name}` is `stateful`, so its library must be built with libstdc++, not libc++")
        word = f"i{signature.stateful_bits}"
        return ["ptr", "ptr", *(word for _ in signature.parameters)], word
    if any(each not in _C_TYPES for each in (*signature.parameters, signature.result)):
        raise EngineError(f"`@{name}` is native, so it must be `stateful` to take or give records")
    return [_C_TYPES[each] for each in signature.parameters], _C_TYPES[signature.result]


def _adapter(address: int, types: Sequence[str], result: str) -> str:
    """LLVM IR for a `dl_native` that calls the function as the platform's C would. Words are little-endian."""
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
