"""Scores `analyze types` on the micro-benchmark of TypeEvalPy.

An element is found by its file, line and name. It is an exact match if the classes are those that are expected, without
their modules and type arguments. The type of `table["key"]` is read from the arguments of `table`.
"""

from __future__ import annotations

import argparse
import ast
import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

SYNONYMS = {"none": "nonetype", "moduletype": "module"}


def inferred(case: Path) -> Any:
    command = [sys.executable, "-P", "-m", "analyzer", "types", ".", "--format", "json"]
    return json.loads(subprocess.run(command, cwd=case, stdout=subprocess.PIPE, check=True).stdout)


def answer(report: Any, element: Any) -> list[str]:
    def named(entries: Any, name: str) -> list[Any]:
        in_file = [each for each in entries if each["file"] == element["file"]]
        return [each for each in in_file if re.fullmatch(rf".*\.<?{re.escape(name)}(\d*>)?", each["name"])]

    line = element["line_number"]
    if "variable" not in element and "parameter" not in element:
        functions = named(report["functions"], element["function"].rpartition(".")[2])
        return [name for each in functions if each["line"] == line for name in each["returns"]["types"]]
    written, *keys = element.get("variable", element.get("parameter")).split("[")
    variables = named(report["variables"], written.rpartition(".")[2])
    variables = [each for each in variables if keys or (each["kind"] == "parameter") == ("parameter" in element)]
    # An attribute is listed once, and an item may be set after its container is.
    earlier = [each["line"] for each in variables if each["line"] <= line and (keys or "." in written)]
    types = [name for each in variables if each["line"] == max(earlier, default=line) for name in each["types"]]
    for key in keys:
        types = [item for each in types for item in items_of(each, key.rstrip("]"))]
    return types


def items_of(container: str, key: str) -> list[str]:
    match ast.parse(container, mode="eval").body:
        case ast.Subscript(ast.Name("tuple"), ast.Tuple([item, ast.Constant()])):
            return alternatives(item)
        case ast.Subscript(ast.Name("tuple"), ast.Tuple(items)) if key.isdigit() and int(key) < len(items):
            return alternatives(items[int(key)])
        case ast.Subscript(slice=ast.Tuple([*_, item]) | item):
            return alternatives(item)
    return []


def alternatives(node: ast.expr) -> list[str]:
    return [*alternatives(node.left), *alternatives(node.right)] if isinstance(node, ast.BinOp) else [ast.unparse(node)]


def classes(types: list[str]) -> set[str]:
    names = (each.partition("[")[0].rpartition(".")[2].lower() for each in types)
    return {SYNONYMS.get(name, name) for name in names}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path, help="a copy of github.com/secure-software-engineering/TypeEvalPy")
    parser.add_argument("--misses", action="store_true", help="list the elements that do not match")
    arguments = parser.parse_args()
    truths = sorted(arguments.checkout.glob("micro-benchmark/**/main_gt.json"))
    if not truths:
        parser.error(f"{arguments.checkout}: no micro-benchmark there")
    matched, total = Counter[str](), Counter[str]()
    for truth in truths:
        report = inferred(truth.parent)
        for element in json.loads(truth.read_text()):
            kind = next((each for each in ("parameter", "variable") if each in element), "result")
            found, expected = classes(answer(report, element)), classes(element["type"])
            total[kind] += 1
            matched[kind] += found == expected
            if arguments.misses and found != expected:
                name = element.get(kind) or element["function"]
                case = "/".join(truth.parts[-3:-1])
                print(f"{case}:{element['line_number']} {kind} {name}: {sorted(found)}, not {sorted(expected)}")
    for kind in sorted(total):
        print(f"{kind:10} {matched[kind]:4} of {total[kind]:4}")
    print(f"{'all':10} {matched.total():4} of {total.total():4} ({matched.total() / total.total():.0%})")


if __name__ == "__main__":
    main()
