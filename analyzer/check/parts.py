"""Divides a check into the projects under its paths, and finds the files around each that bear on it."""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from analyzer.check.selection import Choice
from analyzer.check.settings import ProjectSettings, find_settings, has_settings
from analyzer.check.survey import Survey, survey_of
from analyzer.project.files.selection import Selection, is_excluded
from analyzer.project.job import Job
from analyzer.project.python.import_graph import ImportGraph
from analyzer.project.python.roots import PROJECT_MARKERS, is_package, is_project

# Most projects have these, and none imports another's.
_COMMON_NAMES = frozenset(
    {"test", "tests", "docs", "examples", "scripts", "setup", "conftest", "noxfile", "benchmarks"}
)


@dataclass(frozen=True, slots=True)
class Part:
    """One analysis. Of the files that it reads, those that are not `in_scope` are only context.

    Paths in the project's own baseline start at `top`. `folder` is that of a project inside the given paths.
    """

    selection: Selection
    project: ProjectSettings
    top: Path
    in_scope: Callable[[Path], bool] = lambda _: True
    folder: Path | None = None
    choice: Choice = field(default_factory=Choice)
    # With its language and what has been built, if that is not simply the check's own job.
    job: Job | None = None


def python_parts(
    selection: Selection,
    project: ProjectSettings,
    survey: Survey,
    uses_settings: bool,
) -> list[Part]:
    """Without `uses_settings`, the `project`'s settings are for every part."""
    folders = [] if selection.roots or project.roots else _separate_projects(survey, project, uses_settings)
    if not folders:
        return [_with_callers(Part(selection, project, project.boundary), survey)]

    def owner(file: Path) -> Path | None:
        return next((each for each in file.parents if each in folders), None)

    files: dict[Path | None, list[Path]] = defaultdict(list)
    for file in survey.python:
        if file not in selection.without:
            files[owner(file)].append(file)
    named = [path for path in selection.paths if not os.path.isdir(path)]
    top, here = Path(os.path.commonpath(survey.folders)), Path.cwd()
    graph = ImportGraph(survey.python)

    def part(folder: Path | None) -> Part:
        own = files[folder]
        paths = (
            [folder] if folder else [*(each for each in survey.folders if any(each in f.parents for f in own)), *named]
        )
        # A project means its own module where another has one of the same name.
        taken = _top_names(folder or top, own)
        imported = {each for file in own for each in graph.imports(file) if owner(each) != folder}
        context = sorted(each for each in imported if not _top_names(_root_above(each), [each]) & taken)
        narrowed = replace(
            selection,
            paths=[*paths, *context],
            without=frozenset({*survey.left_out, *survey.python} - set(own)),
            shown_from=here if top.is_relative_to(here) else top,
        )
        found = find_settings([folder]) if folder and uses_settings else project
        settings = replace(found, boundary=project.boundary)
        return Part(narrowed, settings, found.boundary, lambda file: owner(file) == folder, folder)

    return [part(folder) for folder in (None, *folders) if files[folder] or (named and not folder)]


def _separate_projects(survey: Survey, project: ProjectSettings, uses_settings: bool) -> list[Path]:
    """Those with settings of their own, or with a top-level name that another has too."""
    markers = (*PROJECT_MARKERS, "analyzer.toml")
    marked = {file.parent for file in (*survey.python, *survey.others) if file.name in markers} - {project.folder}
    if len(survey.folders) == 1:
        marked -= {*survey.folders}
    files: dict[Path, list[Path]] = defaultdict(list)
    for file in survey.python if marked else ():
        files[next((each for each in file.parents if each in marked), project.folder)].append(file)
    names = {folder: _top_names(folder, own) for folder, own in files.items()}
    uses = Counter(name for own in names.values() for name in own)
    return [
        folder
        for folder in sorted(marked)
        if (uses_settings and has_settings(folder, project.boundary))
        or (not is_package(folder) and any(uses[name] > 1 for name in names.get(folder, ())))
    ]


def _top_names(folder: Path, files: Collection[Path]) -> set[str]:
    below = (file.with_suffix("").relative_to(folder).parts for file in files if file.is_relative_to(folder))
    return {parts[1] if parts[0] == "src" and parts[1:] else parts[0] for parts in below} - _COMMON_NAMES


def _root_above(file: Path) -> Path:
    return next((each for each in file.parents if not is_package(each)), file.parent)


def _with_callers(part: Part, survey: Survey) -> Part:
    """Data enters a file, or a part of a package, from the files that import it."""
    selection = part.selection
    files = [Path(os.path.realpath(path.parent)) / path.name for path in selection.paths if os.path.isfile(path)]
    files = [file for file in files if not is_excluded(file, part.project.narrowing(selection))]
    inner = [folder for folder in survey.folders if is_package(folder.parent)]
    if not files and not inner:
        return part
    given = {*files, *survey.python}
    around = {file for file in _neighbours([*files, *inner], part) if not _is_test(file, part.project.boundary)}
    graph = ImportGraph(given | around)
    starts = [*files, *(file for file in survey.python if any(map(file.is_relative_to, inner)))]
    in_scope = graph.imported_by(files) | given
    callers = sorted(graph.importing(starts) - in_scope - set(selection.without))
    if not callers:
        return part
    return replace(
        part, selection=replace(selection, paths=[*selection.paths, *callers]), in_scope=in_scope.__contains__
    )


def _neighbours(paths: Sequence[Path], part: Part) -> Iterator[Path]:
    """The files of the same projects. Outside any, those of the same package and those beside it."""
    boundary = part.project.boundary

    @cache
    def project_of(folder: Path) -> Path | None:
        return next(
            (each for each in (folder, *folder.parents) if each.is_relative_to(boundary) and is_project(each)), None
        )

    selection = part.project.narrowing(part.selection)
    areas: dict[Path, Path | None] = {}
    for path in paths:
        root = _root_above(path)
        if folder := project_of(path.parent):
            areas[folder] = folder
        else:
            areas |= dict.fromkeys([root / path.relative_to(root).parts[0], *root.glob("*.py")])
    for area, folder in areas.items():
        if area.is_relative_to(boundary):
            found = survey_of(replace(selection, paths=[area])).python if os.path.isdir(area) else [area]
            for file in found:
                is_inside = Path(os.path.realpath(file)).is_relative_to(boundary)
                if is_inside and project_of(file.parent) == folder:
                    yield file


def _is_test(file: Path, top: Path) -> bool:
    """Tests import everything, and bring no untrusted data."""
    folders = file.relative_to(top).parts[:-1]
    return file.name.startswith(("test_", "conftest.")) or file.stem.endswith("_test") or "tests" in folders
