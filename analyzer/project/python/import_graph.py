"""Which files may import which, from a quick look at their import statements. In doubt, an import counts."""

from __future__ import annotations

import re
import sys
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path

from analyzer.graphs import reachable
from analyzer.project.files.sources import NOTEBOOK_SUFFIX, read_code
from analyzer.project.python.import_hints import import_hints
from analyzer.project.python.roots import is_package

_NAMES_IN_BRACKETS = re.compile(rb"import\s*\((?:[\w\s,]++|#.*+)*+\)")
_BREAK = re.compile(rb"(?:\s++|#.*+)++")


class ImportGraph:
    def __init__(self, files: Collection[Path]) -> None:
        self._files = files
        self._by_name: dict[tuple[str, ...], list[Path]] = defaultdict(list)
        is_inner = cache(is_package)
        for file in (each for each in files if each.suffix != NOTEBOOK_SUFFIX):
            module = file.parent if file.name == "__init__.py" else file.with_suffix("")
            # Any folder that is no package may be an import root.
            for root in module.parents:
                if not is_inner(root):
                    self._by_name[module.parts[len(root.parts) :]].append(file)
            self._by_name[module.parts].append(file)
        self.imports = cache(self._imports)

    def imported_by(self, files: Iterable[Path]) -> set[Path]:
        """Directly or not, and the files themselves."""
        return reachable(files, self.imports)

    def importing(self, files: Iterable[Path]) -> set[Path]:
        """Directly or not, and the files themselves."""
        importers: dict[Path, list[Path]] = defaultdict(list)
        for file in self._files:
            for imported in self.imports(file):
                importers[imported].append(file)
        return reachable(files, importers.__getitem__)

    def _imports(self, file: Path) -> set[Path]:
        content = read_code(file)
        if not isinstance(content, bytes):
            return set()
        found: set[Path] = set()
        for hint in import_hints(_NAMES_IN_BRACKETS.sub(lambda names: _BREAK.sub(b" ", names[0]), content)):
            if hint.level or hint.parts[0] not in sys.stdlib_module_names:
                start = file.parts[: -hint.level] if hint.level else ()
                for length in range(len(hint.parts) + 1):
                    found.update(self._by_name.get((*start, *hint.parts[:length]), ()))
        return found
