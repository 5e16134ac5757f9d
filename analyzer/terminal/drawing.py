"""Status lines, tables and trees, drawn by rich. This is the only module that imports it.

Every string reaches rich as a `Text`, so nothing in a user's code or data is read as markup or as an emoji's name.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from typing import ClassVar, TextIO

from rich import box
from rich.console import Console, RenderableType
from rich.progress_bar import ProgressBar
from rich.table import Table
from rich.text import Text
from rich.tree import Tree

from analyzer.proof.outline import INDENT, outline
from analyzer.text import printable

_BAR_WIDTH = 20
_USUAL_WIDTH = 80
# Below these, rich would drop text. A drawing that needs more than the screen has is left to wrap.
_LEAST_COLUMN_WIDTH = 8
_LEAST_STEP_WIDTH = 30
_PLACE = r"(?<![^\s(])[^\s()]{1,200}:\d+(?::\d+)?(?![^\s)])"
_LEVEL_STYLES = {"error": "red", "warning": "yellow", "note": "blue"}


class _ProofTree(Tree):
    """With the guides that proofs have in a file."""

    TREE_GUIDES: ClassVar = [("   ", "│  ", "├─ ", "└─ ")] * 3  # type: ignore[misc]


class Drawing:
    """Gives lines with their colours, for the terminal behind `stream`. It prints nothing itself."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def status(self, seconds: float, activity: str, done: int, total: int | None, counts: str) -> str:
        # A line that wrapped could not be cleared.
        console = self._console(self._width() - 1)
        line = Text.assemble((f"{seconds:4.1f} s  ", "dim"), activity, "  ")
        if total:
            bar = console.render(ProgressBar(total, done, width=_BAR_WIDTH))
            line += Text.assemble(*((each.text, each.style or "") for each in bar))
            line.append("  ")
        line.append(counts, "cyan")
        with console.capture() as captured:
            console.print(line, no_wrap=True, overflow="crop", end="")
        return captured.get()

    def table(self, headings: Sequence[str], rows: Sequence[Sequence[str]], is_figure: Sequence[bool]) -> list[str]:
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0), border_style="dim")
        least_width = 0
        for cells, is_right in zip(zip(headings, *rows, strict=True), is_figure, strict=True):
            table.add_column(
                _text(cells[0]), justify="right" if is_right else "left", overflow="fold", no_wrap=is_right
            )
            least_width += 2 + (max(map(len, cells)) if is_right else _LEAST_COLUMN_WIDTH)
        for row in rows:
            table.add_row(*map(_text, row))
        return self._lines(table, least_width)

    def rules(self, rows: Sequence[tuple[str, str, str, str]], id_width: int) -> list[str]:
        table = Table(box=None, show_header=False, padding=(0, 0, 0, 2))
        for width in (id_width, len("warning"), len("off"), None):
            table.add_column(width=width, overflow="fold", no_wrap=width is not None)
        for id, level, state, summary in rows:
            cells = _text(id), _text(level, _LEVEL_STYLES[level]), _text(state), _text(summary)
            table.add_row(*cells, style="dim" if state == "off" else None)
        return self._lines(table, id_width + len("  warning  off    ") + 2 * _LEAST_COLUMN_WIDTH)

    def tree(self, proof: str) -> Iterator[str]:
        """A long step wraps inside its branch."""
        steps = outline(proof)
        least_width = INDENT * max(depth for depth, _ in steps) + _LEAST_STEP_WIDTH
        roots: list[Tree] = []
        path: list[Tree] = []
        for depth, step in steps:
            label = _text(step)
            label.highlight_regex(_PLACE, "cyan")
            del path[depth:]
            path.append(_ProofTree(label, guide_style="dim"))
            (path[-2].children if len(path) > 1 else roots).append(path[-1])
        for root in roots:
            yield from self._lines(root, least_width) or [""]

    def _lines(self, drawn: RenderableType, least_width: int) -> list[str]:
        console = self._console(max(self._width(), least_width))
        lines = []
        for segments in console.render_lines(drawn, pad=False):
            line = Text.assemble(*((each.text, each.style or "") for each in segments))
            line.rstrip()
            with console.capture() as captured:
                console.print(line, end="", soft_wrap=True)
            lines.append(captured.get())
        return lines

    def _width(self) -> int:
        return os.get_terminal_size(self._stream.fileno()).columns or _USUAL_WIDTH

    def _console(self, width: int) -> Console:
        return Console(
            file=self._stream,
            width=width,
            color_system=None if os.environ.get("NO_COLOR") else "standard",
            force_jupyter=False,
            markup=False,
            emoji=False,
            highlight=False,
        )


def _text(text: str, style: str = "") -> Text:
    return Text(printable(text.expandtabs(4), full=True), style, overflow="fold")
