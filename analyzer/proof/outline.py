"""Reads back the shape of a proof that was drawn as text, for those who draw it another way."""

import re

INDENT = 3
_BRANCHES = re.compile(r"((?:│  |   )*)(├─ |└─ |↓  )")


def outline(drawn: str) -> list[tuple[int, str]]:
    """The depth and the text of each line. The folding and the marks are kept."""
    steps = []
    for line in drawn.split("\n"):
        if mark := _BRANCHES.match(line):
            # The step after an arrow continues its parent's chain, at the same depth.
            is_chained = mark[2].startswith("↓")
            depth = len(mark[1]) // INDENT + (not is_chained)
            steps.append((depth, line[mark.end(1) if is_chained else mark.end() :]))
        else:
            steps.append((0, line or " "))
    return steps
