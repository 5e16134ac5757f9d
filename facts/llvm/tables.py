"""What extraction gives back, and how it fails."""

from __future__ import annotations

from collections import defaultdict

FACTS_VERSION = 2
_FORMATS = ["\t".join(["%s"] * count) for count in range(16)]


class Tables:
    """Rows by relation. Each row is tab-separated text."""

    def __init__(self) -> None:
        self.rows: defaultdict[str, list[str]] = defaultdict(list)

    def add(self, relation: str, *fields: str | int) -> None:
        self.rows[relation].append(_FORMATS[len(fields)] % fields)

    def encoded(self) -> dict[str, bytes]:
        return {name: "\n".join([*rows, ""]).encode(errors="replace") for name, rows in self.rows.items() if rows}


class InputError(Exception):
    """A file that is not valid IR or not a valid list of signatures, or files that are not one program."""

    def __init__(self, reason: str, line: int | None = None) -> None:
        super().__init__(reason, line)
        self.reason = reason
        self.line = line
