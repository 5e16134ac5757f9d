"""The engine's reader of delimited text and its writer of rows."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from analyzer.engine.failures import EngineError
from analyzer.engine.native import ffi, lib

if TYPE_CHECKING:
    from analyzer.engine.database import Database

_BATCH_BYTES = 4 << 20

Fault: TypeAlias = Literal[
    "not text", "too few fields", "too many fields", "open quote", "text after quote", "number", "range", "record"
]
_FAULTS: dict[int, Fault] = {
    lib.DL_NOT_TEXT: "not text",
    lib.DL_TOO_FEW_FIELDS: "too few fields",
    lib.DL_TOO_MANY_FIELDS: "too many fields",
    lib.DL_OPEN_QUOTE: "open quote",
    lib.DL_TEXT_AFTER_QUOTE: "text after quote",
    lib.DL_BAD_NUMBER: "number",
    lib.DL_NUMBER_OUT_OF_RANGE: "range",
    lib.DL_BAD_RECORD: "record",
}


class Layout(NamedTuple):
    """`fields` gives the field of a line that fills each column. With None, lines hold just the columns, in order."""

    delimiter: str = "\t"
    rfc4180: bool = False
    fields: tuple[int, ...] | None = None
    checks_encoding: bool = True
    # Whether a line must end after the last of `fields`.
    is_exact: bool = False

    def columns(self, arity: int) -> list[int]:
        """The column that each field fills, or -1, up to the last field that fills one."""
        column_of = {field: column for column, field in enumerate(self.fields or range(arity))}
        return [column_of.get(field, -1) for field in range(max(column_of, default=-1) + 1)]


class Problem(NamedTuple):
    """The first bad row of a text: where it starts, and the part of it that is wrong, as offsets in the text."""

    fault: Fault
    field: int
    row_start: int
    start: int
    end: int
    # For a record: what should have come, that many bytes before the end of the part.
    expected: str
    unread: int


class Loaded(NamedTuple):
    """The counts stop at the problem. `hollow_line` is the first line of only empty symbols, from 1, or 0."""

    rows: int
    lines: int
    hollow_line: int
    problem: Problem | None


class Style(NamedTuple):
    """A row or record of n values is written between n + 1 strings. `shapes` is keyed by type and branch."""

    row: Sequence[str]
    shapes: Mapping[tuple[str, str | None], Sequence[str]]
    nil: str
    quoting: Literal["bare", "rfc4180", "json"]
    between_rows: str = ""
    delimiter: str | None = None
    short_floats: bool = False


class Piece(NamedTuple):
    """Whole rows. They are ambiguous if a bare symbol holds the style's delimiter or a line break."""

    text: bytes
    is_ambiguous: bool


def load_lines(database: Database, relation: str, text: bytes | memoryview, layout: Layout) -> Loaded:
    outcomes: list[Loaded] = []
    reader = _Reader(database.handle, database.check, len(database.program.relations[relation].columns))
    kept = bytes(text) if database.is_revisable else text

    def feed(target: int) -> None:
        outcomes[:] = [_read(reader, target, kept, layout)]

    database.add_input(relation, feed)
    database.assert_facts_loaded(relation, feed)
    return outcomes[0]


class _Reader(NamedTuple):
    """What a feed needs. It does not hold the database, which holds the feed."""

    handle: Any
    check: Callable[[int], None]
    arity: int


def _read(reader: _Reader, target: int, text: bytes | memoryview, layout: Layout) -> Loaded:
    columns = layout.columns(reader.arity)
    fields = {
        "delimiter": _c_string(layout.delimiter),
        "columns": ffi.new("int32_t[]", columns),
        "field_count": len(columns),
        "has_more_fields": layout.fields is not None and not layout.is_exact,
        "rfc4180": layout.rfc4180,
        "checks_encoding": layout.checks_encoding,
    }
    report, c_layout = ffi.new("dl_load_report *"), ffi.new("dl_layout *", fields)
    with ffi.from_buffer(text) as start:
        reader.check(lib.dl_load(reader.handle, target, start, len(text), c_layout, report))
    problem = None
    if report.problem:
        expected = ffi.string(report.expected).decode() if report.expected else ""
        fault = _FAULTS[report.problem]
        problem = Problem(fault, report.field, report.row_start, report.start, report.end, expected, report.unread)
    return Loaded(report.rows, report.lines, report.hollow_line, problem)


def load(database: Database, relation: str, pieces: Iterable[bytes], name: str) -> None:
    """Adds tab-separated rows that a program made. People's files go through `analyzer.io`, which explains more."""
    reader = _Reader(database.handle, database.check, len(database.program.relations[relation].columns))

    def feed(target: int) -> None:
        lines = 0
        for batch in _batches(pieces):
            loaded = _read(reader, target, batch, Layout(checks_encoding=False))
            lines += loaded.lines
            if problem := loaded.problem:
                place = f"{name}:{lines + 1}"
                raise EngineError(f"{place}: not a row of `{relation}` (at field {problem.field + 1}: {problem.fault})")

    database.add_input(relation, feed, is_lazy=True)


def _batches(pieces: Iterable[bytes]) -> Iterator[bytes]:
    batch, size = [], 0
    for piece in pieces:
        batch.append(piece)
        size += len(piece)
        if size >= _BATCH_BYTES:
            yield b"".join(batch)
            batch, size = [], 0
    if batch:
        yield b"".join(batch)


def formatted_rows(database: Database, relation: str, style: Style) -> Iterator[Piece]:
    """The relation's facts, sorted by value."""
    database.run([relation])
    # cffi frees what only C points to, so everything is held here until the last piece.
    held: list[Any] = []

    def strings(texts: Sequence[str]) -> Any:
        items = [_c_string(text) for text in texts]
        held.extend((*items, ffi.new("char *[]", items)))
        return held[-1]

    shapes = sorted(style.shapes, key=database.codec.shape_ids.__getitem__)
    fields = {
        "row": strings(style.row),
        "shapes": ffi.new("char **[]", [strings(style.shapes[shape]) for shape in shapes]),
        "between_rows": _c_string(style.between_rows),
        "nil": _c_string(style.nil),
        "quoting": getattr(lib, f"DL_{style.quoting.upper()}"),
        "delimiter": ffi.NULL if style.delimiter is None else _c_string(style.delimiter),
        "short_floats": style.short_floats,
    }
    c_style, writer, piece = ffi.new("dl_style *", fields), ffi.new("dl_writer **"), ffi.new("dl_piece *")
    database.check(lib.dl_writer_open(database.handle, database.relation_id(relation), c_style, writer))
    while True:
        database.check(lib.dl_writer_next(database.handle, writer[0], piece))
        if not piece.length:
            return
        yield Piece(ffi.unpack(piece.text, piece.length), piece.is_ambiguous)


def _c_string(text: str) -> Any:
    return ffi.new("char[]", text.encode(errors="surrogateescape"))
