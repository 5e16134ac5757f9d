"""Scopes, rebinding and control flow."""

import contextlib


class A: ...


class B: ...


class C: ...


def rebinding():
    value = A()
    first = value  # first: A
    value = B()
    second = value  # second: B
    return first, second


def branches(flag):
    value = A()
    if flag:
        value = B()
    elif flag is None:
        value = C()
        return value
    joined = value  # joined: A, B
    return joined


def loops():
    value = A()
    for _ in range(2):
        seen = value  # seen: A, B
        value = B()
    while True:
        value = C()
        break
    after = value  # after: C
    return seen, after


def handlers():
    value = A()
    try:
        value = B()
        int("x")
        value = C()
    except ValueError:
        caught = value  # caught: A, B, C
    else:
        finished = value  # finished: C
        return finished
    return caught


def finally_runs_on_break():
    value = A()
    for _ in "x":
        try:
            break
        finally:
            value = B()
    left = value  # left: A, B
    return left


def swallowed():
    value = A()
    with contextlib.suppress(ValueError):
        int("x")
        value = B()
    either = value  # either: A, B
    with contextlib.nullcontext():
        value = C()
    only = value  # only: C
    return either, only


def narrowing(value):
    if value is None:
        return None
    if isinstance(value, A):
        inside = value  # inside: A
        return inside
    outside = value  # outside: B
    return outside


def closures():
    state = A()

    def middle():
        def change():
            nonlocal state
            state = B()

        change()  # calls: closures.middle.change

    middle()
    now = state  # now: A, B
    return now


shared = A()


def set_shared():
    global shared
    shared = B()


def get_shared():
    got = shared  # got: A, B
    return got


class Body:
    shared = C()
    copied = shared  # copied: C

    def method(self):
        skipped = shared  # skipped: A, B
        return skipped

    def __private(self):
        return A()

    def public(self):
        return self.__private()  # calls: Body.__private


def comprehensions():
    item = A()
    made = [last := item for item in (B(), C())]  # last: B, C
    kept = item  # kept: A
    chosen = None or made[0]  # chosen: B, C
    return last, kept, chosen


rebinding(), branches(True), branches(False), branches(None), loops(), handlers(), finally_runs_on_break(), swallowed()
narrowing(None), narrowing(A()), narrowing(B()), closures(), set_shared(), get_shared(), comprehensions()
Body().method(), Body().public()
