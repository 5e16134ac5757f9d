"""The text of a program: decoding files, and finding the line that a position refers to.

A position is one integer. Each file takes its own range of them, so tokens and trees need not name a file.
"""

import codecs
import os
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple, Protocol

from analyzer.datalog.core import Span
from analyzer.datalog.limits import MAX_FILE_BYTES
from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER

# In a checkout, these two are links out of the package.
_SHIPPED_FOLDERS = (PACKAGE_FOLDER, PACKAGE_FOLDER / "facts", PACKAGE_FOLDER / "rules")
# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32LE"),
    (codecs.BOM_UTF32_BE, "UTF-32BE"),
    (codecs.BOM_UTF16_LE, "UTF-16LE"),
    (codecs.BOM_UTF16_BE, "UTF-16BE"),
    (codecs.BOM_UTF8, "UTF-8"),
)


class Placed(Protocol):
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...


class Place(NamedTuple):
    start: int
    end: int


class Source:
    def __init__(self, name: str, text: str, base: int) -> None:
        self.name = name
        self.text = text
        self.base = base

    @cached_property
    def line_starts(self) -> list[int]:
        return list(accumulate((len(line) + 1 for line in self.text.split("\n")), initial=0))

    @cached_property
    def is_shipped(self) -> bool:
        """Whether this is one of the toolkit's own files."""
        if not os.path.isfile(self.name):
            return False
        path = Path(self.name).resolve()
        return any(path.is_relative_to(folder.resolve()) for folder in _SHIPPED_FOLDERS)

    def line(self, number: int) -> str:
        return self.text[self.line_starts[number - 1] : self.line_starts[number] - 1]


class Sources:
    """Every file that one compilation has read."""

    def __init__(self) -> None:
        self._files: list[Source] = []
        self._bases = [0]

    def add(self, name: str, text: str) -> Source:
        text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
        source = Source(name, text, self._bases[-1])
        self._files.append(source)
        self._bases.append(source.base + len(text) + 1)
        return source

    def holding(self, position: int) -> Source:
        return self._files[bisect_right(self._bases, position) - 1]

    def is_shipped(self, place: Placed) -> bool:
        return self.holding(place.start).is_shipped

    def span(self, place: Placed) -> Span:
        source = self.holding(place.start)
        offset = place.start - source.base
        line = bisect_right(source.line_starts, offset)
        length = min(place.end - place.start, len(source.text) - offset)
        return Span(source.name, line, offset - source.line_starts[line - 1] + 1, max(length, 1))

    def text(self, place: Placed) -> str:
        source = self.holding(place.start)
        return source.text[place.start - source.base : max(place.end - source.base, 0)]

    def starts_line(self, position: int) -> bool:
        source = self.holding(position)
        offset = position - source.base
        return not source.text[source.text.rfind("\n", 0, offset) + 1 : offset].strip()


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise AnalyzerError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > MAX_FILE_BYTES:
        raise AnalyzerError(f"{path} is larger than {MAX_FILE_BYTES >> 20} MB; load large tables with `.input`")
    return decode_text(data, str(path))


def decode_text(data: bytes, name: str) -> str:
    """Decode UTF-8, UTF-16 or UTF-32. A legacy code page cannot be told from another, so it is refused."""
    mark, encoding = next(
        (pair for pair in _BYTE_ORDER_MARKS if data.startswith(pair[0])), (b"", _unmarked_encoding(data))
    )
    data = data[len(mark) :]
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding).count("\n") + 1
        cause = "in a legacy code page such as Windows-1252" if encoding == "UTF-8" else "cut short or damaged"
        raise AnalyzerError(
            f"{name}:{line}: byte 0x{data[error.start]:02X} is not valid {encoding}; "
            f"the file is probably {cause}: save it as UTF-8"
        ) from None
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise AnalyzerError(f"{name}:{line}: the file holds a NUL byte, so it is probably not text")
    return text


def _unmarked_encoding(data: bytes) -> str:
    """A program starts with an ASCII character, whose zero byte gives UTF-16 away."""
    if len(data) >= 2 and (data[0] == 0) != (data[1] == 0):
        return "UTF-16LE" if data[0] else "UTF-16BE"
    return "UTF-8"
