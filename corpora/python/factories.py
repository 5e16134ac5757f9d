"""Decorators and factories keep apart what passes through them."""

import functools


class A: ...


class B: ...


def logged(function):
    @functools.wraps(function)
    def wrapper(*args, **options):
        return function(*args, **options)  # calls: keep_a, keep_b, Service.run

    return wrapper


@logged
def keep_a(value):  # value: A
    return value


@logged
def keep_b(value):  # value: B
    return value


class Service:
    @logged
    def run(self):  # self: Service
        return self


a = keep_a(A())  # a: A
b = keep_b(value=B())  # b: B
service = Service().run()  # service: Service

COMMANDS = {}


def command(name):
    def register(function):
        COMMANDS[name] = function
        return function

    return register


@command("start")
def start(): ...


@command("stop")
def stop(): ...


start()  # calls: start
for each in COMMANDS.values():
    each()  # calls: start, stop


def build(kind):
    return kind()


built_a = build(A)  # built_a: A
built_b = build(B)  # built_b: B


def constant(value):
    return lambda: value


always_a = constant(A())()  # always_a: A
always_b = constant(B())()  # always_b: B


class Counted:
    def __init__(self, function):
        self.function = function

    def __call__(self):
        return self.function()


@Counted
def make_a():
    return A()


@Counted
def make_b():
    return B()


counted_a = make_a()  # counted_a: A
counted_b = make_b()  # counted_b: B
