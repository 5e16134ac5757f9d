"""Makes a library that has borrow errors compile, so that the crates which use it can still be checked.

rustc writes no metadata for such a library. But it does not check borrows in code that cannot be reached, so a copy in
which each function starts with an endless loop has the same interface and no errors.
"""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

_COMMENT_OR_TEXT = rb"""//[^\n]*|/\*.*?\*/|r(?P<hashes>#+)".*?"(?P=hashes)|"(?:[^"\\]|\\.)*"|'\\?"'"""
# The compiler may have to evaluate a `const fn`.
_CONSTANT = rb'\bconst\s+(?:unsafe\s+)?(?:extern\s+"\w+"\s+)?fn\b'
_HEADER = rb"(?P<header>\bfn\s+[\w$#](?://[^\n]*+|\[[^\]{]*+\]|[^{;])*+\{)"
_PIECE = re.compile(b"|".join([_COMMENT_OR_TEXT, _CONSTANT, _HEADER]), re.S)


def hollow_copy(folder: Path, files: Iterable[Path], copy: Path) -> None:
    """The other files of the package are links to the originals."""
    shutil.copytree(folder, copy, copy_function=os.symlink, ignore=_built_or_hidden, ignore_dangling_symlinks=True)
    for file in (each for each in files if each.is_relative_to(folder)):
        twin = copy / file.relative_to(folder)
        if twin.is_symlink():
            twin.unlink()
            twin.write_bytes(
                _PIECE.sub(lambda found: found[0] + b" loop {};" * bool(found["header"]), file.read_bytes())
            )


def _built_or_hidden(folder: str, names: list[str]) -> list[str]:
    """And links to folders, which may loop."""
    paths = {name: os.path.join(folder, name) for name in names}
    return [
        name
        for name, path in paths.items()
        if os.path.isdir(path) and (name[0] == "." or os.path.islink(path) or os.path.exists(f"{path}/CACHEDIR.TAG"))
    ]
