"""Explains why a fact does not hold: how far each rule gets, or what removed the fact or took its place."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from functools import cache
from typing import Literal

from analyzer.datalog.core import OFFERED, SHARES, Aggregate, Atom, BodyLiteral, Compute, Const, Program, Rule, Var
from analyzer.engine.database import Database
from analyzer.proof.bodies import (
    answerable,
    column_values,
    inverses,
    is_ready,
    match_head,
    name_wildcards,
    variables,
)
from analyzer.proof.conditions import is_self_evident
from analyzer.proof.notation import as_written, fact_of, format_instance, value_of
from analyzer.proof.search import FEW, Search
from analyzer.proof.steps import Bindings, Fact, Step, format_value
from analyzer.proof.subsumption import Subsumptions
from analyzer.proof.widening import summary_of
from analyzer.text import counted


def why_not(fact: Fact, program: Program, database: Database) -> Step:
    """A `missing` step whose premises are the reasons, with the rules that get furthest first."""
    inquiry = _Inquiry(program, database)
    heads = (fact.relation, OFFERED + fact.relation)
    # The rules that only pass on what was offered, or add it up, say nothing.
    rules = [
        rule for rule in program.rules if rule.head.relation in heads and not rule.dominator and not _is_intake(rule)
    ]
    attempts = [attempt for rule in rules if (attempt := inquiry.attempt(rule, fact))]
    attempts.sort(key=_progress, reverse=True)
    reasons = [*attempts, *inquiry.removal_besides(attempts, fact)]
    note = ""
    if not reasons:
        no_rule = "the head of no rule matches it" if rules else f"`{fact.relation}` has no rules"
        not_given = (
            "the input lacks it or lost it to another fact" if inquiry.may_drop(fact) else "it is not in the input"
        )
        note = f"{not_given}, and {no_rule}"
    if program.relations[fact.relation].is_equivalence and ... not in fact.row:
        note = _joined(inquiry.separate_classes(fact), note)
    return Step("missing", fact.text, fact, premises=tuple(reasons), note=note)


def _is_intake(rule: Rule) -> bool:
    sources = (OFFERED + rule.head.relation, SHARES + rule.head.relation)
    atoms = [literal for literal in rule.body if isinstance(literal, Atom)]
    return len(atoms) == 1 and atoms[0].relation in sources


def _progress(attempt: Step) -> tuple[bool, int]:
    kinds = [premise.kind for premise in attempt.premises if isinstance(premise, Step)]
    return "fails" not in kinds, kinds.count("holds")


class _Inquiry:
    def __init__(self, program: Program, database: Database) -> None:
        self._program = program
        self._database = database
        self._subsumptions = Subsumptions(program, database)

    def attempt(self, rule: Rule, fact: Fact) -> Step | None:
        """Finds the first literal that nothing satisfies along with those before. None if the head cannot match."""
        known = column_values(fact)
        positions = (position for position, value in enumerate(fact.row) if value is not ...)
        head = match_head(rule.head, positions, self._program)
        body = name_wildcards(rule.body, rule.types, self._program)
        types = {**body.types, **head.types}
        unpacking = _unpacking([*head.literals, *body.literals], known.keys())
        rest = [literal for literal in body.literals if literal not in unpacking]
        ordered = [*unpacking, *_in_order_of_asking(rest, set(known).union(*map(variables, unpacking)))]

        @cache
        def prefix(length: int) -> Search:
            return Search(self._database, ordered[:length], types, list(known))

        if not prefix(len(unpacking)).has_solution(known):
            return None
        # Once a prefix has no solution, no longer one has.
        stop = bisect_left(
            range(len(ordered)), True, lo=len(unpacking), key=lambda last: not prefix(last + 1).has_solution(known)
        )
        search = prefix(stop)
        bindings = search.earliest(known) or known
        premises = [
            _verdict("holds", as_written(literal, self._program), bindings)
            for literal in ordered[:stop]
            if literal in body.literals and not is_self_evident(literal)
        ]
        if stop == len(ordered):
            premises += self._removal(Fact(fact.relation, fact_of(rule.head, bindings).row))
        else:
            failed = ordered[stop]
            notes = [self._obstacle(failed, bindings, types), _other_ways(len(search.rows(known, FEW + 1)))]
            premises.append(_verdict("fails", as_written(failed, self._program), bindings, _joined(*notes)))
        return Step("attempt", rule.text, rule=rule, bindings=bindings, premises=tuple(premises))

    def removal_besides(self, attempts: Sequence[Step], fact: Fact) -> list[Step]:
        """What stands in the way of a fact that no rule gives now. It may have come from the input, or held once."""
        if any(_progress(attempt)[0] for attempt in attempts):
            return []
        if not self.may_drop(fact):
            return []
        for row in self._program.relations[fact.relation].facts:
            if all(wanted in (..., value) for wanted, value in zip(fact.row, row, strict=True)):
                written = Fact(fact.relation, row)
                return [Step("written", written.text, written, premises=tuple(self._removal(written)))]
        if ... in fact.row:
            return []
        if self._program.relations[fact.relation].lattice or self._program.relations[fact.relation].widening:
            return list(self._rivals(fact))
        once_held = self._database.round_of(fact.relation, fact.values) is not None
        remark = "it held before that" if once_held else "whether or not the input has it"
        return [replace(step, note=_joined(step.note, remark)) for step in self._rivals(fact)]

    def may_drop(self, fact: Fact) -> bool:
        relation = self._program.relations[fact.relation]
        is_choosy = relation.choice_domains or relation.lattice or relation.widening
        return self._subsumptions.apply_to(fact.relation) or bool(is_choosy)

    def separate_classes(self, fact: Fact) -> str:
        sizes = [len(self._database.rows(fact.relation, (element, ...))) for element in fact.values]
        if 0 in sizes:
            return f"{format_value(fact.row[sizes.index(0)])} is in no class"
        return f"they are in different classes, of {sizes[0]:,} and {counted(sizes[1], 'element')}"

    def _obstacle(self, literal: BodyLiteral, bindings: Bindings, types: dict[str, str]) -> str:
        """What is there instead of what the literal needs."""
        match literal:
            case Atom(negated=True):
                found = self._database.rows(literal.relation, fact_of(literal, bindings).row)
                return f"{Fact(literal.relation, found[0]).text} holds"
            case Compute(op="range"):
                return ""
            case Compute() | Aggregate():
                return self._actual_result(literal, bindings, types)
        return ""

    def _actual_result(self, literal: Compute | Aggregate, bindings: Bindings, types: dict[str, str]) -> str:
        target = literal.target
        result_type = target.type if isinstance(target, Const) else types[target.name]
        free = replace(literal, target=Var("%result"))
        search = Search(self._database, [free], {**types, "%result": result_type}, sorted(set(variables(free)[1:])))
        solution = search.earliest(bindings)
        if solution is None:
            return "it has no rows" if isinstance(literal, Aggregate) else "it has no value"
        return f"it gives {format_value(value_of(free.target, solution))}"

    def _removal(self, fact: Fact) -> list[Step]:
        """Why a fact is missing although it is written in the program, or a rule's whole body holds."""
        if ... not in fact.row and (found := list(self._rivals(fact))):
            return found
        stratum = next(names for names in self._program.strata if fact.relation in names)
        for name in stratum:
            limit = self._program.relations[name].size_limit
            if limit is not None and self._database.size(name) >= limit:
                return [Step("fails", f".limitsize {name}(n={limit})", note="evaluation stopped at this limit")]
        if self._program.relations[fact.relation].storage:
            return [Step("fails", fact.text, fact, note="its storage did not keep it")]
        if self._subsumptions.apply_to(fact.relation):
            return [Step("fails", fact.text, fact, note="it was subsumed by a fact that was subsumed in turn")]
        return [Step("fails", fact.text, fact, note="autoinc() gave the rule another number")]

    def _rivals(self, fact: Fact) -> Iterator[Step]:
        """The facts that hold in its place."""
        if better := self._subsumptions.of(fact):
            yield better
        relation = self._program.relations[fact.relation]
        if lattice := relation.lattice:
            key = tuple(... if position == lattice.column else value for position, value in enumerate(fact.row))
            for row in self._database.rows(fact.relation, key):
                rival = Fact(fact.relation, row)
                yield Step("joined", rival.text, rival, note=f"`{relation.columns[lattice.column].name}` is a lattice")
        if widening := relation.widening:
            for row in self._database.rows(fact.relation, (*fact.row[:-1], ...)):
                rival = Fact(fact.relation, row)
                if self._database.contains(widening.summaries, summary_of(rival, widening, self._program).values):
                    yield Step("joined", rival.text, rival, note="its key had no room for more")
        for domain in relation.choice_domains:
            key = tuple(value if position in domain else ... for position, value in enumerate(fact.row))
            for row in self._database.rows(fact.relation, key):
                rival = Fact(fact.relation, row)
                names = ", ".join(relation.columns[position].name for position in domain)
                yield Step("displaced", rival.text, rival, note=f"choice-domain ({names}) allows one fact")


