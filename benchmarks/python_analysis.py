"""Measures the speed and the recall of `analyze` on released packages, and exits with 1 if a target is missed.

Run it on a quiet Linux machine. It installs the packages into a temporary folder, unless --packages has them.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

RELEASES = {
    "click": "8.1.7",
    "flask": "3.0.3",
    "rich": "13.9.4",
    "django": "5.1.4",
    "docutils": "0.21.2",
    "jinja2": "3.1.4",
    "markdown": "3.7",
    "pyparsing": "3.2.0",
    "requests": "2.32.3",
    "tomlkit": "0.13.2",
    "werkzeug": "3.1.3",
    "lark": "1.2.2",
    "networkx": "3.4.2",
    "mako": "1.3.8",
    "marshmallow": "3.23.1",
    "sqlglot": "25.34.1",
    "toolz": "1.0.0",
    "pydantic": "2.10.3",
    "celery": "5.4.0",
    "sqlalchemy": "2.0.36",
    "sympy": "1.13.3",
    # What the workloads import besides.
    "asgiref": "3.8.1",
    "blinker": "1.9.0",
    "certifi": "2024.8.30",
    "charset-normalizer": "3.4.0",
    "idna": "3.10",
    "itsdangerous": "2.2.0",
    "markupsafe": "3.0.2",
    "packaging": "24.2",
    "sqlparse": "0.5.3",
    "urllib3": "2.2.3",
}
COSTED = ("toolz", "pydantic", "celery", "django", "sqlalchemy", "sympy", "stdlib")
SUBJECTS = ("recall", "threads", *COSTED, "django-kcfa")
WORKLOADS = Path(__file__).parent / "call_graphs"
REPORTS = (("points-to",), ("points-to", "--format", "json"), ("call-graph", "--format", "json"))
PARSE_ALL = """
import contextlib, pathlib, sys, libcst
for file in pathlib.Path(sys.argv[1]).rglob("*.py"):
    if "site-packages" not in file.relative_to(sys.argv[1]).parts:
        with contextlib.suppress(Exception):
            libcst.parse_module(file.read_bytes())
