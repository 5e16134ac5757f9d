"""The settings of a run that the caller or the program's `.pragma` lines may give. The caller's come first."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from analyzer.errors import AnalyzerError
from analyzer.io.messages import Warn, quoted

_DEFAULT_LIBRARY = "functors"
# The last two are for the compiler.
_HONOURED = ("fact-dir", "output-dir", "libraries", "library-dir", "no-warn", "legacy", "magic-transform")

Pragmas = Sequence[tuple[str, str]]


class Settings(NamedTuple):
    fact_folder: Path
    # None if the outputs are printed.
    output_folder: Path | None
    libraries: list[Path]
    warn: Warn


def settings_of(given: Pragmas, written: Pragmas, warn: Warn) -> Settings:
    """Each is a pair of a long option's name and its value."""
    pragmas = [*given, *(pair for pair in written if pair[0] not in dict(given))]
    last = dict(pragmas)
    if "no-warn" in last:
        warn = lambda _: None  # noqa: E731
    if ignored := [key for key in last if key not in _HONOURED]:
        warn(f"a pragma for {', '.join(map(quoted, ignored))} has no effect here")
    for key, value in pragmas:
        if "\0" in value:
            raise AnalyzerError(f"the value of the pragma {quoted(key)} holds a NUL")
    folders = [value for key, value in pragmas if key == "library-dir"] or ["."]
    names = [value for key, value in pragmas if key == "libraries" and value]
    libraries = [_library(name, folders) for name in names]
    if "libraries" not in last:
        libraries = _candidates(_DEFAULT_LIBRARY, folders)[:1]
    output = last.get("output-dir", ".")
    return Settings(Path(last.get("fact-dir", ".")), None if output == "-" else Path(output), libraries, warn)


def _candidates(name: str, folders: Sequence[str], *others: str) -> list[Path]:
    paths = (Path(folder, file) for folder in folders for file in (f"lib{name}.so", f"lib{name}.dylib", *others))
    return [path for path in paths if path.is_file()]


def _library(name: str, folders: Sequence[str]) -> Path:
    if found := _candidates(name, folders, name):
        return found[0]
    where = "the working directory" if folders == ["."] else ", ".join(folders)
    raise AnalyzerError(f"-l {name}: there is no lib{name}.so in {where}.")
