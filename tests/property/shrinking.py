"""Cuts a failing program down until no single removal keeps it failing."""

from dataclasses import fields, is_dataclass, replace
from itertools import islice

from .syntax import source_text

_REMOVABLE = ("relations", "rules", "subsumptions", "heads", "body", "branches", "inputs", "written")


def shrink(layers, still_fails):
    """`still_fails` must be false for a program that a removal has made invalid."""
    shrinking = True
    while shrinking:
        shrinking = False
        tried = 0
        # After a success the earlier removals are not tried again until the next pass; most would fail again.
        while (smaller := next(islice(_smaller_tuples(layers), tried, None), None)) is not None:
            if still_fails(smaller):
                layers, shrinking = smaller, True
            else:
                tried += 1
    return layers


def describe(layers):
    inputs = (relation for layer in layers for relation in layer.relations if relation.inputs)
    return source_text(layers) + "".join(f"// input {each.name}: {list(each.inputs)}\n" for each in inputs)


def _smaller_tuples(items):
    length = len(items)
    while length:
        for start in reversed(range(0, len(items), length)):
            yield items[:start] + items[start + length :]
        length //= 2
    for position, item in reversed(list(enumerate(items))):
        for smaller in _smaller_items(item):
            yield (*items[:position], smaller, *items[position + 1 :])


def _smaller_items(item):
    for field in fields(item) if is_dataclass(item) else ():
        if field.name in _REMOVABLE:
            for smaller in _smaller_tuples(getattr(item, field.name)):
                yield replace(item, **{field.name: smaller})
