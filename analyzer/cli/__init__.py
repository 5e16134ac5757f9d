"""The `analyze` command: finds the subcommand, and turns every failure into a message and an exit status."""

from __future__ import annotations

import atexit
import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

import click

from analyzer.errors import AnalyzerError
from analyzer.terminal.messages import discard, print_error, print_note
from analyzer.version import installed_version

# Each lives in the module of its name, which is imported only when it runs.
COMMANDS = ("points-to", "call-graph", "types", "check", "borrow-check", "explain", "facts", "run", "repl", "packs")
EXIT_FINDINGS = 1
EXIT_FAILED = 2
_OBJECTS_BETWEEN_COLLECTIONS = 200_000
EXIT_INTERRUPTED = 130
# Their status is a verdict, so it is never 0 for a job that was cut short.
_JUDGING_COMMANDS = ("check", "borrow-check")


class _Terminated(BaseException):
    """Unwinds a command that a signal ends, so that its drafts and workers go with it. The argument is the signal."""


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        name = cmd_name.replace("-", "_")
        command: click.Command = getattr(import_module(f"{__name__}.{name}"), name)
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in COMMANDS and not args[0].startswith("-") and not ctx.resilient_parsing:
            from difflib import get_close_matches

            similar = get_close_matches(args[0], COMMANDS, n=1)
            hint = f"Did you mean {similar[0]!r}?" if similar else f"The commands are {', '.join(COMMANDS)}."
            ctx.fail(f"No such command {args[0]!r}. {hint}")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        try:
            result = super().invoke(ctx)
            if sys.stdout is not None:
                sys.stdout.flush()
        except BrokenPipeError:
            if ctx.invoked_subcommand in _JUDGING_COMMANDS:
                raise AnalyzerError("a pipe was closed before the check was done") from None
            # A reader such as `head` has seen enough. Click would exit with 1, which here means "findings".
            discard(sys.stdout)
            return 0
        return result


def _print_version(context: click.Context, _option: click.Parameter, is_wanted: bool) -> None:
    if is_wanted:
        click.echo(f"analyze {installed_version() or '(a checkout that is not installed)'}")
        context.exit()


version_option = click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_print_version,
    help="Show the version and exit.",
)


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@version_option
def analyze() -> None:
    """Static analysis in Datalog, with a proof for every result."""


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs a command line and returns its exit status: 0 done, 1 findings, 2 could not do the job."""
    if arguments is not None:
        return _run(arguments)
    _spare_the_collector()
    for ending in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(ending) is signal.SIG_DFL:
            signal.signal(ending, _terminate)
    try:
        return _run(None)
    except _Terminated as termination:
        signal.raise_signal(termination.args[0])
        return EXIT_FAILED


def _terminate(number: int, _frame: object) -> None:
    signal.signal(number, signal.SIG_DFL)
    raise _Terminated(number)


def _run(arguments: Sequence[str] | None) -> int:
    try:
        status = analyze.main(arguments, prog_name="analyze", standalone_mode=False)
    except click.ClickException as error:
        with suppress(OSError):
            error.show()
    except (click.Abort, KeyboardInterrupt):
        print_note("interrupted")
        return EXIT_INTERRUPTED
    except AnalyzerError as error:
        print_error(str(error))
    except MemoryError:
        print_error("out of memory")
    except OSError as error:
        print_error(f"{error.filename}: {error.strerror}" if error.filename else _cause_without_a_file(error))
    except Exception:
        # Python would exit with 1, and a script would take the crash for findings.
        sys.excepthook(*sys.exc_info())
        print_error("this is a bug in analyze; please report it with the traceback above")
    else:
        return status if isinstance(status, int) else 0
    _flush_or_drop_output()
    return EXIT_FAILED


def _spare_the_collector() -> None:
    """A command makes few cycles. Looking for them as often as usual, and on exit, takes a tenth of a short run."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)


def _cause_without_a_file(error: OSError) -> str:
    try:
        os.getcwd()
    except FileNotFoundError:
        return "the working directory has been removed"
    return str(error)


def _flush_or_drop_output() -> None:
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            discard(stream)
