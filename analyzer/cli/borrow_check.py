"""`analyze borrow-check`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import click

from analyzer.cli.check import check_and_report, check_options
from analyzer.project.job import EDITIONS, Job, RustOptions
from analyzer.workspace.checks import split_words

FAMILY = "borrow"
_WITHIN_FAMILY = {"default": FAMILY, "all": f"{FAMILY}/*"}


@click.command("borrow-check")
@click.option("--edition", type=click.Choice(EDITIONS), help="For Rust source. By default Cargo.toml's, or else 2021.")
@click.option("--cfg", "cfgs", metavar="SPEC", multiple=True, help="For Rust source: passed to rustc's --cfg.")
@check_options
def borrow_check(*, job: Job, select: Sequence[str], edition: str | None, cfgs: Sequence[str], **others: Any) -> None:
    """Find uses of moved, freed, closed or borrowed values.

    PATH is Python, LLVM IR, the root file or the folder of a Rust crate, or a folder from rustc -Znll-facts.
    The exit status is 1 if there are findings.
    """
    words = [_WITHIN_FAMILY.get(word, word) for word in split_words(select)] if select else [FAMILY]
    for word in words:
        if word.partition("/")[0] not in (FAMILY, "check"):
            raise click.UsageError(f"--select {word}: not a rule of the family `{FAMILY}`; `analyze check` runs others")
    check_and_report(job=replace(job, rust=RustOptions(edition, cfgs)), select=words or select, **others)
