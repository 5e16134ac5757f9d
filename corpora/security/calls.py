"""Returns match their calls, whichever way the arguments are passed."""

import asyncio
import functools
import os
import threading
from concurrent.futures import ThreadPoolExecutor

import scheduler
from flask import request


def identity(value):
    return value


def twice_removed(value):
    return identity(identity(value))


def shared_helper():
    os.system(twice_removed(request.args["a"]))  # finding: command-injection
    os.system(twice_removed("uptime"))


def second(first, other):
    return other


def positions():
    os.system(second(request.args["a"], "uptime"))
    os.system(second("uptime", request.args["a"]))  # finding: command-injection
    os.system(second(other="uptime", first=request.args["a"]))
    os.system(second(*["uptime", request.args["a"]]))  # finding: command-injection
    os.system(second(*[request.args["a"], "uptime"]))
    os.system(second(**{"first": request.args["a"], "other": "uptime"}))
    os.system(second(**{"first": "uptime", "other": request.args["a"]}))  # finding: command-injection


def option(name, **options):
    return options["command"]


def forward(*args, **kwargs):
    return second(*args, **kwargs)


def packed():
    os.system(option("x", command=request.args["a"]))  # finding: command-injection
    os.system(option("x", command="uptime", label=request.args["a"]))
    os.system(forward("uptime", request.args["a"]))  # finding: command-injection
    os.system(forward(request.args["a"], "uptime"))


def parameter(name):
    return request.args.get(name, "")


def source_in_helper():
    os.system(parameter("a"))  # finding: command-injection


def run(command):
    os.system(command)  # finding: command-injection


def run_quietly(command):
    os.system(command)


def sink_in_helper():
    run("ping " + request.args["a"])
    run_quietly("uptime")


def repeat(text, times):
    return text if times == 0 else repeat(text + "!", times - 1)


def recursion():
    os.system(repeat(request.args["a"], 3))  # finding: command-injection
    os.system(repeat("uptime", 3))


def logged(function):
    @functools.wraps(function)
    def wrapper(*args, **kwargs):
        return function(*args, **kwargs)

    return wrapper


@logged
def decorated_run(command):
    os.system(command)  # finding: command-injection


@logged
def decorated_other(command):
    os.system(command)


def shared_decorator():
    decorated_run(request.args["a"])
    decorated_other("uptime")


def with_closure(value):
    def inner():
        return "echo " + value

    return inner()


def closures():
    os.system(with_closure(request.args["a"]))  # finding: command-injection
    os.system(with_closure("hello"))
    shout = lambda text: text.upper()
    os.system(shout(request.args["a"]))  # finding: command-injection
    os.system(shout("uptime"))


def lines(text):
    for line in text.splitlines():
        yield line.strip()


def generators():
    for line in lines(request.args["a"]):
        os.system(line)  # finding: command-injection
    for line in lines("uptime"):
        os.system(line)


async def later(value):
    await asyncio.sleep(0)
    return value


async def coroutines():
    os.system(await later(request.args["a"]))  # finding: command-injection
    os.system(await later("uptime"))


def in_thread(label, command):
    os.system(label)
    os.system(command)  # finding: command-injection


def in_pool(label, command):
    os.system(label)
    os.system(command)  # finding: command-injection


def partly(command, label):
    os.system(label)
    os.system(command)  # finding: command-injection


def callbacks():
    threading.Thread(target=in_thread, args=("uptime", request.args["a"])).start()
    ThreadPoolExecutor().submit(in_pool, "uptime", request.args["a"])
    functools.partial(partly, request.args["a"])("uptime")


def from_table(command):
    os.system(command)  # finding: command-injection


HANDLERS = {"run": from_table}


def dispatch():
    HANDLERS[request.args["action"]](request.args["a"])


def mapped():
    os.system(" ".join(map(str, request.args.getlist("a"))))  # finding: command-injection
    os.system(" ".join(map(identity, request.args.getlist("a"))))  # finding: command-injection
    os.system(" ".join(map(str, map(int, request.args.getlist("a")))))


def on_done(first, result):
    os.system(result)


def callback_of_a_library():
    scheduler.every(on_done, request.args["a"])
