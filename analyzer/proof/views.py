"""Chooses which steps to show, and their words: the story that sentences tell, or the Datalog itself."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import PurePath

from analyzer.datalog.core import Rule, Span
from analyzer.proof.steps import Proof, Step, causes_first
from analyzer.proof.wording import Sentence, Wording

# What stands in for a hidden step is remembered up to this length; remembering more is quadratic on a long chain.
_REMEMBERED = 16


@dataclass(frozen=True, slots=True)
class View:
    """The steps to show, by their numbers in the proof, and the lines that follow them."""

    texts: Mapping[int, str]
    premises: Sequence[Sequence[int]]
    legend: tuple[str, ...] = ()


def story_view(proof: Proof, wording: Wording) -> View:
    """Only the steps that have a sentence. If none has, there is no story to tell and the Datalog is shown."""
    conclusion = proof.steps[0]
    if conclusion.kind == "missing":
        return _why_not_view(proof, wording)
    headline = wording.of_fact(conclusion.fact) if conclusion.fact else None
    texts = {}
    for number, step in enumerate(proof.steps):
        if sentence := wording.of_step(step):
            texts[number] = str(sentence)
        elif step.omitted:
            texts[number] = _datalog_line(step, {})
    if not any(wording.of_step(proof.steps[number]) for number in texts):
        return raw_view(proof)
    premises = list(proof.premises)
    if 0 in texts and conclusion.kind == "rule":
        # The conclusion takes two lines: what holds, and then the sentence of its rule.
        texts[len(premises)] = texts[0]
        premises.append(premises[0])
        premises[0] = (len(premises) - 1,)
    texts[0] = conclusion.text if headline is None else _headline(headline)
    return View(texts, _splice(texts, premises))


def raw_view(proof: Proof) -> View:
    rules = {step.rule.span: step.rule for step in proof.steps if step.rule and step.kind == "rule"}
    places = _short_places([step.rule.span for step in proof.steps if step.rule])
    texts = {number: _datalog_line(step, places) for number, step in enumerate(proof.steps)}
    legend = tuple(f"{places[span]}  {_one_line(rules[span])}" for span in sorted(rules))
    return View(texts, proof.premises, legend)


def _why_not_view(proof: Proof, wording: Wording) -> View:
    """Every step stays, since a failing atom is what the user has to ask about next; sentences are added to them."""
    places = _short_places([step.rule.span for step in proof.steps if step.rule])
    texts = {}
    for number, step in enumerate(proof.steps):
        sentence = wording.of_fact(step.fact) if step.fact else None
        texts[number] = _datalog_line(step, places) + (f"  // {sentence}" if sentence else "")
    return View(texts, proof.premises)


def _headline(sentence: Sentence) -> str:
    return sentence.text if sentence.file is None else f"{sentence.text} ({sentence.file}:{sentence.line})"


def _datalog_line(step: Step, places: Mapping[Span, str]) -> str:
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


def _splice(texts: Mapping[int, str], premises: Sequence[Sequence[int]]) -> list[Sequence[int]]:
    """Puts the premises of each step that has no text in its place."""
    spliced = list(premises)
    for number in causes_first(premises):
        direct = premises[number]
        if all(premise in texts for premise in direct):
            continue
        if number in texts:
            spliced[number] = _nearest_shown(direct, texts, spliced)
        elif sum(len(spliced[premise]) for premise in direct if premise not in texts) <= _REMEMBERED:
            replaced = ([premise] if premise in texts else spliced[premise] for premise in direct)
            spliced[number] = list(dict.fromkeys(each for group in replaced for each in group))
    return spliced


def _nearest_shown(starts: Sequence[int], texts: Mapping[int, str], premises: Sequence[Sequence[int]]) -> list[int]:
    found = []
    seen = set()
    pending = list(reversed(starts))
    while pending:
        number = pending.pop()
        if number in seen:
            continue
        seen.add(number)
        if number in texts:
            found.append(number)
        else:
            pending += reversed(premises[number])
    return found
