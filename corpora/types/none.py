"""Each `fails_` function raises on the line of its finding, and each `works_` function runs clean."""

import re
import sys
import threading
from dataclasses import dataclass
from typing import Optional


class User:
    def __init__(self, name):
        self.name = name


USERS = [User("ann")]


def find(name):
    for user in USERS:
        if user.name == name:
            return user


def lookup(name: str) -> Optional[User]:
    return find(name)


def fails_on_an_implicit_none():
    return find("bob").name  # finding: none-use


def fails_on_a_declared_result(verbose=True):
    user = lookup("bob")
    if verbose:
        user.name = "Bob"  # finding: none-use


def fails_on_a_match():
    return re.match("a", "b").group()  # finding: none-use


def fails_on_get():
    return {"a": [1]}.get("b")[0]  # finding: none-use


def fails_on_sort():
    for number in [2, 1].sort():  # finding: none-use
        print(number)


def fails_on_one_way(flag=False):
    count = None
    if flag:
        count = 1
    return count + 1  # finding: none-use


def notify(callback=None):
    callback()  # finding: none-use


def fails_on_a_default():
    notify()


def fails_after_a_test_that_does_not_leave():
    user = find("bob")
    if user is None:
        print("no such user")
    return user.name  # finding: none-use


def fails_on_the_wrong_branch():
    user = find("bob")
    if not user:
        return user.name  # finding: none-use


def fails_with_the_wrong_connective():
    user = find("bob")
    return user is not None or user.name  # finding: none-use


@dataclass
class Order:
    buyer: Optional[User] = None

    def address(self):
        return self.buyer.name  # finding: none-use

    def guarded(self):
        if self.buyer is None:
            return ""
        return self.buyer.name

    def either(self):
        return self.buyer and self.buyer.name, self.buyer.name if self.buyer else ""

    def lazily(self):
        if self.buyer is None:
            self.buyer = User("new")
        return self.buyer.name

    def asserted(self):
        assert self.buyer is not None
        return self.buyer.name

    def sign_in(self):
        self.buyer = User("new")

    def after_a_call(self):
        self.sign_in()
        return self.buyer.name  # finding: unchecked-none


def fails_on_a_declared_attribute():
    Order().address()


def works_with_tests_of_an_attribute():
    Order().guarded(), Order().either(), Order().lazily(), Order(User("a")).asserted(), Order().after_a_call()


class Letter:
    def __init__(self, sender):
        self.sender = sender

    def signature(self):
        return self.sender.name  # finding: none-use


def fails_through_a_constructor():
    Letter(User("ann")).signature()
    Letter(None).signature()


class Connection:
    def __init__(self):
        self.socket = None

    def open(self):
        self.socket = []

    def send(self, data):
        self.socket.append(data)  # finding: none-use

    def flush(self):
        self.socket.clear()  # finding: unchecked-none


def fails_before_it_is_opened():
    connection = Connection()
    connection.send(1)


def works_once_it_is_opened():
    connection = Connection()
    connection.open()
    connection.flush()


class Session:
    def __init__(self, user=None):
        self.user = user
        if user is None:
            self.user = User("guest")
        self.name = self.user.name


def works_with_a_test_of_the_value_that_was_stored():
    Session()


def give_up(message):
    sys.exit(message)


def works_with_every_test():
    user = find("ann")
    if user is not None:
        user.name
    if user != None and user.name:
        pass
    if isinstance(user, User):
        user.name
    if hasattr(user, "name"):
        user.name
    is_known = user is not None
    if is_known:
        user.name
    (user or User("nobody")).name
    if (other := find("ann")) and other.name:
        pass
    [each.name for each in (find("ann"), find("bob")) if each is not None]
    match user:
        case None:
            pass
        case _:
            user.name


def works_with_early_exits():
    for name in ("ann", "bob"):
        user = find(name)
        if not user:
            continue
        user.name
    first, second, third = find("ann"), find("ann"), find("ann")
    if first is None:
        raise LookupError
    if second is None:
        give_up("no such user")
    while third is None:
        third = find("ann")
    return first.name, second.name, third.name


def works_with_a_repeated_lookup(table={"a": "b"}):
    if "a" in table:
        table.get("a").upper()
    if table.get("c"):
        table.get("c").upper()
    return table.get("c", "").upper()


def locked():
    with threading.Lock():
        return User("ann")


def works_with_a_return_in_with():
    return locked().name


def works_when_caught():
    try:
        return find("bob").name
    except AttributeError:
        return ""


def works_with_a_replaced_default(names=None):
    if names is None:
        names = []
    names.append("a")


def works_with_a_correlated_flag(flag=False):
    user = None
    if flag:
        user = User("ann")
    if flag:
        user.name  # finding: unchecked-none


class Mailer:
    def __init__(self, on_sent=None):
        self.on_sent = on_sent

    def send(self):
        self.on_sent()  # finding: none-use


def fails_on_a_default_that_was_kept():
    Mailer().send()


def discount(code):
    if code == "A":
        return 1
    elif code == "B":
        return 2


def fails_on_a_case_that_is_not_listed():
    return discount("C") + 1  # finding: none-use