def _unpacking(literals: Sequence[BodyLiteral], given: Set[str]) -> list[BodyLiteral]:
    """The equations and patterns that the fact alone decides. Where they fail, the rule is about other facts."""
    return answerable([literal for literal in literals if is_self_evident(literal)], given)


def _in_order_of_asking(literals: Sequence[BodyLiteral], given: Set[str]) -> Iterator[BodyLiteral]:
    """The written order, except that an atom waits until it joins something, if need be through inverted arithmetic."""
    bound = set(given)

    def urgency(literal: BodyLiteral) -> int:
        if literal not in literals:
            return 2
        if isinstance(literal, Compute) or is_self_evident(literal):
            return 0
        names = variables(literal)
        return 3 if isinstance(literal, Atom) and names and bound.isdisjoint(names) else 1

    waiting = [*literals, *inverses(literals)]
    while ready := [literal for literal in waiting if is_ready(literal, bound)]:
        literal = min(ready, key=urgency)
        waiting.remove(literal)
        bound.update(variables(literal))
        yield literal


def _verdict(kind: Literal["holds", "fails"], literal: BodyLiteral, bindings: Bindings, note: str = "") -> Step:
    """The step carries the atom as a fact, unless a pattern cannot say the same: `r(x, x)` is not `r(_, _)`."""
    fact = None
    if isinstance(literal, Atom) and not literal.negated:
        unknown = [name for name in variables(literal) if name not in bindings]
        fact = fact_of(literal, bindings) if len(unknown) == len(set(unknown)) else None
    return Step(kind, format_instance(literal, bindings), fact, note=note)


def _joined(*notes: str) -> str:
    return "; ".join(filter(None, notes))


def _other_ways(ways: int) -> str:
    if ways <= 1:
        return ""
    others = f"{FEW} or more other ways" if ways > FEW else counted(ways - 1, "other way")
    return f"likewise for {others} to get this far"
