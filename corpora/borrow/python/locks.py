"""A `bad_` function raises an error, and a `good_` one runs clean. The others would wait for ever."""

import threading


class Tally:
    def __init__(self):
        self.lock = threading.Lock()
        self.again = threading.RLock()
        self.count = 0

    def add(self, amount):
        self.lock.acquire()  # finding: lock-misuse
        if amount < 0:
            return
        self.count += amount
        self.lock.release()

    def read(self):
        with self.lock:
            return self.count

    def double(self):
        with self.lock:
            self.count += self.read()  # finding: lock-misuse

    def reset(self, locking):
        if locking:
            self.lock.acquire()
        try:
            self.count = int("0")
        finally:
            if locking:
                self.lock.release()

    def nested(self):
        with self.again, self.again:
            return self.read()

    def begin(self):
        self.lock.acquire()

    def end(self):
        self.lock.release()

    def unlocked(self, action):
        self.lock.release()
        try:
            return action()
        finally:
            self.lock.acquire()

    def check_out(self):
        self.lock.acquire()
        try:
            return int("1")
        except ValueError:
            self.lock.release()
            raise

    def wait(self, waiters):
        signal = threading.Lock()
        signal.acquire()
        waiters.append(signal)
        signal.acquire()
        signal.release()

    def try_it(self):
        if not self.lock.acquire(blocking=False):
            return
        self.lock.release()


def bad_released_twice():
    lock = threading.Lock()
    lock.acquire()
    lock.release()
    lock.release()  # finding: lock-misuse


def good_in_pairs():
    tally = Tally()
    tally.reset(True), tally.reset(False), tally.nested(), tally.begin(), tally.end(), tally.try_it()
    assert not tally.lock.locked()


def take_all(first, second):
    for lock in first:
        lock.acquire()
    for lock in second:
        lock.acquire()


def good_with_one_name_for_several_locks():
    take_all([threading.Lock()], [threading.Lock()])
