"""Works out the crates that some paths mean, with their features and the libraries that they need."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from analyzer.project.files.builds import MANIFEST_NAME
from analyzer.project.files.selection import is_excluded, shown_name
from analyzer.project.files.sources import read_source
from analyzer.project.job import Job, RustOptions
from analyzer.project.rust.cargo import Built, build_dependencies
from analyzer.project.rust.files import manifests_in
from analyzer.project.rust.manifests import Dependency, Kind, Manifest, Target
from analyzer.text import some_of

FLAG = "--build-dependencies"
_SHIPPED = ("lib", "proc-macro", "bin")


@dataclass(eq=False, slots=True)
class Crate:
    """`variables` are for `env!`. An extern is a crate of ours or a file that Cargo built, found through `search`.

    `lacks` says what it may need and does not get. A crate that is not `is_wanted` is only built for others.
    """

    root: Path
    name: str
    kind: Kind
    edition: str
    folder: Path
    cfgs: Sequence[str] = ()
    variables: Mapping[str, str] = field(default_factory=dict)
    externs: dict[str, Crate | Path] = field(default_factory=dict)
    search: Sequence[Path] = ()
    lacks: list[str] = field(default_factory=list)
    is_wanted: bool = False


class Crates:
    """`ordered` has each crate after those that it uses. `with_code` if they are to be compiled to IR."""

    def __init__(self, job: Job, paths: Sequence[Path], scratch: Path, with_code: bool = False) -> None:
        self._job = job
        self._options = job.rust or RustOptions()
        self._manifest = cache(Manifest)
        self._features: defaultdict[Path, set[str]] = defaultdict(set)
        self._crates: dict[Path, Crate] = {}
        self.ordered: list[Crate] = []
        self.notices: list[str] = []
        wanted = [each for path in paths for each in self._targets_at(Path(os.path.normpath(path.absolute())))]
        wanted = [(package, target) for package, target in wanted if not is_excluded(target.root, job.selection)]
        packages = list(dict.fromkeys(package for package, _ in wanted if package))
        self._tested = {package for package, target in wanted if target.kind not in _SHIPPED}
        for package in packages:
            given = (found[1] for cfg in self._options.cfgs if (found := re.fullmatch(r'feature="(.*)"', cfg)))
            self._enable(package, ["default", *given])
        self._built: dict[Path, Built] = {}
        if job.builds_dependencies:
            self._built = build_dependencies(packages, job, scratch, with_code, with_tests=bool(self._tested))
        for owner, target in wanted:
            self._want(owner, target)
        if scripted := [each.name for each in packages if each.has_build_script and each.folder not in self._built]:
            self.notices.append(f"read without running their build scripts, which takes {FLAG}: {some_of(scripted)}")

    def _targets_at(self, path: Path) -> list[tuple[Manifest | None, Target]]:
        manifests = manifests_in(path, self._job.selection) if path.is_dir() else set()
        if not manifests:
            folder = next((each for each in path.parents if (each / MANIFEST_NAME).is_file()), None)
            package = self._manifest(folder) if folder and self._manifest(folder).is_package else None
            known = [each for each in (package.targets if package else ()) if each.root.is_relative_to(path)]
            return [(package, each) for each in known or [_target_of_file(path)] * (not path.is_dir())]
        outermost = [each for each in manifests if not any(up in manifests for up in each.parents)]
        folders = [each for top in outermost for each in (top, *self._manifest(top).members)]
        for folder in folders:
            used = (each.folder for each in self._manifest(folder).dependencies if each.folder in manifests)
            folders += (each for each in used if each and each not in folders)
        targets = [
            (package, each) for package in map(self._manifest, dict.fromkeys(folders)) for each in package.targets
        ]
        others = [shown_name(each.root) for _, each in targets if each.kind not in _SHIPPED]
        apart = sorted(map(shown_name, manifests - {*folders}))
        for what, names in ("tests, examples and benchmarks", others), ("packages outside the workspace", apart):
            if names:
                self.notices.append(f"not analysed unless they are named: {what}: {some_of(names)}")
        return [(package, each) for package, each in targets if each.kind in _SHIPPED]

    def _want(self, package: Manifest | None, target: Target) -> None:
        if not package:
            edition = self._options.edition or "2021"
            crate = Crate(target.root, _identifier(target.name), target.kind, edition, target.root.parent)
            self.ordered += [crate] * (self._crates.setdefault(target.root, crate) is crate)
        elif off := [each for each in target.required_features if "/" not in each and each not in self._on(package)]:
            flags = " ".join(f"--cfg 'feature=\"{each}\"'" for each in off)
            self.notices.append(f"not analysed: {shown_name(target.root)}, which needs `analyze borrow-check {flags}`")
            return
        crate = self._crate(package, target) if package else self._crates[target.root]
        if not crate.is_wanted:
            crate.is_wanted, crate.edition = True, self._options.edition or crate.edition
            crate.cfgs = [*crate.cfgs, *self._options.cfgs]

    def _on(self, package: Manifest) -> set[str]:
        built = self._built.get(package.folder)
        return self._features[package.folder] | set(built.features if built else ())

    def _enable(self, package: Manifest, features: Iterable[str]) -> None:
        """As in Cargo, a package has every feature that any of its users asks for."""
        pending = [(package, each) for each in ("", *features)]
        while pending:
            package, feature = pending.pop()
            if feature not in (on := self._features[package.folder]):
                on.add(feature)
                implied = package.features.get(feature, ())
                if "/" in feature and "?" not in feature:
                    implied = [feature.partition("/")[0]]
                pending += ((package, each) for each in implied)
                for dependency in self._active(package):
                    if library := self._package_of(dependency):
                        prefixes = (f"{dependency.name}/", f"{dependency.name}?/")
                        passed = (each.partition("/")[2] for each in on if each.startswith(prefixes))
                        pending += ((library, each) for each in ("", *dependency.features, *passed))

    def _active(self, package: Manifest) -> Iterator[Dependency]:
        on = self._features[package.folder]
        for each in package.dependencies:
            is_on = not each.is_optional or each.name in on or f"dep:{each.name}" in on
            if is_on and (package in self._tested or not each.is_for_tests):
                yield each

    def _package_of(self, dependency: Dependency) -> Manifest | None:
        is_there = dependency.folder and os.path.isfile(dependency.folder / MANIFEST_NAME)
        return self._manifest(dependency.folder) if is_there else None

    def _crate(self, package: Manifest, target: Target) -> Crate:
        if crate := self._crates.get(target.root):
            return crate
        built = self._built.get(package.folder, Built())
        declared = {*package.features, *(each.name for each in package.dependencies if each.is_optional)}
        cfgs = [f'feature="{each}"' for each in sorted(self._on(package) & declared)]
        name = _identifier(target.name)
        variables = package.variables | {"CARGO_CRATE_NAME": name} | built.variables
        if target != package.library:
            variables["CARGO_BIN_NAME"] = target.name
            variables |= {f"CARGO_BIN_EXE_{each.name}": each.name for each in package.targets if each.kind == "bin"}
        edition = target.edition if target.edition.isdigit() else package.edition
        crate = self._crates[target.root] = Crate(
            target.root, name, target.kind, edition, package.folder, [*cfgs, *built.cfgs], variables
        )
        crate.search = built.search
        crate.lacks += ["its build script"] * (package.has_build_script and package.folder not in self._built)
        if package.library and target != package.library:
            self._use(crate, package.library.name, package)
        for each in self._active(package):
            if not each.is_for_tests or target.kind not in _SHIPPED:
                self._add_dependency(crate, each, built)
        self.ordered.append(crate)
        return crate

    def _add_dependency(self, crate: Crate, dependency: Dependency, built: Built) -> None:
        package = self._package_of(dependency)
        if package and package.library:
            self._use(crate, dependency.name if dependency.is_renamed else package.library.name, package)
        elif found := built.externs.get(dependency.name):
            crate.externs[found[0]] = found[1]
        elif not built.search:
            crate.lacks.append(dependency.name)

    def _use(self, crate: Crate, name: str, package: Manifest) -> None:
        """A procedural macro is code that rustc would run, so only Cargo builds one. Cargo refuses a cycle too."""
        assert package.library
        if package.library.kind == "lib":
            if (library := self._crate(package, package.library)) in self.ordered:
                crate.externs[_identifier(name)] = library
        elif (built := self._built.get(package.folder)) and built.macros:
            crate.externs[_identifier(name)] = built.macros
        else:
            crate.lacks.append(name)


def _target_of_file(root: Path) -> Target:
    content = read_source(root, "")
    has_main = isinstance(content, bytes) and re.search(rb"\bfn\s+main\s*\(", content)
    return Target("bin" if has_main else "lib", root.stem, root)


def _identifier(name: str) -> str:
    return re.sub(r"\W", "_", name, flags=re.ASCII) or "checked"
