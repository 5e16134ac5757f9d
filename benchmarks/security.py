"""Scores and times `analyze check` on the OWASP Benchmark for Python, and exits with 1 if a target is missed.

It only reads the benchmark's source. A case is flagged when a finding in its file has its CWE. A category's score is
its true-positive rate minus its false-positive rate, and the total is their mean.
"""

from __future__ import annotations

import argparse
import csv
import json
import statistics
import subprocess
import sys
import time
from collections import defaultdict
from pathlib import Path

LEAST_SCORE = 0.70
MOST_SECONDS = 60


def flagged_cases(checkout: Path) -> set[tuple[str, int]]:
    command = ["check", ".", "--no-config", "--no-cache", "--fail-on", "never", "--format", "json"]
    run = subprocess.run([sys.executable, "-m", "analyzer", *command], cwd=checkout, stdout=subprocess.PIPE, check=True)
    report = json.loads(run.stdout)
    weaknesses = {rule["id"]: rule["cwe"] for rule in report["rules"]}
    return {(Path(each["file"]).stem, cwe) for each in report["findings"] for cwe in weaknesses[each["rule"]]}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path, help="a copy of github.com/OWASP-Benchmark/BenchmarkPython")
    checkout: Path = parser.parse_args().checkout
    expected = checkout / "expectedresults-0.1.csv"
    if not expected.is_file():
        parser.error(f"{expected}: no such file")

    start = time.perf_counter()
    flagged = flagged_cases(checkout)
    seconds = time.perf_counter() - start

    outcomes: defaultdict[tuple[str, str], list[bool]] = defaultdict(list)
    for name, category, is_real, cwe in csv.reader(expected.read_text().splitlines()[1:]):
        outcomes[category, is_real].append((name, int(cwe)) in flagged)
    scores = []
    for category in sorted({category for category, _ in outcomes}):
        real, safe = outcomes[category, "true"], outcomes[category, "false"]
        scores.append(statistics.mean(real) - statistics.mean(safe))
        print(f"{category:16} found {sum(real):3} of {len(real):3}   false alarms {sum(safe):3} of {len(safe):3}")
    score = statistics.mean(scores)
    print(f"score {score:.2f} (at least {LEAST_SCORE:.2f}) in {seconds:.1f} s (under {MOST_SECONDS})")
    return int(score < LEAST_SCORE or seconds >= MOST_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
