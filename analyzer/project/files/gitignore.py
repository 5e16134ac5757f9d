"""Patterns in gitignore syntax.

A walk needs to know whether a pattern matches a path itself, as git does. pathspec also matches what lies below a
match, and so misreads lists such as `*`, `!*/`, `!*.py`.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

ANY_FOLDERS = "**"


@dataclass(frozen=True, slots=True)
class Pattern:
    globs: tuple[str, ...]
    ignores: bool
    only_folders: bool

    def matches(self, parts: Sequence[str], is_folder: bool) -> bool:
        if (self.only_folders and not is_folder) or not fnmatchcase(parts[-1], self.globs[-1]):
            return False
        consumed = {0}
        for glob in self.globs:
            if glob == ANY_FOLDERS:
                consumed = set(range(min(consumed, default=len(parts)), len(parts)))
            else:
                consumed = {at + 1 for at in consumed if at < len(parts) and fnmatchcase(parts[at], glob)}
        return len(parts) in consumed


def parse_pattern(line: str) -> Pattern | None:
    """None for a blank line or a comment."""
    text = line.rstrip(" ")
    if text.endswith("\\") and text != line:
        text += " "
    body = text.removeprefix("!").removesuffix("/")
    if not body or text.startswith("#"):
        return None
    globs = [_as_fnmatch(glob) for glob in body.removeprefix("/").split("/")]
    if "/" not in body:
        globs.insert(0, ANY_FOLDERS)
    if globs[-1] == ANY_FOLDERS:
        globs.append("*")
    return Pattern(tuple(globs), ignores=not text.startswith("!"), only_folders=text.endswith("/"))


def _as_fnmatch(glob: str) -> str:
    """fnmatch has no backslash escapes, and negates a class only with `!`."""
    return re.sub(r"\\([*?\[])|\\(.)|\[\^", lambda match: f"[{match[1]}]" if match[1] else match[2] or "[!", glob)
