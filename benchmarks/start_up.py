#!/usr/bin/env python3
"""Time how soon commands get going, in CPU time, as a ratio to `python -c "import libcst"` run just before each.

Run it with the Python that has `analyze`, from the top of the repository.
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

ROUNDS = 15
YARDSTICK = [sys.executable, "-c", "import libcst"]
ANALYZE = str(Path(sys.executable).with_name("analyze"))
RULES = 3000


def cpu_seconds(command: Sequence[str]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def report(what: str, *arguments: str) -> None:
    command = [ANALYZE, *arguments]
    cpu_seconds(command)
    pairs = [(cpu_seconds(YARDSTICK), cpu_seconds(command)) for _ in range(ROUNDS)]
    seconds = statistics.median(ours for _, ours in pairs)
    ratio = statistics.median(ours / yardstick for yardstick, ours in pairs)
    print(f"| {what} | {seconds:.2f} | {ratio:.1f} |", flush=True)


def long_program() -> str:
    lines = [".decl r0(a: number, b: number)", "r0(1, 2). r0(2, 1)."]
    for n in range(1, RULES + 1):
        lines += [f".decl r{n}(a: number, b: number)", f"r{n}(x, z) :- r{n - 1}(x, y), r0(y, z), x < {n + 2}."]
    return "\n".join([*lines, f".printsize r{RULES}\n"])


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["ANALYZER_CACHE_DIR"] = str(Path(scratch, "cache"))
        program = Path(scratch, "long.dl")
        program.write_text(long_program())
        print("| command | CPU s | ratio |\n|---|--:|--:|")
        report("`check examples/shop`", "check", "examples/shop")
        report("the same with `--select security`", "check", "examples/shop", "--select", "security")
        report("`points-to examples/shop`", "points-to", "examples/shop")
        report(f"`run` of {RULES:,} rules", "run", str(program))
        report("the same with `--no-cache`", "run", str(program), "--no-cache")


if __name__ == "__main__":
    main()
