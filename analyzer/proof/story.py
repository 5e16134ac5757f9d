"""Tells a proof in the sentences of its rules, leaving out the steps that have none."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import count

from analyzer.datalog.core import Atom
from analyzer.proof.conditions import is_self_evident
from analyzer.proof.steps import Proof, Step, causes_first
from analyzer.proof.views import View, datalog_line, raw_view
from analyzer.proof.wording import Sentence, Wording

# What stands in for a hidden step is remembered up to this length; remembering more is quadratic on a long chain.
_REMEMBERED = 16


def story_view(proof: Proof, wording: Wording) -> View:
    """If no step has a sentence there is no story to tell, and the Datalog is shown."""
    sentences = {number: str(told) for number, step in enumerate(proof.steps) if (told := wording.of_step(step))}
    if not sentences:
        return raw_view(proof)
    texts = dict(sentences)
    premises = list(proof.premises)
    carriers = {}
    for number, step in enumerate(proof.steps):
        if number not in sentences and (carrier := _carrier(step)) and (link := premises[number][0]) in sentences:
            # The step speaks with its link's sentence, so that each stage of the value's way nests in the next.
            texts[number] = sentences[link]
            carriers[number] = premises[number][carrier]
            premises[number] = proof.premises[link] + premises[number][1:]
    texts |= _partial_aggregates(proof, set(texts))
    if 0 in texts and proof.steps[0].kind == "rule":
        # The conclusion takes two lines: what holds, and then the sentence of its rule.
        second = len(premises)
        texts[second] = texts[0]
        premises.append(premises[0])
        premises[0] = (second,)
        if 0 in carriers:
            carriers[second] = carriers.pop(0)
    texts[0] = _headline(proof.steps[0], wording)
    spliced = _splice(texts, premises)
    sources = {number: _nearest_shown([carrier], texts, spliced) for number, carrier in carriers.items()}
    return View(texts, _without_repeats(texts, spliced), sources=sources)


def flat_story(proof: Proof, wording: Wording) -> list[Sentence]:
    """Each sentence once, after those that it rests on, and following a value from its origin."""
    premises = [
        (own[carrier], *own) if (carrier := _carrier(step)) else own
        for step, own in zip(proof.steps, proof.premises, strict=True)
    ]
    sentences = (wording.of_step(proof.steps[number]) for number in causes_first(premises))
    return list(dict.fromkeys(filter(None, sentences)))


def _headline(conclusion: Step, wording: Wording) -> str:
    sentence = wording.of_fact(conclusion.fact) if conclusion.fact else None
    if sentence is None:
        return conclusion.text
    return sentence.text if sentence.file is None else f"{sentence.text} ({sentence.file}:{sentence.line})"


def _carrier(step: Step) -> int | None:
    """In a rule like `holds(to, x) :- flow(to, from), holds(from, x)`, the position of the premise that has the `x`."""
    if step.kind != "rule" or step.rule is None or not step.rule.head.args:
        return None
    value = step.rule.head.args[-1]
    match [literal for literal in step.rule.body if not is_self_evident(literal)]:
        case [Atom() as link, *others] if value not in link.args:
            for position, other in enumerate(others, 1):
                if isinstance(other, Atom) and not other.negated and other.args[-1:] == (value,):
                    return position
    return None


def _partial_aggregates(proof: Proof, told: set[int]) -> dict[int, str]:
    """Where a story goes into only some rows of an aggregate, the aggregate is shown to say so."""
    texts = {}
    for number in causes_first(proof.premises):
        if not told.isdisjoint(proof.premises[number]):
            told.add(number)
            if proof.steps[number].omitted:
                texts[number] = datalog_line(proof.steps[number], {})
    return texts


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


def _without_repeats(texts: Mapping[int, str], premises: Sequence[Sequence[int]]) -> list[Sequence[int]]:
    """Drops a premise that only repeats a sentence told since its step began. It is still below that step."""
    kept: dict[int, list[int]] = {0: []}
    last_told: dict[str, int] = {}
    clock = count(1)
    path = [(0, 0, iter(premises[0]))]
    while path:
        number, began, remaining = path[-1]
        premise = next(remaining, None)
        if premise is None:
            path.pop()
            continue
        is_news = bool(premises[premise]) and premise not in kept
        if is_news or last_told.get(texts[premise], -1) < began:
            now = last_told[texts[premise]] = next(clock)
            kept[number].append(premise)
            if is_news:
                kept[premise] = []
                path.append((premise, now, iter(premises[premise])))
    return [kept.get(number, ()) for number in range(len(premises))]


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
