"""The parts of the standard library that have models."""

import asyncio
import collections
import concurrent.futures
import dataclasses
import enum
import functools
import json
import threading
import typing


class A: ...


class B: ...


def second(
    one,  # one: A
    other,  # other: B
):
    return other


fixed = functools.partial(second, A())
rest = fixed(other=B())  # rest: B


@functools.lru_cache(maxsize=8)
def cached_a():
    return A()


@functools.cache
def cached_b():
    return B()


from_cache = cached_a()  # from_cache: A
cached_b()  # calls: cached_b


@functools.singledispatch
def show(value): ...


@show.register(A)
def show_a(value): ...


@show.register
def show_b(value: B): ...


show(A())  # calls: show, show_a, show_b


@dataclasses.dataclass
class Base:
    first: object
    KIND: typing.ClassVar[str] = "base"


@dataclasses.dataclass(frozen=False)
class Order(Base):
    second: object = None
    lines: list = dataclasses.field(default_factory=list)

    def __post_init__(self): ...


order = Order(A(), B())  # calls: Order.__post_init__
order_first = order.first  # order_first: A
order_second = order.second  # order_second: B, None
order_lines = order.lines  # order_lines: list
match order:
    case Order(matched, _):  # matched: A
        pass


class Point(typing.NamedTuple):
    x: object
    y: object


Pair = collections.namedtuple("Pair", "left right")
x, y = Point(A(), y=B())  # x: A; y: B
right = Pair(A(), B()).right  # right: B


class Colour(enum.Enum):
    RED = A()
    BLUE = B()

    def paint(self): ...


red = Colour.RED  # red: Colour
shade = red.value  # shade: A
for colour in Colour:
    colour.paint()  # calls: Colour.paint

cast = typing.cast("object", A())  # cast: A


def convert(value):  # value: A
    return B()


def weigh(value):
    return 0


def work(value):  # value: B
    return A()


converted = next(map(convert, [A()]))  # converted: B
sorted([A()], key=weigh)  # calls: weigh
thread = threading.Thread(target=work, args=(B(),))
thread.start()  # calls: work
thread.join()
with concurrent.futures.ThreadPoolExecutor() as pool:
    submitted = pool.submit(work, B()).result()  # submitted: A


async def fetch():
    return B()


async def main():
    task = asyncio.create_task(fetch())
    awaited = await task  # awaited: B
    threaded = await asyncio.to_thread(work, B())  # threaded: A
    return awaited, threaded


asyncio.run(main())
parsed = json.loads("{}")  # parsed: external json.loads()
inner = parsed.get("key")  # inner: external json.loads().get()
