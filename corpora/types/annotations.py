"""Each `fails_` function raises because of the finding before it, and each `works_` function runs clean."""

import enum
import io
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Optional, Protocol, TypedDict, TypeVar, Union, overload

Number = Union[int, float]
T = TypeVar("T")


class Closes(Protocol):
    def close(self) -> None: ...


class Animal:
    def speak(self) -> str:
        return "..."


class Dog(Animal):
    def close(self) -> None:
        pass


@dataclass
class Tag:
    text: str

    def clear(self) -> None:
        self.text = 0  # finding: assignment-type


def half(number: Number) -> float:
    return number / 2


def shout(text: str) -> str:
    return text.upper()


def total(numbers: list[int]) -> int:
    return sum(numbers)


def heaviest(weights: Mapping[str, float]) -> float:
    return max(weights.values()) + 1


def finish(resource: Closes) -> None:
    resource.close()


def hear(animal: Animal) -> str:
    return animal.speak()


def nickname() -> Optional[str]:
    return None


def fails_with_a_union():
    half("1")  # finding: argument-type


def fails_with_an_optional():
    shout(nickname())  # finding: argument-type


def fails_with_items():
    total([1, "2"])  # finding: argument-type


def fails_with_values():
    heaviest({"a": "heavy"})  # finding: argument-type


def fails_with_a_protocol():
    finish(Animal())  # finding: argument-type


def fails_with_a_class_for_its_instance():
    shout(Tag)  # finding: argument-type


def fails_with_a_field():
    Tag(1).text.upper()  # finding: argument-type


def fails_in_the_library():
    len(3)  # finding: argument-type


def fails_with_a_stub_of_a_method():
    "a,b".split(1)  # finding: argument-type


def count() -> int:
    return "three"  # finding: return-type


def fails_with_a_result():
    count() + 1


def sign(number: int) -> str:  # finding: return-type
    if number > 0:
        return "+"


def fails_without_a_result():
    sign(0).strip()


def pair() -> tuple[str, int]:
    return 1, 1  # finding: return-type


def fails_with_a_tuple():
    pair()[0].upper()


def names() -> Iterator[str]:
    yield 1  # finding: return-type


def fails_with_a_generator():
    "".join(names())


def indent(depth: int = "2") -> str:  # finding: assignment-type
    return " " * depth


def fails_with_a_default():
    indent()


def fails_with_a_name():
    width: int = "wide"  # finding: assignment-type
    width + 1


def fails_with_a_later_assignment():
    width: int = 1
    width = [width]  # finding: assignment-type
    range(*[width])


def fails_with_an_attribute():
    tag = Tag("a")
    tag.clear()
    tag.text.upper()


def fails_with_an_append():
    numbers: list[int] = []
    numbers.append("1")  # finding: assignment-type
    total(numbers)


class Side(enum.Enum):
    LEFT = 1
    RIGHT = 2


def arrow(side: Side) -> str:
    if side is Side.LEFT:
        return "<"
    elif side is Side.RIGHT:
        return ">"


class Options(TypedDict):
    depth: int


def configure(options: Options, name: str = None, *rest: int, **others: str) -> Any:
    return options["depth"]


def first(items: Sequence[T]) -> T:
    return items[0]


def joined(parts: Iterable[str | int]) -> str:
    return "".join(map(str, parts))


@overload
def parse(text: None) -> None: ...
@overload
def parse(text: str) -> int: ...
def parse(text: str | None) -> int | None:
    return None if text is None else int(text)


Pet = TypeVar("Pet", bound=Animal)


def same(pet: Pet) -> Pet:
    return pet


class Reply:
    code: Optional[int] = None


class Redirect(Reply):
    code = 308


def works_with_narrower_types():
    same(Dog()).close(), half(Redirect().code)
    text = 1  # type: ignore
    if not text:
        shout(text)
    if sys.version_info < (3,):
        "a".decode("ascii")


def refuse() -> int:
    raise ValueError


def works_with_what_annotations_allow():
    half(1), half(1.5), half(True), hear(Dog()), finish(Dog()), finish(io.StringIO()), total([]), heaviest({"a": 1})
    configure({"depth": 1}, None, 1, colour="red"), first("ab").upper(), joined((1, "a")), arrow(Side.LEFT)
    parse("1") + 1
    if (name := nickname()) is not None:
        shout(name)
    shout(nickname() or "")
    maybe: Optional[int] = None
    maybe = 1
    maybe + 1
    ignored: int = "text"  # type: ignore


def tax(kind: str) -> float:  # finding: return-type
    if kind == "food":
        return 0.05
    elif kind == "book":
        return 0.0


def checked_tax(kind: str) -> float:
    assert kind in ("food", "book")
    if kind == "food":
        return 0.05
    elif kind == "book":
        return 0.0


def fails_past_a_chain_of_equalities():
    return tax("toy") + checked_tax("food")
