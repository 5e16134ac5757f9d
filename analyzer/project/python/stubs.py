"""Loads the types of the modules that a project imports, and of what they mention."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from importlib.util import find_spec
from pathlib import Path

from analyzer.engine.database import Database
from analyzer.errors import AnalyzerError
from analyzer.facts.python.tables import ModuleFacts
from analyzer.facts.python.typeshed.stubs import Stubs, stub_file
from analyzer.project.files.sources import Source
from analyzer.project.inventory import Inventory
from analyzer.project.job import Job
from analyzer.project.python.cache import Cache
from analyzer.project.python.packing import by_relation
from analyzer.project.python.typed_packages import TypedPackages, package_facts

_ALWAYS_NEEDED = ("builtins", "types", "typing")
# The last column of each is a name that may be that of a package's member.
_NAMING_RELATIONS = ("attribute_read", "super_read", "type_attribute", "name_import", "undefined_name")


def load_stubs(scope: str, job: Job, inventory: Inventory, database: Database, with_packages: bool = True) -> list[str]:
    """Fills the relations of facts/python/typeshed/schema.dl, if the program has them in this scope. Gives notices."""
    if f"{scope}.stub_module" not in database.program.relations:
        return []
    job.show_progress("Reading stubs")
    imported = {str(module) for _, module in database.rows("module_dependency")} - set(inventory.modules.values())
    cache = Cache(job.cache_folder) if job.cache_folder else None
    folder = _stub_folder()
    packages = TypedPackages(inventory, _packages_in(folder))
    stubs, notices = [], list[str]()
    if with_packages and (typed := packages.with_types(imported)):
        facts, notices = package_facts(packages, typed, _mentioned_names(database), folder, cache)
        imported.update(facts.imports)
        stubs.append(facts)
    for facts in stub_facts([*_ALWAYS_NEEDED, *sorted(imported)], cache):
        job.deadline.remaining("reading stubs")
        stubs.append(facts)
    for relation, pieces in sorted(by_relation(stubs).items()):
        database.load(f"{scope}.{relation}", pieces, f"typeshed's table {relation}")
    return notices


def _mentioned_names(database: Database) -> set[str]:
    return {str(row[-1]) for relation in _NAMING_RELATIONS for row in database.rows(relation)}


def _packages_in(folder: Path) -> set[str]:
    return {entry.stem for entry in folder.iterdir()}


def stub_facts(modules: Iterable[str], cache: Cache | None) -> Iterator[ModuleFacts]:
    folder = _stub_folder()
    # A module's facts depend on other stubs too, so an entry is tied to the whole installed copy.
    installed = (folder / "VERSIONS").stat()
    edition = f"{folder} {installed.st_mtime_ns} {installed.st_size}".encode(errors="replace")
    packages = _packages_in(folder)
    converter = None
    pending = [module for module in dict.fromkeys(modules) if module.partition(".")[0] in packages]
    seen = set(pending)
    for module in pending:
        if stub_file(folder, module) is None:
            continue
        source = Source(edition, "<typeshed>", module, is_model=True)
        facts = cache.get(source) if cache else None
        if not isinstance(facts, ModuleFacts):
            from analyzer.facts.python.typeshed.convert import Converter

            converter = converter or Converter(Stubs(folder))
            facts = converter.convert(module)
            if cache:
                cache.put(source, facts)
        pending += [each for each in facts.imports if each not in seen]
        seen.update(facts.imports)
        yield facts


def lacks_name(dotted: str) -> bool:
    """Whether it starts with a module of the standard library that surely has nothing of the next name."""
    folder, parts = _stub_folder(), dotted.split(".")
    for length in range(len(parts), 0, -1):
        if file := stub_file(folder, ".".join(parts[:length])):
            text = file.read_text("utf-8")
            is_open = "import *" in text or "\ndef __getattr__" in text
            following = parts[length] if length < len(parts) else "_"
            return not (is_open or following.startswith("_") or re.search(rf"\b{re.escape(following)}\b", text))
    return False


def _stub_folder() -> Path:
    """Found without importing the package, of which only the data is needed."""
    package = find_spec("typeshed_client")
    folder = Path(package.origin).parent / "typeshed" if package and package.origin else None
    if folder is None or not (folder / "VERSIONS").is_file():
        raise AnalyzerError("the standard library's stubs are missing\n  = help: pip install typeshed_client")
    return folder
