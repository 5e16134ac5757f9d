"""What `_` means to `count`, `sum` and `mean`, as Soufflé has it.

Over a simple body, they fold the rows of its one atom, so rows that differ only under a `_` each count. Over
any other body, they fold the distinct values of its variables. The core language knows only the first
meaning, so for the second an atom with a `_` is replaced by a generated relation without those columns.
"""

from collections.abc import Sequence

from analyzer.datalog import core
from analyzer.datalog.check.flat import WILDCARD, FlatRule, Step
from analyzer.datalog.check.schema import Schema
from analyzer.datalog.read.syntax import Aggregate, Clause, variables
from analyzer.datalog.source import Sources


class Projections:
    def __init__(self, schema: Schema, sources: Sources) -> None:
        self.relations: dict[str, core.Relation] = {}
        self.rules: list[FlatRule] = []
        self._schema = schema
        self._sources = sources

    def rewrite(self, steps: Sequence[Step]) -> list[Step]:
        return [self._aggregate(step) if step.body else step for step in steps]

    def _aggregate(self, aggregate: Step) -> Step:
        body = self.rewrite(aggregate.body)
        is_written = isinstance(aggregate.node, Aggregate)
        if is_written and aggregate.name not in ("min", "max") and not _is_simple(body):
            body = [self._project(step) if step.form == "atom" else step for step in body]
        return aggregate._replace(body=tuple(body))

    def _project(self, atom: Step) -> Step:
        kept = [index for index, term in enumerate(atom.terms) if term[0] != WILDCARD]
        if len(kept) == len(atom.terms):
            return atom
        columns = self._schema.relations[atom.name].columns
        name = ":".join([f"%{atom.name}", *(columns[index].name for index in kept)])
        if name not in self.relations:
            self._define(name, atom, columns, kept)
        return atom._replace(name=name, terms=tuple(atom.terms[index] for index in kept))

    def _define(self, name: str, atom: Step, columns: Sequence[core.Column], kept: Sequence[int]) -> None:
        terms = [column.name if index in kept else f"{WILDCARD}{index}" for index, column in enumerate(columns)]
        head = [terms[index] for index in kept]
        shown = ["_" if term[0] == WILDCARD else term for term in terms]
        text = f"{name}({', '.join(head)}) :- {atom.name}({', '.join(shown)})."
        rule = FlatRule(Clause((), None, None, (), text, None, atom.node.start, atom.node.end))
        rule.heads = [atom._replace(name=name, terms=tuple(head))]
        rule.body = [atom._replace(terms=tuple(terms))]
        rule.types = dict(columns)
        self.rules.append(rule)
        self.relations[name] = core.Relation(
            name, tuple(columns[index] for index in kept), self._sources.span(atom.node)
        )


def _is_simple(body: Sequence[Step]) -> bool:
    """At most one positive atom, in which no variable repeats, and neither an aggregate nor a `range`."""
    atoms = [step for step in body if step.form == "atom"]
    names = [name for atom in atoms for name in variables(atom.node) if name != "_"]
    for step in body:
        equates_columns = (step.form, step.name) == ("test", "=") and set(step.terms) <= set(names)
        if equates_columns or step.form == "aggregate" or (step.form, step.name) == ("intrinsic", "range"):
            return False
    return len(atoms) <= 1 and len(set(names)) == len(names)
