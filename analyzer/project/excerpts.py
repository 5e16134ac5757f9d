"""The lines of the analysed files, as the extractor saw them, and the places in them."""

from __future__ import annotations

import os
import re
import tokenize
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from analyzer.project.analysis import Analysis
from analyzer.project.files.exclusions import repository_of
from analyzer.project.files.sources import NOTEBOOK_SUFFIX
from analyzer.project.inventory import Inventory

if TYPE_CHECKING:
    from analyzer.project.files.notebooks import CellLine

_STATEMENT_END = re.compile(r";|//|/\*")


class Place(NamedTuple):
    """Lines and columns count from 1, columns in code points. The end column is that after the last character."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


class SourceFiles:
    def __init__(self, inventory: Inventory) -> None:
        self.inventory = inventory
        self.lines = cache(self._lines)
        self.repository_path = cache(self._repository_path)
        self._repository_of = cache(repository_of)

    @classmethod
    def of(cls, analysis: Analysis) -> SourceFiles:
        boundary = analysis.job.selection.confine_to
        return cls(analysis.language.with_sources(analysis.inventory, analysis.database, boundary))

    def line(self, file: str, number: int) -> str:
        lines = self.lines(file)
        return lines[number - 1] if 0 < number <= len(lines) else ""

    def place(self, file: str, line: int, column: int = 0, end_line: int = 0, end_column: int = 0) -> Place:
        """Without a column it is the code on the line, and without an end it runs to the end of the statement."""
        line = max(1, min(line, len(self.lines(file)) or line))
        text = self.line(file, line)
        if column and not end_line and text:
            # Only compilers give a start alone, and they count bytes.
            column = len(text.encode(errors="replace")[: column - 1].decode(errors="ignore")) + 1
            text = text[: column - 1] + _STATEMENT_END.split(text[column - 1 :])[0]
        column = column or (len(text) - len(text.lstrip()) + 1 if text.strip() else 1)
        if (end_line, end_column) <= (line, column):
            end_line, end_column = line, max(len(text.rstrip()) + 1, column)
        return Place(file, line, column, end_line, end_column)

    def text(self, place: Place) -> str:
        lines = self.lines(place.file)[place.line - 1 : place.end_line] or [""]
        lines[-1] = lines[-1][: place.end_column - 1]
        return "\n".join(lines)[place.column - 1 :]

    def cell_line(self, file: str, line: int) -> CellLine | None:
        """Where a line is in its notebook, if the file is one that could be read."""
        if not file.endswith(NOTEBOOK_SUFFIX) or not self.lines(file):
            return None
        from analyzer.project.files.notebooks import cell_line

        return cell_line(self.lines(file), line)

    def as_shown(self, place: Place) -> Place:
        """In a notebook, the cell is part of the file's name and lines count from its top."""
        if not (at := self.cell_line(place.file, place.line)):
            return place
        last = at.line + place.end_line - place.line
        return place._replace(file=f"{place.file}:cell {at.cell}", line=at.line, end_line=last)

    def as_stored(self, place: Place) -> Place:
        """Code hosts know a notebook only by the lines of its JSON."""
        at = self.cell_line(place.file, place.line)
        return Place(place.file, at.stored_line, 1, at.stored_line, 1) if at else place

    def path_from(self, top: Path, file: str) -> str:
        """The same whatever the working directory. A file outside `top` keeps its shown name."""
        path = self.inventory.files.get(file)
        return path.relative_to(top).as_posix() if path and path.is_relative_to(top) else file

    def _lines(self, file: str) -> list[str]:
        content = self.inventory.contents.get(file, b"").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        return _decode(content).removesuffix("\n").split("\n") if content and b"\0" not in content else []

    def _repository_path(self, file: str) -> str:
        """Code hosts know a file by its path from the top of the repository, with links resolved."""
        path = self.inventory.files.get(file)
        repository = path and self._repository_of(path.parent)
        if path is None or repository is None:
            # The shown name spells out control characters, and so may not be the real one.
            return file if path is None else "/".join(path.parts[-len(Path(file).parts) :]).replace("//", "/")
        real = Path(os.path.realpath(path))
        return (real if real.is_relative_to(repository) else path).relative_to(repository).as_posix()


def _decode(content: bytes) -> str:
    """A file that the extractor could not decode is still shown, as well as it can be."""
    head = [line.decode(errors="replace").encode() + b"\n" for line in content.split(b"\n", 2)[:2]]
    try:
        return content.decode(tokenize.detect_encoding(iter(head).__next__)[0])
    except (SyntaxError, LookupError, UnicodeError):
        return content.decode("utf-8-sig", "replace")
