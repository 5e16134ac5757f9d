from collections.abc import Sequence
from typing import Generic, Self, TypeVar

T = TypeVar("T")


class Box(Generic[T]):
    def __init__(self, item: T) -> None:
        self.item: T = item

    def get(self) -> T:
        return self.item

    def peek(self) -> T | None:
        return None

    def all(self) -> list[T]:
        return [self.item]

    def put(self, item: T) -> Self:
        return self


class Counter(Box[int]):
    pass


class Stack[Item]:
    def push(self, item: Item) -> None: ...

    def pop(self) -> Item: ...


def first[Item](items: Sequence[Item]) -> Item:
    return items[0]


def make(kind: type[T]) -> T:
    return kind()


def add_up(box: Box[int]) -> None: ...


def misuse(numbers: Box[int], counter: Counter, words: Box[str]):
    numbers.get().upper()  # finding: missing-attribute
    numbers.item.lower()  # finding: missing-attribute
    numbers.all()[0].strip()  # finding: missing-attribute
    numbers.peek() + 1  # finding: none-use
    numbers.put("a")  # finding: argument-type
    numbers.put(1).empty()  # finding: missing-attribute
    counter.get().split()  # finding: missing-attribute
    counter.put("a")  # finding: argument-type
    Box("a").get() + 1  # finding: unsupported-operand
    Box[int]("a")  # finding: argument-type
    stack = Stack[int]()
    stack.push("a")  # finding: argument-type
    stack.pop().title()  # finding: missing-attribute
    first([1, 2]).encode()  # finding: missing-attribute
    make(Stack).peek()  # finding: missing-attribute
    add_up(words)  # finding: argument-type


def use(numbers: Box[int], counter: Counter, anything: Box):
    numbers.put(1).get().bit_length(), anything.get().whatever, Stack().pop().whatever
    add_up(Box(1)), add_up(counter), add_up(anything)


async def later(item: T) -> T:
    return item


async def wait():
    (await later(1)).casefold()  # finding: missing-attribute
