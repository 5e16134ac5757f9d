#!/usr/bin/env python3
"""Time `analyze run` on the engine's workloads, beside Soufflé's compiled mode and beside other settings of its own.

Every figure is of a whole process, and every ratio is the median over pairs of runs made back to back.
All runs of a workload must print and write the same. Needs `analyze`, GNU time, and for the first table `souffle`.
"""

import argparse
import hashlib
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

import workloads

Command = Sequence[str | Path]
SHUFFLES = 6
# These have few equal sets, and a mean of their own.
WIDE = ("bulk_rows", "context_points_to", "intervals")
# In neither mean: the first is made to show what compiling gains, and Soufflé cannot run the second.
APART = ("arithmetic", "pagerank")


class Run(NamedTuple):
    seconds: float
    mebibytes: float
    printed: list[str]


def measure(command: Command) -> Run:
    with tempfile.NamedTemporaryFile("r") as peak, tempfile.TemporaryDirectory() as outputs:
        timed = ["time", "-f", "%M", "-o", peak.name, *command, "-D", outputs]
        start = time.perf_counter()
        done = subprocess.run(timed, capture_output=True, text=True)
        seconds = time.perf_counter() - start
        if done.returncode:
            sys.exit(f"{' '.join(map(str, command))} failed: {done.stderr.strip()[-300:]}")
        written = [line for file in sorted(Path(outputs).iterdir()) for line in _summary(file)]
        return Run(seconds, int(peak.read()) / 1024, sorted(done.stdout.splitlines()) + written)


def _summary(file: Path) -> list[str]:
    """Its size, as `.printsize` would give it, and a digest of its rows in any order."""
    rows = sorted(file.read_bytes().splitlines())
    return [f"{file.stem}\t{len(rows)}", hashlib.sha256(b"\n".join(rows)).hexdigest()]


class Comparison(NamedTuple):
    first: Run
    second: Run
    ratio: float  # of the second's time to the first's


