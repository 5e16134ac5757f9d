"""Answers "why?" and "why not?" about the facts of an evaluated program, in each output format."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from types import EllipsisType
from typing import Any

from analyzer.datalog.core import Datum, Program
from analyzer.engine.database import Database
from analyzer.errors import AnalyzerError
from analyzer.proof.export import proof_json, step_json, views_dot
from analyzer.proof.prover import Prover
from analyzer.proof.steps import Fact, Proof, Step, lineage, unfold
from analyzer.proof.story import flat_story, story_view
from analyzer.proof.tree import draw_tree
from analyzer.proof.views import View, raw_view, why_not_view
from analyzer.proof.why_not import why_not
from analyzer.proof.wording import Sentence, Wording
from analyzer.text import counted, printable

FORMATS = ("text", "json", "dot")
MAX_MATCHES = 10
MAX_AGGREGATE_ROWS = 10


@dataclass(frozen=True, slots=True)
class Options:
    format: str = "text"
    why_not: bool = False
    lineage: bool = False
    raw: bool = False
    full: bool = False

    def __post_init__(self) -> None:
        if self.format not in FORMATS:
            raise AnalyzerError(f"a proof cannot be written as {self.format}; the formats are {', '.join(FORMATS)}")
        if self.why_not and self.lineage:
            raise AnalyzerError("--lineage cannot be used with --why-not: a fact that does not hold uses no input")


class Explainer:
    """Explains the facts of a database that was made with `proofs=True`, evaluating what it needs."""

    def __init__(self, program: Program, database: Database) -> None:
        self._program = program
        self._database = database
        self._provers: dict[frozenset[str], Prover] = {}
        self._wording = Wording(program, database)
        self._evaluated: set[str] = set()

    def report(
        self,
        relation: str,
        pattern: Sequence[Datum | EllipsisType],
        options: Options,
        skipped: Sequence[object] = (),
    ) -> str:
        """The whole output of a command that asks about a fact, or about the facts that match `...`."""
        with self._asking_about(relation):
            question = Fact(relation, tuple(pattern))
            rows = self._database.rows(relation, question.row)
            is_complete = options.full or options.lineage
            is_story = options.format != "json" and not (options.raw or is_complete)
            shown = rows if is_complete else rows[:MAX_MATCHES]
            proofs = [self._prove(relation, row, is_complete, is_story) for row in shown] or [
                self._refute(question, options)
            ]
            if options.format == "json":
                return self._json_report(proofs, len(rows), options, skipped) + "\n"
            if options.format == "dot":
                return views_dot([self._view(proof, options) for proof in proofs]) + "\n"
            if options.lineage:
                return "".join(self._lineage_line(step, options) + "\n" for step in lineage(proofs))
            parts = [draw_tree(self._view(proof, options), full=options.full) for proof in proofs]
            if rows and options.why_not:
                parts.insert(0, f"{printable(question.text, full=False)} does hold:")
            if len(shown) < len(rows):
                parts.append(f"… and {counted(len(rows) - len(shown), 'more matching fact')}; --full explains them all")
            return "\n\n".join(parts) + "\n"

    def text(self, relation: str, row: Sequence[Datum], *, raw: bool = False, full: bool = False) -> str:
        with self._asking_about(relation):
            return draw_tree(
                self._view(self._proof_of(relation, row, full, is_story=not (raw or full)), Options(raw=raw)), full=full
            )

    def json(self, relation: str, row: Sequence[Datum], *, full: bool = False) -> dict[str, Any]:
        with self._asking_about(relation):
            return proof_json(self._proof_of(relation, row, full, is_story=False), self._wording)

    def story(self, relation: str, row: Sequence[Datum]) -> list[Sentence]:
        with self._asking_about(relation):
            return flat_story(self._proof_of(relation, row, is_complete=False, is_story=True), self._wording)

    @contextmanager
    def _asking_about(self, relation: str) -> Iterator[None]:
        if relation not in self._evaluated:
            self._database.run([relation, *self._wording.relations])
            self._evaluated.add(relation)
        try:
            yield
        except RecursionError:
            raise AnalyzerError(f"cannot explain `{relation}`: its proof has a value that nests too deeply") from None

    def _proof_of(self, relation: str, row: Sequence[Datum], is_complete: bool, *, is_story: bool) -> Proof:
        if not self._database.contains(relation, row):
            raise AnalyzerError(f"{printable(Fact(relation, tuple(row)).text, full=False)} does not hold")
        return self._prove(relation, row, is_complete, is_story)

    def _prove(self, relation: str, row: Sequence[Datum], is_complete: bool, is_story: bool) -> Proof:
        background = self._wording.unexplained() - {relation} if is_story else frozenset()
        if background not in self._provers:
            self._provers[background] = Prover(self._program, self._database, background)
        return self._provers[background].prove(Fact(relation, tuple(row)), None if is_complete else MAX_AGGREGATE_ROWS)

    def _refute(self, question: Fact, options: Options) -> Proof:
        if not options.why_not:
            raise AnalyzerError(
                f"{printable(question.text, full=False)} does not hold\n"
                "  = help: --why-not shows how far each rule gets towards it"
            )
        return unfold(why_not(question, self._program, self._database), lambda fact: Step("holds", fact.text, fact))

    def _view(self, proof: Proof, options: Options) -> View:
        if options.lineage:
            inputs = [step.text for step in lineage([proof]) if step is not proof.steps[0]]
            premises = [range(1, len(inputs) + 1), *(() for _ in inputs)]
            return View(dict(enumerate([proof.steps[0].text, *inputs])), premises)
        if options.raw:
            return raw_view(proof)
        return (why_not_view if proof.steps[0].kind == "missing" else story_view)(proof, self._wording)

    def _lineage_line(self, step: Step, options: Options) -> str:
        sentence = None if options.raw else self._wording.of_step(step)
        return printable(f"{step.text}.  // {sentence}" if sentence else f"{step.text}.", full=True)

    def _json_report(self, proofs: Sequence[Proof], matches: int, options: Options, skipped: Sequence[object]) -> str:
        report: dict[str, object] = {"schema": 1, "skipped": list(skipped), "matches": matches}
        if options.lineage:
            report["lineage"] = [step_json(step, self._wording) for step in lineage(proofs)]
        else:
            report["proofs"] = [proof_json(proof, self._wording) for proof in proofs]
        return json.dumps(report)
