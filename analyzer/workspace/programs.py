"""Runs a Datalog file as its directives say: from files of facts to files of results."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from analyzer.compiled.loading import file_recipe, load, load_read
from analyzer.compiled.shelf import shelf_in
from analyzer.datalog.includes import Included
from analyzer.engine.blueprint import Blueprint, blueprint_of
from analyzer.engine.database import Database, LimitError
from analyzer.files import OutputFiles, may_reach_terminal
from analyzer.home import PACKAGE_FOLDER
from analyzer.io.channels import Channel, channels_of
from analyzer.io.inputs import load_inputs
from analyzer.io.messages import Warn
from analyzer.io.outputs import early_writers, prepare_files, printed_outputs, write_files
from analyzer.progress import ShowProgress, show_nothing
from analyzer.project.cache import trusted_cache_folder
from analyzer.workspace.run_settings import Pragmas, settings_of

if TYPE_CHECKING:
    from analyzer.datalog.lower.requests import Goal
    from analyzer.engine.profile import Costs
    from analyzer.proof.explain import Options


@dataclass(frozen=True, slots=True)
class Run:
    """The options of `analyze run`."""

    path: Path
    # Those that the program could set too.
    settings: Pragmas
    include_dirs: Sequence[Path | str] = ()
    macros: Mapping[str, str] = field(default_factory=dict)
    legacy: bool = False
    word_size: int = 32
    # The relations for the magic-set transformation, or `*`.
    magic: Sequence[str] = ()
    cache: bool = True
    libraries: Sequence[Path] = ()
    threads: int | None = None
    max_memory: int | None = None
    timeout: float | None = None
    jit: Literal["auto", "always", "never"] = "auto"
    # The fact to prove, and how.
    proof: tuple[str, Options] | None = None
    proof_file: Path | None = None
    show_costs: Callable[[Costs], None] | None = None
    show_progress: ShowProgress = show_nothing


class Finished(NamedTuple):
    database: Database
    outputs: Sequence[Channel]
    proof: str

    def printed(self, for_terminal: bool) -> Iterator[bytes]:
        """The outputs that have no file."""
        return printed_outputs(self.database, self.outputs, for_terminal)


def kept_blueprint(texts: Sequence[Included], compile_: Callable[[], Blueprint]) -> Blueprint:
    """What `compile_` makes of these texts, from the cache if it is there."""
    shelf = shelf_in(trusted_cache_folder(each.path for each in texts if not each.name))
    return load_read(texts, compile_, shelf) if shelf else compile_()


@contextmanager
def run_program(run: Run, warn: Warn) -> Iterator[Finished]:
    """The files are written before the block starts, so that a reader such as `head` cannot keep them from it."""
    run.show_progress("Compiling rules")
    shelf = shelf_in(trusted_cache_folder([run.path])) if run.cache else None
    recipe = file_recipe(run.path, [*map(Path, run.include_dirs), PACKAGE_FOLDER], run.macros)
    recipe = replace(recipe, legacy=run.legacy, word_size=run.word_size)
    blueprint = load(recipe if run.proof else replace(recipe, is_tuned=True, magic=run.magic), shelf).blueprint
    program = blueprint.program
    fact_folder, output_folder, libraries, warn = settings_of(run.settings, program.pragmas, warn)
    for warning in program.warnings:
        warn(warning)
    for name in sorted({*run.magic} - {*program.relations, "*"}):
        warn(f"-m names `{name}`, which is no stored relation of {run.path}")
    inputs, outputs = channels_of(program, fact_folder, output_folder, warn)
    goal = None
    if run.proof:
        from analyzer.datalog.compiler import parse_fact

        goal = parse_fact(run.proof[0], program)
        # To say what is missing takes all the facts.
        if run.magic and not run.proof[1].why_not:
            from analyzer.datalog.lower.magic import with_magic_sets

            blueprint = blueprint_of(program := with_magic_sets(program, run.magic, goal))
    wanted = [channel.relation.name for channel in outputs] + ([goal[0]] if goal else [])
    if not wanted:
        warn(f"{run.path} has no `.output` or `.printsize`, so it shows nothing")
    with Database(
        blueprint,
        threads=run.threads,
        proofs=bool(goal),
        max_memory=run.max_memory,
        timeout=run.timeout,
        libraries=[*run.libraries, *libraries],
        jit=run.jit,
        code_store=shelf,
        profile=run.show_costs is not None,
    ) as database:
        with _showing_costs(database, run.show_costs), OutputFiles() as files:
            prepare_files(outputs, files)
            load_inputs(database, inputs, wanted, warn, run.show_progress)
            if goal:
                _ask_for(goal, database)
            run.show_progress("Evaluating", detail=database.work_done)
            early = None if goal or run.show_costs else early_writers(database, outputs, files, warn)
            database.run(wanted or None, last_readers=early)
            outputs = [channel for channel in outputs if channel.relation.name not in (early or ())]
            proof = ""
            if goal and run.proof:
                from analyzer.proof.explain import Explainer

                run.show_progress("Proving")
                proof = Explainer(program, database).report(*goal, run.proof[1], [])
            if run.proof_file is not None:
                run.show_progress("" if may_reach_terminal(run.proof_file) else "Writing the proof")
                with files.open(run.proof_file) as file:
                    file.write(proof.encode(errors="backslashreplace"))
            write_files(database, outputs, files, warn, run.show_progress)
        yield Finished(database, outputs, proof)


def _ask_for(goal: Goal, database: Database) -> None:
    from analyzer.datalog.lower.requests import requests_for

    for relation, row in requests_for(database.program, goal):
        database.insert(relation, [row])


@contextmanager
def _showing_costs(database: Database, show_costs: Callable[[Costs], None] | None) -> Iterator[None]:
    """After a limit too, since that is when one looks for the slow rule."""
    if show_costs is None:
        yield
        return
    from analyzer.engine.profile import Costs

    try:
        yield
    except LimitError:
        with suppress(LimitError):
            show_costs(Costs(database))
        raise
    show_costs(Costs(database))
