"""The core language: what is left of a program after checking and lowering.

Rules have one head and a flat, unordered body over variables and constants. There are no components,
disjunctions or nested expressions, and every operator knows the kind of value it works on. The engine
runs this form and proofs are stated in it.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

Kind: TypeAlias = Literal["number", "unsigned", "float", "long", "double", "unsigned long", "symbol"]
KINDS: tuple[Kind, ...] = ("number", "unsigned", "float", "long", "double", "unsigned long", "symbol")
# An `unsigned long` is only what `unsigned` means in a program of 64-bit words.
WRITTEN_KINDS = tuple(kind for kind in KINDS if kind != "unsigned long")
WIDE_KINDS = ("long", "double", "unsigned long")
INTEGER_RANGES = {
    "number": range(-(2**31), 2**31),
    "unsigned": range(2**32),
    "long": range(-(2**63), 2**63),
    "unsigned long": range(2**64),
}
# The built-in operators that may give several values.
GENERATORS = ("range", "element", "equal_reals")
# The sum type of facts as values. It has a branch for each relation.
FACT = "fact"
# The sum type of Python's values. Its one branch, which no text can spell, holds the number that the value was given.
PYTHON, PYTHON_BRANCH = "pyobject", "Python value"
# The names of the relations that storage_rules.py generates are one of these and the name of the user's relation.
OFFERED, SHARES = "%offered:", "%shares:"
# The same for those of regrouping.py and engine/tuning.
PACKED, ROUTES, AMOUNTS = "%packed:", "%routes:", "%amounts:"
# Starts the name of a relation that lists what has been asked of another. See lower/requests.py.
ASKED = "%asked:"
# The storage of a `trrel` that has no rule for its closure, which the engine adds when the stratum has run.
CLOSED_ONCE = "trrel, closed once"
# This and its name make that of the relation that has its edges, if it does not have them itself.
STEPS = "%steps:"
MAX_ARITY = 64
# Per rule, counting the variables and literals that lowering adds and those inside aggregates.
MAX_VARIABLES = 512
MAX_LITERALS = 512


@dataclass(frozen=True, slots=True)
class Branch:
    """A value of an algebraic data type: `$Name(fields...)`."""

    name: str
    fields: tuple[Datum, ...] = ()


# A value as Python sees it. A record is a tuple, and `nil` is None.
Datum: TypeAlias = "int | float | str | tuple[Datum, ...] | Branch | None"


class Span(NamedTuple):
    """A place in a source file. Lines and columns count from 1."""

    file: str
    line: int
    column: int
    length: int


class Column(NamedTuple):
    """A named slot of a relation, record or branch. `type` is a Kind or a key of `Program.types`."""

    name: str
    type: str


@dataclass(frozen=True, slots=True)
class RecordType:
    fields: tuple[Column, ...]


@dataclass(frozen=True, slots=True)
class SumType:
    branches: Mapping[str, tuple[Column, ...]]


@dataclass(frozen=True, slots=True)
class Var:
    """A variable. The names that lowering makes up start with `%`."""

    name: str


@dataclass(frozen=True, slots=True)
class Const:
    """A literal of a Kind, or `nil` (None) of a record type."""

    value: int | float | str | None
    type: str


Term: TypeAlias = Var | Const


@dataclass(frozen=True, slots=True)
class Atom:
    """`relation(args)`, where None is `_`. A variable may repeat."""

    relation: str
    args: tuple[Term | None, ...]
    negated: bool = False


@dataclass(frozen=True, slots=True)
class Compute:
    """`target = op(args)`. It binds the target, or tests it if something else has.

    `kind` is that of the first argument. The operators, all binary unless noted:
    add sub mul div mod pow min max band bor bxor shl shr shru land lor lxor; unary neg bnot lnot ord;
    unary to_number to_unsigned to_float to_long to_double to_ulong to_string to_fixed; cat (any arity), strlen (1),
    substr (3), autoinc (0). These may yield any number of values: range (2 or 3), element (1), and `@name`, a function
    of `Program.functors`.
    """

    target: Term
    op: str
    kind: Kind
    args: tuple[Term, ...]
    span: Span | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Test:
    """`left op right`, where op is one of = != < <= > >= match !match contains !contains.

    `=` compares the stored words and binds either side from the other, so it also stands for `as` casts.
    Records and ADT values are compared with the kind `number`.
    """

    op: str
    kind: Kind
    left: Term
    right: Term


@dataclass(frozen=True, slots=True)
class Construct:
    """`target = [fields]`, or `target = $branch(fields)`: builds the value or takes it apart, as needed."""

    target: Term
    type: str
    branch: str | None
    fields: tuple[Term | None, ...]


@dataclass(frozen=True, slots=True)
class Aggregate:
    """`target = op value : { body }`, where op is one of count sum min max mean.

    `outer` lists the variables of the body that the enclosing rule binds; the other names in it are
    local, and unique in the rule. Each solution of the body counts once, and a `_` of a positive atom
    tells solutions apart as a variable would. With no solution, count and sum give 0 and the others fail.

    The op `@@name` gives a functor the sorted values as a list or, if `initial` holds a value, folds them from that.
    """

    target: Term
    op: str
    kind: Kind
    value: Term | None
    body: tuple[BodyLiteral, ...]
    outer: tuple[Var, ...]
    initial: tuple[Datum, ...] = ()


BodyLiteral: TypeAlias = Atom | Compute | Test | Construct | Aggregate


@dataclass(frozen=True, slots=True)
class Rule:
    """`head :- body.` `types` gives each variable's type, as in Column.

    When `dominator` is set this is `head <= dominator :- body`: it removes facts instead of adding them.
    The body then holds neither of the two atoms, and neither has a `_`.
    `instance` is the prefix, such as `graph.`, of the component instance that the rule is part of.
    """

    head: Atom
    body: tuple[BodyLiteral, ...]
    types: Mapping[str, str]
    span: Span = field(compare=False)
    text: str = field(compare=False)
    sentence: str | None = field(default=None, compare=False)
    dominator: Atom | None = None
    instance: str = field(default="", compare=False)


class KeyLimit(NamedTuple):
    """A bound on how many values the last column takes for each value of the other columns, its key.

    A round that would take a key past `most` adds nothing to that key, and puts the key in the relation `overflow`,
    which is in a later stratum.
    """

    most: int
    overflow: str


class Widening(NamedTuple):
    """A bound like KeyLimit that loses nothing, for the keys to which the relation `summaries` gives a summary.

    A round that would take a key past `most` adds only the summary to it. The values go to the relation `covered`,
    which is in the same stratum, with the summary as their key.
    """

    most: int
    summaries: str
    covered: str


class Lattice(NamedTuple):
    """A column with one value for each key, which is all the other columns.

    `join` makes one value of two. It is a binary op of Compute, or one of latest, agree, hull and union, which engine.h
    describes. Until storage_rules.py has replaced it, it may also be `sum`.
    """

    column: int
    join: str


@dataclass(frozen=True, slots=True)
class Relation:
    """`facts` are the rows written in the program as plain constants. Generated names start with `%`.

    `storage` is `trrel`, `trrel_uf`, or `@name` for storage that the host supplies. Input goes to `intake`, if set.
    """

    name: str
    columns: tuple[Column, ...]
    span: Span = field(compare=False)
    facts: tuple[tuple[Datum, ...], ...] = ()
    is_equivalence: bool = False
    choice_domains: tuple[tuple[int, ...], ...] = ()
    size_limit: int | None = None
    sentence: str | None = field(default=None, compare=False)
    key_limit: KeyLimit | None = None
    widening: Widening | None = None
    lattice: Lattice | None = None
    storage: str | None = None
    intake: str | None = None
    # From the qualifiers `magic` and `no_magic`.
    is_magic: bool | None = None

    @property
    def has_keyed_storage(self) -> bool:
        return len(self.columns) > 2 and (self.is_equivalence or self.storage == "trrel_uf")

    @property
    def is_plain(self) -> bool:
        """Whether its declaration lets it hold just what its rules derive."""
        is_limited = self.size_limit or self.key_limit or self.widening
        return not (self.is_equivalence or self.choice_domains or self.lattice or self.storage or is_limited)


@dataclass(frozen=True, slots=True)
class Directive:
    """`.input`, `.output` or `.printsize` of one relation, with its options as written."""

    action: Literal["input", "output", "printsize"]
    relation: str
    options: Mapping[str, str]
    span: Span


@dataclass(frozen=True, slots=True)
class Functor:
    """A filter's result is a number: 1 where it holds, and otherwise 0."""

    parameters: tuple[str, ...]
    result: str
    is_filter: bool = False
    # For one that is declared `stateful`, the size of the words that it takes.
    stateful_bits: int = 0


