"""Loads a project's templates: those in a folder of templates, those that the code names, and strings in it."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from analyzer.engine.database import Database
from analyzer.facts.templates.extract import TEMPLATE_FOLDER, TemplateFacts, extract_file, extract_string
from analyzer.project.files.sources import Skipped, read_source
from analyzer.project.files.walk import LEADS_OUTSIDE
from analyzer.project.inventory import Inventory
from analyzer.project.job import Job
from analyzer.text import counted

# The extractor writes control characters as their pictures.
_FROM_PICTURES = {0x2400 + code: code for code in range(32)}


class InlineTemplate(NamedTuple):
    variable: str
    text: str
    file: str
    line: int


@dataclass(frozen=True, slots=True)
class LoadedTemplates:
    """The inventory lists as skipped the faulty templates that the code names. `notices` tell of the other faults."""

    inventory: Inventory
    notices: list[str]


def load_templates(
    scope: str, job: Job, inventory: Inventory, database: Database, names: list[str], strings: Sequence[InlineTemplate]
) -> LoadedTemplates:
    """Fills the relations of facts/templates/schema.dl in the scope. `names` are those by which the code renders."""
    reader = _Reader(job, inventory)
    reader.read_named(names)
    needed = len(reader.skipped)
    for file in inventory.templates:
        # What lies among the static files is for the browser to fill in.
        folders = reader.path_of(file)[:-1]
        if any(map(TEMPLATE_FOLDER.fullmatch, folders)) and "static" not in folders and not file.endswith(".svg"):
            reader.read_named(reader.read(file))
    notices = []
    if others := reader.skipped[needed:]:
        notices.append(f"{counted(len(others), 'template')} that no code names could not be read, such as {others[0]}")
    facts = [*reader.facts, *_strings(strings, notices)]
    for relation in sorted({relation for each in facts for relation in each.tables}):
        database.insert(f"{scope}.{relation}", [row for each in facts for row in each.tables.get(relation, ())])
    grown = replace(
        inventory,
        skipped=sorted([*inventory.skipped, *reader.skipped[:needed]], key=lambda each: each.file),
        files={**inventory.files, **{file: inventory.templates[file] for file in reader.seen}},
        contents={**inventory.contents, **reader.contents},
    )
    return LoadedTemplates(grown, notices)


def _strings(strings: Sequence[InlineTemplate], notices: list[str]) -> Iterator[TemplateFacts]:
    for number, (variable, text, file, line) in enumerate(strings):
        facts = extract_string(text.translate(_FROM_PICTURES), variable, number)
        if facts.fault:
            notices.append(f"{file}:{line}: part of the template is not checked: {facts.fault.reason}")
        yield facts


class _Reader:
    def __init__(self, job: Job, inventory: Inventory) -> None:
        self.facts: list[TemplateFacts] = []
        self.skipped: list[Skipped] = []
        self.contents: dict[str, bytes] = {}
        self.seen: set[str] = set()
        self._job, self._inventory = job, inventory
        self._by_last_name: dict[str, list[str]] = defaultdict(list)
        for file, path in inventory.templates.items():
            self._by_last_name[path.name].append(file)

    def path_of(self, file: str) -> tuple[str, ...]:
        """The folders above the project say nothing about a template."""
        return self._inventory.templates[file].parts[-len(PurePosixPath(file).parts) :]

    def read_named(self, names: list[str]) -> None:
        for name in names:
            parts = PurePosixPath(name).parts
            for file in self._by_last_name.get(parts[-1], ()) if parts else ():
                if self._inventory.templates[file].parts[-len(parts) :] == parts:
                    names += self.read(file)

    def read(self, file: str) -> list[str]:
        """Gives the names of the templates that it uses, the first time."""
        if file in self.seen:
            return []
        self.seen.add(file)
        self._job.deadline.remaining(f"reading {file}")
        path, selection = self._inventory.templates[file], self._job.selection
        allowed = [Path(os.path.realpath(each)) for each in (selection.confine_to or "/", *selection.roots)]
        is_inside = any(map(Path(os.path.realpath(path)).is_relative_to, allowed))
        content = read_source(path, file) if is_inside else Skipped(file, LEADS_OUTSIDE)
        if isinstance(content, bytes) and b"\0" in content:
            content = Skipped(file, "is not text in UTF-8: it has a NUL byte")
        if isinstance(content, Skipped):
            self.skipped.append(content)
            return []
        self.contents[file] = content
        # Tags are ASCII, so a page in an older encoding reads the same.
        source = content.decode("utf-8-sig", "replace").replace("\r\n", "\n").replace("\r", "\n")
        self.facts.append(facts := extract_file(source, file, self.path_of(file)))
        if facts.fault:
            self.skipped.append(Skipped(file, *facts.fault))
        return list(facts.uses)
