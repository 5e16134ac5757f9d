"""Calls that a library makes for the project, and objects that are filled wholesale."""

import asyncio
import dataclasses
import functools
import os
import threading
from xml.etree import ElementTree

from flask import make_response, request
from tornado import gen


@gen.coroutine
def echo(text):
    yield gen.sleep(1)
    raise gen.Return(text)


@gen.coroutine
def waits_with_yield():
    os.system((yield echo(request.args["a"])))  # finding: command-injection
    os.system((yield echo("ls")))


def later(command, other):
    os.system(command)  # finding: command-injection
    os.system(other)


def for_each(command):
    os.system(command)  # finding: command-injection


def by_keyword(command, other=""):
    os.system(command)  # finding: command-injection
    os.system(other)


def the_rest(other, command):
    os.system(command)  # finding: command-injection
    os.system(other)


async def same(text):
    return text


async def callbacks(loop, pool):
    text = request.args["a"]
    loop.call_later(1, later, text, "ls")
    pool.map(for_each, [text])
    threading.Thread(target=by_keyword, kwargs={"command": text}).start()
    run = functools.partial(the_rest, "ls")
    run(text)
    for command in await asyncio.gather(same(text)):
        os.system(command)  # finding: command-injection


class Options:
    def __init__(self, **given):
        for name, value in given.items():
            setattr(self, name, value)


@dataclasses.dataclass
class Order:
    name: str
    folder: str = ""
    fixed: str = ""

    def __post_init__(self):
        self.folder = f"/srv/{self.name}"


def wholesale():
    text = request.args["a"]
    os.system(Options(editor=text).editor)  # finding: command-injection
    os.system(Order(text).folder)  # finding: command-injection
    os.system(Order(text).fixed)
    os.system(dataclasses.asdict(Order(text))["name"])  # finding: command-injection
    os.system(vars(Order(text))["fixed"])


class Defaults:
    def get(self, name):
        return name


def either_kind_of_receiver(is_given):
    options = {"editor": request.args["a"]} if is_given else Defaults()
    os.system(options.get("editor"))  # finding: command-injection


def documents():
    os.system(ElementTree.fromstring(request.data).find("command").text)  # finding: command-injection
    os.system(f"echo {request.args['a'].find('x')}")


def quoted_by_an_error():
    try:
        int(request.args["a"])
    except ValueError as error:
        os.system(f"echo {error}")  # finding: command-injection
    try:
        int("1")
    except ValueError as error:
        os.system(f"echo {error}")
    return make_response("")
