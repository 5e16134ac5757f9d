"""`analyze run`."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import click

from analyzer.cli.options import jobs_option, max_memory_option, output_option, proof_options, timeout_option
from analyzer.files import open_output
from analyzer.report.style import inert
from analyzer.terminal.messages import print_note, print_warning
from analyzer.terminal.output import as_tree, drawing_for, write_shared
from analyzer.terminal.progress import StatusLine
from analyzer.workspace.programs import Run, run_program

if TYPE_CHECKING:
    from analyzer.engine.profile import Costs
    from analyzer.workspace.explaining import Options


def _macros(_context: click.Context, _option: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    macros = {}
    for definition in " ".join(texts).split():
        name, equals, value = definition.partition("=")
        if not name.partition("(")[0].isidentifier():
            raise click.BadParameter(f"{definition!r} is not NAME or NAME=VALUE")
        macros[name] = value if equals else "1"
    return macros


@click.command()
@click.argument("path", metavar="PROGRAM.dl", type=Path)
@click.option("-F", "--fact-dir", metavar="DIR", type=Path, default=".", help="Read `.input` files from DIR.")
@click.option("-D", "--output-dir", metavar="DIR", default=".", help="Write `.output` files to DIR; `-` prints them.")
@click.option("-I", "--include-dir", "include_dirs", metavar="DIR", multiple=True, help="Look for includes in DIR too.")
@click.option("-M", "--macro", "macros", metavar="'A=1 B'", multiple=True, callback=_macros, help="Define macros.")
@click.option("-l", "--library", "libraries", metavar="NAME", multiple=True, help="Find functors in libNAME.so.")
@click.option("-L", "--library-dir", "library_dirs", metavar="DIR", multiple=True, help="Look for libraries in DIR.")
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
@click.option(
    "--jit",
    type=click.Choice(["auto", "always", "never"]),
    default="auto",
    help="When to compile rules to machine code.",
)
def run(
    path: Path,
    fact_dir: Path,
    output_dir: str,
    include_dirs: tuple[str, ...],
    macros: dict[str, str],
    libraries: tuple[str, ...],
    library_dirs: tuple[str, ...],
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
    jit: Literal["auto", "always", "never"],
    **proof_flags: bool,
) -> None:
    """Run a Datalog program written in Soufflé's language.

    \b
    analyze run paths.dl -F facts -D results
    analyze run paths.dl -F facts --explain 'path("a", "c")'
    """
    options = _proof_options(fact, format_, output, proof_flags)
    status = StatusLine()
    request = Run(
        path,
        fact_dir,
        None if output_dir == "-" else Path(output_dir),
        include_dirs=include_dirs,
        macros=macros,
        legacy=legacy,
        word_size=int(word_size),
        magic=magic.replace(",", " ").split(),
        cache=not no_cache,
        libraries=[_library(name, library_dirs) for name in libraries],
        threads=jobs,
        max_memory=max_memory,
        timeout=timeout,
        jit=jit,
        proof=(fact, options) if fact is not None and options else None,
        proof_file=output,
        show_costs=partial(_print_costs, show_plan, profile) if show_plan or profile else None,
        show_progress=status,
    )
    with status, run_program(request, (lambda _: None) if no_warn else print_warning) as done, open_output(None) as out:
        prints_proof = options is not None and output is None
        stream = sys.stderr.buffer if prints_proof else out
        write_shared(stream, status.writing(done.printed(stream.isatty())))
        stream.flush()
        status.stop()
        if prints_proof:
            proof = as_tree(done.proof) if format_ in (None, "text") else done.proof
            out.write(proof.encode(errors="backslashreplace"))


def _library(name: str, folders: tuple[str, ...]) -> Path:
    """As in Soufflé, the working directory is searched if no folder is given."""
    files = (f"lib{name}.so", f"lib{name}.dylib", name)
    for path in (Path(folder, file) for folder in folders or (".",) for file in files):
        if path.is_file():
            return path
    raise click.UsageError(f"-l {name}: there is no {files[0]} in {', '.join(folders) or 'the working directory'}.")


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


def _print_costs(show_plan: bool, profile: bool, costs: Costs) -> None:
    parts = [list(map(inert, costs.plans()))] if show_plan else []
    drawing = drawing_for(sys.stderr)
    for table in costs.tables() if profile else ():
        headings, *rows = ([inert(cell) for cell in row] for row in table)
        is_figure = [*(True for _ in headings[1:]), False]
        parts.append(drawing.table(headings, rows, is_figure) if drawing else list(_aligned([headings, *rows])))
    print_note("\n\n".join("\n".join(lines) for lines in parts))


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for *figures, name in rows:
        yield "  ".join((*map(str.rjust, figures, widths), name))
