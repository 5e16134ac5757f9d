"""The state of lowering one file, and the small operations that every construct is built from."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from .. import syntax
from . import formats
from .emitter import Emitter
from .scopes import Frame, Scope

NONE = "=None"
UNKNOWN_CLASS = "=ellipsis"
_KEPT_TEXT = re.compile(r"[^\s'\\]{1,80}")
_LONGEST_LITERAL = 200
_LONGEST_TEMPLATE = 50_000
# As in `parametrize("a, b", ...)`.
_NAME_LIST = re.compile(r" *\w+ *(, *\w+ *)+,? *| *\w+ *, *")
_CONTROL_PICTURES = {code: 0x2400 + code for code in range(32)}

Evaluators = Mapping[type, Callable[["Context", Any], str]]


@dataclass(frozen=True, slots=True)
class Origin:
    """Which module is being lowered. `prefix` starts each of its ids."""

    prefix: str
    module: str
    package: str
    renamed: Mapping[str, str]
    is_model: bool
    for_checks: bool

    def absolute(self, module: str, level: int = 0) -> str:
        """The full name of what `import` calls `module`, after `level` dots."""
        if level == 0:
            first, dot, rest = module.partition(".")
            return self.renamed.get(first, first) + dot + rest
        parts = self.package.split(".")
        return ".".join(filter(None, [*parts[: max(0, len(parts) - level + 1)], module]))


class Context:
    def __init__(self, text: str, origin: Origin, namespace: syntax.Namespace, evaluators: Evaluators) -> None:
        self.out = Emitter(text, origin.prefix, origin.for_checks)
        self.emit = self.out.emit
        self.origin = origin
        body = f"{origin.prefix}:0:0"
        self.scope = Scope(self.out, "module", (body, origin.module), namespace, Frame(body, None), None)
        self.imports: dict[str, None] = {}
        self.unlowered_functions: deque[tuple[syntax.Function, str, str, Scope, list[str | None]]] = deque()
        self.unlowered_types: list[tuple[str, tuple[str, ...], syntax.Expression, Scope, Mapping[str, str]]] = []
        self.name_patterns: dict[str, tuple[str, str]] = {}
        self.super_objects: dict[str, tuple[str, str]] = {}
        self.literals: dict[str, str] = {}
        self.slice_bounds: list[str] = []  # of the slice that was lowered last
        # For the walk in `flow`: the variable of a node or of what it implies, and each function with its scope.
        self.sites: dict[tuple[int, str], str] = {}
        self.functions: list[tuple[syntax.Function, Scope]] = []
        self._evaluators = evaluators
        self._constants: set[str] = set()

    def value(self, node: syntax.Expression) -> str:
        """Lower an expression, and return the variable that holds its value."""
        return self._evaluators[type(node)](self, node)

    def temporary(self, node: syntax.Expression) -> str:
        variable = self.described(node.at, self.out.excerpt(node))
        if self.origin.for_checks:
            self.sites.setdefault((id(node), ""), variable)
        return self.out.cover(variable, node.start, node.end)

    def described(self, at: int, text: str) -> str:
        return self.place(self.out.expression(self.scope.frame.id, at, text))

    def place(self, variable: str) -> str:
        """Note the conditions under which the variable gets its value, and what catches its exceptions."""
        for attempt in self.scope.frame.attempts:
            self.emit("attempted", variable, attempt)
        return self.scope.versions.place(variable)

    def about(self, node: syntax.Expression, template: str) -> str:
        """A temporary for a value that the code implies, such as the iterator of `node`."""
        variable = self.out.expression(self.scope.frame.id, node.at, template.format(self.out.excerpt(node)))
        if self.origin.for_checks:
            self.sites[id(node), template] = variable
        return self.out.cover(variable, node.start, node.end)

    def constant(self, type_name: str, text: str | None = None) -> str:
        """The variable for a literal. Those that could be a key or a name are told apart, the rest only by type."""
        is_kept = text is not None and (type_name == "int" or (type_name == "str" and _KEPT_TEXT.fullmatch(text)))
        spelling = f"'{text}'" if type_name == "str" else text
        variable = f"={spelling}" if is_kept else NONE if type_name == "NoneType" else f"={type_name}"
        self.scope.frame.used[variable] = None
        if variable not in self._constants:
            self._constants.add(variable)
            self.emit("constant", variable, type_name)
            if is_kept:
                self.emit("constant_key", variable, f"[{spelling}]")
            if is_kept and text and type_name == "str":
                self.emit("constant_text", variable, text)
        return variable

    def literal(self, type_name: str, value: str | None) -> str:
        """The variable for a literal whose exact value is recorded, if it is known and short."""
        if type_name == "bytes" and value is not None and len(value) <= _LONGEST_LITERAL:
            return self._bytes(value.translate(_CONTROL_PICTURES))
        if value is None or _is_too_long(value) or type_name not in ("str", "int", "bool"):
            return self.constant(type_name)
        is_key = value[0] != "-" if type_name == "int" else value.isprintable() and _KEPT_TEXT.fullmatch(value)
        if is_key and type_name != "bool":
            return self._note_value(self.constant(type_name, value), type_name, value)
        variable = self.fragment(value) if type_name == "str" else self._note_value(f"={value}", type_name, value)
        self.scope.frame.used[variable] = None
        if variable not in self._constants:
            self._constants.add(variable)
            self.emit("constant", variable, type_name)
            if _NAME_LIST.fullmatch(value):
                self.emit("constant_text", variable, value)
        return variable

    def _bytes(self, text: str) -> str:
        variable = f'=b"{text}"'
        self.scope.frame.used[variable] = None
        if variable not in self._constants:
            self._constants.add(variable)
            self.emit("constant", variable, "bytes")
            self.emit("bytes_literal", variable, text)
        return variable

    def fragment(self, text: str | None) -> str:
        """An id for a piece of text. It need not be a variable, so it costs the pointer analysis nothing."""
        if text is None or _is_too_long(text):
            return "=str"
        text = text.translate(_CONTROL_PICTURES)
        return self._note_value(f'="{text}"', "str", text)

    def _note_value(self, variable: str, type_name: str, value: str) -> str:
        if variable not in self.literals:
            self.literals[variable] = value
            self.emit("literal", variable, type_name, value)
            for field in formats.fields(value) if self.origin.for_checks else ():
                self.emit("format_field", variable, *field)
        return variable

    def allocate(self, variable: str, type_name: str) -> str:
        self.emit("allocation", variable, type_name)
        return variable

    def special_call(self, site: str, receiver: str, method: str, *arguments: str) -> str:
        self.emit("special_call", site, receiver, method)
        for position, argument in enumerate(arguments):
            self.emit("positional_argument", site, str(position), argument)
        return site

    def iterate(self, node: syntax.Expression, iterable: str, relation: str = "iteration") -> str:
        item = self.place(self.about(node, "an item of {}"))
        self.emit(relation, item, self.about(node, "iter({})"), iterable)
        return item

    def wait_for(self, node: syntax.Expression, awaitable: str, result: str) -> str:
        steps = self.special_call(self.about(node, "the awaiting of {}"), awaitable, "__await__")
        self.emit("field_read", result, awaitable, "__result__")
        self.emit("field_read", result, steps, "__result__")
        return result

    def definition_id(self, variable: str, qualified: str) -> str:
        """Rules refer to the definitions of models, so those have their names for ids."""
        return f"<{qualified}>" if self.origin.is_model else f"{variable}:{qualified.rpartition('.')[2]}"

    def defer_type(
        self, relation: str, columns: tuple[str, ...], annotation: syntax.Expression, header_of: Scope | None = None
    ) -> None:
        """Add a row that ends in an annotation, once all the names that it could mean are bound.

        The header of a definition is in the scope around it, but sees its type parameters.
        """
        type_parameters = (header_of or self.scope).type_parameters
        self.unlowered_types.append((relation, columns, annotation, self.scope, type_parameters))

    def note_import(self, module: str) -> None:
        while module:
            self.imports[module] = None
            module = module.rpartition(".")[0]


def is_constant(variable: str) -> bool:
    return variable[0] == "="


def _is_too_long(text: str) -> bool:
    """A string that may be a template is kept at a far greater length, for the reader of templates."""
    return len(text) > (_LONGEST_TEMPLATE if "{{" in text and "}}" in text else _LONGEST_LITERAL)
