"""History and completion, where Python has its `readline` module."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

from analyzer.datalog.printing import format_datum
from analyzer.datalog.read.lexer import RESERVED_WORDS, STATEMENT_KEYWORDS, scan
from analyzer.embedding.session import Session
from analyzer.embedding.tables import first_rows
from analyzer.errors import AnalyzerError
from analyzer.explore.console import COMMANDS

_HISTORY_LENGTH = 2000
_MOST_VALUES = 2000
_DELIMITERS = ' \t\n()[]{},;!=<>"'


def history_file() -> Path | None:
    for base in (os.environ.get("XDG_STATE_HOME", ""), os.path.expanduser("~/.local/state")):
        if os.path.isabs(base):
            return Path(base, "analyzer", "history")
    return None


class LineEditor:
    """A history that cannot be read or written is done without."""

    def __init__(self, session: Callable[[], Session]) -> None:
        self._session = session
        self._matches: Sequence[str] = ()
        self._readline: Any = None
        self._history = history_file()

    def __enter__(self) -> Self:
        with suppress(ImportError):
            import readline

            self._readline = readline
            is_libedit = "libedit" in (readline.__doc__ or "")
            readline.parse_and_bind("bind ^I rl_complete" if is_libedit else "tab: complete")
            readline.set_completer_delims(_DELIMITERS)
            readline.set_completer(self._complete)
            readline.set_auto_history(False)
            readline.set_history_length(_HISTORY_LENGTH)
            if self._history:
                with suppress(OSError):
                    readline.read_history_file(self._history)
        return self

    def __exit__(self, *_: object) -> None:
        if self._readline:
            self._readline.set_completer(None)

    def read(self, prompt: str) -> str:
        return input(prompt)

    def remember(self, lines: Sequence[str]) -> None:
        """As one line, so that a rule comes back whole. It is saved at once, and beside those of other sessions."""
        entry = " ".join(filter(None, map(_without_comment, lines)))
        readline = self._readline
        if not readline or not entry or entry == readline.get_history_item(readline.get_current_history_length()):
            return
        readline.add_history(entry)
        if self._history:
            with suppress(OSError, AttributeError):
                self._history.parent.mkdir(parents=True, exist_ok=True)
                os.close(os.open(self._history, os.O_WRONLY | os.O_CREAT, 0o600))
                readline.append_history_file(1, self._history)

    def _complete(self, word: str, index: int) -> str | None:
        if not index:
            before = self._readline.get_line_buffer()[: self._readline.get_begidx()]
            self._matches = completions(self._session(), before, word)
        return self._matches[index] if index < len(self._matches) else None


def _without_comment(line: str) -> str:
    tokens = [] if line.lstrip().startswith(":") else scan(line, 0)
    return (line[: tokens[-1][2]] if tokens and tokens[-1][1].startswith("//") else line).strip()


def completions(session: Session, before: str, word: str) -> list[str]:
    """For `word`, which follows `before` on the line: commands, files, relations, columns, keywords or symbols."""
    command = before.split()[0] if before.strip() else ""
    if command in (":import", ":load"):
        paths = glob.glob(glob.escape(os.path.expanduser(word)) + "*")
        return sorted(path + "/" * os.path.isdir(path) for path in paths)
    tokens = scan(before, 0)
    relation, place = _open_atom([token[1] for token in tokens])
    if tokens and tokens[-1][0] == "<invalid>" and tokens[-1][1].startswith('"'):
        return _symbols(session, relation, place, tokens[-1][1], word)
    if command in (":rules", ":forget", ":relations"):
        candidates = list(session)
    elif relation in session:
        candidates = [f"{column}: " for column in session[relation].columns]
    else:
        candidates = [f"{name}(" for name in session] + ([*RESERVED_WORDS] if command and word else [])
        if not command:
            candidates += ["why ", *(f":{each} " for each in COMMANDS), *(f"{each} " for each in STATEMENT_KEYWORDS)]
    return sorted(each for each in candidates if each.startswith(word))


def _open_atom(words: Sequence[str]) -> tuple[str, int | str]:
    """The relation whose parenthesis is still open, and the position or name of the column being written."""
    opened: list[tuple[str, int | str]] = []
    name = ""
    for word in words:
        if word in "([":
            opened.append((name if word == "(" else "", 0))
        elif word in ")]" and opened:
            opened.pop()
        elif word in ",:" and opened:
            relation, place = opened.pop()
            opened.append((relation, name if word == ":" else place + 1 if isinstance(place, int) else ""))
        is_part = word == "." or name.endswith(".")
        name = (name if is_part else "") + word if re.fullmatch(r"[\w?.]+", word) else ""
    return opened[-1] if opened else ("", 0)


def _symbols(session: Session, relation: str, place: int | str, opening: str, word: str) -> list[str]:
    """The column's values that go on from the open string."""
    columns = session[relation].columns if relation in session else {}
    name = place if isinstance(place, str) else [*columns, ""][min(place, len(columns))]
    if columns.get(name) != "symbol":
        return []
    start = opening[1:] + word
    pattern = ", ".join("value" if column == name else "_" for column in columns)
    try:
        found = session.query(f"{relation}({pattern}), substr(value, 0, n) = start", start=start, n=len(start.encode()))
    except (AnalyzerError, KeyboardInterrupt):
        return []
    written = [format_datum(value) for (value,) in first_rows(found, _MOST_VALUES)[1]]
    # The last too, or what the first ones have in common would be filled in.
    written += [format_datum(max(found)[0])] if len(found) > len(written) else []
    # Readline closes the string itself.
    return [each[len(opening) : -1] for each in written if each.isprintable()]
