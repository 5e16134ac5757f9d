"""Rust, as a `Language`. It has no pointer analysis, so only checks read it."""

from __future__ import annotations

from contextlib import ExitStack

from analyzer.compiled.preamble import Preamble
from analyzer.facts.rust.tables import FACTS_VERSION
from analyzer.project.job import Job, RustOptions
from analyzer.project.language import Language, Reading
from analyzer.project.rust.files import holds_rust


class Rust(Language):
    name = "rust"
    title = "Rust"
    facts_version = FACTS_VERSION
    separator = "::"
    options = ("--context object", "--edition", "--cfg")

    def claims(self, job: Job) -> bool:
        return job.rust is not None and not job.ir.compile_commands and holds_rust(job.selection)

    def start(self, job: Job, stack: ExitStack, for_checks: bool) -> Reading:
        from analyzer.project.rust.extraction import RustExtraction

        return RustExtraction(job.selection, job.rust or RustOptions(), stack)

    def preamble(self, analysis: str) -> Preamble:
        return Preamble('.include "rules/rust/language.dl"\n')
