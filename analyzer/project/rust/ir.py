"""Builds the LLVM IR of the crates in some folders, for the analyses that read IR."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from analyzer.project.files.selection import shown_name
from analyzer.project.files.sources import Skipped
from analyzer.project.job import Build, Job, Unit
from analyzer.project.rust.crates import Crates
from analyzer.project.rust.rustc import IR_FILE, Compilations


def build_from_crates(job: Job, paths: Sequence[Path], scratch: Path) -> Build:
    """The libraries that they reach by path are part of the program. Those that Cargo builds are external."""
    crates = Crates(job, paths, scratch, with_code=True)
    build = Build(notices=crates.notices)
    with ExitStack() as stack:
        compilations = Compilations(crates.ordered, scratch, job.jobs, stack, makes_ir=True)
        for crate, compiled in compilations.finish(job.deadline, job.show_progress):
            name = shown_name(crate.root)
            if compiled.errors:
                errors, advice = compiled.failure(crate, compiled.errors)
                build.skipped.append(Skipped(name, f"does not compile: {errors[0]}; {advice}"))
            else:
                target = (
                    f"lib{crate.name}" if crate.kind == "lib" else crate.variables.get("CARGO_BIN_NAME", crate.name)
                )
                build.units[name] = Unit(compiled.folder / IR_FILE, crate.root, [target])
    return build
