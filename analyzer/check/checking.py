"""One run of a check: from settings and paths to findings."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.check.catalogue import UNREADABLE_FILE, Catalogue, vocabulary
from analyzer.check.findings import Finding, Outcome
from analyzer.check.fingerprints import with_fingerprints
from analyzer.check.pack import TAINT_PACK, Pack, Rule, with_kinds
from analyzer.check.selection import Choice, selected_ids
from analyzer.check.settings import ProjectSettings
from analyzer.check.suppression import apply_comments, is_ignored_in_file, matches_file
from analyzer.compiled.preamble import Preamble
from analyzer.errors import AnalyzerError
from analyzer.project.analysis import Analysis, analyse
from analyzer.project.excerpts import SourceFiles
from analyzer.project.files.sources import Skipped
from analyzer.project.inventory import Inventory, NothingBuiltError, NothingReadError
from analyzer.project.job import Job, RustOptions, Settings
from analyzer.project.languages import PYTHON, language_of

if TYPE_CHECKING:
    from analyzer.engine.blueprint import Blueprint


@dataclass(frozen=True, slots=True)
class Request:
    """What the command line adds to the project's settings. `is_full` lets proofs go into the background too."""

    job: Job
    settings: Settings
    project: ProjectSettings
    choice: Choice = field(default_factory=Choice)
    packs: Sequence[str] = ()
    options: Sequence[str] = ()
    is_full: bool = False
    warn: Callable[[str], None] = lambda _: None
    with_routes: bool = False
    is_alone: bool = True


def load_catalogue(project: ProjectSettings, packs: Sequence[str]) -> Catalogue:
    catalogue = Catalogue()
    for stored in project.packs:
        if isinstance(stored, Path):
            catalogue.add_path(stored, boundary=None if project.is_trusted else project.boundary)
        else:
            catalogue.add_named(stored, "`packs` in the settings: ")
    for given in packs:
        catalogue.add(given, project.boundary)
    catalogue.add_taint_rules(project.rules, str(project.file))
    return catalogue


@contextmanager
def run_check(request: Request) -> Iterator[Outcome]:
    """Findings can be explained until the block ends."""
    job = request.job
    job = replace(job, rust=job.rust or RustOptions(), selection=request.project.narrowing(job.selection))
    request = replace(request, job=job)
    project, language = request.project, language_of(request.job).name
    catalogue = load_catalogue(project, request.packs)
    rules = _selected_rules(catalogue, request, language)
    ignored_in = {pattern: words.matches(catalogue.rules) for pattern, words in project.per_file_ignores.items()}
    with ExitStack() as stack:
        try:
            outcome = _find(request, catalogue, rules, language, stack)
        except NothingReadError as error:
            if UNREADABLE_FILE.id not in rules or (isinstance(error, NothingBuiltError) and request.is_alone):
                raise
            outcome = Outcome(list(rules.values()), [], error.inventory, SourceFiles(error.inventory))
        inventory, sources = outcome.inventory, outcome.sources
        findings = [*outcome.findings, *_unreadable(inventory, sources, rules, request.warn)]
        applicable = catalogue.rules_for(language)
        findings = apply_comments(findings, inventory, sources, rules, applicable, catalogue.rules, request.warn)
        findings = [each for each in findings if not is_ignored_in_file(each, ignored_in, sources, project.folder)]
        findings.sort(key=lambda finding: (finding.place, finding.rule.id, finding.message))
        notices = [*inventory.notices, *outcome.notices, *_idle_patterns(request, sources)]
        yield replace(outcome, findings=with_fingerprints(findings, sources, project.boundary), notices=notices)


def _idle_patterns(request: Request, sources: SourceFiles) -> Iterator[str]:
    """Only a check of the whole project can tell."""
    project, selection = request.project, request.job.selection
    if request.is_alone and not selection.without and any(path.resolve() == project.folder for path in selection.paths):
        for pattern in project.per_file_ignores:
            if not any(
                matches_file(pattern, sources.path_from(project.folder, file)) for file in sources.inventory.files
            ):
                yield f"`per-file-ignores` has the pattern {pattern}, which matches no file that was read"


def _selected_rules(catalogue: Catalogue, request: Request, language: str) -> dict[str, Rule]:
    """By id, with the levels that the settings give them."""
    ids = selected_ids(catalogue.rules, request.project.choice, request.choice)
    rules = {rule.id: rule for rule in catalogue.rules_for(language) if rule.id in ids}
    if request.choice.select.words and not request.choice.select.matches(catalogue.rules).keys() & rules.keys():
        raise AnalyzerError(f"nothing to check: no rule that --select names is left to run on {language} code")
    if not any(pack.language == language and pack.rules for pack in catalogue.packs.values()):
        raise AnalyzerError(f"nothing to check: no pack has rules for {language} code\n  = help: add one with --pack")
    if not rules:
        raise AnalyzerError("nothing to check: every rule is ignored")
    levels = [
        (id, rank, level)
        for words, level in request.project.levels
        for id, rank in words.matches(catalogue.rules).items()
    ]
    level_of = {id: level for id, _, level in sorted(levels)}
    return {id: rule.at_level(level_of.get(id, rule.level)) for id, rule in sorted(rules.items())}


