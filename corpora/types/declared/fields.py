from dataclasses import dataclass, field
from typing import ClassVar


@dataclass
class Basket:
    items: list = []  # finding: invalid-field


@dataclass
class Line:  # finding: invalid-field
    count: int = 1
    price: float


@dataclass
class Order:
    known: ClassVar[list] = []
    number: int = field(repr=False)
    buyer: str
    lines: list = field(default_factory=list)
    note: str = field(kw_only=True)
