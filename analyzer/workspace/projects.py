"""Loads a project for questions, or exports its facts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

from analyzer.errors import AnalyzerError
from analyzer.files import OutputFiles, refuse_replacing
from analyzer.project.analysis import TYPES_SCOPE, Analysis, analyse, compile_with_types, extract
from analyzer.project.inventory import Inventory
from analyzer.project.job import Job, Settings
from analyzer.project.languages import PYTHON, language_of
from analyzer.report.json_stream import skipped_json

Loaded: TypeAlias = Analysis


def load(
    job: Job, settings: Settings, *, proofs: bool = False, revisable: bool = False
) -> AbstractContextManager[Loaded]:
    """With the pointer analysis, which runs when it is asked something. A `revisable` one takes more rules later."""
    return analyse(job, settings, proofs=proofs, revisable=revisable)


@contextmanager
def load_with_types(
    job: Job, settings: Settings, warn: Callable[[str], None], *, revisable: bool = False
) -> Iterator[Loaded]:
    from analyzer.project.python.stubs import load_stubs

    if PYTHON.beside_others(job) and all(path.is_dir() for path in job.selection.paths):
        job = replace(job, language=PYTHON.name)
    if (language := language_of(job)) is not PYTHON:
        raise AnalyzerError(f"types are inferred for Python, not for {language.title}")
    with analyse(job, settings, revisable=revisable, compile_pack=compile_with_types) as loaded:
        for notice in load_stubs(TYPES_SCOPE, loaded.job, loaded.inventory, loaded.database):
            warn(notice)
        yield loaded


def export(job: Job, folder: Path) -> tuple[dict[str, int], Inventory]:
    """Writes the extracted tables, and gives the number of rows in each."""
    from analyzer.report.facts import export_facts

    with OutputFiles() as outputs:
        outputs.make_folder(folder)
        extracted = extract(job)
        job.show_progress("Writing facts")
        return export_facts(extracted, language_of(job), folder, outputs), extracted.inventory


def refuse_replacing_input(output: Path | None, job: Job, inventory: Inventory, *others: Path | None) -> None:
    refuse_replacing(
        output, [*inventory.files.values(), *job.models, *job.ir.signatures, job.ir.compile_commands, *others]
    )


def warn_of_skipped(inventory: Inventory, warn: Callable[[str], None]) -> None:
    for skipped in inventory.skipped:
        warn(f"skipped {skipped}")
    for notice in inventory.notices:
        warn(notice)


def skipped_for_json(loaded: Loaded) -> Sequence[object]:
    return skipped_json(loaded.inventory.skipped)
