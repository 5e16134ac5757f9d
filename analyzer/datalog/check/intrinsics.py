"""The built-in functors: the kinds that they take and give, and their names in the core language."""

from typing import NamedTuple

NUMERIC = ("number", "unsigned", "float", "long", "double")
# Soufflé lacks these, so its programs may use their names for relations.
UNRESERVED = ("to_long", "to_double", "element")
_INTEGRAL = ("number", "unsigned", "long")
_PRIMITIVE = (*NUMERIC, "symbol")
_MANY = 2**16


class Intrinsic(NamedTuple):
    """`parameters` has the allowed kinds of each argument, or none if any value will do; its last entry repeats.

    Without a `result`, the arguments and the result all share one kind.
    """

    op: str
    arities: range
    parameters: tuple[tuple[str, ...], ...]
    result: str | None = None


_UNARY, _BINARY = range(1, 2), range(2, 3)
_NEGATION = Intrinsic("neg", _UNARY, (("number", "float", "long", "double"),))
_INTRINSICS = {
    "+": Intrinsic("add", _BINARY, (_PRIMITIVE,)),
    "-": Intrinsic("sub", _BINARY, (NUMERIC,)),
    "*": Intrinsic("mul", _BINARY, (NUMERIC,)),
    "/": Intrinsic("div", _BINARY, (NUMERIC,)),
    "^": Intrinsic("pow", _BINARY, (NUMERIC,)),
    "%": Intrinsic("mod", _BINARY, (_INTEGRAL,)),
    **{op: Intrinsic(op, _BINARY, (_INTEGRAL,)) for op in ("band", "bor", "bxor", "land", "lor", "lxor")},
    **{f"b{op}": Intrinsic(op, _BINARY, (_INTEGRAL,)) for op in ("shl", "shr", "shru")},
    **{op: Intrinsic(op, _UNARY, (_INTEGRAL,)) for op in ("bnot", "lnot")},
    **{op: Intrinsic(op, range(2, _MANY), (_PRIMITIVE,)) for op in ("min", "max")},
    **{f"to_{kind}": Intrinsic(f"to_{kind}", _UNARY, (_PRIMITIVE,), kind) for kind in NUMERIC},
    "to_string": Intrinsic("to_string", _UNARY, (_PRIMITIVE,), "symbol"),
    "range": Intrinsic("range", range(2, 4), (("number", "unsigned", "float"),)),
    "element": Intrinsic("element", _UNARY, ((),)),
    "ord": Intrinsic("ord", _UNARY, ((),), "number"),
    "cat": Intrinsic("cat", range(_MANY), (("symbol",),), "symbol"),
    "strlen": Intrinsic("strlen", _UNARY, (("symbol",),), "number"),
    "substr": Intrinsic("substr", range(3, 4), (("symbol",), ("number",)), "symbol"),
    "autoinc": Intrinsic("autoinc", range(1), ((),), "number"),
}


def intrinsic(name: str, arity: int) -> Intrinsic:
    return _NEGATION if (name, arity) == ("-", 1) else _INTRINSICS[name]
