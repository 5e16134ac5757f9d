"""Decides what is left out of a project: environments, git-ignored files and `--exclude` patterns."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.project.files.git import personal_ignore_file, tracked_paths
from analyzer.project.files.gitignore import Pattern, parse_pattern

NEVER_SOURCE = frozenset(
    {".git", ".hg", ".svn", ".eggs", ".nox", ".tox", ".ipynb_checkpoints", "__pycache__", "__pypackages__"}
    | {"node_modules", "site-packages", "dist-packages"}
)
ENVIRONMENT_MARKERS = ("pyvenv.cfg", "conda-meta")


@dataclass(frozen=True, slots=True)
class _Patterns:
    """Patterns in gitignore syntax, relative to `folder`."""

    folder: Path
    patterns: tuple[Pattern, ...]

    def verdict(self, path: Path, is_folder: bool) -> bool | None:
        """True if the last pattern that matches ignores the path, False if it takes it back, else None."""
        depth = len(self.folder.parts)
        if len(path.parts) <= depth or path.parts[:depth] != self.folder.parts:
            return None
        below = path.parts[depth:]
        return next((each.ignores for each in reversed(self.patterns) if each.matches(below, is_folder)), None)


@dataclass(frozen=True, slots=True)
class Exclusions:
    """The rules in force in one folder. `_ignore_files` runs from the outermost to the innermost.

    Git ignores nothing that it tracks, and all else in an ignored folder. It is asked only when that matters.
    """

    _excluded_paths: frozenset[Path]
    _excludes: tuple[_Patterns, ...]
    _ignore_files: tuple[_Patterns, ...]
    _tracked: Callable[[], frozenset[Path] | None] = lambda: None
    _is_in_ignored_folder: bool = False

    def inside(self, folder: Path) -> Exclusions:
        return replace(
            self,
            _ignore_files=self._ignore_files + _read_ignore_file(folder / ".gitignore", folder),
            _is_in_ignored_folder=self.matches_ignore_files(folder, is_folder=True),
        )

    def leaves_out(self, path: Path, is_folder: bool) -> bool:
        if is_folder and (path.name in NEVER_SOURCE or is_environment(path)):
            return True
        return self.is_excluded(path, is_folder) or self.is_ignored(path, is_folder)

    def is_excluded(self, path: Path, is_folder: bool) -> bool:
        return path in self._excluded_paths or any(each.verdict(path, is_folder) for each in self._excludes)

    def is_excluded_with_its_folder(self, file: Path) -> bool:
        """For a file that was named, as by a commit hook, rather than found in a walk."""
        folders = (folder for folder in file.parents if not Path.cwd().is_relative_to(folder))
        return self.is_excluded(file, is_folder=False) or any(self.is_excluded(each, True) for each in folders)

    def is_ignored(self, path: Path, is_folder: bool) -> bool:
        return self.matches_ignore_files(path, is_folder) and path not in (self._tracked() or ())

    def matches_ignore_files(self, path: Path, is_folder: bool) -> bool:
        verdicts = (each.verdict(path, is_folder) for each in reversed(self._ignore_files))
        return self._is_in_ignored_folder or next((verdict for verdict in verdicts if verdict is not None), False)

    def leaves_out_below(self, folder: Path, file: Path) -> bool:
        """Whether a walk from `folder`, where these rules hold, would miss the file."""
        rules = self
        for name in file.relative_to(folder).parts[:-1]:
            folder /= name
            if rules.leaves_out(folder, is_folder=True):
                return True
            rules = rules.inside(folder)
        return rules.leaves_out(file, is_folder=False)


def exclusions_at(folder: Path, excludes: Sequence[str], anchor: Path | None = None) -> Exclusions:
    """The rules for a folder that the user named. An `--exclude` may be relative to it, to `anchor` or to here."""
    patterns = tuple(_parse_exclude(text) for text in excludes)
    anchors = dict.fromkeys([folder, Path.cwd(), anchor or folder] if patterns else [])
    named = Exclusions(
        frozenset(Path(os.path.realpath(text)) for text in excludes),
        tuple(_Patterns(each, patterns) for each in anchors),
        (),
    )
    top = repository_of(folder)
    if top is None:
        return named.inside(folder)
    named = replace(named, _tracked=cache(partial(tracked_paths, top)))
    personal = _personal_ignore_file(top, *map(os.environ.get, ("HOME", "XDG_CONFIG_HOME", "GIT_CONFIG_GLOBAL")))
    shared = tuple(replace(each, folder=top) for each in _read_ignore_file(personal, Path(personal.anchor)))
    rules = replace(named, _ignore_files=shared + _read_ignore_file(top / ".git/info/exclude", top)).inside(top)
    for name in folder.relative_to(top).parts:
        top /= name
        # Naming an ignored folder, such as a package in `.venv`, overrides the files that ignore it.
        rules = (named if rules.matches_ignore_files(top, is_folder=True) else rules).inside(top)
    return rules


def repository_of(folder: Path) -> Path | None:
    return next((each for each in (folder, *folder.parents) if os.path.exists(each / ".git")), None)


def is_environment(folder: Path) -> bool:
    return any(os.path.exists(folder / marker) for marker in ENVIRONMENT_MARKERS)


@cache
def _personal_ignore_file(top: Path, *_environment: str | None) -> Path:
    return personal_ignore_file(top)


def _read_ignore_file(file: Path, folder: Path) -> tuple[_Patterns, ...]:
    """Like git, passes over an ignore file that it cannot read, or that is a link to elsewhere."""
    with suppress(OSError):
        if file.is_file() and file.resolve().is_relative_to(folder.resolve()):
            lines = file.read_text(encoding="utf-8-sig", errors="surrogateescape").splitlines()
            return (_Patterns(folder, tuple(filter(None, map(parse_pattern, lines)))),)
    return ()


def _parse_exclude(text: str) -> Pattern:
    pattern = parse_pattern(text.removeprefix(".") if text.startswith("./") else text)
    if pattern is None:
        raise AnalyzerError(f"--exclude {text!r} is not a pattern; write it as in a .gitignore file, such as 'tests/'")
    return pattern
