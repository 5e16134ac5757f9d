"""The process in which files are parsed, so that one which crashes the parser takes nothing else with it."""

from __future__ import annotations

import gc
import os
import signal
from typing import IO

from analyzer.facts.python.tables import ExtractionError
from analyzer.project.files.sources import Source
from analyzer.project.python.packing import Failure, Outcome, pack_outcome, unpack_source

LENGTH_SIZE = 8
BASE_SECONDS = 60
SECONDS_PER_MIB = 30


def send(pipe: IO[bytes], message: bytes) -> None:
    pipe.write(len(message).to_bytes(LENGTH_SIZE) + message)
    pipe.flush()


def receive(pipe: IO[bytes]) -> bytes | None:
    """None if the other side has gone."""
    prefix = pipe.read(LENGTH_SIZE)
    if len(prefix) < LENGTH_SIZE:
        return None
    message = pipe.read(length := int.from_bytes(prefix))
    return message if len(message) == length else None


def time_limit(source: Source) -> int:
    """Seconds of CPU time: many times what ordinary code of that size needs."""
    return BASE_SECONDS + SECONDS_PER_MIB * len(source.content) // 2**20


def serve() -> None:
    """Says that it is ready (or why not), then answers each source on standard input with its outcome."""
    with open(0, "rb") as requests, open(os.dup(1), "wb") as replies:
        os.dup2(2, 1)
        try:
            import analyzer.facts.python.extract  # noqa: F401
        except Exception as error:
            send(replies, f"{type(error).__name__}: {error}".encode(errors="replace"))
            return
        gc.freeze()
        send(replies, b"")
        while (request := receive(requests)) is not None:
            source = unpack_source(request)
            # The signal's default action ends the process, even inside the native parser.
            signal.setitimer(signal.ITIMER_VIRTUAL, time_limit(source))
            send(replies, pack_outcome(_extract(source)))


def _extract(source: Source) -> Outcome:
    from analyzer.facts.python.extract import extract_model, extract_module

    try:
        if source.is_model:
            return extract_model(source.content, module=source.module)
        return extract_module(
            source.content,
            path=source.path,
            module=source.module,
            is_package=source.is_package,
            renamed=dict(source.renamed),
            for_checks=source.for_checks,
        )
    except ExtractionError as error:
        return Failure(error.reason, error.line, is_lasting=True)
    except MemoryError:
        return Failure("the parser ran out of memory")
    except Exception as error:
        return Failure(f"a bug in the extractor ({type(error).__name__}: {error})")
