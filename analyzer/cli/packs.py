"""`analyze packs`."""

from __future__ import annotations

import shlex
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from analyzer.check.catalogue import Catalogue, installed_names, vocabulary, vocabulary_names
from analyzer.check.checking import load_catalogue
from analyzer.check.pack import Pack, identifier
from analyzer.check.selection import Choice, Selectors, selected_ids
from analyzer.check.settings import find_settings
from analyzer.cli.check import EXIT_FINDINGS
from analyzer.cli.options import config_options, pack_option, timeout_option
from analyzer.cli.project_options import PATH, format_option
from analyzer.cli.reporting import style_for, write_verdict
from analyzer.errors import AnalyzerError
from analyzer.files import write_text
from analyzer.report.packs import listing, pack_description, rule_description
from analyzer.report.style import as_lines, inert
from analyzer.text import counted


@click.group("packs")
def packs() -> None:
    """List, describe, start and test rule packs."""


@packs.command("list")
@pack_option
@config_options
@format_option("text", "json")
def list_packs(packs: Sequence[str], config: Path | None, no_config: bool, format_: str) -> None:
    """List the packs and their rules, and whether a check of this folder runs each."""
    project = find_settings([Path()], config, no_config)
    catalogue = load_catalogue(project, packs)
    selected = selected_ids(catalogue.rules, project.choice, Choice())
    if format_ == "json":
        from analyzer.report.findings import rule_json
        from analyzer.report.json_stream import json_report

        rules = ({**rule_json(rule), "selected": rule.id in selected} for rule in catalogue.rules)
        write_text(None, json_report([], {"rules": rules}))
        return
    unused = [name for name in installed_names() if not catalogue.has_installed(name)]
    write_text(None, as_lines(listing(list(catalogue.packs.values()), unused, selected, style_for(None))))


@packs.command()
@click.argument("name")
@pack_option
@config_options
def show(name: str, packs: Sequence[str], config: Path | None, no_config: bool) -> None:
    """Describe a pack's rules, options and relations.

    NAME is a pack, its file or folder, a rule id, or a language, such as `python`, for the vocabulary.
    """
    project = find_settings([Path()], config, no_config)
    catalogue = load_catalogue(project, packs)
    rules = {rule.id: rule for rule in catalogue.rules if name in (rule.id, rule.family)}
    families = {rule.family for rule in catalogue.rules}
    if name in vocabulary_names():
        parts = [_described(vocabulary(name), [], project.boundary)]
    elif rules and identifier(name) not in catalogue.packs:
        parts = [rule_description(rule, style_for(None)) for rule in rules.values()]
    else:
        if "/" in name and name.partition("/")[0] in families and not Path(name).exists():
            Selectors([name], "packs show").matches(catalogue.rules)
        parts = [_described(pack, catalogue.with_used([pack]), project.boundary) for pack in catalogue.add(name)]
    write_text(None, ["\n".join("".join(as_lines(part)) for part in parts)])


@packs.command()
@click.argument("folder", metavar="NAME", type=PATH)
def new(folder: Path) -> None:
    """Start a pack: the folder NAME, with a working rule and a sample."""
    from analyzer.check.scaffold import scaffold

    lines = [f"wrote {path}" for path in scaffold(folder)]
    word = shlex.quote(str(folder))
    lines += ["", f"Test it:  analyze packs test {word}", f"Use it:   analyze check . --pack {word}"]
    write_text(None, as_lines(map(inert, lines)))


@packs.command()
@click.argument("pack")
@click.argument("samples", nargs=-1, type=PATH)
@timeout_option
def test(pack: str, samples: Sequence[Path], timeout: float | None) -> None:
    """Run a pack on samples whose `# finding: RULE` comments say what it must find.

    In a folder of SAMPLES, each file and each subfolder is a project of its own. By default, the folder is `samples`,
    beside the pack.
    """
    from analyzer.check.samples import run_sample, sample_projects, tested_rules
    from analyzer.progress import Deadline

    rules, deadline = tested_rules(pack), Deadline(timeout)
    folders = samples or [Catalogue().add(pack)[0].path.parent / "samples"]
    projects = [project for folder in folders for project in sample_projects(folder)]
    if not projects:
        raise AnalyzerError(f"no samples in {', '.join(map(str, folders))}")
    failed, found = 0, Counter[str]()
    for project in projects:
        problems, matched = run_sample(pack, project, deadline)
        failed += bool(problems)
        found += matched
        lines = [f"{'FAILED' if problems else 'ok':6}  {project}", *(f"        {each}" for each in problems)]
        write_verdict(None, as_lines(map(inert, lines)))
    passed = f"{len(projects) - failed:,} of {counted(len(projects), 'sample')} passed"
    lines = [f"no sample shows {rule.id}" for rule in rules if not found[rule.id] and not failed]
    lines.append(f"{passed}, with {counted(found.total(), 'expected finding')}")
    write_verdict(None, as_lines(lines))
    if failed:
        click.get_current_context().exit(EXIT_FINDINGS)


def _described(pack: Pack, compiled: Sequence[Pack], boundary: Path) -> Iterator[str]:
    from analyzer.check.program import SCOPE, compile_alone

    program = compile_alone(pack.language, compiled, boundary)
    prefix = f"{pack.name}." if compiled else ""
    own = f"{SCOPE}.{prefix}"
    relations = {
        name.removeprefix(own): relation for name, relation in program.relations.items() if name.startswith(own)
    }
    return pack_description(pack, relations, prefix, style_for(None))
