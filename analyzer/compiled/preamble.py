"""The start of every program that analyses a project: the Datalog that brings in a shipped analysis."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.compiled.shelf import Shelf
from analyzer.datalog.includes import IncludePath

if TYPE_CHECKING:
    from analyzer.engine.blueprint import Blueprint


@dataclass(frozen=True, slots=True)
class Preamble:
    text: str
    shelf: Shelf | None = None

    def compile(self, rest: str, name: str, may_include: Callable[[Path], bool] = lambda _: True) -> Blueprint:
        """`rest` follows the preamble. Includes are looked for in the package."""
        # Imported here, so that a project's workers can be started first.
        from analyzer.compiled.loading import load
        from analyzer.compiled.recipe import Recipe
        from analyzer.home import PACKAGE_FOLDER

        include_path = IncludePath([PACKAGE_FOLDER], PACKAGE_FOLDER, may_include)
        return load(Recipe(self.text + rest, name, None, include_path), self.shelf).blueprint
