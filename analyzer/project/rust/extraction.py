"""Gathers the facts of every function of some crates into one set of tables."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from contextlib import ExitStack
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory

from analyzer.errors import AnalyzerError
from analyzer.facts.rust.diagnostics import Diagnostic
from analyzer.facts.rust.mir import mir_rows
from analyzer.facts.rust.nll_facts import RELATIONS, decoded, table_of
from analyzer.facts.rust.tables import FactsError, Span
from analyzer.progress import Deadline, ShowProgress, share
from analyzer.project.files import walk
from analyzer.project.files.selection import Selection, is_excluded, shown_name
from analyzer.project.files.sources import Skipped, read_source
from analyzer.project.inventory import Inventory, NothingReadError, ProjectFacts
from analyzer.project.job import RustOptions
from analyzer.project.rust.files import Crate, crates_at, function_folders
from analyzer.project.rust.rustc import FACTS_FOLDER, MIR_FOLDER, Compilation
from analyzer.text import printable

MAX_FACTS_SIZE = 2**31
MAX_TEXT_LENGTH = 60
_DUMP = re.compile(r"[^.]*\.(.*)\.-+\.nll\.0\.mir")
_NESTED = re.compile(r"\{(?:closure|constant|synthetic)\b")


class RustExtraction:
    """The first rustc starts at once. The caller may do other work before it calls `finish`."""

    def __init__(self, selection: Selection, options: RustOptions, stack: ExitStack) -> None:
        self._selection = selection
        self._stack = stack
        self._tables: defaultdict[str, list[bytes]] = defaultdict(list)
        self._skipped: list[Skipped] = []
        self._files: dict[str, Path] = {}
        self._contents: dict[str, bytes] = {}
        self._ids = 0
        self._source = cache(self._read_source)
        self._dumps = cache(_dumps_in)
        crates: dict[Path, Crate] = {}
        self._folders: dict[Path, None] = {}
        for path in selection.paths:
            if not os.path.exists(path):
                raise AnalyzerError(f"{path}: no such file or directory")
            found = crates_at(path, options)
            folders = [] if found else function_folders(Path(os.path.normpath(path.absolute())))
            if not found and not folders:
                raise AnalyzerError(f"{path}: no src/lib.rs or src/main.rs here; name the root file of a crate")
            crates |= {crate.root: crate for crate in found if self._is_readable(crate.root)}
            self._folders |= dict.fromkeys(each for each in folders if not is_excluded(each, selection))
        self._crates = sorted(crates.values(), key=lambda crate: crate.root)
        self._started = [self._start(crate) for crate in self._crates[:1]]

    def finish(self, deadline: Deadline, show_progress: ShowProgress) -> ProjectFacts:
        for crate in self._crates:
            show_progress("Running rustc")
            compilation, scratch = self._started.pop() if self._started else self._start(crate)
            for error in compilation.finish(deadline):
                self._pass_on(error, crate.root)
            self._read_functions(function_folders(scratch / FACTS_FOLDER), crate.root, deadline, show_progress)
        self._read_functions(sorted(self._folders), None, deadline, show_progress)
        skipped = sorted(self._skipped, key=lambda each: each.file)
        read = sorted(self._files.keys() - {each.file for each in skipped})
        lines = sum(content.count(b"\n") for content in self._contents.values())
        inventory = Inventory(dict.fromkeys(read, ""), lines, skipped, self._files, self._contents)
        if not read and not skipped:
            raise AnalyzerError("nothing to check: --exclude leaves out everything that was named")
        if not read:
            raise NothingReadError(inventory)
        return ProjectFacts(dict(self._tables), inventory)

    def _start(self, crate: Crate) -> tuple[Compilation, Path]:
        scratch = Path(self._stack.enter_context(TemporaryDirectory(prefix="analyzer-")))
        compilation = Compilation(crate, scratch)
        self._stack.callback(compilation.stop)
        return compilation, scratch

    def _is_readable(self, root: Path) -> bool:
        if is_excluded(root, self._selection):
            return False
        if self._source(root):
            return True
        name = shown_name(root)
        content = read_source(root, name) if self._is_inside(root) else None
        self._skipped.append(content if isinstance(content, Skipped) else Skipped(name, walk.LEADS_OUTSIDE))
        return False

    def _is_inside(self, path: Path) -> bool:
        boundary = self._selection.confine_to
        return not boundary or Path(os.path.realpath(path)).is_relative_to(boundary)

    def _read_functions(
        self, folders: list[Path], root: Path | None, deadline: Deadline, show_progress: ShowProgress
    ) -> None:
        for done, folder in enumerate(folders):
            deadline.remaining("reading rustc's facts")
            show_progress("Reading facts", done, len(folders), share(done, len(folders), "function"))
            self._ids += 1
            tables = self._tables_of(folder, str(self._ids), root)
            if isinstance(tables, Skipped):
                self._skipped.append(Skipped(shown_name(root), f"cannot be checked: {tables}") if root else tables)
                continue
            for relation, table in tables.items():
                self._tables[relation].append(table)

    def _tables_of(self, folder: Path, function: str, root: Path | None) -> dict[str, bytes] | Skipped:
        """rustc puts the dumps beside the folder of facts, and names sources from the folder that holds both."""
        tables = {}
        home = folder.parent.parent
        path = folder
        try:
            for relation in RELATIONS:
                path = folder / f"{relation}.facts"
                tables[relation] = table_of(relation, self._read(path, root), function)
            if dump := self._dumps(home / MIR_FOLDER).get(folder.name):
                path = dump
                rows = mir_rows(decoded(self._read(dump, root)), function, cache(partial(self._locate, home)))
                tables |= {relation: _encoded(each) for relation, each in rows.items()}
        except FactsError as error:
            return Skipped(shown_name(path), error.reason, error.line)
        stand_in = root or folder / "cfg_edge.facts"
        if not tables.get("span"):
            self._files[shown_name(stand_in)] = stand_in
        name = printable(folder.name.replace("-", "::"), full=True)
        tables["body"] = _encoded([f"{function}\t{name}\t{shown_name(stand_in)}"])
        tables["nested_body"] = _encoded([function] if _NESTED.search(name) else [])
        return tables

    def _read(self, path: Path, root: Path | None) -> bytes:
        if root is None and not self._is_inside(path):
            raise FactsError(walk.LEADS_OUTSIDE)
        try:
            if not os.path.isfile(path):
                raise FactsError("is missing; a current rustc writes one for every function")
            if path.stat().st_size > MAX_FACTS_SIZE:
                raise FactsError(f"is larger than the limit of {MAX_FACTS_SIZE // 2**30} GiB")
            return path.read_bytes()
        except OSError as error:
            raise FactsError(f"cannot be read: {os.strerror(error.errno or 0).lower()}") from None

    def _pass_on(self, error: Diagnostic, root: Path) -> None:
        self._ids += 1
        places = (self._locate(root.parent, span) for span in error.spans)
        span, _ = next(filter(None, places), (Span(shown_name(root), 1, 0, 0, 0), ""))
        self._tables["compiler_error"].append(_encoded([f"{self._ids}\t{printable(error.text, full=True)}"]))
        self._tables["span"].append(_encoded(["\t".join(map(str, (self._ids, *span)))]))

    def _locate(self, home: Path, span: Span) -> tuple[Span, str] | None:
        if not (source := self._source(span.file, home)) or not 0 < span.line <= len(source[1]):
            return None
        line = source[1][span.line - 1]
        is_whole = span.end_line == span.line and span.end_column - span.column <= MAX_TEXT_LENGTH
        end = span.end_column - 1 if is_whole else span.column + MAX_TEXT_LENGTH
        text = " ".join(line[span.column - 1 : end].split()) + " …" * (not is_whole)
        return span._replace(file=source[0]), printable(text, full=True) or "…"

    def _read_source(self, file: str | Path, home: Path = Path()) -> tuple[str, list[str]] | None:
        """The shown name and the lines of one of the project's files."""
        path = Path(os.path.normpath(home / file)) if "\0" not in str(file) else home
        if path.suffix != ".rs" or "rustlib" in path.parts or not self._is_inside(path):
            return None
        name = shown_name(path)
        if isinstance(content := read_source(path, name), Skipped):
            return None
        self._files[name], self._contents[name] = path, content
        return name, decoded(content).split("\n")


def _dumps_in(folder: Path) -> dict[str, Path]:
    """By the name of the function's folder of facts."""
    try:
        names = sorted(os.listdir(folder))
    except OSError:
        return {}
    return {match[1]: folder / name for name in names if (match := _DUMP.fullmatch(name))}


def _encoded(rows: list[str]) -> bytes:
    return "\n".join([*rows, ""]).encode(errors="replace")
