"""The engine's calls back into Python: the poll that lets Ctrl-C through, user-defined functors and the compiler."""

from __future__ import annotations

from _thread import get_ident
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from analyzer.datalog.core import Functor
from analyzer.engine.native import ffi
from analyzer.engine.values import Codec
from analyzer.errors import AnalyzerError

if TYPE_CHECKING:
    from analyzer.engine.jit import Compiler

# What a callback raised, by thread, until the engine has unwound and it can be raised again.
_raised: dict[int, BaseException] = {}


class HostFunction(NamedTuple):
    signature: Functor
    function: Callable[..., Any]


class Host:
    """What the engine's `host` pointer leads to."""

    def __init__(self, functions: Sequence[HostFunction], must_compile: bool) -> None:
        self.must_compile = must_compile
        self.compiler: Compiler | None = None
        self.functions = functions
        self.codec: Codec | None = None


def take_raised() -> BaseException | None:
    return _raised.pop(get_ident(), None)


def _remember(_kind: object, error: BaseException, _traceback: object) -> None:
    _raised[get_ident()] = error


def poll_host(_host: Any) -> bool:
    """Running any Python code at all is what lets a pending signal raise its exception."""
    return True


def call_host(pointer: Any, functor: int, arguments: Any, result: Any) -> bool:
    host: Host = ffi.from_handle(pointer)
    assert host.codec is not None
    signature, function = host.functions[functor]
    values = [host.codec.decode(arguments[place], kind) for place, kind in enumerate(signature.parameters)]
    result[0] = host.codec.encode(function(*values), signature.result)
    return True


def compile_steps(pointer: Any, steps: Any, count: int, column_bytes: int, kernel: Any) -> bool:
    host: Host = ffi.from_handle(pointer)
    try:
        from analyzer.engine.jit import Compiler

        host.compiler = host.compiler or Compiler()
    except (ImportError, OSError, RuntimeError) as error:
        if host.must_compile:
            raise AnalyzerError(f"cannot compile rules, because llvmlite does not work here: {error}") from None
        return True
    kernel[0] = ffi.cast("dl_kernel", host.compiler.compile(list(steps[0:count]), column_bytes))
    return True


for _callback in poll_host, call_host, compile_steps:
    ffi.def_extern(onerror=_remember)(_callback)
