"""Points-to sets as SARIF: a note on each variable, with its objects as related places."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, partial

from analyzer.check.findings import Finding, Outcome, RelatedPlace
from analyzer.check.fingerprints import digest
from analyzer.check.pack import Rule
from analyzer.check.proofs import Narrator
from analyzer.project.analysis import Analysis
from analyzer.project.excerpts import Place, SourceFiles
from analyzer.proof.steps import Fact
from analyzer.proof.wording import Sentence
from analyzer.report import variables
from analyzer.report.causes import Cause, empty_causes
from analyzer.report.points_to import Question, display_order
from analyzer.report.sarif import MAX_RESULTS, SarifLog
from analyzer.report.variables import Object, Variable, object_of, select_variables, targets_of
from analyzer.text import counted

MAX_NAMED_OBJECTS = 20
RULE = Rule(
    "points-to/variable",
    "The objects that a variable may refer to",
    "This is information, not a fault. Each related place is where one of the objects is made.",
    level="note",
)


def points_to_sarif(analysis: Analysis, question: Question, warn: Callable[[str], None]) -> Iterator[str]:
    analysis.evaluate(*variables.RELATIONS, *(["temporary"] if question.with_temporaries else []))
    chosen = select_variables(analysis, question.globs, question.with_temporaries)
    sources, narrator = SourceFiles.of(analysis), Narrator(analysis)
    lookup = cache(partial(object_of, analysis))
    causes = empty_causes(analysis, chosen[:MAX_RESULTS], question.with_temporaries)
    seen: Counter[tuple[str, str]] = Counter()
    facts: dict[str, list[Fact]] = {}

    def note(variable: Variable) -> Finding:
        targets = targets_of(analysis, variable)
        objects = sorted(map(lookup, targets), key=display_order)
        named = objects[:MAX_NAMED_OBJECTS]
        seen[variable.file, variable.name] += 1
        fingerprint = f"{digest(f'{variable.file} {variable.name}')}:{seen[variable.file, variable.name]}"
        facts[fingerprint] = [Fact("points_to", (targets[each.id], each.id)) for each in named] if question.why else []
        related = [RelatedPlace(sources.place(each.file, each.line), _words(each)) for each in named if each.file]
        return Finding(
            RULE,
            _place(variable, analysis, sources),
            _message(variable, objects, causes.get(variable)),
            related=related,
            fingerprint=fingerprint,
        )

    def stories(finding: Finding) -> Iterator[list[Sentence]]:
        return (narrator.explain(fact).steps() for fact in facts[finding.fingerprint])

    def pieces() -> Iterator[str]:
        outcome = Outcome([RULE], list(map(note, chosen[:MAX_RESULTS])), analysis.inventory, sources)
        log = SarifLog(outcome, stories if question.why else None, total=len(chosen))
        yield from log.pieces()
        for cut in log.cuts:
            warn(cut)

    return pieces()


def _place(variable: Variable, analysis: Analysis, sources: SourceFiles) -> Place:
    """The name where it first stands on its line, or else the whole line."""
    file = variable.file or min(analysis.inventory.modules)
    name = re.escape(re.split("[.:]", variable.name)[-1].lstrip("@%"))
    if found := re.search(rf"(?<![\w.]){name}\b", sources.line(file, variable.line)):
        return sources.place(file, variable.line, found.start() + 1, variable.line, found.end() + 1)
    return sources.place(file, variable.line)


def _message(variable: Variable, objects: list[Object], cause: Cause | None) -> str:
    if not objects:
        return f"{variable.name} has no known value" + (f": {cause}" if cause else "")
    kinds = list(dict.fromkeys(map(_words, objects[:MAX_NAMED_OBJECTS])))
    rest = (
        f", and {counted(len(objects) - MAX_NAMED_OBJECTS, 'more object')}" if len(objects) > MAX_NAMED_OBJECTS else ""
    )
    return f"{variable.name} may point to: {', '.join(kinds)}{rest}"


def _words(each: Object) -> str:
    return f"{each.kind} {each.type}"
