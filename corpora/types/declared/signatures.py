from collections.abc import Callable, Iterable, Sequence
from itertools import count
from typing import Literal, NewType, assert_never, overload

Mode = Literal["r", "w"]
APPEND = "a"


def start(mode: Mode, level: Literal[1, 2] | None = None, label: Literal["a"] | str = "a") -> Mode:
    if mode not in ("r", "w"):
        assert_never(mode)
    return "x"  # finding: return-type


def literals(text: str):
    start("r", 1, "other"), start(text)
    start(APPEND)  # finding: argument-type
    start("r", level=3)  # finding: argument-type


def apply(step: Callable[[int, str], int]) -> int:
    step(1)  # finding: wrong-arguments
    step("a", "b")  # finding: argument-type
    return step(1, "a")


def good(size: float, name: str, extra: int = 0) -> bool:
    return True


def gives_text(size: int, name: str) -> str:
    return name


def takes_text(size: str, name: str) -> int:
    return 1


def callbacks():
    apply(good)
    apply(lambda size: size)  # finding: wrong-arguments
    apply(lambda size, name: "a")  # finding: argument-type
    apply(gives_text)  # finding: argument-type
    apply(takes_text)  # finding: argument-type
    later: Callable[[], int] = good  # finding: wrong-arguments


@overload
def flip(value: int) -> str: ...
@overload
def flip(value: str) -> int: ...
def flip(value):
    return value


class Store:
    @overload
    def get(self, key: str) -> int | None: ...
    @overload
    def get(self, key: str, default: int) -> int: ...
    def get(self, key, default=None):
        return default


def overloads(store: Store):
    flip(1).upper(), store.get("a", 1) + 1
    flip("a").upper()  # finding: missing-attribute
    flip([1])  # finding: argument-type
    flip(1, 2)  # finding: wrong-arguments
    store.get("a") + 1  # finding: none-use


def resize(**sizes: int) -> tuple[int, int]:
    resize(width="wide")  # finding: argument-type
    return 1, 2, 3  # finding: return-type


def spread() -> tuple[int, *tuple[str, ...]]:
    return 1, "a", "b"


def first_free(taken: dict[str, int]) -> int:
    print(taken[0])  # finding: assignment-type
    for number in count():
        if str(number) not in taken:
            return number


async def declared_only() -> int: ...


UserId = NewType("UserId", int)
OrderId = NewType("OrderId", int)


def cancel(order: OrderId, user: UserId):
    cancel(OrderId(1), user)
    cancel(user, user)  # finding: argument-type
    cancel(order, 1)  # finding: argument-type


def total(sizes: Iterable[int], names: Sequence[str]):
    names.append("a")  # finding: missing-attribute
    return len(sizes)  # finding: argument-type


def squares() -> list[int]:  # finding: return-type
    yield 1
