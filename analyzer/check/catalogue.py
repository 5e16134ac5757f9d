"""Finds packs: those that are shipped, files and folders, and those that other distributions install."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from analyzer.check.confinement import confined
from analyzer.check.pack import TAINT_PACK, Pack, Rule, has_header, identifier, read_pack
from analyzer.check.tables import advice_on
from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER

ENTRY_POINT_GROUP = "analyzer.packs"
RULES_FOLDER = PACKAGE_FOLDER / "rules"

UNREADABLE_FILE = Rule(
    "check/unreadable-file",
    "A file could not be read or parsed",
    "The file, or the lines named, were not checked, and no data was followed through them. Fix the file, or leave "
    "it out with `exclude` in the settings.",
    level="error",
    precision="very-high",
)
UNUSED_SUPPRESSION = Rule(
    "check/unused-suppression",
    "An `analyze: ignore` comment suppresses nothing",
    "No finding of the rule is on this line any more. Remove the comment, or it may hide a later finding.",
    is_default=False,
    precision="very-high",
)
# It is about the whole run, though it has a place.
CUT_SHORT = "security/incomplete"
OWN_RULES = (UNREADABLE_FILE, UNUSED_SUPPRESSION)


class Catalogue:
    """The shipped packs and those that were added, by name."""

    def __init__(self) -> None:
        self.packs = {pack.name: pack for pack in _packs_in(RULES_FOLDER, "shipped")}
        self._entry_points_used: set[str] = set()

    @property
    def rules(self) -> list[Rule]:
        return [*(rule for pack in self.packs.values() for rule in pack.rules), *OWN_RULES]

    def rules_for(self, language: str) -> list[Rule]:
        return [*(rule for pack in self.packs.values() if pack.language == language for rule in pack.rules), *OWN_RULES]

    def shipped_for(self, language: str) -> list[Pack]:
        return self.with_used(
            pack for pack in self.packs.values() if pack.origin == "shipped" and pack.language == language
        )

    def has_installed(self, name: str) -> bool:
        return identifier(name) in self._entry_points_used

    def add(self, given: str, boundary: Path | None = None) -> list[Pack]:
        """A file, a folder or a name, as on the command line. A project may well have a package named like a pack."""
        path = Path(given)
        if os.path.isfile(path) or any(path.glob("*.dl")) or not _could_be_name(given):
            return self.add_path(path, boundary=boundary)
        return self.add_named(given)

    def add_path(self, path: Path, origin: str = "local", boundary: Path | None = None) -> list[Pack]:
        """No link inside `boundary` may lead out of it."""
        if not os.path.lexists(confined(path, boundary)):
            raise AnalyzerError(f"pack {path}: no such file or folder")
        packs = list(_packs_in(path, origin, boundary)) if os.path.isdir(path) else [read_pack(path, origin)]
        if not packs:
            raise AnalyzerError(f"{path}: no pack in this folder; a pack is a .dl file that starts with `/* pack`")
        for pack in packs:
            self._admit(pack)
        return [self.packs[pack.name] for pack in packs]

    def add_named(self, name: str, wanted_by: str = "") -> list[Pack]:
        """A pack that is known already, or those that an entry point installs."""
        if identifier(name) in self.packs and self.packs[identifier(name)].origin != "installed":
            return [self.packs[identifier(name)]]
        installed = {identifier(each): each for each in installed_names()}
        if identifier(name) in installed:
            self._entry_points_used.add(identifier(name))
            return self.add_path(_installed_path(installed[identifier(name)]), "installed")
        if identifier(name) in self.packs:
            return [self.packs[identifier(name)]]
        advice = advice_on(name, {*self.packs, *installed.values()}, "packs")
        raise AnalyzerError(f"{wanted_by}no pack file, folder or installed pack is called `{name}`\n  = help: {advice}")

    def add_taint_rules(self, rules: Sequence[Rule], origin: str) -> None:
        """Rules of the settings. They need no Datalog, so they join the pack that follows data."""
        for id in sorted({rule.id for rule in rules}.intersection(rule.id for rule in self.rules)):
            raise AnalyzerError(f"{origin}: the rule {id} is also declared by a pack")
        pack = self.packs[TAINT_PACK]
        self.packs[TAINT_PACK] = replace(pack, rules=(*pack.rules, *rules))
        owners: dict[str, str] = {}
        taints = {rule.id: rule.taint for rule in self.rules if rule.taint}
        for id, taint in taints.items():
            if owners.setdefault(taint.kind, id) != id:
                raise taint.models.error("kind", f"the rule {owners[taint.kind]} reports this kind already")
        for taint in (each for each in taints.values() if each.like and each.like not in owners):
            raise taint.models.error("like", f'"{taint.like}" is not known', advice_on(taint.like, owners, "kinds"))

    def with_used(self, packs: Iterable[Pack]) -> list[Pack]:
        """These packs and all that they use, the shipped ones first."""
        found = {pack.name: pack for pack in packs}
        pending = list(found.values())
        for user in pending:
            for name in user.uses:
                if name not in self.packs:
                    self.add_named(name, f"{user.path}: `uses`: ")
                if name not in self.packs:
                    raise AnalyzerError(f"{user.path}: `uses`: the installed `{name}` has no pack of that name")
                if self.packs[name].language != user.language:
                    raise AnalyzerError(f"{user.path}: `uses`: the pack `{name}` is for another language")
                if name not in found:
                    pending.append(found.setdefault(name, self.packs[name]))
        return sorted(found.values(), key=lambda pack: (pack.origin != "shipped", pack.name))

    def _admit(self, pack: Pack) -> None:
        if known := self.packs.get(pack.name):
            if os.path.samefile(known.path, pack.path) or known.path.read_bytes() == pack.path.read_bytes():
                return
            raise AnalyzerError(f"{pack.path}: {_described(known)} has the same name\n  = help: rename the file")
        ids = {rule.id for rule in pack.rules}
        for other in self.packs.values():
            if other.language == pack.language and (shared := ids.intersection(rule.id for rule in other.rules)):
                raise AnalyzerError(f"{pack.path}: the rule {min(shared)} is also declared by {_described(other)}")
        self.packs[pack.name] = pack


def vocabulary(language: str) -> Pack:
    """The relations that every pack for this language can use."""
    return read_pack(RULES_FOLDER / "check" / f"{language}.dl", "shipped")


def vocabulary_names() -> list[str]:
    return [pack.name for pack in _packs_in(RULES_FOLDER / "check", "shipped")]


def installed_names() -> list[str]:
    from importlib.metadata import entry_points

    return sorted(entry_points(group=ENTRY_POINT_GROUP).names)


def _could_be_name(text: str) -> bool:
    return "/" not in text and not text.endswith(".dl") and not text.startswith(".")


def _packs_in(folder: Path, origin: str, boundary: Path | None = None) -> Iterator[Pack]:
    """Files without a header are there to be included."""
    for path in sorted(folder.glob("[!.]*.dl")):
        if has_header(confined(path, boundary)):
            yield read_pack(path, origin)


def _installed_path(name: str) -> Path:
    """The folder of the package that the entry point names. Looking up a top-level package does not import it."""
    from importlib.metadata import entry_points
    from importlib.util import find_spec

    value = entry_points(group=ENTRY_POINT_GROUP)[name].value
    top, *below = value.split(".")
    spec = find_spec(top) if all(part.isidentifier() for part in (top, *below)) else None
    for place in (spec and spec.submodule_search_locations) or ():
        if os.path.isdir(folder := Path(place, *below)):
            return folder
    raise AnalyzerError(f"the installed pack {name} names `{value}`, which is not an installed package")


def _described(pack: Pack) -> str:
    return f"the shipped pack `{pack.name}`" if pack.origin == "shipped" else str(pack.path)
