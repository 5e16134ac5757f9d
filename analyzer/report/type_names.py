"""Writes inferred types as annotations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any

ANY = "Any"
_NONE = "None"
_DEEPEST = 4


class TypeNames:
    """Reads the relations of rules/types/listing.dl."""

    RELATIONS = ("shown", "shown_as", "shown_argument")

    def __init__(self, rows: Callable[[str], Sequence[tuple[Any, ...]]]) -> None:
        self._types: defaultdict[str, list[str]] = defaultdict(list)
        for node, type_id in rows("shown"):
            self._types[node].append(type_id)
        self._names = {type_id: (short, qualified) for type_id, short, qualified in rows("shown_as")}
        self._arguments: defaultdict[str, dict[tuple[int, int], list[str]]] = defaultdict(dict)
        for type_id, is_item, index, node in rows("shown_argument"):
            self._arguments[type_id].setdefault((is_item, index), []).append(node)
        self._written: dict[tuple[frozenset[str], bool, int], list[str]] = {}

    def text(self, nodes: Iterable[str]) -> str:
        return " | ".join(self.alternatives(nodes))

    def alternatives(self, nodes: Iterable[str], qualified: bool = False, depth: int = 0) -> list[str]:
        """Containers of one class and shape are written as one, with the items of all."""
        types = frozenset(type_id for node in nodes for type_id in self._types.get(node, ()))
        if (types, qualified, depth) not in self._written:
            shapes = defaultdict(list)
            for type_id in types:
                shapes[self._names[type_id][qualified], tuple(self._arguments.get(type_id, ()))].append(type_id)
            texts = {self._generic(name, keys, each, qualified, depth) for (name, keys), each in shapes.items()}
            ordered = sorted(texts, key=lambda text: (text == ANY, text == _NONE, text))
            self._written[types, qualified, depth] = ordered or [ANY]
        return self._written[types, qualified, depth]

    def _generic(
        self, name: str, keys: Sequence[tuple[int, int]], types: list[str], qualified: bool, depth: int
    ) -> str:
        if not keys or depth == _DEEPEST:
            return name
        arguments = [
            " | ".join(
                self.alternatives((node for each in types for node in self._arguments[each][key]), qualified, depth + 1)
            )
            for key in keys
        ]
        is_fixed = keys[0][0]
        if not is_fixed and set(arguments) == {ANY}:
            return name
        if name == "tuple" and not is_fixed:
            arguments.append("...")
        if name.endswith("Callable"):
            arguments.insert(0, "...")
        return f"{name}[{', '.join(arguments)}]"
