"""The lean tree between libcst and the facts: no whitespace or punctuation, but positions and the names bound.

Nodes are never changed once read. They are not frozen, as that triples the cost of making them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias


@dataclass(slots=True)
class Namespace:
    """What a module, class or function body does with names, which is needed before its first line is lowered."""

    bound: list[str] = field(default_factory=list)  # in source order, with repeats
    global_names: set[str] = field(default_factory=set)
    nonlocal_names: set[str] = field(default_factory=set)
    rebound_inside: set[str] = field(default_factory=set)  # by a nested function
    is_generator: bool = False
    lambda_count: int = 0


@dataclass(slots=True)
class Expression:
    """Positions are offsets into the text. `at` is the token that identifies the operation."""

    start: int
    at: int
    end: int


@dataclass(slots=True)
class Name(Expression):
    name: str


@dataclass(slots=True)
class Constant(Expression):
    """`text` is the value of an int, a bool or a string without escapes. `value` has those of more literals."""

    type: str
    text: str | None = None
    value: str | None = None


@dataclass(slots=True)
class Field:
    """`{value!r:...}` in an f-string: `method` is what converts the value. A computed `specification` is left empty."""

    value: Expression
    method: str
    specification: str = ""


@dataclass(slots=True)
class FormattedText(Expression):
    parts: list[str | Field]
    is_template: bool


@dataclass(slots=True)
class Attribute(Expression):
    base: Expression
    name: str


@dataclass(slots=True)
class Subscript(Expression):
    base: Expression
    index: Expression


@dataclass(slots=True)
class Slice(Expression):
    lower: Expression | None
    upper: Expression | None
    step: Expression | None


@dataclass(slots=True)
class Starred(Expression):
    value: Expression


@dataclass(slots=True)
class Arguments:
    """A keyword of None is `**`."""

    positional: list[Expression]
    keywords: list[tuple[str | None, Expression]]


@dataclass(slots=True)
class Call(Expression):
    callee: Expression
    arguments: Arguments


@dataclass(slots=True)
class Unary(Expression):
    method: str
    operand: Expression


@dataclass(slots=True)
class Not(Expression):
    operand: Expression


@dataclass(slots=True)
class Binary(Expression):
    left: Expression
    method: str
    right: Expression


@dataclass(slots=True)
class Logical(Expression):
    is_and: bool
    operands: list[Expression]


@dataclass(slots=True)
class Comparison(Expression):
    """Each link is a method name, "is", "is not", "in" or "not in", then its offset and the operand to its right."""

    left: Expression
    links: list[tuple[str, int, Expression]]


@dataclass(slots=True)
class Conditional(Expression):
    test: Expression
    then: Expression
    otherwise: Expression


@dataclass(slots=True)
class Display(Expression):
    type: Literal["list", "tuple", "set"]
    elements: list[Expression]


@dataclass(slots=True)
class DictDisplay(Expression):
    """A key of None is `**`."""

    entries: list[tuple[Expression | None, Expression]]


@dataclass(slots=True)
class Clause:
    target: Expression
    iterable: Expression
    conditions: list[Expression]
    is_async: bool


@dataclass(slots=True)
class Comprehension(Expression):
    """`assigned` are the names that `:=` binds in the scope around it."""

    type: Literal["list", "set", "dict", "generator"]
    key: Expression | None
    element: Expression
    clauses: list[Clause]
    names: list[str]
    assigned: list[str]


@dataclass(slots=True)
class Await(Expression):
    value: Expression


@dataclass(slots=True)
class Yield(Expression):
    value: Expression | None
    delegates: bool


@dataclass(slots=True)
class Walrus(Expression):
    target: Name
    value: Expression


ParameterKind: TypeAlias = Literal["positional", "either", "keyword", "*", "**"]


@dataclass(slots=True)
class Parameter:
    name: Name
    kind: ParameterKind
    annotation: Expression | None
    default: Expression | None


@dataclass(slots=True)
class TypeParameter:
    """The `T: bound` of `class Box[T: bound]`."""

    name: str
    at: int
    bound: Expression | None


@dataclass(slots=True)
class Function(Expression):
    """A lambda, or what a `def` makes before it is decorated and bound."""

    name: str
    parameters: list[Parameter]
    returns: Expression | None
    body: list[Statement]
    namespace: Namespace
    is_async: bool
    type_parameters: Sequence[TypeParameter] = ()


@dataclass(slots=True)
class Class(Expression):
    name: str
    arguments: Arguments
    body: list[Statement]
    namespace: Namespace
    type_parameters: Sequence[TypeParameter] = ()


@dataclass(slots=True)
class Definition:
    target: Name
    value: Function | Class
    decorators: list[Expression]


@dataclass(slots=True)
class Assign:
    targets: list[Expression]
    value: Expression


@dataclass(slots=True)
class AnnotatedAssign:
    target: Expression
    annotation: Expression
    value: Expression | None


@dataclass(slots=True)
class AugmentedAssign:
    """`operation.left` is also the target."""

    operation: Binary


@dataclass(slots=True)
class TypeStatement:
    target: Name
    value: Expression


@dataclass(slots=True)
class Delete:
    target: Expression


@dataclass(slots=True)
class Return:
    at: int
    value: Expression | None


@dataclass(slots=True)
class Raise:
    at: int
    exception: Expression | None
    cause: Expression | None


@dataclass(slots=True)
class Assert:
    test: Expression
    message: Expression | None


@dataclass(slots=True)
class Jump:
    is_break: bool


@dataclass(slots=True)
class Import:
    """`import module as target`. Without `as`, the target is the first part of the module's name."""

    module: str
    target: Name
    is_renamed: bool


