"""`analyze run`."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import click

from analyzer.cli.options import jobs_option, max_memory_option, output_option, proof_options, timeout_option
from analyzer.datalog.compiler import compile_file, parse_fact
from analyzer.engine.database import Database, LimitError
from analyzer.files import OutputFiles, open_output
from analyzer.io.channels import channels_of
from analyzer.io.inputs import load_inputs
from analyzer.io.outputs import prepare_files, print_outputs, write_files
from analyzer.terminal.messages import print_warning

if TYPE_CHECKING:
    from analyzer.proof.explain import Options

# Searched last, so that a program can include "rules/andersen.dl" and extend it.
_SHIPPED = Path(__file__).parents[1]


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
    warn = (lambda _: None) if no_warn else print_warning
    proof = _proof_options(fact, format_, output, proof_flags)
    program = compile_file(path, include_dirs=(*include_dirs, _SHIPPED), macros=macros, legacy=legacy)
    for warning in program.warnings:
        warn(warning)
    inputs, outputs = channels_of(program, fact_dir, None if output_dir == "-" else Path(output_dir), warn)
    goal = None if fact is None else parse_fact(fact, program)
    wanted = [channel.relation.name for channel in outputs] + ([goal[0]] if goal else [])
    if not wanted:
        warn(f"{path} has no `.output` or `.printsize`, so it shows nothing")
    database = Database(
        program,
        threads=jobs,
        proofs=bool(goal),
        max_memory=max_memory,
        timeout=timeout,
        libraries=[_library(name, library_dirs) for name in libraries],
        jit=jit,
        profile=profile or show_plan,
    )
    with database:
        with OutputFiles() as files:
            prepare_files(outputs, files)
            load_inputs(database, inputs, wanted, warn)
            with _reporting_costs(database, show_plan, profile):
                database.run(wanted or None)
            report = b""
            if goal and proof:
                from analyzer.proof.explain import Explainer

                report = Explainer(program, database).report(*goal, proof, []).encode(errors="backslashreplace")
            if output is not None:
                with files.open(output) as file:
                    file.write(report)
            write_files(database, outputs, files, warn)
        # Printing comes last, so that a reader such as `head` cannot keep the files from being written.
        with open_output(None) as stream:
            if goal and output is None:
                print_outputs(database, outputs, sys.stderr.buffer)
                sys.stderr.buffer.flush()
                stream.write(report)
            else:
                print_outputs(database, outputs, stream)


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
        from analyzer.proof.explain import Options

        return Options(format=format_ or "text", **flags)
    if output is not None:
        raise click.UsageError("-o is for the proof of --explain. Outputs go to -D DIR, and nothing needs compiling.")
    for option, value in {"format": format_, **flags}.items():
        if value:
            raise click.UsageError(f"--{option.replace('_', '-')} needs a fact, as in --explain 'path(1, 3)'.")
    return None


@contextmanager
def _reporting_costs(database: Database, show_plan: bool, profile: bool) -> Iterator[None]:
    """Reports after a limit too, since that is when one looks for the slow rule."""
    try:
        yield
    except LimitError:
        with suppress(LimitError):
            _print_costs(database, show_plan, profile)
        raise
    _print_costs(database, show_plan, profile)


def _print_costs(database: Database, show_plan: bool, profile: bool) -> None:
    if show_plan or profile:
        from analyzer.engine.profile import plan_lines, profile_lines

        _print_inert(plan_lines(database) if show_plan else ())
        _print_inert([""] if show_plan and profile else ())
        _print_inert(profile_lines(database) if profile else ())


def _print_inert(lines: Iterable[str]) -> None:
    for line in lines:
        print("".join(each if each.isprintable() else ascii(each)[1:-1] for each in line), file=sys.stderr)
