"""Where an include leads, and a record of where each one led."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple


class Included(NamedTuple):
    """A file in `folder` asked for `name`, and got the file at `path`."""

    folder: Path
    name: str
    path: Path
    text: str


class IncludePath(NamedTuple):
    """Where includes are looked for, after the folder of the including file. Text with no file is in `start`.

    A file that `allows` refuses is not opened. `notify` hears of each include that is obeyed.
    """

    folders: Sequence[Path] = ()
    start: Path = Path()
    allows: Callable[[Path], bool] = lambda _: True
    notify: Callable[[Included], None] = lambda _: None

    def find(self, folder: Path, name: str) -> Path | None:
        candidates = (each / name for each in (folder, *self.folders))
        return next((path for path in candidates if os.path.isfile(path) and self.allows(path)), None)


class RealPaths:
    """`os.path.realpath` for many files in few folders. It takes the folders to stay as they were when first seen."""

    def __init__(self) -> None:
        self._folders: dict[str, str] = {}

    def __call__(self, path: Path) -> str:
        folder, name = os.path.split(path)
        if name in ("", "..") or os.path.islink(path):
            return os.path.realpath(path)
        if folder not in self._folders:
            self._folders[folder] = os.path.realpath(folder)
        return os.path.join(self._folders[folder], name)
