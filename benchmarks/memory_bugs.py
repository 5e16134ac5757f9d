"""Counts the bugs of corpora/borrow/programs that are found, and the fixed twins that stay quiet.

With --compare, it does the same for the analysers of clang and gcc.
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

PROGRAMS = Path(__file__).parents[1] / "corpora" / "borrow" / "programs"
# An analyser is credited with any warning about memory, wherever it is placed.
RIVALS = {
    "clang --analyze": (["clang", "--analyze"], r"warning: .*\[(?:unix|cplusplus|core)\."),
    "gcc -fanalyzer": (["gcc", "-fanalyzer", "-c"], r"\[-Wanalyzer-(?!possible-null)"),
}


def run(command: list[str | Path], folder: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)


def flags(source: Path, is_fixed: bool) -> list[str]:
    if source.suffix == ".rs":
        return ["--edition=2021", *["--cfg=fixed"] * is_fixed]
    return [*["-std=c++17"] * (source.suffix == ".cpp"), *["-DFIXED"] * is_fixed]


def findings(source: Path, is_fixed: bool, folder: str) -> set[tuple[int, str]]:
    compiler = ["rustc", "--emit=llvm-bc"] if source.suffix == ".rs" else ["clang", "-c", "-emit-llvm"]
    run([*compiler, "-g", *flags(source, is_fixed), source, "-o", "a.bc"], folder).check_returncode()
    done = run([sys.executable, "-P", "-m", "analyzer", "check", "--no-config", "--format", "json", "a.bc"], folder)
    return {(each["line"], each["rule"].partition("/")[2]) for each in json.loads(done.stdout)["findings"]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compare", action="store_true")
    compares = parser.parse_args().compare
    counts = Counter[tuple[str, bool]]()
    sources = sorted(PROGRAMS.iterdir())
    with tempfile.TemporaryDirectory() as folder:
        for source in sources:
            lines = enumerate(source.read_text().splitlines(), 1)
            stated = {(number, found[1]) for number, line in lines if (found := re.search(r"finding: (\S+)", line))}
            for is_fixed in (False, True):
                reported = findings(source, is_fixed, folder)
                if reported != (set() if is_fixed else stated):
                    print(f"{source.name}{', fixed' * is_fixed}: {sorted(reported)}")
                counts["analyze check", is_fixed] += bool(reported) if is_fixed else stated <= reported
                for name, (command, warning) in RIVALS.items() if compares and source.suffix != ".rs" else ():
                    done = run([*command, *flags(source, is_fixed), source], folder)
                    counts[name, is_fixed] += bool(re.search(warning, done.stderr))
    print(f"{len(sources)} programs, {sum(each.suffix == '.rs' for each in sources)} of them in Rust")
    for name in dict.fromkeys(name for name, _ in counts):
        print(f"{name}: {counts[name, False]} bugs found, {counts[name, True]} fixed twins reported")


if __name__ == "__main__":
    main()
