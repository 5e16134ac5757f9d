"""Errors and warnings on standard error."""

import sys

from analyzer.terminal.progress import screen_cleared


def print_error(text: str) -> None:
    _print("error", text)


def print_warning(text: str) -> None:
    _print("warning", text)


def print_note(text: str) -> None:
    """For text that is inert already."""
    if sys.stderr is not None:
        with screen_cleared():
            print(text, file=sys.stderr, flush=True)


def inert(text: str, allowed: str = "") -> str:
    """File names and source text may hold escape codes."""
    return "".join(each if each.isprintable() or each in allowed else ascii(each)[1:-1] for each in text)


def _print(level: str, text: str) -> None:
    """Rendered diagnostics bring their own heading."""
    if not text.startswith(("error:", "warning:")):
        text = f"{level}: {text}"
    print_note(inert(text, allowed="\n\t").rstrip("\n"))
