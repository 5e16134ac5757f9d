"""Type expressions, with their names resolved and their aliases expanded."""

from __future__ import annotations

import ast
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from .stubs import Entity, Stubs

CALLABLE = "typing.Callable"
TUPLE = "builtins.tuple"
_QUALIFIERS = {f"typing.{name}" for name in ("ClassVar", "Final", "Annotated", "Required", "NotRequired", "ReadOnly")}
# The stub beside a module of the project is read under that module's name, with this after it.
BESIDE_SOURCE = ".<stub>"
# Aliases can double a type's size at each step.
_MOST_EXPANSIONS = 2000
_GUARDS = {"typing.TypeGuard", "typing.TypeIs"}
_VARIABLE_MAKERS = {"TypeVar", "ParamSpec", "TypeVarTuple"}
_NOTHING = {"typing.NoReturn", "typing.Never", "_typeshed.MaybeNone"}


@dataclass(frozen=True)
class Form:
    """`arguments` are a class's type arguments, a union's alternatives, a tuple's items, or a literal's class."""

    kind: Literal["any", "class", "union", "tuple", "variable", "literal"]
    name: str = ""
    arguments: tuple[Form, ...] = ()
    bound: Form | None = None  # of a type variable
    arity: int | None = None  # of a callable

    @cached_property
    def id(self) -> str:
        inner = ", ".join(argument.id for argument in self.arguments)
        match self.kind:
            case "any":
                return "?"
            case "union":
                return f"|{inner}|" if inner else "|"
            case "tuple":
                return f"({inner})"
            case "variable":
                return f"~{self.name}"
            case "literal":
                return f"Literal[{self.name!a}: {inner}]"
        return self.name + ("" if self.arity is None else f"/{self.arity}") + (f"[{inner}]" if inner else "")

    def variables(self) -> Iterator[Form]:
        if self.kind == "variable":
            yield self
        for argument in self.arguments:
            yield from argument.variables()

    def substituted(self, values: Mapping[Form, Form]) -> Form:
        if self.kind == "variable" or not self.arguments:
            return values.get(self, self)
        arguments = tuple(argument.substituted(values) for argument in self.arguments)
        return union(arguments) if self.kind == "union" else replace(self, arguments=arguments)

    def alternatives(self) -> tuple[Form, ...]:
        return self.arguments if self.kind == "union" else (self,)

    def as_class(self) -> Form:
        """A tuple of fixed length is also a tuple of all its items."""
        return Form("class", TUPLE, (union(self.arguments),)) if self.kind == "tuple" else self


ANY = Form("any")
NONE = Form("class", "types.NoneType")
SELF = Form("variable", "Self")


def union(forms: Iterable[Form]) -> Form:
    alternatives = tuple(dict.fromkeys(each for form in forms for each in form.alternatives()))
    return alternatives[0] if len(alternatives) == 1 else Form("union", arguments=alternatives)


