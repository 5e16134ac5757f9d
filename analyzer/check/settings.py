"""A project's settings, from `analyzer.toml` or `pyproject.toml`. They are not trusted: no path may lead outside."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from analyzer.check.confinement import confined, from_here, is_inside
from analyzer.check.pack import LEVELS, Rule, read_rules
from analyzer.check.requirements import pinned_releases
from analyzer.check.selection import Choice, Selectors
from analyzer.check.tables import Table, parse_toml, read_document
from analyzer.errors import AnalyzerError
from analyzer.project.files.exclusions import repository_of
from analyzer.project.files.selection import Selection
from analyzer.project.files.sources import read_source
from analyzer.project.job import ANALYSES, CONTEXTS, Settings
from analyzer.project.python.roots import is_project

SETTINGS_VERSION = 1
THRESHOLDS = (*LEVELS, "never")
MAX_STORED_K = 8
_KEYS = (
    *("version", "select", "ignore", "fail-on", "levels", "per-file-ignores", "baseline", "packs", "options"),
    *("exclude", "roots", "models", "analysis", "k", "context", "rules"),
)


@dataclass(frozen=True, slots=True)
class ProjectSettings:
    """Paths in the settings start at `folder`, and nothing that the project names may lie outside `boundary`."""

    folder: Path
    boundary: Path
    choice: Choice = field(default_factory=Choice)
    fail_on: str = "warning"
    levels: Sequence[tuple[Selectors, str]] = ()
    per_file_ignores: Mapping[str, Selectors] = field(default_factory=dict)
    baseline: Path | None = None
    packs: Sequence[str | Path] = ()
    options: Table = field(default_factory=lambda: Table({}, ""))
    excludes: Sequence[str] = ()
    roots: Sequence[Path] = ()
    models: Sequence[Path] = ()
    analysis: str = ""
    k: int | None = None
    context: str = ""
    entry_points: Sequence[str] = ()
    pinned_releases: Mapping[str, int] = field(default_factory=dict)
    is_trusted: bool = False
    file: Path | None = None
    rules: Sequence[Rule] = ()

    def applied_to(self, settings: Settings) -> Settings:
        """With the analysis that the project asks for."""
        return settings.choosing(self.analysis, self.k, self.context)

    def narrowing(self, given: Selection) -> Selection:
        """What a check of the project reads."""
        return replace(
            given,
            roots=given.roots or self.roots,
            excludes=[*self.excludes, *given.excludes],
            exclude_from=self.folder,
            confine_to=self.boundary,
            with_notebooks=True,
        )


def find_settings(paths: Sequence[Path], config: Path | None = None, is_isolated: bool = False) -> ProjectSettings:
    """Those of `config`, or else the nearest at or above the paths, within their repository."""
    if config and is_isolated:
        raise AnalyzerError("--config cannot be used with --no-config")
    start = Path(os.path.commonpath([_folder_of(path) for path in paths]))
    repository = repository_of(start)
    if repository and Path(os.path.realpath(os.path.expanduser("~"))).is_relative_to(repository):
        # A repository of dotfiles is not the project.
        repository = None
    above = [each for each in (start, *start.parents) if not repository or each.is_relative_to(repository)]
    here = Path.cwd()
    project = repository or next(filter(is_project, above), here if start.is_relative_to(here) else start)
    table, folder = None, None
    if config:
        table, folder = _given_table(confined(config, project)), Path(os.path.realpath(config.parent))
    elif not is_isolated:
        table, folder = next(_tables_in(above, repository), (None, None))
    boundary = folder if folder and not config and not repository else project
    defaults = _declared(above, boundary)
    if table is None or folder is None:
        return defaults
    # A file that the user names, and that is no part of the project, is the user's own.
    return _read(table, folder, replace(defaults, is_trusted=bool(config) and not folder.is_relative_to(boundary)))


def has_settings(folder: Path, boundary: Path) -> bool:
    try:
        return any(_tables_in([folder], boundary))
    except AnalyzerError:
        # A broken file that does not speak of this tool, such as a template, is for other tools to judge.
        content = read_source(confined(folder / "pyproject.toml", boundary), "")
        return os.path.lexists(folder / "analyzer.toml") or (isinstance(content, bytes) and b"tool.analy" in content)


def sample_settings(sample: Path) -> ProjectSettings:
    """A sample is a project of its own, whatever lies around it."""
    folder = _folder_of(sample)
    if not sample.is_dir():
        return ProjectSettings(folder, folder)
    defaults = _declared([folder], folder)
    return next((_read(table, folder, defaults) for table, _ in _tables_in([folder], folder)), defaults)


def _folder_of(path: Path) -> Path:
    return Path(os.path.realpath(path if os.path.isdir(path) else path.parent))


def _tables_in(folders: Sequence[Path], repository: Path | None) -> Iterator[tuple[Table, Path]]:
    for folder in folders:
        files = [file for name in ("analyzer.toml", "pyproject.toml") if os.path.lexists(file := folder / name)]
        tables = [table for file in files if (table := _table_of(confined(file, repository or folder)))]
        if len(tables) > 1:
            raise AnalyzerError(f"{tables[0].origin} and {tables[1].origin} both have settings; keep one of them")
        if tables:
            yield tables[0], folder


def _given_table(config: Path) -> Table:
    table = _table_of(config)
    if table is None:
        raise AnalyzerError(f"{config} has no [tool.analyzer] table")
    return table


def _table_of(file: Path) -> Table | None:
    shown = from_here(file)
    document = parse_toml(read_document(shown), str(shown))
    if file.name != "pyproject.toml" and "tool" not in document.values:
        return document
    tools = document.table("tool")
    if file.name != "pyproject.toml":
        document.allow("tool")
        tools.allow("analyzer")
    elif misspelt := {"analyze", "analyser", "analyse"}.intersection(tools.values):
        raise tools.error(min(misspelt), "unknown table", "did you mean `tool.analyzer`?")
    return tools.table("analyzer") if "analyzer" in tools.values else None


def _read(table: Table, folder: Path, defaults: ProjectSettings) -> ProjectSettings:
    table.check_version("version", SETTINGS_VERSION)
    table.allow(*_KEYS)
    limit = None if defaults.is_trusted else defaults.boundary

    def path_of(key: str, name: str) -> Path:
        if not name or "\0" in name:
            raise table.error(key, "expected a path")
        if limit and not is_inside(folder / name, limit):
            raise table.error(key, f'"{name}" leads outside the project', "give such a path on the command line")
        return from_here(folder / name)

    def paths_of(key: str) -> list[Path]:
        paths = {name: path_of(key, name) for name in table.items(key, str)}
        for name in (name for name, path in paths.items() if not os.path.exists(path)):
            raise table.error(key, f'"{name}" does not exist')
        return list(paths.values())

    def pack_of(name: str) -> str | Path:
        path = path_of("packs", name)
        return path if "/" in name or name.endswith(".dl") or any(path.glob("*.dl")) else name

    k = table.get("k", 0) if "k" in table.values else None
    if k is not None and not 0 <= k <= MAX_STORED_K:
        raise table.error("k", f"expected a number from 0 to {MAX_STORED_K}")
    analysis, context = table.choice("analysis", ANALYSES), table.choice("context", CONTEXTS)
    if (k is not None or context) and analysis not in ("", "kcfa"):
        raise table.error("analysis", f"`k` and `context` are for kcfa, not {analysis}")
    if table.values.get("select") == []:
        raise table.error("select", "the list is empty, so nothing would be checked")
    levels, per_file = table.table("levels"), table.table("per-file-ignores")
    return ProjectSettings(
        folder,
        defaults.boundary,
        Choice(_selectors(table, "select"), _selectors(table, "ignore")),
        table.choice("fail-on", THRESHOLDS, defaults.fail_on),
        [(Selectors([word], levels.place(word)), levels.choice(word, LEVELS)) for word in levels.values],
        {pattern: _selectors(per_file, pattern) for pattern in per_file.values},
        path_of("baseline", table.get("baseline", "")) if "baseline" in table.values else None,
        [pack_of(name) for name in table.items("packs", str)],
        table.table("options"),
        table.items("exclude", str),
        paths_of("roots"),
        [_confined_models(path, limit) for path in paths_of("models")],
        analysis,
        k,
        context,
        defaults.entry_points,
        defaults.pinned_releases,
        defaults.is_trusted,
        Path(table.origin),
        _taint_rules(table.table("rules")),
    )


def _taint_rules(table: Table) -> Sequence[Rule]:
    rules = read_rules(table)
    for rule in (each for each in rules if not each.taint):
        raise table.error(rule.id, "a rule in the settings needs `sinks`", "any other rule is written in a pack")
    return rules


def _selectors(table: Table, key: str) -> Selectors:
    return Selectors(split_words(table.items(key, str)), table.place(key))


def split_words(lists: Sequence[str]) -> list[str]:
    return [word for each in lists for word in each.replace(",", " ").split()]


def _declared(folders: Sequence[Path], boundary: Path) -> ProjectSettings:
    """What the project's packaging files say."""
    return ProjectSettings(
        boundary,
        boundary,
        entry_points=tuple(_entry_points(folders, boundary)),
        pinned_releases=pinned_releases(folders, boundary),
    )


def _entry_points(folders: Sequence[Path], boundary: Path) -> Iterator[str]:
    """The dotted names of the scripts and plug-ins that the nearest `pyproject.toml` declares."""
    file = next((file for folder in folders if os.path.isfile(file := folder / "pyproject.toml")), None)
    if file is None or not is_inside(file, boundary):
        return
    try:
        document = parse_toml(read_document(file), str(file))
        project, poetry = document.table("project"), document.table("tool").table("poetry")
        groups = [project.table("scripts"), project.table("gui-scripts"), poetry.table("scripts")]
        groups += [
            group for each in (project.table("entry-points"), poetry.table("plugins")) for _, group in each.tables()
        ]
    except AnalyzerError:
        # These tables are for other tools to judge.
        return
    for target in (value for group in groups for value in group.values.values() if isinstance(value, str)):
        yield "".join(target.partition("[")[0].split()).replace(":", ".")


def _confined_models(path: Path, boundary: Path | None) -> Path:
    for each in path.glob("*.pymodel"):
        confined(each, boundary)
    return path
