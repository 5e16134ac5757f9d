"""Python's classes as types of columns, and its values as constants of rules."""

from __future__ import annotations

import re
from collections import abc
from dataclasses import dataclass
from hashlib import sha256
from types import NoneType
from typing import Any

from analyzer.datalog.core import PYTHON, Branch
from analyzer.errors import AnalyzerError, a_type_of

_KINDS: dict[object, str] = {int: "number", float: "float", str: "symbol"}


def type_for(kind: object) -> str | None:
    """The type of a column of instances of a class. A tuple has none, because it is more often meant as a record."""
    if not isinstance(kind, type) or kind in (tuple, Branch, NoneType, Any) or not issubclass(kind, abc.Hashable):
        return None
    return _KINDS.get(kind, PYTHON)


@dataclass(frozen=True)
class ValueFunctor:
    """A functor of no arguments, by which a rule holds a Python value."""

    value: object
    kind: type

    @classmethod
    def of(cls, value: object) -> ValueFunctor:
        try:
            hash(value)
        except TypeError:
            raise AnalyzerError(f"a rule cannot hold {a_type_of(value)}, which cannot be hashed") from None
        return cls(value, type(value))

    @property
    def __name__(self) -> str:
        """The same for a value each time, so that a relation can be built twice."""
        kind, label = self.kind, repr(self.value)
        digest = sha256(f"{kind.__module__} {id(kind)} {hash(self.value)} {label}".encode(errors="replace"))
        return f"value_{re.sub(r'[^A-Za-z0-9]+', '_', label)[:40].strip('_')}_{digest.hexdigest()[:8]}"

    def __call__(self) -> abc.Iterator[object]:
        return iter((self.value,))
