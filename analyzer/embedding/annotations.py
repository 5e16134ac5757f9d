"""The `.functor` line that a Python function's type annotations stand for."""

from __future__ import annotations

import inspect
import re
from collections import abc
from collections.abc import Callable
from dataclasses import dataclass
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, NewType, Union, get_args, get_origin

from analyzer.datalog.python_values import type_for

_COLLECTIONS = (list, set, frozenset, abc.Iterable, abc.Collection, abc.Sequence, abc.Set)
_ITERATORS = (abc.Iterator, abc.Generator)
_POSITIONAL = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)


class UnannotatedError(ValueError):
    """Says why the annotations make no declaration."""


class Declared(NamedTuple):
    """`function` is the one to give to the engine."""

    text: str
    function: Callable[..., Any]


def declare(name: str, function: Callable[..., Any]) -> Declared:
    """Parameters that have defaults are left out."""
    try:
        signature = inspect.signature(function, eval_str=True)
    except Exception as error:
        raise UnannotatedError(f"its annotations cannot be read ({error})") from None
    given = [each for each in signature.parameters.values() if each.kind in _POSITIONAL and each.default is each.empty]
    hints = [each.annotation for each in given]
    if len(hints) == 1 and get_origin(hints[0]) in _COLLECTIONS:
        hints = [get_args(hints[0])[0]]
    parameters = ", ".join(_type(hint, f"its parameter `{each.name}`") for hint, each in zip(hints, given, strict=True))
    result = _without_none(signature.return_annotation)
    if result is bool:
        return Declared(f".functor {name}({parameters})", function)
    if get_origin(result) in _COLLECTIONS:
        function = _Yielding(function)
    if get_origin(result) in (*_COLLECTIONS, *_ITERATORS) and get_args(result):
        result = get_args(result)[0]
    return Declared(f".functor {name}({parameters}): {_type(result, 'its result')}", function)


@dataclass(frozen=True)
class _Yielding:
    """The engine would take a list for a record. Equal functions give equal wrappers, so nothing seems changed."""

    function: Callable[..., Any]

    def __call__(self, *arguments: object) -> abc.Iterator[Any]:
        values = self.function(*arguments)
        return iter(() if values is None else values)


def _without_none(hint: Any) -> Any:
    members = [each for each in get_args(hint) if each is not NoneType]
    return members[0] if get_origin(hint) in (Union, UnionType) and len(members) == 1 else hint


def _type(hint: Any, owner: str) -> str:
    if hint is inspect.Signature.empty:
        raise UnannotatedError(f"{owner} has no annotation")
    hint = _without_none(hint)
    if get_origin(hint) is Annotated:
        hint, *notes = get_args(hint)
        names = [note for note in notes if isinstance(note, str) and re.fullmatch(r"[\w.]+", note, re.ASCII)]
        return names[0] if names else _type(hint, owner)
    if isinstance(hint, NewType):
        return _type(hint.__supertype__, owner)
    if (name := type_for(hint)) is None:
        raise UnannotatedError(f'{owner} must be a class of hashable values or Annotated[..., "a Datalog type"]')
    return name
