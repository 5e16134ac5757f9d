"""One file's source in, its tables out."""

from __future__ import annotations

import gc
import re
import sys
import threading
import zlib
from collections.abc import Callable, Mapping
from concurrent.futures import Future

from .flow.statements import write_flow
from .library import MODEL_FORMAT
from .lowering.context import Context, Origin
from .lowering.expressions import EVALUATORS
from .lowering.statements import lower_module
from .reading.recovery import parse
from .reading.source import decode
from .reading.statements import read_module
from .tables import ExtractionError, ModuleFacts

# Generated code nests thousands deep, and libcst's parser recurses on the machine's stack. Only touched pages cost.
_STACK_BYTES = 512 << 20
_RECURSION_LIMIT = 200_000
_ONE_AT_A_TIME = threading.Lock()
_TYPE_IGNORE = re.compile(r"# ?(type|ty|pyright|pyrefly): ?ignore\b")
_MODEL_HEADER = re.compile(r"# model format (\d+)\s")


def extract_module(
    source: bytes,
    *,
    path: str,
    module: str,
    is_package: bool,
    renamed: Mapping[str, str] | None = None,
    for_checks: bool = True,
) -> ModuleFacts:
    """`renamed` gives the full names of the modules that this file imports by a shorter one, as its siblings."""
    prefix = f"./{path}" if path.startswith("=") else path  # an id that starts with `=` is a constant
    package = module if is_package else module.rpartition(".")[0]
    origin = Origin(prefix, module, package, renamed or {}, is_model=False, for_checks=for_checks)
    return _with_room(lambda: _extract(*decode(source), origin, path))


def extract_model(source: bytes, *, module: str) -> ModuleFacts:
    text, encoding = decode(source)
    header = _MODEL_HEADER.match(text)
    if header is None:
        raise ExtractionError(f"a model must start with the line `# model format {MODEL_FORMAT}`", 1)
    if int(header[1]) != MODEL_FORMAT:
        raise ExtractionError(f"model format {header[1]} is not known; this version reads format {MODEL_FORMAT}", 1)
    # Several files may model one module, so the content tells their ids apart.
    origin = Origin(f"{module}~{zlib.crc32(text.encode()):08x}", module, "", {}, is_model=True, for_checks=True)
    return _with_room(lambda: _extract(text, encoding, origin, ""))


def _extract(text: str, encoding: str, origin: Origin, path: str) -> ModuleFacts:
    tree, text, fault = parse(text, encoding)
    if fault and origin.is_model:
        raise ExtractionError(*fault)
    body, namespace = read_module(tree, text)
    del tree
    context = Context(text, origin, namespace, EVALUATORS)
    if origin.is_model:
        context.emit("model_module", context.scope.id, origin.module)
    else:
        context.emit("source_module", context.scope.id, origin.module, path)
    lower_module(context, body)
    if origin.for_checks and not origin.is_model:
        write_flow(context, body)
    for comment in _TYPE_IGNORE.finditer(text) if origin.for_checks else ():
        context.emit("type_ignore", context.scope.module.id, context.out.line(comment.start()))
    return ModuleFacts(context.out.tables(), () if origin.is_model else tuple(context.imports), fault)


def _with_room(work: Callable[[], ModuleFacts]) -> ModuleFacts:
    """Run on a deep stack, with the cyclic collector off: it would only rescan the growing trees."""
    outcome: Future[ModuleFacts] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except RecursionError:
            outcome.set_exception(ExtractionError("the code is nested too deeply"))
        except BaseException as error:
            outcome.set_exception(error)

    with _ONE_AT_A_TIME:
        limit, collects, stack = sys.getrecursionlimit(), gc.isenabled(), threading.stack_size(_STACK_BYTES)
        sys.setrecursionlimit(_RECURSION_LIMIT)
        gc.disable()
        try:
            thread = threading.Thread(target=run, daemon=True)
            thread.start()
            thread.join()
        finally:
            threading.stack_size(stack)
            sys.setrecursionlimit(limit)
            if collects:
                gc.enable()
    return outcome.result()
