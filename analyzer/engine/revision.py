"""What differs between two versions of a program, for a database that goes from one to the other."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set

from analyzer.datalog import core
from analyzer.engine.blueprint import Blueprint

_Types = Mapping[str, core.RecordType | core.SumType]


def _field_types(declared: core.RecordType | core.SumType) -> Iterable[str]:
    shapes = [declared.fields] if isinstance(declared, core.RecordType) else declared.branches.values()
    return (column.type for columns in shapes for column in columns)


def changed_types(old: _Types, new: _Types) -> set[str]:
    """Those of `new` whose values are not those of `old`. The order of branches counts, as it orders the values."""
    changed, size = {name for name in new if repr(old.get(name)) != repr(new[name])}, -1
    while size != len(changed):
        size = len(changed)
        changed.update(name for name in new if not changed.isdisjoint(_field_types(new[name])))
    return changed


def keeps_columns(old: core.Relation | None, new: core.Relation, types: Set[str]) -> bool:
    """Whether rows that were inserted into the old relation are rows of the new one. `types` have changed."""
    columns = [column.type for column in new.columns]
    return old is not None and [column.type for column in old.columns] == columns and types.isdisjoint(columns)


def changed_relations(old: Blueprint, new: Blueprint, types: Set[str], functions: Set[str]) -> set[str]:
    """Those of `new` that are declared or derived in another way, given the types and functions that have changed."""
    changed = {name for (op, _), callers in new.calls.items() if op.lstrip("@") in functions for name in callers}
    for name, relation in new.relations.items():
        before, rules = old.relations.get(name), list(new.rules(name))
        is_same = (
            before == relation and list(old.rules(name)) == rules and old.lattices.get(name) == new.lattices.get(name)
        )
        uses_types = types and any(not types.isdisjoint(rule.types.values()) for rule in rules)
        if not is_same or uses_types or not keeps_columns(before, relation, types):
            changed.add(name)
    return changed
