"""A None that depends on input is a warning. One that is only possible is a note."""

import importlib.util
import re


def find(users, name):
    for user in users:
        if user.name == name:
            return user


def age_of(users, name):
    return find(users, name.strip()).age  # finding: none-use


def key_of(line):
    return re.match(r"(\w+)=", line).group(1)  # finding: none-use


def last_price(orders):
    last = None
    for order in orders:
        last = order
    return last.price  # finding: none-use


def add(item, items=None):
    items.append(item)  # finding: none-use


class Team:
    def captain(self):
        return find(self.users, self.leader).age  # finding: unchecked-none

    def key(self):
        return re.match(r"(\w+)=", self.line).group(1)  # finding: unchecked-none

    def notify(self, urgent=False, callback=None):
        callback(urgent)  # finding: unchecked-none


def loader_of(name):
    return importlib.util.find_spec(name).loader  # finding: unchecked-none


def label(kind: str | None = None, owner: str | None = None, is_loud: bool = False) -> str:
    if kind == "member":
        return owner.title()  # finding: unchecked-none
    if is_loud:
        return kind.upper()  # finding: none-use
    return ""


class Parameter:
    def __init__(self, name: str | None, is_ellipsis: bool) -> None:
        self.name = name
        self.is_ellipsis = is_ellipsis

    def text(self) -> str:
        return "..." if self.is_ellipsis else self.name.strip()  # finding: unchecked-none

    def heading(self) -> str:
        return self.name.title()  # finding: none-use
