import os


class Connection:  # finding: named
    def wipe(self):
        os.remove("db")


class Pooled(Connection): ...  # finding: inherits


def atomic(function):
    return function
