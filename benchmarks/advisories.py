"""Scores `analyze check` on published, fixed vulnerabilities of packages, and exits with 1 if a target is missed.

advisories.csv names each advisory's last affected release, its fixed release, and the functions or files at fault. An
advisory is reported in a release if a warning or error has its CWE, and lies in such a place or has a step of its proof
there. Only wheels are downloaded, and they are unpacked and read, never installed or imported.
"""

from __future__ import annotations

import argparse
import ast
import csv
import functools
import json
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

LEAST_FOUND = 0.70
MOST_LEFT_AFTER_FIX = 0.25
# Old releases with compiled parts have wheels for this target. The compiled parts are not used.
WHEEL_OPTIONS = (
    "--no-deps --only-binary=:all: --ignore-requires-python "
    "--python-version=3.9 --platform=manylinux2014_x86_64 --platform=manylinux_2_24_x86_64"
)


@dataclass(frozen=True)
class Advisory:
    id: str
    package: str
    affected: str
    fixed: str
    entry: str
    cwes: str
    places: str
    half: str


def unpacked(folder: Path, package: str, version: str) -> Path:
    release = folder / f"{package}-{version}"
    if not release.is_dir():
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            download = ["download", "--quiet", *WHEEL_OPTIONS.split(), "--dest", scratch, f"{package}=={version}"]
            subprocess.run([sys.executable, "-m", "pip", *download], check=True)
            with zipfile.ZipFile(next(Path(scratch).glob("*.whl"))) as wheel:
                wheel.extractall(Path(scratch, "files"))
            Path(scratch, "files").rename(release)
    return release


@functools.cache
def report_on(release: Path) -> dict[str, Any]:
    options = "--no-config --select security --fail-on never --format json --max-memory 6G --timeout 900"
    # -P keeps the release's own modules off the import path.
    command = [sys.executable, "-P", "-m", "analyzer", "check", str(release), *options.split()]
    run = subprocess.run(command, capture_output=True, text=True, cwd=release)
    if not run.stdout:
        sys.exit(f"{release}: {run.stderr.strip()}")
    report: dict[str, Any] = json.loads(run.stdout)
    return report


def functions(node: ast.AST, outer: str = "") -> Iterator[tuple[str, range]]:
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            name = f"{outer}.{child.name}"
            yield name, range(child.lineno, (child.end_lineno or child.lineno) + 1)
            yield from functions(child, name)
        else:
            yield from functions(child, outer)


def lines_at_fault(advisory: Advisory, release: Path) -> set[tuple[str, int]]:
    lines: set[tuple[str, int]] = set()
    for place in advisory.places.split():
        file, _, function = place.partition(":")
        text = (release / file).read_bytes()
        if function:
            spans = [span for name, span in functions(ast.parse(text)) if name.endswith(f".{function}")]
        else:
            spans = [range(1, text.count(b"\n") + 2)]
        if not spans:
            sys.exit(f"{advisory.id}: {release / file} has no function `{function}`")
        lines.update((file, line) for span in spans for line in span)
    return lines


def is_reported(advisory: Advisory, release: Path) -> bool:
    lines, report = lines_at_fault(advisory, release), report_on(release)
    rules = {rule["id"] for rule in report["rules"] if set(map(str, rule["cwe"])) & set(advisory.cwes.split())}
    return any(
        (step.get("file"), step.get("line")) in lines
        for finding in report["findings"]
        if finding["rule"] in rules and finding["level"] != "note"
        for step in (finding, *finding["related"], *finding["proof"])
    )


def score(half: str, advisories: list[Advisory], folder: Path) -> bool:
    found = left = 0
    for advisory in advisories:
        verdict = "missed"
        if is_reported(advisory, unpacked(folder, advisory.package, advisory.affected)):
            stays = is_reported(advisory, unpacked(folder, advisory.package, advisory.fixed))
            found, left = found + 1, left + stays
            verdict = "found, and still reported after the fix" if stays else "found, and gone after the fix"
        print(f"{advisory.id:17} {advisory.package:22} {advisory.entry:8} CWE-{advisory.cwes:8} {verdict}", flush=True)
    print(f"{half}: {found} of {len(advisories)} found; {left} of those still reported after the fix")
    return found >= LEAST_FOUND * len(advisories) and left <= MOST_LEFT_AFTER_FIX * found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the releases are kept, outside the repository")
    parser.add_argument("only", nargs="*", help="advisory ids or package names; all by default")
    parser.add_argument(
        "--list", type=Path, default=Path(__file__).with_suffix(".csv"), help="another list of advisories"
    )
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    halves: dict[str, list[Advisory]] = {}
    for row in csv.DictReader(arguments.list.read_text().splitlines()):
        if not arguments.only or {row["id"], row["package"]} & set(arguments.only):
            halves.setdefault(row["half"], []).append(Advisory(**row))
    if not halves:
        parser.error("no advisory has such an id or package")
    met = [score(half, advisories, arguments.folder.resolve()) for half, advisories in halves.items()]
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
