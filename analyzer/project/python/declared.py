"""What packaging files declare about where packages lie. Those that are code are read, and never run."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from analyzer.project.files.sources import read_source
from analyzer.project.python.names import Parts

_EXTENDS_PATH = re.compile(
    rb"^[^#\n]*\b(?:extend_path\s*\(\s*__path__|declare_namespace\s*\(\s*__name__)", re.MULTILINE
)


class Root(NamedTuple):
    """A folder whose content is that of a package, or with none, the top-level modules."""

    folder: Path
    package: Parts = ()


def root_for(folder: Path, package: Parts) -> Root:
    """A folder that has its package's own name needs only the plain root above it."""
    if package and folder.parts[-len(package) :] == package:
        return Root(folder.parents[len(package) - 1])
    return Root(folder, package)


def is_portion(init: bytes) -> bool:
    """Whether an `__init__.py` makes one package of all the folders that have its name."""
    return (b"extend_path" in init or b"declare_namespace" in init) and bool(_EXTENDS_PATH.search(init))


def package_folders(project: Path, may_read: Callable[[Path], bool]) -> dict[Path, Parts]:
    """setuptools' `package-dir`: the package that each folder holds."""
    folders: dict[Path, Parts] = {}
    for name, read in (("pyproject.toml", _in_pyproject), ("setup.cfg", _in_setup_cfg), ("setup.py", _in_setup_py)):
        if os.path.isfile(file := project / name) and may_read(file):
            content = read_source(file, name)
            if isinstance(content, bytes) and (b"package_dir" in content or b"package-dir" in content):
                for package, path in _mapping(read, content):
                    folders.setdefault(Path(os.path.realpath(project / path)), package)
    return folders


def editable_packages(site: Path) -> Iterator[tuple[Parts, Path]]:
    """The packages and modules that setuptools' editable installs lead to. A module's path has no suffix."""
    for finder in sorted(site.glob("__editable__*finder.py")):
        if isinstance(content := read_source(finder, ""), bytes):
            for package, path in _mapping(lambda code: _literal_named("MAPPING", code), content):
                yield package, Path(os.path.realpath(site / path))


def _mapping(read: Callable[[bytes], object], content: bytes) -> Iterator[tuple[Parts, str]]:
    """A file that setuptools could not use either declares nothing, and the layout is inferred."""
    with suppress(ValueError, SyntaxError, LookupError, TypeError, RecursionError, MemoryError):
        mapping = read(content)
        for name, path in mapping.items() if isinstance(mapping, dict) else ():
            if isinstance(name, str) and isinstance(path, str) and "\0" not in path:
                parts = tuple(filter(None, name.split(".")))
                if all(part.isidentifier() for part in parts):
                    yield parts, path


def _in_pyproject(content: bytes) -> object:
    import tomllib

    return tomllib.loads(content.decode("utf-8-sig"))["tool"]["setuptools"]["package-dir"]


def _in_setup_cfg(content: bytes) -> object:
    import configparser

    parser = configparser.ConfigParser(interpolation=None, strict=False, inline_comment_prefixes=("#",))
    try:
        parser.read_string("\n".join(content.decode("utf-8-sig", "replace").splitlines()))
    except configparser.Error:
        return None
    listed = parser["options"].get("package_dir") or parser["options"]["package-dir"]
    entries = (entry.partition("=") for entry in re.split("[,\n]", listed))
    return {name.strip(): path.strip() for name, equals, path in entries if equals}


def _in_setup_py(content: bytes) -> object:
    return _literal_named("package_dir", content)


def _literal_named(name: str, code: bytes) -> dict[object, object]:
    """The literal entries of the dict that is given this name: as a keyword, a key or a variable."""
    import ast

    with warnings.catch_warnings(action="ignore"):
        nodes = list(ast.walk(ast.parse(code)))
    named: dict[object, ast.expr] = {}
    for node in nodes:
        match node:
            case ast.Assign(targets=[ast.Name(id=label)]) | ast.AnnAssign(target=ast.Name(id=label)) if node.value:
                named.setdefault(label, node.value)

    def resolved(node: ast.expr | None) -> ast.expr | None:
        return named.get(node.id) if isinstance(node, ast.Name) else node

    def text(node: ast.expr | None) -> object:
        return found.value if isinstance(found := resolved(node), ast.Constant) else None

    def entries(node: ast.AST | None) -> dict[object, ast.expr]:
        if isinstance(node, ast.Dict):
            return dict(zip(map(text, node.keys), node.values, strict=True))
        return {each.arg: each.value for each in node.keywords} if isinstance(node, ast.Call) else {}

    given = next((each[name] for each in map(entries, nodes) if name in each), named.get(name))
    return {key: text(value) for key, value in entries(resolved(given)).items()}
