"""`analyze explain`."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import click

from analyzer.cli.options import output_option, proof_options
from analyzer.cli.project_options import format_option, job_options, settings_options
from analyzer.cli.reporting import load_and_report
from analyzer.project.job import Job, Settings
from analyzer.terminal.output import as_tree
from analyzer.workspace.projects import Loaded, load


@click.command()
@click.option("--fact", metavar="ATOM", required=True, help="The fact to prove. `_` stands for any value.")
@proof_options
@format_option("text", "json", "dot")
@output_option
@settings_options
@job_options
def explain(
    job: Job,
    settings: Settings,
    fact: str,
    why_not: bool,
    lineage: bool,
    raw: bool,
    full: bool,
    format_: str,
    output: Path | None,
) -> None:
    """Prove one result, or show why it does not hold.

    \b
    analyze explain shop --fact 'call_edge("shop.cart.total", "shop.item.Item.price")'
    analyze explain shop --fact 'may_be("shop.cart.total.item", _)'
    """
    from analyzer.workspace import explaining

    options = explaining.Options(format=format_, why_not=why_not, lineage=lineage, raw=raw, full=full)

    def report(loaded: Loaded) -> list[str]:
        proof = explaining.explain(loaded, fact, options)
        return [as_tree(proof) if format_ == "text" and output is None else proof, "\n"]

    load_and_report(job, partial(load, settings=settings, proofs=True), report, output)
