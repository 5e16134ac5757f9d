"""Runs extraction in worker processes, and replaces those that die.

A thread feeds each worker, so the caller is free meanwhile. Workers are new interpreters: forking would be unsafe
in a process that has threads, as one that has used the engine does.
"""

from __future__ import annotations

import signal
import subprocess
import sys
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Self

from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER
from analyzer.project.files.sources import Source
from analyzer.project.python.cache import Cache
from analyzer.project.python.packing import Failure, Outcome, pack_source, unpack_outcome
from analyzer.project.python.worker import receive, send, time_limit

# The worker must run this very copy of the package, whose code the cache's keys describe.
_START = """
import sys
sys.path.insert(0, sys.argv[1])
import analyzer
del sys.path[0]
from analyzer.project.python.worker import serve
serve()
"""
# `-P` keeps the working directory, which may hold the analysed code, off the worker's import path.
WORKER_COMMAND = (sys.executable, "-P", "-c", _START, str(PACKAGE_FOLDER.parent))
# Starting a worker costs about as much as extracting 100 kB.
_BYTES_PER_WORKER = 500_000


class _Worker:
    def __init__(self) -> None:
        # In a process group of its own, Ctrl-C does not reach it and pass for a crash.
        self.process = subprocess.Popen(
            WORKER_COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, process_group=0
        )
        assert self.process.stdin and self.process.stdout
        self._requests, self._replies = self.process.stdin, self.process.stdout
        self.is_ready = False

    def extract(self, source: Source) -> Outcome | None:
        """None if the worker died."""
        if not self.is_ready:
            complaint = receive(self._replies)
            if complaint is None:
                return None
            if complaint:
                raise AnalyzerError(f"cannot start the Python parser: {complaint.decode()}")
            self.is_ready = True
        try:
            send(self._requests, pack_source(source))
        except BrokenPipeError:
            return None
        reply = receive(self._replies)
        return None if reply is None else unpack_outcome(reply)

    def close(self) -> int:
        self.process.kill()
        for pipe in (self._requests, self._replies):
            with suppress(OSError):
                pipe.close()
        return self.process.wait()


class WorkerPool:
    """Starts a worker only when there is enough for it to do, so that a run from the cache starts none."""

    def __init__(self, size: int, cache: Cache | None) -> None:
        self._cache = cache
        self._threads = ThreadPoolExecutor(size)
        self._workers: set[_Worker] = set()
        self._idle: list[_Worker] = []
        self._turns = threading.Semaphore(1)
        self._submitted_bytes = 0
        self._lock = threading.Lock()
        self._is_closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._is_closed = True
            for worker in self._workers:
                worker.process.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._workers:
            worker.close()

    def submit(self, source: Source) -> Future[Outcome]:
        self._submitted_bytes += len(source.content)
        for _ in range(self._submitted_bytes // _BYTES_PER_WORKER):
            self._turns.release()
        self._submitted_bytes %= _BYTES_PER_WORKER
        return self._threads.submit(self._extract_and_keep, source)

    def _extract_and_keep(self, source: Source) -> Outcome:
        with self._turns:
            outcome = self._extract(source, may_retry=True)
        if self._cache and (not isinstance(outcome, Failure) or outcome.is_lasting):
            self._cache.put(source, outcome)
        return outcome

    def _extract(self, source: Source, may_retry: bool) -> Outcome:
        worker = self._take_worker(is_new=not may_retry)
        outcome = worker.extract(source)
        with self._lock:
            if outcome is not None:
                self._idle.append(worker)
                return outcome
            if self._is_closed:
                raise AnalyzerError("extraction was stopped")
            self._workers.remove(worker)
        status = worker.close()
        if status == -signal.SIGVTALRM:
            return Failure(f"the parser took more than {time_limit(source)} seconds")
        if may_retry:
            # The file is to blame only if it also kills a worker that has seen nothing else.
            return self._extract(source, may_retry=False)
        if not worker.is_ready:
            raise AnalyzerError(f"cannot start the Python parser: its process ended with {_describe(status)}")
        return Failure(f"the parser crashed with {_describe(status)}")

    def _take_worker(self, is_new: bool) -> _Worker:
        with self._lock:
            if self._is_closed:
                raise AnalyzerError("extraction was stopped")
            if self._idle and not is_new:
                return self._idle.pop()
            self._workers.add(worker := _Worker())
            return worker


def _describe(status: int) -> str:
    return f"exit status {status}" if status >= 0 else f"signal {-status} ({signal.strsignal(-status)})"
