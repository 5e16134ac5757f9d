"""Reads what a Cargo.toml says about its package, as Cargo would. A value of the wrong type counts as absent."""

from __future__ import annotations

import os
import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from glob import iglob
from pathlib import Path
from typing import Any, Literal

from analyzer.errors import AnalyzerError
from analyzer.facts.rust.nll_facts import decoded
from analyzer.project.files.builds import MANIFEST_NAME
from analyzer.project.files.selection import shown_name
from analyzer.project.files.sources import Skipped, read_source
from analyzer.project.job import EDITIONS

Kind = Literal["lib", "proc-macro", "bin", "example", "test", "bench"]
_FOLDERS: dict[Kind, str] = {"bin": "src/bin", "example": "examples", "test": "tests", "bench": "benches"}
_FIELDS = ("name", "description", "homepage", "repository", "license", "license-file", "rust-version", "readme")
_VERSION = re.compile(r"(?P<MAJOR>\d*)\.?(?P<MINOR>\d*)\.?(?P<PATCH>\d*)-?(?P<PRE>[^+]*)")


@dataclass(frozen=True, slots=True)
class Target:
    kind: Kind
    name: str
    root: Path
    required_features: Sequence[str] = ()
    edition: str = ""


@dataclass(frozen=True, slots=True)
class Dependency:
    """`name` is the one under which the manifest lists it. Without a `folder`, it comes from a registry or from git."""

    name: str
    is_renamed: bool
    folder: Path | None
    features: Sequence[str]
    is_optional: bool
    is_for_tests: bool


