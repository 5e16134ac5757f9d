"""Writes results so that each file, and each set of files, appears whole or not at all."""

from __future__ import annotations

import errno
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, Self

from analyzer.errors import AnalyzerError

MAX_LINKS = 40


class OutputFiles:
    """Files that replace their destinations together, when the `with` block ends without an exception.

    Pipes, devices and `/dev/stdout` cannot be replaced, so they are written as the data comes.
    """

    def __init__(self) -> None:
        self._drafts: dict[Path, Path] = {}
        self._new_folders: list[Path] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                self._publish()
            elif issubclass(failure, BrokenPipeError) and self._drafts:
                # A reader that leaves early is no error, unless files are lost with it.
                raise AnalyzerError(f"{min(self._drafts)} was not written, since the reader of another output left")
        finally:
            self._discard()

    def make_folder(self, folder: Path) -> None:
        """Creates a folder and its parents, which go away again if the files are not published."""
        with _naming_errors(folder):
            for each in (*reversed(folder.parents), folder):
                if not each.is_dir():
                    if each.exists():
                        raise AnalyzerError(f"cannot write to {folder}: {each} is a file, not a folder")
                    each.mkdir(exist_ok=True)
                    self._new_folders.append(each)

    def draft(self, path: Path) -> Path:
        """Where to write `path`, for writers that need a name: an empty file, the same one on every call."""
        with _naming_errors(path):
            if _is_stream(path):
                return path
            destination = Path(os.path.realpath(path))
            if destination not in self._drafts:
                self._drafts[destination] = _create_draft(destination)
            return self._drafts[destination]

    @contextmanager
    def open(self, path: Path) -> Iterator[BinaryIO]:
        """A binary file for `path`. An OSError in the block becomes an AnalyzerError that names the path."""
        with _naming_errors(path):
            descriptor = _descriptor_named_by(path)
            if descriptor is not None:
                sys.stdout.flush()
            with open(self.draft(path) if descriptor is None else os.dup(descriptor), "wb") as file:
                yield file

    def _publish(self) -> None:
        for destination, draft in list(self._drafts.items()):
            with _naming_errors(destination):
                draft.replace(destination)
            del self._drafts[destination]
        self._new_folders.clear()

    def _discard(self) -> None:
        for draft in self._drafts.values():
            with suppress(OSError):
                draft.unlink()
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()


@contextmanager
def open_output(path: Path | None) -> Iterator[BinaryIO]:
    """One file that is written whole or not at all, or standard output for None."""
    if path is not None:
        with OutputFiles() as outputs, outputs.open(path) as file:
            yield file
        return
    with _naming_errors("standard output"):
        if sys.stdout is None:
            raise OSError(errno.EBADF, "it is closed")
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()


def write_text(path: Path | None, pieces: Iterable[str]) -> None:
    with open_output(path) as file:
        file.writelines(encoded(pieces))


def encoded(pieces: Iterable[str]) -> Iterator[bytes]:
    """UTF-8 whatever the locale, so that the same input gives the same bytes everywhere."""
    return (piece.encode(errors="backslashreplace") for piece in pieces)


def check_writable(path: Path | None) -> None:
    """Fails now, rather than after a long analysis, if `path` could not be written."""
    if path is not None:
        with _naming_errors(path):
            if not _is_stream(path):
                _create_draft(Path(os.path.realpath(path))).unlink()


def refuse_replacing(path: Path | None, inputs: Iterable[Path | None]) -> None:
    """A slip such as `analyze check . -o app.py` must not destroy what the command has read."""
    if path is not None and path.is_file():
        destination = os.path.realpath(path)
        if any(os.path.realpath(each) == destination for each in filter(None, inputs)):
            raise AnalyzerError(f"cannot write {path}: it is one of the files that this command reads")


def has_draft(path: Path) -> bool:
    """Otherwise what is written there is seen at once."""
    return _descriptor_named_by(path) is None and not _is_stream(path)


def may_reach_terminal(file: Path | BinaryIO) -> bool:
    """A terminal, or a pipe, whose reader may print to one."""
    try:
        status = file.stat() if isinstance(file, Path) else os.fstat(file.fileno())
        return not stat.S_ISREG(status.st_mode) and not os.path.samestat(status, os.stat(os.devnull))
    except (OSError, ValueError):
        return False


@contextmanager
def _naming_errors(path: Path | str) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except FileNotFoundError as error:
        raise AnalyzerError(f"cannot write {path}: its folder does not exist") from error
    except OSError as error:
        raise AnalyzerError(f"cannot write {path}: {(error.strerror or str(error)).lower()}") from error


def _create_draft(destination: Path) -> Path:
    """An empty file beside the destination, with its permissions, since a rename cannot cross file systems."""
    existing = destination.stat() if destination.exists() else None
    if existing and not os.access(destination, os.W_OK):
        raise OSError(errno.EACCES, "the file is read-only")
    draft = destination.with_name(f".analyze-{os.urandom(8).hex()}.tmp")
    draft.touch(exist_ok=False)
    if existing:
        with suppress(OSError):
            draft.chmod(stat.S_IMODE(existing.st_mode))
    return draft


def _is_stream(path: Path) -> bool:
    try:
        mode = path.stat().st_mode
    except FileNotFoundError:
        return False
    if stat.S_ISDIR(mode):
        raise OSError(errno.EISDIR, "it is a folder")
    return not stat.S_ISREG(mode) or _descriptor_named_by(path) is not None


def _descriptor_named_by(path: Path) -> int | None:
    """1 for `/dev/stdout`, and so on. Opening such a name afresh would truncate the file that `>>` appends to."""
    descriptors = os.path.realpath("/dev/fd")
    for _ in range(MAX_LINKS):
        if path.name.isdecimal() and os.path.realpath(path.parent) == descriptors:
            return int(path.name)
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None
