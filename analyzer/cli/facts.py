"""`analyze facts`."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import click

from analyzer.cli.project_options import PATH, job_options
from analyzer.project.job import Job
from analyzer.report.style import inert
from analyzer.terminal.messages import print_note, print_warning
from analyzer.terminal.progress import StatusLine
from analyzer.text import counted
from analyzer.workspace.projects import export, warn_of_skipped


@click.command()
@click.option("-o", "--output", metavar="DIR", required=True, type=PATH, help="The folder to write to.")
@job_options
def facts(job: Job, output: Path) -> None:
    """Write the extracted relations to a folder, with a schema.

    `analyze run` and Soufflé read them: start a program with `.include "DIR/schema.dl"` and pass `-F DIR`.
    """
    with StatusLine() as status:
        sizes, inventory = export(replace(job, show_progress=status), output)
    warn_of_skipped(inventory, print_warning)
    print_note(
        f"Wrote {counted(sum(sizes.values()), 'fact')} in {counted(len(sizes), 'relation')},"
        f" from {counted(len(inventory.modules), 'file')}, to {inert(str(output))}"
    )
