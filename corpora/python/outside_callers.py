"""A library has no main: what nothing calls is called from outside."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol, TypeVar


class Shape:
    def describe(self):  # self: Shape, Circle, Square
        return self.area()  # calls: Shape.area, Circle.area, Square.area

    def area(self): ...


class Circle(Shape):
    def area(self): ...


class Square(Shape):
    def area(self): ...

    def draw(self): ...


class Drawable(Protocol):
    def draw(self): ...


class Canvas:
    def __init__(self, background: Circle | None):
        self.background = background

    def clear(self):
        kept = self.background  # kept: Circle, None
        return kept


Round = TypeVar("Round", bound=Circle)


def measure(shapes: Sequence[Square], named: dict[str, Round], kind: type[Circle], drawable: Drawable):
    for shape in shapes:
        shape.area()  # calls: Square.area
    named["any"].area()  # calls: Circle.area
    made = kind()  # made: Circle
    drawable.draw()  # calls: Square.draw
    return made


def unannotated(value):  # value: external <argument from outside>
    if isinstance(value, Circle):
        value.area()  # calls: Circle.area


def ping(shape: Square):
    pong(shape)


def pong(shape):  # shape: Square, external <argument from outside>
    ping(shape)
