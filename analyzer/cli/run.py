"""`analyze run`."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import click

from analyzer.cli import version_option
from analyzer.cli.options import jobs_option, max_memory_option, output_option, proof_options, timeout_option
from analyzer.cli.souffle_flags import RunCommand, idle_flags_notice, silences_warnings
from analyzer.files import check_writable, open_output
from analyzer.report.style import inert
from analyzer.terminal.messages import print_note, print_warning
from analyzer.terminal.output import as_tree, drawing_for, write_shared
from analyzer.terminal.progress import StatusLine
from analyzer.text import listed
from analyzer.workspace.programs import Run, run_program

if TYPE_CHECKING:
    from analyzer.engine.profile import Costs
    from analyzer.terminal.drawing import Drawing
    from analyzer.workspace.explaining import Options


def _macros(_context: click.Context, _option: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    macros = {}
    for definition in " ".join(texts).split():
        name, equals, value = definition.partition("=")
        if not name.partition("(")[0].isidentifier():
            raise click.BadParameter(f"{definition!r} is not NAME or NAME=VALUE")
        macros[name] = value if equals else "1"
    return macros


@click.command(cls=RunCommand)
@click.argument("path", metavar="PROGRAM.dl", type=Path)
@click.option("-F", "--fact-dir", metavar="DIR", help="Read `.input` files from DIR.")
@click.option("-D", "--output-dir", metavar="DIR", help="Write `.output` files to DIR; `-` prints them.")
@click.option("-I", "--include-dir", "include_dirs", metavar="DIR", multiple=True, help="Look for includes in DIR too.")
@click.option("-M", "--macro", "macros", metavar="'A=1 B'", multiple=True, callback=_macros, help="Define macros.")
@click.option(
    "-l", "--library", "--libraries", "libraries", metavar="NAME", multiple=True, help="Find functors in libNAME.so."
)
@click.option("-L", "--library-dir", "library_dirs", metavar="DIR", multiple=True, help="Look for libraries in DIR.")
@click.option("-P", "--pragma", "pragmas", metavar="KEY:VALUE", multiple=True, help="Act as a `.pragma` would.")
@click.option("-w", "--no-warn", is_flag=True, help="Show no warnings.")
@click.option("-c", "--compile", is_flag=True, expose_value=False, help="Accepted for Soufflé's sake; does nothing.")
@click.option("--legacy", is_flag=True, help="Accept Soufflé's older syntax.")
@click.option("--word-size", type=click.Choice(["32", "64"]), default="32", help="The bits of a number or a float.")
@click.option(
    "-m",
    "--magic-transform",
    "magic",
    metavar="NAMES",
    default="",
    help="Derive only the facts of these relations, or of `*`, that the outputs need.",
)
@click.option("--no-cache", is_flag=True, help="Neither read nor write the cache of compiled programs.")
@jobs_option
@max_memory_option
@timeout_option
@click.option("--explain", "fact", metavar="ATOM", help="Prove this fact. `_` stands for any value.")
@proof_options
@click.option("--format", "format_", type=click.Choice(["text", "json", "dot"]), help="The form of the proof.")
@output_option
@click.option("--show-plan", is_flag=True, help="Show how each rule was joined, on standard error.")
@click.option("--profile", is_flag=True, help="Show the cost of each rule and relation, on standard error.")
@click.option("-p", "--profile-file", metavar="FILE", type=Path, help="Write that profile to FILE instead.")
@version_option
@click.option(
    "--jit",
    type=click.Choice(["auto", "always", "never"]),
    default="auto",
    help="When to compile rules to machine code.",
)
def run(
    path: Path,
    fact_dir: str | None,
    output_dir: str | None,
    include_dirs: tuple[str, ...],
    macros: dict[str, str],
    libraries: tuple[str, ...],
    library_dirs: tuple[str, ...],
    pragmas: tuple[str, ...],
    no_warn: bool,
    legacy: bool,
    word_size: str,
    magic: str,
    no_cache: bool,
    jobs: int,
    max_memory: int | None,
    timeout: float | None,
    fact: str | None,
    format_: str | None,
    output: Path | None,
    show_plan: bool,
    profile: bool,
    profile_file: Path | None,
    jit: Literal["auto", "always", "never"],
    **proof_flags: bool,
) -> None:
    """Run a Datalog program written in Soufflé's language.

    \b
    analyze run paths.dl -F facts -D results
    analyze run paths.dl -F facts --explain 'path("a", "c")'
    """
    options = _proof_options(fact, format_, output, proof_flags)
    context = click.get_current_context()
    settings = [(key, value) for key, _, value in (each.partition(":") for each in pragmas)]
    settings += [
        (key, value) for key, value in (("fact-dir", fact_dir), ("output-dir", output_dir)) if value is not None
    ]
    settings += [*(("libraries", name) for name in libraries), *(("library-dir", name) for name in library_dirs)]
    if no_warn or silences_warnings(context):
        settings.append(("no-warn", ""))
    elif notice := idle_flags_notice(context):
        print_warning(notice)
    check_writable(profile_file)
    status = StatusLine()
    request = Run(
        path,
        settings,
        include_dirs=include_dirs,
        macros=macros,
        legacy=legacy or "legacy" in dict(settings),
        word_size=int(word_size),
        magic=listed(magic or dict(settings).get("magic-transform", "")),
        cache=not no_cache,
        threads=jobs,
        max_memory=max_memory,
        timeout=timeout,
        jit=jit,
        proof=(fact, options) if fact is not None and options else None,
        proof_file=output,
        show_costs=partial(_show_costs, show_plan, profile, profile_file)
        if show_plan or profile or profile_file
        else None,
        show_progress=status,
    )
    with status, run_program(request, print_warning) as done, open_output(None) as out:
        prints_proof = options is not None and output is None
        stream = sys.stderr.buffer if prints_proof else out
        write_shared(stream, status.writing(done.printed(stream.isatty())))
        stream.flush()
        status.stop()
        if prints_proof:
            proof = as_tree(done.proof) if format_ in (None, "text") else done.proof
            out.write(proof.encode(errors="backslashreplace"))


def _proof_options(
    fact: str | None, format_: str | None, output: Path | None, flags: dict[str, bool]
) -> Options | None:
    if fact is not None:
        from analyzer.workspace.explaining import Options

        return Options(format=format_ or "text", **flags)
    if output is not None:
        raise click.UsageError("-o is for the proof of --explain. Outputs go to -D DIR, and nothing needs compiling.")
    for option, value in {"format": format_, **flags}.items():
        if value:
            raise click.UsageError(f"--{option.replace('_', '-')} needs a fact, as in --explain 'path(1, 3)'.")
    return None


def _show_costs(show_plan: bool, profile: bool, profile_file: Path | None, costs: Costs) -> None:
    if profile_file is not None:
        with open_output(profile_file) as file:
            file.write(f"{_report([], costs, None)}\n".encode(errors="backslashreplace"))
    if show_plan or profile:
        plans = [list(map(inert, costs.plans()))] if show_plan else []
        print_note(_report(plans, costs if profile else None, drawing_for(sys.stderr)))


def _report(parts: list[list[str]], costs: Costs | None, drawing: Drawing | None) -> str:
    for table in costs.tables() if costs else ():
        headings, *rows = ([inert(cell) for cell in row] for row in table)
        is_figure = [*(True for _ in headings[1:]), False]
        parts.append(drawing.table(headings, rows, is_figure) if drawing else list(_aligned([headings, *rows])))
    return "\n\n".join("\n".join(lines) for lines in parts)


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for *figures, name in rows:
        yield "  ".join((*map(str.rjust, figures, widths), name))
