"""How each relation is stored: which column holds sets, and whether subsumption is just a minimum or maximum."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.core import Atom, Test, Var
from analyzer.datalog.terms import terms_of

# Rule authors tend to put what flows last, so another column needs more than one vote to win.
_LAST_COLUMN_VOTES = 1.5


class Extremum(NamedTuple):
    """A subsumption rule that keeps, for each value of the other columns, only the least or greatest of one."""

    column: int
    keeps_least: bool


def extremum_of(relation: core.Relation, rules: Sequence[core.Rule]) -> Extremum | None:
    removals = [rule for rule in rules if rule.dominator]
    if len(removals) != 1 or len(removals[0].body) != 1 or relation.is_equivalence or relation.choice_domains:
        return None
    worse, better, test = removals[0].head, removals[0].dominator, removals[0].body[0]
    assert better is not None
    if better.relation != worse.relation or not isinstance(test, Test) or test.op not in ("<", "<=", ">", ">="):
        return None
    differing = [column for column, pair in enumerate(zip(worse.args, better.args, strict=True)) if pair[0] != pair[1]]
    variables = {term for term in (*worse.args, *better.args) if isinstance(term, Var)}
    if len(differing) != 1 or len(variables) != len(worse.args) + 1:
        return None
    column = differing[0]
    # Floats are left out: with NaN and the two zeros, their order is not total.
    if {test.left, test.right} != {worse.args[column], better.args[column]} or test.kind not in core.INTEGER_RANGES:
        return None
    if test.kind != relation.columns[column].type:
        return None
    return Extremum(column, keeps_least=(test.left == better.args[column]) == test.op.startswith("<"))


class _Passage(NamedTuple):
    """A variable that a rule hands from a column of an atom to a column of its head, without looking at it."""

    rule: core.Rule
    head_column: int
    atom: Atom
    column: int


def _positive_atoms(rule: core.Rule) -> list[Atom]:
    return [literal for literal in rule.body if isinstance(literal, Atom) and not literal.negated]


def _passages(rule: core.Rule) -> Iterator[_Passage]:
    inspected = {
        term
        for literal in rule.body
        if not isinstance(literal, Atom) and not (isinstance(literal, Test) and literal.op == "!=")
        for term in terms_of(literal)
    }
    atoms = _positive_atoms(rule)
    for head_column, term in enumerate(rule.head.args):
        if isinstance(term, Var) and term not in inspected and rule.head.args.count(term) == 1:
            for atom in atoms:
                if atom.args.count(term) == 1:
                    yield _Passage(rule, head_column, atom, atom.args.index(term))


def _gathered_columns(passage: _Passage) -> Iterator[tuple[str, int]]:
    """The columns of other atoms that supply the keys under which the passed sets are found."""
    for atom in _positive_atoms(passage.rule):
        for column, term in enumerate(atom.args if atom is not passage.atom else ()):
            if isinstance(term, Var) and term in passage.atom.args and term not in passage.rule.head.args:
                yield atom.relation, column


def choose_set_columns(program: core.Program) -> Mapping[str, int]:
    """A relation whose rules pass one of its own columns on keeps its sets there. The others fit in around those."""
    passages = [passage for rule in program.rules if not rule.dominator for passage in _passages(rule)]
    own: dict[tuple[str, int], set[int]] = defaultdict(set)
    for rule, head_column, atom, column in passages:
        if atom.relation == rule.head.relation and column == head_column:
            own[atom.relation, column].add(id(rule))
    last = {name: max(len(relation.columns) - 1, 0) for name, relation in program.relations.items()}
    # The column that most rules pass on comes last and wins; of equals, the rightmost.
    settled = dict(sorted(own, key=lambda place: (len(own[place]), place[1])))
    settled |= {name: last[name] for name, relation in program.relations.items() if relation.key_limit}
    for name, declared in program.relations.items():
        if widening := declared.widening:
            settled |= {each: last[each] for each in (name, widening.summaries, widening.covered)}

    votes: dict[str, dict[int, float]] = {name: defaultdict(float, {last[name]: _LAST_COLUMN_VOTES}) for name in last}
    for passage in passages:
        rule, head_column, atom, column = passage
        is_from_set = settled.get(atom.relation) == column
        if is_from_set:
            votes[rule.head.relation][head_column] += 1
        if settled.get(rule.head.relation) == head_column:
            votes[atom.relation][column] += 2
            for relation, key_column in _gathered_columns(passage) if is_from_set else ():
                votes[relation][key_column] += 2
    return {name: settled.get(name, max(tally, key=tally.__getitem__)) for name, tally in votes.items()}
