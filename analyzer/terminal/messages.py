"""Errors and warnings on standard error."""

import sys


def print_error(text: str) -> None:
    _print("error", text)


def print_warning(text: str) -> None:
    _print("warning", text)


def _print(level: str, text: str) -> None:
    """Rendered diagnostics bring their own heading. File names and source text may hold escape codes."""
    if not text.startswith(("error:", "warning:")):
        text = f"{level}: {text}"
    inert = "".join(each if each.isprintable() or each in "\n\t" else ascii(each)[1:-1] for each in text)
    if sys.stderr is not None:
        print(inert.rstrip("\n"), file=sys.stderr)
