"""Gathers the facts of every function of some crates into one set of tables."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from contextlib import ExitStack, suppress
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
from analyzer.project.files.builds import MANIFEST_NAME
from analyzer.project.files.selection import is_excluded, shown_name
from analyzer.project.files.sources import Skipped, read_source
from analyzer.project.inventory import Inventory, NothingBuiltError, NothingReadError, ProjectFacts
from analyzer.project.job import Job
from analyzer.project.rust.crates import Crate, Crates
from analyzer.project.rust.files import function_folders
from analyzer.project.rust.rustc import FACTS_FOLDER, MIR_FOLDER, Compilations
from analyzer.project.rust.staleness import stale_folders
from analyzer.text import printable, some_of

MAX_FACTS_SIZE = 2**31
MAX_ERRORS = 5
MAX_TEXT_LENGTH = 60
_DUMP = re.compile(r"[^.]*\.(.*)\.-+\.nll\.0\.mir")
_NESTED = re.compile(r"\{(?:closure|constant|synthetic)\b")


class RustExtraction:
    """rustc starts at once. The caller may do other work before it calls `finish`."""

    def __init__(self, job: Job, stack: ExitStack) -> None:
        self._selection = selection = job.selection
        self._tables: defaultdict[str, list[bytes]] = defaultdict(list)
        self._skipped: list[Skipped] = []
        self._files: dict[str, Path] = {}
        self._contents: dict[str, bytes] = {}
        self._ids = 0
        self._source = cache(self._read_source)
        self._dumps = cache(_dumps_in)
        self._folders: dict[Path, None] = {}
        sources = []
        for path in selection.paths:
            if not os.path.exists(path):
                raise AnalyzerError(f"{path}: no such file or directory")
            is_source = not path.is_dir() or os.path.isfile(path / MANIFEST_NAME)
            folders = [] if is_source else function_folders(Path(os.path.normpath(path.absolute())))
            sources += [path] * (not folders)
            self._folders |= dict.fromkeys(each for each in folders if not is_excluded(each, selection))
        scratch = Path(stack.enter_context(TemporaryDirectory(prefix="analyzer-")))
        crates = Crates(job, sources, scratch)
        self._notices = crates.notices
        if sources and not crates.ordered and not selection.excludes:
            raise AnalyzerError(f"{sources[0]}: no src/lib.rs or src/main.rs here; name the root file of a crate")
        used = {each for crate in crates.ordered for each in crate.externs.values()}
        for crate in crates.ordered:
            crate.is_wanted = crate.is_wanted and self._is_readable(crate.root)
        needed = [crate for crate in crates.ordered if crate.is_wanted or crate in used]
        self._compilations = Compilations(needed, scratch, job.jobs, stack, makes_ir=False)

    def finish(self, deadline: Deadline, show_progress: ShowProgress) -> ProjectFacts:
        failures = []
        for crate, compiled in self._compilations.finish(deadline, show_progress):
            if not crate.is_wanted:
                continue
            if fatal := [each for each in compiled.errors if each.kind == "fatal"]:
                failures.append(self._fail(crate, *compiled.failure(crate, fatal)))
                continue
            for error in (each for each in compiled.errors if each.kind == "passed on"):
                self._pass_on(error, crate.root)
            self._read_functions(function_folders(compiled.folder / FACTS_FOLDER), crate.root, deadline, show_progress)
        self._read_functions(self._current(sorted(self._folders)), None, deadline, show_progress)
        skipped = sorted(self._skipped, key=lambda each: each.file)
        read = sorted(self._files.keys() - {each.file for each in skipped})
        lines = sum(content.count(b"\n") for content in self._contents.values())
        inventory = Inventory(
            dict.fromkeys(read, ""), lines, skipped, self._files, self._contents, notices=self._notices
        )
        if not read and not skipped:
            cause = self._notices[-1] if self._notices else "--exclude leaves out everything that was named"
            raise AnalyzerError(f"nothing to check: {cause}")
        if not read:
            raise NothingBuiltError(inventory, failures[0]) if failures else NothingReadError(inventory)
        return ProjectFacts(dict(self._tables), inventory)

    def _fail(self, crate: Crate, errors: list[str], advice: str) -> str:
        """Returns the longer message, for when no other crate can be checked either."""
        root = shown_name(crate.root)
        self._skipped.append(Skipped(root, f"cannot be compiled: {errors[0]}; {advice}"))
        lines = [f"{root}: rustc cannot compile this crate, so its borrows cannot be checked", *errors[:MAX_ERRORS]]
        lines += [f"and {len(errors) - MAX_ERRORS} more"] * (len(errors) > MAX_ERRORS)
        return "\n  ".join([*lines, f"= help: {advice}"])

    def _is_readable(self, root: Path) -> bool:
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

    def _current(self, folders: list[Path]) -> list[Path]:
        dumps = dict.fromkeys(folders, "")
        for folder in folders:
            if dump := self._dumps(folder.parent.parent / MIR_FOLDER).get(folder.name):
                with suppress(FactsError):
                    dumps[folder] = "".join(decoded(self._read(dump, None)).partition("let mut _0: ")[1:])[:4096]
        stale = dict(stale_folders(dumps))
        for folder, verdict in stale.items():
            if verdict == "moved":
                reason = "is older than its source, in which the function has moved; write the facts again"
                self._skipped.append(Skipped(shown_name(folder), reason))
        if left_over := [_function_name(folder) for folder in stale if stale[folder] == "left over"]:
            self._notices.append(f"left out facts of an earlier version of the source: {some_of(left_over)}")
        return [folder for folder in folders if folder not in stale]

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
        name = _function_name(folder)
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


def _function_name(folder: Path) -> str:
    return printable(folder.name.replace("-", "::"), full=True)


def _dumps_in(folder: Path) -> dict[str, Path]:
    """By the name of the function's folder of facts."""
    try:
        names = sorted(os.listdir(folder))
    except OSError:
        return {}
    return {match[1]: folder / name for name in names if (match := _DUMP.fullmatch(name))}


def _encoded(rows: list[str]) -> bytes:
    return "\n".join([*rows, ""]).encode(errors="replace")
