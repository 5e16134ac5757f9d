"""What a check finds."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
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
    """`scope` is the function or class around it, less the module. `explain` needs the analysis to be open.

    `route` has each place that its data comes by, with the scope, if a baseline needs them. It is None if they are too
    many. Findings with the same `cause` are mended in one place.
    """

    rule: Rule
    place: Place
    message: str
    scope: str = ""
    related: Sequence[RelatedPlace] = ()
    explain: Callable[[], Explanation] | None = None
    fingerprint: str = ""
    suppression: Suppression | None = None
    route: Mapping[Place, str] | None = field(default_factory=dict)
    cause: str = ""

    def steps(self) -> list[Sentence]:
        return self.explain().steps() if self.explain else []

    @property
    def severity(self) -> int:
        return LEVELS.index(self.rule.level)

    def reaches(self, threshold: str) -> bool:
        return threshold in LEVELS and self.severity >= LEVELS.index(threshold)


@dataclass(frozen=True, slots=True)
class Outcome:
    """`findings` are in order of place, and include the suppressed ones. `notices` say what limits the result."""

    rules: Sequence[Rule]
    findings: Sequence[Finding]
    inventory: Inventory
    sources: SourceFiles
    notices: Sequence[str] = ()
    has_baseline: bool = False
    # What the proofs read: one for each project in which a file could be read.
    databases: Sequence[Database] = ()
    # Gives each function and class, as its file and scope.
    scopes: Callable[[], Iterable[tuple[str, str]]] = tuple
    # The files that were read only for the data that they send to the others.
    context: Collection[str] = ()

    @property
    def active(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.suppression]

    def by_cause(self) -> list[list[Finding]]:
        """The active findings, with those that share a cause together."""
        groups: dict[str | int, list[Finding]] = {}
        for position, finding in enumerate(self.active):
            groups.setdefault(finding.cause or position, []).append(finding)
        return list(groups.values())
