"""Proofs for other programs to read: JSON and DOT. Neither is folded."""

from __future__ import annotations

import math
from collections.abc import Sequence
from types import EllipsisType
from typing import Any

from analyzer.datalog.core import Branch, Datum, Span, written_name
from analyzer.proof.escaping import dot_string
from analyzer.proof.notation import is_generated
from analyzer.proof.steps import Proof, Step, causes_first
from analyzer.proof.views import View
from analyzer.proof.wording import Wording


def proof_json(proof: Proof, wording: Wording) -> dict[str, Any]:
    """Steps refer to each other, and to rules, by position: nesting them would repeat shared parts."""
    rule_numbers: dict[Span, int] = {}
    rules: list[dict[str, Any]] = []
    steps = []
    for step, premises in zip(proof.steps, proof.premises, strict=True):
        entry = step_json(step, wording)
        if rule := step.rule:
            if rule.span not in rule_numbers:
                rule_numbers[rule.span] = len(rules)
                rules.append({"text": rule.text, "file": rule.span.file, "line": rule.span.line})
            entry["rule"] = rule_numbers[rule.span]
            named = sorted(name for name in step.bindings if not is_generated(name))
            entry["bindings"] = {name: _value_json(step.bindings[name]) for name in named}
        steps.append({**entry, "premises": list(premises)})
    return {"fact": proof.steps[0].text, "holds": proof.steps[0].kind != "missing", "steps": steps, "rules": rules}


def step_json(step: Step, wording: Wording) -> dict[str, Any]:
    entry: dict[str, Any] = {"kind": step.kind, "text": step.text}
    if step.fact:
        entry |= {"relation": written_name(step.fact.relation), "row": list(map(_value_json, step.fact.written_row))}
    if step.note:
        entry["note"] = step.note
    if step.omitted:
        entry["omitted"] = step.omitted
    if sentence := wording.of_step(step):
        entry["sentence"] = sentence.text
        if sentence.file is not None:
            entry |= {"file": sentence.file, "line": sentence.line}
    return entry


def _value_json(value: Datum | EllipsisType) -> object:
    match value:
        case EllipsisType():
            return {"any": True}
        case Branch():
            return {"branch": value.name, "fields": [_value_json(field) for field in value.fields]}
        case tuple():
            return [_value_json(field) for field in value]
        case float() if not math.isfinite(value):
            return str(value)
        case str() | int() | float() | None:
            return value
        case _:
            return repr(value)


def views_dot(views: Sequence[View]) -> str:
    """One graph, with an arrow from each premise up to the step that uses it."""
    lines = ["digraph proof {", "  rankdir=BT;", "  node [shape=box];"]
    for index, view in enumerate(views):
        for number in causes_first(view.premises):
            style = ", style=bold" if number == 0 else ""
            lines.append(f"  p{index}s{number} [label={dot_string(view.texts[number])}{style}];")
            lines += (f"  p{index}s{each} -> p{index}s{number};" for each in dict.fromkeys(view.premises[number]))
    return "\n".join([*lines, "}"])