@dataclass(slots=True)
class ImportFrom:
    """`names` is None for `*`, and then `at` is the star."""

    at: int
    level: int
    module: str
    names: list[tuple[str, Name]] | None


@dataclass(slots=True)
class If:
    branches: list[tuple[Expression, list[Statement]]]
    otherwise: list[Statement]


@dataclass(slots=True)
class Loop:
    """`while` when the header is an expression, or `for`."""

    at: int
    header: Expression | Clause
    body: list[Statement]
    otherwise: list[Statement]
    assigned: list[str]


@dataclass(slots=True)
class Handler:
    type: Expression | None
    target: Name | None
    body: list[Statement]


@dataclass(slots=True)
class Try:
    at: int
    body: list[Statement]
    handlers: list[Handler]
    otherwise: list[Statement]
    final: list[Statement]
    catches_groups: bool


@dataclass(slots=True)
class With:
    items: list[tuple[Expression, Expression | None]]
    body: list[Statement]
    is_async: bool


@dataclass(slots=True)
class CapturePattern:
    """`pattern as target`, where a bare name has no pattern and `_` has neither."""

    pattern: Pattern | None
    target: Name | None


@dataclass(slots=True)
class StarPattern:
    target: Name | None


@dataclass(slots=True)
class SequencePattern:
    items: list[Pattern]


@dataclass(slots=True)
class MappingPattern:
    entries: list[tuple[Expression, Pattern]]
    rest: Name | None


@dataclass(slots=True)
class ClassPattern:
    type: Expression
    positional: list[Pattern]
    keywords: list[tuple[Name, Pattern]]


@dataclass(slots=True)
class OrPattern:
    alternatives: list[Pattern]


@dataclass(slots=True)
class Case:
    at: int
    pattern: Pattern
    guard: Expression | None
    body: list[Statement]


@dataclass(slots=True)
class Match:
    subject: Expression
    cases: list[Case]


Pattern: TypeAlias = (
    Expression | CapturePattern | StarPattern | SequencePattern | MappingPattern | ClassPattern | OrPattern
)
Statement: TypeAlias = (
    Expression
    | Definition
    | Assign
    | AnnotatedAssign
    | AugmentedAssign
    | TypeStatement
    | Delete
    | Return
    | Raise
    | Assert
    | Jump
    | Import
    | ImportFrom
    | If
    | Loop
    | Try
    | With
    | Match
)
