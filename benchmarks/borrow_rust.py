"""Compares `analyze borrow-check` with `rustc -Zpolonius=legacy`, and times it on a crate of many functions.

Exits with 1 if the two reject different functions.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SAMPLES = Path(__file__).parents[1] / "corpora" / "borrow" / "rust"
FUNCTION = re.compile(r"\bfn (\w+)")
RUSTC = ("rustc", "--crate-type=lib", "--emit=metadata", "--error-format=json", "-Awarnings")


def function_at(file: Path, line: int) -> str:
    """The last one that starts at or above the line."""
    above = file.read_text().splitlines()[:line]
    starts = [(match[1], number) for number, text in enumerate(above, 1) if (match := FUNCTION.search(text))]
    return "{}:{}".format(*starts[-1]) if starts else ""


def rejected_by_rustc(file: Path, edition: str) -> set[str]:
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run(
            [*RUSTC, "-Zpolonius=legacy", f"--edition={edition}", file.absolute()],
            cwd=folder,
            env=os.environ | {"RUSTC_BOOTSTRAP": "1"},
            capture_output=True,
            text=True,
        )
    rejected = set()
    for message in map(json.loads, done.stderr.splitlines()):
        for span in message["spans"] if message["level"] == "error" else ():
            if span["is_primary"]:
                while span["expansion"]:
                    span = span["expansion"]["span"]
                rejected.add(function_at(Path(span["file_name"]), span["line_start"]))
    return rejected


def check(*arguments: str | Path) -> list[dict] | None:
    """The findings, or None for a crate that does not compile."""
    command = [sys.executable, "-P", "-m", "analyzer", "borrow-check", "--no-config", "--format", "json", *arguments]
    done = subprocess.run(command, capture_output=True, text=True)
    return json.loads(done.stdout)["findings"] if done.returncode < 2 else None


def compare(files: list[Path], edition: str) -> bool:
    compared = functions = rejected = differing = 0
    for file in files:
        if (findings := check(file, "--edition", edition)) is None:
            print(f"{file}: rustc cannot compile it")
            continue
        ours = {function_at(Path(each["file"]), each["line"]) for each in findings}
        theirs = rejected_by_rustc(file, edition)
        for name in sorted(ours ^ theirs):
            print(f"{file}: only {'analyze' if name in ours else 'rustc'} rejects {name}")
        compared, functions = compared + 1, functions + len(FUNCTION.findall(file.read_text()))
        rejected, differing = rejected + len(theirs), differing + len(ours ^ theirs)
    print(f"{compared} files, {functions} functions, {rejected} rejected by rustc, {differing} judged differently")
    return compared > 0 and not differing


def time_many(least: int) -> bool:
    """The crate has the samples as modules, over and over."""
    texts = [file.read_text() for file in sorted(SAMPLES.glob("*.rs"))]
    copies = -(-least // sum(len(FUNCTION.findall(text)) for text in texts))
    source = "".join(f"mod m{number} {{\n{text}}}\n" for number, text in enumerate(texts * copies))
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder, "many.rs")
        root.write_text(source)
        start = time.perf_counter()
        findings = check(root) or []
        middle = time.perf_counter()
        dumping = [*RUSTC, "--edition=2021", "-Znll-facts", "-Zdump-mir=nll", "-Zmir-include-spans=on", root]
        subprocess.run(dumping, cwd=folder, env=os.environ | {"RUSTC_BOOTSTRAP": "1"}, capture_output=True)
        end = time.perf_counter()
    print(f"{len(FUNCTION.findall(source))} functions, {len(findings)} findings with their proofs")
    print(f"analyze borrow-check: {middle - start:.1f} s; rustc writing its facts, alone: {end - middle:.1f} s")
    return len(findings) == source.count("// finding:")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    agreement = commands.add_parser("agreement")
    agreement.add_argument("files", nargs="*", type=Path, default=sorted(SAMPLES.glob("*.rs")))
    agreement.add_argument("--edition", default="2021")
    commands.add_parser("speed").add_argument("--functions", type=int, default=1000)
    given = parser.parse_args()
    return not (compare(given.files, given.edition) if given.command == "agreement" else time_many(given.functions))


if __name__ == "__main__":
    sys.exit(main())
