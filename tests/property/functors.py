"""What the operators mean, on 32-bit numbers and floats."""

import math
import operator
import re
import struct


class Unsuitable(Exception):
    """The program does too much work, or its result is not one that this model can predict."""


COMPARISONS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "contains": lambda part, whole: part in whole,
    "!contains": lambda part, whole: part not in whole,
    "match": lambda pattern, whole: re.fullmatch(pattern, _ascii(whole)) is not None,
    "!match": lambda pattern, whole: re.fullmatch(pattern, _ascii(whole)) is None,
}


def apply(op, type_name, args):
    if op in ("/", "%") and args[1] == 0:
        raise Unsuitable("division by zero")
    if op in ("^", "to_number", "to_unsigned"):
        exact = args[0] ** args[1] if op == "^" else int(args[0])
        if fit(exact, type_name) != exact:
            raise Unsuitable("out of range")
        return fit(exact, type_name)
    return fit(_OPERATORS[op](*args), type_name)


def fit(value, type_name):
    """The value as a column of this type stores it."""
    if type_name == "number":
        return (value + 2**31) % 2**32 - 2**31
    if type_name == "unsigned":
        return value % 2**32
    if type_name == "float":
        if abs(value) > 1e30 or (value == 0 and math.copysign(1, value) < 0):
            raise Unsuitable("a float that Python's sets cannot tell from another")
        return struct.unpack("f", struct.pack("f", value))[0]
    if len(value) > 200:
        raise Unsuitable("a string that keeps growing")
    return value


def fold(op, type_name, values):
    """The result of an aggregate, or None if it has none."""
    if op == "count":
        return len(values)
    if op != "sum" and not values:
        return None
    if op in ("min", "max"):
        return min(values) if op == "min" else max(values)
    if type_name == "float" and (any(value * 16 % 1 for value in values) or sum(map(abs, values)) > 2**19):
        raise Unsuitable("a float sum that depends on its order")
    return fit(sum(values) if op == "sum" else sum(values) / len(values), type_name)


def count_through(start, stop, step=None):
    """The values of `range`, which runs downwards when it has no step and `stop` is the smaller."""
    step = step or (1 if start <= stop else -1)
    if abs(stop - start) > 1000 or (isinstance(start, float) and (start * 16 % 1 or abs(start) > 2**19)):
        raise Unsuitable("a long or inexact range")
    while start < stop if step > 0 else start > stop:
        yield start
        start += step


def _quotient(left, right):
    if isinstance(left, float):
        return left / right
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


def _ascii(value):
    if not value.isascii():
        raise Unsuitable("characters and bytes would be counted differently")
    return value


def _substring(value, start, length):
    if start > len(_ascii(value)):
        raise Unsuitable("a substring that starts past the end")
    return value[start : start + length]


_OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "%": lambda left, right: left - right * _quotient(left, right),
    "min": min,
    "max": max,
    "neg": operator.neg,
    "band": operator.and_,
    "bor": operator.or_,
    "bxor": operator.xor,
    "bnot": operator.invert,
    "bshl": lambda value, bits: value << bits % 32,
    "bshr": lambda value, bits: value >> bits % 32,
    "bshru": lambda value, bits: value % 2**32 >> bits % 32,
    "land": lambda left, right: int(bool(left and right)),
    "lor": lambda left, right: int(bool(left or right)),
    "lxor": lambda left, right: int(bool(left) != bool(right)),
    "lnot": lambda value: int(not value),
    "as": lambda value: value,
    "to_float": float,
    "to_string": str,
    "cat": lambda *parts: "".join(parts),
    "strlen": lambda value: len(_ascii(value)),
    "substr": _substring,
}
