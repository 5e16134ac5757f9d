"""Feeds a file of delimited text to the engine's reader."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain

from analyzer.engine.database import Database
from analyzer.engine.delimited import Problem, load_lines
from analyzer.errors import AnalyzerError
from analyzer.io.channels import Channel
from analyzer.io.delimited.first_lines import (
    after_lines,
    check_first_rows,
    check_header,
    column_fields,
    leading_rows,
    names_the_columns,
)
from analyzer.io.messages import Warn, located
from analyzer.io.streams import Block, open_text


def load_delimited(database: Database, channel: Channel, warn: Warn) -> None:
    with open_text(channel.path) as (head, rest):
        lines = rows = hollow_line = 0
        has_names = False
        if channel.headers and (header := next(leading_rows(head, channel.layout, 0), None)):
            channel = check_header(channel, header, warn)
            has_names = names_the_columns(channel, column_fields(channel, header.fields))
            head, lines = after_lines(head, header.last_line), header.last_line
        blocks, header_lines = chain([head], rest), lines
        block: Block | None = next(blocks)
        while block is not None:
            loaded = load_lines(database, channel.relation.name, block, channel.layout)
            if loaded.hollow_line and not hollow_line:
                hollow_line = lines + loaded.hollow_line
            lines += loaded.lines
            rows += loaded.rows
            if loaded.problem is None:
                block = next(blocks, None)
            elif longer := _with_rest_of_quote(block, loaded.problem, blocks):
                block = longer
            else:
                from analyzer.io.delimited.diagnosis import describe

                raise AnalyzerError(describe(channel, bytes(block), loaded.problem, lines + 1, rows, has_names))
    check_first_rows(channel, head, header_lines, warn)
    if hollow_line:
        headline = f"a line of only separators and spaces was read as a fact of `{channel.relation.name}`"
        warn(located(headline, f"{channel.place}:{hollow_line}", "help: delete it if it is an empty row"))


def _with_rest_of_quote(block: Block, problem: Problem, later: Iterator[Block]) -> bytes | None:
    """When a quoted field runs past the end of a block: its row, and the blocks up to the next that has a quote."""
    if problem.fault != "open quote":
        return None
    parts = [bytes(block[problem.row_start :])]
    for part in map(bytes, later):
        parts.append(part)
        if b'"' in part.replace(b'""', b""):
            return b"".join(parts)
    return None
