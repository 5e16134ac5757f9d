"""Bounds on the size of a program, so that hostile or runaway input is refused quickly."""

MAX_FILE_BYTES = 64 * 2**20
MAX_NESTING = 128
MAX_INCLUDE_DEPTH = 64
MAX_INCLUDES = 10_000
MAX_MACRO_TOKENS = 1_000_000
MAX_INSTANCES = 10_000
MAX_ALTERNATIVES = 1024
MAX_SHOWN_ERRORS = 100


class TooLargeError(Exception):
    """One rule outgrew a limit. The text says which; the catcher knows where."""
