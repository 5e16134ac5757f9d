"""Reads a Jupyter notebook as one module: its code cells in order, each under a heading that says where it is."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

# No line of a cell keeps a form feed, so none can pass for a heading.
_HEADING = re.compile(r"#\f cell (\d+), lines ([\d ]*)")
_SOURCE_KEY = re.compile(r'"source"\s*:\s*')
_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"')
# Their body is Python, in the notebook's own namespace.
_PYTHON_CELL_MAGICS = ("time", "timeit", "capture", "prun", "debug")
_MAGIC = re.compile(r"(?P<indent>\s*)(?:(?P<target>[\w.,\s]+=\s*)?(?:!|%(?=[%\w]))|\?|[\w.]+\?\??\s*$)")
_TIMED = re.compile(r"(\s*)(%time(?:it)?\s+)(?!-)(?=\S)")
_TOKENS = re.compile(r"""\#.*|\"{3}|'{3}|"(?:[^\\"]|\\.)*+"|'(?:[^\\']|\\.)*+'|[][(){}]""")


class CellLine(NamedTuple):
    """Cells of every kind count from 1. `stored_line` is the line of the notebook's JSON."""

    cell: int
    line: int
    stored_line: int


class NotebookError(Exception):
    pass


def notebook_code(content: bytes) -> bytes:
    """A notebook in another language has no code."""
    try:
        text = content.decode("utf-8-sig")
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise NotebookError(f"not valid JSON: {error}") from None
    if not isinstance(document, dict) or document.get("nbformat") != 4 or not isinstance(document.get("cells"), list):
        raise NotebookError("expected `nbformat` 4, with a list of cells")
    if not _is_python(document.get("metadata")):
        return b""
    lines, finder = [], _LineFinder(text)
    for number, cell in enumerate(document["cells"], 1):
        source = cell.get("source", "") if isinstance(cell, dict) else None
        pieces = source if isinstance(source, list) else [source]
        if not all(isinstance(piece, str) for piece in pieces):
            raise NotebookError(f"the source of cell {number} is not text")
        stored = finder.lines_of(source) if "source" in cell else []
        if cell.get("cell_type") == "code":
            lines.append(f"#\f cell {number}, lines {' '.join(map(str, stored))}")
            lines += _without_magics(re.split(r"\r\n?|\n", "".join(map(str, pieces)).replace("\f", " ")))
    # The first lines stay empty, since a comment there could name an encoding.
    return "\n".join(["", "", *lines, ""]).encode(errors="backslashreplace")


def cell_line(lines: Sequence[str], number: int) -> CellLine:
    """For a line of what `notebook_code` gave."""
    for at in range(min(number, len(lines)), 0, -1):
        if heading := _HEADING.fullmatch(lines[at - 1]):
            line = max(number - at, 1)
            return CellLine(int(heading[1]), line, int(["1", *heading[2].split()][: line + 1][-1]))
    return CellLine(1, 1, 1)


def is_heading(line: str) -> bool:
    return _HEADING.fullmatch(line) is not None


def _is_python(metadata: object) -> bool:
    for table, key in (("language_info", "name"), ("kernelspec", "language")):
        described = metadata.get(table) if isinstance(metadata, dict) else None
        if isinstance(described, dict) and isinstance(language := described.get(key), str):
            return "python" in language.lower()
    return True


class _LineFinder:
    """Finds the sources of the cells, one after the other, in the notebook's text."""

    def __init__(self, text: str) -> None:
        self._text, self._offset, self._line = text, 0, 1

    def lines_of(self, source: object) -> list[int]:
        for key in _SOURCE_KEY.finditer(self._text, self._offset):
            try:
                value, end = json.JSONDecoder().raw_decode(self._text, key.end())
            except ValueError:
                continue
            if value == source:
                return [self._move_to(piece.start()) for piece in _STRING.finditer(self._text, key.end(), end)]
        return []

    def _move_to(self, offset: int) -> int:
        self._line += self._text.count("\n", self._offset, offset)
        self._offset = offset
        return self._line


def _without_magics(lines: Sequence[str]) -> Iterator[str]:
    """Line for line. IPython's commands are only those that start a statement."""
    first = next((line.split()[0] for line in lines if line.strip()), "")
    if first.startswith("%%") and first[2:] not in _PYTHON_CELL_MAGICS:
        yield from ("" for _ in lines)
        return
    depth, quote, is_continued, is_command = 0, "", False, False
    for written in lines:
        starts_statement = not (depth or quote or is_continued)
        line = _TIMED.sub(r"\1", written, count=1) if starts_statement and _TIMED.match(written) else written
        if is_command and is_continued:
            yield ""
        elif starts_statement and (magic := _MAGIC.match(line)):
            is_command = True
            # The value of a command is not known, as that of an undefined name is not.
            yield magic["indent"] + (f"{magic['target']}__import__('IPython')" if magic["target"] else "pass")
        else:
            is_command = False
            depth, quote = _left_open(line, depth, quote)
            yield line
        is_continued = line.endswith("\\")


def _left_open(line: str, depth: int, quote: str) -> tuple[int, str]:
    """The brackets and the triple quote that are open after the line."""
    at = 0
    while True:
        if quote and (at := line.find(quote, at)) < 0:
            return depth, quote
        if not (token := _TOKENS.search(line, at + len(quote))):
            return depth, ""
        at, quote = token.end(), token[0] if token[0] in ('"""', "'''") else ""
        depth = max(0, depth + (token[0] in ("(", "[", "{")) - (token[0] in (")", "]", "}")))
