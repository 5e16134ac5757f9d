"""`analyze explain`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from analyzer.cli.options import output_option, proof_options
from analyzer.cli.project_options import format_option, job_options, settings_options
from analyzer.cli.reporting import analyse_and_report
from analyzer.project.job import Job, Settings

if TYPE_CHECKING:
    from analyzer import Analysis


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
    from analyzer.proof.explain import Options

    # Refuses a bad combination before the analysis.
    Options(format=format_, why_not=why_not, lineage=lineage)

    def report(analysis: Analysis) -> list[str]:
        analysis._why_not = "--why-not"
        return [analysis.explain(fact, why_not=why_not, lineage=lineage, raw=raw, full=full, format=format_), "\n"]

    analyse_and_report(job, settings, report, output, proofs=True)
