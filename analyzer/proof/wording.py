"""Fills in the sentences that a pack's author wrote above rules and declarations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain
from types import EllipsisType
from typing import NamedTuple

from analyzer.datalog.core import Datum, Program, Relation, Rule
from analyzer.engine.database import Database
from analyzer.proof.steps import Fact, Step, format_value

_SITE = re.compile(r"at \{([\w?]+)\}:\s*")
_PLACEHOLDER = re.compile(r"\{([\w?]+)(?:!(raw|where))?\}")
_PLACE_ASIDE = re.compile(r" \(\{([\w?]+)!where\}\)")
_VOCABULARY = {
    "label": ("symbol", "symbol"),
    "located": ("symbol", "symbol", "number"),
    "unspoken": ("symbol",),
    "unexplained": ("symbol",),
}


class Sentence(NamedTuple):
    """A step in the terms of the analysed code, and the place in that code which it is about."""

    text: str
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        return self.text if self.file is None else f"{self.file}:{self.line}  {self.text}"


class Wording:
    """Shows values through the program's `label`, `located`, `unspoken` and `unexplained`, where it has them."""

    def __init__(self, program: Program, database: Database, reworded: Mapping[Fact, str] | None = None) -> None:
        self._program = program
        self._database = database
        self._reworded = reworded or {}
        self.relations = [
            name
            for name, types in _VOCABULARY.items()
            if name in program.relations and tuple(column.type for column in program.relations[name].columns) == types
        ]

    @cached_property
    def _has_story(self) -> bool:
        """Programs written for Soufflé have `///` comments too, which describe rules but cannot stand for facts."""
        worded: Iterable[Rule | Relation] = chain(self._program.relations.values(), self._program.rules)
        return any(_PLACEHOLDER.search(each.sentence or "") for each in worded)

    def rewording(self, fact: Fact, sentence: str) -> Wording:
        """The same, with another sentence for the rule that derives one fact."""
        return Wording(self._program, self._database, {fact: sentence})

    def unexplained(self) -> frozenset[str]:
        """The relations whose facts a story takes as given."""
        rows = self._database.rows("unexplained") if "unexplained" in self.relations and self._has_story else []
        return frozenset(str(name) for (name,) in rows)

    def of_step(self, step: Step) -> Sentence | None:
        """The sentence of the step's rule, or for a fact that was given, that of its relation."""
        if step.rule and step.rule.sentence and self._has_story:
            values = {**dict.fromkeys(step.rule.types, ...), **step.bindings}
            sentence = (step.fact and self._reworded.get(step.fact)) or step.rule.sentence
            return None if self._is_unspoken(sentence, values) else self.fill(sentence, values)
        if step.fact and step.kind in ("input", "written", "widened"):
            return self.of_fact(step.fact)
        return None

    def of_fact(self, fact: Fact) -> Sentence | None:
        relation = self._program.relations[fact.relation]
        if not relation.sentence or not self._has_story:
            return None
        names = (column.name for column in relation.columns)
        return self.fill(relation.sentence, dict(zip(names, fact.row, strict=True)))

    def _is_unspoken(self, template: str, values: Mapping[str, Datum | EllipsisType]) -> bool:
        site = _SITE.match(template) if "unspoken" in self.relations else None
        entity = site and values.get(site[1])
        return isinstance(entity, str) and self._database.contains("unspoken", (entity,))

    def fill(self, template: str, values: Mapping[str, Datum | EllipsisType]) -> Sentence:
        def show(placeholder: re.Match[str]) -> str:
            name, conversion = placeholder.groups()
            if name not in values:
                return placeholder[0]
            value = values[name]
            if not isinstance(value, str):
                return format_value(value)
            if conversion == "where":
                return ":".join(map(str, self._look_up("located", value))) or "no known place"
            label = () if conversion == "raw" else self._look_up("label", value)
            return str(label[0]) if label else value

        def if_located(aside: re.Match[str]) -> str:
            return aside[0] if aside[1] not in values or self._look_up("located", values[aside[1]]) else ""

        site = _SITE.match(template)
        text = _PLACEHOLDER.sub(show, _PLACE_ASIDE.sub(if_located, template[site.end() :] if site else template))
        match self._look_up("located", values.get(site[1])) if site else ():
            case str(file), int(line):
                return Sentence(text, file, line)
        return Sentence(text)

    def _look_up(self, relation: str, entity: Datum | EllipsisType) -> tuple[Datum, ...]:
        if relation not in self.relations or not isinstance(entity, str):
            return ()
        rows = self._database.rows(relation, (entity, *(... for _ in _VOCABULARY[relation][1:])))
        return rows[0][1:] if rows else ()


def both_ends(steps: Sequence[Sentence], most: int, advice: str) -> list[Sentence]:
    """At most so many steps. A long story keeps its start and its end, and says what it lost."""
    if len(steps) <= most:
        return list(steps)
    head, tail = most // 2, (most - 1) // 2
    return [*steps[:head], Sentence(f"… {len(steps) - head - tail:,} more steps; {advice}"), *steps[-tail:]]
