"""Calls whose targets are spelled in data, or changed by a metaclass or a decorator."""

import functools
import inspect


class Node:
    def __init__(self, kind):
        self.kind = kind


class Printer:
    def number(self): ...

    def word(self): ...

    def unused(self): ...


for item in [Node("number"), Node("word")]:
    getattr(Printer(), item.kind)()  # calls: Printer.number, Printer.word


class Visitor:
    def visit(self, kind):
        getattr(self, kind)()  # calls: Outline.heading

    def reset(self): ...


class Outline(Visitor):
    def heading(self): ...


Outline().visit("HEADING".swapcase())
Outline().reset()


class Log: ...


class Session:
    def __init__(self):
        self.limit, self.log = 3, Log()

    def restore(self, other):
        for field in ("limit", "log"):
            setattr(self, field, getattr(other, field))


session = Session()
session.restore(Session())
limit = session.limit  # limit: int


class Key:
    def __hash__(self):
        return 1

    def __eq__(self, other):
        return True


keys = set([Key()][:])  # calls: Key.__hash__, Key.__eq__
keys.add(Key())  # calls: Key.__hash__, Key.__eq__
table = {(Key(), 1): 2}  # calls: Key.__hash__, Key.__eq__


def guard(function):
    def guarded(self):
        return function(self)

    return guarded


class Guarding(type):
    def __new__(cls, name, bases, body):
        body["run"] = guard(body["run"])
        return type.__new__(cls, name, bases, body)

    def __call__(cls, *args):
        return type.__call__(cls, *args)  # calls: Job.__init__


class Job(metaclass=Guarding):
    def __init__(self): ...

    def run(self): ...


job = Job()
job.run()  # calls: Job.run, guard.guarded


def rebuilt(function):
    return eval("lambda self: inner(self)", {"inner": function})


class Plan:
    @rebuilt
    def __init__(self):
        self._prepare()  # calls: Plan._prepare

    def _prepare(self): ...


Plan()


def traced(function=None, *, label=None):
    if function is None:
        return functools.partial(traced, label=label)
    return function


@traced
def bare(): ...


@traced(label="x")
def labelled(): ...


bare()  # calls: bare
labelled()  # calls: labelled

str = str
text = str(1)  # text: str

for _, member in inspect.getmembers(Outline):
    if member is Outline.heading:
        member(Outline())  # calls: Outline.heading, Visitor.visit, Visitor.reset
