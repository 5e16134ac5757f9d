"""Loads every `.input` of a program."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from analyzer.datalog import core
from analyzer.datalog.core import all_literals
from analyzer.engine.database import Database
from analyzer.errors import AnalyzerError
from analyzer.io.channels import Channel
from analyzer.io.delimited.loading import load_delimited
from analyzer.io.messages import Warn, located
from analyzer.progress import ShowProgress, share, show_nothing


def load_inputs(
    database: Database,
    channels: Sequence[Channel],
    wanted: Iterable[str],
    warn: Warn,
    show_progress: ShowProgress = show_nothing,
) -> None:
    """As in Soufflé, a file may be missing if none of the wanted relations depends on it."""
    missing = [(channel, channel.path) for channel in channels if channel.path and not os.path.exists(channel.path)]
    needed = _dependencies(database.program, wanted) if missing else set()
    if errors := [_describe_missing(*absent) for absent in missing if absent[0].relation.name in needed]:
        raise AnalyzerError("\n\n".join(errors))
    for done, channel in enumerate(channels):
        is_typed = channel.path is None and os.isatty(0)
        show_progress("" if is_typed else "Reading facts", done, len(channels), share(done, len(channels), "file"))
        if (channel, channel.path) in missing:
            warn(located(f"the fact file {channel.path} does not exist, but no output needs it", channel.span))
        else:
            _load(database, channel, warn)


def _load(database: Database, channel: Channel, warn: Warn) -> None:
    if channel.form == "json":
        from analyzer.io.json.loading import load_json

        load_json(database, channel)
    elif channel.form == "sqlite" and channel.path:
        from analyzer.io.sqlite import load_table

        load_table(database, channel, channel.path, warn)
    else:
        load_delimited(database, channel, warn)


def _dependencies(program: core.Program, relations: Iterable[str]) -> set[str]:
    reads: dict[str, set[str]] = {name: set() for name in program.relations}
    for rule in program.rules:
        reads[rule.head.relation] |= {atom.relation for atom in all_literals(rule.body) if isinstance(atom, core.Atom)}
    needed = set(relations)
    for stratum in reversed(program.strata):
        if not needed.isdisjoint(stratum):
            needed.update(stratum, *(reads[name] for name in stratum))
    return needed


def _describe_missing(channel: Channel, path: Path) -> str:
    headline = f"error: the fact file {path} for `{channel.relation.name}` does not exist"
    try:
        similar = sorted(name for name in os.listdir(path.parent) if name.lower().startswith(f"{path.stem.lower()}."))
    except OSError:
        advice = f"there is no folder {path.parent}"
    else:
        similar = [name for name in similar if not name.endswith(".dl") and name != path.name]
        advice = f'to read {similar[0]}, add `filename="{similar[0]}"`' if similar else "give its folder with -F"
    return located(headline, channel.span, f"help: {advice}")
