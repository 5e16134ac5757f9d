"""The magic-set transformation: a relation that is only read with some columns known is derived only for their values.

A relation keeps its name, and holds a part of its facts, so proofs are still of the rules as written. Only values
that facts or the program hold are asked for, never computed ones, so a program that ends still does.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from analyzer.datalog import core
from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Compute, Const, Construct, Rule, Test, Var, all_literals
from analyzer.datalog.lower.requests import (
    Goal,
    asked_relation,
    asking,
    bound_by,
    premature_reads,
    request,
    restratified,
)
from analyzer.datalog.terms import can_run, identifier_casts, terms_of

EVERY_RELATION = "*"
_Columns = tuple[int, ...]


def with_magic_sets(program: core.Program, chosen: Collection[str], goal: Goal | None = None) -> core.Program:
    """For a run that reads only its outputs, and the facts that match `goal`. It adds to `chosen` what is `magic`.

    The caller must still ask for the goal, with `requests_for`.
    """
    restricted = {
        name
        for name, relation in program.relations.items()
        if relation.is_magic or (relation.is_magic is None and (name in chosen or EVERY_RELATION in chosen))
    }
    if not restricted or core.FACT in program.types:
        return program
    return _Transformation(program, restricted, goal).result()


def _relations_in(body: Iterable[BodyLiteral]) -> Iterator[str]:
    return (literal.relation for literal in all_literals(body) if isinstance(literal, Atom))


def _depends_on_order(relation: core.Relation, rules: Sequence[Rule]) -> bool:
    """Whether its facts could change if those that it reads came in other rounds, or were fewer."""
    literals = [literal for rule in rules for literal in all_literals(rule.body)]
    sees_ids = any(isinstance(each, Compute) and each.op in ("ord", "autoinc") for each in literals)
    return not relation.is_plain or sees_ids or any(rule.dominator for rule in rules)


class _Transformation:
    def __init__(self, program: core.Program, restricted: set[str], goal: Goal | None) -> None:
        self._program = program
        self._goal = goal
        self._rules: dict[str, list[Rule]] = defaultdict(list)
        for rule in program.rules:
            self._rules[rule.head.relation].append(rule)
        self._outputs = [each.relation for each in program.directives if each.action != "input"]
        self._restricted = {name for name in restricted if self._rules[name] and name[0] != "%"} - {*self._outputs}
        self._whole: set[str] = set()
        for name, relation in program.relations.items():
            if _depends_on_order(relation, self._rules[name]):
                self._keep_whole(name)
                for each in (relation.widening or ())[1:]:
                    self._keep_whole(str(each))
            if any(len(rule.body) == core.MAX_LITERALS for rule in self._rules[name]):
                self._restricted.discard(name)

    def _keep_whole(self, name: str) -> None:
        """With all that it depends on, so that no request can draw it into another stratum."""
        pending = [name]
        while pending:
            if (name := pending.pop()) not in self._whole:
                self._whole.add(name)
                self._restricted.discard(name)
                pending += (each for rule in self._rules[name] for each in _relations_in(rule.body))

    def result(self) -> core.Program:
        while self._restricted:
            before = len(self._restricted)
            program = self._attempt()
            for _, name in premature_reads(program) if len(self._restricted) == before else ():
                self._keep_whole(
                    name.removeprefix(core.ASKED).rpartition(":")[0] if name.startswith(core.ASKED) else name
                )
            if len(self._restricted) == before:
                return self._program if any(premature_reads(program)) else program
        return self._program

    def _attempt(self) -> core.Program:
        """Its result is of no use if it finds that a restricted relation is needed whole."""
        relations, rules = dict(self._program.relations), list[Rule]()
        pending: list[tuple[str, _Columns]] = [(name, ()) for name in (*self._outputs, *sorted(self._whole))]
        if self._goal:
            name, pattern = self._goal
            pending.append((name, self._adornment(name, [n for n, value in enumerate(pattern) if value is not ...])))
        seen = set()
        while pending:
            if (use := pending.pop()) in seen:
                continue
            seen.add(use)
            name, columns = use
            if columns:
                relations.setdefault((asked := asked_relation(relations[name], columns)).name, asked)
            for rule in self._rules[name]:
                guard = [asking(rule.head, relations[name], columns)] if columns else []
                rules.append(replace(rule, body=(*guard, *rule.body)))
                for atom, known, before in self._uses(rule, rule.body, guard):
                    pending.append((atom.relation, known))
                    rules += request(rule, asking(atom, relations[atom.relation], known), before) if known else ()
        return restratified(self._program, relations, rules)

    def _adornment(self, name: str, known: Sequence[int]) -> _Columns:
        if not known:
            self._restricted.discard(name)
        return tuple(known) if name in self._restricted else ()

    def _uses(
        self, rule: Rule, body: Sequence[BodyLiteral], given: Sequence[BodyLiteral]
    ) -> Iterator[tuple[Atom, _Columns, Sequence[BodyLiteral]]]:
        """Each atom, the columns to ask it for, and what gives their values. The best known atom goes first."""
        before, waiting = list(given), list(body)

        def known(atom: Atom) -> list[int]:
            bound = bound_by(before)
            return [n for n, term in enumerate(atom.args) if isinstance(term, Const) or term in bound]

        def promise(atom: Atom) -> tuple[bool, bool, int]:
            return bool(known(atom)), atom.relation not in self._restricted, len(known(atom))

        while True:
            while ready := next((each for each in waiting if _passes_on(each, bound_by(before), rule)), None):
                waiting.remove(ready)
                before.append(ready)
            atom = max(
                (each for each in waiting if isinstance(each, Atom) and not each.negated), key=promise, default=None
            )
            if atom is None:
                break
            yield atom, self._adornment(atom.relation, known(atom)), tuple(before)
            waiting.remove(atom)
            before.append(atom)
        for literal in waiting:
            if isinstance(literal, Atom):
                yield literal, self._adornment(literal.relation, known(literal)), tuple(before)
            elif isinstance(literal, Aggregate):
                yield from self._uses(rule, literal.body, before)


def _passes_on(literal: BodyLiteral, bound: set[Var], rule: Rule) -> bool:
    """Whether it can run, cannot fault, and makes no value from a variable."""
    if isinstance(literal, Test):
        is_safe = not literal.op.endswith("match") and not any(identifier_casts([literal], rule.types))
        return is_safe and can_run(literal, bound)
    is_constant = all(isinstance(term, Const) for term in terms_of(literal)[1:])
    return isinstance(literal, Construct) and (is_constant or literal.target in bound)
