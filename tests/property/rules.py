"""Random rules that are well typed, grounded and stratified."""

import re

from .syntax import (
    NUMERIC,
    PRIMITIVE,
    Aggregate,
    Atom,
    Call,
    Compare,
    Const,
    Either,
    Equate,
    Not,
    Pack,
    Range,
    Rule,
    Subsumption,
    Var,
    Wildcard,
    text,
)
from .terms import Terms

# The joins that real analyses are made of, which a free choice of variables would seldom hit: the head's variables,
# then each atom's. A capital first letter asks for a relation of the layer being defined.
_SHAPES = (
    "xy xy",
    "xy Yx",
    "x xy",
    "y X xy",
    "xy xz Zy",
    "xy Xz zy",
    "xy Xz Zy",
    "xy xz Zy y",
    "xy xz Zy xy",
    "xy Xz Yz",
    "xy xa Ab by",
    "xy xp Pb By",
    "by ps Pb Sy",
    "xy xpf Pb Bfy",
    "bfy psf Pb Sy",
    "xfy xz Zfy",
    "xfy xz Zfy",
    "xfy xp Pbc Bfy",
    "xy X y",
    "xyz xy yz zx",
    "xy Xy Yz Zx",
    "xz xy yz zw wx",
    "xw xy xz xw yz yw zw",
)
_ORDERINGS = ("<", "<=", ">", ">=")


