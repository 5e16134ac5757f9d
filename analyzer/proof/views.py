"""The steps to show and their words. These views show the Datalog; `story` tells a proof in sentences."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath

from analyzer.datalog.core import Rule, Span
from analyzer.proof.steps import Proof, Step
from analyzer.proof.wording import Wording


@dataclass(frozen=True, slots=True)
class View:
    """The steps to show, by their numbers in the proof, and the lines that follow them.

    `sources` gives, for a step that passes a value along, the premises which say where that value came from.
    """

    texts: Mapping[int, str]
    premises: Sequence[Sequence[int]]
    legend: tuple[str, ...] = ()
    sources: Mapping[int, Sequence[int]] = field(default_factory=dict)


def raw_view(proof: Proof) -> View:
    rules = {step.rule.span: step.rule for step in proof.steps if step.rule and step.kind == "rule"}
    places = _short_places([step.rule.span for step in proof.steps if step.rule])
    texts = {number: datalog_line(step, places) for number, step in enumerate(proof.steps)}
    legend = tuple(f"{places[span]}  {_one_line(rules[span])}" for span in sorted(rules))
    return View(texts, proof.premises, legend)


def why_not_view(proof: Proof, wording: Wording) -> View:
    """Every step stays, since a failing atom is what the user has to ask about next; sentences are added to them."""
    places = _short_places([step.rule.span for step in proof.steps if step.rule])
    texts = {}
    for number, step in enumerate(proof.steps):
        sentence = wording.of_fact(step.fact) if step.fact else None
        texts[number] = datalog_line(step, places) + (f"  // {sentence}" if sentence else "")
    return View(texts, proof.premises)


def datalog_line(step: Step, places: Mapping[Span, str]) -> str:
    text = step.text
    place = places[step.rule.span] if step.rule else ""
    match step.kind:
        case "input":
            return _annotated(text, "input", step.note)
        case "written":
            return _annotated(text, "written in the program", step.note)
        case "missing":
            return f"{text} does not hold" + (f": {step.note}" if step.note else "")
        case "attempt" if step.rule:
            return f"{place}  {_one_line(step.rule)}"
        case "holds" | "fails":
            return _annotated(f"{step.kind}: {text}", step.note)
        case "subsumed":
            return _annotated(f"subsumed by {text}", place, step.note)
        case "displaced":
            return _annotated(f"{text} was chosen instead", step.note)
        case "joined":
            return _annotated(f"{text} holds instead", step.note)
        case _:
            return _annotated(text, place, step.note, f"{step.omitted:,} not shown" if step.omitted else "")


def _annotated(text: str, *notes: str) -> str:
    return f"{text}  ({', '.join(filter(None, notes))})" if any(notes) else text


def _one_line(rule: Rule) -> str:
    return " ".join(line.strip() for line in rule.text.splitlines())


def _short_places(spans: Sequence[Span]) -> dict[Span, str]:
    """`name.dl:line` for each rule, with the folder or the column only where two would look alike."""
    distinct = set(spans)
    files_named = Counter(PurePath(file).name for file in {span.file for span in distinct})
    on_line = Counter((span.file, span.line) for span in distinct)
    places = {}
    for span in distinct:
        name = PurePath(span.file).name
        column = f":{span.column}" if on_line[span.file, span.line] > 1 else ""
        places[span] = f"{name if files_named[name] == 1 else span.file}:{span.line}{column}"
    return places
