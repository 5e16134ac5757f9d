"""Divides a check among the languages under its paths."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import ExitStack, suppress
from dataclasses import replace

from analyzer.errors import AnalyzerError
from analyzer.project.files.builds import is_in_python_project
from analyzer.project.job import IrOptions, Job, Settings
from analyzer.project.languages import LANGUAGES, LLVM, PYTHON, RUST, language_of
from analyzer.project.rust.files import has_unsafe_code

# Raw pointers are beyond the borrow checker, so the rules for IR look at such crates too.
UNSAFE_RUST = "unsafe rust"


def jobs_by_language(job: Job, settings: Settings, with_rules: Collection[str]) -> dict[str, Job]:
    """The language that claims the paths, and the others that can be read as the options stand.

    One that is not among those `with_rules` is left out, unless that leaves none.
    """
    first = language_of(job)
    found = {first.name: job}
    for other in LANGUAGES.values() if not settings.entries else ():
        if other is not first and other.name in with_rules and (own := other.beside_others(job)):
            with suppress(AnalyzerError):
                other.check_options(own, settings)
                found[other.name] = own
    if len(found) > 1 and first is PYTHON:
        found[first.name] = replace(job, builds_dependencies=False)
    found = {name: replace(own, language=name) for name, own in found.items()}
    if (rust := found.get(RUST.name)) and LLVM.name in with_rules and has_unsafe_code(rust.selection):
        found[UNSAFE_RUST] = replace(rust, language=LLVM.name, ir=IrOptions(is_of_crates=True))
    if len(found) > 1 and first.name not in with_rules:
        del found[first.name]
    return found


def programs_to_check(job: Job, is_alone: bool, stack: ExitStack, notices: list[str]) -> list[Job]:
    """A Python project's check does not fail for want of the tools or the build that its C would need."""
    language = language_of(job)
    try:
        return language.divided(job, stack)
    except AnalyzerError as error:
        is_optional = not is_alone and (job.ir.is_of_crates or all(map(is_in_python_project, job.selection.paths)))
        if job.deadline.has_passed() or not is_optional:
            raise
        notices.append(str(error).partition("\n")[0].removeprefix("nothing to analyse: "))
        return []
