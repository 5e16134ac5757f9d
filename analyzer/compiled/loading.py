"""Gets a program's blueprint from memory, from the package or from the cache, and compiles it only failing those."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from analyzer.compiled.container import Sections, sealed
from analyzer.compiled.core_data import MALFORMED
from analyzer.compiled.form import blueprint_in, ingredients_in, sections_of
from analyzer.compiled.recipe import Ingredient, Recipe, ingredients_of, key_of, unchanged_includes
from analyzer.compiled.shelf import BUILT, Shelf
from analyzer.datalog.collector import collector_paused
from analyzer.datalog.diagnostics import ProgramError
from analyzer.datalog.includes import Included, IncludePath
from analyzer.datalog.source import read_text
from analyzer.engine.blueprint import Blueprint, blueprint_of
from analyzer.errors import AnalyzerError
from analyzer.text import listed

_MOST_REMEMBERED = 6
_remembered: dict[str, tuple[Blueprint, Sequence[Ingredient]]] = {}


class Loaded(NamedTuple):
    blueprint: Blueprint
    includes: Sequence[Included]


@collector_paused()
def load(recipe: Recipe, shelf: Shelf | None) -> Loaded:
    """What is compiled goes on the shelf. A program with errors raises ProgramError, and is not kept."""
    key = recipe.key()
    found = _recall(key, recipe) or _read(BUILT, key, recipe) or (shelf and _read(shelf, key, recipe))
    loaded, ingredients = found or _compile(recipe)
    if shelf and not found:
        shelf.put(key, lambda: sealed(key, sections_of(loaded.blueprint, ingredients)))
    _remembered[key] = loaded.blueprint, ingredients
    for old in list(_remembered)[:-_MOST_REMEMBERED]:
        _remembered.pop(old, None)
    return loaded


def file_recipe(path: Path, include_dirs: Sequence[Path], macros: Mapping[str, str]) -> Recipe:
    try:
        return Recipe(read_text(path), str(path), path, IncludePath(include_dirs), macros)
    except AnalyzerError as error:
        raise ProgramError(f"error: {error}") from None


@collector_paused()
def load_read(texts: Sequence[Included], compile_: Callable[[], Blueprint], shelf: Shelf) -> Blueprint:
    """For a caller that has read every source already. `texts` are all of them, in order."""
    numbers = {text: number for number, text in enumerate(dict.fromkeys(texts))}
    key = key_of([ingredients_of(texts), [numbers[text] for text in texts]])
    if stored := shelf.get(key):
        with suppress(*MALFORMED):
            return blueprint_in(Sections(key, stored))
    blueprint = compile_()
    shelf.put(key, lambda: sealed(key, sections_of(blueprint, ())))
    return blueprint


_Found = tuple[Loaded, Sequence[Ingredient]]


def _recall(key: str, recipe: Recipe) -> _Found | None:
    blueprint, ingredients = _remembered.pop(key, (None, ()))
    if blueprint is None or (includes := unchanged_includes(recipe, ingredients)) is None:
        return None
    return Loaded(blueprint, includes), ingredients


def _read(shelf: Shelf, key: str, recipe: Recipe) -> _Found | None:
    if stored := shelf.get(key):
        with suppress(*MALFORMED):
            sections = Sections(key, stored)
            ingredients = ingredients_in(sections)
            if (includes := unchanged_includes(recipe, ingredients)) is not None:
                return Loaded(blueprint_in(sections), includes), ingredients
    return None


def _compile(recipe: Recipe) -> _Found:
    from analyzer.datalog.compiler import compile_text

    includes: list[Included] = []
    include_path = recipe.include_path._replace(notify=includes.append)
    program = compile_text(
        recipe.text, recipe.name, recipe.path, include_path, recipe.macros, recipe.legacy, recipe.word_size
    )
    if recipe.is_tuned:
        from analyzer.datalog.lower.magic import with_magic_sets
        from analyzer.engine.tuning import tuned

        magic = recipe.magic or listed(dict(program.pragmas).get("magic-transform", ""))
        program = tuned(with_magic_sets(program, magic))
    return Loaded(blueprint_of(program), includes), ingredients_of(includes, recipe.path)
