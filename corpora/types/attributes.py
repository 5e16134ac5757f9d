"""Each `fails_` function raises on the line of its finding, and each `works_` function runs clean."""

import argparse
import collections
import contextlib
import enum
import functools
import os
import re
import typing
from pathlib import Path


class Item:
    currency = "EUR"

    def __init__(self, price):
        self.price = price

    @property
    def label(self):
        return f"{self.price} {self.currency}"

    def discounted(self):
        return self.prise * 0.9  # finding: missing-attribute


class Book(Item):
    pages = 100


class Cart:
    def __init__(self):
        self.items = []

    def add(self, item):
        self.items.append(item)

    def __iter__(self):
        yield from self.items


class Colour(enum.Enum):
    RED = 1


def fails_in_a_method():
    Item(1).discounted()


def fails_on_an_instance():
    Item(1).pages  # finding: missing-attribute


def total(cart):
    return sum(item.cost for item in cart.items)  # finding: missing-attribute


def fails_through_a_field_and_a_list():
    cart = Cart()
    cart.add(Item(1))
    total(cart)


def fails_through_a_generator():
    cart = Cart()
    cart.add(Item(1))
    for item in cart:
        item.lable  # finding: missing-attribute


def shout(text):
    return text.upper()  # finding: missing-attribute


def fails_for_one_caller():
    shout("a")
    shout(3)


def fails_on_a_property():
    Item(1).label.push("x")  # finding: missing-attribute


def fails_on_a_method_that_is_not_called():
    Item(1).discounted.real  # finding: missing-attribute


def fails_on_library_results():
    for word in "a b".split():
        word.trim()  # finding: missing-attribute


def fails_on_a_dictionary_value():
    for _, path in {"here": Path(".")}.items():
        path.is_folder()  # finding: missing-attribute


def fails_on_a_module():
    os.path.exist(".")  # finding: missing-attribute


def fails_on_a_pattern():
    re.compile("a").find("a")  # finding: missing-attribute


def fails_on_an_enumeration():
    Colour.REDD  # finding: missing-attribute


def fails_after_a_branch(flag=False):
    value = "text" if flag else 3
    value.strip()  # finding: missing-attribute


def fails_after_isinstance(value=3):
    if isinstance(value, int):
        value.lower()  # finding: missing-attribute


def describe(value: int | str):
    return value.title()  # finding: missing-attribute


def fails_on_a_union():
    describe(3)


async def load():
    return "text"


def fails_without_await():
    with contextlib.closing(load()):
        pending = load()
        pending.close()
        pending.upper()  # finding: missing-attribute


def size(value):
    if isinstance(value, str):
        return len(value.strip())
    if hasattr(value, "price"):
        return value.price
    if type(value) is list:
        return value.count(1)
    return value.bit_length()


def works_with_tests():
    for value in ("a", Item(1), [1], 3):
        size(value)


def matched(value):
    match value:
        case str():
            return value.upper()
        case [first, *_]:
            return first
        case Item(price=price):
            return price
        case _:
            return value.bit_length()


def works_with_match():
    matched("a"), matched([1]), matched(Item(1)), matched(3)


class Holder:
    def __init__(self, content: str | Item):
        self.content = content

    def text(self):
        if isinstance(self.content, Item):
            return self.content.label
        return self.content.strip()


def works_with_a_test_of_an_attribute():
    Holder("a").text(), Holder(Item(1)).text()


def render(value, is_text):
    if is_text:
        return value.upper()
    return value.bit_length()


def works_with_a_flag():
    render("a", True), render(1, False)


def thickness(item: Item):
    return item.pages


def works_with_a_subclass():
    thickness(Book(1))


def works_when_caught():
    try:
        Item(1).weight
    except AttributeError:
        pass
    with contextlib.suppress(AttributeError):
        Item(1).weight


def strict(value):
    return value.strip()


def works_when_the_caller_catches():
    try:
        strict(3)
    except AttributeError:
        pass


class Proxy:
    def __getattr__(self, name):
        return name


class Bag:
    def __init__(self, **fields):
        self.__dict__.update(fields)


class Settings:
    pass


class Plain:
    pass


class Tagging(type):
    def __new__(cls, name, bases, namespace):
        return super().__new__(cls, name, bases, {**namespace, "tag": name})


class Tagged(metaclass=Tagging):
    pass


def works_with_dynamic_classes():
    settings = Settings()
    for name in ("debug",):
        setattr(settings, name, True)
    plain = Plain()
    plain.extra = 1
    Proxy().anything, Bag(size=1).size, settings.debug, plain.extra, Tagged().tag
    argparse.Namespace(verbose=True).verbose


class Greets:
    def greet(self):
        return self.name


class Person(Greets):
    name = "Ann"


def works_with_a_mixin():
    Person().greet()


@functools.cache
def cached():
    return 1


def works_with_the_library():
    cached.cache_clear()
    enum.Enum("State", "OPEN CLOSED").OPEN
    Colour.RED.value, Colour.RED.name, Colour["RED"], Colour(1).name
    point = collections.namedtuple("point", "x y")(1, 2)
    point.x, point._replace(x=2).y
    number, text = (1, "a")
    number.bit_length(), text.upper()


class Copied:
    def state(self):
        return self.__dict__.copy()


def fails_although_the_namespace_is_read():
    Copied().status()  # finding: missing-attribute


def works_with_files_and_iterators():
    with open(__file__) as file:
        next(file).encode()
    message = ""
    if Item(1).price:
        message = Item(1)
    if message:
        message.price


def identity(value):
    return value


def works_through_a_shared_function():
    identity("a").upper(), identity(1).bit_length()


class Wrapper:
    def __init__(self, wrapped):
        self.wrapped = wrapped


class TextWrapper(Wrapper):
    def shout(self):
        return self.wrapped.upper()  # finding: unchecked-none


class Base:
    def __init__(self):
        self.size = 1


class Typed(Base):
    if typing.TYPE_CHECKING:

        def __init__(self) -> None: ...

    def double(self):
        return 2 * self.size


def works_where_subclasses_hold_different_things():
    return Wrapper(None), Wrapper(3), TextWrapper("a").shout(), Typed().double()


OPTION_NAMES = sorted({"backoff", "verbose"})


class Options(collections.namedtuple("Options", OPTION_NAMES)):
    def is_loud(self):
        return self.verbose


def works_with_computed_fields():
    return Options(1, True).is_loud()
