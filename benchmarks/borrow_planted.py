"""Plants borrow bugs at random executed places in a copy of a program, and reports the share that is found.

`python` takes a package and a script that uses it, and `c` a folder of C, its one main file and the arguments of a run.
Both run the program. A bug counts as found if a finding, or one of its related places, is on the planted line.
"""

import argparse
import ast
import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

FORMS = ("direct", "alias", "callee")
# Runs the script, and notes each probe whose value was a built-in container with items, or an open stream.
PROBING = """
import atexit, builtins, io, json, runpy, sys
seen = {}
def probe(key, value):
    if type(value) in (dict, set, list) and value:
        seen[key] = type(value).__name__
    elif isinstance(value, io.IOBase):
        seen[key] = "stream"
    return value
builtins.__probe__ = probe
atexit.register(lambda log=sys.argv[2]: open(log, "w").write(json.dumps(seen)))
runpy.run_path(sys.argv[1], run_name="__main__")
"""
METHODS = {"dict": "popitem", "set": "pop", "list": "pop", "stream": "close"}
C_FUNCTION = re.compile(r"^\w[^\n(;]*\(([^;{)]*)\) *\{\n(.*?)^\}", re.MULTILINE | re.DOTALL)
C_HELPERS = "#include <stdlib.h>\nstatic void planted_free(const void *block) { if (block) free((void *)block); }\n"
# Planted frees reach up through callers and hide each other, so only a few go into one copy.
C_BATCH = 10


@dataclass(frozen=True)
class Bug:
    """`code` goes in front of the statement at the line."""

    file: str
    line: int
    scope: str
    kind: str
    form: str
    code: str


def spotted(bugs: list[Bug], lines: list[int], target: Path) -> list[bool]:
    command = [sys.executable, "-P", "-m", "analyzer", "borrow-check", "--no-config", "--format", "json", target.name]
    done = subprocess.run(command, cwd=target.parent, stdout=subprocess.PIPE, text=True)
    places = {
        (place["file"], place["line"])
        for finding in json.loads(done.stdout)["findings"]
        for place in (finding, *finding["related"])
    }
    return [(bug.file, line) in places for bug, line in zip(bugs, lines, strict=True)]


def one_per_function(bugs: list[Bug], count: int, chance: random.Random) -> list[Bug]:
    """Kinds take turns, so that the commonest does not crowd out the others."""
    chance.shuffle(bugs)
    turns: Counter[str] = Counter()
    ranked = []
    for bug in {(each.file, each.scope): each for each in bugs}.values():
        turns[bug.kind] += 1
        ranked.append((turns[bug.kind], len(ranked), bug))
    return [bug for *_, bug in sorted(ranked)[:count]]


def is_name(node: ast.expr) -> bool:
    return is_name(node.value) if isinstance(node, ast.Attribute) else isinstance(node, ast.Name)


def subject_of(statement: ast.stmt) -> ast.expr | None:
    """What a loop goes over, or what a statement reads from or writes to."""
    if isinstance(statement, ast.For):
        node = statement.iter
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "enumerate":
            node = node.args[0]
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("items", "keys", "values"):
            node = node.func.value
        return node if is_name(node) else None
    call = getattr(statement, "value", None)
    if isinstance(call, ast.Call) and getattr(call.func, "attr", "") in ("read", "write", "flush", "seek", "getvalue"):
        return call.func.value if is_name(call.func.value) else None
    return None


def add_probes(file: Path, name: str) -> dict[str, tuple[str, int, str, str, bool]]:
    tree = ast.parse(file.read_bytes())
    probes = {}
    for function in [each for each in ast.walk(tree) if isinstance(each, ast.FunctionDef)]:
        for parent in list(ast.walk(function)):
            for block in (getattr(parent, field, None) for field in ("body", "orelse", "finalbody")):
                for statement in list(block) if isinstance(block, list) else ():
                    if (subject := subject_of(statement)) and (key := f"{name}:{statement.lineno}") not in probes:
                        is_loop = isinstance(statement, ast.For)
                        first = statement.body[0] if is_loop else statement
                        probes[key] = (name, first.lineno, str(function.lineno), ast.unparse(subject), is_loop)
                        block.insert(block.index(statement), ast.parse(f"__probe__({key!r}, {probes[key][3]})").body[0])
    file.write_text(ast.unparse(tree), encoding="utf-8")
    return probes


def plant_python(given: argparse.Namespace, scratch: Path, chance: random.Random) -> list[tuple[Bug, bool]]:
    probed, planted = (shutil.copytree(given.package, scratch / each / given.package.name) for each in "ab")
    probes = {}
    for file in sorted(probed.rglob("*.py")):
        probes |= add_probes(file, str(file.relative_to(probed.parent)))
    path = os.pathsep.join([str(probed.parent), str(given.package.absolute().parent), os.environ.get("PYTHONPATH", "")])
    command = [sys.executable, "-B", "-c", PROBING, given.script.absolute(), scratch / "seen.json"]
    subprocess.run(command, cwd=scratch, env=os.environ | {"PYTHONPATH": path}, stdout=subprocess.DEVNULL, check=True)
    candidates = []
    for key, type_name in sorted(json.loads((scratch / "seen.json").read_text()).items()):
        file, line, scope, subject, is_loop = probes[key]
        if is_loop != (type_name == "stream"):
            method, form = METHODS[type_name], chance.choice(FORMS)
            codes = (f"{subject}.{method}()", f"planted = {subject}; planted.{method}()", f"plant_{method}({subject})")
            candidates.append(Bug(file, line, scope, "resize" if is_loop else "close", form, codes[FORMS.index(form)]))
    bugs = sorted(one_per_function(candidates, given.count, chance), key=lambda bug: (bug.file, bug.line))
    lines = [bug.line + sum(each.file == bug.file for each in bugs[:number]) for number, bug in enumerate(bugs)]
    helpers = [f"\ndef plant_{method}(value): value.{method}()" for method in sorted(set(METHODS.values()))]
    for bug, line in zip(bugs, lines, strict=True):
        file = planted.parent / bug.file
        text = file.read_text(encoding="utf-8").split("\n")
        indentation = text[line - 1].removesuffix(text[line - 1].lstrip())
        text.insert(line - 1, indentation + bug.code)
        file.write_text("\n".join(text) + "".join(helpers) * ("def plant_close" not in "".join(text)), encoding="utf-8")
    return list(zip(bugs, spotted(bugs, lines, planted), strict=True))


