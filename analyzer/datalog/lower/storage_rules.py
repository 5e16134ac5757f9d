"""Rules for the relations that hold other facts than their rules derive: lattices, and those with storage.

What the rules and the input offer to such a relation is kept in a plain one, its intake, from which a generated rule
fills it. So a proof can always go back from what is stored to what was offered.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from analyzer.datalog import core
from analyzer.datalog.core import (
    GENERATORS,
    Aggregate,
    Atom,
    BodyLiteral,
    Column,
    Compute,
    Construct,
    Relation,
    Rule,
    Term,
    Var,
)
from analyzer.graphs import strongly_connected

_SOURCE, _TOTAL = Var("%source"), Var("%total")


def with_storage_rules(program: core.Program) -> core.Program:
    relations, types = dict(program.relations), dict(program.types)
    rules = list(program.rules)
    for name, relation in program.relations.items():
        # A least or greatest value is one that a rule gave.
        if not relation.storage and (not relation.lattice or relation.lattice.join in ("min", "max")):
            continue
        intake = core.OFFERED + name
        relations[intake] = Relation(
            intake, relation.columns, relation.span, relation.facts, sentence=relation.sentence
        )
        relations[name] = replace(relation, facts=(), intake=intake)
        own = [rule for rule in rules if rule.head.relation == name]
        rules = [rule for rule in rules if rule.head.relation != name]
        if relation.lattice and relation.lattice.join == "sum":
            summation = _Summation(relation, relation.lattice.column, program)
            rules += summation.rules([*own, intake_rule(relation)])
            relations[name] = replace(relations[name], lattice=core.Lattice(relation.lattice.column, "latest"))
            relations[summation.shares.name] = summation.shares
            types[summation.shares.name] = core.SumType(summation.branches)
            continue
        rules += [replace(rule, head=Atom(intake, rule.head.args)) for rule in own]
        rules.append(intake_rule(relation))
        if relation.storage == "trrel":
            rules.append(_transitive_rule(relation))
    return replace(program, relations=relations, rules=tuple(rules), types=types, strata=strata_of(relations, rules))


def _variables(relation: Relation) -> tuple[Var, ...]:
    return tuple(Var(column.name) for column in relation.columns)


def _generated(relation: Relation, head: Atom, body: Sequence[BodyLiteral], text: str, **types: str) -> Rule:
    return Rule(head, tuple(body), {**dict(relation.columns), **types}, relation.span, text)


def intake_rule(relation: Relation) -> Rule:
    offered = Atom(core.OFFERED + relation.name, _variables(relation))
    return _generated(relation, Atom(relation.name, offered.args), [offered], f"{relation.name} takes what is offered")


def _transitive_rule(relation: Relation) -> Rule:
    """One offered step at a time, so that the work grows with the steps and not with the square of the closure."""
    *key, first, last = _variables(relation)
    via = Var("%via")
    body = [Atom(core.OFFERED + relation.name, (*key, first, via)), Atom(relation.name, (*key, via, last))]
    text = f"{relation.name} is transitive"
    return _generated(
        relation, Atom(relation.name, _variables(relation)), body, text, **{via.name: relation.columns[-1].type}
    )


class _Summation:
    """Each solution of a rule's body is a source of one share of the sum. When the lattice values that the solution
    reads change, its share is replaced, so they are no part of the source.
    """

    def __init__(self, relation: Relation, column: int, program: core.Program) -> None:
        self._relation = relation
        self._column = column
        self._program = program
        name = core.SHARES + relation.name
        columns = (*relation.columns, Column(_SOURCE.name, name))
        self.shares = Relation(name, columns, relation.span, lattice=core.Lattice(column, "latest"))
        self.branches: dict[str, tuple[Column, ...]] = {}

    def rules(self, written: Sequence[Rule]) -> list[Rule]:
        columns = _variables(self._relation)
        share = Atom(self.shares.name, (*columns, None))
        value, kind = columns[self._column], self._relation.columns[self._column].type
        key = tuple(each for each in columns if each is not value)
        total = Aggregate(_TOTAL, "sum", next(each for each in core.KINDS if each == kind), value, (share,), key)
        changed = Atom(self.shares.name, tuple(None if each is value else each for each in share.args))
        head = Atom(self._relation.name, tuple(_TOTAL if each is value else each for each in columns))
        summing = _generated(self._relation, head, [changed, total], f"{head.relation} is a sum", **{_TOTAL.name: kind})
        return [*map(self._sharing, written), summing]

    def _sharing(self, rule: Rule) -> Rule:
        types = {**rule.types, _SOURCE.name: self.shares.name}
        body = [self._with_named_wildcards(literal, types) for literal in rule.body]
        source = tuple(
            dict.fromkeys(term for each in body for term in self._source_terms(each) if isinstance(term, Var))
        )
        branch = f"rule{len(self.branches)}"
        self.branches[branch] = tuple(Column(variable.name, types[variable.name]) for variable in source)
        body.append(Construct(_SOURCE, self.shares.name, branch, source))
        return replace(rule, head=Atom(self.shares.name, (*rule.head.args, _SOURCE)), body=tuple(body), types=types)

    def _relation_of(self, atom: Atom) -> Relation:
        return self._program.relations[core.written_name(atom.relation)]

    def _with_named_wildcards(self, literal: BodyLiteral, types: dict[str, str]) -> BodyLiteral:
        if not isinstance(literal, Atom) or literal.negated:
            return literal
        args = []
        for arg, column in zip(literal.args, self._relation_of(literal).columns, strict=True):
            if arg is None:
                arg = Var(f"%any{len(types)}")
                types[arg.name] = column.type
            args.append(arg)
        return Atom(literal.relation, tuple(args))

    def _source_terms(self, literal: BodyLiteral) -> Iterator[Term | None]:
        if isinstance(literal, Atom) and not literal.negated:
            lattice = None if literal.relation.startswith(core.OFFERED) else self._relation_of(literal).lattice
            yield from (arg for column, arg in enumerate(literal.args) if not lattice or column != lattice.column)
        elif isinstance(literal, Compute) and literal.op in GENERATORS:
            yield literal.target


def strata_of(relations: dict[str, Relation], rules: Sequence[Rule]) -> tuple[tuple[str, ...], ...]:
    graph: dict[str, list[str]] = {name: [] for name in relations}
    for name, relation in relations.items():
        if relation.key_limit:
            graph[relation.key_limit.overflow].append(name)
        if relation.widening:
            graph[name] += (relation.widening.summaries, relation.widening.covered)
            graph[relation.widening.covered].append(name)
    for rule in rules:
        graph[rule.head.relation] += (atom.relation for atom in core.all_literals(rule.body) if isinstance(atom, Atom))
    return tuple(strongly_connected(graph))
