"""`analyze check` and `analyze borrow-check`, from Python."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from threading import Lock
from typing import Self, Unpack

from analyzer.embedding.definitions import FilePath, several
from analyzer.embedding.options import ProjectOptions, named_file, optional_path, pack_names, split_options
from analyzer.embedding.tables import ListedTable
from analyzer.errors import AnalyzerError
from analyzer.progress import Deadline
from analyzer.project.job import EDITIONS, RustOptions
from analyzer.report.style import Style
from analyzer.workspace.checks import FORMATS, THRESHOLDS, CheckOptions, Verdict, check, split_words
from analyzer.workspace.questions import check_format, columns_named

_COLUMNS = columns_named("rule", "level", "message", "file", "line", "column", "scope", "fingerprint")


class Findings(ListedTable):
    """The findings that are not suppressed, in order of place. `run_checks` makes one."""

    def __init__(self, verdict: Verdict, deadline: Deadline, owner: ExitStack) -> None:
        rows = [
            (each.rule.id, each.rule.level, each.message, *each.place[:3], each.scope, each.fingerprint)
            for each in verdict.outcome.active
        ]
        super().__init__(_COLUMNS, list(dict.fromkeys(rows)))
        self._verdict = verdict
        self._deadline = deadline
        self._owner: ExitStack | None = owner
        self._lock = Lock()

    @property
    def passed(self) -> bool:
        """Whether the command would exit with 0."""
        return self._verdict.passes

    @property
    def notices(self) -> Sequence[str]:
        """What limits the result."""
        return list(self._verdict.outcome.notices)

    def render(self, format: str = "text", *, raw: bool = False, omit_suppressed: bool = False) -> str:
        """What `analyze check` prints with `--format` and these flags, proofs included."""
        check_format(format, FORMATS)
        cuts: list[str] = []
        with self._lock:
            if self._owner is None:
                raise AnalyzerError("these findings are closed, so they can no longer be proved")
            self._deadline.restart()
            for database in self._verdict.outcome.databases:
                database.set_timeout(self._deadline.seconds)
            text = "".join(self._verdict.report(format, Style(), cuts.append, raw=raw, omit_suppressed=omit_suppressed))
        for cut in cuts:
            warnings.warn(cut, stacklevel=2)
        return text

    def close(self) -> None:
        """Frees the engine's memory now. The rows stay."""
        with self._lock:
            if self._owner is not None:
                self._owner.close()
            self._owner = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def run_checks(
    *paths: FilePath,
    select: Sequence[str] = (),
    ignore: Sequence[str] = (),
    fail_on: str | None = None,
    packs: Sequence[FilePath] = (),
    pack_options: Sequence[str] = (),
    baseline: FilePath | bool = True,
    write_baseline: FilePath | None = None,
    config: FilePath | bool = True,
    full: bool = False,
    tracked: bool = False,
    edition: str | None = None,
    cfgs: Sequence[str] = (),
    **options: Unpack[ProjectOptions],
) -> Findings:
    """Runs rule packs on Python, LLVM IR or Rust, under the project's settings, as `analyze check` does.

    `baseline` and `config` are each a file, True for the project's own, or False for none.
    """
    job, settings, timeout = split_options(paths, options)
    for name, value, choices in ("fail_on", fail_on, THRESHOLDS), ("edition", edition, EDITIONS):
        if value not in (None, *choices):
            raise AnalyzerError(f"`{name}` must be one of {', '.join(map(repr, choices))}, not {value!r}")
    if select and not split_words(several(select)):
        raise AnalyzerError("`select` is empty, so nothing would be checked")
    if write_baseline is not None and not isinstance(baseline, bool):
        raise AnalyzerError("`baseline` cannot name a file when `write_baseline` does")
    chosen = CheckOptions(
        select=several(select),
        ignore=several(ignore),
        fail_on=fail_on,
        packs=pack_names(packs),
        options=several(pack_options),
        baseline=named_file(baseline),
        no_baseline=baseline is False,
        write_baseline=optional_path(write_baseline),
        config=named_file(config),
        no_config=config is False,
        full=full,
        tracked=tracked,
        chooses_analysis=any(options.get(name) is not None for name in ("analysis", "k", "context")),
    )
    job = replace(job, deadline=Deadline(timeout), rust=RustOptions(edition, several(cfgs)))
    doubts: list[str] = []
    with ExitStack() as owner:
        verdict = owner.enter_context(check(job, settings, chosen, doubts.append))
        for doubt in dict.fromkeys(doubts):
            warnings.warn(doubt, stacklevel=2)
        return Findings(verdict, job.deadline, owner.pop_all())
