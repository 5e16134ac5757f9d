"""LLVM IR, as a `Language`."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from contextlib import ExitStack
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.compiled.preamble import Preamble
from analyzer.errors import AnalyzerError
from analyzer.facts.llvm.tables import FACTS_VERSION
from analyzer.project.files.selection import Selection, python_files_in
from analyzer.project.files.sources import COMPILED_SUFFIXES, read_source
from analyzer.project.inventory import Inventory
from analyzer.project.job import Build, Job, Unit
from analyzer.project.language import Language, Reading
from analyzer.project.llvm.files import Kind, find_ir, has_database, kind_of, sources_without_ir
from analyzer.text import some_of

if TYPE_CHECKING:
    from analyzer.engine.database import Database

MAX_NAMED_PROGRAMS = 8
Builder = Callable[[Job, Sequence[Path], Path], Build]


class Llvm(Language):
    name = "llvm"
    title = "LLVM IR"
    facts_version = FACTS_VERSION
    unit = "instruction"
    separator = ":"
    entry_kinds = "function with a body"
    options = (
        *("--analysis strong-update", "--entry", "--signatures", "--no-promote", "--program", "--build-dependencies"),
    )

    def __init__(self, build_crates: Builder) -> None:
        self._build_crates = build_crates

    def claims(self, job: Job) -> bool:
        selection = job.selection
        kinds = {path: kind_of(path, job) for path in selection.paths}
        if not job.ir.compile_commands and not any(kinds.values()):
            return False
        for path in (path for path in selection.paths if not kinds[path] and _holds_python(path, selection)):
            raise AnalyzerError(f"{path}: Python and LLVM IR cannot be analysed in one run")
        return True

    def beside_others(self, job: Job) -> Job | None:
        folders = [path for path in job.selection.paths if has_database(path, job.selection)]
        return replace(job, selection=replace(job.selection, paths=folders)) if folders else None

    def divided(self, job: Job, stack: ExitStack) -> list[Job]:
        build = self._built(job, stack)
        if job.ir.is_of_crates:
            # The check of their borrows reports why they fail.
            failed = some_of([each.file for each in build.skipped])
            notices = [f"unsafe code is not checked where rustc makes no IR: {failed}"] * bool(failed)
            build = replace(build, skipped=[], notices=notices)
            if not build.units:
                raise AnalyzerError(*notices)
            notices.append("unsafe code in a generic function is checked only where the crates instantiate it")
        if len(build.programs) < 2:
            return [replace(job, build=build)]
        if not job.cache_folder:
            # The programs share most of their modules.
            job = replace(job, cache_folder=_scratch(stack))
        notice = f"checked as {len(build.programs)} programs: {some_of(list(build.programs), MAX_NAMED_PROGRAMS)}"
        first, *others = (_only(build, name) for name in build.programs)
        builds = [replace(first, skipped=build.skipped, notices=[*build.notices, notice]), *others]
        return [replace(job, build=each) for each in builds]

    def start(self, job: Job, stack: ExitStack, for_checks: bool) -> Reading:
        from analyzer.project.llvm.extraction import IrExtraction

        build = job.build or self._built(job, stack)
        if len(build.programs) > 1:
            build.notices.append(
                f"{len(build.programs)} programs are analysed side by side, and share their libraries: "
                f"{some_of(list(build.programs), MAX_NAMED_PROGRAMS)}; --program NAME takes one alone"
            )
        return IrExtraction(build, job, stack, for_checks=for_checks)

    def _built(self, job: Job, stack: ExitStack) -> Build:
        from analyzer.project.llvm.building import build_from_databases
        from analyzer.project.llvm.extraction import IrExtraction

        paths: defaultdict[Kind, list[Path]] = defaultdict(list)
        for path in job.selection.paths:
            paths[kind_of(path, job) or ("c" if has_database(path, job.selection) else "ir")].append(path)
        build = Build()
        files = find_ir(replace(job.selection, paths=paths["ir"]), build.skipped)
        build.units.update({name: Unit(file) for name, file in files.items()})
        build.notices.extend(sources_without_ir(paths["ir"], files.values(), job.selection))
        builders = [(build_from_databases, paths["c"])] if paths["c"] or job.ir.compile_commands else []
        for builder, its_paths in [*builders, *[(self._build_crates, paths["cargo"])] * bool(paths["cargo"])]:
            made = builder(job, its_paths, _scratch(stack))
            build = Build(build.units | made.units, build.skipped + made.skipped, build.notices + made.notices)
        if not build.units and not build.skipped:
            cause = "--exclude leaves out every file that was named" if job.selection.excludes else "no crate was found"
            raise AnalyzerError(f"nothing to analyse: {cause}")
        if any(unit.source for unit in build.units.values()):
            build = IrExtraction(build, job, stack, finds_programs=True).with_programs(job.deadline, job.show_progress)
        if (chosen := job.ir.program) is None:
            return build
        if chosen not in build.programs:
            known = some_of(list(build.programs), MAX_NAMED_PROGRAMS * 4)
            advice = f"there are {known}" if known else "only a compilation database or a Cargo workspace has programs"
            raise AnalyzerError(f"--program {chosen}: no program has this name\n  = help: {advice}")
        return replace(_only(build, chosen), skipped=build.skipped, notices=build.notices)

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


def _scratch(stack: ExitStack) -> Path:
    from tempfile import TemporaryDirectory

    return Path(stack.enter_context(TemporaryDirectory(prefix="analyzer-")))


def _only(build: Build, program: str) -> Build:
    return Build({name: build.units[name] for name in build.programs[program]})


def _holds_python(path: Path, selection: Selection) -> bool:
    return bool(python_files_in(path, selection)) if os.path.isdir(path) else path.suffix in (".py", ".pyw")