class Workload(NamedTuple):
    name: str
    generate: workloads.Generator
    options: argparse.Namespace

    @property
    def program(self) -> Path:
        return workloads.program_of(self.name)

    def facts(self, scale: int = 1) -> Path:
        folder: Path = self.options.work / f"{self.name}-seed{self.options.seed}-x{scale}"
        if not (folder / "complete").exists():
            workloads.write_facts(self.generate(Random(self.options.seed), scale), folder)
            (folder / "complete").touch()
        return folder

    def ours(self, *flags: str, program: Path | None = None, scale: int = 1) -> Command:
        return ["analyze", "run", program or self.program, "-F", self.facts(scale), "-j", self.options.threads, *flags]

    def rewritten(self, text: str) -> Path:
        path: Path = self.options.work / "rewritten.dl"
        path.write_text(text)
        return path

    def compare(self, first: Command, second: Command, *, same_output: bool = True) -> Comparison:
        # So that the cache has the program and its kernels.
        measure(first)
        pairs = [(measure(first), measure(second)) for _ in range(self.options.runs)]
        if same_output and any(a.printed != b.printed for a, b in pairs):
            sys.exit(f"{self.name}: results differ")
        middle = [sorted(runs)[len(runs) // 2] for runs in zip(*pairs, strict=True)]
        return Comparison(*middle, statistics.median(b.seconds / a.seconds for a, b in pairs))


def against_souffle(workload: Workload) -> Iterator[float]:
    compiled = workload.options.work / f"{workload.program.stem}-souffle"
    if not compiled.exists():
        subprocess.run(["souffle", "-j2", "-w", "-o", compiled, workload.program], check=True)
    theirs = [compiled, "-F", workload.facts(), "-j", workload.options.threads]
    ours, souffle, ratio = workload.compare(workload.ours(), theirs)
    yield from (ratio, ours.seconds, souffle.seconds, ours.mebibytes, souffle.mebibytes)


def against_one_thread(workload: Workload) -> Iterator[float]:
    many, one, ratio = workload.compare(workload.ours(), workload.ours("-j", "1"))
    yield from (ratio, many.seconds, one.seconds)


def with_proofs(workload: Workload) -> Iterator[float]:
    """Explaining a fact that needs no search makes the run keep what every other proof would need."""
    program = workload.rewritten(workload.program.read_text() + "\n.decl given(n: number)\ngiven(1).\n")
    explaining = workload.ours("--explain", "given(1)", "-o", os.devnull, program=program)
    plain, proving, ratio = workload.compare(workload.ours(), explaining)
    yield from (ratio, proving.mebibytes / plain.mebibytes)


def with_compiling(workload: Workload) -> Iterator[float]:
    never = workload.ours("--jit", "never")
    yield from (workload.compare(workload.ours("--jit", mode), never).ratio for mode in ("auto", "always"))


def shuffled(source: str, rng: Random) -> str:
    def shuffle(rule: re.Match[str]) -> str:
        literals, depth = [""], 0
        for character in rule[1]:
            depth += (character in "([{") - (character in ")]}")
            if character == "," and not depth:
                literals.append("")
            else:
                literals[-1] += character
        return f":- {', '.join(rng.sample(literals, len(literals)))}.\n"

    return re.sub(r":-(.*?)\.\n", shuffle, source, flags=re.DOTALL)


def with_atoms_shuffled(workload: Workload) -> Iterator[float]:
    sources = (shuffled(workload.program.read_text(), Random(seed)) for seed in range(SHUFFLES))
    ratios = [
        workload.compare(workload.ours(), workload.ours(program=workload.rewritten(text))).ratio for text in sources
    ]
    yield from (min(ratios), max(ratios))


def at_ten_times(workload: Workload) -> Iterator[float]:
    def size(scale: int, run: Run) -> int:
        read = sum(file.read_bytes().count(b"\n") for file in workload.facts(scale).glob("*.facts"))
        return read + sum(int(size[1]) for line in run.printed if (size := re.fullmatch(r"\w+\t(\d+)", line)))

    small, large, ratio = workload.compare(workload.ours(), workload.ours(scale=10), same_output=False)
    yield from (size(10, large) / size(1, small), ratio, large.mebibytes / small.mebibytes)


TABLES: dict[str, tuple[Callable[[Workload], Iterator[float]], tuple[str, ...]]] = {
    "souffle": (against_souffle, ("speed-up", "ours s", "Soufflé s", "ours MiB", "Soufflé MiB")),
    "threads": (against_one_thread, ("speed-up", "threads s", "1 thread s")),
    "proofs": (with_proofs, ("time ratio", "memory ratio")),
    "jit": (with_compiling, ("auto speed-up", "always speed-up")),
    "shuffle": (with_atoms_shuffled, ("least time ratio", "most time ratio")),
    "scale": (at_ten_times, ("facts ratio", "time ratio", "memory ratio")),
}


def print_table(title: str, chosen: Sequence[Workload]) -> None:
    figures_of, headings = TABLES[title]
    print(f"\n| {title} | {' | '.join(headings)} |\n|---|{'--:|' * len(headings)}")
    first_figures = {}
    for workload in chosen:
        if (title, workload.name) == ("souffle", "pagerank"):
            continue
        figures = list(figures_of(workload))
        first_figures[workload.name] = figures[0]
        cells = (f"{figure:.2f}" if figure < 10 else f"{figure:.0f}" for figure in figures)
        print(f"| {workload.name} | {' | '.join(cells)} |", flush=True)
    for label, names in ("wide", first_figures.keys() & WIDE), ("other", first_figures.keys() - {*WIDE, *APART}):
        if names:
            mean = statistics.geometric_mean(map(first_figures.__getitem__, names))
            print(f"\nGeometric mean of {headings[0]} over {len(names)} {label} workloads: {mean:.2f}")


def trivial_run_seconds(work: Path) -> float:
    program = work / "trivial.dl"
    program.write_text(".decl a(x: number)\n.decl b(x: number)\n.printsize b\na(1).\nb(x) :- a(x).\n")
    return statistics.median(measure(["analyze", "run", program]).seconds for _ in range(21))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("only", nargs="*", help="workload names; all by default")
    parser.add_argument("--table", action="append", choices=TABLES, help="all by default")
    parser.add_argument("--data", type=Path, help="a folder with lua.tsv.xz, htop.tsv.xz and bc.tsv.xz")
    parser.add_argument("--work", type=Path, default=Path("build/benchmarks"), help="where facts and binaries are kept")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", default="2")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    titles = options.table or list(TABLES)
    for tool in ("analyze", "time", *(["souffle"] if "souffle" in titles else [])):
        if not shutil.which(tool):
            parser.error(f"`{tool}` is not on PATH")
    available = workloads.generators(options.data)
    if unknown := set(options.only) - set(available):
        parser.error(f"no workload {', '.join(sorted(unknown))}; there are {', '.join(available)}")
    if missing := set(workloads.STORED) - set(available):
        print(f"Left out for want of --data: {', '.join(sorted(missing))}")
    options.work = options.work.resolve()
    options.work.mkdir(parents=True, exist_ok=True)
    print(f"A trivial run takes {trivial_run_seconds(options.work):.3f} s.")
    for title in titles:
        print_table(title, [Workload(name, available[name], options) for name in options.only or available])


if __name__ == "__main__":
    main()
