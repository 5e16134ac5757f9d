"""The start of every program that analyses a project: the Datalog that brings in a shipped analysis."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.compiled.shelf import Shelf
from analyzer.datalog.includes import IncludePath

if TYPE_CHECKING:
    from analyzer.engine.blueprint import Blueprint

# What the first key limit is compiled as. The others follow it.
_FIRST_STAND_IN = 987_654_321


@dataclass(frozen=True, slots=True)
class Preamble:
    """`key_limits` are macros for the `per_key` of `.limitsize`. One compiled form serves for all their values."""

    text: str
    key_limits: Mapping[str, int] = field(default_factory=dict)
    shelf: Shelf | None = None

    def source(self, rest: str) -> str:
        return "".join(f"#define {name} {value}\n" for name, value in self.key_limits.items()) + self.text + rest

    def compile(self, rest: str, name: str, may_include: Callable[[Path], bool] = lambda _: True) -> Blueprint:
        """`rest` follows the preamble. Includes are looked for in the package."""
        # Imported here, so that a project's workers can be started first.
        from analyzer.compiled.loading import load
        from analyzer.compiled.recipe import Recipe
        from analyzer.compiled.variants import with_key_limits
        from analyzer.home import PACKAGE_FOLDER

        include_path = IncludePath([PACKAGE_FOLDER], PACKAGE_FOLDER, may_include)
        stand_ins = {macro: value for value, macro in enumerate(self.key_limits, _FIRST_STAND_IN)}
        general = Preamble(self.text, stand_ins).source(rest)
        blueprint, includes = load(Recipe(general, name, None, include_path), self.shelf)
        texts = [self.text, rest, *(each.text for each in includes)]
        if any(_has_other_use(macro, value, text) for macro, value in stand_ins.items() for text in texts):
            return load(Recipe(self.source(rest), name, None, include_path), self.shelf).blueprint
        return with_key_limits(blueprint, {stand_ins[macro]: value for macro, value in self.key_limits.items()})


def _has_other_use(macro: str, stand_in: int, text: str) -> bool:
    if str(stand_in) in text:
        return True
    uses = text.count(macro)
    return bool(uses) and uses != len(re.findall(rf"(?:\bper_key *= *|#ifndef +|#define +){macro}\b", text))
