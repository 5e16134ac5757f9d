"""Runs tasks in forked processes, several at once. A task that crashes takes nothing else along."""

from __future__ import annotations

import os
import resource
import signal
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import IO, Generic, NoReturn, TypeVar

from analyzer.facts.llvm.tables import InputError

MAX_CAUSE_LENGTH = 300
BASE_SECONDS = 30
SECONDS_PER_MIB = 10
# Damaged bitcode can ask for any amount of memory.
BASE_MEMORY = 4 * 2**30
MEMORY_PER_BYTE = 400
_REFUSED = 3

Key = TypeVar("Key")


@dataclass(frozen=True, slots=True)
class Task(Generic[Key]):
    """Its limits grow with the `size` of its input."""

    key: Key
    run: Callable[[], bytes]
    size: int


def run_apart(tasks: Iterable[Task[Key]], jobs: int) -> Iterator[tuple[Key, bytes | InputError]]:
    """In the order in which they end. The calling process has one thread and no other children."""
    running: dict[int, tuple[Key, IO[bytes], IO[bytes]]] = {}

    def ended() -> tuple[Key, bytes | InputError]:
        child, status = os.wait()
        key, answer, complaints = running.pop(child)
        with answer, complaints:
            answer.seek(0)
            complaints.seek(0)
            return key, _outcome(os.waitstatus_to_exitcode(status), answer.read(), complaints.read())

    for task in tasks:
        if len(running) >= jobs:
            yield ended()
        answer, complaints = tempfile.TemporaryFile(), tempfile.TemporaryFile()  # noqa: SIM115
        running[os.fork() or _be_child(task, answer, complaints)] = task.key, answer, complaints
    while running:
        yield ended()


def cause_of_ending(status: int, complaints: bytes) -> str:
    if status == -signal.SIGVTALRM:
        return "reading it took far too long"
    lines = complaints.decode(errors="replace").strip().splitlines()
    if status > 0 and lines and lines[0].startswith("Traceback"):
        return lines[-1][:MAX_CAUSE_LENGTH]
    ending = f"signal {-status} ({signal.strsignal(-status)})" if status < 0 else f"exit status {status}"
    # A failed assertion starts with a path in LLVM's own sources.
    last_words = "".join(lines[0].rpartition("Assertion ")[1:])[:MAX_CAUSE_LENGTH] if lines else ""
    return f"LLVM stopped with {ending}{': ' * bool(last_words)}{last_words}"


def _outcome(status: int, answer: bytes, complaints: bytes) -> bytes | InputError:
    if status == _REFUSED:
        line, _, reason = answer.decode().partition(" ")
        return InputError(reason, int(line) or None)
    if status:
        return InputError(f"is damaged or is not valid LLVM IR: {cause_of_ending(status, complaints)}")
    return answer


def _be_child(task: Task[Key], answer: IO[bytes], complaints: IO[bytes]) -> NoReturn:
    status = 1
    try:
        os.dup2(complaints.fileno(), 1)
        os.dup2(complaints.fileno(), 2)
        _limit(task.size)
        try:
            content, ending = task.run(), 0
        except Exception as error:
            refusal = error if isinstance(error, InputError) else InputError(_unexpected(error))
            content, ending = f"{refusal.line or 0} {refusal.reason}".encode(errors="replace"), _REFUSED
        answer.write(content)
        answer.flush()
        status = ending
    except OSError:
        sys.excepthook(*sys.exc_info())
    finally:
        os._exit(status)


def _unexpected(error: Exception) -> str:
    cause = " ".join([f"{type(error).__name__}: {error}"[:MAX_CAUSE_LENGTH], *getattr(error, "__notes__", ())])
    return f"could not be processed: {cause}"


def _limit(size: int) -> None:
    # The signal's default action ends the process, even inside LLVM.
    signal.setitimer(signal.ITIMER_VIRTUAL, BASE_SECONDS + SECONDS_PER_MIB * size // 2**20)
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        _, most = resource.getrlimit(resource.RLIMIT_AS)
        own = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        resource.setrlimit(resource.RLIMIT_AS, (BASE_MEMORY + own + MEMORY_PER_BYTE * size, most))
