"""Random terms of a given type, over the variables that a rule has bound so far."""

from itertools import count

from .syntax import NUMERIC, PRIMITIVE, RECORDS, SUMS, Call, Const, Pack, Var, Wildcard

_INTEGER_OPS = ("+", "+", "+", "-", "-", "*", "min", "max", "band", "bor", "bxor", "land", "lor", "lxor")
_FLOAT_OPS = ("+", "+", "-", "*", "min", "max")


class Terms:
    """A scope is a dict from the name of each bound variable to its type."""

    def __init__(self, random, pools):
        self.random = random
        self.pools = pools
        self._numbers = count()

    def chance(self, probability):
        return self.random.random() < probability

    def fresh(self, type_name, scope):
        name = f"v{next(self._numbers)}"
        scope[name] = type_name
        return Var(name)

    def variable(self, type_name, scope):
        """A bound variable of the type, or None."""
        names = [name for name, bound_type in scope.items() if bound_type == type_name]
        return Var(self.random.choice(names)) if names else None

    def constant(self, type_name):
        return Const(self.random.choice(self.pools[type_name]), type_name)

    def small(self, type_name, low=1, high=5):
        value = self.random.randint(low, high)
        return Const(float(value) if type_name == "float" else value, type_name)

    def simple(self, type_name, scope):
        return (self.chance(0.85) and self.variable(type_name, scope)) or self.constant(type_name)

    def expression(self, type_name, scope, depth=2):
        if depth == 0 or self.chance(0.25):
            return self.simple(type_name, scope)
        if type_name not in PRIMITIVE:
            return self._pack(type_name, lambda field: self.expression(field, scope, depth - 1))
        if self.chance(0.2):
            return self._conversion(type_name, scope, depth - 1)
        operand = self.expression(type_name, scope, depth - 1)
        if type_name == "symbol":
            return self._string_operation(operand, scope)
        other = self.small(type_name) if self.chance(0.5) else self.expression(type_name, scope, depth - 1)
        if type_name == "float":
            return self._float_operation(operand, other)
        return self._integer_operation(type_name, operand, other)

    def bounded(self, term, type_name):
        """The term cut down to finitely many values, so that recursion through it ends."""
        size = len(self.pools[type_name])
        if type_name == "symbol":
            return Call("substr", "symbol", (term, Const(0, "number"), Const(2, "number")))
        if type_name == "float":
            whole = Call("%", "number", (Call("to_number", "number", (term,)), Const(size, "number")))
            return Call("to_float", "float", (whole,))
        return Call("%", type_name, (term, Const(size, type_name)))

    def pattern(self, type_name, scope, depth=2):
        """A record or branch to match, which may add variables to the scope."""

        def field(field_type):
            if field_type not in PRIMITIVE and depth > 1 and self.chance(0.3):
                return self.pattern(field_type, scope, depth - 1)
            if self.chance(0.25):
                return self.simple(field_type, scope)
            return self.fresh(field_type, scope) if self.chance(0.75) else Wildcard()

        return self._pack(type_name, field)

    def _pack(self, type_name, make_field):
        if type_name in RECORDS:
            return Pack(None, tuple(map(make_field, RECORDS[type_name])))
        branch, fields = self.random.choice(list(SUMS[type_name].items()))
        return Pack(branch, tuple(map(make_field, fields)))

    def _integer_operation(self, type_name, operand, other):
        match self.random.randrange(10):
            case 0:
                odd = Call("bor", type_name, (other, Const(1, type_name)))
                return Call(self.random.choice("/%"), type_name, (operand, odd))
            case 1:
                return Call(self.random.choice("/%"), type_name, (operand, self.small(type_name, 2)))
            case 2:
                shift = self.random.choice(("bshl", "bshr", "bshru"))
                return Call(shift, type_name, (operand, self.small(type_name, 0, 33)))
            case 3:
                unary = ("bnot", "lnot", "neg") if type_name == "number" else ("bnot", "lnot")
                return Call(self.random.choice(unary), type_name, (operand,))
            case 4 if self.chance(0.3):
                return Call("^", type_name, (operand, self.small(type_name, 0, 3)))
        return Call(self.random.choice(_INTEGER_OPS), type_name, (operand, other))

    def _float_operation(self, operand, other):
        match self.random.randrange(8):
            case 0:
                return Call("/", "float", (operand, self.small("float")))
            case 1:
                return Call("neg", "float", (operand,))
        return Call(self.random.choice(_FLOAT_OPS), "float", (operand, other))

    def _string_operation(self, operand, scope):
        if self.chance(0.4):
            return Call("substr", "symbol", (operand, self.small("number", 0, 1), self.small("number", 0, 3)))
        others = (self.simple("symbol", scope) for _ in range(self.random.randint(1, 2)))
        return Call("cat", "symbol", (operand, *others))

    def _conversion(self, type_name, scope, depth):
        if type_name == "symbol":
            return Call("to_string", "symbol", (self.expression("number", scope, depth),))
        source = self.random.choice([name for name in (*NUMERIC, "symbol") if name != type_name])
        operand = self.variable(source, scope)
        if operand is None:
            return self.simple(type_name, scope)
        if source == "symbol":
            return Call("strlen", "number", (operand,)) if type_name == "number" else self.simple(type_name, scope)
        is_cast = "float" not in (source, type_name) and self.chance(0.6)
        return Call("as" if is_cast else f"to_{type_name}", type_name, (operand,))
