"""What Python rules out, and hooks that are installed in roundabout ways."""

import functools


class Part:
    def fit(self): ...


class Tool:
    def __call__(self): ...


def make():
    return Part()


for each in (Part(), Tool(), make, Part, "text"):
    if callable(each):
        called = each  # called: Tool, function make, class Part
    else:
        plain = each  # plain: Part, str

pair, row = (Part(),), [Part()]
for sequence in (pair, row):
    if sequence is row:
        sequence[0] = Tool()
from_tuple = pair[0]  # from_tuple: Part
from_list = row[0]  # from_list: Part, Tool


class class_only(classmethod):
    def __get__(self, instance, owner=None):
        return super().__get__(instance, owner)


class View:
    @class_only
    def build(cls):
        return cls()


view = View.build()  # view: View


def counted(cls):
    def __new__(made):
        return object.__new__(made)

    cls.__new__ = staticmethod(__new__)
    return cls


@counted
class Order: ...


order = Order()  # calls: counted.__new__; order: Order


@functools.cache
def settings():
    return Part()


cleared = settings.cache_clear()  # cleared: None
