"""The units that discovery hands to extraction."""

from __future__ import annotations

import os
import stat
from dataclasses import dataclass
from pathlib import Path

MAX_FILE_SIZE = 16 * 2**20
NOTEBOOK_SUFFIX = ".ipynb"
TEMPLATE_SUFFIXES = (".html", ".htm", ".xhtml", ".j2", ".jinja", ".jinja2", ".djhtml", ".tpl", ".svg")
COMPILED_SUFFIXES = (".c", ".h", ".cc", ".cpp", ".cxx", ".c++", ".hh", ".hpp", ".hxx", ".rs")


@dataclass(frozen=True, slots=True)
class Source:
    """All that a file's facts depend on, besides the extractor. `path` is the one that users see.

    `renamed` pairs the first name of an absolute import with the module that it means in this file.
    """

    content: bytes
    path: str
    module: str
    is_package: bool = False
    renamed: tuple[tuple[str, str], ...] = ()
    is_model: bool = False
    for_checks: bool = True


@dataclass(frozen=True, slots=True)
class Skipped:
    file: str
    reason: str
    line: int | None = None

    def __str__(self) -> str:
        return f"{self.file}{f':{self.line}' if self.line else ''}: {self.reason}"


def read_source(file: Path, shown_as: str) -> bytes | Skipped:
    try:
        status = file.stat()
        if not stat.S_ISREG(status.st_mode):
            return Skipped(shown_as, "is not a regular file")
        if status.st_size > MAX_FILE_SIZE:
            return Skipped(shown_as, f"is larger than the limit of {MAX_FILE_SIZE // 2**20} MiB")
        return file.read_bytes()
    except OSError as error:
        if isinstance(error, FileNotFoundError) and os.path.islink(file):
            return Skipped(shown_as, "is a broken link")
        return Skipped(shown_as, f"cannot be read: {os.strerror(error.errno or 0).lower()}")


def read_code(file: Path) -> bytes | Skipped:
    """Of a Python file or a notebook. The caller names the file."""
    content = read_source(file, "")
    if isinstance(content, Skipped) or file.suffix != NOTEBOOK_SUFFIX:
        return content
    from analyzer.project.files.notebooks import NotebookError, notebook_code

    try:
        return notebook_code(content)
    except NotebookError as error:
        return Skipped("", f"is not a notebook: {error}")
