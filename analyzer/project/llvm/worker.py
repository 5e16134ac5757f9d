"""The process in which LLVM runs, so that IR which crashes it takes nothing else along.

It reads one request in JSON. It answers with lines of JSON, the last of which announces the tables that follow.
"""

from __future__ import annotations

import json
import os
import resource
import signal
import stat
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from analyzer.facts.llvm.tables import InputError

MAX_FILE_SIZE = 2**30
BASE_SECONDS = 30
SECONDS_PER_MIB = 10
# Damaged bitcode can ask for any amount of memory.
BASE_MEMORY = 4 * 2**30
MEMORY_PER_BYTE = 400


def serve() -> None:
    request = json.load(sys.stdin)
    with open(os.dup(1), "wb") as replies:
        os.dup2(2, 1)

        def say(**message: object) -> None:
            replies.write(json.dumps(message).encode() + b"\n")
            replies.flush()

        try:
            tables = _extract(request, say)
        except InputError as error:
            say(error=error.reason)
        else:
            replies.writelines(tables.values())
    # Freeing the module would take longer than all the rest of the shutdown.
    os._exit(0)


def _extract(request: dict[str, Any], say: Callable[..., None]) -> dict[str, bytes]:
    try:
        from analyzer.facts.llvm.extract import extract_program
        from analyzer.facts.llvm.loading import Unit, link, parse
    except (ImportError, OSError) as error:
        cause = str(error).partition("\n")[0]
        raise InputError(
            f"reading LLVM IR needs llvmlite and pycxxfilt, and one of them cannot be loaded: {cause}\n"
            "  = help: pip install llvmlite pycxxfilt"
        ) from None
    from analyzer.facts.llvm.signatures import Signatures

    signatures = Signatures()
    for path in request["signatures"]:
        try:
            signatures.add(_read(path))
        except InputError as error:
            raise InputError(f"--signatures {path}{f':{error.line}' if error.line else ''}: {error.reason}") from None
    units = []
    total = 0
    for name, path in request["files"].items():
        say(reading=name)
        try:
            content = _read(path)
            total += len(content)
            _limit(len(content), total)
            units.append(Unit(name, parse(content)))
        except InputError as error:
            say(skipped=[name, error.reason, error.line])
    say(reading=None)
    if not units:
        say(sizes={}, instructions=0)
        return {}
    _limit(total, total)
    program = link(units, request["tolerates_duplicates"])
    units.pop(0).module.close()
    extracted = extract_program(program.text, program.origins, signatures, request["promotes"], request["for_checks"])
    say(sizes={name: len(rows) for name, rows in extracted.tables.items()}, instructions=extracted.instructions)
    return extracted.tables


def _read(path: str) -> bytes:
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise InputError("is not a regular file")
        if status.st_size > MAX_FILE_SIZE:
            raise InputError(f"is larger than the limit of {MAX_FILE_SIZE // 2**30} GiB")
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise InputError(f"cannot be read: {os.strerror(error.errno or 0).lower()}") from None


def _limit(next_bytes: int, all_bytes: int) -> None:
    # The signal's default action ends the process, even inside LLVM.
    signal.setitimer(signal.ITIMER_VIRTUAL, BASE_SECONDS + SECONDS_PER_MIB * next_bytes // 2**20)
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        _, most = resource.getrlimit(resource.RLIMIT_AS)
        resource.setrlimit(resource.RLIMIT_AS, (BASE_MEMORY + MEMORY_PER_BYTE * all_bytes, most))