"""
MEBIBYTE = 2**20
TIMEOUT = 900
LIMITS = ("--max-memory", "8G", "--timeout", str(TIMEOUT))


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    mebibytes: float
    status: int

    @property
    def megabytes(self) -> float:
        return self.mebibytes * 2**20 / 10**6


@dataclass(frozen=True)
class Result:
    name: str
    figure: str
    target: str = ""
    is_met: bool = True


@dataclass(frozen=True)
class Bench:
    scratch: Path
    repeats: int

    def analyze(self, *arguments: str | Path, statuses: Sequence[int] = (0,)) -> Run:
        return self.python("-m", "analyzer", *arguments, statuses=statuses)

    def python(self, *arguments: str | Path, statuses: Sequence[int] = (0,)) -> Run:
        environment = {**os.environ, "ANALYZER_CACHE_DIR": str(self.scratch / "cache")}
        with open(self.scratch / "output", "wb") as output:
            start = time.perf_counter()
            process = subprocess.Popen([sys.executable, *arguments], stdout=output, env=environment)
            run = _wait(process.pid, start)
        process.returncode = run.status
        if run.status not in statuses:
            sys.exit(f"{' '.join(map(str, arguments))} exited with {run.status}")
        return run

    def output_digest(self, *arguments: str | Path) -> bytes:
        self.analyze(*arguments)
        with open(self.scratch / "output", "rb") as output:
            return hashlib.file_digest(output, "sha256").digest()


def thread_results(bench: Bench, package: Path) -> Iterator[Result]:
    is_same = all(
        bench.output_digest(*report, package, "-j", "1", "--no-cache")
        == bench.output_digest(*report, package, "-j", "2")
        for report in REPORTS
    )
    yield Result(f"{package.name}: output at -j 1 and -j 2", "same" if is_same else "differs", "same", is_same)


def cost_results(bench: Bench, name: str, package: Path) -> Iterator[Result]:
    files = (file for file in package.rglob("*.py") if "site-packages" not in file.relative_to(package).parts)
    lines = sum(file.read_bytes().count(b"\n") for file in files)
    parses, runs = [], []
    for _ in range(bench.repeats):
        parses.append(bench.python("-c", PARSE_ALL, package))
        runs.append(bench.analyze("call-graph", package, "--no-cache", "--format", "json", *LIMITS, statuses=(0, 2)))
    parse, run = _median(parses), _median(runs)
    seconds, mebibytes = 4 * parse.cpu_seconds + 1, 200 + lines / 200
    figure = f"{run.cpu_seconds:.1f} s, {run.cpu_seconds / parse.cpu_seconds:.1f}x a parse" + ", stopped" * bool(
        run.status
    )
    yield Result(f"{name}: CPU", figure, f"{seconds:.1f} s", run.cpu_seconds <= seconds and not run.status)
    figure = f"{run.mebibytes:.0f} MiB for {lines:,} lines"
    yield Result(f"{name}: memory", figure, f"{mebibytes:.0f} MiB", run.mebibytes <= mebibytes and not run.status)


def context_results(bench: Bench, package: Path) -> Iterator[Result]:
    run = bench.analyze("points-to", package, "-j", "2", "-k", "1", *LIMITS, statuses=(0, 2))
    yield Result(f"django: -k 1 {' '.join(LIMITS)}", _ending(run), "ends before the timeout", run.seconds < TIMEOUT)


def recall_results(bench: Bench, packages: Path) -> Iterator[Result]:
    graph = bench.scratch / "graph.json"
    for workload in sorted(WORKLOADS.glob("use_*.py")):
        package = packages / workload.stem.removeprefix("use_")
        bench.analyze("call-graph", package, "--format", "pycg", "-o", graph)
        bounds = ("--recall", "0.95", "--spread", "2.5")
        run = bench.python(WORKLOADS / "recall.py", package, workload, graph, *bounds, statuses=(0, 1))
        figure = (bench.scratch / "output").read_text().strip().rpartition(": ")[2] or "the workload failed"
        yield Result(f"{package.name}: call graph", figure, "95%, 2.5", run.status == 0)


def _results(bench: Bench, name: str, packages: Path) -> Iterator[Result]:
    if name == "recall":
        return recall_results(bench, packages)
    if name == "threads":
        return thread_results(bench, packages / "rich")
    if name == "django-kcfa":
        return context_results(bench, packages / "django")
    return cost_results(bench, name, Path(sysconfig.get_path("stdlib")) if name == "stdlib" else packages / name)


def _ending(run: Run) -> str:
    return f"{'stopped' if run.status else 'finished'} after {run.seconds:.1f} s, {run.mebibytes:.0f} MiB"


def _wait(pid: int, start: float) -> Run:
    """The kernel reports the peak of the largest process, so the sum over the workers is sampled as well."""
    samples = [0]
    has_ended = threading.Event()

    def sample() -> None:
        while not has_ended.wait(0.1):
            samples.append(_resident_bytes(pid))

    threading.Thread(target=sample).start()
    try:
        _, status, usage = os.wait4(pid, 0)
    finally:
        has_ended.set()
    peak = max(*samples, usage.ru_maxrss * 1024)
    cpu_seconds = usage.ru_utime + usage.ru_stime
    return Run(time.perf_counter() - start, cpu_seconds, peak / MEBIBYTE, os.waitstatus_to_exitcode(status))


def _resident_bytes(pid: int) -> int:
    with suppress(OSError):
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        children = [each for file in Path(f"/proc/{pid}").glob("task/*/children") for each in file.read_text().split()]
        return own + sum(_resident_bytes(int(child)) for child in children)
    return 0


def _median(runs: Sequence[Run]) -> Run:
    return Run(
        statistics.median(run.seconds for run in runs),
        statistics.median(run.cpu_seconds for run in runs),
        max(run.mebibytes for run in runs),
        max(run.status for run in runs),
    )


def _install(folder: Path) -> Path:
    releases = [f"{name}=={version}" for name, version in RELEASES.items()]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", folder, *releases], check=True
    )
    return folder


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=SUBJECTS, help="measure this, and not everything")
    parser.add_argument("--packages", type=Path, help="a folder in which the packages are installed")
    parser.add_argument("--repeats", type=int, default=3, help="runs of which the median time is taken")
    options = parser.parse_args()
    names = options.only or SUBJECTS
    are_all_met = True
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch), options.repeats)
        packages = options.packages or _install(bench.scratch / "packages")
        print("| measurement | result | target |\n|---|---|---|")
        for name in names:
            for result in _results(bench, name, packages):
                missed = "" if result.is_met else " (missed)"
                print(f"| {result.name} | {result.figure} | {result.target}{missed} |", flush=True)
                are_all_met &= result.is_met
    return 0 if are_all_met else 1


if __name__ == "__main__":
    sys.exit(main())
