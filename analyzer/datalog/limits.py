"""Bounds on the size of a program, so that hostile or runaway input is refused quickly."""

from analyzer.datalog.core import MAX_LITERALS

MAX_FILE_BYTES = 64 * 2**20
MAX_NESTING = 128
MAX_INCLUDE_DEPTH = 64
MAX_INCLUDES = 10_000
MAX_MACRO_TOKENS = 1_000_000
MAX_INSTANCES = 10_000
MAX_INSTANTIATED_STATEMENTS = 200_000
MAX_ALTERNATIVES = 1024
MAX_SHOWN_ERRORS = 100


class TooLargeError(Exception):
    """One rule outgrew a limit. The text says which; the catcher knows where."""


def check_alternatives(count: int) -> None:
    if count > MAX_ALTERNATIVES:
        raise TooLargeError(f"this rule expands to more than {MAX_ALTERNATIVES:,} alternatives")


def check_literals(count: int) -> None:
    if count > MAX_LITERALS:
        raise TooLargeError(f"this rule has more than {MAX_LITERALS} atoms, comparisons and operations")
