"""Compiles the source of a `Program`, through the cache."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from analyzer.datalog.includes import Included
from analyzer.embedding.definitions import Definitions, Functions, Source
from analyzer.engine.blueprint import Blueprint, blueprint_of

# In characters. A shorter program is compiled in about the time that it would take to look for it.
_SHORTEST_KEPT = 4096


def compile_program(
    source: Source, functions: Functions, include_dirs: Sequence[Path], *, cache: bool
) -> tuple[Definitions, Blueprint, Functions]:
    """The text is always parsed, since queries are checked against its statements. The later stages are skipped."""
    texts: list[Included] = []
    listening = Definitions(functions, include_dirs, on_text=texts.append)
    listening = listening.plus(listening.read(source, "<program>"))
    # This also reads the declarations that annotations stand for, which makes them part of the key.
    implemented = listening.implementations()
    definitions = replace(listening, on_text=None)

    def compile_() -> Blueprint:
        return blueprint_of(definitions.compile().program)

    if not cache or sum(len(each.text) for each in texts) < _SHORTEST_KEPT:
        return definitions, compile_(), implemented
    from analyzer.workspace.programs import kept_blueprint

    return definitions, kept_blueprint(texts, compile_), implemented
