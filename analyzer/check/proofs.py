"""Words findings and proves them. A proof is made only when a report asks for it."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from analyzer.datalog.core import Datum
from analyzer.project.analysis import Analysis
from analyzer.proof.explain import MAX_AGGREGATE_ROWS
from analyzer.proof.export import proof_json
from analyzer.proof.prover import Prover
from analyzer.proof.steps import Fact, Proof
from analyzer.proof.story import flat_story, story_view
from analyzer.proof.views import View, raw_view
from analyzer.proof.wording import Sentence, Wording


@dataclass(frozen=True, slots=True)
class Explanation:
    _proof: Proof
    _wording: Wording

    def steps(self) -> list[Sentence]:
        """The story from its first cause to the finding. A pack's own data is no step on the way."""
        given = {self._wording.of_step(step) for step in self._proof.steps if step.kind in ("written", "input")}
        return [step for step in flat_story(self._proof, self._wording) if step.file or step not in given]

    def tree(self, *, raw: bool = False) -> View:
        return raw_view(self._proof) if raw else story_view(self._proof, self._wording)

    def json(self) -> dict[str, Any]:
        return proof_json(self._proof, self._wording)


class Narrator:
    """The facts of the `background` relations are taken as given."""

    def __init__(self, analysis: Analysis, background: Container[str] = ()) -> None:
        self._analysis = analysis
        self._background = background
        self._wording = Wording(analysis.program, analysis.database)

    def fill(self, sentence: str, values: Mapping[str, Datum]) -> str:
        return self._wording.fill(sentence, values).text

    def explain(self, fact: Fact, last_step: str = "") -> Explanation:
        """`last_step` replaces the sentence of the rule that derives the fact."""
        self._analysis.job.deadline.remaining("proving findings")
        wording = self._wording.rewording(fact, last_step) if last_step else self._wording
        return Explanation(self._prover.prove(fact, MAX_AGGREGATE_ROWS), wording)

    @cached_property
    def _prover(self) -> Prover:
        return Prover(self._analysis.program, self._analysis.database, self._background)
