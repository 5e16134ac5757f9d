"""Stores some columns of a relation as records, in a stand-in that the rules then use.

The relation itself is unpacked from the stand-in, if anything needs that.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import Atom, BodyLiteral, Column, Construct, Relation, Rule, Term, Var
from analyzer.datalog.lower.storage_rules import intake_rule, strata_of
from analyzer.datalog.terms import terms_of


class Group(NamedTuple):
    """Columns of one relation, in the order of the fields of the record type that holds them."""

    columns: tuple[int, ...]
    type: str


Groups = Mapping[str, Sequence[Group]]


def terms_in(atom: Atom, group: Group) -> tuple[Term | None, ...]:
    return tuple(atom.args[column] for column in group.columns)


def _with_groups_last(row: Sequence[object], groups: Sequence[Group]) -> tuple[list[int], list[Group]]:
    """The columns that stay as they are, and then the groups, in the order of their last columns."""
    taken = {column for each in groups for column in each.columns}
    return [n for n in range(len(row)) if n not in taken], sorted(groups, key=lambda each: max(each.columns))


def regrouped(program: core.Program, groups: Groups) -> core.Program:
    relations = dict(program.relations)
    rules = [rule if rule.dominator else _packed_rule(rule, groups) for rule in program.rules]
    for name, own in groups.items():
        relation = relations[name]
        rest, ordered = _with_groups_last(relation.columns, own)
        packed = (Column("+".join(relation.columns[n].name for n in each.columns), each.type) for each in ordered)
        facts = tuple(
            (*(row[n] for n in rest), *(tuple(row[n] for n in each.columns) for each in ordered))
            for row in relation.facts
        )
        columns = (*(relation.columns[n] for n in rest), *packed)
        relations[core.PACKED + name] = replace(
            relation, name=core.PACKED + name, columns=columns, facts=facts, intake=None
        )
        relations[name] = replace(relation, facts=(), is_equivalence=False, storage=None)
        whole = Atom(name, tuple(Var(column.name) for column in relation.columns))
        copying = Rule(whole, (whole,), dict(relation.columns), relation.span, f"{name} is unpacked")
        rules.append(_packed_rule(copying, groups, keeps_head=True))
    # A size needs no unpacking.
    directives = tuple(
        replace(each, relation=core.PACKED + each.relation, options={"name": each.relation, **each.options})
        if each.action == "printsize" and each.relation in groups
        else each
        for each in program.directives
    )
    strata = strata_of(relations, rules)
    return replace(program, relations=relations, rules=tuple(rules), strata=strata, directives=directives)


def _packed_rule(rule: Rule, groups: Groups, *, keeps_head: bool = False) -> Rule:
    """Negations and aggregates go on reading the relation as written, which is unpacked for them."""
    records: dict[object, Construct] = {}

    def record(terms: tuple[Term | None, ...], type_name: str) -> Term | None:
        if not any(terms):
            return None
        identity = (type_name, terms) if all(terms) else len(records)
        return records.setdefault(identity, Construct(Var(f"%group{len(records)}"), type_name, None, terms)).target

    def packed(atom: Atom) -> Atom:
        if atom.relation not in groups or atom.negated:
            return atom
        rest, ordered = _with_groups_last(atom.args, groups[atom.relation])
        args = (*(atom.args[n] for n in rest), *(record(terms_in(atom, each), each.type) for each in ordered))
        return Atom(core.PACKED + atom.relation, args)

    body: list[BodyLiteral] = [packed(literal) if isinstance(literal, Atom) else literal for literal in rule.body]
    head = rule.head if keeps_head else packed(rule.head)
    uses = Counter(term for literal in (head, *body, *records.values()) for term in terms_of(literal))
    body += (
        each
        for each in records.values()
        if not all(term is None or (isinstance(term, Var) and uses[term] == 1) for term in each.fields)
    )
    types = {**rule.types, **{f"%group{n}": each.type for n, each in enumerate(records.values())}}
    return replace(rule, head=head, body=tuple(body), types=types)


def with_keys_inside(program: core.Program) -> core.Program:
    """An `eqrel` or a `trrel_uf` with leading key columns becomes one between records that each hold the key."""
    relations, types, rules, groups = dict(program.relations), dict(program.types), list(program.rules), {}
    for name, relation in program.relations.items():
        if not relation.has_keyed_storage:
            continue
        *key, first, last = range(len(relation.columns))
        record, intake = f"%keyed:{name}", core.OFFERED + name
        types[record] = core.RecordType(relation.columns[:-1])
        groups[name] = [Group((*key, first), record), Group((*key, last), record)]
        relations[name] = replace(relation, intake=intake)
        relations[intake] = Relation(intake, relation.columns, relation.span, sentence=relation.sentence)
        rules.append(intake_rule(relation))
    return regrouped(replace(program, relations=relations, types=types, rules=tuple(rules)), groups)
