"""The engine's calls back into Python: the poll that lets Ctrl-C through, user-defined functors and the compiler."""

from __future__ import annotations

from _thread import RLock, get_ident
from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from analyzer.datalog import core
from analyzer.engine.encoding import Call
from analyzer.engine.native import ffi, lib
from analyzer.engine.values import Codec
from analyzer.errors import AnalyzerError

if TYPE_CHECKING:
    from analyzer.engine.jit import Compiler
    from analyzer.engine.kernels import CodeStore, Kernels

# What a callback on the calling thread raised, by thread, until the engine has unwound and it can be raised again.
_raised: dict[int, BaseException] = {}


class HostFault(NamedTuple):
    """What users' code raised, and which code it was."""

    culprit: str
    error: BaseException


class _Function:
    """One use of a Python function. Remembering its answers spares it calls, and lets proofs get the same ones."""

    def __init__(self, call: Call, signature: core.Functor, function: Callable[..., Any], codec: Codec) -> None:
        self.op, self._initial = call
        self.arity = 1 if self.op[1] == "@" else len(signature.parameters)
        self.answers: dict[tuple[int, ...], Sequence[int]] = {}
        self._signature = signature
        self._function = function
        self._codec = codec

    def arguments(self, words: Sequence[int]) -> Sequence[Any]:
        codec, types = self._codec, self._signature.parameters
        if self.op[1] == "@":
            return [list(codec.decode_column(codec.collected_words(words[0]), types[-1]))]
        return list(map(codec.decode, words, types))

    def answer(self, arguments: Sequence[Any]) -> Sequence[int]:
        result = reduce(self._function, arguments[0], self._initial[0]) if self._initial else self._function(*arguments)
        if self._signature.is_filter:
            return (int(bool(result)),)
        # None is `nil` where that is a value, and otherwise no value.
        if result is None and not self._codec.has_nil(self._signature.result):
            return ()
        results = result if isinstance(result, Iterator) else (result,)
        return [self._codec.encode(each, self._signature.result) for each in results]


class Host:
    """What the engine's `host` pointer leads to. Users' code runs under its lock, so on one thread at a time."""

    def __init__(
        self,
        storage: Mapping[str, Callable[[], object]],
        libraries: Sequence[Path | str],
        *,
        must_compile: bool,
        code_store: CodeStore | None,
    ) -> None:
        self._must_compile = must_compile
        self._code_store = code_store
        self._kernels: Kernels | None = None
        self._lacks_compiler = False
        self.storage = storage
        self.lock = RLock()
        self.thread: int | None = None
        self.fault: HostFault | None = None
        self.functor_ids: dict[Call, int] = {}
        self.codec: Codec | None = None
        self._compiler: Compiler | None = None
        self._libraries = libraries
        self._functions: list[_Function | None] = []
        # What only the engine points to.
        self.held: list[object] = []
        self.stores: dict[str, object] = {}
        self._results: dict[int, tuple[Any, Any]] = {}

    def compiler(self) -> Compiler:
        from analyzer.engine.jit import Compiler

        self._compiler = self._compiler or Compiler()
        return self._compiler

    def kernel(self, steps: Sequence[Any], column_bytes: int, forgone: float) -> int:
        """The address of the steps' machine code, or 0."""
        from analyzer.engine.kernels import Kernels

        self._kernels = self._kernels or Kernels(self.compiler, self._code_store)
        try:
            worth = 0 if self._lacks_compiler else float("inf") if self._must_compile else forgone
            return self._kernels.address(steps, column_bytes, worth)
        except (ImportError, OSError, RuntimeError) as error:
            if self._must_compile:
                advice = "help: pip install llvmlite, or leave out --jit"
                raise AnalyzerError(
                    f"cannot compile rules, because llvmlite does not work here: {error}\n  = {advice}"
                ) from None
            self._lacks_compiler = True
            return 0

    def add_functor(self, handle: Any, call: Call, signature: core.Functor, function: Callable[..., Any] | None) -> int:
        """Without a function, it looks in the libraries. Returns the engine's status."""
        assert self.codec is not None
        if function is None:
            from analyzer.engine.libraries import native_functor

            declared = native_functor(call, signature, self._libraries, self)
        else:
            declared = ffi.new("dl_functor *")
        self.functor_ids[call] = len(self._functions)
        self._functions.append(function and _Function(call, signature, function, self.codec))
        return int(lib.dl_add_functor(handle, declared))

    def rewind(self) -> None:
        self.fault = None
        self._results.clear()
        for function in filter(None, self._functions):
            function.answers.clear()

    def provider(self, relation: core.Relation, factory: Callable[[], object]) -> Any:
        from analyzer.engine.providers import provider_for

        return provider_for(relation, factory, self)

    @contextmanager
    def serving(self, worker: int) -> Iterator[None]:
        """Surrounds users' code, which then makes values as the worker that called it."""
        assert self.codec is not None
        with self.lock:
            self.thread, self.codec.worker = get_ident(), worker
            try:
                yield
            finally:
                self.thread, self.codec.worker = None, 0

    def compute(self, call: Any) -> bool:
        function = self._functions[call.functor]
        assert function is not None
        words = ffi.unpack(call.arguments, call.rows * function.arity)
        rows = zip(*[iter(words)] * function.arity, strict=True) if function.arity else [()] * call.rows
        counts, values = array("I"), array("i")
        with self.serving(call.worker):
            for row in rows:
                answer = function.answers.get(row)
                if answer is None and (answer := self._answer(function, row, call.is_tolerant)) is None:
                    return False
                counts.append(len(answer))
                values.extend(answer)
        results = self._results[call.worker] = (
            ffi.from_buffer("uint32_t[]", counts),
            ffi.from_buffer("dl_value[]", values),
        )
        call.counts, call.values = results
        return True

    def _answer(self, function: _Function, row: tuple[int, ...], is_tolerant: bool) -> Sequence[int] | None:
        if self.fault:
            return None
        arguments = function.arguments(row)
        try:
            answer = function.answers[row] = function.answer(arguments)
        except BaseException as error:
            if is_tolerant and isinstance(error, Exception):
                return ()
            self.fault = HostFault(f"`{function.op}({_abridged(arguments)})`", error)
            return None
        return answer


def _abridged(arguments: Sequence[object]) -> str:
    from reprlib import repr as short_repr

    return ", ".join(map(short_repr, arguments))


def take_raised() -> BaseException | None:
    return _raised.pop(get_ident(), None)


def remember(_kind: object, error: BaseException, _traceback: object) -> None:
    _raised[get_ident()] = error


def poll_host(_host: Any) -> bool:
    """Running any Python code at all is what lets a pending signal raise its exception."""
    return True


def call_host(pointer: Any, call: Any) -> bool:
    host: Host = ffi.from_handle(pointer)
    return host.compute(call)


def compile_steps(pointer: Any, steps: Any, count: int, column_bytes: int, forgone: float, kernel: Any) -> bool:
    host: Host = ffi.from_handle(pointer)
    kernel[0] = ffi.cast("dl_kernel", host.kernel(list(steps[0:count]), column_bytes, forgone))
    return True


for _callback in poll_host, call_host, compile_steps:
    ffi.def_extern(onerror=remember)(_callback)
