"""LLVM IR, as a `Language`."""

from __future__ import annotations

import os
from collections.abc import Collection
from contextlib import ExitStack
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.compiled.preamble import Preamble
from analyzer.errors import AnalyzerError
from analyzer.facts.llvm.tables import FACTS_VERSION
from analyzer.project.files.selection import Selection, python_files_in
from analyzer.project.files.sources import COMPILED_SUFFIXES, Skipped, read_source
from analyzer.project.inventory import Inventory
from analyzer.project.job import IrOptions, Job
from analyzer.project.language import Language, Reading
from analyzer.project.llvm.files import find_ir, holds_ir

if TYPE_CHECKING:
    from analyzer.engine.database import Database


class Llvm(Language):
    name = "llvm"
    title = "LLVM IR"
    facts_version = FACTS_VERSION
    unit = "instruction"
    separator = ":"
    entry_kinds = "function with a body"
    options = ("--analysis strong-update", "--entry", "--signatures", "--no-promote")

    def claims(self, job: Job) -> bool:
        selection = job.selection
        is_ir = {path: holds_ir(path, selection, prefers_ir=job.ir != IrOptions()) for path in selection.paths}
        if not job.ir.compile_commands and not any(is_ir.values()):
            return False
        for path in (path for path in selection.paths if not is_ir[path] and _holds_python(path, selection)):
            raise AnalyzerError(f"{path}: Python and LLVM IR cannot be analysed in one run")
        return True

    def start(self, job: Job, stack: ExitStack, for_checks: bool) -> Reading:
        from tempfile import TemporaryDirectory

        from analyzer.project.llvm.compile_commands import build, read_commands
        from analyzer.project.llvm.extraction import IrExtraction

        skipped: list[Skipped] = []
        files = find_ir(job.selection, skipped)
        if job.ir.compile_commands:
            commands = read_commands(job.ir.compile_commands, job.selection)
            folder = Path(stack.enter_context(TemporaryDirectory(prefix="analyzer-")))
            for built in build(commands, folder, job.jobs, job.deadline, job.show_progress):
                if isinstance(built, Skipped):
                    skipped.append(built)
                else:
                    files[built[0]] = built[1]
        if not files and not skipped:
            raise AnalyzerError("nothing to analyse: --exclude leaves out every file that was named")
        programs = []
        if job.ir.compile_commands:
            survey = IrExtraction(files, (), job, stack, targets=dict.fromkeys(files, ""))
            survey.wait(job.deadline, job.show_progress)
            programs = list(survey.programs.values())
        return IrExtraction(files, skipped, job, stack, for_checks=for_checks, programs=programs)

    def preamble(self, analysis: str) -> Preamble:
        return Preamble(f'.include "rules/llvm/{analysis}.dl"\n')

    def with_sources(self, inventory: Inventory, database: Database, boundary: Path | None) -> Inventory:
        """Those that the debug information names, where they can be found."""
        files, contents = dict(inventory.files), {}
        for name in sorted({str(row[2]) for row in database.rows("function_definition")}):
            path = Path(os.path.realpath(name))
            is_allowed = path.suffix in COMPILED_SUFFIXES and (boundary is None or path.is_relative_to(boundary))
            if is_allowed and isinstance(content := read_source(path, name), bytes):
                files[name], contents[name] = path, content
        return replace(inventory, files=files, contents=contents)

    def advice_on_entry(self, name: str, inventory: Inventory, database: Database) -> str:
        return self.advice_on_glob(name, {str(row[1]) for row in database.rows("function_definition")})

    def advice_on_glob(self, glob: str, known: Collection[str]) -> str:
        """Only names that share a word with it are compared."""
        scope, _, last = glob.rpartition(":")
        stem = glob.strip("*@%")
        if containing := [each for each in known if stem in each]:
            return f"did you mean {min(containing, key=lambda each: (len(each), each))}?"
        near = sorted(each for each in known if each.startswith(scope or glob[:1]) or each.endswith(last))
        similar = get_close_matches(glob, near, n=1, cutoff=0.75)
        return (
            f"did you mean {similar[0]}?" if similar else "names are as in main, main:%value, main:variable and @global"
        )


def _holds_python(path: Path, selection: Selection) -> bool:
    return bool(python_files_in(path, selection)) if os.path.isdir(path) else path.suffix in (".py", ".pyw")
