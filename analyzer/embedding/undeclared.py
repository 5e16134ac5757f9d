"""Declarations for the relations that have only rules or facts, from the types that reach their heads."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count

from analyzer.datalog.check.components import TOP_LEVEL, instantiate
from analyzer.datalog.check.constants import fits
from analyzer.datalog.check.flatten import flatten
from analyzer.datalog.check.inference import infer_types
from analyzer.datalog.check.schema import Schema
from analyzer.datalog.check.scoping import scope_aggregates
from analyzer.datalog.core import single_precision
from analyzer.datalog.diagnostics import Report
from analyzer.datalog.limits import TooLargeError
from analyzer.datalog.printing import format_datum
from analyzer.datalog.read.syntax import (
    Atom,
    Attribute,
    Clause,
    Constant,
    Expression,
    Formula,
    Name,
    Operation,
    RelationDeclaration,
    Statement,
    TypeDeclaration,
    Variable,
    children,
)
from analyzer.datalog.source import Sources
from analyzer.embedding.definitions import declared_relations, heads_of

# A literal such as `0` is a number until another rule asks for more.
_WIDENING = ("number", "unsigned", "long", "float", "double")


def infer_declarations(statements: Sequence[Statement], sources: Sources) -> list[Statement]:
    """Most faults are left for the compiler, which reports them against these declarations."""
    declared = declared_relations(statements)
    waiting: dict[str, list[Clause]] = defaultdict(list)
    for statement in statements:
        for head in heads_of(statement):
            if head.relation not in declared and "." not in head.relation:
                waiting[head.relation].append(_with_head(statement, head))
    if not waiting:
        return []
    scratch = Report(sources)
    scoped = [entry for entry in instantiate(statements, scratch) if not heads_of(entry[0])]
    inferred: list[Statement] = []
    while waiting:
        schema = Schema([*scoped, *((each, TOP_LEVEL) for each in inferred)], scratch)
        for name, clauses in _next_to_infer(waiting).items():
            inferred += _without_joins(_declaration(_representatives(clauses), waiting.pop(name), schema, scratch))
    return inferred


def _with_head(statement: Statement, head: Atom) -> Clause:
    if isinstance(statement, Clause):
        return statement._replace(heads=(head,))
    return Clause((head,), None, None, (), "", None, head.start, head.end)


def _reads(node: Expression | Formula) -> Iterator[str]:
    if isinstance(node, Atom):
        yield node.relation
    for child in children(node):
        yield from _reads(child)


def _next_to_infer(waiting: dict[str, list[Clause]]) -> dict[str, list[Clause]]:
    """Those that read only known relations. In a cycle, the rules that start it have to do."""
    reads = {
        name: [
            {read for read in _reads(clause.body) if read in waiting} if clause.body else set() for clause in clauses
        ]
        for name, clauses in waiting.items()
    }
    ready = [name for name in waiting if all(each <= {name} for each in reads[name])]
    ready = ready or [name for name in waiting if not all(reads[name])][:1] or [next(iter(waiting))]
    return {name: waiting[name] for name in ready}


def _representatives(clauses: Sequence[Clause]) -> list[Clause]:
    """Of many facts, one for each combination of forms and sizes."""

    def shape(clause: Clause) -> object:
        args = clause.heads[0].args
        if clause.body is not None or not all(isinstance(arg, Constant) for arg in args):
            return id(clause)
        return tuple((arg.form, _wide_type(arg)) for arg in args if isinstance(arg, Constant))

    return list({shape(clause): clause for clause in clauses}.values())


def _wide_type(arg: Expression) -> str | None:
    """For a literal whose digits 32 bits would lose."""
    if isinstance(arg, Constant) and arg.form == "integer" and not fits(arg, "number"):
        return "long"
    if isinstance(arg, Constant) and isinstance(arg.value, float):
        return None if float(format_datum(single_precision(arg.value))) == arg.value else "double"
    return None


def _declaration(
    typed_from: Sequence[Clause], clauses: Sequence[Clause], schema: Schema, scratch: Report
) -> RelationDeclaration:
    first = clauses[0].heads[0]
    arity = len(first.args)
    names = _column_names(clauses, arity)
    found: dict[str, list[str]] = defaultdict(list)
    for clause in typed_from:
        for types in _head_types(clause, schema, scratch):
            for name, arg, kind in zip(names, clause.heads[0].args, types, strict=False):
                if isinstance(arg, Operation) and arg.form == "field":
                    name, arg = arg.name, arg.args[0]
                if kind.startswith("%"):
                    refusal = Report(scratch.sources)
                    refusal.error(
                        arg, "this record has no type", "help: declare one with `.type`, and use it in a `.decl`"
                    )
                    refusal.raise_errors()
                found[name].append(_wide_type(arg) or kind)
    attributes = tuple(
        Attribute(Name(name, arg.start, arg.end), Name(_widest(found[name]), arg.start, arg.end))
        for name, arg in zip(names, first.args, strict=True)
    )
    place = Name(first.relation, first.start, min(first.start + len(first.relation), first.end))
    return RelationDeclaration(place, attributes, frozenset(), (), None)


def _without_joins(declaration: RelationDeclaration) -> Iterator[Statement]:
    """A column of type `set<T>` would join its values. One of an alias of that type holds them."""
    attributes = []
    for name, kind in declaration.attributes:
        if kind.text.endswith(">"):
            alias = kind._replace(text=f"{declaration.name.text}'s {name.text}")
            yield TypeDeclaration(alias, "union", (kind,))
            kind = alias
        attributes.append(Attribute(name, kind))
    yield declaration._replace(attributes=tuple(attributes))


def _head_types(clause: Clause, schema: Schema, scratch: Report) -> Iterator[list[str]]:
    try:
        for rule in flatten(clause, TOP_LEVEL, schema, scratch)[0]:
            if rule.heads[0].node is not clause.heads[0]:
                # That of a fact which the head nests.
                continue
            scope_aggregates(rule, scratch)
            infer_types(rule, schema, scratch, legacy=False)
            yield [rule.types.get(term, "number") for term in rule.heads[0].terms]
    except TooLargeError:
        return


def _widest(candidates: Sequence[str]) -> str:
    """A variable that nothing is known about also comes as a `number`, so any other type wins over it."""
    return max(
        candidates, key=lambda name: _WIDENING.index(name) if name in _WIDENING else len(_WIDENING), default="number"
    )


def _column_names(clauses: Sequence[Clause], arity: int) -> list[str]:
    """The name that a head gives each column, or else its first variable."""
    heads = [clause.heads[0].args for clause in clauses if len(clause.heads[0].args) == arity]
    names: list[str] = []
    for place in range(arity):
        written = [args[place] for args in heads]
        candidates = [arg.name for arg in written if isinstance(arg, Operation) and arg.form == "field"]
        candidates += [arg.name for arg in written if isinstance(arg, Variable) and arg.name != "_"]
        numbered = (f"c{number}" for number in count(place + 1))
        names.append(next(name for each in (candidates, numbered) for name in each if name not in names))
    return names
