"""Lists, describes, starts and tests rule packs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from analyzer.check.catalogue import Catalogue, installed_names, vocabulary, vocabulary_names
from analyzer.check.checking import load_catalogue
from analyzer.check.pack import Pack, Rule, identifier, with_kinds
from analyzer.check.selection import Choice, Selectors, selected_ids
from analyzer.check.settings import find_settings
from analyzer.errors import AnalyzerError
from analyzer.progress import Deadline, ShowProgress, share, show_nothing
from analyzer.report.packs import DrawRules, listing, pack_description, rule_description
from analyzer.report.style import Style, as_lines


class Shelf:
    """The packs that a check of the working directory would have."""

    def __init__(self, packs: Sequence[str], config: Path | None, no_config: bool) -> None:
        self._project = find_settings([Path()], config, no_config)
        self._catalogue = load_catalogue(self._project, packs)

    @property
    def rules(self) -> Sequence[Rule]:
        return self._catalogue.rules

    def selected(self) -> set[str]:
        return selected_ids(self.rules, self._project.choice, Choice())

    def listing_json(self) -> Iterator[str]:
        from analyzer.report.findings import rule_json
        from analyzer.report.json_stream import json_report

        selected = self.selected()
        return json_report([], {"rules": ({**rule_json(rule), "selected": rule.id in selected} for rule in self.rules)})

    def listing_text(self, style: Style, draw: DrawRules | None = None) -> Iterator[str]:
        unused = [name for name in installed_names() if not self._catalogue.has_installed(name)]
        return as_lines(listing(list(self._catalogue.packs.values()), unused, self.selected(), style, draw))

    def description(self, name: str, style: Style) -> str:
        """Of a pack, its file or folder, a rule, or a language's vocabulary."""
        catalogue, boundary = self._catalogue, self._project.boundary
        rules = [rule for rule in catalogue.rules if name in (rule.id, rule.family)]
        families = {rule.family for rule in catalogue.rules}
        if name in vocabulary_names():
            parts = [_described(vocabulary(name), [], boundary, style)]
        elif rules and identifier(name) not in catalogue.packs:
            parts = [rule_description(rule, style) for rule in rules]
        else:
            if "/" in name and name.partition("/")[0] in families and not Path(name).exists():
                Selectors([name], "packs show").matches(catalogue.rules)
            parts = [_described(pack, catalogue.with_used([pack]), boundary, style) for pack in catalogue.add(name)]
        return "\n".join("".join(as_lines(part)) for part in parts)


def start_pack(folder: Path) -> list[Path]:
    """Gives the files that it wrote."""
    from analyzer.check.scaffold import scaffold

    return scaffold(folder)


class Trial(NamedTuple):
    """One sample. `found` has, for each rule under test, how often it was found where it was expected."""

    sample: Path
    problems: list[str]
    found: Counter[str]


def try_samples(
    pack: str, samples: Sequence[Path], deadline: Deadline, show_progress: ShowProgress = show_nothing
) -> Iterator[Trial]:
    """By default, those of the folder `samples` beside the pack."""
    from analyzer.check.samples import run_sample, sample_projects, tested_rules

    unseen = dict.fromkeys((rule.id for rule in tested_rules(pack)), 0)
    folders = samples or [Catalogue().add(pack)[0].path.parent / "samples"]
    projects = [project for folder in folders for project in sample_projects(folder)]
    if not projects:
        raise AnalyzerError(f"no samples in {', '.join(map(str, folders))}")
    for done, project in enumerate(projects):
        show_progress("Testing", done, len(projects), share(done, len(projects), "sample"))
        problems, found = run_sample(pack, project, deadline)
        yield Trial(project, problems, Counter({**unseen, **found}))


def _described(pack: Pack, compiled: Sequence[Pack], boundary: Path, style: Style) -> Iterator[str]:
    from analyzer.check.program import SCOPE, compile_alone

    program = compile_alone(pack.language, compiled, boundary)
    prefix = f"{pack.name}." if compiled else ""
    own = f"{SCOPE}.{prefix}"
    relations = {
        name.removeprefix(own): relation for name, relation in program.relations.items() if name.startswith(own)
    }
    return pack_description(with_kinds(pack, pack.rules), relations, prefix, style)
