"""Builds IR from the compilation databases that a job names, or that lie in its folders."""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from analyzer.errors import AnalyzerError
from analyzer.progress import share
from analyzer.project.files.builds import C_SUFFIXES, command_for_database, databases_for, listing_of, stands_for_build
from analyzer.project.files.selection import is_excluded, shown_name
from analyzer.project.files.sources import Skipped
from analyzer.project.files.walk import LEADS_OUTSIDE
from analyzer.project.job import Build, Job, Unit
from analyzer.project.llvm.clang import Clang, CompileError, Prepared
from analyzer.project.llvm.compile_commands import Command, read_commands
from analyzer.text import counted, printable, some_of

Item = TypeVar("Item")
Result = TypeVar("Result")


def build_from_databases(job: Job, paths: Sequence[Path], scratch: Path) -> Build:
    """Only the sources under the `paths`, if there are any."""
    build = Build()
    commands = _commands(job, paths, build)
    clang = Clang(job.cache_folder, job.deadline)
    alike: defaultdict[str, list[Prepared]] = defaultdict(list)
    for command, prepared in zip(commands, _in_threads(clang.prepare, commands, "Preprocessing", job), strict=True):
        if isinstance(prepared, CompileError):
            build.skipped.append(Skipped(shown_name(command.source), str(prepared)))
        else:
            alike[prepared.meaning].append(prepared)
    groups = {scratch / f"{number}.bc": group for number, group in enumerate(alike.values())}
    outcomes = _in_threads(lambda output: clang.compile(groups[output][0], output), list(groups), "Compiling", job)
    for (output, group), failure in zip(groups.items(), outcomes, strict=True):
        command = group[0].command
        if failure:
            build.skipped.append(Skipped(shown_name(command.source), str(failure)))
            continue
        name = shown_name(command.source)
        labels = (f" ({label})" for label in (command.target or command.output, len(build.units)) if label)
        name = next(name + label for label in ("", *labels) if name + label not in build.units)
        build.units[name] = Unit(output, command.source, sorted({each.command.target for each in group} - {""}))
    build.skipped[:] = dict.fromkeys(build.skipped)
    build.notices.extend(_notices([each.command for group in alike.values() for each in group], build))
    if clang.store:
        clang.store.prune()
    return build


def _commands(job: Job, paths: Sequence[Path], build: Build) -> list[Command]:
    """A file that several databases compile is taken from the first."""
    selection, named = job.selection, job.ir.compile_commands
    tops = [] if any(map(stands_for_build, paths)) else list(map(_real, paths))
    databases = [named] if named else list(dict.fromkeys(each for path in paths for each in databases_for(path)))
    commands: list[Command] = []
    for database in databases:
        known = {each.source for each in commands}
        unknown = [each for each in read_commands(database) if each.source not in known]
        new = [each for each in unknown if _is_under(each.source, tops) and not is_excluded(each.source, selection)]
        commands += new
        if new and (
            beyond := sorted({shown_name(each.source) for each in unknown if not _is_under(each.source, tops)})
        ):
            build.notices.append(f"not analysed: {counted(len(beyond), 'file')} outside the paths: {some_of(beyond)}")
        build.notices.extend([f"C and C++ are built as {shown_name(database)} says"] * bool(new and not named))
    if others := sorted({shown_name(each.source) for each in commands if not each.is_c_family}):
        build.notices.append(f"not analysed: {counted(len(others), 'file')} in other languages: {some_of(others)}")
    commands = sorted((each for each in commands if each.is_c_family), key=lambda each: each.source)
    if not commands:
        where = f" in {some_of([str(path) for path in paths])}" if paths else ""
        again = paths and command_for_database(paths[0])
        raise AnalyzerError(
            f"nothing to analyse: {shown_name(databases[0].absolute())} compiles no C or C++ file{where} that is not "
            "excluded" + f"\n  = help: if the project has moved, write the database again with `{again}`" * bool(again)
        )
    built = {os.path.realpath(each.source) for each in commands}
    found = {file for top in tops for file in (listing_of(top, selection).others if top.is_dir() else [top])}
    if left := sorted(shown_name(f) for f in found if f.suffix in C_SUFFIXES and os.path.realpath(f) not in built):
        build.notices.append(f"not analysed: {counted(len(left), 'file')} that the build leaves out: {some_of(left)}")
    boundary = None if named else selection.confine_to
    outside = {each.source for each in commands if boundary and not _real(each.source).is_relative_to(boundary)}
    build.skipped.extend(Skipped(shown_name(source), LEADS_OUTSIDE) for source in sorted(outside))
    return [each for each in commands if each.source not in outside]


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _is_under(source: Path, tops: Sequence[Path]) -> bool:
    places = (source, _real(source.parent) / source.name)
    return not tops or any(place.is_relative_to(top) for top in tops for place in places)


def _notices(commands: Sequence[Command], build: Build) -> Iterator[str]:
    if lost := sorted({printable(flag, full=False) for each in commands for flag in each.lost}):
        files = counted(len({each.source for each in commands if each.lost}), "file")
        yield f"{files} compiled without flags that may change the code: {some_of(lost, 12)}"
    ways = Counter(unit.source for unit in build.units.values())
    if several := [shown_name(source) for source, count in ways.items() if count > 1 and source]:
        yield f"analysed in each of their configurations: {some_of(several)}"


def _in_threads(
    work: Callable[[Item], Result], items: Sequence[Item], activity: str, job: Job
) -> list[Result | CompileError]:
    threads = ThreadPoolExecutor(job.jobs)
    results: list[Result | CompileError] = []
    try:
        for done, future in enumerate([threads.submit(work, item) for item in items]):
            job.show_progress(activity, done, len(items), share(done, len(items), "file"))
            try:
                results.append(future.result())
            except CompileError as error:
                results.append(error)
    finally:
        threads.shutdown(cancel_futures=True)
    return results
