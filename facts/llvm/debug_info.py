"""Source names, files and lines, from a module's metadata. A node is parsed when it is first needed."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from analyzer.facts.llvm.names import demangled
from analyzer.facts.llvm.text import Strings, printable

MAX_NESTING = 8
MAX_NAMED_MEMBERS = 256
_FIELD = re.compile(r"(\w+): ([^,()]+)")
_PLAIN_LOCATION = re.compile(r"!DILocation\(line: (\d{1,9}), column: (\d+), scope: !\d+\)")
_REFERENCE = re.compile(r"!\d+")
_TRANSPARENT = (
    "DW_TAG_typedef",
    "DW_TAG_const_type",
    "DW_TAG_volatile_type",
    "DW_TAG_atomic_type",
    "DW_TAG_array_type",
)
_RECORDS = ("DW_TAG_structure_type", "DW_TAG_class_type")


class Declaration(NamedTuple):
    name: str
    file: str
    line: int
    type: str


class DebugInfo:
    def __init__(self, nodes: list[str], strings: Strings) -> None:
        """`nodes` are the numbered ones in order, without the first `!`, and with their strings not yet masked."""
        self._texts = nodes
        self._strings = strings
        self._nodes: dict[str, dict[str, str]] = {}
        self._files: dict[str, str] = {}
        self._members: dict[str, dict[int, str]] = {}

    def position(self, location: str) -> tuple[int, int]:
        """The line and column. Inlined code is placed at the call that it replaces."""
        if plain := location and _PLAIN_LOCATION.search(self._texts[int(location[1:])]):
            return int(plain[1]), int(plain[2])
        node = self._chain(location, "inlinedAt")[-1]
        return _number(node, "line"), _number(node, "column")

    def declaration(self, reference: str) -> Declaration:
        """Of a function, a local variable or a global variable."""
        node = self._node(self._node(reference).get("var", reference))
        name = self._strings.plain(node.get("name", ""))
        return Declaration(name, self._file(node.get("file", "")), _number(node, "line"), node.get("type", ""))

    def owner(self, variable: str) -> tuple[str, str]:
        """The node and name of the function that declares a local variable, which may have been inlined."""
        for node in self._chain(variable, "scope"):
            scope = node.get("scope", "")
            if "!DISubprogram(" in self._text(scope):
                function = self._node(scope)
                return scope, demangled(self._strings.plain(function.get("linkageName") or function.get("name", "")))
        return "", ""

    def members(self, type_reference: str) -> dict[int, str]:
        """The path of each scalar member by its offset, as in `.inner.next`."""
        if type_reference not in self._members:
            paths = self._members[type_reference] = {}
            for offset, path in self._walk(type_reference, 0, "", 0):
                paths.setdefault(offset, path)
                if len(paths) == MAX_NAMED_MEMBERS:
                    break
        return self._members[type_reference]

    def member_of(self, record: str, offset: int) -> str | None:
        """The name of the member at an offset of the struct or class of this name."""
        path = self.members(self._records.get(record, "")).get(offset)
        return path.split(".")[1] if path else None

    @cached_property
    def _records(self) -> dict[str, str]:
        types = [(f"!{number}", text) for number, text in enumerate(self._texts) if "(tag: " in text]
        found = (name for name, text in types if "elements:" in text and "!DICompositeType(" in text)
        records = {self._strings.plain(self._node(name).get("name", "")): name for name in found}
        typedefs = (self._node(name) for name, text in types if "DW_TAG_typedef" in text)
        return {self._strings.plain(node.get("name", "")): node.get("baseType", "") for node in typedefs} | records

    def _walk(self, reference: str, offset: int, path: str, depth: int) -> Iterator[tuple[int, str]]:
        node = next((each for each in self._chain(reference, "baseType") if each.get("tag") not in _TRANSPARENT), {})
        if node.get("tag") not in _RECORDS or depth == MAX_NESTING:
            if path:
                yield offset, path
            return
        for element in _REFERENCE.findall(self._text(node.get("elements", ""))):
            member = self._node(element)
            if member.get("tag") in ("DW_TAG_member", "DW_TAG_inheritance") and "Static" not in member.get("flags", ""):
                name = f".{self._strings.plain(member['name'])}" if "name" in member else ""
                at = offset + _number(member, "offset") // 8
                yield from self._walk(member.get("baseType", ""), at, path + name, depth + 1)

    def _chain(self, reference: str, link: str) -> list[dict[str, str]]:
        nodes = {reference: self._node(reference)}
        while (reference := nodes[reference].get(link, "")) and reference not in nodes:
            nodes[reference] = self._node(reference)
        return list(nodes.values())

    def _node(self, reference: str) -> dict[str, str]:
        if (node := self._nodes.get(reference)) is None:
            node = self._nodes[reference] = dict(_FIELD.findall(self._strings.mask(self._text(reference))))
        return node

    def _text(self, reference: str) -> str:
        number = reference[1:]
        return self._texts[int(number)][len(number) :] if number.isdigit() else ""

    def _file(self, reference: str) -> str:
        if reference not in self._files:
            name, folder = (
                self._strings.plain(self._node(reference).get(key, "")) for key in ("filename", "directory")
            )
            self._files[reference] = _shown_path(name, folder)
        return self._files[reference]


def _number(node: dict[str, str], key: str) -> int:
    text = node.get(key, "")
    return min(int(text), 2**31 - 1) if text.isdigit() else 0


def _shown_path(name: str, folder: str) -> str:
    """Relative to the working directory if it is under it, and otherwise as the compiler was given it."""
    if not name:
        return ""
    whole, here = os.path.normpath(os.path.join(folder, name)), os.path.join(os.getcwd(), "")
    return printable(whole.removeprefix(here) if whole.startswith(here) else os.path.normpath(name))
