"""The program as written. Every node ends with the positions where it starts and ends.

These are named tuples because they are quick to define and to build; compare them by identity.
"""

from typing import Literal, NamedTuple, TypeAlias


class Name(NamedTuple):
    """Of a relation, type, branch or component; it may hold dots."""

    text: str
    start: int
    end: int


class Variable(NamedTuple):
    """`_` is one too."""

    name: str
    start: int
    end: int


class Constant(NamedTuple):
    """An `integer` has no suffix or point, so it takes whichever numeric kind its place needs."""

    form: Literal["integer", "unsigned", "float", "symbol", "nil"]
    value: int | float | str | None
    start: int
    end: int


class Operation(NamedTuple):
    """`name` is the operator as written, the branch of a `branch`, or the type of a `cast`.

    A `call` is `name(args)`: a fact, or a built-in functor whose name is not reserved. A `field` is `name: value`.
    """

    form: Literal["intrinsic", "functor", "record", "branch", "cast", "call", "field"]
    name: str
    args: "tuple[Expression, ...]"
    start: int
    end: int


class Aggregate(NamedTuple):
    op: str
    value: "Expression | None"
    body: "Formula"
    initial: "Expression | None"
    start: int
    end: int


Expression: TypeAlias = Variable | Constant | Operation | Aggregate


class Atom(NamedTuple):
    relation: str
    args: tuple[Expression, ...]
    start: int
    end: int


class Comparison(NamedTuple):
    op: str
    left: Expression
    right: Expression
    start: int
    end: int


class Connective(NamedTuple):
    """`true` is an `and` of nothing, and `false` an `or` of nothing."""

    op: Literal["and", "or", "not"]
    parts: "tuple[Formula, ...]"
    start: int
    end: int


Formula: TypeAlias = Atom | Comparison | Connective


class Plan(NamedTuple):
    version: int
    order: tuple[int, ...]
    start: int
    end: int


class Clause(NamedTuple):
    """A rule, or a subsumption if it has a dominator. A fact is a bare Atom among the statements."""

    heads: tuple[Atom, ...]
    dominator: Atom | None
    body: Formula | None
    plans: tuple[Plan, ...]
    text: str
    sentence: str | None
    start: int
    end: int


class Attribute(NamedTuple):
    """The type may be a lattice, spelled without spaces: `min<number>` or `Sign<>`."""

    name: Name
    type: Name


class RelationDeclaration(NamedTuple):
    name: Name
    attributes: tuple[Attribute, ...]
    qualifiers: frozenset[str]
    choice_domains: tuple[tuple[Name, ...], ...]
    sentence: str | None
    demand: tuple[Name, ...] = ()


class TypeDeclaration(NamedTuple):
    """A union of one member is an alias. A record is held as one branch, named as the type is."""

    name: Name
    form: Literal["subtype", "union", "record", "sum"]
    members: tuple[Name, ...] = ()
    branches: tuple[tuple[Name, tuple[Attribute, ...]], ...] = ()


class RoleDeclaration(NamedTuple):
    """`.type Name ~ Base, ...`: a symbol that has this role also has those of the bases."""

    name: Name
    bases: tuple[Name, ...]


class FunctorDeclaration(NamedTuple):
    """A filter has no result."""

    name: Name
    parameters: tuple[Name, ...]
    result: Name | None
    is_stateful: bool = False


class LatticeDeclaration(NamedTuple):
    """`parts` has some of Bottom, Top, Lub and Glb."""

    name: Name
    parts: dict[str, Expression]


class Directive(NamedTuple):
    action: Literal["input", "output", "printsize", "limitsize"]
    relation: Name
    options: dict[str, str]


class ComponentUse(NamedTuple):
    name: Name
    arguments: tuple[Name, ...]


class Instance(NamedTuple):
    name: Name
    component: ComponentUse


class Component(NamedTuple):
    name: Name
    parameters: tuple[Name, ...]
    bases: tuple[ComponentUse, ...]
    overrides: tuple[Name, ...]
    statements: "tuple[Statement, ...]"


Statement: TypeAlias = (
    Atom
    | Clause
    | RelationDeclaration
    | TypeDeclaration
    | RoleDeclaration
    | FunctorDeclaration
    | LatticeDeclaration
    | Directive
    | Instance
    | Component
)


def children(node: Expression | Formula) -> tuple[Expression | Formula, ...]:
    if isinstance(node, Operation | Atom):
        return node.args
    if isinstance(node, Comparison):
        return node.left, node.right
    if isinstance(node, Connective):
        return node.parts
    if isinstance(node, Aggregate):
        return (node.body,) if node.value is None else (node.value, node.body)
    return ()


def variables(node: Expression | Formula) -> list[str]:
    """The name at each use of a variable."""
    return (
        [node.name] if isinstance(node, Variable) else [name for child in children(node) for name in variables(child)]
    )
