"""Stores the columns that recursion hands on together as one column of records.

A context-sensitive analysis passes on an object and its context. Kept apart, each key has a set of about one object
for each context. Packed, it has one large set of pairs, which joins take whole.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from analyzer.datalog import core
from analyzer.datalog.core import Atom, Rule, Term, Var
from analyzer.datalog.lower.regrouping import Group, Groups, regrouped, terms_in
from analyzer.datalog.terms import terms_of


def with_packed_columns(program: core.Program) -> core.Program:
    rules_of: dict[str, list[Rule]] = defaultdict(list)
    for rule in program.rules:
        rules_of[rule.head.relation].append(rule)
    loaded = {directive.relation for directive in program.directives if directive.action == "input"}
    groups: dict[str, list[Group]] = {}
    types = dict(program.types)
    for stratum in program.strata:
        rules = [rule for name in stratum for rule in rules_of[name]]
        if any(rule.dominator for rule in rules) or not all(program.relations[name].is_plain for name in stratum):
            continue
        packable = {name: list[Group]() for name in stratum if name not in loaded}
        for name, own in packable.items():
            if not own and (columns := _carried_columns(rules_of[name])):
                own.append(Group(columns, f"%columns:{name}"))
                types[own[0].type] = core.RecordType(tuple(program.relations[name].columns[each] for each in columns))
                _spread(rules, packable)
        groups |= {name: own for name, own in packable.items() if own}
    return regrouped(replace(program, types=types), groups) if groups else program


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


def _spread(rules: Sequence[Rule], groups: dict[str, list[Group]]) -> None:
    """Packs the columns of other atoms that hold all the variables of a group, so that its record passes through."""
    while found := next(_new_groups(rules, groups), None):
        groups[found[0]].append(found[1])


def _new_groups(rules: Sequence[Rule], groups: Groups) -> Iterator[tuple[str, Group]]:
    for rule in rules:
        atoms = [atom for atom in (rule.head, *_atoms(rule)) if atom.relation in groups]
        for terms, type_name in [(terms_in(atom, each), each.type) for atom in atoms for each in groups[atom.relation]]:
            for atom in atoms if _are_distinct_variables(terms) else ():
                taken = {column for each in groups[atom.relation] for column in each.columns}
                free = {term: column for column, term in enumerate(atom.args) if column not in taken}
                if all(term in free for term in terms):
                    yield atom.relation, Group(tuple(free[term] for term in terms), type_name)


def _are_distinct_variables(terms: Sequence[Term | None]) -> bool:
    return len({term for term in terms if isinstance(term, Var)}) == len(terms)
