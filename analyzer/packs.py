"""`analyze packs`, from Python. `packs` and `config` are as for `run_checks`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from analyzer.datalog.core import Column
from analyzer.embedding.definitions import FilePath, as_paths
from analyzer.embedding.options import named_file, pack_names
from analyzer.embedding.store import check_limits
from analyzer.embedding.tables import ListedTable, Table
from analyzer.progress import Deadline
from analyzer.report.style import Style
from analyzer.workspace.packs import Shelf, start_pack, try_samples

__all__ = ["describe", "new", "rules", "run_samples"]

_COLUMNS = (
    Column("id", "symbol"),
    Column("level", "symbol"),
    Column("selected", "number"),
    Column("summary", "symbol"),
)


def rules(*, packs: Sequence[FilePath] = (), config: FilePath | bool = True) -> Table:
    """Every rule. `selected` is 1 if a check of the working directory would run it."""
    shelf = _shelf(packs, config)
    selected = shelf.selected()
    rows = ((rule.id, rule.level, int(rule.id in selected), rule.summary) for rule in shelf.rules)
    return ListedTable(_COLUMNS, list(dict.fromkeys(rows)))


def describe(name: FilePath, *, packs: Sequence[FilePath] = (), config: FilePath | bool = True) -> str:
    """What `analyze packs show` prints for a pack, a rule or a language."""
    return _shelf(packs, config).description(pack_names([name])[0], Style())


def new(folder: FilePath) -> Sequence[Path]:
    """Starts a pack with a working rule and a sample, and gives its files."""
    return start_pack(as_paths([folder])[0])


def run_samples(pack: FilePath, *samples: FilePath, timeout: float | None = None) -> Mapping[Path, Sequence[str]]:
    """For each sample, how the pack's findings differ from its `# finding:` comments. One that passes has none."""
    check_limits(None, None, timeout)
    trials = try_samples(pack_names([pack])[0], as_paths(samples), Deadline(timeout))
    return {trial.sample: trial.problems for trial in trials}


def _shelf(packs: Sequence[FilePath], config: FilePath | bool) -> Shelf:
    return Shelf(pack_names(packs), named_file(config), config is False)
