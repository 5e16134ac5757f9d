"""`analyze facts`."""

from __future__ import annotations

import sys
from dataclasses import replace
from pathlib import Path

import click

from analyzer.cli.project_options import PATH, job_options
from analyzer.cli.reporting import warn_of_skipped
from analyzer.files import OutputFiles
from analyzer.project.analysis import extract
from analyzer.project.job import Job
from analyzer.project.languages import language_of
from analyzer.report.style import inert
from analyzer.terminal.progress import StatusLine
from analyzer.text import counted


@click.command()
@click.option("-o", "--output", metavar="DIR", required=True, type=PATH, help="The folder to write to.")
@job_options
def facts(job: Job, output: Path) -> None:
    """Write the extracted relations to a folder, with a schema.

    `analyze run` and Soufflé read them: start a program with `.include "DIR/schema.dl"` and pass `-F DIR`.
    """
    from analyzer.report.facts import export_facts

    with StatusLine() as status, OutputFiles() as outputs:
        outputs.make_folder(output)
        extracted = extract(replace(job, show_progress=status))
        status("Writing facts")
        sizes = export_facts(extracted, language_of(job), output, outputs)
    warn_of_skipped(extracted.inventory)
    print(
        f"Wrote {counted(sum(sizes.values()), 'fact')} in {counted(len(sizes), 'relation')},"
        f" from {counted(len(extracted.inventory.modules), 'file')}, to {inert(str(output))}",
        file=sys.stderr,
    )
