"""The options that mean the same in every command."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

from analyzer.cores import usable_cores
from analyzer.files import check_writable

Command = TypeVar("Command", bound=Callable[..., object])

MAX_JOBS = 1024
MAX_SIZE = 2**62
_SIZE = re.compile(r"(\d{1,20}(?:\.\d{0,20})?|\.\d{1,20}) *(?:([kmgt])i?)?b?", re.IGNORECASE | re.ASCII)
_UNITS = {"": 1, "k": 2**10, "m": 2**20, "g": 2**30, "t": 2**40}


def _jobs(_context: click.Context, _option: click.Parameter, text: str) -> int:
    if text in ("auto", "0"):
        return usable_cores()
    if not re.fullmatch(r"[0-9]{1,9}", text) or not 1 <= int(text) <= MAX_JOBS:
        raise click.BadParameter(f"{text!r} is not `auto` or a number from 1 to {MAX_JOBS}")
    return int(text)


def _size(_context: click.Context, _option: click.Parameter, text: str | None) -> int | None:
    if text is None:
        return None
    match = _SIZE.fullmatch(text.strip())
    if not match:
        raise click.BadParameter(f"{text!r} is not a size such as 512M or 2G")
    size = int(float(match[1]) * _UNITS[(match[2] or "").lower()])
    if size < _UNITS["k"]:
        raise click.BadParameter(f"{text!r} is {size} bytes; give a unit, as in 512M or 2G")
    return min(size, MAX_SIZE)


def _seconds(_context: click.Context, _option: click.Parameter, seconds: float | None) -> float | None:
    if seconds is not None and not 0 < seconds < math.inf:
        raise click.BadParameter(f"{seconds:g} is not a positive number of seconds")
    return seconds


def _destination(_context: click.Context, _option: click.Parameter, text: str | None) -> Path | None:
    path = None if text in (None, "-") else Path(str(text))
    check_writable(path)
    return path


jobs_option = click.option(
    "-j",
    "--jobs",
    metavar="N",
    default="auto",
    callback=_jobs,
    help="Use N cores. By default, all that this process may use.",
)
max_memory_option = click.option(
    "--max-memory", metavar="SIZE", callback=_size, help="Stop when the engine needs more than SIZE, such as 2G."
)
timeout_option = click.option("--timeout", metavar="S", type=float, callback=_seconds, help="Stop after S seconds.")
output_option = click.option(
    "-o", "--output", metavar="FILE", callback=_destination, help="Write to FILE instead of standard output."
)
pack_option = click.option(
    "--pack", "packs", metavar="PACK", multiple=True, help="Add a pack: a file, a folder or an installed name."
)


def config_options(command: Command) -> Command:
    command = click.option("--no-config", is_flag=True, help="Use no settings file.")(command)
    return click.option("--config", metavar="FILE", type=Path, help="Take the settings from FILE.")(command)


def proof_options(command: Command) -> Command:
    flags = {
        "--why-not": "Show how far each rule gets towards a fact that does not hold.",
        "--lineage": "List only the input facts that the proof uses.",
        "--raw": "Show every Datalog step instead of the rules' sentences.",
        "--full": "Do not fold long proofs, and explain every fact that matches `_`.",
    }
    for flag, help_text in reversed(flags.items()):
        command = click.option(flag, is_flag=True, help=help_text)(command)
    return command
