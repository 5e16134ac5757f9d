"""The process from which LLVM runs. It has one thread, so it can fork, and the command itself never loads LLVM.

It reads one request in JSON. It answers with lines of JSON, the last of which announces the slices that follow.
"""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from analyzer.facts.llvm.linking import link
from analyzer.facts.llvm.tables import InputError
from analyzer.project.llvm.programs import programs_of

if TYPE_CHECKING:
    from analyzer.facts.llvm.signatures import Signatures


def serve() -> None:
    request = json.load(sys.stdin)
    with open(os.dup(1), "wb") as replies:
        os.dup2(2, 1)

        def say(**message: object) -> None:
            replies.write(json.dumps(message).encode() + b"\n")
            replies.flush()

        try:
            slices = _extract(request, say)
        except InputError as error:
            say(error=error.reason)
        else:
            say(sizes=list(map(len, slices)))
            replies.writelines(slices)
    os._exit(0)


def _extract(request: dict[str, Any], say: Callable[..., None]) -> list[bytes]:
    try:
        from analyzer.project.llvm.modules import Modules
    except (ImportError, OSError) as error:
        cause = str(error).partition("\n")[0]
        raise InputError(
            f"reading LLVM IR needs llvmlite and pycxxfilt, and one of them cannot be loaded: {cause}\n"
            "  = help: pip install llvmlite pycxxfilt"
        ) from None
    signatures, context = _signatures(request["signatures"])
    modules = Modules(
        Path(request["scratch"]),
        request["cache"] and Path(request["cache"]),
        request["jobs"],
        lambda name, error: say(skipped=[name, error.reason, error.line]),
    )
    interfaces = modules.interfaces(request["files"])
    if request["targets"] is not None:
        say(programs=programs_of(interfaces, request["targets"]))
        return []
    while True:
        bindings = link(interfaces, request["programs"] or [interfaces])
        slices = modules.tables(interfaces, bindings, signatures, request["options"], context)
        if len(slices) == len(interfaces):
            modules.prune()
            return [slices[name] for name in interfaces]
        # What a failed module defines is external to the others.
        interfaces = {name: each for name, each in interfaces.items() if name in slices}


def _signatures(paths: list[str]) -> tuple[Signatures, str]:
    """With the text that they were read from."""
    from analyzer.facts.llvm.signatures import Signatures
    from analyzer.project.llvm.modules import read_file

    signatures, contents = Signatures(), []
    for path in paths:
        try:
            contents.append(read_file(path))
            signatures.add(contents[-1])
        except InputError as error:
            raise InputError(f"--signatures {path}{f':{error.line}' if error.line else ''}: {error.reason}") from None
    return signatures, repr(contents)
