"""What lies under the paths of a check, and what of it the check does not cover."""

from __future__ import annotations

import os
import shlex
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.builds import (
    C_SUFFIXES,
    DATABASE_NAME,
    MANIFEST_NAME,
    command_for_database,
    databases_for,
    listing_of,
)
from analyzer.project.files.exclusions import repository_of
from analyzer.project.files.git import tracked_paths
from analyzer.project.files.selection import Selection, shown_name
from analyzer.project.files.sources import NOTEBOOK_SUFFIX
from analyzer.text import counted

_MOST_COMMANDS = 3


@dataclass(frozen=True, slots=True)
class Survey:
    """Of the `folders` among the paths. `python` has the notebooks too."""

    folders: Sequence[Path]
    python: Sequence[Path]
    others: Sequence[Path]
    left_out: Sequence[Path]


def survey_of(selection: Selection) -> Survey:
    folders = [Path(os.path.realpath(path)) for path in selection.paths if os.path.isdir(path)]
    listings = [listing_of(top, selection) for top in folders]
    others = sorted({file for each in listings for file in each.others})
    python = {file for each in listings for file in each.files} | {f for f in others if f.suffix == NOTEBOOK_SUFFIX}
    return Survey(folders, sorted(python), others, [path for each in listings for path in each.left_out])


def uncovered(survey: Survey, checked: Collection[str | None]) -> Iterator[str]:
    """A notice for each language that is not `checked`, with the command that would."""

    def having(*suffixes: str) -> list[Path]:
        return [file for file in survey.others if file.suffix in suffixes]

    if "python" not in checked and survey.python:
        yield _notice(survey.python, "Python", [_command(survey.python)])
    if "llvm" not in checked and (files := having(*C_SUFFIXES)):
        databases = [each for top in survey.folders for each in databases_for(top)]
        command = _command(databases[:1] or [Path(DATABASE_NAME)], "--compile-commands ")
        if not databases and (writing := command_for_database(files[0])):
            command = f"`{writing}`, and then this command again"
        yield _notice(files, "C or C++", [command])
    if "llvm" not in checked and (files := having(".ll", ".bc")):
        yield _notice(files, "LLVM IR", [_command(files)])
    if "rust" not in checked and (files := having(".rs")):
        manifests = [file for file in survey.others if file.name == MANIFEST_NAME]
        roots = [file for file in files if file.name in ("lib.rs", "main.rs")] or files
        yield _notice(files, "Rust", [_command([root], "--build-dependencies " * bool(manifests)) for root in roots])


def unknown_to_git(survey: Survey) -> Iterator[str]:
    """A notice if files were taken for ignored although git could not say whether it tracks them."""
    if any(path.suffix == ".py" for path in survey.left_out):
        for top in {repository_of(folder) for folder in survey.folders}:
            if top and os.path.exists(top / ".git/index") and tracked_paths(top) is None:
                yield "git could not list the tracked files, so those that match .gitignore were not checked"


def untracked(survey: Survey, top: Path) -> frozenset[Path]:
    tracked = tracked_paths(top) if repository_of(top) == top else None
    if tracked is None:
        raise AnalyzerError(
            f"--tracked: git cannot list the files of {top}\n  = help: see what `git status` says there"
        )
    return frozenset(survey.python) - tracked


def _command(files: Sequence[Path], option: str = "") -> str:
    named = " ".join(shlex.quote(shown_name(file)) for file in files[:_MOST_COMMANDS])
    return f"`analyze check {option}{named}{' …' if len(files) > _MOST_COMMANDS else ''}`"


def _notice(files: Collection[Path], language: str, commands: Sequence[str]) -> str:
    listed = ", ".join(commands[:_MOST_COMMANDS]) + (", …" if len(commands) > _MOST_COMMANDS else "")
    return f"not checked: {counted(len(files), f'{language} file')}; use {listed}"
