"""The calls that syntax and built-ins make."""

import asyncio
import contextlib


class Item: ...


class Money:
    def __add__(self, other):
        return Item()

    def __rmul__(self, other): ...

    def __neg__(self): ...

    def __lt__(self, other): ...

    def __eq__(self, other): ...

    def __hash__(self):
        return 0

    def __len__(self):
        return 1

    def __repr__(self):
        return ""

    def __call__(self): ...


money = Money()
total = money + money  # total: Item
2 * money  # calls: Money.__rmul__
-money  # calls: Money.__neg__
_ = money > money  # calls: Money.__lt__
_ = money != 1  # calls: Money.__eq__
_ = {money: 1}  # calls: Money.__hash__, Money.__eq__
_ = 1 if money else 0  # calls: Money.__len__
_ = f"{money}"  # calls: Money.__repr__
str(money)  # calls: Money.__repr__
len(money)  # calls: Money.__len__
money()  # calls: Money.__call__
sorted([money, money])  # calls: Money.__lt__
running = money
running += money  # calls: Money.__add__


class Shelf:
    def __getitem__(self, index):
        return [Item()][index]

    def __setitem__(self, index, value): ...

    def __delitem__(self, index): ...

    def __contains__(self, value): ...


shelf = Shelf()
first = shelf[0]  # first: Item
shelf[0] = first  # calls: Shelf.__setitem__
del shelf[0]  # calls: Shelf.__delitem__
_ = first in shelf  # calls: Shelf.__contains__
for stocked in shelf:  # stocked: Item
    pass


class Once:
    done = False

    def __iter__(self):
        return self

    def __next__(self):
        if self.done:
            raise StopIteration
        self.done = True
        return Item()


list(Once())  # calls: Once.__iter__, Once.__next__
(only,) = Once()  # only: Item


def produce():
    reply = yield Item()  # reply: Money, None
    return reply


def relay():
    returned = yield from produce()  # returned: Money, None
    yield returned


steps = relay()
produced = next(steps)  # produced: Item, Money, None
steps.send(money)


class Door:
    def __enter__(self):
        return Item()

    def __exit__(self, *details): ...

    async def __aenter__(self):
        return Shelf()

    async def __aexit__(self, *details): ...

    def __await__(self):
        yield from ()
        return Money()


@contextlib.contextmanager
def lent(value):
    yield value


@contextlib.contextmanager
def rented(value):
    yield value


with Door() as entered:  # calls: Door.__enter__, Door.__exit__
    pass
with lent(Item()) as borrowed:  # borrowed: Item
    pass
with rented(Shelf()) as other:  # other: Shelf
    pass


async def stream():
    yield Item()


async def main():
    waited = await Door()  # waited: Money
    async with Door() as opened:  # opened: Shelf
        pass
    async for streamed in stream():  # streamed: Item
        pass
    return waited, opened, streamed


outcome = asyncio.run(main())[1]  # outcome: Shelf


class RefusedError(Exception):
    def __init__(self): ...


class ExpiredError(RefusedError): ...


class UnrelatedError(Exception): ...


def refuse(really):
    if really:
        raise ExpiredError  # calls: RefusedError.__init__
    raise UnrelatedError(RefusedError())


try:
    refuse(True)
except RefusedError as error:  # error: ExpiredError
    pass
