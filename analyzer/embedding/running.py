"""`analyze run`, from Python."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping, Sequence
from typing import Literal

from analyzer.embedding.definitions import FilePath, as_paths
from analyzer.embedding.store import check_limits
from analyzer.errors import AnalyzerError
from analyzer.workspace.programs import Run, run_program


def run_file(
    path: FilePath,
    *,
    fact_dir: FilePath | None = None,
    output_dir: FilePath | None = None,
    include_dirs: Sequence[FilePath] = (),
    macros: Mapping[str, str] | None = None,
    libraries: Sequence[FilePath] = (),
    word_size: Literal[32, 64] = 32,
    cache: bool = True,
    threads: int | None = None,
    max_memory: int | None = None,
    timeout: float | None = None,
) -> str:
    """Runs a Datalog file and obeys its `.input` and `.output`. Gives what `analyze run` would print."""
    check_limits(threads, max_memory, timeout)
    if word_size not in (32, 64):
        raise AnalyzerError(f"word_size must be 32 or 64, not {word_size!r}")
    folders = {key: each for key, each in (("fact-dir", fact_dir), ("output-dir", output_dir)) if each is not None}
    program, *places = as_paths([path, *folders.values()])
    # A Path named `-` is a folder, and the text "-" prints.
    texts = [
        each if each == "-" else os.path.join(".", place) for each, place in zip(folders.values(), places, strict=True)
    ]
    run = Run(
        program,
        list(zip(folders, texts, strict=True)),
        include_dirs=as_paths(include_dirs),
        macros={name: str(value) for name, value in (macros or {}).items()},
        libraries=as_paths(libraries),
        word_size=word_size,
        cache=cache,
        threads=threads,
        max_memory=max_memory,
        timeout=timeout,
    )
    doubts: list[str] = []
    with run_program(run, doubts.append) as done:
        printed = b"".join(done.printed(for_terminal=False))
    for doubt in doubts:
        warnings.warn(doubt, stacklevel=2)
    return printed.decode(errors="surrogateescape")
