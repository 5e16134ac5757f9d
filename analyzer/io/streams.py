"""Opens a file of facts as UTF-8 text with line feeds, however it was compressed or saved."""

from __future__ import annotations

import codecs
import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import IO, TypeAlias

from analyzer.datalog.source import decode_text
from analyzer.errors import AnalyzerError
from analyzer.io.messages import NUL_CAUSE, NUL_HEADLINE, located

# Whole lines. The first block of a file is `bytes`, for the checks that look at how it starts.
Block: TypeAlias = bytes | memoryview

HEAD_BYTES = 64 << 10
BLOCK_BYTES = 2 << 20
_GZIP = b"\x1f\x8b"
_WIDE_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)
_DOS_END = b"\x1a"
_OTHER_FORMATS = {
    b"SQLite format 3\0": "an SQLite database; read it with `IO=sqlite`",
    b"PK\x03\x04": "a zip archive or a spreadsheet; export the table as text",
    b"\xd0\xcf\x11\xe0": "a spreadsheet; export the table as text",
    b"\xfd7zXZ\0": "compressed with xz; only gzip is read",
    b"\x28\xb5\x2f\xfd": "compressed with zstd; only gzip is read",
}


@contextmanager
def open_text(path: Path | None) -> Iterator[tuple[bytes, Iterator[Block]]]:
    """The first lines, and the others in blocks. A large file of plain UTF-8 is never in memory as a whole.

    With no path, it is standard input.
    """
    place = "<stdin>" if path is None else str(path)
    try:
        with _open_bytes(path) as file:
            head = file.read(HEAD_BYTES)
            if head.startswith(_GZIP):
                with _unzipped(head + file.read(), place) as unzipped:
                    yield _as_utf8(unzipped.read(HEAD_BYTES), unzipped, place)
            else:
                yield _as_utf8(head, file, place)
    except OSError as error:
        raise AnalyzerError(f"cannot read the fact file {place}: {error.strerror or error}") from None


def read_whole(path: Path | None) -> bytes:
    with open_text(path) as (head, rest):
        return b"".join((head, *rest))


def _open_bytes(path: Path | None) -> IO[bytes] | nullcontext[IO[bytes]]:
    if path is not None:
        return path.open("rb")
    if sys.stdin is None:
        raise OSError("it is closed")
    return nullcontext(sys.stdin.buffer)


@contextmanager
def _unzipped(data: bytes, place: str) -> Iterator[io.BufferedIOBase]:
    import gzip
    import zlib

    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
            yield file
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise AnalyzerError(f"the gzip file {place} is cut short or damaged ({error})") from None


def _as_utf8(head: bytes, file: IO[bytes] | io.BufferedIOBase, place: str) -> tuple[bytes, Iterator[Block]]:
    for mark, description in _OTHER_FORMATS.items():
        if head.startswith(mark):
            raise AnalyzerError(f"the fact file {place} is {description}")
    is_wide = head.startswith(_WIDE_MARKS) or head[:2].count(0) == 1
    # The reader refuses NUL too, but a file of nothing else has no end of line to wait for.
    if not is_wide and b"\0" in head:
        line = head.count(b"\n", 0, head.index(0)) + 1
        raise AnalyzerError(located(NUL_HEADLINE, f"{place}:{line}", f"help: {NUL_CAUSE}"))
    if is_wide or not _ends_lines_with_feeds(head):
        text = head + file.read()
        text = decode_text(text, place).encode() if is_wide else text
        file = io.BytesIO(text if _ends_lines_with_feeds(text) else text.replace(b"\r", b"\n"))
        head = file.read(HEAD_BYTES)
    if len(head) < HEAD_BYTES:
        return _without_dos_end(head.removeprefix(codecs.BOM_UTF8)), iter(())
    return _without_dos_end(head.removeprefix(codecs.BOM_UTF8) + file.readline()), _blocks(file)


def _ends_lines_with_feeds(text: bytes) -> bool:
    return text.find(b"\n", 0, len(text) - 1) >= 0 or b"\r" not in text.rstrip(b"\r\n")


def _without_dos_end(text: bytes) -> bytes:
    return text.removesuffix(_DOS_END)


def _blocks(file: IO[bytes] | io.BufferedIOBase) -> Iterator[Block]:
    while block := file.read(BLOCK_BYTES):
        cut = block.rfind(b"\n") + 1
        yield memoryview(block)[:cut]
        yield _without_dos_end(block[cut:] + file.readline())