def c_candidates(file: Path, executed: set[int], chance: random.Random) -> list[Bug]:
    """A free goes before a statement of the function's outermost block, if a later line that ran reads the pointer."""
    text, bugs = file.read_text(errors="replace"), []
    for function in C_FUNCTION.finditer(text):
        body, first = function[2].split("\n"), text.count("\n", 0, function.start(2)) + 1
        code = ["{", *(re.sub(r"/\*.*", "", line).rstrip() for line in body)]
        starts = [
            number
            for number, line in enumerate(body)
            if first + number in executed and re.match(r"  (?!else)\w", line) and code[number].endswith((";", "{", "}"))
        ]
        for start in starts:
            form, place = chance.choice(FORMS), (file.name, first + start, str(first))
            later = " ".join(line for number, line in enumerate(body) if number > start and first + number in executed)
            for name in re.findall(r"\*(\w+)(?:,|$)", function[1]):
                frees = {
                    "direct": f"free((void *){name});",
                    "alias": f"{{ void *planted = (void *){name}; free(planted); }}",
                    "callee": f"planted_free({name});",
                }
                if re.search(rf"(?<![\w>.]){name}->", later) and not re.search(rf"\b{name} = ", function[2]):
                    bugs.append(Bug(*place, "use after free", form, frees[form]))
                    bugs.append(Bug(*place, "double free", form, f"free((void *){name}); {frees[form]}"))
            if body[start].startswith("  return") and "*" in function[0].partition("(")[0]:
                result = {"direct": "planted", "alias": "same", "callee": "planted_same(planted)"}[form]
                escape = f"{{ char planted[64], *same = planted; return (void *){result}; }}"
                bugs.append(Bug(*place, "stack address", form, escape))
    return bugs


def plant_c(given: argparse.Namespace, scratch: Path, chance: random.Random) -> list[tuple[Bug, bool]]:
    covered = shutil.copytree(given.folder, scratch / "covered")
    subprocess.run(["gcc", "-w", "--coverage", given.main, "-o", "program", "-lm"], cwd=covered, check=True)
    subprocess.run(["./program", *given.arguments], cwd=covered, stdout=subprocess.DEVNULL, check=True)
    report = subprocess.check_output(["gcov", "--json-format", "--stdout", *covered.glob("*.gcda")], cwd=covered)
    candidates = []
    for file in sorted(json.loads(report)["files"], key=lambda each: each["file"]):
        executed = {line["line_number"] for line in file["lines"] if line["count"]}
        candidates += c_candidates(covered / file["file"], executed, chance) if file["file"].endswith(".c") else []
    bugs, results = one_per_function(candidates, given.count, chance), []
    for start in range(0, len(bugs), C_BATCH):
        copy, batch = shutil.copytree(given.folder, scratch / str(start)), bugs[start : start + C_BATCH]
        for bug in batch:
            text = (copy / bug.file).read_text(errors="replace").split("\n")
            text[bug.line - 1] = bug.code + text[bug.line - 1]
            (copy / bug.file).write_text("\n".join(text))
        (copy / "planted.h").write_text(C_HELPERS + "static char *planted_same(char *text) { return text; }\n")
        flags = ["-w", "-g", "-c", "-emit-llvm", "-include", "planted.h"]
        subprocess.run(["clang", *flags, given.main, "-o", "program.bc"], cwd=copy, check=True)
        results += zip(batch, spotted(batch, [bug.line for bug in batch], copy / "program.bc"), strict=True)
    return results


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=20)
    parser.add_argument("--seed", type=int, default=1)
    commands = parser.add_subparsers(required=True)
    python, c = commands.add_parser("python"), commands.add_parser("c")
    python.add_argument("package", type=Path)
    python.add_argument("script", type=Path)
    python.set_defaults(plant=plant_python)
    c.add_argument("folder", type=Path)
    c.add_argument("main")
    c.add_argument("arguments", nargs=argparse.REMAINDER)
    c.set_defaults(plant=plant_c)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        results = given.plant(given, Path(scratch), random.Random(given.seed))
    for bug in (bug for bug, is_found in results if not is_found):
        print(f"missed {bug.file}:{bug.line} ({bug.kind}, {bug.form}): {bug.code}")
    for kind in sorted({bug.kind for bug, _ in results}):
        outcomes = [is_found for bug, is_found in results if bug.kind == kind]
        print(f"{kind}: {sum(outcomes)} of {len(outcomes)} found")


if __name__ == "__main__":
    main()
