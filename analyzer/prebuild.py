"""Compiles the shipped packs into the package. setup.py runs it, and so does `python -m analyzer.prebuild`."""

from __future__ import annotations

from dataclasses import replace

from analyzer.check.catalogue import Catalogue
from analyzer.check.program import compile_packs
from analyzer.compiled.shelf import BUILT, Shelf
from analyzer.home import PACKAGE_FOLDER
from analyzer.project.analysis import compile_with_summary, compile_with_types
from analyzer.project.job import ANALYSES
from analyzer.project.languages import LANGUAGES, PYTHON, RUST


def prebuild(shelf: Shelf = BUILT) -> None:
    """Every program that a command runs without a pack of the user's. Those that are up to date are left alone."""
    catalogue = Catalogue()
    for language in LANGUAGES.values():
        shipped = catalogue.shipped_for(language.name)
        for analysis in ANALYSES:
            if analysis == "strong-update" and "--analysis strong-update" not in language.options:
                continue
            preamble = replace(language.preamble(analysis), shelf=shelf)
            compile_packs(preamble, language.name, shipped, PACKAGE_FOLDER, shipped)
            if language is not RUST:
                compile_with_summary(preamble)
            if language is PYTHON:
                compile_with_types(preamble)
    shelf.drop_unused()


if __name__ == "__main__":
    prebuild()
