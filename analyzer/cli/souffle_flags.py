"""The flags of `souffle` that mean nothing here. `run` accepts them, so that a Makefile needs only the new name."""

from __future__ import annotations

from collections.abc import Mapping

import click

_NO_STEP = "there is no separate step of compiling"
_PLANNED = "joins are planned as the program runs"
_ALL_WARNINGS = "warnings are all on, or all off with -w"
_PROFILE = "-p FILE and --profile show the costs"
# Whether each takes a value, and what there is instead.
_IDLE: Mapping[tuple[str, ...], tuple[bool, str]] = {
    ("-C", "--compile-many"): (False, _NO_STEP),
    ("-a", "--auto-schedule"): (True, _PLANNED),
    ("--emit-statistics",): (False, _PLANNED),
    ("-z", "--disable-transformers"): (True, _PLANNED),
    ("-v", "--verbose"): (False, "--profile and --show-plan tell more about a run"),
    ("-t", "--provenance"): (True, "--explain FACT proves a fact, and `analyze repl` takes questions"),
    ("-W", "--warn"): (True, _ALL_WARNINGS),
    ("--wno",): (True, _ALL_WARNINGS),
    ("--no-preprocessor",): (False, "the preprocessor is built in"),
    ("--preprocessor",): (True, "the preprocessor is built in"),
    ("--profile-frequency",): (False, _PROFILE),
    ("--live-profile",): (False, _PROFILE),
}
_SEEN = "idle flags"


def _note(context: click.Context, option: click.Parameter, values: tuple[str, ...] | bool) -> None:
    if values:
        context.meta.setdefault(_SEEN, {})[tuple(option.opts)] = values


class RunCommand(click.Command):
    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        idle = (
            click.Option(
                names, is_flag=not has_value, multiple=has_value, hidden=True, expose_value=False, callback=_note
            )
            for names, (has_value, _) in _IDLE.items()
        )
        return [*super().get_params(ctx), *idle]

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Here `--profile` is a flag, and in Soufflé it names a file."""
        renamed = [each.replace("=", "-file=", 1) if each.startswith("--profile=") else each for each in args]
        return super().parse_args(ctx, renamed)


def silences_warnings(context: click.Context) -> bool:
    return "all" in context.meta.get(_SEEN, {}).get(("--wno",), ())


def idle_flags_notice(context: click.Context) -> str:
    """Empty if none was given."""
    reasons = {names[0]: _IDLE[names][1] for names in context.meta.get(_SEEN, {})}
    notes = "".join(f"\n  = note: {reason}" for reason in dict.fromkeys(reasons.values()))
    return notes and f"{', '.join(reasons)} {'has' if len(reasons) == 1 else 'have'} no effect here{notes}"
