"""Gets the tables of a program in LLVM IR from a worker process."""

from __future__ import annotations

import json
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, Self

from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER
from analyzer.progress import Deadline, ShowProgress
from analyzer.project.files.sources import Skipped
from analyzer.project.inventory import Inventory, NothingReadError, ProjectFacts
from analyzer.project.job import IrOptions
from analyzer.text import counted

MAX_CAUSE_LENGTH = 300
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
    """Starts at once. The caller may do other work before it calls `finish`."""

    def __init__(
        self, files: dict[str, Path], skipped: list[Skipped], options: IrOptions, for_checks: bool = False
    ) -> None:
        self._for_checks = for_checks
        self._all_files = files
        self._files = dict(files)
        self._skipped = skipped
        self._options = options
        self._start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stop()

    def finish(self, deadline: Deadline, show_progress: ShowProgress) -> ProjectFacts:
        while True:
            show_progress("Reading IR", detail=counted(len(self._files), "file"))
            while self._process.poll() is None:
                with suppress(subprocess.TimeoutExpired):
                    self._process.wait(min(deadline.remaining("reading IR") or 1, 1))
            if facts := self._read_replies():
                return facts
            self._stop()
            self._start()

    def _start(self) -> None:
        request = {
            "files": {name: str(path) for name, path in self._files.items()},
            "signatures": [str(path) for path in self._options.signatures],
            "promotes": self._options.promotes,
            "for_checks": self._for_checks,
            "tolerates_duplicates": self._options.compile_commands is not None,
        }
        # Files and not pipes, so that the worker never waits for the caller.
        self._streams: list[IO[bytes]] = [tempfile.TemporaryFile() for _ in range(3)]  # noqa: SIM115
        requests, replies, complaints = self._streams
        requests.write(json.dumps(request).encode())
        requests.seek(0)
        # In a process group of its own, Ctrl-C does not reach it and pass for a crash.
        self._process = subprocess.Popen(
            WORKER_COMMAND, stdin=requests, stdout=replies, stderr=complaints, process_group=0
        )

    def _stop(self) -> None:
        self._process.kill()
        self._process.wait()
        for stream in self._streams:
            stream.close()

    def _read_replies(self) -> ProjectFacts | None:
        """None if a file killed the worker, and has been set aside."""
        replies = self._streams[1]
        replies.seek(0)
        current = None
        while (line := replies.readline()).endswith(b"\n"):
            message: dict[str, Any] = json.loads(line)
            current = message.get("reading", current)
            if "error" in message:
                raise AnalyzerError(message["error"])
            if "skipped" in message:
                self._skip(Skipped(*message["skipped"]))
            if "sizes" in message:
                if self._process.returncode:
                    break
                tables = {name: [replies.read(size)] for name, size in message["sizes"].items()}
                return ProjectFacts(dict(tables), self._inventory(message["instructions"]))
        if current not in self._files:
            raise AnalyzerError(f"{next(iter(self._files), 'LLVM')}: the IR could not be processed: {self._cause()}")
        self._skip(Skipped(current, f"is damaged or is not valid LLVM IR: {self._cause()}"))
        return None

    def _skip(self, skipped: Skipped) -> None:
        self._skipped.append(skipped)
        del self._files[skipped.file]

    def _inventory(self, instructions: int) -> Inventory:
        skipped = sorted(self._skipped, key=lambda each: each.file)
        inventory = Inventory({name: name for name in self._files}, instructions, skipped, self._all_files)
        if not self._files:
            raise NothingReadError(inventory)
        return inventory

    def _cause(self) -> str:
        status = self._process.returncode
        if status == -signal.SIGVTALRM:
            return "reading it took far too long"
        self._streams[2].seek(0)
        lines = self._streams[2].read().decode(errors="replace").strip().splitlines()
        if status > 0 and lines and lines[0].startswith("Traceback"):
            return lines[-1][:MAX_CAUSE_LENGTH]
        ending = f"signal {-status} ({signal.strsignal(-status)})" if status < 0 else f"exit status {status}"
        # A failed assertion starts with a path in LLVM's own sources.
        last_words = "".join(lines[0].rpartition("Assertion ")[1:])[:MAX_CAUSE_LENGTH] if lines else ""
        return f"LLVM stopped with {ending}{': ' * bool(last_words)}{last_words}"
