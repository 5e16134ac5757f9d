"""Writes every `.output` and `.printsize` of a program."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from itertools import chain, islice, takewhile
from pathlib import Path
from typing import BinaryIO

from analyzer.engine.database import Database
from analyzer.engine.delimited import formatted_rows
from analyzer.files import OutputFiles, check_writable, has_draft, may_reach_terminal
from analyzer.io.channels import Channel
from analyzer.io.messages import Warn, located
from analyzer.io.styles import delimited_style, json_style
from analyzer.progress import ShowProgress, share, show_nothing

_PIECES_IN_FLIGHT = 16
_GZIP_LEVEL = 6
_RULE_ABOVE, _RULE_BELOW = "-" * 15, "=" * 15
# C0 and C1 control characters, other than tab and line feed, in UTF-8.
_CONTROL = rb"[\x00-\x08\x0b-\x1f\x7f]|\xc2[\x80-\x9f]"


def prepare_files(channels: Iterable[Channel], files: OutputFiles) -> None:
    """Makes the folders, and fails now rather than after a long run if a file cannot be written."""
    for channel in channels:
        if channel.path is not None:
            files.make_folder(channel.path.parent)
            check_writable(channel.path)


def early_writers(
    database: Database, channels: Sequence[Channel], files: OutputFiles, warn: Warn
) -> dict[str, Callable[[], None]]:
    """For the relations that go only to drafts, which nobody sees until the run has succeeded."""
    by_relation: dict[str, list[Channel]] = {}
    for channel in channels:
        by_relation.setdefault(channel.relation.name, []).append(channel)
    return {
        name: partial(write_files, database, own, files, warn, show_nothing)
        for name, own in by_relation.items()
        if all(each.path and each.form != "sqlite" and has_draft(each.path) for each in own)
    }


def write_files(
    database: Database, channels: Sequence[Channel], files: OutputFiles, warn: Warn, show_progress: ShowProgress
) -> None:
    tables: dict[Path, list[Channel]] = {}
    for done, channel in enumerate(channels):
        activity = "" if channel.path and may_reach_terminal(channel.path) else "Writing results"
        show_progress(activity, done, len(channels), share(done, len(channels), "relation"))
        if channel.path is not None and channel.form == "sqlite":
            tables.setdefault(channel.path.resolve(), []).append(channel)
        elif channel.path is not None:
            with files.open(channel.path) as file:
                _write(file, _file_text(database, channel, warn), channel.compress)
    if tables:
        from analyzer.io.sqlite import replacing_tables

        with ExitStack() as transactions:
            for path, sharers in tables.items():
                transactions.enter_context(replacing_tables(database, path, sharers, files))


def printed_outputs(database: Database, channels: Iterable[Channel], for_terminal: bool) -> Iterator[bytes]:
    """The channels that have no file. On a terminal, escape codes in symbols are shown instead of obeyed."""
    for channel in channels:
        for text in _printed_text(database, channel) if channel.path is None else ():
            yield re.sub(_CONTROL, _escaped, text) if for_terminal else text


def _escaped(control: re.Match[bytes]) -> bytes:
    return control[0].decode().encode("unicode_escape")


def _encoded(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def _write(file: BinaryIO, pieces: Iterable[bytes], compress: bool) -> None:
    if not compress:
        _write_behind(file.write, pieces)
        return
    import gzip

    # With no name and no time in the header, the same facts give the same bytes.
    with gzip.GzipFile("", "wb", _GZIP_LEVEL, file, mtime=0) as zipped:
        _write_behind(zipped.write, pieces)


def _write_behind(write: Callable[[bytes], object], pieces: Iterable[bytes]) -> None:
    """Past the first few pieces, another thread writes while the engine makes the next ones."""
    rest = iter(pieces)
    for piece in islice(rest, _PIECES_IN_FLIGHT):
        write(piece)
    if (first := next(rest, None)) is None:
        return
    # Importing concurrent.futures would cost more than a few megabytes take to write.
    from queue import Queue
    from threading import Thread

    pending: Queue[bytes | None] = Queue(_PIECES_IN_FLIGHT)
    failures: list[Exception] = []

    def drain() -> None:
        while (piece := pending.get()) is not None:
            try:
                if not failures:
                    write(piece)
            except Exception as error:
                failures.append(error)

    writer = Thread(target=drain, daemon=True)
    writer.start()
    try:
        for piece in takewhile(lambda _: not failures, chain([first], rest)):
            pending.put(piece)
    finally:
        pending.put(None)
        writer.join()
    if failures:
        raise failures[0]


def _json_text(database: Database, channel: Channel) -> Iterator[bytes]:
    style = json_style(database.program, channel.relation, channel.as_objects)
    yield b"["
    yield from (piece.text for piece in formatted_rows(database, channel.relation.name, style))
    yield b"]\n"


def _file_text(database: Database, channel: Channel, warn: Warn) -> Iterator[bytes]:
    if channel.form == "json":
        yield from _json_text(database, channel)
        return
    if channel.headers:
        yield _encoded(f"{channel.heading}\n")
    name, is_ambiguous = channel.relation.name, False
    for piece in formatted_rows(database, name, delimited_style(database.program, channel.relation, channel.layout)):
        is_ambiguous |= piece.is_ambiguous
        yield piece.text
    if is_ambiguous:
        headline = f"a symbol of `{name}` holds the delimiter or a line break, so {channel.path} will not read back"
        warn(located(headline, channel.span, "help: add `rfc4180=true` to quote symbols"))


def _printed_text(database: Database, channel: Channel) -> Iterator[bytes]:
    relation = channel.relation
    if channel.form == "size":
        yield _encoded(f"{channel.name}\t{database.size(relation.name)}\n")
    elif channel.form == "json":
        yield from _json_text(database, channel)
    else:
        heading = [channel.heading] if channel.headers else []
        yield _encoded("\n".join([_RULE_ABOVE, channel.name, *heading, _RULE_BELOW, ""]))
        style = delimited_style(database.program, relation, channel.layout)._replace(delimiter=None)
        yield from (piece.text for piece in formatted_rows(database, relation.name, style))
        yield _encoded(f"{_RULE_BELOW}\n")
