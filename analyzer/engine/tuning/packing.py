"""Stores the columns that recursion hands on together as one column of records.

A context-sensitive analysis passes on an object and its context. Kept apart, each key has a set of about one object
for each context. Packed, it has one large set of pairs, which joins take whole.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import Atom, BodyLiteral, Column, Construct, Relation, Rule, Term, Var
from analyzer.datalog.lower.storage_rules import strata_of
from analyzer.engine.terms import terms_of


class _Group(NamedTuple):
    """Columns of one relation, in the order of the fields of the record type that holds them."""

    columns: tuple[int, ...]
    type: str


_Groups = Mapping[str, Sequence[_Group]]


def with_packed_columns(program: core.Program) -> core.Program:
    rules_of: dict[str, list[Rule]] = defaultdict(list)
    for rule in program.rules:
        rules_of[rule.head.relation].append(rule)
    loaded = {directive.relation for directive in program.directives if directive.action == "input"}
    groups: dict[str, list[_Group]] = {}
    types = dict(program.types)
    for stratum in program.strata:
        rules = [rule for name in stratum for rule in rules_of[name]]
        if any(rule.dominator for rule in rules) or not all(_is_plain(program.relations[name]) for name in stratum):
            continue
        packable = {name: list[_Group]() for name in stratum if name not in loaded}
        for name, own in packable.items():
            if not own and (columns := _carried_columns(rules_of[name])):
                own.append(_Group(columns, f"%columns:{name}"))
                types[own[0].type] = core.RecordType(tuple(program.relations[name].columns[each] for each in columns))
                _spread(rules, packable)
        groups |= {name: own for name, own in packable.items() if own}
    return _rewritten(replace(program, types=types), groups) if groups else program


def _is_plain(relation: Relation) -> bool:
    is_limited = relation.size_limit or relation.key_limit or relation.widening
    return not (
        relation.is_equivalence or relation.choice_domains or relation.lattice or relation.storage or is_limited
    )


def _atoms(rule: Rule) -> list[Atom]:
    return [literal for literal in rule.body if isinstance(literal, Atom) and not literal.negated]


def _carried_columns(rules: Sequence[Rule]) -> tuple[int, ...]:
    """Those that each recursive rule copies to its head, if there are several, and some rule does not look at them."""
    copies: list[tuple[set[int], set[int]]] = []
    for rule in rules:
        uses = Counter(term for literal in (rule.head, *rule.body) for term in terms_of(literal))
        head, own = rule.head.args, [atom.args for atom in _atoms(rule) if atom.relation == rule.head.relation]
        copied = [{n for n, term in enumerate(head) if isinstance(term, Var) and args[n] == term} for args in own]
        # Of two atoms that each give some columns, neither can be favoured.
        if copied := [columns for columns in copied if columns]:
            common = set.intersection(*copied)
            copies.append((common, {n for n in common if uses[head[n]] == 2}))
    carried = set.intersection(*(copied for copied, _ in copies)) if copies else set()
    is_worth_it = 1 < len(carried) < len(rules[0].head.args) and any(carried <= unread for _, unread in copies)
    return tuple(sorted(carried)) if is_worth_it else ()


def _spread(rules: Sequence[Rule], groups: dict[str, list[_Group]]) -> None:
    """Packs the columns of other atoms that hold all the variables of a group, so that its record passes through."""
    while found := next(_new_groups(rules, groups), None):
        groups[found[0]].append(found[1])


def _new_groups(rules: Sequence[Rule], groups: _Groups) -> Iterator[tuple[str, _Group]]:
    for rule in rules:
        atoms = [atom for atom in (rule.head, *_atoms(rule)) if atom.relation in groups]
        for terms, type_name in [(_terms(atom, each), each.type) for atom in atoms for each in groups[atom.relation]]:
            for atom in atoms if _are_distinct_variables(terms) else ():
                taken = {column for each in groups[atom.relation] for column in each.columns}
                free = {term: column for column, term in enumerate(atom.args) if column not in taken}
                if all(term in free for term in terms):
                    yield atom.relation, _Group(tuple(free[term] for term in terms), type_name)


def _terms(atom: Atom, group: _Group) -> tuple[Term | None, ...]:
    return tuple(atom.args[column] for column in group.columns)


def _are_distinct_variables(terms: Sequence[Term | None]) -> bool:
    return len({term for term in terms if isinstance(term, Var)}) == len(terms)


def _with_groups_last(row: Sequence[object], groups: Sequence[_Group]) -> tuple[list[int], list[_Group]]:
    """The columns that stay as they are, and then the groups, in the order of their last columns."""
    taken = {column for each in groups for column in each.columns}
    return [n for n in range(len(row)) if n not in taken], sorted(groups, key=lambda each: max(each.columns))


def _rewritten(program: core.Program, groups: _Groups) -> core.Program:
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
        relations[core.PACKED + name] = Relation(core.PACKED + name, columns, relation.span, facts)
        relations[name] = replace(relation, facts=())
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


def _packed_rule(rule: Rule, groups: _Groups, *, keeps_head: bool = False) -> Rule:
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
        args = (*(atom.args[n] for n in rest), *(record(_terms(atom, each), each.type) for each in ordered))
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
