"""Each `leaks_` function leaves its file open when it is run, and no `closes_` one does."""

import csv
import json
from contextlib import suppress
from pathlib import Path


def first_line(file):
    return file.readline()


def finish(file):
    file.close()


def leaks_always(path):
    file = open(path)  # finding: never-closed
    return first_line(file)


def leaks_in_an_argument(path):
    return json.load(open(path))  # finding: never-closed


def leaks_from_a_path(path: Path):
    path.open().read()  # finding: never-closed


def leaks_on_an_early_return(path):
    file = open(path)  # finding: never-closed
    if file.read():
        return
    file.close()


def leaks_on_an_error(path):
    file = open(path)  # finding: never-closed
    if file.read():
        raise LookupError(path)
    file.close()


def closes_finally(path):
    file = open(path)
    try:
        if file.read():
            raise LookupError(path)
    finally:
        file.close()


def closes_if_it_was_opened(path):
    file = None
    with suppress(OSError):
        file = open(path)
    if file:
        file.close()


def closes_in_a_callee(path):
    finish(open(path))


def rows(path):
    return csv.reader(open(path))


def opened(path):
    return open(path)


class Reader:
    def __init__(self, path):
        self.file = open(path)

    def line(self):
        return self.file.readline()

    def finish(self):
        self.close()

    def close(self):
        self.file.close()


def leaks_what_a_function_opens(path):
    return opened(path).read()  # finding: never-closed


def closes_what_a_function_opens(path):
    with opened(path) as file:
        return file.read()


def leaks_what_an_object_keeps(path):
    reader = Reader(path)  # finding: never-closed
    return reader.line()


def closes_through_another_method(path):
    reader = Reader(path)
    reader.finish()
