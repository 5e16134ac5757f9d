"""Spreads sets along a fixed graph in one pass: `r(a, v) :- edge(a, b), r(b, v).`

Round by round, a set grows a little for each step of the longest path. In the order of the graph, it is made once.
Where sets never grow, as when one value goes down a chain, ordering the graph makes this about three times as slow.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from analyzer.datalog import core
from analyzer.datalog.core import Atom, Relation, Rule, Test, Var, all_literals
from analyzer.datalog.lower.storage_rules import strata_of
from analyzer.datalog.terms import terms_of


def with_direct_spreading(program: core.Program) -> core.Program:
    rules_of: dict[str, list[Rule]] = defaultdict(list)
    for rule in program.rules:
        rules_of[rule.head.relation].append(rule)
    loaded = {each.relation for each in program.directives if each.action == "input"}
    relations = dict(program.relations)
    for name, *others in program.strata:
        relation = relations[name]
        if others or name in loaded or relation.facts or not relation.is_plain or len(relation.columns) != 2:
            continue
        recursive = [rule for rule in rules_of[name] if rule.dominator or _reads(rule, name)]
        steps = [step for rule in recursive if (step := _step(rule, relation, program))]
        starts = [rule for rule in rules_of[name] if not _reads(rule, name)]
        if starts and steps and len(steps) == len(recursive):
            made, rules_of[name] = _rewritten(relation, starts, steps)
            relations |= {each.name: each for each in made}
    if len(relations) == len(program.relations):
        return program
    rules = tuple(rule for own in rules_of.values() for rule in own)
    return replace(program, relations=relations, rules=rules, strata=strata_of(relations, rules))


def _reads(rule: Rule, name: str) -> bool:
    return any(isinstance(each, Atom) and each.relation == name for each in all_literals(rule.body))


def _step(rule: Rule, relation: Relation, program: core.Program) -> Rule | None:
    """The rule for the edges, if they are just some rows of one stored relation, and so cannot be very many."""
    own = [each for each in rule.body if isinstance(each, Atom) and each.relation == relation.name]
    rest = tuple(each for each in rule.body if each not in own)
    if rule.dominator or len(own) != 1 or not all(isinstance(each, Atom) or _is_comparison(each) for each in rest):
        return None
    (target, value), (source, passed) = rule.head.args, own[0].args
    uses = Counter(term for each in (rule.head, *rule.body) for term in terms_of(each) if isinstance(term, Var))
    if source is None or not isinstance(value, Var) or value != passed or uses[value] != 2:
        return None
    atoms = [each for each in rest if isinstance(each, Atom) and not each.negated]
    if not any(program.relations[each.relation].is_plain and uses.keys() <= {value, *each.args} for each in atoms):
        return None
    types = {name: kind for name, kind in rule.types.items() if name != value.name}
    return replace(rule, head=Atom(core.STEPS + relation.name, (target, source)), body=rest, types=types)


def _is_comparison(literal: core.BodyLiteral) -> bool:
    """Unlike `match`, it cannot fail on a row that the recursion would not have reached."""
    return isinstance(literal, Test) and not literal.op[-1].isalpha()


def _rewritten(relation: Relation, starts: Sequence[Rule], steps: Sequence[Rule]) -> tuple[list[Relation], list[Rule]]:
    """The engine needs a fact for each key that will have any, so one value is spread first."""
    name, (key, value) = relation.name, relation.columns
    start, sample, step = f"%starts:{name}", f"%sample:{name}", core.STEPS + name
    a, b, v = map(Var, "abv")

    def rule(head: Atom, *body: Atom) -> Rule:
        used = {term.name for atom in body for term in atom.args if isinstance(term, Var)}
        types = {each: value.type if each == v.name else key.type for each in sorted(used)}
        return replace(steps[0], head=head, body=body, types=types)

    made = [
        replace(relation, storage=core.CLOSED_ONCE),
        Relation(start, relation.columns, relation.span),
        Relation(sample, relation.columns, relation.span, choice_domains=((0,),)),
        Relation(step, (key, value._replace(type=key.type)), relation.span),
    ]
    return made, [
        *(replace(each, head=replace(each.head, relation=start)) for each in starts),
        *steps,
        rule(Atom(sample, (a, v)), Atom(start, (a, v))),
        rule(Atom(sample, (a, v)), Atom(step, (a, b)), Atom(sample, (b, v))),
        rule(Atom(name, (a, v)), Atom(start, (a, v))),
        rule(Atom(name, (a, v)), Atom(sample, (a, v)), Atom(step, (a, None))),
    ]