class RuleMaker(Terms):
    """Makes rules for the `current` relations, which may negate and aggregate over the `earlier` ones."""

    def __init__(self, random, pools, main_type, earlier, current):
        super().__init__(random, pools)
        self._main_type = main_type
        self._earlier = earlier
        self._current = current

    def rule(self, head, *, recursive):
        scope = {}
        placed, body = (self.chance(0.55) and self._shaped_join(head, scope, recursive)) or ({}, [])
        if not body:
            body.append(self._atom(self.random.choice(self._current if recursive else self._earlier), scope))
            readable = self._earlier + self._current * (2 if recursive else 0)
            for _ in range(self.random.choice((0, 0, 1, 1, 2, 3))):
                body.append(self._atom(self.random.choice(readable), scope))
        if self.chance(0.15):
            body += self._search(scope)
        witnesses = {}
        for _ in range(self.random.choice((0, 0, 0, 1) if placed else (0, 1, 1, 2, 3))):
            body += self._condition(scope, witnesses, depth=2)
            if self.chance(0.15):
                body.append(self._atom(self.random.choice(self._earlier), scope))
        heads = [self._head(head, scope | witnesses, placed, recursive)]
        if self.chance(0.1):
            heads.append(self._head(self.random.choice(self._current), scope | witnesses, {}, recursive))
        return Rule(tuple(heads), tuple(body))

    def cost_rule(self, head):
        """Extends a path and adds to its cost, up to a bound: the usual reason for a subsumption."""
        scope = {}
        known = Atom(head.name, tuple(self.fresh(type_name, scope) for type_name in head.types))
        body = [known, self._atom(self.random.choice(self._earlier), scope)]
        reached = {name: type_name for name, type_name in scope.items() if Var(name) not in known.args}
        args = [(self.chance(0.7) and self.variable(scope[old.name], reached)) or old for old in known.args]
        if head.types[-1] in NUMERIC:
            kind, cost = head.types[-1], known.args[-1]
            args[-1] = Call("+", kind, (cost, (self.chance(0.5) and self.variable(kind, reached)) or self.small(kind)))
            body += [Compare("<", args[-1], self.small(kind, 5, 30)), Compare(">", args[-1], self.small(kind, 0, 0))]
        return Rule((Atom(head.name, tuple(args)),), tuple(body))

    def subsumption(self, relation):
        """Orders the facts that agree on some columns by one or two of the others. None if no column has an order."""
        orderable = [position for position, type_name in enumerate(relation.types) if type_name in PRIMITIVE]
        if not orderable:
            return None
        ordered = self.random.sample(orderable, min(len(orderable), self.random.choice((1, 1, 2))))
        if self.chance(0.5):
            ordered = orderable[-len(ordered) :]
        free = [position for position in range(len(relation.types)) if position not in ordered and self.chance(0.15)]
        scope = {}
        worse = [self.fresh(type_name, scope) for type_name in relation.types]
        keys = {arg.name: scope[arg.name] for position, arg in enumerate(worse) if position not in ordered + free}
        better = [arg if arg.name in keys else self.fresh(scope[arg.name], scope) for arg in worse]
        body = self._order([(better[position], worse[position]) for position in ordered], scope, strict=bool(free))
        if keys and self.chance(0.2):
            body.append(self._filter(keys))
        return Subsumption(Atom(relation.name, tuple(worse)), Atom(relation.name, tuple(better)), tuple(body))

    def _order(self, pairs, scope, *, strict):
        (better, worse), *others = pairs
        kind = scope[better.name]
        direction = self.random.choice("<>")
        if kind in ("number", "unsigned") and self.chance(0.15):
            first = [Compare("=", Call("band", kind, (better, worse)), worse), Compare("!=", better, worse)]
        else:
            first = [Compare(direction + ("" if strict or self.chance(0.5) else "="), better, worse)]
        if others and self.chance(0.3):
            tie = (Compare("=", better, worse), Compare(self.random.choice("<>"), *others[0]))
            return [Either(((Compare(direction, better, worse),), tie))]
        return first + [Compare(self.random.choice(("<=", ">=")), *pair) for pair in others]

    def _shaped_join(self, head, scope, recursive):
        """The head's variables by position, and the atoms; or None if no relations have the columns for the shape."""
        head_letters, *atoms = self.random.choice(_SHAPES).split()
        choices = []
        for letters in atoms:
            relations = self._current if recursive and letters[0].isupper() else self._earlier
            fitting = [each for each in relations if each.types.count(self._main_type) >= len(letters)]
            exact = [each for each in fitting if len(each.types) == len(letters)]
            choices.append(exact if exact and self.chance(0.8) else fitting)
        if head.types.count(self._main_type) < len(head_letters) or not all(choices):
            return None
        body = []
        for letters, relations in zip(atoms, choices, strict=True):
            relation = self.random.choice(relations)
            body.append(self._atom(relation, scope, self._place(letters.lower(), relation)))
        return self._place(head_letters, head), body

    def _place(self, letters, relation):
        positions = [position for position, name in enumerate(relation.types) if name == self._main_type]
        chosen = self.random.sample(positions, len(letters))
        return dict(zip(sorted(chosen) if self.chance(0.75) else chosen, map(Var, letters), strict=True))

    def _atom(self, relation, scope, placed=None):
        """An atom that usually shares a variable with those before it."""
        before = dict(scope)
        if placed is None:
            joinable = [position for position, name in enumerate(relation.types) if name in before.values()]
            joined = self.random.sample(joinable, 1) if joinable and self.chance(0.9) else []
            placed = {position: self.variable(relation.types[position], before) for position in joined}
        selective = 0.6 / max(2, len(relation.types))
        args = []
        for position, type_name in enumerate(relation.types):
            if position in placed:
                scope[placed[position].name] = type_name
                args.append(placed[position])
            elif self.chance(selective):
                computed = self.chance(0.25)
                args.append(self.expression(type_name, before, 1) if computed else self.simple(type_name, scope))
            elif type_name not in PRIMITIVE and self.chance(0.4):
                args.append(self.pattern(type_name, scope))
            else:
                args.append(Wildcard() if self.chance(0.2) else self.fresh(type_name, scope))
        return Atom(relation.name, tuple(args))

    def _head(self, relation, scope, placed, recursive):
        unused = dict(scope)
        args = []
        for position, type_name in enumerate(relation.types):
            arg = placed.get(position) or (self.chance(0.8) and self.variable(type_name, unused))
            if arg:
                unused.pop(arg.name, None)
            elif recursive and type_name in ("List", "Shape"):
                arg = self.simple(type_name, scope)
            else:
                arg = self.expression(type_name, scope)
                if recursive and isinstance(arg, Call):
                    arg = self.bounded(arg, type_name)
            args.append(arg)
        return Atom(relation.name, tuple(args))

    def _condition(self, scope, witnesses, depth, *, in_aggregate=False):
        """Literals that test the variables in scope, or bind more from them."""
        type_name = self.random.choice([*scope.values(), "number"])
        match self.random.randrange(12):
            case 0 | 1 if type_name in PRIMITIVE:
                value = self.expression(type_name, scope)
                return [Equate(self.fresh(type_name, scope), value)]
            case 0 | 1 | 2 if type_name not in PRIMITIVE:
                value = self.variable(type_name, scope)
                return [Equate(self.pattern(type_name, scope), value)]
            case 2 if type_name in NUMERIC:
                return [self._range(type_name, scope)]
            case 3 if type_name in NUMERIC and (divisor := self.variable(type_name, scope)):
                quotient = Call("/", type_name, (self.simple(type_name, scope), divisor))
                # Without this guard, the program is kept only if what came before rules out a zero.
                guard = [Compare("!=", divisor, self.small(type_name, 0, 0))] * self.chance(0.6)
                return [*guard, Equate(self.fresh(type_name, scope), quotient)]
            case 4 | 5 | 6 if depth:
                return [self._aggregate(scope, witnesses, depth - 1)]
            case 7 if not in_aggregate:
                return [self._disjunction(scope)]
        return [self._filter(scope)]

    def _search(self, scope):
        """An atom that only inequalities tie to the variables before it."""
        choices = [
            (relation, position)
            for relation in self._earlier
            for position, type_name in enumerate(relation.types)
            if type_name in PRIMITIVE and type_name in scope.values()
        ]
        if not choices:
            return []
        relation, position = self.random.choice(choices)
        before, type_name = dict(scope), relation.types[position]
        found, low = self.fresh(type_name, scope), self.variable(type_name, before)
        high = self.variable(type_name, before)
        if type_name in NUMERIC and self.chance(0.7):
            high = Call("+", type_name, (low, self.small(type_name, 0, 9)))
        lower = Compare(self.random.choice(("<", "<=")), low, found)
        upper = Compare(self.random.choice((">", ">=")), high, found)
        ends = self.random.choice(([lower, upper], [upper, lower], [lower, upper], [lower], [upper]))
        local = {}
        atom = self._atom(relation, local, {position: found})
        scope |= local
        return [atom, *ends]

    def _filter(self, scope):
        type_name = self.random.choice([*scope.values()] or ["number"])
        left = self.simple(type_name, scope) if type_name in PRIMITIVE else self.variable(type_name, scope)
        if self.chance(0.45):
            return Not(self._ground_atom(scope))
        if type_name == "symbol" and self.chance(0.5):
            negation = self.random.choice(("", "!"))
            if self.chance(0.5):
                return Compare(f"{negation}contains", Const(self.random.choice("as1"), "symbol"), left)
            pattern = self.random.choice(("a.*", "s[0-4]+", ".?b?", "(s1|a).*"))
            return Compare(f"{negation}match", Const(pattern, "symbol"), left)
        ops = ("=", "!=", "!=", *_ORDERINGS) if type_name in PRIMITIVE else ("=", "!=", "!=")
        others = {name: each for name, each in scope.items() if Var(name) != left}
        return Compare(self.random.choice(ops), left, self.expression(type_name, others, self.random.choice((0, 0, 2))))

    def _ground_atom(self, scope):
        relation = self.random.choice(self._earlier)

        def argument(type_name):
            if self.chance(0.25) or type_name not in scope.values():
                return Wildcard() if self.chance(0.7) else self.constant(type_name)
            return self.expression(type_name, scope, self.random.choice((0, 0, 0, 1)))

        return Atom(relation.name, tuple(map(argument, relation.types)))

    def _range(self, type_name, scope):
        # The engine may run a range before the atoms that would have ruled it out, so none may be long.
        start = self.bounded(self.simple(type_name, scope), type_name) if self.chance(0.5) else self.small(type_name, 0)
        bounds = [start, Call("+", type_name, (start, self.small(type_name, 0, self.random.choice((4, 40)))))]
        is_descending = self.chance(0.3)
        if is_descending:
            bounds.reverse()
        if self.chance(0.4):
            steps = (-3, -1) if is_descending and type_name != "unsigned" else (1, 3)
            bounds.append(self.small(type_name, *steps))
        target = (self.chance(0.15) and self.variable(type_name, scope)) or self.fresh(type_name, scope)
        return Range(target, tuple(bounds))

    def _disjunction(self, scope):
        """Branches that only test, or that each bind one shared variable from an atom."""
        relations = [relation for relation in self._earlier if self._main_type in relation.types]
        count = self.random.randint(2, 3)
        if not relations or self.chance(0.5):
            return Either(tuple((self._filter(scope),) for _ in range(count)))
        before = dict(scope)
        shared = self.fresh(self._main_type, scope)
        branches = []
        for relation in self.random.choices(relations, k=count):
            inner = dict(before)
            atom = self._atom(relation, inner, {relation.types.index(self._main_type): shared})
            branches.append((atom, self._filter(inner)) if self.chance(0.4) else (atom,))
        return Either(tuple(branches))

    def _aggregate(self, scope, witnesses, depth):
        """Witnesses are kept out of `scope`: an atom outside the aggregate would ground them, changing the meaning."""
        op = self.random.choice(("count", "count", "sum", "min", "min", "max", "mean"))
        is_extreme = op in ("min", "max")
        inner = dict(scope) if self.chance(0.8) else {}
        body = (self.chance(0.3) and self._search(inner)) or [
            self._atom(self.random.choice(self._earlier), inner) for _ in range(self.random.choice((1, 1, 2)))
        ]
        local = {name: type_name for name, type_name in inner.items() if name not in scope}
        inner_witnesses = {} if is_extreme else None
        for _ in range(self.random.choice((0, 0, 1, 2))):
            body += self._condition(inner, inner_witnesses, depth, in_aggregate=True)
        if not is_extreme:
            body = self._without_subtle_wildcards(body)
        kinds = [type_name for name, type_name in inner.items() if name not in scope and type_name in NUMERIC]
        type_name = "number" if op == "count" else "float" if op == "mean" else self.random.choice(kinds or NUMERIC)
        value = None
        if op != "count":
            # An outer variable that is in both the value and the body would be shadowed, as in Soufflé.
            in_body = _names_in(body)
            own = {name: each for name, each in inner.items() if name not in scope or name not in in_body}
            value = self.expression(type_name, own | (inner_witnesses or {}), self.random.choice((0, 0, 1)))
        exported = [name for name in local if is_extreme and witnesses is not None and self.chance(0.4)]
        for name in exported:
            witnesses[name] = local[name]
        target = self.small(type_name, 0, 2) if self.chance(0.1) else self.fresh(type_name, scope)
        return Aggregate(target, op, type_name, value, tuple(body), tuple(exported))

    def _without_subtle_wildcards(self, body):
        """Keeps a `_` only in a lone atom, where it counts rows, and as a column among several, where it does not."""
        names = _names_in(body)
        if len(body) == 1 and len(names) == len(set(names)):
            return body
        is_join = sum(isinstance(literal, Atom) for literal in body) > 1

        def named(node):
            match node:
                case Wildcard():
                    return self.fresh(None, {})
                case Pack(branch, fields):
                    return Pack(branch, tuple(map(named, fields)))
                case Atom(relation, args):
                    return Atom(relation, tuple(arg if is_join and arg == Wildcard() else named(arg) for arg in args))
            return node

        return [named(literal) for literal in body]


def _names_in(literals):
    return re.findall(r"\b(?:v\d+|[a-z])\b", " ".join(map(text, literals)))
