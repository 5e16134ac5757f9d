"""Each function whose name starts with `bad_` raises when it is run, and each `good_` one runs clean."""

import csv
import io
import json
import os
import socket
import sqlite3
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path


class Log:
    def __init__(self):
        self.stream = io.StringIO()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()

    def stop(self):
        self.stream.close()

    def rotate(self):
        self.stream.close()
        self.stream = io.StringIO()

    def note(self, text):
        self.stream.write(text)


class Door:
    def close(self):
        pass

    def read(self):
        return "a sign"


def finish(stream):
    if not stream.closed:
        stream.close()


def finish_if(stream, is_last):
    if is_last:
        stream.close()


def first_line(stream):
    return stream.readline()


def lazy_lines():
    with open(__file__) as source:
        return (line.strip() for line in source)


def closed_file():
    with tempfile.NamedTemporaryFile() as scratch:
        return scratch


def bad_after_close():
    source = open(__file__)
    source.close()
    source.read()  # finding: use-after-close


def bad_after_with():
    with open(__file__) as source:
        source.readline()
    for line in source:  # finding: use-after-close
        print(line)


def bad_path():
    with Path(__file__).open() as source:
        pass
    json.load(source)  # finding: use-after-close


def bad_alias():
    stream = io.StringIO()
    same = stream
    stream.close()
    same.getvalue()  # finding: use-after-close


def bad_closed_by_callee():
    stream = io.StringIO()
    finish(stream)
    print("late", file=stream)  # finding: use-after-close


def bad_used_by_callee():
    with open(__file__) as source:
        pass
    first_line(source)  # finding: use-after-close


def bad_second_turn():
    stream = io.StringIO()
    for word in "ab":
        stream.write(word)  # finding: use-after-close
        stream.close()


def bad_reader():
    with open(__file__) as source:
        rows = csv.reader(source)
    return list(rows)  # finding: use-after-close


def bad_lazy():
    for line in lazy_lines():  # finding: use-after-close
        print(line)


def bad_returned():
    closed_file().read()  # finding: use-after-close


def bad_member():
    with Log() as log:
        log.note("early")
    log.note("late")  # finding: use-after-close


def bad_socket():
    with socket.socket(socket.AF_UNIX) as link:
        pass
    link.recv(1)  # finding: use-after-close


def bad_connection():
    database = sqlite3.connect(":memory:")
    cursor = database.cursor()
    database.close()
    cursor.execute("select 1")  # finding: use-after-close


def bad_closing():
    with closing(sqlite3.connect(":memory:")) as database:
        pass
    database.execute("select 1")  # finding: use-after-close


def good_inside():
    with open(__file__) as source:
        text = source.read()
    source.close()
    return text, source.name, source.closed, closed_file().name


def good_reopened():
    for _ in range(2):
        with open(__file__) as source:
            source.readline()
    source = open(__file__)
    source.read()
    source.close()


def good_transaction():
    database = sqlite3.connect(":memory:")
    with database:
        rows = database.execute("select 1").fetchall()
    database.execute("select 2")
    database.close()
    return list(rows)


def good_finally():
    stream = io.StringIO()
    try:
        stream.write("a")
        return stream.getvalue()
    finally:
        stream.close()


def good_conditions(is_done=False):
    stream = io.StringIO()
    finish_if(stream, False)
    if is_done:
        stream.close()
    if not is_done:
        stream.write("a")


def good_asks():
    stream = io.StringIO()
    stream.close()
    if not stream.closed:
        stream.write("a")


def good_rotated():
    log = Log()
    log.rotate()
    log.note("fresh")


def good_descriptors():
    reading, writing = os.pipe()
    os.close(writing)
    os.read(reading, 1)
    os.close(reading)


def good_other_class():
    door = Door()
    door.close()
    door.read()


class Pump:
    def __init__(self):
        self.source = io.StringIO("ab")
        self.running = True
        self.done = False

    def stop(self):
        self.running = False
        self.done = True
        self.source.close()

    def restart(self):
        self.running = True
        self.source.close()

    def drain(self):
        while self.running:
            if not self.source.read(1):
                self.stop()

    def drain_until_done(self):
        while not self.done:
            if not self.source.read(1):
                self.stop()

    def drain_again(self):
        while self.running:
            if not self.source.read(1):  # finding: use-after-close
                self.restart()


def good_flag_ends_the_loop():
    Pump().drain()
    Pump().drain_until_done()


def bad_flag_keeps_the_loop_going():
    Pump().drain_again()


def bad_submit_after_shutdown():
    with ThreadPoolExecutor() as pool:
        pass
    pool.submit(print)  # finding: use-after-close


def bad_after_shutdown():
    pool = ThreadPoolExecutor()
    pool.shutdown()
    pool.submit(print)  # finding: use-after-close
