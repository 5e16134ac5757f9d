"""Gets the tables of a program in LLVM IR, or the programs of a build, from a worker process."""

from __future__ import annotations

import json
import os
import signal
import subprocess
import sys
import tempfile
import zlib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, suppress
from itertools import chain
from pathlib import Path
from typing import Any

from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER
from analyzer.progress import Deadline, ShowProgress
from analyzer.project.files.sources import Skipped
from analyzer.project.inventory import Inventory, NothingReadError, ProjectFacts
from analyzer.project.job import Job
from analyzer.project.llvm.children import cause_of_ending
from analyzer.text import counted

_START = """
import gc, sys
gc.disable()
sys.path.insert(0, sys.argv[1])
import analyzer
del sys.path[0]
from analyzer.project.llvm.worker import serve
serve()
"""
# `-P` keeps the working directory off the worker's import path.
WORKER_COMMAND = (sys.executable, "-P", "-c", _START, str(PACKAGE_FOLDER.parent))


class IrExtraction:
    """Starts at once. The caller may do other work before it calls `finish`. `stack` stops the worker.

    Without `programs`, the files are one. With `targets`, the worker only finds the programs.
    """

    def __init__(
        self,
        files: Mapping[str, Path],
        skipped: Sequence[Skipped],
        job: Job,
        stack: ExitStack,
        *,
        for_checks: bool = False,
        programs: Sequence[Sequence[str]] = (),
        targets: Mapping[str, str] | None = None,
    ) -> None:
        self._files = files
        self.skipped = list(skipped)
        self.programs: dict[str, list[str]] = {}
        request = {
            "files": {name: str(path) for name, path in files.items()},
            "programs": programs,
            "targets": targets,
            "signatures": [str(path) for path in job.ir.signatures],
            "options": {"promotes": job.ir.promotes, "for_checks": for_checks},
            "scratch": stack.enter_context(tempfile.TemporaryDirectory(prefix="analyzer-")),
            "cache": job.cache_folder and str(job.cache_folder),
            "jobs": job.jobs,
        }
        # Files and not pipes, so that the worker never waits for the caller.
        streams = [tempfile.TemporaryFile() for _ in range(3)]  # noqa: SIM115
        requests, self._replies, self._complaints = map(stack.enter_context, streams)
        requests.write(json.dumps(request).encode())
        requests.seek(0)
        # In a process group of its own, Ctrl-C does not reach it and pass for a crash.
        self._process = subprocess.Popen(
            WORKER_COMMAND, stdin=requests, stdout=self._replies, stderr=self._complaints, process_group=0
        )
        stack.callback(self._stop)

    def finish(self, deadline: Deadline, show_progress: ShowProgress) -> ProjectFacts:
        tables: defaultdict[str, list[bytes]] = defaultdict(list)
        instructions = 0
        for unpacked in chain.from_iterable(map(_slices_in, self.wait(deadline, show_progress))):
            head, _, rows = unpacked.partition(b"\n")
            count, sizes = json.loads(head)
            instructions, start = instructions + count, 0
            for relation, size in sizes.items():
                tables[relation].append(rows[start : (start := start + size)])
        skipped = sorted(self.skipped, key=lambda each: each.file)
        unread = {each.file for each in skipped}
        read = {name: name for name in self._files if name not in unread}
        inventory = Inventory(read, instructions, skipped, self._files)
        if not read:
            raise NothingReadError(inventory)
        return ProjectFacts(dict(tables), inventory)

    def wait(self, deadline: Deadline, show_progress: ShowProgress) -> Iterator[bytes]:
        """Completes `skipped` and `programs`, and gives the packed slices of each module."""
        show_progress("Reading IR", detail=counted(len(self._files), "file"))
        while self._process.poll() is None:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(min(deadline.remaining("reading IR") or 1, 1))
        self._replies.seek(0)
        while not self._process.returncode and (line := self._replies.readline()):
            message: dict[str, Any] = json.loads(line)
            if "error" in message:
                raise AnalyzerError(message["error"])
            if "skipped" in message:
                self.skipped.append(Skipped(*message["skipped"]))
            self.programs |= message.get("programs", {})
            if "sizes" in message:
                return map(self._replies.read, message["sizes"])
        self._complaints.seek(0)
        cause = cause_of_ending(self._process.returncode, self._complaints.read())
        raise AnalyzerError(f"the IR could not be processed: {cause}")

    def _stop(self) -> None:
        if self._process.returncode != 0:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()


def _slices_in(packed: bytes) -> Iterator[bytes]:
    while packed:
        stream = zlib.decompressobj()
        yield stream.decompress(packed)
        packed = stream.unused_data
