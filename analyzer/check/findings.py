"""What a check finds."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from analyzer.check.pack import LEVELS, Rule

if TYPE_CHECKING:
    from analyzer.check.proofs import Explanation
    from analyzer.engine.database import Database
    from analyzer.project.excerpts import Place, SourceFiles
    from analyzer.project.inventory import Inventory
    from analyzer.proof.wording import Sentence


class Suppression(NamedTuple):
    kind: Literal["comment", "baseline"]
    reason: str = ""


class RelatedPlace(NamedTuple):
    place: Place
    message: str


@dataclass(frozen=True, slots=True)
class Finding:
    """`scope` is the function or class around it, less the module. `explain` needs the analysis to be open."""

    rule: Rule
    place: Place
    message: str
    scope: str = ""
    related: Sequence[RelatedPlace] = ()
    explain: Callable[[], Explanation] | None = None
    fingerprint: str = ""
    suppression: Suppression | None = None

    def steps(self) -> list[Sentence]:
        return self.explain().steps() if self.explain else []

    @property
    def severity(self) -> int:
        return LEVELS.index(self.rule.level)


@dataclass(frozen=True, slots=True)
class Outcome:
    """`findings` are in order of place, and include the suppressed ones. `notices` say what limits the result."""

    rules: Sequence[Rule]
    findings: Sequence[Finding]
    inventory: Inventory
    sources: SourceFiles
    notices: Sequence[str] = ()
    has_baseline: bool = False
    # What the proofs read. There is none if no file could be read.
    database: Database | None = None

    @property
    def active(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.suppression]

    def fails(self, threshold: str) -> bool:
        return threshold in LEVELS and any(finding.severity >= LEVELS.index(threshold) for finding in self.active)
