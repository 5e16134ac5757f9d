"""Rust, as a `Language`. It has no pointer analysis, so only checks read it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from analyzer.compiled.preamble import Preamble
from analyzer.errors import AnalyzerError
from analyzer.facts.rust.tables import FACTS_VERSION
from analyzer.project.files.builds import is_in_python_project
from analyzer.project.job import Build, Job
from analyzer.project.language import Language, Reading
from analyzer.project.rust.files import holds_rust, manifests_in


class Rust(Language):
    name = "rust"
    title = "Rust"
    facts_version = FACTS_VERSION
    separator = "::"
    options = ("--context object", "--edition", "--cfg", "--build-dependencies")

    def claims(self, job: Job) -> bool:
        return job.rust is not None and not job.ir.compile_commands and not job.ir.program and holds_rust(job.selection)

    def beside_others(self, job: Job) -> Job | None:
        """A Python project's own crates are passed over if they need Cargo, since that takes the user's word."""
        folders = [path for path in job.selection.paths if path.is_dir() and manifests_in(path, job.selection)]
        if not folders:
            return None
        from analyzer.project.rust.crates import Crates
        from analyzer.project.rust.toolchain import find_rustc

        is_optional = not job.builds_dependencies and all(map(is_in_python_project, folders))
        try:
            crates = Crates(replace(job, builds_dependencies=False), folders, Path()).ordered
            find_rustc(folders[0])
        except AnalyzerError:
            if is_optional:
                return None
            raise
        if not crates or (is_optional and any(crate.lacks for crate in crates)):
            return None
        return replace(job, selection=replace(job.selection, paths=folders))

    def start(self, job: Job, stack: ExitStack, for_checks: bool) -> Reading:
        from analyzer.project.rust.extraction import RustExtraction

        return RustExtraction(job, stack)

    def build_ir(self, job: Job, paths: Sequence[Path], scratch: Path) -> Build:
        from analyzer.project.rust.ir import build_from_crates

        return build_from_crates(job, paths, scratch)

    def preamble(self, analysis: str) -> Preamble:
        return Preamble('.include "rules/rust/language.dl"\n')
