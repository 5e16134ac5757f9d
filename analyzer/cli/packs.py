"""`analyze packs`."""

from __future__ import annotations

import shlex
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

from analyzer.cli import EXIT_FINDINGS
from analyzer.cli.options import config_options, pack_option, timeout_option
from analyzer.cli.project_options import PATH, format_option
from analyzer.cli.reporting import write_verdict
from analyzer.progress import Deadline
from analyzer.report.style import as_lines, inert
from analyzer.terminal.output import drawing_for, style_for, write_report
from analyzer.terminal.progress import StatusLine
from analyzer.text import counted
from analyzer.workspace.packs import Shelf, start_pack, try_samples


@click.group("packs")
def packs() -> None:
    """List, describe, start and test rule packs."""


@packs.command("list")
@pack_option
@config_options
@format_option("text", "json")
def list_packs(packs: Sequence[str], config: Path | None, no_config: bool, format_: str) -> None:
    """List the packs and their rules, and whether a check of this folder runs each."""
    shelf = Shelf(packs, config, no_config)
    if format_ == "json":
        write_report(None, shelf.listing_json())
    else:
        drawing = drawing_for(sys.stdout)
        write_report(None, shelf.listing_text(style_for(None), drawing.rules if drawing else None))


@packs.command()
@click.argument("name")
@pack_option
@config_options
def show(name: str, packs: Sequence[str], config: Path | None, no_config: bool) -> None:
    """Describe a pack's rules, options and relations.

    NAME is a pack, its file or folder, a rule id, or a language, such as `python`, for the vocabulary.
    """
    with StatusLine() as status:
        status("Compiling rules")
        description = Shelf(packs, config, no_config).description(name, style_for(None))
    write_report(None, [description])


@packs.command()
@click.argument("folder", metavar="NAME", type=PATH)
def new(folder: Path) -> None:
    """Start a pack: the folder NAME, with a working rule and a sample."""
    lines = [f"wrote {path}" for path in start_pack(folder)]
    word = shlex.quote(str(folder))
    lines += ["", f"Test it:  analyze packs test {word}", f"Use it:   analyze check . --pack {word}"]
    write_report(None, as_lines(map(inert, lines)))


@packs.command()
@click.argument("pack")
@click.argument("samples", nargs=-1, type=PATH)
@timeout_option
def test(pack: str, samples: Sequence[Path], timeout: float | None) -> None:
    """Run a pack on samples whose `# finding: RULE` comments say what it must find.

    In a folder of SAMPLES, each file and each subfolder is a project of its own. By default, the folder is `samples`,
    beside the pack.
    """
    tried, failed, found = 0, 0, Counter[str]()
    with StatusLine() as status:
        for sample, problems, matched in try_samples(pack, samples, Deadline(timeout), status):
            tried += 1
            failed += bool(problems)
            found.update(matched)
            lines = [f"{'FAILED' if problems else 'ok':6}  {sample}", *(f"        {each}" for each in problems)]
            write_verdict(None, as_lines(map(inert, lines)))
    passed = f"{tried - failed:,} of {counted(tried, 'sample')} passed"
    lines = [f"no sample shows {id}" for id, count in found.items() if not count and not failed]
    lines.append(f"{passed}, with {counted(found.total(), 'expected finding')}")
    write_verdict(None, as_lines(lines))
    if failed:
        click.get_current_context().exit(EXIT_FINDINGS)