def _find(
    request: Request, catalogue: Catalogue, rules: Mapping[str, Rule], language: str, stack: ExitStack
) -> Outcome:
    from analyzer.check.evaluation import counts_of_limits, evaluate, scopes_in
    from analyzer.check.names import name_rows
    from analyzer.check.options import given_options, option_names, option_rows
    from analyzer.check.program import SCOPE, background_relations, compile_packs
    from analyzer.check.taint import kind_rows, models_in_rules, with_templates
    from analyzer.project.python.stubs import load_stubs

    project = request.project
    packs = _needed_packs(catalogue, rules, language)
    known = {name: with_kinds(pack, catalogue.rules) for name, pack in catalogue.packs.items()}
    options = given_options(project.options, request.options, known)
    options += models_in_rules(catalogue.packs[TAINT_PACK], catalogue.rules)
    # A pack does less for the rules that are not selected, but another pack may read any of its relations.
    users = [pack for pack in packs if pack.origin != "shipped" and _has_own_relations(pack, rules)]
    used = catalogue.with_used(catalogue.packs[name] for pack in users for name in pack.uses)
    inputs: dict[str, Sequence[tuple[str | int, ...]]] = {
        f"{SCOPE}.check.chosen": [(id,) for id in (*rules, *(rule.id for pack in used for rule in pack.rules))],
        f"{SCOPE}.declared_entry": [(name,) for name in project.entry_points],
        f"{SCOPE}.{TAINT_PACK}.pinned_release": list(project.pinned_releases.items()),
        **kind_rows(catalogue.packs[TAINT_PACK], catalogue.rules),
    }

    def compile_pack(preamble: Preamble) -> Blueprint:
        blueprint = compile_packs(preamble, language, packs, project.boundary, catalogue.shipped_for(language))
        inputs.update(option_rows(options, blueprint.program))
        inputs.update(name_rows(blueprint, option_names(options, blueprint.program)))
        return blueprint

    job = request.job
    if language == PYTHON.name:
        job = replace(job, models=[*project.models, *job.models])
    analysis = stack.enter_context(analyse(job, request.settings, proofs=True, compile_pack=compile_pack))
    for warning in analysis.program.warnings:
        request.warn(warning)
    for relation in inputs.keys() & analysis.program.relations.keys():
        analysis.database.insert(relation, inputs[relation])
    with_packages = any(pack.name == "types" for pack in packs)
    unread_stubs = load_stubs(SCOPE, analysis.job, analysis.inventory, analysis.database, with_packages)
    analysis, unread_templates = with_templates(catalogue.packs[TAINT_PACK], analysis)
    background = background_relations([vocabulary(language), *packs], analysis.program)
    sources = SourceFiles.of(analysis)
    found = evaluate(
        analysis, packs, rules, background, sources, is_full=request.is_full, with_routes=request.with_routes
    )
    findings = [each for each in found if _is_ours(each, analysis)]
    notices = [str(text) for (text,) in analysis.database.rows(f"{SCOPE}.check.notice")] if packs else []
    return Outcome(
        list(rules.values()),
        findings,
        sources.inventory,
        sources,
        [*unread_stubs, *unread_templates, *notices, *counts_of_limits(analysis, packs, rules)],
        databases=[analysis.database],
        scopes=partial(scopes_in, analysis) if packs else tuple,
    )


def _has_own_relations(pack: Pack, selected: Mapping[str, Rule]) -> bool:
    return any(rule.id in selected and not rule.taint for rule in pack.rules)


def _needed_packs(catalogue: Catalogue, rules: Mapping[str, Rule], language: str) -> list[Pack]:
    """Those with a selected rule, what they use, and the user's packs that may add facts to any of these."""
    packs = [pack for pack in catalogue.packs.values() if pack.language == language]
    needed = catalogue.with_used(pack for pack in packs if any(rule.id in rules for rule in pack.rules))
    names = {pack.name for pack in needed}
    extensions = [
        pack
        for pack in packs
        if pack.origin != "shipped"
        and (not pack.rules or any(used.name in names for used in catalogue.with_used([pack])))
    ]
    return catalogue.with_used([*needed, *extensions])


def _is_ours(finding: Finding, analysis: Analysis) -> bool:
    """A finding in a followed package counts only if the project's own code has a part in it."""

    def is_followed(file: str) -> bool:
        module = analysis.inventory.modules.get(file, "")
        return any(f"{module}.".startswith(f"{package}.") for package in analysis.job.selection.follow)

    if not is_followed(finding.place.file):
        return True
    return any(step.file and not is_followed(step.file) for step in finding.steps())


def _unreadable(
    inventory: Inventory, sources: SourceFiles, rules: Mapping[str, Rule], warn: Callable[[str], None]
) -> Iterator[Finding]:
    for skipped in inventory.skipped:
        if rule := rules.get(UNREADABLE_FILE.id):
            place = sources.place(skipped.file, skipped.line or 1)
            subject = "it " if skipped.reason.startswith(("is ", "cannot ")) else ""
            extent = "part of " if skipped.file in inventory.modules or _is_read_template(skipped, inventory) else ""
            yield Finding(rule, place, f"{extent}this file is not checked: {subject}{skipped.reason}")
        else:
            warn(f"skipped {skipped}")


def _is_read_template(skipped: Skipped, inventory: Inventory) -> bool:
    return skipped.file in inventory.templates and skipped.file in inventory.contents