@dataclass(frozen=True, slots=True)
class Program:
    """`strata` lists every relation once, in groups of mutual recursion, each after those it reads.

    `donors` pairs the prefix of a component instance with each relation outside it for which it has `facts`.
    """

    relations: Mapping[str, Relation]
    rules: Sequence[Rule]
    strata: tuple[tuple[str, ...], ...]
    types: Mapping[str, RecordType | SumType] = field(default_factory=dict)
    directives: tuple[Directive, ...] = ()
    functors: Mapping[str, Functor] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    donors: tuple[tuple[str, str], ...] = ()
    pragmas: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Query:
    """A question to an evaluated program: the values of `select` over the solutions of `body`.

    `given` are the variables whose values come with each call. Each entry of `rounds` binds a variable
    to the round in which the positive atom at that position of the body became true; such an atom has
    no `_`, and also matches the facts that were subsumed later.
    """

    select: tuple[Var, ...]
    body: tuple[BodyLiteral, ...]
    types: Mapping[str, str]
    given: tuple[Var, ...] = ()
    rounds: Mapping[int, Var] = field(default_factory=dict)


def all_literals(body: Iterable[BodyLiteral]) -> Iterator[BodyLiteral]:
    """The literals of a body, and of the aggregates in it."""
    for literal in body:
        yield literal
        if isinstance(literal, Aggregate):
            yield from all_literals(literal.body)


def written_name(relation: str) -> str:
    """The relation that the user knows the facts of this one by."""
    if relation.startswith(ASKED):
        return "asked:" + relation.removeprefix(ASKED).rpartition(":")[0]
    is_stand_in = relation.startswith((OFFERED, SHARES, PACKED, ROUTES, AMOUNTS))
    return written_name(relation.partition(":")[2]) if is_stand_in else relation


def single_precision(value: float) -> float:
    """The nearest 32-bit float."""
    try:
        return float(struct.unpack("f", struct.pack("f", value))[0])
    except OverflowError:
        return math.copysign(math.inf, value)
