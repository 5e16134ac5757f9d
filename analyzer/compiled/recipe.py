"""What a program is compiled from, and whether that is still the same."""

from __future__ import annotations

import hashlib
import json
import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from analyzer.datalog.includes import Included, IncludePath, RealPaths
from analyzer.datalog.source import read_text
from analyzer.engine.native import lib
from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER

_PACKAGE = str(PACKAGE_FOLDER)
# No path holds a NUL.
_PACKAGE_MARK = "\0"


def portable(text: str) -> str:
    """Without the place of the package, since the shipped forms are built in one place and used in another."""
    return text.replace(_PACKAGE, _PACKAGE_MARK)


def local(text: str) -> str:
    return text.replace(_PACKAGE_MARK, _PACKAGE)


@dataclass(frozen=True, slots=True)
class Recipe:
    """`name` is what messages call the text, and `path` is the file that it came from, if any."""

    text: str
    name: str
    path: Path | None = None
    include_path: IncludePath = field(default_factory=IncludePath)
    macros: Mapping[str, str] = field(default_factory=dict)
    legacy: bool = False
    word_size: int = 32
    # For a run that proves nothing, and reads only what the directives name.
    is_tuned: bool = False
    # If so, the relations for the magic-set transformation.
    magic: Sequence[str] = ()

    def key(self) -> str:
        """Stands for everything but the included files, which only compiling can list."""
        folders = [self.path.parent if self.path else self.include_path.start, *self.include_path.folders]
        places = [portable(str(folder)) for folder in folders]
        return key_of(
            [
                self.text,
                self.name,
                places,
                list(self.macros.items()),
                self.legacy,
                self.word_size,
                self.is_tuned,
                self.magic,
            ]
        )


class Ingredient(NamedTuple):
    """An include as it is stored. Those that lead to one file have one `identity`, which matters to `.once`."""

    folder: str
    name: str
    path: str
    identity: int
    digest: str


def key_of(data: object) -> str:
    return _digest(json.dumps([_compiler_version(), data]))


def ingredients_of(includes: Iterable[Included], main: Path | None = None) -> list[Ingredient]:
    real = RealPaths()
    identities = {real(main): 0} if main else {}
    return [
        Ingredient(
            portable(str(folder)),
            name,
            portable(str(path)),
            identities.setdefault(real(path), len(identities)),
            _digest(text),
        )
        for folder, name, path, text in dict.fromkeys(includes)
    ]


def unchanged_includes(recipe: Recipe, ingredients: Sequence[Ingredient]) -> list[Included] | None:
    """Looks for each include again, so a file that has come to stand before another is noticed like an edit."""
    includes = []
    for ingredient in ingredients:
        folder = Path(local(ingredient.folder))
        path = recipe.include_path.find(folder, ingredient.name)
        if path is None:
            return None
        try:
            includes.append(Included(folder, ingredient.name, path, read_text(path)))
        except AnalyzerError:
            return None
    return includes if ingredients_of(includes, recipe.path) == ingredients else None


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()


@cache
def _compiler_version() -> str:
    """A hash of the code that makes and reads the stored form, and of the engine's codes that appear in it."""
    files = [os.path.join(_PACKAGE, name) for name in ("graphs.py", "text.py")]
    for part in "datalog", "engine", "compiled":
        for folder, folders, names in os.walk(os.path.join(_PACKAGE, part)):
            folders[:] = set(folders) - {"__pycache__"}
            files += [os.path.join(folder, name) for name in names if name.endswith(".py")]
    codes = [(name, getattr(lib, name)) for name in sorted(dir(lib)) if name.startswith("DL_")]
    digest = hashlib.sha256(repr((sys.byteorder, codes)).encode())
    for name in sorted(files):
        with open(name, "rb") as file:
            digest.update(hashlib.sha256(file.read()).digest())
    return digest.hexdigest()
