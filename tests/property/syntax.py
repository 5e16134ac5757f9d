"""The tree of a generated program, and its source text. It shares nothing with the compiler's trees.

A body is listed in an order in which it can be evaluated from left to right. The text shuffles it.
"""

import random
from dataclasses import dataclass

from analyzer.datalog.core import Branch

RECORDS = {"Pair": ("number", "symbol"), "List": ("number", "List")}
SUMS = {
    "Colour": {"Red": (), "Green": (), "Blue": ()},
    "Shape": {"Dot": (), "Line": ("number",), "Tag": ("symbol", "Pair"), "Join": ("Shape", "Shape")},
}
NUMERIC = ("number", "unsigned", "float")
PRIMITIVE = (*NUMERIC, "symbol")
INFIX = ("+", "-", "*", "/", "%", "^", "band", "bor", "bxor", "bshl", "bshr", "bshru", "land", "lor", "lxor")


@dataclass(frozen=True)
class Var:
    name: str


@dataclass(frozen=True)
class Wildcard:
    pass


@dataclass(frozen=True)
class Const:
    value: object
    type: str


@dataclass(frozen=True)
class Call:
    """`type` is that of the result."""

    op: str
    type: str
    args: tuple


@dataclass(frozen=True)
class Pack:
    """A record, or a value of the branch named. As a pattern it may hold wildcards and new variables."""

    branch: str | None
    fields: tuple


@dataclass(frozen=True)
class Atom:
    relation: str
    args: tuple


@dataclass(frozen=True)
class Not:
    atom: Atom


@dataclass(frozen=True)
class Compare:
    op: str
    left: object
    right: object


@dataclass(frozen=True)
class Equate:
    pattern: object
    value: object


@dataclass(frozen=True)
class Range:
    target: Var
    bounds: tuple


@dataclass(frozen=True)
class Aggregate:
    target: object
    op: str
    type: str
    value: object
    body: tuple
    witnesses: tuple = ()


@dataclass(frozen=True)
class Either:
    branches: tuple


@dataclass(frozen=True)
class Rule:
    heads: tuple
    body: tuple


@dataclass(frozen=True)
class Subsumption:
    """Always a strict partial order between distinct facts."""

    worse: Atom
    better: Atom
    body: tuple


@dataclass(frozen=True)
class Relation:
    name: str
    types: tuple
    inputs: tuple = ()
    written: tuple = ()
    is_equivalence: bool = False
    choice_domains: tuple = ()


@dataclass(frozen=True)
class Layer:
    """Relations that may read each other. They negate and aggregate only over earlier layers."""

    relations: tuple
    rules: tuple = ()
    subsumptions: tuple = ()


def source_lines(layers):
    """Each line of the program, with the rule that it states, if any."""
    lines = [(f".type {name} = [{_columns(types)}]", None) for name, types in RECORDS.items()]
    for name, branches in SUMS.items():
        listed = " | ".join(f"{branch} {{{_columns(types)}}}" for branch, types in branches.items())
        lines.append((f".type {name} = {listed}", None))
    for layer in layers:
        for relation in layer.relations:
            lines.append((_declaration(relation), None))
            for row in relation.written:
                lines.append((text(Atom(relation.name, tuple(map(Const, row, relation.types)))) + ".", None))
        lines += [(f"{_listed(rule.heads)} :- {_body(rule.body)}.", rule) for rule in layer.rules]
        lines += [(f"{text(s.worse)} <= {text(s.better)} :- {_body(s.body)}.", None) for s in layer.subsumptions]
    return lines


def source_text(layers):
    return "".join(line + "\n" for line, _ in source_lines(layers))


def text(node):
    match node:
        case Var(name):
            return name
        case Wildcard():
            return "_"
        case Const(value, type_name):
            return _constant(value, type_name)
        case Call("as", type_name, (arg,)):
            return f"as({text(arg)}, {type_name})"
        case Call(op, _, (left, right)) if op in INFIX:
            return f"({text(left)} {op} {text(right)})"
        case Call("neg" | "bnot" | "lnot" as op, _, (arg,)):
            return f"({'-' if op == 'neg' else op}({text(arg)}))"
        case Call(name, _, args) | Atom(name, args):
            return f"{name}({_listed(args)})"
        case Pack(branch, fields):
            return f"${branch}({_listed(fields)})" if branch else f"[{_listed(fields)}]"
        case Not(atom):
            return f"!{text(atom)}"
        case Compare("match" | "!match" | "contains" | "!contains" as op, left, right):
            return f"{op}({text(left)}, {text(right)})"
        case Compare(op, left, right):
            return f"{text(left)} {op} {text(right)}"
        case Equate(pattern, value):
            return (
                f"{text(value)} = {text(pattern)}" if isinstance(pattern, Pack) else f"{text(pattern)} = {text(value)}"
            )
        case Range(target, bounds):
            return f"{text(target)} = range({_listed(bounds)})"
        case Aggregate(target, op, _, value, body):
            # A leading parenthesis would make `min` and `max` the functors of those names.
            operand = "" if value is None else f" {_without_leading_parenthesis(value)}"
            return f"{text(target)} = {op}{operand} : {{ {_body(body)} }}"
        case Either(branches):
            return f"({' ; '.join(map(_body, branches))})"
    raise TypeError(node)


def _without_leading_parenthesis(value):
    written = text(value)
    return f"as({written}, {value.type})" if written.startswith("(") else written


def _constant(value, type_name):
    match value:
        case None:
            return "nil"
        case str():
            return f'"{value}"'
        case tuple():
            return text(Pack(None, tuple(map(Const, value, RECORDS[type_name]))))
        case Branch(name, fields):
            return text(Pack(name, tuple(map(Const, fields, SUMS[type_name][name]))))
    written = {"number": f"{value}", "unsigned": f"{value}u", "float": f"{value:.4f}"}[type_name]
    return f"({written})" if value < 0 else written


def _listed(nodes):
    return ", ".join(map(text, nodes))


def _body(literals):
    written = [text(literal) for literal in literals]
    random.Random("".join(written)).shuffle(written)
    return ", ".join(written)


def _columns(types):
    return ", ".join(f"c{position}: {name}" for position, name in enumerate(types))


def _declaration(relation):
    domains = ", ".join(f"({', '.join(f'c{position}' for position in key)})" for key in relation.choice_domains)
    qualifier = " eqrel" if relation.is_equivalence else f" choice-domain {domains}" if domains else ""
    return f".decl {relation.name}({_columns(relation.types)}){qualifier}"
