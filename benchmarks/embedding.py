#!/usr/bin/env python3
"""Time the Python API: small runs, their memory, bulk loads and resuming. Needs the `frames` extra, and Linux."""

import statistics
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl

from analyzer import Program

CLOSURE = Program("""
    .decl edge(a: number, b: number)
    .decl path(a: number, b: number)
    path(x, y) :- edge(x, y).
    path(x, z) :- path(x, y), edge(y, z).
""")
PAIRS = Program(".decl pair(a: number, b: number)")
CHAIN = [(n, n + 1) for n in range(20)]
RUNS = 10_000
ROWS = 1_000_000
REPEATS = 7


def seconds(action: Callable[[], object], repeats: int = REPEATS) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def resident_mebibytes() -> float:
    line = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmRSS"))
    return int(line.split()[1]) / 1024


def small_run() -> None:
    assert len(CLOSURE.run({"edge": CHAIN})["path"]) == 210


def closed_small_run() -> None:
    with CLOSURE.run({"edge": CHAIN}) as result:
        assert len(result["path"]) == 210


def report(what: str, figure: str) -> None:
    print(f"| {what} | {figure} |", flush=True)


def small_runs() -> None:
    for ending, run in ("dropped", small_run), ("closed", closed_small_run):
        report(f"a prepared closure of 20 edges (210 paths), {ending}", f"{seconds(run, 1000) * 1000:.3f} ms")
    before = resident_mebibytes()
    for _ in range(RUNS):
        small_run()
    report(f"change in resident memory over {RUNS:,} more such runs", f"{resident_mebibytes() - before:+.1f} MiB")


def bulk() -> None:
    array = np.random.default_rng(1).integers(0, ROWS, (ROWS, 2))
    distinct = len(np.unique(array[:, 0] * ROWS + array[:, 1]))
    sources = {
        "NumPy": array,
        "pandas": pd.DataFrame(array, columns=["a", "b"]),
        "Polars": pl.DataFrame(array, schema=["a", "b"]),
        "a list of tuples": list(map(tuple, array.tolist())),
    }
    for name, rows in sources.items():

        def load(rows: object = rows) -> None:
            assert len(PAIRS.run({"pair": rows})["pair"]) == distinct

        report(f"loading a million random pairs from {name}", f"{seconds(load):.3f} s")
    table = PAIRS.run({"pair": array})["pair"]
    report("reading them back, sorted, into NumPy", f"{seconds(table.to_numpy):.3f} s")


def resuming() -> None:
    edges = [(n // 2, n) for n in range(2, 200_000)]
    scratch = seconds(lambda: CLOSURE.run({"edge": edges}))
    result, leaves = CLOSURE.run({"edge": edges}), iter(range(200_000, 300_000))
    added = seconds(lambda: result.add({"edge": [(199_999, next(leaves))]}))
    size = f"{len(result['path']) / 1e6:.1f} million"
    report(
        f"adding an edge to a closure of {size} paths", f"{added * 1000:.1f} ms, against {scratch * 1000:.0f} ms anew"
    )


if __name__ == "__main__":
    print("| what | median |\n|---|---|")
    small_runs()
    bulk()
    resuming()
