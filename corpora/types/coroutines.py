"""Each `fails_` function raises because of its finding, and each `works_` function runs clean."""

import asyncio
import types
from collections.abc import Generator
from typing import NoReturn


class Store:
    async def load(self):
        self.rows = []

    async def is_ready(self):
        return hasattr(self, "rows")


def fails_on_a_dropped_coroutine():
    store = Store()
    store.load()  # finding: never-awaited
    return store.rows


def fails_on_a_coroutine_as_a_condition():
    store = Store()
    if store.is_ready():  # finding: never-awaited
        return store.rows


async def load_in_every_way(store: Store):
    await store.load()
    later = store.load()
    await later
    await asyncio.gather(*[store.load() for _ in range(2)], store.load())
    await (store.load() if store.rows else asyncio.sleep(0))
    asyncio.create_task(store.load())
    await asyncio.sleep(0)


def works_where_coroutines_are_awaited_or_handed_on():
    asyncio.run(load_in_every_way(Store()))


class Client:
    def close(self):
        self.is_open = False

    def finish(self):
        self.close()


class AsyncClient(Client):
    async def close(self):
        self.is_open = False

    async def finish(self):
        await self.close()


def works_where_only_a_subclass_has_a_coroutine():
    Client().finish()
    asyncio.run(AsyncClient().finish())


def read_exact(size: int) -> Generator[None, None, bytes]:
    yield
    return bytes(size)


def read_words() -> Generator[None, None, list[bytes]]:
    line = yield from read_exact(4)
    return line.split()


def refuse(error: BaseException) -> NoReturn:
    raise LookupError from error


async def first_or_nothing(items) -> bytes:
    try:
        return await anext(items, b"")
    except BaseException as error:
        refuse(error)


@types.coroutine
def pause_in_the_older_style():
    yield from asyncio.sleep(0)
