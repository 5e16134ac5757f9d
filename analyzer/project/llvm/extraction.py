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
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from dataclasses import replace
from itertools import chain
from typing import Any

from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER
from analyzer.progress import Deadline, ShowProgress
from analyzer.project.files.selection import shown_name
from analyzer.project.files.sources import Skipped
from analyzer.project.inventory import Inventory, NothingReadError, ProjectFacts
from analyzer.project.job import Build, Job, Unit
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

    With `finds_programs`, the caller calls `with_programs` instead.
    """

    def __init__(
        self, build: Build, job: Job, stack: ExitStack, *, for_checks: bool = False, finds_programs: bool = False
    ) -> None:
        self._build = build
        self._failed: dict[str, Skipped] = {}
        self._programs: dict[str, list[str]] = {}
        request = {
            "files": {name: str(unit.file) for name, unit in build.units.items()},
            "programs": list(build.programs.values()),
            "targets": {name: unit.targets for name, unit in build.units.items()} if finds_programs else None,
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
        for unpacked in chain.from_iterable(map(_slices_in, self._wait(deadline, show_progress))):
            head, _, rows = unpacked.partition(b"\n")
            count, sizes = json.loads(head)
            instructions, start = instructions + count, 0
            for relation, size in sizes.items():
                tables[relation].append(rows[start : (start := start + size)])
        build = self._without_failures()
        skipped = sorted(build.skipped, key=lambda each: each.file)
        files = {_shown(name, unit): unit.source or unit.file for name, unit in self._build.units.items()}
        read = [_shown(name, unit) for name, unit in build.units.items()]
        inventory = Inventory(dict(zip(read, read, strict=True)), instructions, skipped, files, notices=build.notices)
        if not read:
            raise NothingReadError(inventory)
        return ProjectFacts(dict(tables), inventory)

    def with_programs(self, deadline: Deadline, show_progress: ShowProgress) -> Build:
        self._wait(deadline, show_progress)
        return replace(self._without_failures(), programs=self._programs)

    def _without_failures(self) -> Build:
        units = self._build.units
        failures = [replace(each, file=_shown(name, units[name])) for name, each in self._failed.items()]
        left = {name: unit for name, unit in units.items() if name not in self._failed}
        return replace(self._build, units=left, skipped=[*self._build.skipped, *failures])

    def _wait(self, deadline: Deadline, show_progress: ShowProgress) -> Iterator[bytes]:
        """Gives the packed slices of each module."""
        show_progress("Reading IR", detail=counted(len(self._build.units), "file"))
        while self._process.poll() is None:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(min(deadline.remaining("reading IR") or 1, 1))
        self._replies.seek(0)
        while not self._process.returncode and (line := self._replies.readline()):
            message: dict[str, Any] = json.loads(line)
            if "error" in message:
                raise AnalyzerError(message["error"])
            if "skipped" in message:
                self._failed[message["skipped"][0]] = Skipped(*message["skipped"])
            self._programs |= message.get("programs", {})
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


def _shown(name: str, unit: Unit) -> str:
    return shown_name(unit.source) if unit.source else name


def _slices_in(packed: bytes) -> Iterator[bytes]:
    while packed:
        stream = zlib.decompressobj()
        yield stream.decompress(packed)
        packed = stream.unused_data
