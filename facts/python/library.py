"""Finding the files that model libraries. Importing this does not import libcst."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

MODEL_SUFFIX = ".pymodel"
MODEL_FORMAT = 1


def model_files(extra: Iterable[Path] = ()) -> list[Path]:
    """The shipped models, then those that `extra` names. Several files may describe one module."""
    places = [Path(__file__).parent / "models", *extra]
    return [
        file for place in places for file in (sorted(place.glob(f"*{MODEL_SUFFIX}")) if place.is_dir() else [place])
    ]


def model_module(file: Path) -> str:
    return file.name.removesuffix(MODEL_SUFFIX)
