"""Each operator's tokens, and the special method that it calls."""

from __future__ import annotations

from .nodes import cst

_ARITHMETIC = [
    (cst.Add, cst.AddAssign, "+", "add"),
    (cst.Subtract, cst.SubtractAssign, "-", "sub"),
    (cst.Multiply, cst.MultiplyAssign, "*", "mul"),
    (cst.MatrixMultiply, cst.MatrixMultiplyAssign, "@", "matmul"),
    (cst.Divide, cst.DivideAssign, "/", "truediv"),
    (cst.FloorDivide, cst.FloorDivideAssign, "//", "floordiv"),
    (cst.Modulo, cst.ModuloAssign, "%", "mod"),
    (cst.Power, cst.PowerAssign, "**", "pow"),
    (cst.LeftShift, cst.LeftShiftAssign, "<<", "lshift"),
    (cst.RightShift, cst.RightShiftAssign, ">>", "rshift"),
    (cst.BitAnd, cst.BitAndAssign, "&", "and"),
    (cst.BitOr, cst.BitOrAssign, "|", "or"),
    (cst.BitXor, cst.BitXorAssign, "^", "xor"),
]

BINARY: dict[type, tuple[str, str]] = {node: (token, f"__{name}__") for node, _, token, name in _ARITHMETIC}
AUGMENTED: dict[type, tuple[str, str]] = {node: (f"{token}=", f"__i{name}__") for _, node, token, name in _ARITHMETIC}
UNARY: dict[type, tuple[str, str]] = {
    cst.Plus: ("+", "__pos__"),
    cst.Minus: ("-", "__neg__"),
    cst.BitInvert: ("~", "__invert__"),
}
COMPARISON: dict[type, tuple[tuple[str, ...], str]] = {
    cst.Equal: (("==",), "__eq__"),
    cst.NotEqual: (("!=",), "__ne__"),
    cst.LessThan: (("<",), "__lt__"),
    cst.LessThanEqual: (("<=",), "__le__"),
    cst.GreaterThan: ((">",), "__gt__"),
    cst.GreaterThanEqual: ((">=",), "__ge__"),
    cst.In: (("in",), "in"),
    cst.NotIn: (("not", "in"), "not in"),
    cst.Is: (("is",), "is"),
    cst.IsNot: (("is", "not"), "is not"),
}
