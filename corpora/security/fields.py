"""Objects, their fields and their aliases."""

import os
from dataclasses import dataclass
from typing import NamedTuple

from flask import g, request


class Job:
    def __init__(self, command, label):
        self.command = command
        self.label = label

    def describe(self):
        return self.label

    @property
    def line(self):
        return "nice " + self.command

    def rename(self, label):
        self.label = label

    def __str__(self):
        return self.label

    @classmethod
    def named(cls, label):
        return cls("uptime", label)


def fields_stay_apart():
    job = Job("uptime", request.args["a"])
    os.system(job.command)
    os.system(job.line)
    os.system(job.describe())  # finding: command-injection
    os.system(f"echo {job}")  # finding: command-injection
    os.system("echo " + str(job))  # finding: command-injection


def objects_stay_apart():
    theirs, ours = Job(request.args["a"], "x"), Job("uptime", "x")
    os.system(theirs.line)  # finding: command-injection
    os.system(ours.line)
    os.system(Job.named(request.args["a"]).label)  # finding: command-injection
    os.system(Job.named("nightly").label)


def setters():
    one, other = Job("a", "b"), Job("a", "b")
    one.rename(request.args["a"])
    other.rename("nightly")
    os.system(one.label)  # finding: command-injection
    os.system(other.label)


def aliases():
    job = Job("a", "b")
    same = job
    same.command = request.args["a"]
    os.system(job.command)  # finding: command-injection


def overwritten():
    job = Job(request.args["a"], "b")
    job.command = "uptime"
    os.system(job.command)


def overwritten_and_refilled():
    job = Job("a", "b")
    job.label = "nightly"
    job.rename(request.args["a"])
    os.system(job.label)  # finding: command-injection


class Queue:
    def __init__(self):
        self.jobs = []

    def push(self, job):
        self.jobs.append(job)

    def drain(self):
        for job in self.jobs:
            os.system(job.command)  # finding: command-injection
            os.system(job.label)


def nested():
    queue = Queue()
    queue.push(Job(request.args["a"], "nightly"))
    queue.drain()


class Urgent(Job):
    def __init__(self, command):
        super().__init__(command, "urgent")


def inherited():
    os.system(Urgent(request.args["a"]).line)  # finding: command-injection
    os.system(Urgent(request.args["a"]).label)


@dataclass
class Search:
    term: str
    table: str = "items"


class Pair(NamedTuple):
    left: str
    right: str


def records():
    search = Search(request.args["a"])
    os.system(search.term)  # finding: command-injection
    os.system(search.table)
    pair = Pair(left="uptime", right=request.args["a"])
    os.system(pair.left)
    os.system(pair.right)  # finding: command-injection
    left, right = pair
    os.system(left)
    os.system(right)  # finding: command-injection


LAST = {}
pending = None


def remember():
    global pending
    LAST["command"] = request.args["a"]
    LAST["label"] = "nightly"
    pending = request.args["a"]
    g.command = request.args["a"]


def recall():
    os.system(LAST["command"])  # finding: command-injection
    os.system(LAST["label"])
    os.system(pending)  # finding: command-injection
    os.system(g.command)  # finding: command-injection
    os.system(g.label)


class Store:
    def __init__(self):
        self.value = ""


class Writer:
    def __init__(self, store):
        self.store = store

    def put(self, value):
        self.store.value = value


class Reader:
    def __init__(self, store):
        self.store = store

    def use(self):
        os.system(self.store.value)  # finding: command-injection


STORE = Store()
WRITER, READER = Writer(STORE), Reader(STORE)


def write_shared():
    WRITER.put(request.args["a"])


def read_shared():
    READER.use()


def local_sharing():
    store = Store()
    Writer(store).put(request.args["a"])
    os.system(store.value)  # finding: command-injection
    os.system(Store().value)


def alias_in_container():
    job = Job("a", "b")
    jobs = {"next": job}
    jobs["next"].command = request.args["a"]
    os.system(job.command)  # finding: command-injection


class Query:
    def __init__(self):
        self.conditions = []

    def where(self, condition):
        self.conditions.append(condition)
        return self

    def text(self):
        return " AND ".join(self.conditions)


def chained(cursor):
    cursor.execute(Query().where("sold").where(request.args["a"]).text())  # finding: sql-injection
    cursor.execute(Query().where("sold").text())


def added_to_a_session(database):
    database.add(Search(request.args["a"]))
    database.execute(database.query().statement)


class Defaults:
    command = "uptime"


def set_on_the_class():
    Defaults.command = request.args["a"]


def read_on_an_instance():
    os.system(Defaults().command)  # finding: command-injection


class History:
    def remember(self, command):
        self.last = command

    def replay(self):
        os.system(self.last)  # finding: command-injection


_history = None


def history():
    global _history
    if _history is None:
        _history = History()
    return _history


def record():
    history().remember(request.args["a"])


def replay():
    history().replay()
