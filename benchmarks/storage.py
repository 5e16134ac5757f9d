#!/usr/bin/env python3
"""Time `eqrel` and `trrel_uf` on relations of billions of pairs. Needs `analyze` and GNU time."""

import statistics
import sys
import tempfile
from pathlib import Path
from random import Random

import workloads
from engine import measure

PROGRAM = """
.decl edge(from: number, to: number)
.input edge
.decl related(from: number, to: number) {}
.printsize related
related(x, y) :- edge(x, y).
"""
MOST_SECONDS, MOST_MEGABYTES = 2, 200


def random_graph(nodes: int) -> list[tuple[int, int]]:
    rng = Random(1)
    return [(rng.randrange(nodes), rng.randrange(nodes)) for _ in range(400_000)]


def main() -> int:
    cases = [("eqrel", "a chain of 1,000,000 elements", [(n, n + 1) for n in range(999_999)])]
    cases += [("trrel_uf", f"400,000 random edges on {n:,} nodes", random_graph(n)) for n in (100_000, 200_000)]
    are_all_met = True
    print("| storage | input | pairs | seconds | MB |\n|---|---|--:|--:|--:|")
    for storage, title, edges in cases:
        with tempfile.TemporaryDirectory() as folder:
            program = Path(folder, "related.dl")
            program.write_text(PROGRAM.format(storage))
            workloads.write_facts({"edge": edges}, Path(folder))
            runs = [measure(["analyze", "run", program, "-F", folder]) for _ in range(5)]
        seconds = statistics.median(run.seconds for run in runs)
        megabytes = max(run.mebibytes for run in runs) * 2**20 / 10**6
        pairs = int(runs[0].printed[0].split()[1])
        print(f"| `{storage}` | {title} | {pairs:,} | {seconds:.2f} | {megabytes:.0f} |")
        are_all_met &= seconds < MOST_SECONDS and megabytes < MOST_MEGABYTES
    return 0 if are_all_met else 1


if __name__ == "__main__":
    sys.exit(main())
