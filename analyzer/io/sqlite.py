"""Facts to and from SQLite tables. Rows cross to the engine as RFC 4180 text, so its reader and writer do the work."""

from __future__ import annotations

import csv
import io
import sqlite3
import sys
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from analyzer.datalog import core
from analyzer.datalog.diagnostics import did_you_mean
from analyzer.engine.database import Database
from analyzer.engine.delimited import Layout, formatted_rows, load_lines
from analyzer.errors import AnalyzerError
from analyzer.files import OutputFiles
from analyzer.io.channels import Channel
from analyzer.io.faults import field_headline
from analyzer.io.messages import Warn, located
from analyzer.io.styles import delimited_style
from analyzer.text import counted

_BATCH_ROWS = 20000
_LAYOUT = Layout(",", rfc4180=True, checks_encoding=False)
_AFFINITIES = {"number": "INTEGER", "unsigned": "INTEGER", "long": "INTEGER", "float": "REAL", "double": "REAL"}


def _identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


@contextmanager
def _naming_errors(verb: str, path: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, UnicodeError) as error:
        raise AnalyzerError(f"cannot {verb} the SQLite database {path}: {error}") from None


def _tables(connection: sqlite3.Connection) -> dict[str, str]:
    """Whether each name, in lower case, is a table or a view."""
    return dict(connection.execute("SELECT lower(name), type FROM sqlite_master WHERE type IN ('table', 'view')"))


def load_table(database: Database, channel: Channel, path: Path, warn: Warn) -> None:
    relation = channel.relation
    with (
        _naming_errors("read", path),
        closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True)) as source,
    ):
        names = _source_columns(source, channel)
        table = _identifier(channel.name)
        # A blob would reach the CSV writer as bytes, and a whole REAL is a fine number.
        values = [
            f"CASE WHEN typeof({name}) = 'blob' THEN CAST({name} AS TEXT) "
            + (f"WHEN {name} = CAST({name} AS INTEGER) THEN CAST({name} AS INTEGER) " if _is_whole(column) else "")
            + f"ELSE {name} END"
            for name, column in zip(names, relation.columns, strict=True)
        ]
        cursor = source.execute(f"SELECT {', '.join(values)} FROM {table}")
        rows_before = 0
        while rows := cursor.fetchmany(_BATCH_ROWS):
            _load_batch(database, channel, rows, rows_before)
            rows_before += len(rows)
        for name, column in zip(names, relation.columns, strict=True):
            if column.type == "symbol" and source.execute(f"SELECT 1 FROM {table} WHERE {name} IS NULL").fetchone():
                warn(
                    located(
                        f"NULL was read as the empty symbol in column `{column.name}` of `{relation.name}`", str(path)
                    )
                )


def _is_whole(column: core.Column) -> bool:
    return column.type in core.INTEGER_RANGES


def _source_columns(source: sqlite3.Connection, channel: Channel) -> list[str]:
    """The table's column for each of the relation's, ready for a query."""
    tables, relation = _tables(source), channel.relation
    if channel.name.lower() not in tables:
        headline = f"the SQLite database {channel.path} has no table or view `{channel.name}`"
        raise AnalyzerError(located(headline, channel.span, *did_you_mean(channel.name, tables)))
    names = [column[0] for column in source.execute(f"SELECT * FROM {_identifier(channel.name)} LIMIT 0").description]
    places = channel.layout.fields or range(len(relation.columns))
    if len(names) <= max(places) or (len(names) > len(places) and channel.layout.fields is None):
        width = counted(len(names), "column")
        headline = f"`{channel.name}` in {channel.path} has {width}, which does not fit `{relation.name}`"
        advice = f'help: choose {len(places)} of {", ".join(names)} by position, as in `columns="0:2"`'
        raise AnalyzerError(located(headline, channel.span, *([advice] if len(names) > len(places) else [])))
    return [_identifier(names[place]) for place in places]


def _load_batch(database: Database, channel: Channel, rows: Sequence[Sequence[object]], rows_before: int) -> None:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(rows)
    loaded = load_lines(database, channel.relation.name, text.getvalue().encode(), _LAYOUT)
    if problem := loaded.problem:
        value, column = rows[loaded.rows][problem.field], channel.relation.columns[problem.field]
        headline = field_headline(channel.relation.name, column, problem, "NULL" if value is None else str(value))
        raise AnalyzerError(
            located(headline, f"{channel.path}, row {rows_before + loaded.rows + 1} of `{channel.name}`")
        )


@contextmanager
def replacing_tables(database: Database, path: Path, channels: Sequence[Channel], files: OutputFiles) -> Iterator[None]:
    """Writes tables now, and commits them if the block ends without an exception.

    A database that exists may hold other tables and have other readers, so it is changed in place.
    """
    with _naming_errors("write", path):
        target = sqlite3.connect(path.absolute() if path.exists() else files.draft(path), isolation_level=None)
    with closing(target):
        with _naming_errors("write", path):
            target.execute("BEGIN EXCLUSIVE")
            for channel in channels:
                _replace_table(database, channel, target)
        yield
        with _naming_errors("write", path):
            target.execute("COMMIT")


def _replace_table(database: Database, channel: Channel, target: sqlite3.Connection) -> None:
    relation, table = channel.relation, _identifier(channel.name)
    if kind := _tables(target).get(channel.name.lower()):
        target.execute(f"DROP {kind} {table}")
    target.execute(f"CREATE TABLE {table} ({', '.join(_column_definitions(relation))})")
    insert = f"INSERT INTO {table} VALUES ({', '.join('?' * len(relation.columns))})"
    style = delimited_style(database.program, relation, _LAYOUT)._replace(short_floats=True)
    csv.field_size_limit(sys.maxsize)
    for piece in formatted_rows(database, relation.name, style):
        # Each column's affinity turns the text back into numbers.
        target.executemany(insert, csv.reader(io.StringIO(piece.text.decode(), newline="")))


def _column_definitions(relation: core.Relation) -> Iterator[str]:
    """SQLite ignores case in names, and Datalog does not."""
    taken: set[str] = set()
    for column in relation.columns:
        name = column.name
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        yield f"{_identifier(name)} {_AFFINITIES.get(column.type, 'TEXT')}"
