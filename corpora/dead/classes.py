import abc
import dataclasses
from typing import Protocol


class Shape(abc.ABC):
    @abc.abstractmethod
    def area(self): ...

    def describe(self):
        return self._name()

    def _name(self): ...

    def rotate(self): ...  # finding: unreachable-function


class Circle(Shape):
    def __init__(self):
        self.radius = 1

    def __repr__(self): ...
    def area(self): ...
    def close(self): ...  # finding: unreachable-function

    @property
    def radius(self): ...

    @radius.setter
    def radius(self, value): ...

    @property
    def diameter(self): ...  # finding: unreachable-function

    @diameter.setter
    def diameter(self, value): ...

    @classmethod
    def unit(cls):
        return cls()

    @staticmethod
    def parse(text): ...  # finding: unreachable-function


class Square(Shape):  # finding: unreachable-class
    def area(self):
        return side_of(self)

    def copy(self) -> "Square":
        return Square()


def side_of(square): ...  # finding: unreachable-function


class File:
    def close(self): ...


class Sized(Protocol):
    def size(self): ...


class Failure(Exception): ...


class NeverRaised(Exception): ...  # finding: unreachable-class


@dataclasses.dataclass
class Point:  # finding: unreachable-class
    x: int


def measure(thing: Sized):
    try:
        shape = Circle.unit()
        File().close()
        return shape.area(), shape.describe()
    except Failure:
        return None


measure(None)
