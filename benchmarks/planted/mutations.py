"""The bugs that can be planted. Each is an edit within one line, chosen with no knowledge of types."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random

LITERALS = ("7", "'text'", "[7]")


@dataclass(frozen=True)
class Place:
    """`names` are the attributes that the file mentions."""

    node: ast.AST
    function: ast.FunctionDef | ast.AsyncFunctionDef
    names: list[str]


# The expression to replace, and its replacement.
Edits = Iterator[tuple[ast.AST, str]]


def _misspelt(name: str, rng: Random) -> str:
    at = rng.randrange(len(name))
    return name[:at] + rng.choice(["", name[at] * 2, rng.choice("aeiost")]) + name[at + 1 :]


def wrong_attribute(place: Place, rng: Random) -> Edits:
    """A slip of the pen, or as often the name of some other attribute."""
    match place.node:
        case ast.Attribute(base, name, ast.Load()):
            other = rng.choice([_misspelt(name, rng), rng.choice(place.names)])
            yield place.node, ast.unparse(ast.Attribute(base, other))


def lost_none_test(place: Place, rng: Random) -> Edits:
    match place.node:
        case ast.Compare(_, [ast.Is() | ast.IsNot() as operator], [ast.Constant(value=None)]):
            yield place.node, "True" if isinstance(operator, ast.IsNot) else "False"
        case ast.BoolOp(ast.Or(), [ast.Name() | ast.Attribute() as value, _]):
            yield place.node, ast.unparse(value)
        case ast.If(ast.Name() | ast.Attribute() as test) | ast.IfExp(ast.Name() | ast.Attribute() as test):
            yield test, "True"


def needless_call(place: Place, rng: Random) -> Edits:
    match place.node:
        case ast.Attribute(ctx=ast.Load()):
            yield place.node, f"{ast.unparse(place.node)}()"


def wrong_arguments(place: Place, rng: Random) -> Edits:
    match place.node:
        case ast.Call(callee, arguments, keywords):
            variants = [ast.Call(callee, [*arguments, ast.Constant(0)], keywords)]
            if arguments:
                variants.append(ast.Call(callee, arguments[:-1], keywords))
            if keywords and keywords[0].arg:
                renamed = ast.keyword(_misspelt(keywords[0].arg, rng), keywords[0].value)
                variants.append(ast.Call(callee, arguments, [renamed, *keywords[1:]]))
            yield place.node, ast.unparse(rng.choice(variants))


def wrong_operand(place: Place, rng: Random) -> Edits:
    match place.node:
        case ast.BinOp(left, _, right) | ast.Compare(left, [ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE()], [right]):
            yield rng.choice([left, right]), rng.choice(LITERALS)
        case ast.AugAssign(value=value):
            yield value, rng.choice(LITERALS)


def wrong_argument_type(place: Place, rng: Random) -> Edits:
    match place.node:
        case ast.Call(_, arguments, keywords) if arguments or keywords:
            yield rng.choice([*arguments, *(keyword.value for keyword in keywords)]), rng.choice(LITERALS)


def wrong_result(place: Place, rng: Random) -> Edits:
    match place.node:
        case ast.Return(ast.expr() as value) if place.function.returns:
            yield value, rng.choice([*LITERALS, "None"])


# With a text that the error must have, for the edit to count as a bug of that kind.
KINDS: dict[str, tuple[Callable[[Place, Random], Edits], str]] = {
    "attribute": (wrong_attribute, "has no attribute"),
    "None": (lost_none_test, "NoneType"),
    "not callable": (needless_call, "not callable"),
    "arguments": (wrong_arguments, "argument"),
    "operand": (wrong_operand, "TypeError"),
    "argument type": (wrong_argument_type, ""),
    "result type": (wrong_result, ""),
}
