"""Finds the facts inside given rows. Whatever puts a fact in a column asserts it, and so do these."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from analyzer.datalog import core


def nested_facts(
    rows: Iterable[Sequence[core.Datum]],
    columns: Sequence[core.Column],
    types: Mapping[str, core.RecordType | core.SumType],
) -> Iterator[core.Branch]:
    """The rows must fit their columns. A value that is shared is visited once."""
    if all(column.type not in types for column in columns):
        return
    pending = [(row, columns) for row in rows]
    # Holds each value too, or its id could pass to another.
    seen: dict[int, core.Datum] = {}
    while pending:
        for value, column in zip(*pending.pop(), strict=True):
            declared = types.get(column.type)
            if declared is None or column.type == core.PYTHON or value is None or id(value) in seen:
                continue
            seen[id(value)] = value
            if isinstance(value, core.Branch) and isinstance(declared, core.SumType):
                pending.append((value.fields, declared.branches[value.name]))
                if column.type == core.FACT:
                    yield value
            elif isinstance(value, tuple | list) and isinstance(declared, core.RecordType):
                pending.append((value, declared.fields))
