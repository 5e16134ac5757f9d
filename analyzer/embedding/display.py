"""Tables and proofs for a terminal and for a notebook. Whatever a value holds, it is shown as text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from typing import Any

from analyzer.datalog.core import Column
from analyzer.datalog.printing import format_datum
from analyzer.proof.outline import outline
from analyzer.text import counted, display_width, printable

NUMERIC = ("number", "unsigned", "long", "float", "double")
# One very long value does not push the next column aside in every row.
_MOST_PADDING = 72
_OPEN_LEVELS = 6
# Jupyter would typeset whatever stands between two `$`, and marimo would in an element of its own.
_LITERAL = 'class="tex2jax_ignore mathjax_ignore"'


def _cell(value: Any, kind: str) -> str:
    if isinstance(value, str):
        is_clear = value and value == value.strip()
        return printable(value if is_clear else format_datum(value), full=False)
    return printable(repr(value) if kind == "double" else format_datum(value), full=False)


def cell_texts(columns: Sequence[Column], rows: Sequence[Sequence[Any]]) -> list[list[str]]:
    return [[_cell(value, column.type) for value, column in zip(row, columns, strict=True)] for row in rows]


def size_note(shown: int, total: int) -> str:
    return counted(total, "row") if shown == total else f"{shown:,} of {counted(total, 'row')}"


def table_text(columns: Sequence[Column], rows: Sequence[Sequence[Any]], total: int, advice: str = "") -> str:
    if not columns:
        return "true" if total else "false"
    lines = [[column.name for column in columns], *cell_texts(columns, rows)]
    widths = [min(max(map(display_width, texts)), _MOST_PADDING) for texts in zip(*lines, strict=True)]
    lines.insert(1, ["─" * width for width in widths])

    def aligned(line: Sequence[str]) -> Iterator[str]:
        for text, width, column in zip(line, widths, columns, strict=True):
            padding = " " * (width - display_width(text))
            yield padding + text if column.type in NUMERIC else text + padding

    return "\n".join(
        [*("  ".join(aligned(line)).rstrip() for line in lines), f"({size_note(len(rows), total)}{advice})"]
    )


def table_html(columns: Sequence[Column], rows: Sequence[Sequence[Any]], total: int) -> str:
    if not columns:
        return f"<code>{table_text(columns, rows, total)}</code>"
    styles = [f'style="text-align:{"right" if column.type in NUMERIC else "left"}"' for column in columns]

    def line(tag: str, cells: Sequence[str]) -> str:
        return "".join(
            ["<tr>", *(f"<{tag} {s}>{cell}</{tag}>" for s, cell in zip(styles, cells, strict=True)), "</tr>"]
        )

    head = line("th", [f"{escape(name)}<br><small>{escape(kind)}</small>" for name, kind in columns])
    body = "".join(line("td", list(map(escape, cells))) for cells in cell_texts(columns, rows))
    table = f'<table class="dataframe"><thead>{head}</thead><tbody>{body}</tbody></table>'
    return f"<div {_LITERAL}>{table}<small>{size_note(len(rows), total)}</small></div>"


def tree_html(drawn: str) -> str:
    """A tree that was drawn as text, with steps that open and close. It keeps the folding and marks of the text."""
    steps = outline(drawn)
    pieces = []
    open_levels = 0
    for (depth, text), (next_depth, _) in zip(steps, [*steps[1:], (0, "")], strict=True):
        if next_depth > depth:
            state = " open" if depth < _OPEN_LEVELS else ""
            pieces.append(f'<details{state}><summary style="cursor:pointer">{escape(text)}</summary>')
            pieces.append('<div style="margin-left:.3em;padding-left:1.2em;border-left:1px solid #8886">')
            open_levels += 1
        else:
            pieces.append(f"<div>{escape(text)}</div>")
        while open_levels > next_depth:
            pieces.append("</div></details>")
            open_levels -= 1
    return f'<div {_LITERAL} style="font-family:monospace;white-space:pre-wrap">{"".join(pieces)}</div>'
