"""Has Cargo build the dependencies of some packages. This runs their build scripts and procedural macros."""

from __future__ import annotations

import hashlib
import json
import os
import re
import subprocess
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from analyzer.errors import AnalyzerError
from analyzer.project.files.selection import shown_name
from analyzer.project.job import Job
from analyzer.project.rust.manifests import Manifest
from analyzer.project.rust.toolchain import find_rustc
from analyzer.text import printable

_LIBRARIES = {"lib", "rlib", "dylib", "proc-macro"}


@dataclass(slots=True)
class Built:
    """What Cargo adds to a package. `externs` has, by the manifest's name, a library's name in code and its file.

    `macros` is the package's own library, if that is one of procedural macros.
    """

    features: Sequence[str] = ()
    cfgs: Sequence[str] = ()
    variables: dict[str, str] = field(default_factory=dict)
    externs: dict[str, tuple[str, Path]] = field(default_factory=dict)
    search: Sequence[Path] = ()
    macros: Path | None = None


def build_dependencies(
    packages: Sequence[Manifest], job: Job, scratch: Path, with_code: bool, with_tests: bool
) -> dict[Path, Built]:
    """By folder, for these packages and those that they reach by path."""
    members = defaultdict(list)
    for package in packages:
        is_member = package.folder in (package.workspace.folder, *package.workspace.members)
        members[package.workspace.folder if is_member else package.folder].append(package.name)
    built: dict[Path, Built] = {}
    for folder, names in members.items():
        job.show_progress("Building dependencies")
        place = hashlib.sha256(os.fsencode(folder)).hexdigest()[:16]
        cargo = _Cargo(folder, (job.cache_folder or scratch) / "cargo" / place, job, scratch)
        built = cargo.build(names, with_code, with_tests) | built
    return built


class _Cargo:
    """It is told to use the rustc that will read what it builds, whatever toolchain the project asks for."""

    def __init__(self, folder: Path, target: Path, job: Job, scratch: Path) -> None:
        self._folder = folder
        self._target = target
        self._job = job
        self._variables = os.environ | {"RUSTUP_AUTO_INSTALL": "0"}
        self._complaints = ""
        printed = self._run([find_rustc(folder), "--print=sysroot"], scratch).strip()
        tools = Path(printed) / "bin"
        self._variables["RUSTC"] = str(tools / "rustc")
        self._cargo = str(tools / "cargo") if (tools / "cargo").is_file() else "cargo"
        self._host = "".join(re.findall(r"^host: (.*)", self._run([str(tools / "rustc"), "-vV"], scratch), re.M))

    def build(self, names: Sequence[str], with_code: bool, with_tests: bool) -> dict[Path, Built]:
        """The packages themselves may fail to compile: that is for the check to report."""
        described = self._run([self._cargo, "metadata", "--format-version=1", f"--filter-platform={self._host}"])
        metadata = json.loads(described)
        packages = {each["id"]: each for each in metadata["packages"]}
        command = [self._cargo, "build" if with_code else "check", "--keep-going", "--message-format=json"]
        command += [f"--target={self._host}", f"--target-dir={self._target}", *["--all-targets"] * with_tests]
        command += [f"--package={id}" for id in metadata["workspace_members"] if packages[id]["name"] in names]
        lines = self._run(command, may_fail=True).splitlines()
        messages = [json.loads(line) for line in lines if line.startswith('{"reason":')]
        if not messages or "failed to run custom build command" in self._complaints:
            raise self._failure()
        built: defaultdict[str, Built] = defaultdict(Built)
        libraries: dict[str, Path] = {}
        # What is built for the target comes last, and replaces its twin that only build scripts and macros use.
        for message in sorted(messages, key=self._is_for_target):
            id = message.get("package_id", "")
            if message["reason"] == "build-script-executed":
                built[id].cfgs, built[id].variables = message["cfgs"], dict(message["env"], OUT_DIR=message["out_dir"])
            elif message["reason"] == "compiler-artifact" and _LIBRARIES.intersection(message["target"]["kind"]):
                built[id].features = message["features"]
                if not message["profile"]["test"]:
                    files = sorted(message["filenames"], key=lambda name: not name.endswith(".rlib"))
                    libraries[id] = Path(files[0])
                    built[id].macros = libraries[id] if "proc-macro" in message["target"]["kind"] else None
        found = {}
        for node in metadata["resolve"]["nodes"]:
            if not packages[node["id"]]["source"]:
                own = found[Path(packages[node["id"]]["manifest_path"]).parent] = built[node["id"]]
                own.search = [self._target / self._host / "debug/deps", self._target / "debug/deps"]
                for each in (each for each in node["deps"] if each["pkg"] in libraries):
                    renamed = (entry["rename"] or "" for entry in packages[node["id"]]["dependencies"])
                    key = next((name for name in renamed if name.replace("-", "_") == each["name"]), None)
                    own.externs[key or packages[each["pkg"]]["name"]] = each["name"], libraries[each["pkg"]]
        return found

    def _is_for_target(self, message: dict[str, Any]) -> bool:
        place = message.get("out_dir") or next(iter(message.get("filenames", ())), "")
        return Path(place).is_relative_to(self._target / self._host)

    def _run(self, command: Sequence[str], folder: Path | None = None, may_fail: bool = False) -> str:
        deadline, activity = self._job.deadline, "building dependencies"
        try:
            finished = subprocess.run(
                command,
                cwd=folder or self._folder,
                env=self._variables,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=deadline.remaining(activity),
            )
        except subprocess.TimeoutExpired:
            raise AnalyzerError(deadline.notice(activity)) from None
        except OSError as error:
            raise AnalyzerError(f"--build-dependencies: {command[0]} cannot be run: {error.strerror}") from None
        self._complaints = finished.stderr.decode(errors="replace")
        if finished.returncode and not may_fail:
            raise self._failure()
        return finished.stdout.decode(errors="replace")

    def _failure(self) -> AnalyzerError:
        cause = next((line for line in self._complaints.splitlines() if line.startswith("error")), "no message")
        return AnalyzerError(
            f"{shown_name(self._folder / 'Cargo.toml')}: Cargo cannot build the dependencies: "
            f"{printable(cause, full=False)}\n  = help: see what `cargo check` says there"
        )
