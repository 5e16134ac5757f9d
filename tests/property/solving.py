"""Solves a body from left to right, one solution at a time."""

from collections import defaultdict

from analyzer.datalog.core import Branch

from .functors import COMPARISONS, Unsuitable, apply, count_through, fold
from .syntax import Aggregate, Atom, Call, Compare, Const, Either, Equate, Not, Pack, Range, Var, Wildcard


class Facts:
    """Sets of rows by relation, with hash indexes made on demand. It gives up after `budget` steps of work."""

    def __init__(self, rows, budget=float("inf")):
        self.rows = dict(rows)
        self.budget = budget
        self._indexes = defaultdict(dict)

    def replace(self, relation, rows):
        self.rows[relation] = rows
        self._indexes.pop(relation, None)

    def add(self, relation, rows):
        """Returns the rows that were new."""
        new = rows - self.rows[relation]
        self.rows[relation] |= new
        for keyed, index in self._indexes[relation].items():
            _file_under(index, keyed, new)
        return new

    def spend(self, steps):
        self.budget -= steps
        if self.budget < 0:
            raise Unsuitable("too much work")

    def matches(self, atom, bound):
        """Each way to extend `bound` so that the atom is a fact. Rows that differ under a `_` count separately."""
        keyed = tuple(position for position, arg in enumerate(atom.args) if is_known(arg, bound))
        indexes = self._indexes[atom.relation]
        if keyed not in indexes:
            indexes[keyed] = _file_under(defaultdict(list), keyed, self.rows.get(atom.relation, ()))
        rows = indexes[keyed].get(tuple(value_of(atom.args[position], bound) for position in keyed), ())
        self.spend(1 + len(rows))
        rest = [(position, arg) for position, arg in enumerate(atom.args) if position not in keyed]
        for row in rows:
            extended = dict(bound)
            if all(unify(arg, row[position], extended) for position, arg in rest):
                yield extended

    def lacks(self, atom, bound):
        return next(self.matches(atom, bound), None) is None

    def aggregate(self, aggregate, bound):
        """The result, or None, and the solutions that it was taken over."""
        solutions = solve(aggregate.body, bound, self)
        if sum(isinstance(literal, Atom) for literal in aggregate.body) > 1:
            # Over several atoms, as in Soufflé, a `_` does not tell solutions apart.
            solutions = list({tuple(solution.items()): solution for solution in solutions}.values())
        values = [aggregate.value and value_of(aggregate.value, solution) for solution in solutions]
        return fold(aggregate.op, aggregate.type, values), solutions


def _file_under(index, keyed, rows):
    for row in rows:
        index[tuple(row[position] for position in keyed)].append(row)
    return index


def solve(body, bound, facts):
    solutions = [bound]
    for literal in body:
        solutions = [extended for solution in solutions for extended in _extend(literal, solution, facts)]
    return solutions


def _extend(literal, bound, facts):
    match literal:
        case Atom():
            return facts.matches(literal, bound)
        case Not(atom):
            return [bound] * facts.lacks(atom, bound)
        case Compare(op, left, right):
            return [bound] * COMPARISONS[op](value_of(left, bound), value_of(right, bound))
        case Equate(pattern, value):
            return _bind(pattern, value_of(value, bound), bound)
        case Range(target, bounds):
            values = list(count_through(*(value_of(limit, bound) for limit in bounds)))
            facts.spend(len(values))
            return [extended for value in values for extended in _bind(target, value, bound)]
        case Either(branches):
            return [solution for branch in branches for solution in solve(branch, bound, facts)]
        case Aggregate():
            return _extend_by_aggregate(literal, bound, facts)
    raise TypeError(literal)


def _extend_by_aggregate(aggregate, bound, facts):
    result, solutions = facts.aggregate(aggregate, bound)
    if result is None:
        return []
    if not aggregate.witnesses:
        return _bind(aggregate.target, result, bound)
    return [
        extended | {name: solution[name] for name in aggregate.witnesses}
        for extended in _bind(aggregate.target, result, bound)
        for solution in solutions
        if value_of(aggregate.value, solution) == result
    ]


def _bind(pattern, value, bound):
    extended = dict(bound)
    return [extended] * unify(pattern, value, extended)


def is_known(term, bound):
    match term:
        case Var(name):
            return name in bound
        case Pack(_, parts) | Call(_, _, parts):
            return all(is_known(part, bound) for part in parts)
    return isinstance(term, Const)


def value_of(term, bound):
    match term:
        case Var(name):
            return bound[name]
        case Const(value):
            return value
        case Call(op, type_name, args):
            return apply(op, type_name, [value_of(arg, bound) for arg in args])
        case Pack(branch, fields):
            values = tuple(value_of(field, bound) for field in fields)
            return Branch(branch, values) if branch else values
    raise TypeError(term)


def unify(pattern, value, bound):
    """Whether the value fits the pattern, whose new variables are added to `bound`."""
    match pattern:
        case Var(name):
            return bound.setdefault(name, value) == value
        case Wildcard():
            return True
        case Pack(branch, fields):
            if value is None or (branch and value.name != branch):
                return False
            parts = value.fields if branch else value
            return all(unify(field, part, bound) for field, part in zip(fields, parts, strict=True))
    return value_of(pattern, bound) == value
