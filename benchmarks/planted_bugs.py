"""Plants type errors at random, executed places of click, flask and rich, and counts those that `analyze check` finds.

An edit is a bug only if it makes the package's workload end in a TypeError or an AttributeError. It is found if a
new finding is on its line, or on a line of the traceback in the same function. Exits with 1 below the target.
"""

from __future__ import annotations

import argparse
import ast
import json
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import cycle
from pathlib import Path
from random import Random

from planted.mutations import KINDS, Place

HERE = Path(__file__).parent
WORKLOADS = {
    "click": HERE / "call_graphs/use_click.py",
    "flask": HERE / "planted/use_flask.py",
    "rich": HERE / "call_graphs/use_rich.py",
}
RELEASES = ("click==8.1.7", "flask==3.0.3", "rich==13.9.4")
TARGET = 0.7
TRACE = """
import json, runpy, sys
lines = set()
def trace(frame, event, argument):
    if frame.f_code.co_filename.startswith(package):
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return trace
workload, package, output = sys.argv[1:]
sys.settrace(trace)
runpy.run_path(workload, run_name="__main__")
sys.settrace(None)
with open(output, "w") as file:
    json.dump(sorted(lines), file)
"""


@dataclass(frozen=True)
class Bug:
    kind: str
    file: Path
    function: range
    line: int
    text: bytes
    failing_lines: frozenset[int] = frozenset()


class Subject:
    """A copy of a package, in which bugs are tried one at a time."""

    def __init__(self, name: str, packages: Path, scratch: Path, rng: Random) -> None:
        self._workload = WORKLOADS[name].absolute()
        self._root = scratch / name
        self._package = Path(shutil.copytree(packages / name, self._root / name))
        self._environment = {
            **os.environ,
            "PYTHONPATH": os.pathsep.join([str(self._root), str(packages)]),
            "PYTHONHASHSEED": "0",
        }
        places = list(self._executed_places())
        self._untried = {kind: iter(rng.sample(places, len(places))) for kind in KINDS}
        self.bugs: list[Bug] = []

    def plant(self, kind: str, rng: Random) -> bool:
        """Each function gets at most one bug."""
        mutate, symptom = KINDS[kind]
        for file, place in self._untried[kind]:
            function = range(place.function.lineno, (place.function.end_lineno or 0) + 1)
            if any(bug.file == file and set(bug.function) & set(function) for bug in self.bugs):
                continue
            for node, replacement in mutate(place, rng):
                if isinstance(node, ast.expr) and node.lineno == node.end_lineno:
                    line = file.read_bytes().splitlines()[node.lineno - 1]
                    text = line[: node.col_offset] + replacement.encode() + line[node.end_col_offset :]
                    if bug := self._confirmed(Bug(kind, file, function, node.lineno, text), symptom):
                        self.bugs.append(bug)
                        return True
        return False

    def found(self) -> list[Bug]:
        before = self._findings()
        for bug in self.bugs:
            _apply(bug)
        new = self._findings() - before
        return [
            bug
            for bug in self.bugs
            if any(file == bug.file and {bug.line, *bug.failing_lines} & set(lines) for file, lines, _ in new)
        ]

    def _python(self, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        command = [sys.executable, *arguments]
        return subprocess.run(
            command, cwd=self._root, env=self._environment, capture_output=True, text=True, preexec_fn=_limit
        )

    def _executed_places(self) -> Iterator[tuple[Path, Place]]:
        output = self._root / "lines.json"
        run = self._python("-c", TRACE, self._workload, self._package, output)
        if run.returncode:
            sys.exit(f"{self._workload} failed:\n{run.stderr}")
        executed = {(Path(file), line) for file, line in json.loads(output.read_text())}
        for file in sorted({file for file, _ in executed}):
            tree = ast.parse(file.read_bytes())
            names = sorted({node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)})
            functions = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)]
            # The walk meets inner functions last.
            owners = {node: function for function in functions for each in function.body for node in ast.walk(each)}
            for node, function in owners.items():
                if (file, getattr(node, "lineno", 0)) in executed:
                    yield file, Place(node, function, names)

    def _confirmed(self, bug: Bug, symptom: str) -> Bug | None:
        original = bug.file.read_bytes()
        _apply(bug)
        try:
            traceback = self._python(self._workload).stderr
        finally:
            _write(bug.file, original)
        error = traceback.strip().rpartition("\n")[2]
        if not error.startswith(("TypeError", "AttributeError")) or symptom not in error:
            return None
        lines = map(int, re.findall(rf'File "{re.escape(str(bug.file))}", line (\d+)', traceback))
        return replace(bug, failing_lines=frozenset(line for line in lines if line in bug.function))

    def _findings(self) -> set[tuple[Path, range, str]]:
        command = [sys.executable, "-m", "analyzer", "check", self._package, "--select", "types", "--format", "json"]
        run = subprocess.run(command, cwd=self._root.parent, capture_output=True, text=True)
        if run.returncode > 1:
            sys.exit(run.stderr)
        return {
            (self._root.parent / each["file"], range(each["line"], each["end_line"] + 1), each["message"])
            for each in json.loads(run.stdout)["findings"]
        }


def _limit() -> None:
    """An edit may make an endless loop."""
    resource.setrlimit(resource.RLIMIT_CPU, (3, 3))
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


def _apply(bug: Bug) -> None:
    lines = bug.file.read_bytes().splitlines()
    lines[bug.line - 1] = bug.text
    _write(bug.file, b"\n".join([*lines, b""]))


def _write(file: Path, content: bytes) -> None:
    """Python would take an edit of the same size in the same second for none."""
    file.write_bytes(content)
    for compiled in file.parent.glob(f"__pycache__/{file.stem}.*.pyc"):
        compiled.unlink()


def _install(folder: Path) -> Path:
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", "--target", folder, *RELEASES], check=True)
    return folder


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--packages", type=Path, help="a folder in which the packages and what they need are installed")
    parser.add_argument("--bugs", type=int, default=56, help="how many to plant; the kinds and packages take turns")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the copies with their bugs")
    options = parser.parse_args()
    rng = Random(options.seed)
    with tempfile.TemporaryDirectory() as temporary:
        scratch = (options.keep or Path(temporary)).resolve()
        packages = (options.packages or _install(scratch / "packages")).resolve()
        subjects = [Subject(name, packages, scratch, rng) for name in WORKLOADS]
        for subject, kind, _ in zip(cycle(subjects), cycle(KINDS), range(options.bugs)):
            any(each.plant(kind, rng) for each in (subject, *subjects))
        planted = [bug for subject in subjects for bug in subject.bugs]
        found = [bug for subject in subjects for bug in subject.found()]
    for bug in planted:
        if bug not in found:
            print(f"missed {bug.kind}: {bug.file.relative_to(scratch)}:{bug.line}: {bug.text.decode().strip()}")
    found_by_kind = Counter(bug.kind for bug in found)
    for kind, count in Counter(bug.kind for bug in planted).items():
        print(f"{kind:<14} {found_by_kind[kind]:>3} of {count}")
    print(
        f"{'all':<14} {len(found):>3} of {len(planted)} ({len(found) / len(planted):.0%}; the target is {TARGET:.0%})"
    )
    return int(len(found) < TARGET * len(planted))


if __name__ == "__main__":
    sys.exit(main())
