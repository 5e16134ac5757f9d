"""Reads TOML and JSON documents that people write, with errors that name the file, the key and the remedy."""

from __future__ import annotations

import tomllib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from analyzer.datalog.source import decode_text
from analyzer.errors import AnalyzerError
from analyzer.project.files.sources import Skipped, read_source

Value = TypeVar("Value")
MAX_LISTED_NAMES = 12
_NOUNS = {str: "a string", bool: "true or false", int: "a whole number", float: "a number", list: "a list"}


@dataclass(frozen=True, slots=True)
class Table:
    """`origin` names the file, and `prefix` the keys that lead to this table."""

    values: Mapping[str, Any]
    origin: str
    prefix: str = ""

    def error(self, key: str, problem: str, advice: str = "") -> AnalyzerError:
        return AnalyzerError(f"{self.place(key)}: {problem}" + (f"\n  = help: {advice}" if advice else ""))

    def place(self, key: str) -> str:
        return f"{self.origin}: `{self.prefix}{key}`"

    def allow(self, *keys: str) -> None:
        for key in self.values:
            if key not in keys:
                raise self.error(key, "unknown key", advice_on(key, keys, "keys"))

    def require(self, *keys: str) -> None:
        for key in keys:
            if key not in self.values:
                raise self.error(key, "this key is required")

    def check_version(self, key: str, latest: int) -> None:
        """Comes before the other keys are read, since a later version may have others."""
        version = self.get(key, 1)
        if not 1 <= version <= latest:
            raise self.error(key, f"{version} is not known", f"this release reads {key} {latest}; upgrade analyze")

    def get(self, key: str, default: Value) -> Value:
        """The value, which must have the type of the default."""
        value = self.values.get(key, default)
        if type(default) is float and type(value) is int and abs(value) < 2**53:
            value = float(value)
        if type(value) is not type(default):
            raise self.error(key, f"expected {_NOUNS.get(type(default), 'a table')}, not {shown(value)}")
        return value

    def choice(self, key: str, choices: Collection[str], default: str = "") -> str:
        value = self.get(key, default)
        if key in self.values and value not in choices:
            raise self.error(key, f"{shown(value)} is not known", advice_on(value, choices, "values"))
        return value

    def items(self, key: str, kind: type[Value]) -> tuple[Value, ...]:
        """A list. One item may stand without the brackets."""
        value = self.values.get(key, [])
        items = value if isinstance(value, list) else [value]
        for item in items:
            if type(item) is not kind:
                raise self.error(key, f"expected each item to be {_NOUNS.get(kind, 'a table')}, not {shown(item)}")
        return tuple(items)

    def table(self, key: str) -> Table:
        empty: dict[str, Any] = {}
        return Table(self.get(key, empty), self.origin, f"{self.prefix}{key}.")

    def tables(self) -> Iterator[tuple[str, Table]]:
        return ((key, self.table(key)) for key in self.values)


def read_document(path: Path) -> str:
    content = read_source(path, str(path))
    if isinstance(content, Skipped):
        raise AnalyzerError(str(content))
    return decode_text(content, str(path)).replace("\r\n", "\n").replace("\r", "\n")


def parse_toml(text: str, origin: str) -> Table:
    try:
        return Table(tomllib.loads(text), origin)
    except ValueError as error:
        raise AnalyzerError(f"{origin}: not valid TOML: {error}") from None
    except RecursionError:
        raise AnalyzerError(f"{origin}: a value nests too deeply") from None


def advice_on(name: str, known: Collection[str], plural: str) -> str:
    endings = [each for each in known if each.endswith(f"/{name}")]
    if similar := endings or get_close_matches(name[:100].lower().replace("_", "-"), known, n=1):
        return f"did you mean `{similar[0]}`?"
    listed = ", ".join(sorted(known)[:MAX_LISTED_NAMES]) + (", …" if len(known) > MAX_LISTED_NAMES else "")
    return f"the {plural} are {listed}" if known else f"there are no {plural}"


def shown(value: object) -> str:
    if isinstance(value, dict | list):
        return "a table" if isinstance(value, dict) else "a list"
    text = f'"{value}"' if isinstance(value, str) else str(value).lower()
    return text if len(text) <= 80 else f"{text[:80]}…"