class Manifest:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.path = folder / MANIFEST_NAME
        content = read_source(self.path, shown_name(self.path))
        if isinstance(content, Skipped):
            raise AnalyzerError(str(content))
        try:
            self.tables = tomllib.loads(decoded(content))
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            raise AnalyzerError(f"{shown_name(self.path)}: not valid TOML: {error}") from None
        self._package = _table(self.tables, "package")
        self.is_package = bool(self._package)
        self.name = self._field("name") or folder.name
        self.features = {name: _words(implied) for name, implied in _table(self.tables, "features").items()}

    @cached_property
    def workspace(self) -> Manifest:
        """Itself, if it is in none."""
        if "workspace" in self.tables:
            return self
        named = self._package.get("workspace")
        for folder in [_joined(self.folder, named)] if isinstance(named, str) else self.folder.parents:
            if os.path.isfile(folder / MANIFEST_NAME) and "workspace" in (found := Manifest(folder)).tables:
                return found
        return self

    @property
    def members(self) -> list[Path]:
        def matching(key: str) -> Iterator[Path]:
            for pattern in _words(_table(self.tables, "workspace").get(key)):
                yield from (Path(os.path.normpath(self.folder / each)) for each in iglob(pattern, root_dir=self.folder))

        excluded = list(matching("exclude"))
        found = (each for each in matching("members") if os.path.isfile(each / MANIFEST_NAME))
        return sorted(each for each in found if not any(map(each.is_relative_to, excluded)))

    @property
    def edition(self) -> str:
        edition = self._field("edition") or EDITIONS[0]
        if not edition.isdigit():
            raise AnalyzerError(f"{shown_name(self.path)}: `edition` is not a year")
        return edition

    @property
    def has_build_script(self) -> bool:
        return bool(self._package.get("build", os.path.isfile(self.folder / "build.rs")))

    @property
    def variables(self) -> dict[str, str]:
        """Those that Cargo sets for `env!`."""
        version = self._field("version") or "0.0.0"
        parts = _VERSION.match(version)
        assert parts
        values = {key.upper().replace("-", "_"): self._field(key) for key in (*_FIELDS, "authors")}
        values |= {"VERSION": version} | {f"VERSION_{part}": text for part, text in parts.groupdict().items()}
        places = {"CARGO_MANIFEST_DIR": str(self.folder), "CARGO_MANIFEST_PATH": str(self.path), "CARGO": "cargo"}
        return {f"CARGO_PKG_{key}": value for key, value in values.items()} | places

    @cached_property
    def library(self) -> Target | None:
        table = _table(self.tables, "lib")
        root = _joined(self.folder, _text(table.get("path")) or "src/lib.rs")
        is_macro = table.get("proc-macro") or table.get("proc_macro") or "proc-macro" in _words(table.get("crate-type"))
        is_there = table or (os.path.isfile(root) and self._package.get("autolib", True))
        name = _text(table.get("name")) or self.name
        return Target("proc-macro" if is_macro else "lib", name, root) if is_there and self.is_package else None

    @cached_property
    def targets(self) -> list[Target]:
        """Those that it lists, and those that Cargo finds by their place."""
        targets = [self.library] if self.library else []
        for kind, folder in _FOLDERS.items():
            found = {self.name: main} if kind == "bin" and os.path.isfile(main := self.folder / "src/main.rs") else {}
            found |= {each.stem: each for each in sorted((self.folder / folder).glob("[!.]*.rs"))}
            found |= {each.parent.name: each for each in sorted((self.folder / folder).glob("*/main.rs"))}
            listed = self.tables.get(kind)
            for table in (each for each in listed if isinstance(each, dict)) if isinstance(listed, list) else ():
                name, path = _text(table.get("name")), _text(table.get("path"))
                usual = found.pop(name, self.folder / folder / f"{name}.rs")
                root, required = _joined(self.folder, path) if path else usual, _words(table.get("required-features"))
                targets.append(Target(kind, name or root.stem, root, required, _text(table.get("edition"))))
            taken = {each.root for each in targets}
            if self._package.get("autobins" if kind == "bin" else f"auto{folder}", True):
                targets += (Target(kind, name, root) for name, root in found.items() if root not in taken)
        return targets

    @cached_property
    def dependencies(self) -> list[Dependency]:
        """Those of every platform. One that the code does not name costs nothing but time."""
        tables = [self.tables, *(_table(_table(self.tables, "target"), each) for each in _table(self.tables, "target"))]
        return [
            self._dependency(name, _table(_table(table, key), name), is_for_tests=key != "dependencies")
            for key in ("dependencies", "dev-dependencies")
            for table in tables
            for name in _table(table, key)
        ]

    def _dependency(self, name: str, own: Mapping[str, Any], is_for_tests: bool) -> Dependency:
        top = self.workspace
        shared = _table(_table(_table(top.tables, "workspace"), "dependencies"), name) if own.get("workspace") else {}
        package = _text(own.get("package") or shared.get("package"))
        patches = (
            _table(_table(_table(top.tables, "patch"), each), package or name) for each in _table(top.tables, "patch")
        )
        places = [(self, own), (top, shared), *((top, each) for each in patches)]
        folders = (_joined(home.folder, path) for home, table in places if (path := _text(table.get("path"))))
        given = shared or own
        default = ["default"] * (given.get("default-features", given.get("default_features")) is not False)
        features = [*default, *_words(own.get("features")), *_words(shared.get("features"))]
        return Dependency(name, bool(package), next(folders, None), features, bool(own.get("optional")), is_for_tests)

    def _field(self, key: str) -> str:
        value = self._package.get(key)
        if isinstance(value, dict):
            value = _table(_table(self.workspace.tables, "workspace"), "package").get(key)
        return ":".join(_words(value)) or _text(value)


def _joined(folder: Path, path: str) -> Path:
    return Path(os.path.normpath(folder / path.replace("\0", "")))


def _table(parent: Mapping[str, Any], key: str) -> dict[str, Any]:
    return found if isinstance(found := parent.get(key), dict) else {}


def _text(value: object) -> str:
    return str(value).replace("\0", "") if isinstance(value, str | int) and not isinstance(value, bool) else ""


def _words(value: object) -> list[str]:
    return [_text(each) for each in value if isinstance(each, str)] if isinstance(value, list) else []
