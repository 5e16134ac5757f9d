"""Scores `analyze check --select types` on the conformance suite of Python's typing specification.

The suite marks a line that must have an error with `# E`, one that may with `# E?`, and a group of which one line must
with `# E[name]`, or at least one with `# E[name+]`. A file passes if its findings are on just such lines.
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path

MARK = re.compile(r"# E(?:(?P<optional>\?)|\[(?P<group>[^\]]+)\])?(?=:| |$)")


def reported_lines(tests: Path) -> dict[str, set[int]]:
    command = ["check", ".", "--select", "types", "--no-config", "--fail-on", "never", "--format", "json"]
    run = subprocess.run(
        [sys.executable, "-P", "-m", "analyzer", *command], cwd=tests, stdout=subprocess.PIPE, check=False
    )
    lines = defaultdict(set)
    for finding in json.loads(run.stdout)["findings"]:
        lines[finding["file"]].add(finding["line"])
    return lines


def score(file: Path, reported: set[int]) -> tuple[Counter[str], set[int]]:
    """The counts, and the lines that have a finding and no mark."""
    groups: defaultdict[str, set[int]] = defaultdict(set)
    marked = set()
    for number, line in enumerate(file.read_text().splitlines(), 1):
        if (mark := MARK.search(line)) and not line.lstrip().startswith("#"):
            marked.add(number)
            if not mark["optional"]:
                groups[mark["group"] or str(number)].add(number)
    found = sum(bool(lines & reported) for lines in groups.values())
    has_surplus = any(len(lines & reported) > 1 for name, lines in groups.items() if not name.endswith("+"))
    unmarked = reported - marked
    passes = found == len(groups) and not unmarked and not has_surplus
    return Counter(files=1, passed=int(passes), errors=len(groups), found=found, unmarked=len(unmarked)), unmarked


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path, help="a copy of github.com/python/typing")
    parser.add_argument("--unmarked", action="store_true", help="list the findings on lines without a mark")
    arguments = parser.parse_args()
    tests = arguments.checkout / "conformance" / "tests"
    files = sorted(tests.glob("[!_]*.py"))
    if not files:
        parser.error(f"{tests}: no tests there")
    reported = reported_lines(tests)
    chapters: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for file in files:
        counts, unmarked = score(file, reported[file.name])
        chapters[file.name.partition("_")[0]].update(counts)
        for line in sorted(unmarked) if arguments.unmarked else ():
            print(f"{file.name}:{line}")
    for name, counts in [*chapters.items(), ("all", sum(chapters.values(), Counter[str]()))]:
        print(
            f"{name:14} {counts['passed']:3} of {counts['files']:3} files pass   "
            f"{counts['found']:4} of {counts['errors']:4} errors found   {counts['unmarked']:3} on unmarked lines"
        )


if __name__ == "__main__":
    main()
