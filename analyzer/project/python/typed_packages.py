"""Finds the files that give the types of modules outside the standard library, and keeps what is made of them."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Collection, Iterable, Iterator, Set
from dataclasses import replace
from pathlib import Path

from analyzer.facts.python.tables import ModuleFacts
from analyzer.facts.python.typeshed.forms import BESIDE_SOURCE
from analyzer.facts.python.typeshed.stubs import Stubs, StubText
from analyzer.project.files.sources import Skipped, Source, read_source
from analyzer.project.inventory import Inventory
from analyzer.project.python.cache import Cache
from analyzer.project.python.installed import candidates_in, search_path

# An entry of the cache lists in this table what it was made from.
_INPUTS = "inputs"


class TypedPackages:
    """As in PEP 561: a `NAME-stubs` package comes first, then a `.pyi` file, then source that is marked `py.typed`."""

    def __init__(self, inventory: Inventory, standard: Collection[str]) -> None:
        self.digests: dict[str, str] = {}  # of each module that was asked for
        self.unreadable: dict[Path, str] = {}
        self._own = {
            module: inventory.files[file] for file, module in inventory.modules.items() if file in inventory.files
        }
        self._standard = standard
        self._places = search_path(sorted({_root_of(module, file) for module, file in self._own.items()}))
        self._folders: dict[str, list[Path]] = {}

    def with_types(self, imported: Iterable[str]) -> list[str]:
        wanted = [*sorted(imported), *(module + BESIDE_SOURCE for module in sorted(self._own))]
        return [module for module in wanted if self._file(module)]

    def find(self, module: str) -> StubText | None:
        self.digests[module] = ""
        if (file := self._file(module)) is None:
            return None
        if isinstance(content := read_source(file, ""), Skipped):
            self.unreadable[file] = f"it {content.reason}"
            return None
        self.digests[module] = hashlib.sha256(os.fsencode(file) + content).hexdigest()
        name = module.removesuffix(BESIDE_SOURCE)
        return StubText(file, content, name if file.stem == "__init__" else name.rpartition(".")[0])

    def _file(self, module: str) -> Path | None:
        top, *rest = module.split(".")
        if module.endswith(BESIDE_SOURCE) and (source := self._own.get(module.removesuffix(BESIDE_SOURCE))):
            return stub if os.path.lexists(stub := source.with_suffix(".pyi")) else None
        if module in self._own or top in self._standard or not all(map(str.isidentifier, (top, *rest))):
            return None
        return next((file for file in self._candidates(top, rest) if os.path.lexists(file)), None)

    def _candidates(self, top: str, rest: list[str]) -> Iterator[Path]:
        if top not in self._folders:
            self._folders[top] = self._folders_of(top)
        for folder in self._folders[top]:
            path = folder.joinpath(*rest)
            is_typed = any(os.path.isfile(folder.joinpath(*rest[:depth], "py.typed")) for depth in range(len(rest) + 1))
            for suffix in (".pyi", ".py") if is_typed else (".pyi",):
                yield path / f"__init__{suffix}"
                yield path.with_name(path.name + suffix)

    def _folders_of(self, top: str) -> list[Path]:
        """A package hides those of its name further on, whether or not it has types."""
        folders = [folder for place in self._places if os.path.isdir(folder := place / f"{top}-stubs")]
        for place in self._places:
            for root, path in candidates_in(place, (top,)):
                is_whole = any(os.path.lexists(f"{path}{ending}") for ending in ("/__init__.py", ".py", ".pyi"))
                if len(root.package) <= 1 and (is_whole or os.path.isdir(path)):
                    folders.append(path)
                    if is_whole:
                        return folders
        return folders


def package_facts(
    packages: TypedPackages, modules: list[str], mentioned: Set[str], standard: Path, cache: Cache | None
) -> tuple[ModuleFacts, list[str]]:
    """The tables, and a notice for each file that could not be read."""
    key = Source(json.dumps([str(standard), modules]).encode(), "<packages>", "", is_model=True)
    facts = cache.get(key) if cache else None
    if not (isinstance(facts, ModuleFacts) and _is_current(facts, packages, mentioned)):
        facts = _convert(packages, modules, mentioned, standard)
        if cache:
            cache.put(key, facts)
    tables = {relation: rows for relation, rows in facts.tables.items() if relation != _INPUTS}
    return replace(facts, tables=tables), json.loads(facts.tables[_INPUTS])["notices"]


def _is_current(facts: ModuleFacts, packages: TypedPackages, mentioned: Set[str]) -> bool:
    inputs = json.loads(facts.tables[_INPUTS])
    for module in inputs["digests"]:
        packages.find(module)
    is_unchanged = all(packages.digests[module] == digest for module, digest in inputs["digests"].items())
    return is_unchanged and not inputs["notices"] and set(inputs["offered"]) & mentioned == set(inputs["mentioned"])


def _convert(packages: TypedPackages, modules: list[str], mentioned: Set[str], standard: Path) -> ModuleFacts:
    from analyzer.facts.python.typeshed.convert import Converter
    from analyzer.facts.python.typeshed.packages import PackageWriter

    packages.digests.clear()
    packages.unreadable.clear()
    stubs = Stubs(standard, packages.find)
    writer = PackageWriter(Converter(stubs), mentioned)
    try:
        writer.write(modules)
        facts, notices = writer.facts(), []
    except RecursionError:
        facts, notices = ModuleFacts({}, ()), ["no types of third-party packages are used: one is nested too deeply"]
    unreadable = sorted({**packages.unreadable, **stubs.unreadable}.items())
    inputs = {
        "digests": packages.digests,
        "offered": sorted(writer.offered),
        "mentioned": sorted(writer.offered & mentioned),
        "notices": [*notices, *(f"the types in {file} are not used: {reason}" for file, reason in unreadable)],
    }
    return replace(facts, tables={**facts.tables, _INPUTS: json.dumps(inputs).encode()})


def _root_of(module: str, file: Path) -> Path:
    depth = module.count(".") + (file.stem == "__init__")
    return file.parents[min(depth, len(file.parents) - 1)]
