"""Looks dotted names up in libraries' wheels and in the standard library's stubs. Nothing is installed or imported.

As a script, it downloads the current wheel of each library that has a model, for `test_models.py` to read.
"""

import ast
import re
import subprocess
import sys
import tempfile
import warnings
import zipfile
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).parents[2]
MODELS = ROOT / "rules" / "security" / "models"
WHEELS = ROOT / "build" / "wheels"
# Compiled parts are not read, so any platform does. This one has the smallest wheels.
PIP_OPTIONS = "--quiet --no-deps --only-binary=:all: --python-version=3.13 --platform=macosx_15_0_arm64"


def distributions(model):
    """A line with a comma goes on to say why there is nothing to download."""
    return "".join(re.findall(r"^// PyPI: ([^,\n]+)$", model.read_text(), re.MULTILINE)).split()


@dataclass(frozen=True)
class Scope:
    """A module, or a class in it."""

    module: str
    node: ast.AST


# A function or variable. What it gives, its source does not say.
VALUE = object()


class Libraries:
    def __init__(self, wheels):
        stubs = Path(find_spec("typeshed_client").submodule_search_locations[0]) / "typeshed"
        self._files = {str(file.relative_to(stubs)): file.read_bytes for file in stubs.rglob("*.pyi")}
        for wheel in map(zipfile.ZipFile, wheels):
            for name in wheel.namelist():
                self._files[name.replace("-stubs/", "/")] = lambda wheel=wheel, name=name: wheel.read(name)
        self._folders = {name.rpartition("/")[0] for name in self._files}
        self._packages = {name.partition("/")[0].partition(".")[0] for name in self._files}
        self._module = cache(self._module)
        self._open = set()

    def has_package(self, name):
        return name.partition(".")[0] in self._packages

    def defines(self, name):
        top, *attributes = name.split(".")
        found = self._module(top) or [Scope(top, ast.Module([], []))]
        for attribute in attributes:
            if attribute == "[]" or VALUE in found:
                break
            found = [each for scope in found for each in self._member(scope, attribute)]
        return bool(found)

    def _module(self, name):
        path = name.replace(".", "/")
        files = [path + ending for ending in (".py", "/__init__.py", ".pyi", "/__init__.pyi")]
        texts = [self._files[file]() for file in files if file in self._files]
        if path + ".pyx" in self._files:
            texts.append(self._cython_outline(path))
        with warnings.catch_warnings(action="ignore"):
            trees = [_parse(text) for text in texts]
        is_folder = not trees and path in self._folders
        return [Scope(name, tree) for tree in ([ast.Module([], [])] if is_folder else trees)]

    def _cython_outline(self, path):
        source = self._files[path + ".pyx"]().decode()
        folder = path.rpartition("/")[0]
        source += "".join(
            self._files[f"{folder}/{part}"]().decode() for part in re.findall(r'^include "(.*)"', source, re.M)
        )
        return "\n".join(f"def {name}(): ..." for name in re.findall(r"^(?:def|(?:cdef )?class) (\w+)", source, re.M))

    def _member(self, scope, name):
        if (scope, name) in self._open:
            return []
        self._open.add((scope, name))
        found = [each for statement in _statements(scope.node.body) for each in self._bound(scope, statement, name)]
        if isinstance(scope.node, ast.ClassDef):
            bases = [base for node in scope.node.bases for base in self._meaning(scope, node) if base is not VALUE]
            found = found or [each for base in bases for each in self._member(base, name)]
            found = found or [VALUE for node in ast.walk(scope.node) if _sets_on_self(node, name)]
        else:
            found += self._module(f"{scope.module}.{name}")
        self._open.remove((scope, name))
        return found

    def _bound(self, scope, statement, name):
        match statement:
            case ast.ClassDef(name=defined) if defined == name:
                return [Scope(scope.module, statement)]
            case ast.FunctionDef(name=defined) | ast.AsyncFunctionDef(name=defined) if defined == name:
                return [VALUE]
            case ast.AnnAssign(target=ast.Name(id=defined)) if defined == name:
                return [VALUE]
            case ast.Assign(targets=targets, value=value):
                if any(getattr(node, "id", None) == name for target in targets for node in ast.walk(target)):
                    return self._meaning(scope, value) or [VALUE]
            case ast.Import(names=aliases):
                return [
                    each
                    for alias in aliases
                    if (alias.asname or alias.name.partition(".")[0]) == name
                    for each in self._module(alias.name if alias.asname else name)
                ]
            case ast.ImportFrom(names=aliases):
                wanted = [
                    name if each.name == "*" else each.name
                    for each in aliases
                    if (each.asname or each.name) in (name, "*")
                ]
                return [each for original in wanted for each in self._imported(scope, statement, original)]
        return []

    def _imported(self, scope, statement, name):
        is_package = any(f"{scope.module.replace('.', '/')}/__init__.{kind}" in self._files for kind in ("py", "pyi"))
        parents = scope.module.split(".")[: scope.module.count(".") + 1 + is_package - statement.level]
        module = ".".join(filter(None, [*(parents if statement.level else ()), statement.module]))
        if not (sources := self._module(module)):
            # It comes from compiled code or another distribution, so the import is all there is to see.
            return [VALUE] if statement.names[0].name != "*" else []
        return [each for source in sources for each in self._member(source, name)] or self._module(f"{module}.{name}")

    def _meaning(self, scope, node):
        match node:
            case ast.Name(id=name):
                return [each for module in self._module(scope.module) for each in self._member(module, name)]
            case ast.Attribute(value=base, attr=name):
                owners = [owner for owner in self._meaning(scope, base) if owner is not VALUE]
                return [each for owner in owners for each in self._member(owner, name)]
            case ast.Subscript(value=base):
                return self._meaning(scope, base)
        return []


def _parse(text):
    try:
        return ast.parse(text)
    except SyntaxError:
        # Type parameters are newer than the oldest Python that runs these tests.
        text = re.sub(rb"^(\s*(?:class|(?:async )?def) \w+)\[.*?\](?=[(:])", rb"\1", text, flags=re.M | re.S)
        return ast.parse(re.sub(rb"^(\s*)type (\w+)(\[.*?\])? =", rb"\1\2 =", text, flags=re.M | re.S))


def _statements(body):
    for statement in body:
        yield statement
        if isinstance(statement, ast.If | ast.Try | ast.With | ast.ExceptHandler):
            for part in ("body", "orelse", "handlers"):
                yield from _statements(getattr(statement, part, ()))


def _sets_on_self(node, name):
    return isinstance(node, ast.Attribute) and node.attr == name and isinstance(node.ctx, ast.Store)


if __name__ == "__main__":
    names = sorted({name for model in MODELS.glob("*.dl") for name in distributions(model)})
    WHEELS.parent.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=WHEELS.parent) as scratch:
        fresh = Path(scratch, "fresh")
        subprocess.run([sys.executable, "-m", "pip", "download", *PIP_OPTIONS.split(), "-d", fresh, *names], check=True)
        if WHEELS.exists():
            WHEELS.rename(Path(scratch, "old"))
        fresh.rename(WHEELS)