class FormReader:
    def __init__(self, stubs: Stubs) -> None:
        self._stubs = stubs
        self._named: dict[str, Form] = {}
        self._expanding: set[str] = set()
        self._expansions = 0
        self.classes: dict[str, Entity] = {}  # all that a form has mentioned

    def read(self, node: ast.expr | None, module: str) -> Form:
        match node:
            case ast.Constant(value=None):
                return self.named("types.NoneType")
            case ast.Constant(value=str(text)):
                return self.read(_unquoted(text), module)
            case ast.BinOp(left, ast.BitOr(), right):
                return union([self.read(left, module), self.read(right, module)])
            case ast.Name() | ast.Attribute() if entity := self._stubs.resolve(node, module):
                form = self.of_entity(entity)
                return form if form.kind == "variable" else form.substituted(dict.fromkeys(form.variables(), ANY))
            case ast.Subscript(head, index) if entity := self._stubs.resolve(head, module):
                return self._application(entity, index.elts if isinstance(index, ast.Tuple) else [index], module)
        return ANY

    def named(self, dotted: str) -> Form:
        return self.of_entity(entity) if (entity := self._stubs.named(dotted)) else ANY

    def of_value(self, node: ast.expr | None) -> Form:
        match node:
            case ast.Constant(value=str() | bytes() | int() | float() as value):
                return self.named(f"builtins.{type(value).__name__}")
            case ast.UnaryOp(operand=operand):
                return self.of_value(operand)
        return ANY

    def of_entity(self, entity: Entity) -> Form:
        """A recursive alias is anything to itself. Inside another it may read differently, so is not remembered."""
        is_outermost = not self._expanding
        self._expansions = 0 if is_outermost else self._expansions + 1
        if entity.id in self._expanding or self._expansions > _MOST_EXPANSIONS:
            return ANY
        if is_outermost and entity.id in self._named:
            return self._named[entity.id]
        self._expanding.add(entity.id)
        form = self._meaning(entity)
        self._expanding.remove(entity.id)
        return self._named.setdefault(entity.id, form) if is_outermost else form

    def _meaning(self, entity: Entity) -> Form:
        if entity.id in _NOTHING:
            return union([])
        if entity.id == "typing.Self":
            return SELF
        match entity.node:
            case ast.ClassDef() if entity.module.endswith(BESIDE_SOURCE):
                return ANY
            case ast.Assign(value=ast.Constant()):
                return ANY
            case ast.ClassDef() if entity.id not in ("typing.Any", "builtins.object"):
                self.classes[entity.id] = entity
                return Form("class", entity.id)
            case ast.Assign(value=ast.Call(maker, [_, *bounds], options)) if _last_name(maker) in _VARIABLE_MAKERS:
                bounds += [option.value for option in options if option.arg == "bound"]
                bound = union(self.read(each, entity.module) for each in bounds) if bounds else ANY
                return Form("variable", entity.id, bound=bound)
            case (
                ast.Assign(value=ast.Call(ast.Name("NewType") | ast.Attribute(attr="NewType"), [_, value]))
                | ast.Assign(value=value)
                | ast.AnnAssign(
                    annotation=ast.Name("TypeAlias") | ast.Attribute(attr="TypeAlias"), value=ast.expr() as value
                )
            ):
                return self.read(value, entity.module)
        return ANY

    def _application(self, head: Entity, nodes: list[ast.expr], module: str) -> Form:
        if head.id == "typing.Literal":
            return union(self._literal(node) for node in nodes)
        if head.id in _GUARDS:
            return self.named("builtins.bool")
        form, arguments = self.of_entity(head), tuple(self.read(node, module) for node in nodes)
        match head.id, nodes:
            case name, [_, *_] if name in _QUALIFIERS:
                return arguments[0]
            case "typing.Optional", _:
                return union([*arguments, NONE])
            case "typing.Union", _:
                return union(arguments)
            case "typing.Callable", [parameters, _]:
                is_listed = isinstance(parameters, ast.List) and not any(map(_is_unpacked, parameters.elts))
                arity = len(parameters.elts) if is_listed and isinstance(parameters, ast.List) else None
                return Form("class", CALLABLE, arguments[1:], arity=arity)
            case "builtins.tuple", [_, ast.Constant(value=value)] if value is ...:
                return Form("class", TUPLE, arguments[:1])
            case "builtins.tuple", _:
                is_fixed = arguments and not any(map(_is_unpacked, nodes))
                return Form("tuple", arguments=arguments) if is_fixed else form
        if isinstance(head.node, ast.ClassDef):
            return replace(form, arguments=arguments) if form.kind == "class" else form
        values = dict.fromkeys(form.variables(), ANY)
        return form.substituted(values | dict(zip(values, arguments, strict=False)))

    def _literal(self, node: ast.expr) -> Form:
        match node:
            case ast.Constant(value=None):
                return NONE
            case ast.Constant(value=str() | int() as value) if str(value).isprintable():
                return Form("literal", str(value), (self.of_value(node),))
        return self.of_value(node)


def _last_name(node: ast.expr) -> str:
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


def _is_unpacked(node: ast.expr) -> bool:
    return isinstance(node, ast.Starred) or (isinstance(node, ast.Subscript) and _last_name(node.value) == "Unpack")


def _unquoted(text: str) -> ast.expr | None:
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(f"({text}\n)", mode="eval").body
    except (SyntaxError, ValueError):
        return None
